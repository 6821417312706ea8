//! A schedule made by hand.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::roster::{Pace, Roster, Staffing};
use super::rows;
use super::shop::{Operation, Shop, Workforce};
use crate::arithmetic::in_order;
use crate::marking::{Edit, ManualSchedule, valid_starts};
use crate::search::Random;

/// It is stored in links.
#[derive(Deserialize, Serialize, Tsify)]
pub(crate) struct ShopPlan {
    /// Of each operation.
    starts: Vec<i64>,
    /// The workers' numbers over whole rounds of the teams, after which it repeats.
    roster: Vec<usize>,
}

pub(super) fn manual_schedule(
    shop: &Shop,
    plan: Option<ShopPlan>,
    edit: &Edit,
) -> Option<ManualSchedule<ShopPlan>> {
    let (count, latest) = (shop.operations.len(), latest_start(shop));
    let staff = shop.workers().len();
    let mut roster = Roster::blank(shop);
    let mut starts;
    if let Some(plan) = plan {
        (starts, roster.places) = (valid_starts(plan.starts, count, latest)?, plan.roster);
        let is_whole = roster.places.len().is_multiple_of(staff) && roster.places.is_empty() == (staff == 0);
        if !is_whole || roster.places.iter().any(|worker| *worker >= staff) {
            return None;
        }
    } else {
        if !Staffing::new(shop).draw(shop, &mut roster, &mut Random::new(1)) {
            roster.places = (0..staff).collect();
        }
        roster.places.truncate(staff);
        starts = tidied(shop, &pace(shop, &roster)?, vec![0; count]);
    }
    edit.shift(&mut starts, latest, shop.scale)?;
    if let Some(period) = edit.period {
        let workforce = shop.workforce.as_ref()?;
        let end = ends(shop, &pace(shop, &roster)?, &starts).into_iter().max()?;
        reassign(workforce, &mut roster, period, end, edit)?;
    }
    let pace = pace(shop, &roster)?;
    if edit.tidy {
        starts = tidied(shop, &pace, edit.ranks(&starts));
    }
    let solution = rows::solution(shop, &starts, &ends(shop, &pace, &starts), &roster);
    Some(ManualSchedule::new(ShopPlan { starts, roster: roster.places }, solution))
}

/// Time for every operation in turn at its slowest. No start needs to be later, and the limit
/// keeps a link from asking for an endless roster.
fn latest_start(shop: &Shop) -> i64 {
    let skills = shop.least_skills();
    let slowest = |step: &Operation| step.time * 100 / skills[step.machine] + 1;
    let released = shop.jobs.iter().map(|job| job.release).max().unwrap_or(0);
    released + shop.operations.iter().map(slowest).sum::<i64>()
}

/// Someone who cannot run their machine is timed as one who can, and left to the checker.
fn pace(shop: &Shop, roster: &Roster) -> Option<Pace> {
    let mut timed = roster.clone();
    if let Some(workforce) = &shop.workforce {
        for (place, worker) in timed.places.iter_mut().enumerate() {
            let mut stand_ins = [*worker].into_iter().chain(0..workforce.workers.len());
            *worker = stand_ins.find(|other| workforce.can_run(*other, place % shop.machines.len()))?;
        }
    }
    Some(Pace::new(shop, &timed))
}

fn ends(shop: &Shop, pace: &Pace, starts: &[i64]) -> Vec<i64> {
    shop.operations
        .iter()
        .zip(starts)
        .map(|(step, start)| pace.finish(step.machine, *start, step.time))
        .collect()
}

/// Two of one team change machines for a period. Two of different teams change teams for good.
fn reassign(workforce: &Workforce, roster: &mut Roster, period: usize, end: i64, edit: &Edit) -> Option<()> {
    let pair = edit.workers.filter(|pair| pair.iter().all(|worker| *worker < workforce.workers.len()))?;
    // Every period in use is written out, so that the change is not repeated in later ones.
    let rounds = (end / workforce.period) as usize / workforce.teams + 1;
    let length = roster.places.len().max(rounds * workforce.workers.len());
    roster.places = roster.places.iter().copied().cycle().take(length).collect();
    if period >= roster.periods() {
        return None;
    }
    if pair.iter().all(|worker| roster.period(period).contains(worker)) {
        edit.trade(roster.period_mut(period));
    } else {
        edit.trade(&mut roster.places);
    }
    Some(())
}

/// The earliest starts when each machine takes its operations by rank, as far as the routes allow.
fn tidied(shop: &Shop, pace: &Pace, mut ranks: Vec<i64>) -> Vec<i64> {
    for step in shop.jobs.iter().flat_map(|job| job.route.clone().skip(1)) {
        ranks[step] = ranks[step].max(ranks[step - 1]);
    }
    let mut ready: Vec<i64> = shop.jobs.iter().map(|job| job.release).collect();
    let (mut free, mut starts) = (vec![0; shop.machines.len()], vec![0; ranks.len()]);
    for step in in_order(&ranks) {
        let Operation { job, machine, time } = shop.operations[step];
        starts[step] = if time > 0 { ready[job].max(free[machine]) } else { ready[job] };
        ready[job] = pace.finish(machine, starts[step], time);
        if time > 0 {
            free[machine] = ready[job];
        }
    }
    starts
}

#[cfg(test)]
mod tests;
