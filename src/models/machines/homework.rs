//! The table that homework asks for, and each measure's formula with the instance's numbers in it.

use std::collections::BTreeMap;

use serde::Serialize;
use tsify::Tsify;

use super::shop::{FOREVER, Shop};
use super::timetable::{self, Piece};
use crate::schedule::Sheet;
use crate::sorting::{Arrange, gather};
use crate::time::Time;

/// A longer sum is shown with dots in its middle.
const MOST_TERMS: usize = 12;
const COLUMNS: &str = "job start completion flow_time due lateness tardiness";

/// Start, completion, flow time, due date, lateness and tardiness.
type Figures = [Option<Time>; 6];

#[derive(Serialize, Tsify)]
pub(super) struct Homework {
    /// In the order of their starts: a name, then start, completion, flow time, due date, lateness and tardiness.
    #[tsify(type = "[string, (Time | null)[]][]")]
    jobs: Vec<(String, Figures)>,
    /// Under the same columns, over the jobs that have a figure there. Starts and due dates have none.
    #[tsify(type = "(Time | null)[]")]
    sums: Figures,
    #[tsify(type = "(number | null)[]")]
    means: [Option<f64>; 6],
    /// For each measure, its formula in symbols and in numbers.
    #[tsify(type = "Record<string, [string, string]>")]
    formulas: BTreeMap<&'static str, [String; 2]>,
}

/// A job in a schedule.
#[derive(Clone, Copy)]
struct Line {
    job: usize,
    start: i64,
    end: i64,
    work: i64,
    flow_time: i64,
    lateness: Option<i64>,
    weight: i64,
}

impl Line {
    fn tardiness(&self) -> i64 {
        self.lateness.unwrap_or(0).max(0)
    }

    fn is_late(&self) -> i64 {
        i64::from(self.tardiness() > 0)
    }
}

fn lines(shop: &Shop, pieces: &[Piece]) -> Vec<Line> {
    let line = |(job, end): (usize, i64)| {
        let own = &shop.jobs[job];
        Line {
            job,
            start: FOREVER,
            end,
            work: 0,
            flow_time: end - own.release,
            lateness: own.due.map(|due| end - due),
            weight: own.weight,
        }
    };
    let mut lines: Vec<Line> =
        timetable::completions(shop, pieces).into_iter().enumerate().map(line).collect();
    for piece in pieces {
        let line = &mut lines[piece.job];
        (line.start, line.work) = (line.start.min(piece.start), line.work + piece.end - piece.start);
    }
    lines.arrange_by_key(|line| (line.start, line.end));
    lines
}

impl Homework {
    /// With a row for at most so many jobs.
    pub(super) fn new(shop: &Shop, pieces: &[Piece], most_rows: usize) -> Self {
        let lines = lines(shop, pieces);
        let figures = |line: &Line| {
            [
                Some(line.start),
                Some(line.end),
                Some(line.flow_time),
                shop.jobs[line.job].due,
                line.lateness,
                Some(line.tardiness()),
            ]
        };
        let totals: [Option<(i64, usize)>; 6] = std::array::from_fn(|column| {
            let cells = lines.iter().filter_map(|line| figures(line)[column]);
            let (sum, count) =
                cells.fold((0_i64, 0), |(sum, count), cell| (sum.saturating_add(cell), count + 1));
            (count > 0 && ![0, 3].contains(&column)).then_some((sum, count))
        });
        Self {
            jobs: lines
                .iter()
                .take(most_rows)
                .map(|line| {
                    (shop.names[line.job].clone(), figures(line).map(|ticks| Some(shop.time(ticks?))))
                })
                .collect(),
            sums: totals.map(|total| Some(shop.time(total?.0))),
            means: totals.map(|total| total.map(|(sum, count)| shop.scale.real(sum as f64) / count as f64)),
            formulas: formulas(shop, &lines, timetable::setup_time(shop, pieces)),
        }
    }

    pub(super) fn sheet(&self) -> Sheet {
        let row = |(name, figures): &(String, Figures)| {
            let cells = figures.iter().map(|time| time.map(|time| time.to_string()).unwrap_or_default());
            std::iter::once(name.clone()).chain(cells).collect()
        };
        Sheet {
            name: "jobs",
            rows: std::iter::once(Sheet::header(COLUMNS)).chain(self.jobs.iter().map(row)).collect(),
        }
    }
}

fn terms(lines: &[Line], between: &str, term: &dyn Fn(&Line) -> String) -> String {
    let shown: Vec<String> = match lines {
        [.., last] if lines.len() > MOST_TERMS => {
            lines[..MOST_TERMS - 2].iter().map(term).chain(["…".to_owned(), term(last)]).collect()
        }
        all => all.iter().map(term).collect(),
    };
    shown.join(between)
}

fn formulas(shop: &Shop, lines: &[Line], setups: i64) -> BTreeMap<&'static str, [String; 2]> {
    let time = |ticks: i64| shop.time(ticks).to_string().replace('-', "−");
    let dated: Vec<Line> = lines.iter().copied().filter(|line| line.lateness.is_some()).collect();
    let sum = |of: fn(&Line) -> i64| terms(lines, " + ", &|line| time(of(line)));
    let weighted =
        |of: fn(&Line) -> i64| terms(lines, " + ", &|line| format!("{}×{}", line.weight, time(of(line))));
    let most =
        |lines: &[Line], of: fn(&Line) -> i64| format!("max({})", terms(lines, ", ", &|line| time(of(line))));
    let (jobs, machines) = (lines.len(), shop.machines.len());
    let makespan = time(lines.iter().map(|line| line.end).fold(0, i64::max));
    let (work, setups) = (time(lines.iter().map(|line| line.work).sum()), time(setups));
    let all = [
        ("makespan", "max C", most(lines, |line| line.end)),
        ("total_completion", "ΣC", sum(|line| line.end)),
        ("weighted_completion", "ΣwC", weighted(|line| line.end)),
        ("mean_flow_time", "Σ(C − r) ÷ n", format!("({}) ÷ {jobs}", sum(|line| line.flow_time))),
        ("max_lateness", "max(C − d)", most(&dated, |line| line.lateness.unwrap_or(0))),
        ("max_tardiness", "max T", most(lines, Line::tardiness)),
        ("total_tardiness", "ΣT", sum(Line::tardiness)),
        ("weighted_tardiness", "ΣwT", weighted(Line::tardiness)),
        ("mean_tardiness", "ΣT ÷ n", format!("({}) ÷ {jobs}", sum(Line::tardiness))),
        ("total_earliness", "Σ max(d − C, 0)", sum(|line| -line.lateness.unwrap_or(0).min(0))),
        ("late_jobs", "ΣU", terms(lines, " + ", &|line| line.is_late().to_string())),
        (
            "weighted_late_jobs",
            "ΣwU",
            terms(lines, " + ", &|line| format!("{}×{}", line.weight, line.is_late())),
        ),
        ("mean_jobs_in_system", "Σ(C − r) ÷ max C", format!("({}) ÷ {makespan}", sum(|line| line.flow_time))),
        ("total_work", "Σp", sum(|line| line.work)),
        ("utilisation", "Σp ÷ (m × max C)", format!("{work} ÷ ({machines} × {makespan})")),
        ("idle_time", "m × max C − Σp − Σs", format!("{machines} × {makespan} − {work} − {setups}")),
        ("setup_time", "Σs", setups),
    ];
    gather(all.into_iter().map(|(measure, symbols, numbers)| (measure, [symbols.to_owned(), numbers])))
}
