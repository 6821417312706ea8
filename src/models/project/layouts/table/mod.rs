//! A list of tasks. A row called Capacity says which other columns are resources, and how much there is of each.

mod arrows;
mod links;
mod resources;
mod summaries;
mod tasks;

use crate::input::grid::column::{self, AFTER, BETWEEN, DUE, DURATION, PRIORITY, RELEASE, WEIGHT};
use crate::input::grid::{Column, Grid, Kind, Record, Value, template};
use crate::input::{Claim, Edition, Layout, Node, Reader};
use crate::models::project::instance::Precedence;
use crate::models::project::messages;
use resources::Resources;
use summaries::Summaries;
use tasks::Tasks;

const KIND: Kind = Kind {
    columns: &[
        &TASK,
        &NUMBER,
        &DURATION,
        &AFTER,
        &BEFORE,
        &RESOURCES,
        &RELEASE,
        &DUE,
        &WEIGHT,
        &DEADLINE,
        &FROM,
        &TO,
        &HEADS,
        ESTIMATES[0],
        ESTIMATES[1],
        ESTIMATES[2],
        &COST,
        &CRASH_DURATION,
        &CRASH_COST,
        &OUTLINE,
        &LINK_TYPE,
        &LAG,
    ],
    needed: &[&[&TASK, &NUMBER, &FROM], &[&DURATION, ESTIMATES[1]]],
    settings: &[&AVAILABLE, &INDIRECT_COST],
    refused: &[&BETWEEN],
    is_list: true,
    claim,
    read,
    ..Kind::PLAIN
};

pub(super) const DOWN: Layout = Layout {
    name: "task_table",
    title: "table of tasks",
    reader: Reader::Table(Kind {
        appendix: &[&RESOURCE_SHEET],
        has_first_edition: true,
        template: template!("project/task_table"),
        ..KIND
    }),
};

pub(super) const ACROSS: Layout = Layout {
    name: "task_across_table",
    title: "table with a column for each task",
    reader: Reader::Table(Kind { is_across: true, ..KIND }),
};

const TASK: Column = Column::new("task, activity, タスク, 作業, アクティビティ")
    .or("task name, activity name, name, job, step, operation, work, title, 作業名, タスク名, 工程, 工程名, 仕事, 名前, 名称, 作業内容").also("tasks, activities, タスク名").or_also("description, activity description, task description, act, arrow, arc, i-j, 矢線, 活動, 内容, 工事名, 項目, 項目名, actividad, tarea, atividade, tarefa, tâche, activité, vorgang");
const NUMBER: Column =
    Column::new("number, task id, activity id, タスクID, 作業ID, 作業番号, タスク番号, 作業記号")
        .or("id, no, nr, #, code, task no, task number, activity no, activity code, wbs, 番号, 記号")
        .or_also("symbol, letter, label, ref, key, 略号");
const BEFORE: Column = Column::new(
    "successors, successor, immediate successors, followed by, succ, before, 後続作業, 後続タスク, 後続工程, 後続, 後工程",
)
.also("precedes, must precede, followers, immediate followers, immediate follower, next, next task, next activity, following activity, following activities, 次の作業").containing("successor, succeeding, 後続").numbered("successor, succ, 後続作業")
.spilling();
const RESOURCES: Column =
    Column::new("resources, resource names, uses, 資源, リソース, リソース名, 使用資源")
        .or("resource, machine, equipment, 機械, 設備")
        .also("resource name, resources needed, resources required, required resources, resource ids");
const LINK_TYPE: Column = Column::later(
    "link type, relationship, relation, relationship type, dependency type, type of link, 依存関係の種類, 依存タイプ, 関係",
)
.shown_by(|cell| Precedence::TYPES.contains(&&*cell.text));
const LAG: Column = Column::later("lag, lags, lag time, time lag, ラグ, ラグタイム");
const DEADLINE: Column = Column::new("deadline, hard deadline, 期限, 締切, 締め切り");

const FROM: Column = Column::later("from, from node, start node, starting node, initial node, begin node, tail, tail event, start event, from event, node i, 始点, 開始結合点, 先行結合点, 開始ノード, 始点番号").or("i");
const TO: Column = Column::later("to, to node, end node, ending node, final node, finish node, head, head event, end event, to event, node j, 終点, 終了結合点, 後続結合点, 終了ノード, 終点番号").or("j");
const HEADS: Column = Column::later("workers, crew, crew size, people, persons, men, manpower, staff, labor, labour, head count, resource demand, 人数, 作業者数, 作業人数, 要員, 要員数, 人員").containing("workers, crew, 人数, 人員, 要員");
const ESTIMATES: [&Column; 3] = [
    &Column::later("optimistic, optimistic time, optimistic duration, best case, 楽観値, 楽観時間").containing("optimis, 楽観").lettered("o, a, to, min, topt, opt, opt, o"),
    &Column::later("most likely, likely, most likely time, most likely duration, most probable, 最可能値, 最頻値, 最確値").containing("likely, probable, 最可能, 最頻, 最確").lettered("m, m, tm, mode, tlik, most, ml, ml"),
    &Column::later("pessimistic, pessimistic time, pessimistic duration, worst case, 悲観値, 悲観時間").containing("pessimis, 悲観").lettered("p, b, tp, max, tpess, pess, pess, p"),
];
const COST: Column = Column::later("normal cost, regular cost, 標準費用, 標準コスト, 通常費用");
const CRASH_DURATION: Column = Column::later(
    "crash duration, crash time, crashed time, crashed duration, min duration, minimum duration, minimum time, 特急日数, 特急時間, 特急所要日数, 特急作業日数, 最短日数",
);
const CRASH_COST: Column = Column::later("crash cost, crashed cost, 特急費用, 特急コスト");
const OUTLINE: Column =
    Column::later("outline level, outline number, アウトラインレベル, アウトライン番号").or("wbs, level");
const AVAILABLE: Column = Column::later(
    "available workers, workers available, capacity, resource limit, 人数上限, 利用可能人数, 最大人数",
)
.containing("available, limit, 上限");
const INDIRECT_COST: Column =
    Column::later("indirect cost, overhead, 間接費, 間接費用").containing("indirect, 間接");
/// GanttProject lists its people under its tasks.
const RESOURCE_SHEET: Column = Column::later("default role, standard rate, e-mail");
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

fn is_capacity(row: &Record) -> bool {
    let labels = [row.label(), row.get(&TASK).as_deref()]
        .map(|label| label.is_some_and(|label| label.is_one_of(CAPACITY)));
    labels.contains(&true) && row.given(&DURATION).is_none()
}

/// Tasks with nothing between them and nothing to share would all run at once, which is seldom what is meant.
fn claim(grid: &Grid) -> Claim {
    let own = [&AFTER, &BEFORE, &RESOURCES, &FROM, &HEADS, ESTIMATES[1], &CRASH_DURATION, &OUTLINE];
    let rows: Vec<Record> = grid.records().collect();
    let is_of_jobs = grid.heading(&TASK).is_some_and(|heading| column::JOB.is(heading));
    let is_project = own.iter().any(|column| grid.has(column))
        || rows.iter().any(is_capacity)
        || arrows::events(grid, &rows).is_some();
    if is_project || (grid.has_unknown() && !is_of_jobs) { Claim::Sure } else { Claim::Offer }
}

fn estimate(grid: &Grid, row: Record) -> Option<Node> {
    let given: Vec<Value> = ESTIMATES.iter().filter_map(|column| row.given(column)).collect();
    let span = given.first()?.span.clone();
    if given.len() < ESTIMATES.len() {
        return grid.report.fail(span, messages::not_an_estimate());
    }
    Some(Node::list(given.into_iter().map(Value::time), span))
}

fn read(grid: &Grid) -> Option<Node> {
    let (capacities, rows): (Vec<Record>, Vec<Record>) = grid.records().partition(is_capacity);
    if let Some(second) = capacities.get(1) {
        return grid.report.fail(second.span(), messages::two_capacities());
    }
    if grid.has(&OUTLINE)
        || grid.heading(&RESOURCES).is_some_and(|heading| {
            heading.is_one_of(&["resourcenames", "リソース名"]) && grid.edition == Edition::Current
        })
    {
        grid.count_working_time();
    }
    grid.note_goal(&DUE, "total_tardiness");
    grid.note_goal(&WEIGHT, "weighted_tardiness");
    let mut resources = Resources::new(grid, capacities.first().copied(), &rows);
    let events = arrows::events(grid, &rows);
    let tasks = Tasks::new(grid, &rows, events.as_deref())?;
    let summaries = Summaries::new(grid, &rows, &tasks.names);
    let mut links = links::listed(grid, &rows, &tasks);
    links.extend(events.map_or(Some(Vec::new()), |events| arrows::links(grid, &events))?);
    let mut after = vec![Vec::new(); rows.len()];
    for link in summaries.pass_down(grid, links)? {
        after[link.later].push(link.node(&tasks.names));
    }
    if let Some(first) = grid.appendix().next() {
        grid.report
            .note(first.span(), messages::other_section(first.label().map_or("", |label| &label.text)));
    }
    if grid.edition == Edition::Current && !grid.has(&DUE) {
        grid.leave_out(&PRIORITY);
    }
    let task = |(index, after): (usize, Vec<Node>)| {
        let (row, name) = (rows[index], &tasks.names[index]);
        let time = |column| row.given(column).map(Value::time);
        let estimate = estimate(grid, row);
        let duration = match row.given(&DURATION) {
            None if estimate.is_some() => None,
            None if row
                .label()
                .into_iter()
                .chain([name])
                .any(|name| ["dummy", "ダミー"].iter().any(|word| name.key().starts_with(word))) =>
            {
                Some(Node::new(0, row.span()))
            }
            _ => row.need(if grid.has(&DURATION) { &DURATION } else { ESTIMATES[1] }).map(Value::time),
        };
        let entries = [
            ("name", Some(name.node())),
            ("duration", duration),
            ("estimate", estimate),
            ("uses", resources.uses(row)),
            ("after", (!after.is_empty()).then(|| Node::list(after, row.span()))),
            ("release", time(&RELEASE)),
            ("due", time(&DUE)),
            ("weight", row.given(&WEIGHT).map(Value::number)),
            ("deadline", time(&DEADLINE)),
            ("cost", row.given(&COST).map(Value::money)),
            ("crash_duration", time(&CRASH_DURATION)),
            ("crash_cost", row.given(&CRASH_COST).map(Value::money)),
        ];
        Node::sparse(entries, row.span())
    };
    let tasks = Node::list(
        after.into_iter().enumerate().filter(|(index, _)| !summaries.has(*index)).map(task),
        grid.span(),
    );
    let indirect_cost = grid.setting(&INDIRECT_COST).map(Value::money);
    grid.instance(
        "project",
        [
            ("objective", grid.goal_in_title()),
            ("time_unit", grid.time_unit()),
            ("indirect_cost", indirect_cost),
            ("resources", resources.node()),
            ("tasks", Some(tasks)),
        ],
    )
}
