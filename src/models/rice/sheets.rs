//! The paper's four output tables (section 4.5).

use super::line::{Line, Mode, kilograms};
use super::present::{Turn, frame, turns};
use crate::Solution;
use crate::schedule::{Frame, Sheet};

/// The Gantt table has a column for each pot, or for several where that would be more than this.
const MOST_COLUMNS: i64 = 1_500;
const MOST_CELLS: i64 = 300_000;

pub(super) fn sheets(line: &Line, solution: &Solution) -> Vec<Sheet> {
    let tables = Tables { line, turns: turns(line, solution), frame: frame(line) };
    vec![
        Sheet { name: "times", rows: tables.times() },
        Sheet { name: "modes", rows: tables.modes() },
        Sheet { name: "resources", rows: tables.resources() },
        Sheet { name: "gantt", rows: tables.gantt() },
    ]
}

struct Tables<'a> {
    line: &'a Line,
    turns: Vec<Turn>,
    frame: Frame,
}

type Rows = Vec<Vec<String>>;

impl Tables<'_> {
    /// The order's name and its rice.
    fn title(&self, turn: &Turn) -> Vec<String> {
        let line = self.line;
        vec![line.names[turn.order].clone(), line.kinds[line.orders[turn.order].kind].clone()]
    }

    fn end(&self) -> i64 {
        self.turns.last().map_or(0, |turn| turn.end(self.line))
    }

    /// When each order starts and ends, with its pots.
    fn times(&self) -> Rows {
        let line = self.line;
        let mut head = Sheet::header("order rice start end ready due late_seconds kg surplus_kg");
        head.extend(line.pot_sizes.iter().map(|size| format!("pots_of_{}_kg", kilograms(*size))));
        let row = |turn: &Turn| {
            let (order, end) = (&line.orders[turn.order], turn.end(line));
            let mut row = self.title(turn);
            row.extend([turn.start, end, end + line.lead].map(|time| self.frame.show(time)));
            row.push(order.due.map(|due| self.frame.show(due)).unwrap_or_default());
            row.push(turn.tardiness(line).to_string());
            row.extend(
                [order.grams, order.mix.grams - order.grams].map(|grams| kilograms(grams).to_string()),
            );
            row.extend(order.mix.counts.iter().map(ToString::to_string));
            row
        };
        std::iter::once(head).chain(self.turns.iter().map(row)).collect()
    }

    /// The flush chosen between each order and the next.
    fn modes(&self) -> Rows {
        let row = |pair: &[Turn]| {
            let mut row = [self.title(&pair[0]), self.title(&pair[1])].concat();
            row.extend(match pair[0].flush {
                Some(flush) => {
                    let [start, end] = [flush.start, flush.end(self.line)].map(|time| self.frame.show(time));
                    [flush.mode.name().to_owned(), flush.pots.to_string(), start, end]
                }
                None => ["none", "0", "", ""].map(str::to_owned),
            });
            row
        };
        let head = Sheet::header("order rice next_order next_rice mode pots start end");
        std::iter::once(head).chain(self.turns.windows(2).map(row)).collect()
    }

    /// Whether the line and a receiver are unused, for each stretch in which neither changes.
    fn resources(&self) -> Rows {
        let line = self.line;
        // When a count changes, which one (0 the line, 1 the receiver), and by how much.
        let mut changes: Vec<(i64, usize, i64)> = vec![(self.end(), 0, 0)];
        let mut add =
            |from, to, resource, by: i64| changes.extend([(from, resource, by), (to, resource, -by)]);
        line.receivers.iter().for_each(|(from, to)| add(*from, *to, 1, 1));
        for turn in &self.turns {
            add(turn.start, turn.end(line), 0, -1);
            if let Some(flush) = turn.flush {
                add(flush.start, flush.end(line), 0, -1);
                add(flush.start, flush.end(line), 1, -i64::from(flush.mode == Mode::Direct));
            }
        }
        changes.sort();
        let mut stretches: Vec<(i64, i64, [i64; 2])> = Vec::new();
        let (mut since, mut unused) = (0, [1, 0]);
        for (time, resource, by) in changes.into_iter().take_while(|change| change.0 <= self.end()) {
            match stretches.last_mut() {
                _ if time == since => {}
                Some(last) if last.2 == unused => last.1 = time,
                _ => stretches.push((since, time, unused)),
            }
            since = time;
            unused[resource] += by;
        }
        let row = |(from, to, [line, receiver]): (i64, i64, [i64; 2])| {
            vec![self.frame.show(from), self.frame.show(to), line.to_string(), receiver.to_string()]
        };
        let head = Sheet::header("from to unused_lines unused_receivers");
        std::iter::once(head).chain(stretches.into_iter().map(row)).collect()
    }

    /// A row for each order and a column for each stretch of time: `#` is rice and `~` is water.
    fn gantt(&self) -> Rows {
        let line = self.line;
        let most = MOST_COLUMNS.min(MOST_CELLS / self.turns.len() as i64);
        let width = line.pot_seconds * ((self.end() - 1) / line.pot_seconds / most + 1);
        let starts = || (0..=(self.end() - 1) / width).map(|column| column * width);
        let row = |turn: &Turn| {
            let mark = |at: i64| {
                let covers = |from: i64, to: i64| from.max(at) < to.min(at + width);
                match turn.flush {
                    _ if covers(turn.start, turn.end(line)) => "#",
                    Some(flush) if covers(flush.start, flush.end(line)) => "~",
                    _ => "",
                }
            };
            self.title(turn).into_iter().chain(starts().map(|at| mark(at).to_owned())).collect()
        };
        let mut head = Sheet::header("order rice");
        head.extend(starts().map(|at| self.frame.show(at)));
        std::iter::once(head).chain(self.turns.iter().map(row)).collect()
    }
}
