//! The benchmark layouts. Both start with a size line, `jobs machines`, under any title.
//!
//! OR-Library then has a row for each job, of machine and time pairs. Taillard has a row of
//! times for each job, then a row of machines for each.

use super::{numbered_job, tree};
use crate::input::{Layout, Node, Reader, Report, Span, Word, lines};
use crate::models::jobshop::messages;
use crate::models::jobshop::schema::{MAX_JOBS, MAX_MACHINES};

pub(super) const TAILLARD: Layout = Layout {
    name: "taillard",
    title: "Taillard job shop",
    reader: Reader::Text {
        recognise: |text| Numbers::of(text).is_some_and(|numbers| numbers.is_taillard()),
        read: |text, report| read(text, report, Numbers::taillard),
    },
};

pub(super) const OR_LIBRARY: Layout = Layout {
    name: "orlib",
    title: "OR-Library job shop",
    reader: Reader::Text {
        recognise: |text| Numbers::of(text).is_some_and(|numbers| numbers.is_or_library()),
        read: |text, report| read(text, report, Numbers::or_library),
    },
};

struct Row {
    words: Vec<Word>,
    span: Span,
}

struct Numbers {
    size: Row,
    rows: Vec<Row>,
    /// Whether Taillard's headings `Times` and `Machines` were there.
    headed: bool,
    /// The first line of text after the rows.
    extra: Option<Span>,
}

/// The machine and the time of each step of a job.
type Route<'a> = Vec<[&'a Word; 2]>;
type Routes = for<'a> fn(&'a Numbers, usize, usize, &Report) -> Option<Vec<Route<'a>>>;

impl Numbers {
    fn of(text: &str) -> Option<Self> {
        let lines = lines(text);
        let is_size = |words: &[Word]| words.len() >= 2 && words.iter().all(|word| word.number().is_some());
        let at = lines.iter().position(|line| is_size(&line.words(&[',', ';'])))?;
        // Where spaces separate the numbers, a comma is a decimal comma and must not split one.
        let commas =
            lines[at].words(&[';']).iter().any(|word| word.text.contains(',') && !word.text.ends_with(",0"));
        let separators: &[char] = if commas { &[',', ';'] } else { &[';'] };
        let mut rest =
            lines[at..].iter().map(|line| Row { words: line.words(separators), span: line.span.clone() });
        let mut numbers = Self { size: rest.next()?, rows: Vec::new(), headed: false, extra: None };
        for row in rest {
            let text: String = row.words.iter().map(|word| word.text.to_lowercase()).collect();
            match text.trim_matches(|c: char| !c.is_alphanumeric()) {
                "" | "eof" => {}
                "times" | "machines" => numbers.headed = true,
                _ if row.words[0].number().is_some() => numbers.rows.push(row),
                _ => {
                    numbers.extra = Some(row.span);
                    break;
                }
            }
        }
        Some(numbers)
    }

    fn count(&self, index: usize, most: usize) -> Option<usize> {
        self.size.words.get(index)?.whole().filter(|count| (1..=most).contains(count))
    }

    /// Lines that are numbered from 1 are the rows of a table, and not a shop of one job.
    fn is_or_library(&self) -> bool {
        let is_numbered = |(index, row): (usize, &Row)| row.words[0].whole() == Some(index + 1);
        let is_table =
            self.rows.len() > 1 && [&self.size].into_iter().chain(&self.rows).enumerate().all(is_numbered);
        self.size.words.len() == 2 && !is_table
    }

    /// Without its headings, it is told by its shape: the second half holds only machines.
    fn is_taillard(&self) -> bool {
        let shaped = || {
            let (jobs, machines) = (self.count(0, MAX_JOBS)?, self.count(1, MAX_MACHINES)?);
            let is_machine = |word: &Word| word.whole().is_some_and(|number| number <= machines);
            Some(
                self.rows.len() == 2 * jobs
                    && self.rows.iter().all(|row| row.words.len() == machines)
                    && self.rows[jobs..].iter().all(|row| row.words.iter().all(is_machine)),
            )
        };
        self.headed || shaped() == Some(true)
    }

    fn taillard(&self, jobs: usize, machines: usize, report: &Report) -> Option<Vec<Route<'_>>> {
        self.need_rows(2 * jobs, report)?;
        for row in self.rows.iter().filter(|row| row.words.len() != machines) {
            report.error(row.span.clone(), messages::row_length(machines, row.words.len()));
        }
        let (times, order) = self.rows.split_at(jobs);
        let route = |job: usize| order[job].words.iter().zip(&times[job].words).map(<[_; 2]>::from).collect();
        Some((0..jobs).map(route).collect())
    }

    fn or_library<'a>(&'a self, jobs: usize, machines: usize, report: &Report) -> Option<Vec<Route<'a>>> {
        let pairs = |words: &[&'a Word]| words.chunks_exact(2).map(|pair| [pair[0], pair[1]]).collect();
        let all: Vec<&Word> = self.rows.iter().flat_map(|row| &row.words).collect();
        // Rows that were folded or joined can be told apart again if every route is full.
        if self.rows.len() != jobs
            && all.len() == 2 * jobs * machines
            && !self.looks_transposed(jobs, machines)
        {
            return Some(all.chunks(2 * machines).map(pairs).collect());
        }
        self.need_rows(jobs, report)?;
        for row in self.rows.iter().filter(|row| row.words.len() % 2 == 1) {
            report.error(row.span.clone(), messages::odd_row());
        }
        let (last, others) = self.rows.split_last()?;
        if jobs > 2
            && last.words.len() < 2 * machines
            && others.iter().all(|row| row.words.len() == 2 * machines)
        {
            report.note(last.span.clone(), messages::short_route(last.words.len() / 2, machines));
        }
        Some(self.rows.iter().map(|row| pairs(&row.words.iter().collect::<Vec<_>>())).collect())
    }

    /// A size line with machines first has the right count of numbers, but is no folded file.
    fn looks_transposed(&self, jobs: usize, machines: usize) -> bool {
        self.rows.len() == machines && self.rows.iter().all(|row| row.words.len() == 2 * jobs)
    }

    fn need_rows(&self, count: usize, report: &Report) -> Option<()> {
        if self.rows.len() == count {
            return Some(());
        }
        let culprit = self.rows.get(count).map(|row| &row.span).or(self.extra.as_ref());
        report.fail(culprit.unwrap_or(&self.size.span).clone(), messages::row_count(count, self.rows.len()))
    }
}

fn read(text: &str, report: &Report, routes: Routes) -> Option<Node> {
    let numbers = Numbers::of(text).or_else(|| report.fail(0..1, messages::bad_size()))?;
    let size = numbers.size.span.clone();
    let (Some(jobs), Some(machines)) = (numbers.count(0, 1 << 14), numbers.count(1, 1 << 14)) else {
        return report.fail(size, messages::bad_size());
    };
    let routes = routes(&numbers, jobs, machines, report)?;
    if let Some(extra) = &numbers.extra {
        report.error(extra.clone(), messages::extra_section());
    }
    if report.has_errors() {
        return None;
    }
    let first = usize::from(!routes.iter().flatten().any(|[machine, _]| machine.number() == Some(0.0)));
    let step = |[machine, time]: &[&Word; 2]| {
        let number = machine.whole().filter(|number| (first..first + machines).contains(number));
        let fault = || {
            report
                .fail(machine.span.clone(), messages::bad_machine(&machine.text, first, first + machines - 1))
        };
        let name = Node::new(format!("M{}", number.or_else(fault).unwrap_or(first)), machine.span.clone());
        Node::list([name, time.node()], machine.span.clone())
    };
    let job = |(index, route): (usize, &Route)| {
        let span = route.first().map_or(size.clone(), |[machine, _]| machine.span.clone());
        numbered_job(index, route.iter().map(step).collect(), span)
    };
    let names: Vec<String> = (first..first + machines).map(|number| format!("M{number}")).collect();
    Some(tree(Node::new(names, size.clone()), routes.iter().enumerate().map(job).collect(), size.clone()))
}
