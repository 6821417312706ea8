//! The bakery's algorithms. Each is exact.

pub(super) mod graph;
mod hull;
pub(super) mod recursion;
mod waiting;

use std::sync::Arc;

use super::bakery::Bakery;
use super::messages;
use super::plan::{self, Batch};
use crate::model::{Algorithm, Stop, algorithms};
use crate::search::{Cost, Engine, Impossible, State};
use crate::{Message, Solution};
use graph::{Graph, Method};
use recursion::Recursion;
use waiting::{Progress, Waiting};

const MOST_UNITS_PLAIN: usize = 2_000;

algorithms! { Method:
    Method::Fast => Algorithm::quick("auto", &[]),
    Method::Plain => Algorithm::search("plain", &[], Stop::Itself),
}

pub(super) fn start(bakery: Arc<Bakery>, method: Method) -> Result<Box<dyn Engine>, Message> {
    let units = bakery.units();
    let (fewest, cuts) = match fewest_batches(&bakery) {
        Ok(found) => found,
        Err(reason) => return Ok(Box::new(Impossible(reason))),
    };
    let work = match (bakery.waits(), method) {
        (true, _) => Work::Waiting(Waiting::new(&bakery, &fewest)),
        (false, Method::Plain) if units > MOST_UNITS_PLAIN => {
            return Err(messages::too_many_for_plain(units, MOST_UNITS_PLAIN));
        }
        (false, _) => Work::Graph(Recursion::new(&bakery, method, Graph(&bakery).most_batches())),
    };
    let mut planner = Planner { bakery, work, plan: Vec::new(), value: 0 };
    planner.adopt(&cuts);
    Ok(Box::new(planner))
}

/// The fewest batches in which each number of units can be made in time, and the cuts of such a
/// plan for them all. Fewer batches end sooner and waiting never helps, so where this finds no
/// way to make a unit in time there is none.
fn fewest_batches(bakery: &Bakery) -> Result<(Vec<usize>, Vec<usize>), Message> {
    let (mut fewest, mut parents, mut from) = (vec![0], vec![0], 0);
    for units in 1..=bakery.units() {
        // The counts never fall, so the earliest start that is still allowed is the best.
        let is_allowed = |from: &usize| {
            units - from <= bakery.max_batch && bakery.time(units, fewest[*from] + 1) <= bakery.dues[*from]
        };
        from = (from..units).find(is_allowed).ok_or_else(|| {
            let (index, ready) = (bakery.shipment_of(units - 1), units - 1);
            let shipment = bakery.shipments[index];
            messages::cannot_meet(index + 1, shipment.due, shipment.total, ready, shipment.total - ready)
        })?;
        fewest.push(fewest[from] + 1);
        parents.push(from);
    }
    let back = std::iter::successors(Some(bakery.units()), |cut| Some(parents[*cut]).filter(|cut| *cut > 0));
    let mut cuts: Vec<usize> = back.collect();
    cuts.reverse();
    Ok((fewest, cuts))
}

enum Work {
    Graph(Recursion),
    Waiting(Waiting),
}

/// Until the exact method is done it holds the plan with the fewest batches, so a run that is
/// stopped still has one.
struct Planner {
    bakery: Arc<Bakery>,
    work: Work,
    plan: Vec<Batch>,
    value: i64,
}

impl Planner {
    fn adopt(&mut self, cuts: &[usize]) {
        self.plan = plan::timed(&self.bakery, cuts);
        self.value = plan::value(&self.bakery, &self.plan);
    }
}

impl Engine for Planner {
    fn evaluate(&mut self) -> State {
        let progress = match &mut self.work {
            Work::Graph(recursion) => recursion
                .step(&self.bakery)
                .map_or(Progress::Unfinished, |cuts| Progress::Done(cuts.to_vec())),
            Work::Waiting(waiting) => waiting.step(&self.bakery),
        };
        match progress {
            Progress::Unfinished => State::Searching,
            Progress::OutOfRoom => State::Finished,
            Progress::Done(cuts) => {
                self.adopt(&cuts);
                State::Optimal
            }
        }
    }

    fn best(&self) -> Option<Cost> {
        Some((self.value, self.plan.len() as i64))
    }

    fn solution(&self) -> Option<Solution> {
        Some(plan::solution(&self.bakery, &self.plan))
    }

    fn bound(&self) -> Option<i64> {
        None
    }

    fn fraction(&self) -> Option<f64> {
        Some(match &self.work {
            Work::Graph(recursion) => recursion.fraction(),
            Work::Waiting(waiting) => waiting.fraction(),
        })
    }
}
