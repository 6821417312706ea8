//! Builds a schedule by giving one task after another its earliest possible time.

use super::budget::Purse;
use super::ground::{Clock, Ground, Way};
use super::profile::Profile;
use super::staff::Staff;
use crate::models::project::instance::Link;
use crate::models::project::network::Times;

pub(super) struct Builder {
    /// For each task, the links that hold it back in this direction of time.
    links: Vec<Vec<Link>>,
    profile: Profile,
    staff: Staff,
    /// By this builder's clock, for the tasks that have been placed.
    pub times: Vec<Times>,
    pub crews: Vec<Vec<usize>>,
}

/// The first start from `from` on that suits both the resources and a crew.
#[inline(always)]
pub(super) fn first_start(profile: &Profile, staff: &mut Staff, way: &Way, from: i64) -> i64 {
    let mut start = profile.earliest(way, from);
    while !way.crew.is_empty() {
        let staffed = staff.earliest(way, start);
        start = if staffed == start { start } else { profile.earliest(way, staffed) };
        if start == staffed {
            break;
        }
    }
    start
}

impl Builder {
    pub(super) fn new(ground: &Ground, backward: bool) -> Self {
        let (project, clock) = (&ground.project, Clock { horizon: ground.horizon, backward });
        let count = project.tasks.len();
        let mut links = vec![Vec::new(); count];
        for (task, own) in project.tasks.iter().enumerate() {
            for link in &own.after {
                if backward {
                    links[link.task].push(Link {
                        task,
                        from_end: !link.to_end,
                        to_end: !link.from_end,
                        ..*link
                    });
                } else {
                    links[task].push(*link);
                }
            }
        }
        Self {
            links,
            profile: Profile::new(project, clock),
            staff: Staff::new(project, clock),
            times: vec![[0; 2]; count],
            crews: vec![Vec::new(); count],
        }
    }

    pub(super) fn clear(&mut self) {
        self.profile.clear();
        self.staff.clear();
    }

    /// The tasks that must be placed before `task`.
    pub(super) fn before(&self, task: usize) -> impl Iterator<Item = usize> {
        self.links[task].iter().map(|link| link.task)
    }

    #[inline(always)]
    fn ready(&self, task: usize, way: &Way, floor: i64) -> i64 {
        self.links[task].iter().fold(floor, |ready, link| {
            let allowed = self.times[link.task][usize::from(link.from_end)] + link.lag;
            ready.max(allowed - if link.to_end { way.duration } else { 0 })
        })
    }

    /// The first start from `floor` on.
    #[inline(always)]
    pub(super) fn earliest(&mut self, task: usize, way: &Way, floor: i64) -> i64 {
        let ready = self.ready(task, way, floor);
        first_start(&self.profile, &mut self.staff, way, ready)
    }

    /// Of the task's modes that overspend no more than `current`, the one that ends first.
    pub(super) fn quickest(
        &mut self,
        ground: &Ground,
        task: usize,
        current: usize,
        floor: i64,
        purse: &mut Purse,
    ) -> usize {
        let old = &ground.ways[current];
        let (mut best, mut end) = (current, self.earliest(task, old, floor) + old.duration);
        for other in ground.choices[task].clone().filter(|other| *other != current) {
            let new = &ground.ways[other];
            let ready = self.ready(task, new, floor);
            if ready + new.duration < end && purse.after(old, new) <= purse.overspent {
                let own_end = first_start(&self.profile, &mut self.staff, new, ready) + new.duration;
                if own_end < end {
                    (best, end) = (other, own_end);
                }
            }
        }
        best
    }

    /// Books the task at the start that `earliest` has just given for it.
    #[inline(always)]
    pub(super) fn place(&mut self, task: usize, way: &Way, start: i64, taste: u32) {
        self.times[task] = [start, start + way.duration];
        self.profile.take(way, start);
        if !way.crew.is_empty() {
            self.staff.take(way, start, taste, &mut self.crews[task]);
        }
    }
}
