//! The serial scheme (Kelley, 1963) on an activity list and modes that a person chose. It needs no
//! preprocessing, so it works on a project that has no schedule too.

use super::direction::Direction;
use super::mode::PreparedMode;
use super::profile::Profile;
use super::scheme::GenerationScheme;
use crate::models::project::instance::{Placement, Project};

#[derive(Clone, Copy)]
pub(crate) enum Crews {
    Keep,
    Select,
}

/// Starts each task of `list` in turn as early as it fits. One that fits nowhere starts when its
/// precedences allow, holds nothing, and is left to the checker.
pub(crate) fn left_shift(project: &Project, list: &[usize], placements: &mut [Placement], crews: Crews) {
    let direction = Direction { horizon: project.horizon(), backward: false };
    let mut scheme = GenerationScheme::with_profile(project, direction, Profile::stepped(project, direction));
    for &task in list {
        let (placement, release) = (&mut placements[task], project.tasks[task].release);
        let mode =
            PreparedMode::new(project, placement.mode, &project.tasks[task].modes[placement.mode], None);
        let fits = |start: &i64| start + mode.duration <= direction.horizon;
        let start = match crews {
            Crews::Select => {
                let start = scheme.could_staff(&mode).then(|| scheme.earliest(task, &mode, release));
                start.filter(fits).inspect(|start| {
                    scheme.place(task, &mode, *start, 0);
                    placement.crew.clone_from(&scheme.crews[task]);
                })
            }
            Crews::Keep => {
                // A plan may name someone twice, which the checker reports.
                let mut crew = placement.crew.clone();
                crew.sort_unstable();
                crew.dedup();
                let start = Some(scheme.earliest_with(task, &mode, release, &crew));
                start.filter(fits).inspect(|start| scheme.place_with(task, &mode, *start, &crew))
            }
        };
        placement.start = start.unwrap_or_else(|| scheme.ready(task, &mode, release));
        scheme.times[task] = [placement.start, placement.start + mode.duration];
    }
}
