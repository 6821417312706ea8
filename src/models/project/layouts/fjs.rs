//! The flexible job shop: the counts of jobs and machines (and a mean that is not needed), then
//! for each job the count of its steps, and for each step a count of machine and time pairs.

use super::{Draft, Stream, count, is_job_shop, number_rows, resource, span_of, tree};
use crate::input::{Layout, Node, Reader, Report, Word};
use crate::models::project::messages;
use crate::models::project::schema::{MAX_RESOURCES, MAX_TASK_MODES, MAX_TASKS};

pub(super) const LAYOUT: Layout = Layout {
    name: "fjs",
    title: "flexible job shop",
    reader: Reader::Text {
        recognise: |text| recognise(&number_rows(text)),
        read: |text, report| read(&number_rows(text), report),
    },
};

/// For each step, its machine and time pairs.
type Job<'a> = Vec<Vec<[&'a Word; 2]>>;

/// A damaged file is still ours if most lines are jobs, or any is under a size line of three.
fn recognise(rows: &[Vec<Word>]) -> bool {
    let [size, jobs @ ..] = rows else { return false };
    if size.len() > 3 || is_job_shop(rows) {
        return false;
    }
    let is_job = |row: &&Vec<Word>| job_on_line(row, &Report::default()).is_some();
    let sound = jobs.iter().filter(is_job).count();
    2 * sound > jobs.len() || (size.len() == 3 && sound > 0) || read(rows, &Report::default()).is_some()
}

fn job<'a>(stream: &mut Stream<'a>) -> Option<Job<'a>> {
    let steps = stream.count(1, MAX_TASKS)?;
    let mut step = |_| {
        let choices = stream.count(1, MAX_TASK_MODES)?;
        (0..choices).map(|_| Some([stream.word()?, stream.word()?])).collect()
    };
    (0..steps).map(&mut step).collect()
}

fn job_on_line<'a>(row: &'a Vec<Word>, report: &'a Report) -> Option<Job<'a>> {
    let mut stream = Stream::new(std::slice::from_ref(row), row, report);
    let job = job(&mut stream)?;
    stream.finish().map(|()| job)
}

fn read(rows: &[Vec<Word>], report: &Report) -> Option<Node> {
    let (size, rest) = rows.split_first().or_else(|| report.fail(0..1, messages::bad_size()))?;
    let (job_count, machines) =
        (count(&size[0], 1, MAX_TASKS, report)?, count(&size[1], 1, MAX_RESOURCES, report)?);
    let span = span_of(size);
    let jobs: Vec<Job> = if rest.len() == job_count {
        rest.iter().map(|row| job_on_line(row, report)).collect::<Option<_>>()?
    } else if rest.iter().all(|row| job_on_line(row, &Report::default()).is_some()) {
        return report.fail(span, messages::row_count(job_count, rest.len()));
    } else {
        let mut stream = Stream::new(rest, size, report);
        let jobs = (0..job_count).map(|_| job(&mut stream)).collect::<Option<_>>()?;
        stream.finish().map(|()| jobs)?
    };
    let first = usize::from(!jobs.iter().flatten().flatten().any(|[machine, _]| machine.whole() == Some(0)));
    let last = first + machines - 1;
    let mut tasks: Vec<Draft> = Vec::new();
    for (job, steps) in (1..).zip(&jobs) {
        for (step, choices) in (1..).zip(steps) {
            let span = choices[0][0].span.clone();
            let mut task = Draft { name: format!("J{job}.{step}"), span: span.clone(), ..Draft::default() };
            task.after.extend(tasks.last().filter(|_| step > 1).map(|before| Node::new(&*before.name, span)));
            for [machine, time] in choices {
                let (name, at) = (format!("M{}", count(machine, first, last, report)?), &machine.span);
                let uses = Node::table(vec![(name, Node::new(1, at.clone()))], at.clone());
                task.modes.push(vec![("duration", time.node()), ("uses", uses)]);
            }
            tasks.push(task);
        }
    }
    let machine = |number| resource(&format!("M{number}"), Node::new(1, span.clone()), true);
    Some(tree((first..=last).map(machine).collect(), tasks, span.clone()))
}
