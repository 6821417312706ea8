//! PSPLIB's `.sm` and `.mm`, and MMLIB, which differs only in its spacing and a shorter header.

use super::{Draft, count, mode, numbered, precedence, resource, span_of, tree};
use crate::input::{Layout, Names, Node, Reader, Report, Word, lines};
use crate::models::project::messages;
use crate::models::project::schema::{MAX_RESOURCES, MAX_TASK_MODES, MAX_TASKS};

pub(super) const LAYOUT: Layout = Layout {
    name: "psplib",
    title: "PSPLIB or MMLIB project",
    reader: Reader::Text {
        recognise: |text| {
            let file = File::of(text);
            [JOBS, PRECEDENCE, REQUESTS].iter().any(|heading| file.find(heading).is_some())
        },
        read,
    },
};

const JOBS: &str = "jobs (incl. supersource/sink)";
const PRECEDENCE: &str = "PRECEDENCE RELATIONS";
const REQUESTS: &str = "REQUESTS/DURATIONS";
const AVAILABILITIES: &str = "RESOURCE AVAILABILITIES";
const INFORMATION: &str = "PROJECT INFORMATION";

/// Each line's letters, and its words.
struct File(Vec<(String, Vec<Word>)>);

/// Headings are spaced and punctuated in several ways.
fn letters(text: &str) -> String {
    text.chars().filter(char::is_ascii_alphabetic).map(|letter| letter.to_ascii_lowercase()).collect()
}

impl File {
    fn of(text: &str) -> Self {
        let lines = lines(text).into_iter().map(|line| (letters(line.text), line.words(&[':', '\u{1a}'])));
        Self(lines.filter(|line| !line.1.is_empty()).collect())
    }

    fn find(&self, heading: &str) -> Option<usize> {
        let heading = letters(heading);
        self.0.iter().position(|line| line.0.starts_with(&heading))
    }

    /// The number on the line of the header that starts with `label`.
    fn stated(&self, label: &str) -> Option<&Word> {
        self.0[self.find(label)?].1.iter().find(|word| word.number().is_some())
    }

    /// The rows of numbers between a heading and the next.
    fn section(&self, heading: &str) -> Option<Vec<&[Word]>> {
        let headings = [INFORMATION, PRECEDENCE, REQUESTS, AVAILABILITIES].map(letters);
        let rest = self.0[self.find(heading)? + 1..].iter();
        let rows = rest.take_while(|line| !headings.iter().any(|heading| line.0.starts_with(heading)));
        Some(rows.map(|line| &line.1[..]).filter(|row| row[0].number().is_some()).collect())
    }
}

fn read(text: &str, report: &Report) -> Option<Node> {
    let file = File::of(text);
    let end = file.0.last().map_or(0..1, |line| span_of(&line.1));
    let missing = |heading| report.error(end.clone(), messages::missing_section(heading));
    let stated = |label, least, most| match file.stated(label) {
        Some(word) => count(word, least, most, report),
        None => report.fail(end.clone(), messages::missing_section(label)),
    };
    let section = |heading| file.section(heading).ok_or_else(|| missing(heading)).ok();
    for (label, usual) in [("projects", 1), ("doubly constrained", 0)] {
        if let Some(word) = file.stated(label).filter(|word| word.whole() != Some(usual)) {
            return report.fail(word.span.clone(), messages::unsupported_header());
        }
    }
    if let Some(again) = file.0.iter().filter(|line| line.0.starts_with(&letters(PRECEDENCE))).nth(1) {
        return report.fail(span_of(&again.1), messages::left_over());
    }
    let mut tasks = numbered(stated(JOBS, 1, MAX_TASKS)?);
    let renewable = stated("renewable", 0, MAX_RESOURCES)?;
    let budgets = stated("nonrenewable", 0, MAX_RESOURCES)?;
    let names = [&Names::numbered("R", renewable)[..], &Names::numbered("N", budgets)].concat();

    let (precedence, size) = (section(PRECEDENCE)?, file.stated(JOBS)?.span.clone());
    if precedence.len() != tasks.len() {
        return report.fail(size, messages::row_count(tasks.len(), precedence.len()));
    }
    let mode_counts = read_links(&precedence, &mut tasks, report)?;
    let requests = section(REQUESTS)?;
    let mut rows = requests.iter();
    for (number, (task, modes)) in (1..).zip(tasks.iter_mut().zip(mode_counts)) {
        for mode_number in 1..=modes {
            let last = || requests.last().map_or(end.clone(), |row| span_of(row));
            let row =
                rows.next().or_else(|| report.fail(last(), messages::missing_mode(number, mode_number)))?;
            let numbers = mode_row(row, [number, mode_number], names.len(), report)?;
            task.modes.push(mode(&numbers[0], &names, &numbers[1..].iter().collect::<Vec<_>>()));
        }
    }
    let capacities = section(AVAILABILITIES)?;
    if let Some(row) = rows.next().or(capacities.get(1)) {
        return report.fail(span_of(row), messages::left_over());
    }
    let capacities = capacities.first().copied().unwrap_or_default();
    if capacities.len() != names.len() {
        let at = if capacities.is_empty() { end } else { span_of(capacities) };
        return report.fail(at, messages::row_length(names.len(), capacities.len()));
    }
    let release = file.section(INFORMATION).and_then(|rows| rows.first()?.get(2));
    for task in &mut tasks {
        task.release = release.filter(|word| word.whole() != Some(0)).map(Word::node);
    }
    let resources = (0..names.len()).map(|at| resource(&names[at], capacities[at].node(), at < renewable));
    Some(tree(resources.collect(), tasks, size))
}

/// Rows of job, modes, count of successors and successors. Gives each task's count of modes.
fn read_links(rows: &[&[Word]], tasks: &mut [Draft], report: &Report) -> Option<Vec<usize>> {
    let mut mode_counts = Vec::new();
    for (index, row) in rows.iter().enumerate() {
        if row[0].whole() != Some(index + 1) {
            return report.fail(row[0].span.clone(), messages::job_number(index + 1, &row[0].text));
        }
        let successors = row.get(2).map_or(Some(0), |word| count(word, 0, tasks.len(), report))?;
        if row.len() != 3 + successors {
            return report.fail(span_of(row), messages::row_length(3 + successors, row.len()));
        }
        tasks[index].span = row[0].span.clone();
        mode_counts.push(count(&row[1], 1, MAX_TASK_MODES, report)?);
        row[3..].iter().try_for_each(|successor| precedence(tasks, index, successor, report))?;
    }
    Some(mode_counts)
}

/// The duration and the amounts on a mode's row. Only a job's first row need give the job's number.
fn mode_row<'a>(
    row: &'a [Word],
    [job, mode]: [usize; 2],
    resources: usize,
    report: &Report,
) -> Option<&'a [Word]> {
    let names_job = mode == 1 || row.len() == resources + 3;
    let expected = resources + 2 + usize::from(names_job);
    if row.len() != expected {
        return report.fail(span_of(row), messages::row_length(expected, row.len()));
    }
    if names_job && row[0].whole() != Some(job) {
        return report.fail(row[0].span.clone(), messages::job_number(job, &row[0].text));
    }
    let (number, rest) = row[usize::from(names_job)..].split_first()?;
    if number.whole() != Some(mode) {
        return report.fail(number.span.clone(), messages::mode_number(job, mode, &number.text));
    }
    Some(rest)
}
