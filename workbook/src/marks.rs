//! What calamine does not tell of a workbook: its hidden rows and columns, its merged cells, and whether it waits to be calculated.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::RangeInclusive;

use quick_xml::events::{BytesStart, Event};

type Attributes = BTreeMap<String, String>;

/// Rows and columns count from 0.
#[derive(Default)]
pub(crate) struct Marks {
    pub hidden_rows: BTreeSet<u32>,
    pub hidden_columns: Vec<RangeInclusive<u32>>,
    /// The first column of each merged range, and its rows.
    pub merged: Vec<(u32, RangeInclusive<u32>)>,
}

/// The opening tags with one of these names, in order. Like calamine, it stops at a fault.
pub(crate) fn tags<'a>(xml: &'a str, names: &[&str]) -> impl Iterator<Item = BytesStart<'a>> {
    let mut reader = quick_xml::Reader::from_str(xml);
    reader.config_mut().check_end_names = false;
    reader.config_mut().allow_unmatched_ends = true;
    let events = std::iter::from_fn(move || reader.read_event().ok().filter(|event| *event != Event::Eof));
    events.filter_map(|event| match event {
        Event::Start(tag) | Event::Empty(tag) if names.contains(&tag.local_name().as_ref()) => Some(tag),
        _ => None,
    })
}

fn elements(xml: &str, names: &[&str]) -> Vec<(String, Attributes)> {
    let element = |tag: BytesStart| {
        let mut attributes = tag.attributes();
        let attributes = attributes
            .with_checks(false)
            .map_while(Result::ok)
            .map(|found| (found.key.local_name().as_ref().to_owned(), found.value.into_owned()));
        (tag.local_name().as_ref().to_owned(), attributes.collect())
    };
    tags(xml, names).map(element).collect()
}

fn is_set(attributes: &Attributes, name: &str) -> bool {
    attributes.get(name).is_some_and(|value| value == "1" || value == "true")
}

/// `C3` as its column and its row.
fn position(address: &str) -> Option<(u32, u32)> {
    let (letters, digits) = address
        .split_at(address.find(|c: char| !c.is_ascii_alphabetic()).filter(|count| (1..=3).contains(count))?);
    let column =
        letters.to_ascii_uppercase().bytes().fold(0, |column, letter| 26 * column + u32::from(letter - b'@'));
    Some((column - 1, digits.parse::<u32>().ok()?.checked_sub(1)?))
}

pub(crate) fn letters(column: u32) -> String {
    let last = char::from(b'A' + (column % 26) as u8);
    if column < 26 { last.to_string() } else { format!("{}{last}", letters(column / 26 - 1)) }
}

pub(crate) fn marks(sheet: &str) -> Marks {
    let (mut marks, mut row) = (Marks::default(), 0_u32);
    for (name, attributes) in elements(sheet, &["row", "col", "mergeCell"]) {
        let number = |name: &str| attributes.get(name)?.parse::<u32>().ok()?.checked_sub(1);
        match name.as_str() {
            "row" => {
                row = number("r").unwrap_or(row);
                marks.hidden_rows.extend(is_set(&attributes, "hidden").then_some(row));
                row = row.saturating_add(1);
            }
            "col" => marks.hidden_columns.extend(
                number("min")
                    .zip(number("max"))
                    .filter(|_| is_set(&attributes, "hidden"))
                    .map(|(first, last)| first..=last),
            ),
            _ => {
                let corners = attributes
                    .get("ref")
                    .and_then(|range| range.split_once(':'))
                    .and_then(|(first, last)| position(first).zip(position(last)));
                marks.merged.extend(corners.map(|((column, first), (_, last))| (column, first..=last)));
            }
        }
    }
    marks
}

/// Each sheet's XML in the workbook's order, unless it did not pass the vetting, and whether the workbook asks to be
/// calculated when it is opened.
pub(crate) fn sheets(files: &BTreeMap<String, String>) -> (Vec<Option<&str>>, bool) {
    let file = |path: &str| files.get(path).map_or("", String::as_str);
    let targets: BTreeMap<String, String> = elements(file("xl/_rels/workbook.xml.rels"), &["Relationship"])
        .into_iter()
        .filter_map(|(_, mut own)| own.remove("Id").zip(own.remove("Target")))
        .collect();
    let sheet = |(_, attributes): (String, Attributes)| {
        let target = targets.get(attributes.get("id")?)?.to_lowercase();
        let path = format!("xl/{}", target.trim_start_matches('/').trim_start_matches("xl/"));
        files.get(&path).map(String::as_str)
    };
    let waits = elements(file("xl/workbook.xml"), &["calcPr"])
        .iter()
        .any(|(_, attributes)| is_set(attributes, "fullCalcOnLoad"));
    (elements(file("xl/workbook.xml"), &["sheet"]).into_iter().map(sheet).collect(), waits)
}
