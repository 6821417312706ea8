//! What the fuzzer does with its bytes. Nothing may panic, and what is accepted must hold up.

use std::io::{Cursor, Write};
use std::sync::LazyLock;

use base64::Engine as _;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use dandori::{Answer, Error, Instance, Link, Parts, Run, Settings, Source, Verdict};

static EXAMPLES: LazyLock<Vec<Instance>> = LazyLock::new(|| {
    let examples = dandori::models().into_iter().flat_map(|model| model.examples);
    examples.map(|example| Instance::read(&example.text.into()).unwrap()).collect()
});

/// `target` is `link`, `check`, `file`, `workbook`, or the name of a layout.
pub(crate) fn run(target: &str, bytes: &[u8]) {
    let text = String::from_utf8_lossy(bytes);
    match target {
        "link" => {
            // The bytes go in as they are, and also as the JSON inside, which zlib's checksum would shield.
            let packed = URL_SAFE_NO_PAD.encode(miniz_oxide::deflate::compress_to_vec_zlib(bytes, 0));
            link(&text);
            link(&format!("#1.{packed}"));
        }
        "check" => EXAMPLES.iter().for_each(|instance| check(instance, &text)),
        "file" => file(bytes),
        "workbook" => {
            [bytes, &workbook(bytes)].into_iter().for_each(|bytes| first(Parts::of_workbook(bytes)))
        }
        layout => {
            // A plain name is a table's first edition, and `read_as` gives today's.
            read(&Source { layout: Some(layout.to_owned()), ..Source::from(&*text) });
            read(&Source::from(&*text).read_as(layout).unwrap());
        }
    }
}

fn link(text: &str) {
    let Some(Ok(link)) = Link::decode(text) else { return };
    let Ok(opened) = link.open() else { return };
    opened.answer.inspect(|answer| export(&opened.instance, answer));
}

fn check(instance: &Instance, result: &str) {
    if let Ok(Verdict::Valid(answer, _)) = instance.check(result) {
        export(instance, &answer);
    }
}

/// Bytes of any encoding and layout.
fn file(bytes: &[u8]) {
    let Ok((text, _)) = dandori::decode_text(bytes, &|_, bytes| Some(String::from_utf8_lossy(bytes).into()))
    else {
        return;
    };
    first(Parts::of_text(&text));
}

fn first(parts: Result<Parts, Error>) {
    if let Ok(parts) = parts {
        let source = Source::from(parts.choose(Some("1")).unwrap().text.as_str());
        read(&source);
        for reading in source.other_readings() {
            read(&source.clone().read_as(&reading.layout).unwrap());
        }
        source.with_columns(&[("2".to_owned(), "duration".to_owned())]).iter().for_each(read);
    }
}

/// The least workbook around the XML of a sheet's rows.
pub(crate) fn workbook(rows: &[u8]) -> Vec<u8> {
    let relation = |kind: &str, target: &str| {
        let kind = format!("http://schemas.openxmlformats.org/officeDocument/2006/relationships/{kind}");
        format!(r#"<Relationships><Relationship Id="r" Type="{kind}" Target="{target}"/></Relationships>"#)
            .into_bytes()
    };
    let files = [
        ("_rels/.rels", relation("officeDocument", "xl/workbook.xml")),
        ("xl/_rels/workbook.xml.rels", relation("worksheet", "worksheets/s.xml")),
        ("xl/workbook.xml", br#"<workbook><sheets><sheet name="S" r:id="r"/></sheets></workbook>"#.to_vec()),
        (
            "xl/styles.xml",
            br#"<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs></styleSheet>"#.to_vec(),
        ),
        ("xl/worksheets/s.xml", [b"<worksheet><sheetData>", rows, b"</sheetData></worksheet>"].concat()),
    ];
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let stored = zip::write::SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored);
    for (name, bytes) in files {
        archive.start_file(name, stored).unwrap();
        archive.write_all(&bytes).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

/// What is read must read the same as TOML, and have an answer that passes the checker and a link.
fn read(source: &Source) {
    let Ok(instance) = Instance::read(source) else { return };
    let converted = Instance::read(&instance.to_toml().as_str().into()).unwrap();
    assert_eq!(converted.to_json(), instance.to_json());
    let settings = Settings { evaluations: Some(3), ..Settings::default() };
    let Ok(mut run) = Run::new(&instance, &settings) else { return };
    run.advance(f64::INFINITY, &|| 0.0);
    let answer = run.answer().unwrap();
    if answer.outcome.value.is_some() {
        let opened = Link::new(&instance, &settings, &answer).open().unwrap();
        assert_eq!(opened.answer.unwrap().outcome.solution, answer.outcome.solution);
        export(&instance, &answer);
    }
}

fn export(instance: &Instance, answer: &Answer) {
    answer.to_svg().unwrap();
    // This builds every table of the model's own before it finds that none has the name.
    instance.csv(answer, "").unwrap_err();
}
