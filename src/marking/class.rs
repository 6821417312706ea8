//! A pasted class list, and who on it has handed in.

use std::collections::{BTreeMap, BTreeSet};

use serde::Serialize;
use tsify::Tsify;

use crate::exercise::name_key;
use crate::sorting::gather;

const SEPARATORS: [char; 6] = ['\t', ',', ';', '，', '、', '"'];
const HEADINGS: &str = "name names fullname firstname lastname surname student students studentname studentid \
    studentnumber id no no. number # email 氏名 名前 学生 学籍番号 学生番号 出席番号 番号 ふりがな フリガナ メール";

#[derive(Debug, Default, PartialEq, Serialize, Tsify)]
#[non_exhaustive]
pub struct Attendance {
    /// How many the list has.
    pub listed: usize,
    /// Those of them whom no hand-in names.
    pub missing: Vec<String>,
    /// The names that fit nobody on the list, or several.
    pub unlisted: Vec<String>,
}

/// Each student's cells. A student has a line, unless the whole list is one line of three names or more.
fn entries(class: &str) -> Vec<Vec<&str>> {
    let cells =
        |line| Vec::from_iter(str::split(line, SEPARATORS).map(str::trim).filter(|cell| !cell.is_empty()));
    let mut lines: Vec<Vec<&str>> =
        class.split(['\n', '\r']).map(cells).filter(|cells| !cells.is_empty()).collect();
    let is_heading = |cell: &&str| HEADINGS.split(' ').any(|heading| heading == name_key(cell));
    if lines.first().is_some_and(|first| first.iter().any(is_heading)) {
        lines.remove(0);
    }
    match &lines[..] {
        [only] if only.len() > 2 => only.iter().map(|name| vec![*name]).collect(),
        _ => lines,
    }
}

/// The students of a class list, each under all that their line says.
pub(crate) fn students(class: &str) -> Vec<String> {
    entries(class).iter().map(|cells| cells.join(" ")).collect()
}

/// What a student may have typed: their whole line, a cell of it, their number, or their name either way round.
fn spellings(cells: &[&str]) -> BTreeSet<String> {
    let words = cells.iter().flat_map(|cell| cell.split_whitespace());
    let (numbers, mut names): (Vec<&str>, Vec<&str>) =
        words.partition(|word| word.contains(|c: char| c.is_numeric() || c == '@'));
    let mut all = vec![cells.concat(), names.concat()];
    all.extend(cells.iter().chain(&numbers).map(|&part| part.to_owned()));
    for _ in 1..names.len() {
        names.rotate_left(1);
        all.push(names.concat());
    }
    gather(all.iter().map(|text| plain(text)))
}

fn plain(name: &str) -> String {
    name_key(name).replace(SEPARATORS, "")
}

impl Attendance {
    /// With an empty list, nobody is missing or unlisted.
    pub fn new(class: &str, names: &[String]) -> Self {
        let entries = entries(class);
        let mut owners: BTreeMap<String, Vec<usize>> = BTreeMap::new();
        for (student, cells) in entries.iter().enumerate() {
            spellings(cells)
                .into_iter()
                .for_each(|spelling| owners.entry(spelling).or_default().push(student));
        }
        // A whole line is its own student's, even where it is part of another's too.
        owners.extend(
            entries.iter().enumerate().map(|(student, cells)| (plain(&cells.concat()), vec![student])),
        );
        let (mut is_present, mut unlisted) = (vec![false; entries.len()], Vec::new());
        for name in names.iter().filter(|name| !entries.is_empty() && !name.is_empty()) {
            match owners.get(&plain(name)).map(Vec::as_slice) {
                Some(&[student]) => is_present[student] = true,
                _ if unlisted.contains(name) => {}
                _ => unlisted.push(name.clone()),
            }
        }
        let absent = entries.iter().zip(is_present).filter(|(_, is_present)| !is_present);
        Self { listed: entries.len(), missing: absent.map(|(cells, _)| cells.join(" ")).collect(), unlisted }
    }
}
