//! A service done again from its tracks, which is far quicker than thinking it through again.

use super::service::Move;
use super::{KitchenDecision, Lookahead, Service};
use crate::models::kitchen::restaurant::{Kitchen, LOAD, MANUAL, Track};

struct JointStep {
    start: i64,
    cook: usize,
    members: Vec<usize>,
}

/// In the order in which they were decided. The members of a load are in the order of their units.
fn joint_steps(tracks: &[Track]) -> Vec<JointStep> {
    let mut parts = Vec::new();
    for (item, track) in tracks.iter().enumerate() {
        let done = MANUAL.into_iter().filter(|step| *step < track.steps);
        let unit = |step| if step == LOAD { track.unit } else { 0 };
        parts.extend(done.map(|step| ((track.start[step], usize::from(track.cook[step])), unit(step), item)));
    }
    parts.sort_unstable();
    let joint = |parts: &[((i64, usize), usize, usize)]| {
        let ((start, cook), ..) = parts[0];
        JointStep { start, cook, members: parts.iter().map(|(.., item)| *item).collect() }
    };
    parts.chunk_by(|(a, ..), (b, ..)| a == b).map(joint).collect()
}

impl<'a> Service<'a> {
    /// The service that had these tracks at `now`.
    pub(super) fn resumed(kitchen: &'a Kitchen, tracks: &[Track], now: i64) -> Self {
        let mut service = Self::new(kitchen, kitchen.rules);
        for JointStep { start, members, .. } in joint_steps(tracks) {
            service.advance(start);
            service.work(&members);
        }
        service.advance(now);
        service
    }
}

impl Lookahead {
    /// The decision of `cook` that is in force at `tick` of the service with these tracks, which may come from anyone.
    /// `None` unless it is the one that this cook would make.
    pub(crate) fn explain_at(
        &self,
        kitchen: &Kitchen,
        tracks: &[Track],
        tick: i64,
        cook: usize,
    ) -> Option<KitchenDecision> {
        let mut steps = joint_steps(tracks).into_iter().peekable();
        let mut recorded = |service: &Service| -> Move {
            let is_due = |step: &JointStep| {
                (step.start, step.cook) == (service.now, service.cook()) && service.can_join(&step.members)
            };
            steps.next_if(is_due).map(|step| step.members)
        };
        let mut service = Service::new(kitchen, kitchen.rules);
        let made = service.follow_until(tick, cook, &mut recorded);
        let is_stuck = steps.peek().is_some_and(|step| step.start < service.now);
        let sorted = |mut decision: Move| {
            decision.iter_mut().for_each(|members| members.sort_unstable());
            decision
        };
        (!is_stuck && sorted(made) == sorted(self.decide(&service))).then(|| self.explain(&service))
    }
}
