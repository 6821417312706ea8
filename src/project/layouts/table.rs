//! A list of tasks. A row called Capacity says which other columns are resources, and how much there is of each.

use std::collections::BTreeMap;

use crate::input::grid::column::{AFTER, BETWEEN, DUE, DURATION, RELEASE, WEIGHT};
use crate::input::grid::{Cell, Column, Grid, Kind, Record, Spellings, Value, template};
use crate::input::{Layout, Node, Reader};
use crate::project::instance::Link;
use crate::project::say;

pub(super) const LAYOUT: Layout = Layout {
    name: "task_table",
    title: "table of tasks",
    reader: Reader::Table(Kind {
        columns: &[
            &TASK, &NUMBER, &DURATION, &AFTER, &BEFORE, &RESOURCES, &RELEASE, &DUE, &WEIGHT, &DEADLINE,
        ],
        needed: &[&[&TASK, &NUMBER], &[&DURATION]],
        settings: &[],
        refused: &[&BETWEEN],
        template: template!("project/task_table"),
        read,
    }),
};

const TASK: Column = Column::new("task, activity, タスク, 作業, アクティビティ")
    .or("task name, activity name, name, job, step, operation, work, title, 作業名, タスク名, 工程, 工程名, 仕事, 名前, 名称, 作業内容");
const NUMBER: Column =
    Column::new("number, task id, activity id, タスクID, 作業ID, 作業番号, タスク番号, 作業記号")
        .or("id, no, nr, #, code, task no, task number, activity no, activity code, wbs, 番号, 記号");
const BEFORE: Column = Column::new(
    "successors, successor, immediate successors, followed by, succ, before, 後続作業, 後続タスク, 後続工程, 後続, 後工程",
)
.numbered("successor, succ, 後続作業")
.spilling();
const RESOURCES: Column =
    Column::new("resources, resource names, uses, 資源, リソース, リソース名, 使用資源")
        .or("resource, machine, equipment, 機械, 設備");
const DEADLINE: Column = Column::new("deadline, hard deadline, 期限, 締切, 締め切り");

const CAPACITY: &[&str] = &[
    "capacity",
    "capacities",
    "available",
    "availability",
    "limit",
    "max",
    "maximum",
    "supply",
    "resourcecapacity",
    "resourcelimit",
    "容量",
    "能力",
    "上限",
    "定員",
    "資源量",
    "資源上限",
    "利用可能数",
    "利用可能量",
    "使用可能数",
    "キャパシティ",
];

fn read(grid: &Grid) -> Option<Node> {
    let is_capacity = |row: &Record| {
        let labels = [row.label(), row.get(&TASK).as_deref()]
            .map(|label| label.is_some_and(|label| label.is_one_of(CAPACITY)));
        labels.contains(&true) && row.given(&DURATION).is_none()
    };
    let (capacities, rows): (Vec<Record>, Vec<Record>) = grid.records().partition(is_capacity);
    if let Some(second) = capacities.get(1) {
        return grid.report.fail(second.span(), say::two_capacities());
    }
    let mut resources = Resources::new(grid, capacities.first().copied(), &rows);
    let tasks = Tasks::new(grid, &rows)?;
    let task = |((row, name), after): ((&Record, &Cell), Vec<Node>)| {
        let time = |column| row.given(column).map(Value::time);
        let entries = [
            ("name", Some(name.node())),
            ("duration", row.need(&DURATION).map(Value::time)),
            ("uses", resources.uses(*row)),
            ("after", (!after.is_empty()).then(|| Node::list(after, row.span()))),
            ("release", time(&RELEASE)),
            ("due", time(&DUE)),
            ("weight", row.given(&WEIGHT).map(Value::number)),
            ("deadline", time(&DEADLINE)),
        ];
        Node::sparse(entries, row.span())
    };
    let tasks = Node::list(rows.iter().zip(&tasks.names).zip(tasks.links(&rows)).map(task), grid.span());
    grid.instance(
        "project",
        [("time_unit", grid.time_unit()), ("resources", resources.node()), ("tasks", Some(tasks))],
    )
}

/// The tasks' names, and what else a row may call them by.
struct Tasks {
    names: Vec<Cell>,
    rows: BTreeMap<String, usize>,
}

impl Tasks {
    /// A task goes by its name, or by its number if the names are missing or repeated.
    fn new(grid: &Grid, rows: &[Record]) -> Option<Self> {
        let mut seen = Spellings::default();
        let is_named = rows
            .iter()
            .enumerate()
            .all(|(index, row)| row.get(&TASK).is_some_and(|name| seen.add(&name) == index));
        let naming = if is_named || !grid.has(&NUMBER) { &TASK } else { &NUMBER };
        let names: Vec<Option<Cell>> = rows.iter().map(|row| row.need(naming).as_deref().cloned()).collect();
        let mut tasks = Self { names: names.into_iter().collect::<Option<_>>()?, rows: BTreeMap::new() };
        for column in [&NUMBER, naming] {
            let mut seen = Spellings::default();
            for (index, cell) in
                rows.iter().enumerate().filter_map(|(index, row)| Some((index, row.get(column)?)))
            {
                if seen.find(&cell).is_some() {
                    return grid.report.fail(cell.span.clone(), crate::input::say::repeated_name(&cell.text));
                }
                seen.add(&cell);
                tasks.rows.entry(cell.key()).or_insert(index);
            }
        }
        Some(tasks)
    }

    fn find(&self, cell: &Cell) -> Option<usize> {
        self.rows.get(&cell.key()).copied()
    }

    /// `3`, or `3SS+2` as project planners write it: the other task, the type and the lag.
    fn link(&self, entry: &Cell) -> Option<(usize, Option<&'static str>, Option<Cell>)> {
        let typed = |text: &str| {
            let plain = self.find(&entry.part(text)).map(|task| (task, None));
            plain.or_else(|| {
                let (task, kind) = text.trim_end().split_at_checked(text.trim_end().len().checked_sub(2)?)?;
                let kind = Link::TYPES.into_iter().find(|known| known.eq_ignore_ascii_case(kind))?;
                Some((self.find(&entry.part(task))?, Some(kind)))
            })
        };
        typed(&entry.text).map(|(task, kind)| (task, kind, None)).or_else(|| {
            let (text, lag) = entry.text.split_at(entry.text.rfind(['+', '-'])?);
            // Without a type, `1-3` or `1+3` could as well mean several tasks.
            let (task, kind) = typed(text).filter(|(_, kind)| kind.is_some())?;
            Some((task, kind, Some(entry.part(lag.trim_start_matches('+')))))
        })
    }

    /// Each task's `after`, from its own predecessors and from the others' successors.
    fn links(&self, rows: &[Record]) -> Vec<Vec<Node>> {
        let mut links = vec![Vec::new(); rows.len()];
        for (index, row) in rows.iter().enumerate() {
            for (column, is_after) in [(&AFTER, true), (&BEFORE, false)] {
                for cell in row.all(column) {
                    for entry in cell.list(|entry| self.link(entry).is_some()) {
                        let Some((other, kind, lag)) = self.link(&entry) else {
                            // The reader says that it is unknown. 0 stands for "none".
                            links[index].extend((entry.key() != "0").then(|| entry.node()));
                            continue;
                        };
                        let (earlier, later) = if is_after { (other, index) } else { (index, other) };
                        let task = entry.part(&self.names[earlier].text).node();
                        let lag = lag.map(|lag| cell.piece(&lag).time());
                        links[later].push(match kind.map(|kind| entry.part(kind).node()) {
                            None => task,
                            kind => {
                                Node::sparse([("task", Some(task)), ("type", kind), ("lag", lag)], entry.span)
                            }
                        });
                    }
                }
            }
        }
        links
    }
}

/// The resources that have a column of amounts, and those that the tasks list by name.
struct Resources<'a> {
    grid: &'a Grid<'a>,
    names: Spellings,
    /// `None` for one that is only listed, of which there is one.
    capacities: Vec<Option<Node>>,
    /// A place in the table, and the resource whose amounts are there.
    columns: Vec<(usize, usize)>,
    /// Whether the column of resources holds names.
    is_listed: bool,
}

impl<'a> Resources<'a> {
    fn new(grid: &'a Grid<'a>, capacity: Option<Record<'a>>, rows: &[Record]) -> Self {
        let is_amount = |cell: &Cell| cell.is_none() || cell.key().replace(',', ".").parse::<f64>().is_ok();
        let is_listed = rows.iter().filter_map(|row| row.get(&RESOURCES)).any(|cell| !is_amount(&cell));
        let mut found = Self {
            grid,
            names: Spellings::default(),
            capacities: Vec::new(),
            columns: Vec::new(),
            is_listed,
        };
        let own = grid
            .heading(&RESOURCES)
            .filter(|_| !is_listed)
            .map(|heading| (grid.places(&RESOURCES)[0], heading));
        for (place, heading) in grid.others().chain(own).filter(|(_, heading)| !heading.text.starts_with('('))
        {
            let has_amounts = rows.iter().find_map(|row| row.peek(place)).is_some_and(Cell::is_figure);
            let is_stated = |cell: &Cell| {
                cell.is_figure() || (has_amounts && !cell.is_none() && !cell.is_one_of(CAPACITY))
            };
            match capacity.filter(|row| row.peek(place).is_some_and(is_stated)) {
                Some(row) => {
                    if found.names.find(heading).is_some() {
                        grid.report
                            .error(heading.span.clone(), crate::input::say::repeated_name(&heading.text));
                    }
                    let resource = found.declare(heading, row.at(place).map(Value::number));
                    found.columns.push((place, resource));
                }
                None if has_amounts => {
                    grid.mark_used(place);
                    let is_resource = own.is_some_and(|(own, _)| own == place);
                    match is_resource {
                        true => grid.report.error(heading.span.clone(), say::unknown_capacity(&heading.text)),
                        false => grid.report.note(heading.span.clone(), say::maybe_resource(&heading.text)),
                    }
                }
                None => {}
            }
        }
        for cell in capacity.and_then(|row| row.given(&RESOURCES)).filter(|_| is_listed).iter() {
            for (name, count) in listed(cell) {
                found.declare(&name, count.map(|count| cell.piece(&count).number()));
            }
        }
        found
    }

    fn declare(&mut self, name: &Cell, capacity: Option<Node>) -> usize {
        let resource = self.names.add(name);
        if resource == self.capacities.len() {
            self.capacities.push(capacity);
        }
        resource
    }

    fn uses(&mut self, row: Record) -> Option<Node> {
        let columns = self.columns.iter().filter_map(|(place, resource)| Some((*resource, row.at(*place)?)));
        let amounts = columns.filter(|(_, amount)| !amount.is_none() && amount.key() != "0");
        let mut uses: Vec<(usize, Node)> =
            amounts.map(|(resource, amount)| (resource, amount.number())).collect();
        for cell in row.given(&RESOURCES).filter(|_| self.is_listed).iter() {
            for (name, count) in listed(cell) {
                let resource = self.declare(&name, None);
                if self.capacities[resource].is_none()
                    && count.as_ref().is_some_and(|count| count.key() != "1")
                {
                    self.grid.report.error(cell.span.clone(), say::unknown_capacity(&name.text));
                }
                uses.push((
                    resource,
                    count.map_or(Node::new(1, name.span), |count| cell.piece(&count).number()),
                ));
            }
        }
        let named = uses.iter().map(|(resource, amount)| (&*self.names[*resource].text, amount.clone()));
        (!uses.is_empty()).then(|| Node::table(named, row.span()))
    }

    fn node(self) -> Option<Node> {
        let resource = |(name, capacity): (&Cell, Option<Node>)| {
            let one = || {
                self.grid.report.note(self.grid.span(), say::one_of_each());
                Node::new(1, name.span.clone())
            };
            Node::table(
                [("name", name.node()), ("capacity", capacity.unwrap_or_else(one))],
                name.span.clone(),
            )
        };
        (!self.names.is_empty())
            .then(|| Node::list(self.names.iter().zip(self.capacities).map(resource), self.grid.span()))
    }
}

/// `Oven, Cook[2]` as names, each with its count if it has one.
fn listed(cell: &Cell) -> Vec<(Cell, Option<Cell>)> {
    let counted = |entry: Cell| entry.counted().map_or((entry, None), |(name, count)| (name, Some(count)));
    cell.list(|_| true).into_iter().map(counted).collect()
}
