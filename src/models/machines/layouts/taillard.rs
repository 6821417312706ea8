//! Taillard's flow shops: a line of five numbers (jobs, machines, seed and two bounds), and then a row of
//! times for each machine. His open shops have six numbers, a row of times for each job, and then a row for each job
//! that says which machine each time is on. His lines of headings may be there or not.

use super::numbered_shop;
use crate::input::{Claim, Layout, Node, Reader, Report, Span, Word, lines};
use crate::models::machines::messages;
use crate::sorting::Arrange;

pub(super) const FLOW: Layout = Layout {
    name: "taillard_flow",
    title: "Taillard flow shop",
    reader: Reader::Text { recognise: |text| Matrix::of(text).is_some_and(|matrix| matrix.is_meant()), read },
};

pub(super) const OPEN: Layout = Layout {
    name: "taillard_open",
    title: "Taillard open shop",
    reader: Reader::Bare { claim: claim_open, read: read_open },
};

/// The lines from the first that starts with a number, each with its words.
fn rows(text: &str) -> impl Iterator<Item = (Span, Vec<Word>)> {
    let rows = lines(text).into_iter().map(|line| (line.span.clone(), line.words(&[',', ';', ':'])));
    rows.filter(|(_, words)| !words.is_empty()).skip_while(|(_, words)| words[0].number().is_none())
}

struct Matrix {
    jobs: usize,
    machines: usize,
    size: Span,
    rows: Vec<(Span, Vec<Word>)>,
    /// Whether the heading `processing times` was there.
    is_headed: bool,
}

impl Matrix {
    fn of(text: &str) -> Option<Self> {
        let mut rows = rows(text).peekable();
        let (size, counts) = rows.next()?;
        let counts: Vec<usize> = counts.iter().map(Word::whole).collect::<Option<_>>()?;
        let [jobs @ (1..), machines @ (1..), _, _, _] = counts[..] else { return None };
        let is_headed = rows.next_if(|(_, words)| words[0].text.eq_ignore_ascii_case("processing")).is_some();
        Some(Self { jobs, machines, size, rows: rows.collect(), is_headed })
    }

    /// A bare matrix of five columns has such a first line too, but seldom the shape that it would announce.
    fn is_meant(&self) -> bool {
        let is_full = self.rows.first().is_some_and(|(_, words)| words.len() == self.jobs);
        self.is_headed || (is_full && self.jobs != 5)
    }
}

fn read(text: &str, report: &Report) -> Option<Node> {
    let Matrix { jobs, machines, size, rows, .. } =
        Matrix::of(text).or_else(|| report.fail(0..1, messages::bad_size()))?;
    if rows.len() != machines {
        return report.fail(
            rows.get(machines).map_or(size, |row| row.0.clone()),
            messages::row_count(machines, rows.len()),
        );
    }
    if let Some((span, words)) = rows.iter().find(|(_, words)| words.len() != jobs) {
        return report.fail(span.clone(), messages::row_length(jobs, words.len()));
    }
    Some(numbered_shop(
        "flow",
        (0..jobs).map(|job| rows.iter().map(|(_, words)| &words[job]).collect()).collect(),
        size,
    ))
}

struct OpenShop {
    jobs: usize,
    machines: usize,
    size: Span,
    rows: Vec<Vec<Word>>,
    /// Whether `processing times` headed the rows.
    is_headed: bool,
}

fn open_shop(text: &str) -> Option<OpenShop> {
    let mut rows = rows(text);
    let (size, counts) = rows.next()?;
    let [jobs @ (1..), machines @ (1..)] = [counts[0].whole()?, counts.get(1)?.whole()?] else { return None };
    let (numbers, headings): (Vec<_>, Vec<_>) =
        rows.map(|(_, words)| words).partition(|words| words[0].number().is_some());
    let headings: Vec<String> = headings.iter().map(|words| words[0].text.to_lowercase()).collect();
    let is_headed = headings == ["processing", "machines"];
    (is_headed || headings.is_empty() || headings == ["times", "machines"]).then_some(OpenShop {
        jobs,
        machines,
        size,
        rows: numbers,
        is_headed,
    })
}

/// His job shops have the same shape, and differ only in their headings.
fn claim_open(text: &str) -> Claim {
    match open_shop(text) {
        Some(OpenShop { is_headed: true, .. }) => Claim::Sure,
        Some(OpenShop { jobs, rows, .. })
            if rows.len() == 2 * jobs
                && !text.to_lowercase().contains("times")
                && read_open(text, &Report::default()).is_some() =>
        {
            if text.to_lowercase().contains("open") {
                Claim::Maybe
            } else {
                Claim::Offer
            }
        }
        _ => Claim::No,
    }
}

fn read_open(text: &str, report: &Report) -> Option<Node> {
    let OpenShop { jobs, machines, size, rows, .. } =
        open_shop(text).or_else(|| report.fail(0..1, messages::bad_open_shop()))?;
    if rows.len() != 2 * jobs || rows.iter().any(|row| row.len() != machines) {
        return report.fail(
            rows.iter().find(|row| row.len() != machines).map_or(size, |row| row[0].span.clone()),
            messages::bad_open_shop(),
        );
    }
    let first = usize::from(rows[jobs..].iter().flatten().all(|machine| machine.whole() != Some(0)));
    let by_machine = |job: usize| {
        let mut own: Vec<(Option<usize>, &Word)> =
            rows[jobs + job].iter().map(Word::whole).zip(&rows[job]).collect();
        own.arrange_by_key(|(machine, _)| *machine);
        let has_each = own.iter().map(|(machine, _)| *machine).eq((first..first + machines).map(Some));
        has_each
            .then(|| own.into_iter().map(|(_, time)| time).collect())
            .or_else(|| report.fail(rows[jobs + job][0].span.clone(), messages::not_each_machine(machines)))
    };
    Some(numbered_shop("open", (0..jobs).map(by_machine).collect::<Option<_>>()?, size))
}
