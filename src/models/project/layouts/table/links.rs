//! Lists of predecessors and successors, as people and project planners write them.

use super::tasks::Tasks;
use super::{AFTER, BEFORE, LAG, LINK_TYPE};
use crate::input::grid::{Cell, Grid, Record, Value};
use crate::input::{Edition, Node, Span};
use crate::message;
use crate::models::project::instance::Precedence;
use crate::models::project::messages;

/// A name may hold so many commas, and one more.
const MOST_PIECES: usize = 5;

/// Between two rows.
#[derive(Clone)]
pub(super) struct Link {
    pub earlier: usize,
    pub later: usize,
    /// `None` where no type is written.
    pub kind: Option<&'static str>,
    pub lag: Option<Node>,
    pub span: Span,
}

impl Link {
    pub(super) fn node(&self, names: &[Cell]) -> Node {
        let task = Node::new(names[self.earlier].text.as_str(), self.span.clone());
        let Some(kind) = self.kind else { return task };
        Node::sparse(
            [
                ("task", Some(task)),
                ("type", Some(Node::new(kind, self.span.clone()))),
                ("lag", self.lag.clone()),
            ],
            self.span.clone(),
        )
    }
}

/// One entry of a list: the other task, and any type and lag.
struct Entry {
    task: usize,
    kind: Option<&'static str>,
    lag: Option<Cell>,
}

/// `3` or `3SS`, and GanttProject's `3-SS`.
fn typed(tasks: &Tasks, cell: &Cell) -> Option<Entry> {
    tasks.find(cell).map(|task| Entry { task, kind: None, lag: None }).or_else(|| {
        let (task, kind) = cell.text.split_at_checked(cell.text.len().checked_sub(2)?)?;
        let kind = Precedence::TYPES.into_iter().find(|known| known.eq_ignore_ascii_case(kind))?;
        let task = tasks
            .find(&cell.part(task))
            .or_else(|| tasks.find(&cell.part(task.strip_suffix(['-', ':', '('])?)))?;
        Some(Entry { task, kind: Some(kind), lag: None })
    })
}

/// The same with a lag: `3SS+2 days`, `3 (SS-2)`, or GanttProject's `3-SS=P2D` and `3-SS>P2D`.
fn entry(tasks: &Tasks, cell: &Cell) -> Option<Entry> {
    typed(tasks, cell).or_else(|| {
        let plain = cell
            .bracketed()
            .map_or_else(|| cell.text.clone(), |(task, inside)| format!("{}{}", task.text, inside.text))
            .replace('−', "-");
        let period = plain.strip_suffix('D').and_then(|rest| rest.split_once("=P").or(rest.split_once(">P")));
        let Some((text, lag)) = period.or_else(|| Some(plain.split_at(plain.rfind(['+', '-'])?))) else {
            return typed(tasks, &cell.part(&plain));
        };
        // Without a type, `1-3` or `1+3` could as well mean several tasks.
        let found = typed(tasks, &cell.part(text)).filter(|found| found.kind.is_some())?;
        Some(Entry { lag: Some(cell.part(&lag.trim_start_matches('+').replace("- ", "-"))), ..found })
    })
}

struct Reader<'a> {
    grid: &'a Grid<'a>,
    tasks: &'a Tasks,
    /// Each `B-D` that was taken as two tasks, with its heading and those two.
    dashes: Vec<(Cell, &'a Cell, [usize; 2])>,
}

impl<'a> Reader<'a> {
    fn names(&self, tasks: impl Iterator<Item = usize>) -> String {
        message::listed(tasks.map(|task| &self.tasks.names[task].text))
    }

    /// The entries of a list, with a name that holds commas kept whole.
    fn pieces(&self, cell: &Cell, heading: &Cell) -> Vec<Cell> {
        let is_known = |piece: &Cell| entry(self.tasks, piece).is_some();
        if self.grid.edition == Edition::First {
            return cell.list(is_known);
        }
        let mut found = Vec::new();
        for part in cell.split(&[';', '\n']) {
            let pieces = part.split(&[',', '、']);
            let mut rest = &pieces[..];
            while let Some(first) = rest.first() {
                let first_few = |count: usize, between| {
                    Vec::from_iter(rest[..count].iter().map(|piece| &*piece.text)).join(between)
                };
                let comma = if part.text.contains('、') { "、" } else { "," };
                let joined = |count: usize| part.part(&first_few(count, comma));
                let count = (2..=rest.len().min(MOST_PIECES))
                    .rev()
                    .find(|count| is_known(&joined(*count)))
                    .unwrap_or(1);
                if count > 1 && rest[..count].iter().all(is_known) && !cell.text.contains(';') {
                    let apart = first_few(count, "; ");
                    self.grid.report.error(
                        cell.span.clone(),
                        messages::unclear_link(&cell.text, &heading.text, joined(count).text, apart),
                    );
                }
                found.extend(if count > 1 { vec![joined(count)] } else { first.list(is_known) });
                rest = &rest[count..];
            }
        }
        found
    }

    /// The tasks of a piece that names none by itself: `BC`, `B-D`, `B+C`, or a word for none.
    fn run_together(&mut self, piece: &Cell, heading: &'a Cell) -> Vec<usize> {
        let find_all = |parts: Vec<Cell>| {
            parts
                .iter()
                .map(|part| self.tasks.find(part))
                .collect::<Option<Vec<_>>>()
                .filter(|tasks| tasks.len() > 1)
        };
        let letters = piece
            .text
            .chars()
            .all(char::is_alphabetic)
            .then(|| piece.text.chars().map(|letter| piece.part(&letter.to_string())).collect());
        let found = letters.and_then(find_all).or_else(|| find_all(piece.split(&['+', 'と'])));
        match (found, find_all(piece.split(&['-', '–', '~', '〜'])), piece.means_no_link()) {
            (Some(tasks), _, true) => self.grid.report.error(
                piece.span.clone(),
                messages::unclear_link(&piece.text, &heading.text, self.names(tasks.into_iter()), "-"),
            ),
            (Some(tasks), ..) => return tasks,
            (None, Some(tasks), _) => {
                self.dashes.extend(
                    <[usize; 2]>::try_from(&tasks[..]).ok().map(|ends| (piece.clone(), heading, ends)),
                );
                return tasks;
            }
            (None, None, true) => {}
            (None, None, false) => {
                self.grid.report.error(piece.span.clone(), messages::unknown_link(&piece.text, &heading.text))
            }
        }
        Vec::new()
    }

    /// `B-D` may mean B to D. That is the same only if the tasks between come before B or D anyway.
    fn check_dashes(&self, links: &[Link]) {
        let mut before = vec![Vec::new(); self.tasks.names.len()];
        links
            .iter()
            .filter(|link| link.kind.is_none())
            .for_each(|link| before[link.later].push(link.earlier));
        for (piece, heading, [first, last]) in
            self.dashes.iter().filter(|(.., [first, last])| first + 1 < *last)
        {
            let (mut is_implied, mut open) = (vec![false; before.len()], vec![*first, *last]);
            open.retain(|_| self.grid.heading(&AFTER).is_some_and(|own| own.span == heading.span));
            while let Some(task) = open.pop() {
                open.extend(
                    before[task]
                        .iter()
                        .filter(|earlier| !std::mem::replace(&mut is_implied[**earlier], true)),
                );
            }
            if !is_implied[first + 1..*last].iter().all(|is_so| *is_so) {
                let message = messages::unclear_link(
                    &piece.text,
                    &heading.text,
                    self.names([*first, *last].into_iter()),
                    self.names(*first..=*last),
                );
                return self.grid.report.error(piece.span.clone(), message);
            }
        }
    }
}

/// Gives a row's links the types and lags that stand in columns of their own, one for each link.
fn qualify(grid: &Grid, row: Record, links: &mut [Link]) {
    let is_plain = links.iter().all(|link| link.kind.is_none());
    for (column, is_lag) in [(&LINK_TYPE, false), (&LAG, true)] {
        let Some(cell) = row.given(column).filter(|cell| cell.key() != "0" && cell.key() != "fs") else {
            continue;
        };
        let pieces = if links.len() > 1 { cell.split(&[',', ';', '、']) } else { vec![Cell::clone(&cell)] };
        let kind = |piece: &Cell| {
            let initials: String = piece
                .key()
                .split([' ', '-'])
                .filter(|word| *word != "to")
                .filter_map(|word| word.chars().next())
                .collect();
            Precedence::TYPES
                .into_iter()
                .find(|known| [piece.key(), initials.clone()].contains(&known.to_lowercase()))
        };
        if !is_plain
            || pieces.len() != links.len()
            || (!is_lag && !pieces.iter().all(|piece| kind(piece).is_some()))
        {
            let heading = grid.heading(column).map_or("", |heading| &heading.text);
            return grid.report.error(cell.span.clone(), messages::unclear_qualifier(&cell.text, heading));
        }
        for (link, piece) in links.iter_mut().zip(&pieces) {
            link.kind = link.kind.or(kind(piece)).or(Some("FS"));
            link.lag = is_lag.then(|| {
                cell.piece(&piece.part(&piece.text.trim_start_matches('+').replace('−', "-"))).time()
            });
        }
    }
}

/// From each row's own predecessors and successors.
pub(super) fn listed(grid: &Grid, rows: &[Record], tasks: &Tasks) -> Vec<Link> {
    let (mut reader, mut links) = (Reader { grid, tasks, dashes: Vec::new() }, Vec::new());
    for (index, row) in rows.iter().enumerate() {
        let first = links.len();
        for (column, is_after) in [(&AFTER, true), (&BEFORE, false)] {
            let Some(heading) = grid.heading(column) else { continue };
            let mut add = |cell: Value, Entry { task, kind, lag }: Entry| {
                let (earlier, later) = if is_after { (task, index) } else { (index, task) };
                links.push(Link {
                    earlier,
                    later,
                    kind,
                    lag: lag.map(|lag| cell.piece(&lag).time()),
                    span: cell.span.clone(),
                });
            };
            for cell in row.all(column) {
                for piece in reader.pieces(&cell, heading) {
                    match entry(tasks, &piece) {
                        Some(found) => add(cell, found),
                        None => reader
                            .run_together(&piece, heading)
                            .into_iter()
                            .for_each(|task| add(cell, Entry { task, kind: None, lag: None })),
                    }
                }
            }
        }
        qualify(grid, *row, &mut links[first..]);
    }
    reader.check_dashes(&links);
    links
}
