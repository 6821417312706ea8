//! Refuses a project that could overflow, take too long to prepare, or not fit in memory.

use std::collections::BTreeSet;

use super::instance::{Mode, Project, Resource};
use super::messages;
use super::schema::MAX_SPANS;
use crate::Message;
use crate::input::Field;
use crate::schedule::{LATEST, limit_names};
use crate::sorting::gather;

const MAX_MODES: usize = 50_000;
/// Places in all the tasks' crews, each of which a result names.
const MAX_PLACES: usize = 1_000_000;
/// Each worker's skills × shifts, which the charts of each skill's use hold.
const MAX_SKILLED_SHIFTS: usize = 1_000_000;
/// Modes with a crew × workers × different times at which shifts start. Finding crews may take that many steps.
const MAX_CREW_SEARCH: u64 = 2_000_000_000;

pub(super) fn within_limits(project: &Project, tasks: Field) -> Option<()> {
    let modes: usize = project.tasks.iter().map(|task| task.modes.len()).sum();
    if modes > MAX_MODES {
        return tasks.fail(messages::too_many_modes(modes, MAX_MODES));
    }
    let spans = project.workers.iter().map(|worker| worker.shifts.len()).sum::<usize>()
        + project.resources.iter().filter_map(Resource::steps).map(|steps| steps.len() / 2).sum::<usize>();
    if spans > MAX_SPANS {
        return tasks.fail(messages::too_many_spans(spans, MAX_SPANS));
    }
    within_crew_limits(project).map_or_else(|message| tasks.fail(message), Some)?;
    let dated = project.tasks.iter().filter(|task| task.due.is_some());
    let weights: i64 = dated.map(|task| task.weight.max(1)).sum();
    if project.horizon().saturating_mul(weights) > LATEST {
        tasks.fail(messages::too_large())
    } else {
        Some(())
    }
}

fn within_crew_limits(project: &Project) -> Result<(), Message> {
    let heads = |mode: &Mode| mode.crew.iter().map(|need| need.1).sum::<usize>().min(project.workers.len());
    let places: usize = project.tasks.iter().filter_map(|task| task.modes.iter().map(heads).max()).sum();
    if places > MAX_PLACES {
        return Err(messages::too_many_places(places, MAX_PLACES));
    }
    let shifts: usize =
        project.workers.iter().map(|worker| worker.skills.count_ones() as usize * worker.shifts.len()).sum();
    if shifts > MAX_SKILLED_SHIFTS {
        return Err(messages::too_many_skilled_shifts(shifts, MAX_SKILLED_SHIFTS));
    }
    let crewed =
        project.tasks.iter().flat_map(|task| &task.modes).filter(|mode| !mode.crew.is_empty()).count();
    let starts: BTreeSet<i64> =
        gather(project.workers.iter().flat_map(|worker| &worker.shifts).map(|shift| shift.0));
    if crewed as u64 * project.workers.len() as u64 * starts.len() as u64 > MAX_CREW_SEARCH {
        return Err(messages::long_crew_search(crewed, project.workers.len(), starts.len(), MAX_CREW_SEARCH));
    }
    limit_names(places, project.worker_names.iter().chain(&project.skills))
}
