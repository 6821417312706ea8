//! The project's layouts, and what the benchmark ones share.

mod fjs;
mod flexible;
mod patterson;
mod psplib;
mod table;

use super::messages;
use crate::input::{Layout, Node, Report, Span, Word, lines};

pub(super) const LAYOUTS: &[Layout] = &[
    psplib::LAYOUT,
    patterson::LAYOUT,
    fjs::LAYOUT,
    table::DOWN,
    table::ACROSS,
    flexible::ROWS,
    flexible::MATRIX,
];

/// The rows of a file of bare numbers, from the first that starts with two of them.
fn number_rows(text: &str) -> Vec<Vec<Word>> {
    let is_size = |row: &[Word]| row.len() >= 2 && row[..2].iter().all(|word| word.whole().is_some());
    // Old files end in the end-of-file mark of DOS.
    let rows = lines(text).into_iter().map(|line| line.words(&[';', '\u{1a}']));
    rows.filter(|row| !row.is_empty()).skip_while(|row| !is_size(row)).collect()
}

fn count(word: &Word, least: usize, most: usize, report: &Report) -> Option<usize> {
    let found = word.whole().filter(|count| (least..=most).contains(count));
    found.or_else(|| report.fail(word.span.clone(), messages::need_count(&word.text, least, most)))
}

fn span_of(row: &[Word]) -> Span {
    row.first().zip(row.last()).map_or(0..1, |(first, last)| first.span.start..last.span.end)
}

/// Whether the rows have the shape of a job shop, in OR-Library's layout (whole or folded) or in
/// Taillard's. Those start with the same two counts as ours, and win where both could be meant.
fn is_job_shop(rows: &[Vec<Word>]) -> bool {
    let Some((size, rows)) = rows.split_first() else { return false };
    let (Some(jobs), Some(machines)) = (size[0].whole(), size[1].whole()) else { return false };
    let is_machine = |word: &Word| word.whole().is_some_and(|number| number <= machines);
    let words = rows.iter().flatten();
    let is_whole = rows.len() == jobs && rows.iter().all(|row| row.len().is_multiple_of(2));
    let is_folded = words.clone().count() as u128 == 2 * jobs as u128 * machines as u128;
    let or_library = size.len() == 2 && (is_whole || is_folded) && words.step_by(2).all(is_machine);
    let taillard = rows.len() as u64 == 2 * jobs as u64
        && rows.iter().all(|row| row.len() == machines)
        && rows[jobs..].iter().flatten().all(is_machine);
    or_library || taillard || rows.iter().any(|row| row[0].text.eq_ignore_ascii_case("times"))
}

/// Numbers that are read one after another, whatever the lines.
struct Stream<'a> {
    words: Box<dyn Iterator<Item = &'a Word> + 'a>,
    last: Span,
    report: &'a Report,
}

impl<'a> Stream<'a> {
    fn new(rows: &'a [Vec<Word>], size: &[Word], report: &'a Report) -> Self {
        Self { words: Box::new(rows.iter().flatten()), last: span_of(size), report }
    }

    fn word(&mut self) -> Option<&'a Word> {
        let word =
            self.words.next().or_else(|| self.report.fail(self.last.clone(), messages::cut_short()))?;
        self.last = word.span.clone();
        Some(word)
    }

    fn words(&mut self, count: usize) -> Option<Vec<&'a Word>> {
        (0..count).map(|_| self.word()).collect()
    }

    fn count(&mut self, least: usize, most: usize) -> Option<usize> {
        count(self.word()?, least, most, self.report)
    }

    fn finish(mut self) -> Option<()> {
        self.words.next().map_or(Some(()), |word| self.report.fail(word.span.clone(), messages::left_over()))
    }
}

/// The keys of one mode.
type ModeKeys = Vec<(&'static str, Node)>;

/// A task on its way into the tree.
#[derive(Default)]
struct Draft {
    name: String,
    span: Span,
    modes: Vec<ModeKeys>,
    after: Vec<Node>,
    release: Option<Node>,
}

/// A mode from its duration and an amount for each of `resources`.
fn mode(duration: &Word, resources: &[String], amounts: &[&Word]) -> ModeKeys {
    let used = resources.iter().zip(amounts).filter(|(_, amount)| amount.number() != Some(0.0));
    let used: Vec<(String, Node)> = used.map(|(name, amount)| (name.clone(), amount.node())).collect();
    let mut keys = vec![("duration", duration.node())];
    if !used.is_empty() {
        keys.push(("uses", Node::table(used, duration.span.clone())));
    }
    keys
}

/// Tasks that are named by their numbers from 1.
fn numbered(count: usize) -> Vec<Draft> {
    (1..=count).map(|number| Draft { name: number.to_string(), ..Draft::default() }).collect()
}

/// Puts the task at `index` before the one whose number is `successor`.
fn precedence(tasks: &mut [Draft], index: usize, successor: &Word, report: &Report) -> Option<()> {
    let later = count(successor, 1, tasks.len(), report)? - 1;
    tasks[later].after.push(Node::new((index + 1).to_string(), successor.span.clone()));
    Some(())
}

fn resource(name: &str, capacity: Node, renewable: bool) -> Node {
    let span = capacity.span.clone();
    let mut keys = vec![("name", Node::new(name, span.clone())), ("capacity", capacity)];
    keys.extend((!renewable).then(|| ("renewable", Node::new(false, span.clone()))));
    Node::table(keys, span)
}

fn tree(resources: Vec<Node>, tasks: Vec<Draft>, span: Span) -> Node {
    let task = |Draft { name, span, mut modes, after, release }: Draft| {
        let mut keys = vec![("name", Node::new(name, span.clone()))];
        if modes.len() == 1 {
            keys.append(&mut modes[0]);
        } else {
            let modes = modes.into_iter().map(|mode| Node::table(mode, span.clone()));
            keys.push(("modes", Node::list(modes, span.clone())));
        }
        keys.extend(after.first().map(|first| first.span.clone()).map(|at| ("after", Node::list(after, at))));
        keys.extend(release.map(|release| ("release", release)));
        Node::table(keys, span)
    };
    let keys = vec![
        ("model", Node::new("project", span.clone())),
        ("resources", Node::list(resources, span.clone())),
        ("tasks", Node::list(tasks.into_iter().map(task), span.clone())),
    ];
    Node::table(keys, span)
}
