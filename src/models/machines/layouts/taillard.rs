//! Taillard's flow shops: a line of five numbers (jobs, machines, seed and two bounds), and then a row of
//! times for each machine. His lines of headings may be there or not.

use crate::input::{Layout, Node, Reader, Report, Span, Word, lines};
use crate::models::machines::messages;

pub(super) const LAYOUT: Layout = Layout {
    name: "taillard_flow",
    title: "Taillard flow shop",
    reader: Reader::Text { recognise: |text| Matrix::of(text).is_some_and(|matrix| matrix.is_meant()), read },
};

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
        let words = lines(text).into_iter().map(|line| (line.span.clone(), line.words(&[',', ';', ':'])));
        let mut rows =
            words.filter(|(_, words)| !words.is_empty()).skip_while(|(_, words)| words[0].number().is_none());
        let (size, counts) = rows.next()?;
        let counts: Vec<usize> = counts.iter().map(Word::whole).collect::<Option<_>>()?;
        let [jobs @ (1..), machines @ (1..), _, _, _] = counts[..] else { return None };
        let mut rows = rows.peekable();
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
    let job = |job: usize| {
        let span = rows[0].1[job].span.clone();
        let times = Node::list(rows.iter().map(|(_, words)| words[job].node()), span.clone());
        Node::table([("name", Node::new(format!("J{}", job + 1), span.clone())), ("time", times)], span)
    };
    let entries = [
        ("model", Node::new("machines", size.clone())),
        ("shop", Node::new("flow", size.clone())),
        ("objective", Node::new("makespan", size.clone())),
        ("machines", Node::new(machines, size.clone())),
        ("jobs", Node::list((0..jobs).map(job), size.clone())),
    ];
    Some(Node::table(entries, size))
}
