//! What the words above a table say of its problem.

use std::collections::BTreeSet;

use crate::input::grid::{Cell, Grid};
use crate::input::{Node, Report, Span};
use crate::models::machines::messages;
use crate::sorting::{Arrange, gather};

/// The three fields of a class such as `P2|rj|Lmax`, anywhere above the table.
fn class(grid: &Grid) -> Option<[Cell; 3]> {
    let fields = |line: &Cell| {
        let text = line.text.replace('‖', "||").replace(" |", "|").replace("| ", "|");
        let [before, middle, after] = text.split('|').collect::<Vec<_>>().try_into().ok()?;
        let (machines, goal) = (before.split_whitespace().next_back()?, after.split([',', ';', '.']).next()?);
        Some([machines, middle, goal].map(|field| line.part(field)))
    };
    grid.preamble.split(&['\n']).iter().find_map(fields)
}

/// The goal of a class such as `1||ΣU`, or else the one that a title asks for.
pub(super) fn goal_in_title(grid: &Grid) -> Option<Node> {
    match class(grid).filter(|[.., goal]| grid.value(goal, goal).named_objective().is_some()) {
        Some([.., goal]) => grid.goal_in(&goal),
        None => grid.goal_in_title(),
    }
}

/// Whether a class above the table lets jobs be interrupted.
pub(super) fn preemption_in_title(grid: &Grid) -> Option<Node> {
    let [_, rules, _] = class(grid)?;
    ["prmp", "pmtn"]
        .iter()
        .any(|word| rules.key().contains(word))
        .then(|| Node::new(true, rules.span.clone()))
}

const NUMBERS: [&str; 9] = ["one", "two", "three", "four", "five", "six", "seven", "eight", "nine"];
const KANJI: &str = "一二三四五六七八九";
/// After a number, these make it one of machines.
const MACHINES: [&str; 7] = ["machine", "processor", "server", "identical", "parallel", "台", "機械"];
/// Before a number, these make it a label.
const LABELS: &str = "exercise problem table example chapter question week homework 問 題 表 習 章";
/// Before a number, these suggest one of machines.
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
    if let Some([machines, ..]) = class(grid)
        && let Ok(count) = machines.text.strip_prefix('P').unwrap_or(&machines.text).parse::<usize>()
    {
        return Ok(Some(Node::new(count, machines.span.clone())));
    }
    let found: Vec<_> = grid
        .titles
        .iter()
        .flat_map(|title| counts(title).into_iter().map(move |count| (title, count)))
        .collect();
    // In "Exercise 3: machine scheduling" the number is not one of machines.
    let is_of_machines = |(before, _, after): &(String, usize, String)| {
        let is_label = LABELS.split(' ').any(|word| before.ends_with(word));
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
                ["machines", "parallel", "identical", "processors", "並列", "複数"]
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

/// The kinds of shop that some words speak of.
pub(super) fn shops_named(title: &str) -> Vec<&'static str> {
    let words = title.to_lowercase().replace(['-', ' '], "");
    // The letter of a class such as `O2||Cmax`.
    let class = title.split_once(['|', '‖']).and_then(|(before, _)| before.split_whitespace().next_back());
    let letter = class.map(|class| class.trim_end_matches(|c: char| c.is_numeric() || c == 'm'));
    let shops: [(&str, &str, &[&str]); 3] = [
        ("flow", "F", &["flowshop", "フローショップ"]),
        ("parallel", "Q R", &["parallel", "unrelated", "oneofthe", "anyone", "並列", "いずれか", "どれか"]),
        ("open", "O", &["openshop", "anyorder", "オープンショップ", "任意の順", "順不同"]),
    ];
    let named = shops.into_iter().filter(|(_, letters, signs)| {
        letters.split(' ').any(|own| letter == Some(own)) || signs.iter().any(|sign| words.contains(sign))
    });
    named.map(|(shop, ..)| shop).collect()
}

/// How the jobs of a matrix use its machines, by the words above it.
pub(super) fn shop_in_title(title: &str, span: Span, report: &Report) -> Option<Node> {
    let named = shops_named(title);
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
    let places: BTreeSet<usize> = gather(machines.iter().filter_map(|(_, name)| place(name)));
    if places.len() == machines.len() {
        machines.arrange_by_key(|(_, name)| place(name));
    }
}
