//! A sample of each layout, saved in each of the ways that people save files.

use dandori::{Instance, Source};
use encoding_rs::{Encoding, SHIFT_JIS, WINDOWS_1252};

use crate::common::{read, samples};

fn opened(bytes: &[u8]) -> Result<String, dandori::Error> {
    let (text, _) = dandori::decode_text(bytes, &|label, bytes| {
        Encoding::for_label(label.as_bytes())?
            .decode_without_bom_handling_and_without_replacement(bytes)
            .map(Into::into)
    })?;
    Ok(Instance::read(&Source::from(text.as_str()))?.to_json())
}

fn wide_digits(text: &str) -> String {
    // Only numbers: a digit in a name is part of its spelling.
    let mut in_name = false;
    let widen = |c: char| {
        in_name = c.is_alphabetic() || c == '"' || (in_name && c.is_ascii_digit());
        if c.is_ascii_digit() && !in_name { char::from_u32(c as u32 + 0xFEE0).unwrap() } else { c }
    };
    text.chars().map(widen).collect()
}

fn curly(text: &str) -> String {
    let mut quotes = ['“', '”'].into_iter().cycle();
    text.chars().map(|c| if c == '"' { quotes.next().unwrap() } else { c }).collect()
}

fn separated(table: &str, separator: u8, style: csv::QuoteStyle, number: fn(&str) -> String) -> String {
    let mut reader =
        csv::ReaderBuilder::new().has_headers(false).flexible(true).from_reader(table.as_bytes());
    let mut writer = csv::WriterBuilder::new()
        .delimiter(separator)
        .quote_style(style)
        .flexible(true)
        .from_writer(Vec::new());
    for row in reader.records() {
        let cell = |cell: &str| if cell.parse::<f64>().is_ok() { number(cell) } else { cell.to_owned() };
        writer.write_record(row.unwrap().iter().map(cell)).unwrap();
    }
    String::from_utf8(writer.into_inner().unwrap()).unwrap()
}

#[test]
fn every_way_gives_the_clean_files_instance() {
    let toml = include_str!("../../../examples/jobshop/workshop.toml");
    let mut samples = samples();
    samples.extend([("toml".to_owned(), toml.to_owned()), ("json".to_owned(), read(toml).to_json())]);
    for (layout, text) in samples {
        let utf16 = |mark: &str, order: fn(u16) -> [u8; 2]| {
            format!("{mark}{text}").encode_utf16().flat_map(order).collect()
        };
        let mut ways: Vec<Vec<u8>> = vec![
            utf16("\u{feff}", u16::to_le_bytes),
            utf16("\u{feff}", u16::to_be_bytes),
            utf16("", u16::to_le_bytes),
            SHIFT_JIS.encode(&format!("# 来週の予定\n{}", wide_digits(&text))).0.into(),
            WINDOWS_1252.encode(&format!("# Crème brûlée\n{}", curly(&text))).0.into(),
        ];
        let mut texts = vec![
            format!("\u{feff}{text}"),
            text.replace('\n', "\r\n"),
            text.replace('\n', "\r"),
            text.replace('\n', "  \n\n"),
            format!("\n```\n{}\n```", text.trim_end()),
        ];
        if layout.ends_with("_table") {
            let comma = |number: &str| {
                if number.contains('.') { number.replace('.', ",") } else { format!("{number},0") }
            };
            let always = separated(&text, b',', csv::QuoteStyle::Always, str::to_owned);
            let piped = separated(&text, b'|', csv::QuoteStyle::Never, str::to_owned);
            texts.extend([
                separated(&text, b'\t', csv::QuoteStyle::Necessary, str::to_owned),
                separated(&text, b';', csv::QuoteStyle::Necessary, comma),
                format!("\u{feff}{always}"),
                curly(&always),
                always.replace("\",\"", "\", \""),
                format!("sep=,\nPlan for week 12,,\n,,\n{}", text.replace('\n', "\n,,\n")),
                piped.lines().map(|line| format!("| {line} |\n|---|:-:|\n")).collect(),
            ]);
        } else if layout != "toml" && layout != "json" {
            texts.extend([format!("Homework, week twelve\n{text}"), text.replace(' ', "\t")]);
        }
        ways.extend(texts.into_iter().map(String::into_bytes));
        for (way, bytes) in ways.iter().enumerate() {
            assert_eq!(
                opened(bytes),
                Ok(read(&text).to_json()),
                "{layout}, way {way}:\n{}",
                String::from_utf8_lossy(bytes)
            );
        }
    }
}
