//! A table with a row for each job, for one machine or for identical ones.

use crate::input::grid::column::{AFTER, BETWEEN, DUE, DURATION, RELEASE, WEIGHT};
use crate::input::grid::{Column, Grid, Kind, Record, Value, template};
use crate::input::{Layout, Node, Reader};

pub(super) const LAYOUT: Layout = Layout {
    name: "job_table",
    title: "table of jobs",
    reader: Reader::Table(Kind {
        columns: &[&JOB, &DURATION, &DUE, &WEIGHT, &RELEASE],
        needed: &[&[&JOB], &[&DURATION]],
        settings: &[&MACHINES],
        refused: &[&AFTER, &BETWEEN],
        template: template!("machines/job_table"),
        read,
    }),
};

const JOB: Column = Column::new("job, job name, job no, job number, jobs, ジョブ, ジョブ名, 仕事");
const MACHINES: Column = Column::new("number of machines, parallel machines, 機械数, 機械台数");

fn read(grid: &Grid) -> Option<Node> {
    for (place, heading) in
        grid.others().filter(|(place, _)| grid.records().any(|row| row.peek(*place).is_some()))
    {
        grid.mark_used(place);
        grid.report.error(heading.span.clone(), crate::input::grid::messages::refused(&heading.text));
    }
    let job = |row: Record| {
        let entries = [
            ("name", row.need(&JOB).map(|name| name.node())),
            ("time", row.need(&DURATION).map(Value::time)),
            ("due", row.given(&DUE).map(Value::time)),
            ("weight", row.given(&WEIGHT).map(Value::number)),
            ("release", row.given(&RELEASE).map(Value::time)),
        ];
        Node::sparse(entries, row.span())
    };
    let jobs = Node::list(grid.records().map(job), grid.span());
    let machines = grid.setting(&MACHINES).map(Value::number);
    let shop = machines.as_ref().map(|count| Node::new("parallel", count.span.clone()));
    grid.instance(
        "machines",
        [("time_unit", grid.time_unit()), ("shop", shop), ("machines", machines), ("jobs", Some(jobs))],
    )
}
