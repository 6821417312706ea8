//! Patterson's layout: the counts of tasks and resources, the capacities, and then for each task
//! its duration, its amounts, the count of its successors and their numbers.

use super::{Stream, count, is_job_shop, mode, number_rows, numbered, precedence, resource, span_of, tree};
use crate::input::{Layout, Names, Node, Reader, Report, Word};
use crate::models::project::messages;
use crate::models::project::schema::{MAX_RESOURCES, MAX_TASKS};

pub(super) const LAYOUT: Layout = Layout {
    name: "patterson",
    title: "Patterson project",
    reader: Reader::Text {
        recognise: |text| recognise(&number_rows(text)),
        read: |text, report| read(&number_rows(text), report),
    },
};

/// The line of capacities tells it apart. A damaged file is still ours if most lines are tasks.
fn recognise(rows: &[Vec<Word>]) -> bool {
    let [size, rest @ ..] = rows else { return false };
    let Some(resources) = size[1].whole().filter(|_| size.len() == 2 && !is_job_shop(rows)) else {
        return false;
    };
    let tasks = match rest {
        _ if resources == 0 => rest,
        [capacities, tasks @ ..] if capacities.len() == resources => tasks,
        [_, tasks @ ..] if tasks.len() > 2 && tasks.iter().all(|row| is_task(row, resources)) => return true,
        _ => return false,
    };
    2 * tasks.iter().filter(|row| is_task(row, resources)).count() > tasks.len()
        || read(rows, &Report::default()).is_some()
}

fn is_task(row: &[Word], resources: usize) -> bool {
    let successors = row.get(resources.saturating_add(1)).and_then(Word::whole);
    successors.is_some_and(|count| count == row.len() - resources - 2)
}

fn read(rows: &[Vec<Word>], report: &Report) -> Option<Node> {
    let (size, rest) = rows.split_first().or_else(|| report.fail(0..1, messages::bad_size()))?;
    let mut tasks = numbered(count(&size[0], 1, MAX_TASKS, report)?);
    let names = Names::numbered("R", count(&size[1], 0, MAX_RESOURCES, report)?);
    // Where every task has a line of its own, a fault can be shown on that line.
    if rest.len() == tasks.len() + 1 && !names.is_empty() {
        for (index, row) in rest.iter().enumerate() {
            let successors = row.get(names.len() + 1).and_then(Word::whole).unwrap_or(0).min(MAX_TASKS);
            let expected = if index == 0 { names.len() } else { names.len() + 2 + successors };
            if row.len() != expected {
                return report.fail(span_of(row), messages::row_length(expected, row.len()));
            }
        }
    }
    let mut stream = Stream::new(rest, size, report);
    let capacities = stream.words(names.len())?;
    for index in 0..tasks.len() {
        let duration = stream.word()?;
        tasks[index].span = duration.span.clone();
        tasks[index].modes.push(mode(duration, &names, &stream.words(names.len())?));
        for _ in 0..stream.count(0, tasks.len())? {
            precedence(&mut tasks, index, stream.word()?, report)?;
        }
    }
    stream.finish()?;
    let resources =
        names.iter().zip(capacities).map(|(name, capacity)| resource(name, capacity.node(), true));
    Some(tree(resources.collect(), tasks, span_of(size)))
}
