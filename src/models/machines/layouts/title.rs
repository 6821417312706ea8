//! What the words above a table say of its problem.

use std::collections::BTreeSet;

use crate::input::grid::column::OBJECTIVE;
use crate::input::grid::{Cell, Grid};
use crate::input::{Node, Report, Span};
use crate::models::machines::messages;

/// The goal that a title asks for, as in "Minimise the number of late jobs".
pub(super) fn goal_in_title(grid: &Grid) -> Option<Node> {
    let title = grid
        .titles
        .iter()
        .find(|title| ["minimi", "最小"].iter().any(|word| title.key().contains(word)))
        .filter(|_| grid.setting(&OBJECTIVE).is_none())?;
    let name = grid
        .value(title, title)
        .named_objective()
        .or_else(|| grid.report.fail(title.span.clone(), messages::unclear_goal(&title.text)))?;
    grid.report.note(title.span.clone(), messages::goal_from_title(name));
    Some(Node::new(name, title.span.clone()))
}

const NUMBERS: [&str; 9] = ["one", "two", "three", "four", "five", "six", "seven", "eight", "nine"];
const KANJI: &str = "一二三四五六七八九";
/// After a number, these make it one of machines.
const MACHINES: [&str; 7] = ["machine", "processor", "server", "identical", "parallel", "台", "機械"];
/// Before a number, these suggest one.
const HAVING: [&str; 9] = ["on", "with", "using", "by", "among", "between", "across", "has", "have"];

/// Each number in a title, with the word before it and all that follows.
fn counts(title: &Cell) -> Vec<(String, usize, String)> {
    let mut text = String::new();
    for letter in title.key().chars().take(400) {
        let letter =
            KANJI.chars().zip('1'..).find(|(kanji, _)| *kanji == letter).map_or(letter, |(_, digit)| digit);
        if text.ends_with(|last: char| last.is_ascii_digit() != letter.is_ascii_digit()) {
            text.push(' ');
        }
        text.push(letter);
    }
    let words: Vec<&str> =
        text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    let count = |(place, word): (usize, &&str)| {
        let number =
            word.parse().ok().or_else(|| Some(NUMBERS.iter().position(|number| number == word)? + 1))?;
        let before = place.checked_sub(1).map_or("", |place| words[place]);
        Some((before.to_owned(), number, words[place + 1..].join(" ")))
    };
    words.iter().enumerate().filter_map(count).collect()
}

/// How many machines a title gives. `Err` if it hints at several and leaves doubt.
pub(super) fn machines_in_title(grid: &Grid, jobs: usize) -> Result<Option<Node>, ()> {
    let found: Vec<_> = grid
        .titles
        .iter()
        .flat_map(|title| counts(title).into_iter().map(move |count| (title, count)))
        .collect();
    // In "Exercise 3: machine scheduling" the number is not one of machines.
    let is_of_machines = |(before, _, after): &(String, usize, String)| {
        let is_label = [
            "exercise", "problem", "table", "example", "chapter", "question", "week", "homework", "問", "題",
            "表", "習", "章",
        ]
        .iter()
        .any(|word| before.ends_with(word));
        !is_label && MACHINES.iter().any(|word| after.starts_with(word))
    };
    let mut stated = found.iter().filter(|(_, count)| is_of_machines(count));
    let doubt = match stated.next() {
        Some((title, (_, count, _))) if stated.all(|(_, other)| other.1 == *count) => {
            return Ok(Some(Node::new(*count, title.span.clone())));
        }
        Some((title, _)) => Some(*title),
        None => {
            let names_several = |title: &&Cell| {
                ["machines", "parallel", "identical", "processors", "並列"]
                    .iter()
                    .any(|word| title.key().contains(word))
            };
            let has_several = found
                .iter()
                .find(|(_, (before, count, _))| HAVING.contains(&&**before) && (2..jobs).contains(count));
            grid.titles.iter().find(names_several).or(has_several.map(|(title, _)| *title))
        }
    };
    doubt.map_or(Ok(None), |title| {
        grid.report.error(title.span.clone(), messages::machines_in_title(&title.text));
        Err(())
    })
}

/// How the jobs of a matrix use its machines, by the words above it.
pub(super) fn shop_in_title(title: &str, span: Span, report: &Report) -> Option<Node> {
    let words = title.to_lowercase().replace(['-', ' '], "");
    let shops: [(&str, &[&str]); 3] = [
        ("flow", &["flowshop", "フローショップ"]),
        ("parallel", &["parallel", "unrelated", "並列"]),
        ("open", &["openshop", "anyorder", "オープンショップ", "任意の順", "順不同"]),
    ];
    let named: Vec<&str> = shops
        .iter()
        .filter(|(_, signs)| signs.iter().any(|sign| words.contains(sign)))
        .map(|(shop, _)| *shop)
        .collect();
    match named[..] {
        [] | ["flow"] => Some(Node::new("flow", span)),
        [shop] => {
            report.note(span.clone(), messages::shop_from_title(shop));
            Some(Node::new(shop, span))
        }
        _ => report.fail(span, messages::unclear_shop(named.join(", "))),
    }
}

/// Sorts machines that end in a letter or a digit as a title says, as in "in the order ACB".
pub(super) fn order_in_title<T>(grid: &Grid, machines: &mut [(T, &Cell)]) {
    let mark = |name: &Cell| name.without_unit().text.chars().next_back();
    let Some((_, after)) = grid.preamble.text.rsplit_once("order") else { return };
    let marks = after.chars().take_while(|c| !c.is_lowercase()).filter(|c| c.is_alphanumeric() && *c != 'M');
    let order: Vec<char> = marks.take(machines.len()).collect();
    let place = |name: &Cell| order.iter().position(|own| Some(*own) == mark(name));
    if machines.iter().filter_map(|(_, name)| place(name)).collect::<BTreeSet<_>>().len() == machines.len() {
        machines.sort_by_key(|(_, name)| place(name));
    }
}
