//! Rows of numbers with no headings: a flow shop's times either way round, under the counts of its jobs and machines or
//! not, and OR-Library's weighted tardiness, which gives all the times, then all the weights, then all the due dates.

use super::title::shop_in_title;
use super::{numbered, numbered_shop};
use crate::input::{Claim, Layout, Node, Reader, Report, Word, is_weighted_tardiness, lines};
use crate::models::machines::messages;

pub(super) const BY_JOB: Layout = Layout {
    name: "flow_by_job",
    title: "flow-shop matrix with a row for each job",
    reader: Reader::Bare { claim: |text| claim(text, false), read: |text, report| read(text, false, report) },
};

pub(super) const BY_MACHINE: Layout = Layout {
    name: "flow_by_machine",
    title: "flow-shop matrix with a row for each machine",
    reader: Reader::Bare { claim: |text| claim(text, true), read: |text, report| read(text, true, report) },
};

pub(super) const WEIGHTED_TARDINESS: Layout = Layout {
    name: "orlib_wt",
    title: "OR-Library weighted tardiness problem",
    reader: Reader::Bare { claim: claim_tardiness, read: read_tardiness },
};

/// Under any title, and with or without the brackets of a program's list. `None` if anything else follows.
fn rows(text: &str) -> Option<Vec<Vec<Word>>> {
    let found = lines(text);
    let pieces =
        found.iter().flat_map(|line| line.split(']')).map(|piece| piece.after('=').words(&[',', ';', '[']));
    let is_numbers = |row: &Vec<Word>| row.iter().all(|word| word.number().is_some());
    let rows: Vec<Vec<Word>> =
        pieces.filter(|row| !row.is_empty()).skip_while(|row| !is_numbers(row)).collect();
    (!rows.is_empty() && rows.iter().all(is_numbers)).then_some(rows)
}

/// The rows of times, and whether a line of counts came before them.
fn matrix(text: &str, is_by_machine: bool) -> Option<(Vec<Vec<Word>>, bool)> {
    let mut rows = rows(text)?;
    let counts: Option<Vec<usize>> = rows[0].iter().map(Word::whole).collect();
    let is_full = |rows: &[Vec<Word>], [down, across]: [usize; 2]| {
        rows.len() == down && rows.iter().all(|row| row.len() == across)
    };
    match counts.as_deref() {
        Some(&[jobs, machines])
            if is_full(&rows[1..], if is_by_machine { [machines, jobs] } else { [jobs, machines] })
                && jobs > 1
                && machines > 1 =>
        {
            Some((rows.split_off(1), true))
        }
        _ => (rows.len() > 1 && rows[0].len() > 1 && is_full(&rows, [rows.len(), rows[0].len()]))
            .then_some((rows, false)),
    }
}

fn claim(text: &str, is_by_machine: bool) -> Claim {
    let Some((rows, is_counted)) = matrix(text, is_by_machine) else { return Claim::No };
    // A job shop that is cut short can have this shape, with a machine in every other place.
    let machines = if is_by_machine { rows.len() } else { rows[0].len() };
    let has_pairs = |row: &Vec<Word>| {
        row.len().is_multiple_of(2)
            && row.iter().step_by(2).all(|word| word.whole().is_some_and(|number| number <= machines))
    };
    match is_counted {
        true if rows.iter().all(has_pairs) => Claim::Maybe,
        true => Claim::Sure,
        false => Claim::Offer,
    }
}

fn read(text: &str, is_by_machine: bool, report: &Report) -> Option<Node> {
    let (rows, _) = matrix(text, is_by_machine).or_else(|| report.fail(0..1, messages::not_a_rectangle()))?;
    let times = match is_by_machine {
        true => (0..rows[0].len()).map(|job| rows.iter().map(|row| &row[job]).collect()).collect(),
        false => rows.iter().map(|row| row.iter().collect()).collect(),
    };
    let span = rows[0][0].span.clone();
    let shop = shop_in_title(&text[..span.start], 0..span.start, report)?;
    Some(numbered_shop(shop.to_json().as_str()?, times, span))
}

fn claim_tardiness(text: &str) -> Claim {
    let Some(rows) = rows(text) else { return Claim::No };
    let words: Vec<&Word> = rows.iter().flatten().collect();
    match words.len() / 3 {
        40 | 50 | 100 if is_weighted_tardiness(&words) => Claim::Sure,
        jobs if jobs > 2 && rows.len() == 3 && rows.iter().all(|row| row.len() == jobs) => Claim::Offer,
        _ => Claim::No,
    }
}

fn read_tardiness(text: &str, report: &Report) -> Option<Node> {
    let words = rows(text)
        .map(|rows| rows.into_iter().flatten().collect::<Vec<_>>())
        .filter(|words| words.len().is_multiple_of(3));
    let words = words.or_else(|| report.fail(0..1, messages::not_three_lists()))?;
    let (jobs, span) = (words.len() / 3, words[0].span.clone());
    let job = |job: usize| {
        let figures =
            ["time", "weight", "due"].into_iter().zip(words[job..].iter().step_by(jobs).map(Word::node));
        Node::table([("name", numbered(job, span.clone()))].into_iter().chain(figures), span.clone())
    };
    let plain = [("model", "machines"), ("objective", "weighted_tardiness")]
        .map(|(key, value)| (key, Node::new(value, span.clone())));
    Some(Node::table(plain.into_iter().chain([("jobs", Node::list((0..jobs).map(job), span.clone()))]), span))
}
