//! An arrow diagram: each activity runs from one event to another, and follows all that end where it starts.

use std::collections::{BTreeMap, BTreeSet};

use super::links::Link;
use super::summaries::MOST_LINKS;
use super::{AFTER, BEFORE, FROM, NUMBER, TASK, TO};
use crate::input::Edition;
use crate::input::grid::{Cell, Grid, Record};
use crate::models::project::messages;
use crate::sorting::gather;

/// Where an activity starts and ends.
pub(super) type Events = [Cell; 2];

/// `1-2`, `1 → 2`, `(1, 2)`, `①→②` or `A-B`, alone or in brackets after a name.
fn arrow(cell: &Cell) -> Option<Events> {
    let inside = cell.bracketed().map_or_else(|| cell.clone(), |(_, inside)| inside);
    let events: Events = inside
        .part(&inside.text.replace("->", "-"))
        .split(&['-', '–', '—', '−', '→', '⇒', '>', ',', 'ー'])
        .try_into()
        .ok()?;
    let number =
        |event: &Cell| {
            event.key().parse::<u32>().ok().or_else(|| {
                event.text.parse::<char>().ok().filter(|mark| mark.is_alphanumeric()).map(u32::from)
            })
        };
    // Numbers such as 1-1, 1-2, 2-1 are the steps of jobs, or the parts of a breakdown.
    (number(&events[0])? < number(&events[1])?).then_some(events)
}

fn is_joined(events: &[Events]) -> bool {
    let ends: BTreeSet<String> = gather(events.iter().map(|[_, to]| to.key()));
    events.iter().any(|[from, _]| ends.contains(&from.key()))
}

/// From the columns From and To, or else from any column whose every cell is an arrow.
pub(super) fn events(grid: &Grid, rows: &[Record]) -> Option<Vec<Events>> {
    if grid.has(&FROM) && grid.has(&TO) {
        return rows
            .iter()
            .map(|row| Some([Cell::clone(&*row.need(&FROM)?), Cell::clone(&*row.need(&TO)?)]))
            .collect();
    }
    if grid.edition == Edition::First || grid.has(&AFTER) || grid.has(&BEFORE) {
        return None;
    }
    let mut places =
        [&TASK, &NUMBER, &FROM].into_iter().flat_map(|column| grid.places(column)).copied().chain(
            grid.others().filter(|(_, heading)| !heading.text.starts_with('(')).map(|(place, _)| place),
        );
    places.find_map(|place| {
        let events = rows
            .iter()
            .map(|row| arrow(row.peek(place)?))
            .collect::<Option<Vec<_>>>()
            .filter(|events| is_joined(events))?;
        grid.mark_used(place);
        Some(events)
    })
}

pub(super) fn links(grid: &Grid, events: &[Events]) -> Option<Vec<Link>> {
    if events.len() > 1 && !is_joined(events) {
        return grid.report.fail(events[0][0].span.clone(), messages::loose_arrows());
    }
    let mut ending: BTreeMap<String, Vec<usize>> = BTreeMap::new();
    events.iter().enumerate().for_each(|(row, [_, to])| ending.entry(to.key()).or_default().push(row));
    let links = events.iter().enumerate().flat_map(|(later, [from, _])| {
        ending.get(&from.key()).into_iter().flatten().map(move |&earlier| Link {
            earlier,
            later,
            kind: None,
            lag: None,
            span: from.span.clone(),
        })
    });
    Some(links.take(MOST_LINKS + 1).collect::<Vec<_>>())
        .filter(|links| links.len() <= MOST_LINKS)
        .or_else(|| grid.report.fail(grid.span(), messages::many_links(MOST_LINKS)))
}
