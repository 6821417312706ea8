//! A list of tasks. A row called Capacity says which other columns are resources, and how much there is of each.

mod resources;
mod tasks;

use crate::input::grid::column::{AFTER, BETWEEN, DUE, DURATION, RELEASE, WEIGHT};
use crate::input::grid::{Cell, Column, Grid, Kind, Record, Value, template};
use crate::input::{Layout, Node, Reader};
use crate::models::project::messages;
use resources::Resources;
use tasks::Tasks;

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
        return grid.report.fail(second.span(), messages::two_capacities());
    }
    grid.note_goal(&DUE, "total_tardiness");
    grid.note_goal(&WEIGHT, "weighted_tardiness");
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
