//! Forming teams that reach their level and can run every machine, or proving that none can.

use super::{Matcher, Roster, Shop, Workforce};
use crate::Message;
use crate::message::listed;
use crate::models::jobshop::messages;
use crate::models::jobshop::shop::decimal;
use crate::search::Random;
use crate::sorting::Arrange;

/// Plain random draws (section 3.2) before teams are built by trading instead.
const DRAWS: usize = 100;
const TRADES: usize = 2_000;

/// Draws rosters without allocating.
#[derive(Clone)]
pub(crate) struct Staffing {
    matcher: Matcher,
    /// The workers with no fixed team.
    free: Vec<usize>,
    undo: Vec<usize>,
}

impl Workforce {
    pub(crate) fn can_run(&self, worker: usize, machine: usize) -> bool {
        self.workers[worker].skill[machine] > 0
    }

    /// Whether a worker may take a place in the first round of periods.
    fn fits(&self, worker: usize, place: usize) -> bool {
        let machines = self.workers[worker].skill.len();
        self.can_run(worker, place % machines)
            && self.workers[worker].team.is_none_or(|team| team == place / machines)
    }
}

impl Staffing {
    pub(crate) fn new(shop: &Shop) -> Self {
        let workers = shop.workers();
        let free = (0..workers.len()).filter(|worker| workers[*worker].team.is_none()).collect();
        Self { matcher: Matcher::new(workers.len()), free, undo: vec![0; workers.len()] }
    }

    /// Fills `roster` with random valid teams and assignments. False, with `roster` spoilt, if
    /// none were found.
    pub(crate) fn draw(&mut self, shop: &Shop, roster: &mut Roster, random: &mut Random) -> bool {
        let Some(workforce) = &shop.workforce else { return true };
        let round = &mut roster.places[..workforce.workers.len()];
        let machines = shop.machines.len();
        let drawn = (0..DRAWS).any(|_| {
            self.deal(workforce, round, random);
            round.chunks(machines).all(|team| workforce.spare_level(team) >= 0)
                && round.chunks_mut(machines).all(|team| self.repair(workforce, team))
        });
        if !drawn && !self.trade_up(workforce, round, random) {
            return false;
        }
        roster.repeat_first_round(workforce);
        roster.places.chunks_mut(machines).all(|team| {
            random.shuffle(team);
            self.repair(workforce, team)
        })
    }

    /// Moves a period's workers off machines that they cannot run.
    pub(crate) fn repair(&mut self, workforce: &Workforce, team: &mut [usize]) -> bool {
        self.matcher.repair(team, &|worker, machine| workforce.can_run(worker, machine)).is_ok()
    }

    /// Gives `period` the members that its team now has in the valid period `model`. Those who
    /// stay keep their machines where they can.
    pub(crate) fn follow_team(
        &mut self,
        workforce: &Workforce,
        roster: &mut Roster,
        period: usize,
        model: usize,
    ) {
        let members = &mut self.undo[..roster.machines];
        members.copy_from_slice(roster.period(model));
        let team = roster.period_mut(period);
        for machine in 0..team.len() {
            if !members.contains(&team[machine]) {
                members
                    .iter()
                    .find(|member| !team.contains(member))
                    .inspect(|newcomer| team[machine] = **newcomer);
            }
        }
        self.repair(workforce, team);
    }

    /// Random teams around the fixed members.
    fn deal(&mut self, workforce: &Workforce, round: &mut [usize], random: &mut Random) {
        random.shuffle(&mut self.free);
        let mut free = self.free.iter().copied();
        let any_fixed = self.free.len() < round.len();
        let candidates = if any_fixed { round.len() } else { 0 };
        for (index, team) in round.chunks_mut(round.len() / workforce.teams).enumerate() {
            let fixed = (0..candidates).filter(|worker| workforce.workers[*worker].team == Some(index));
            team.iter_mut().zip(fixed.chain(&mut free)).for_each(|(place, worker)| *place = worker);
        }
    }

    /// Seats everyone regardless of level, then trades workers between teams as long as the
    /// shortfall does not grow.
    fn trade_up(&mut self, workforce: &Workforce, round: &mut [usize], random: &mut Random) -> bool {
        let machines = round.len() / workforce.teams;
        self.deal(workforce, round, random);
        if self.matcher.repair(round, &|worker, place| workforce.fits(worker, place)).is_err() {
            return false;
        }
        let shortfall = |round: &[usize]| -> i64 {
            round.chunks(machines).map(|team| (-workforce.spare_level(team)).max(0)).sum()
        };
        let mut short = shortfall(round);
        for _ in 0..TRADES {
            if short == 0 {
                break;
            }
            let places = [random.below(round.len()), random.below(round.len())];
            if places.iter().any(|place| workforce.workers[round[*place]].team.is_some()) {
                continue;
            }
            self.undo.copy_from_slice(round);
            round.swap(places[0], places[1]);
            let after = shortfall(round);
            let mut sound =
                |place: usize| self.repair(workforce, &mut round[place - place % machines..][..machines]);
            if after <= short && sound(places[0]) && sound(places[1]) {
                short = after;
            } else {
                round.copy_from_slice(&self.undo);
            }
        }
        short == 0
    }
}

/// A reason why no valid teams exist, if one of the simple ones holds.
pub(crate) fn prove_impossible(shop: &Shop) -> Option<Message> {
    let workforce = shop.workforce.as_ref()?;
    let mut everyone: Vec<usize> = (0..workforce.workers.len()).collect();
    for (machine, name) in shop.machines.iter().enumerate() {
        let able = everyone.iter().filter(|worker| workforce.can_run(**worker, machine)).count();
        if able < workforce.teams {
            return Some(messages::few_able(name, able, workforce.teams));
        }
    }
    let least = decimal(workforce.min_level);
    if workforce.spare_level(&everyone) < 0 {
        let sum: i64 = workforce.workers.iter().map(|worker| worker.level).sum();
        return Some(messages::low_level(decimal(sum / everyone.len() as i64), least));
    }
    if let Some(worker) = in_hopeless_team(workforce) {
        return Some(messages::weak_team(&workforce.names[worker], least));
    }
    let mut matcher = Matcher::new(everyone.len());
    let mut crowded =
        matcher.repair(&mut everyone, &|worker, place| workforce.fits(worker, place)).err()?.to_vec();
    crowded.arrange();
    let names = listed(crowded.iter().map(|worker| &workforce.names[*worker]));
    Some(if crowded.len() == 1 {
        messages::unable(names)
    } else {
        messages::no_matching(names, crowded.len(), crowded.len() - 1)
    })
}

/// A worker whose team stays below the level even with the best of those who could join it.
fn in_hopeless_team(workforce: &Workforce) -> Option<usize> {
    let size = workforce.workers.len() / workforce.teams;
    let mut ranked: Vec<usize> = (0..workforce.workers.len()).collect();
    ranked.arrange_by_key(|worker| -workforce.workers[*worker].level);
    let members =
        |team| ranked.iter().copied().filter(|worker| workforce.workers[*worker].team == team).collect();
    let is_hopeless = |core: &[usize], others: &[usize]| {
        let best = core.iter().chain(others.iter().filter(|worker| !core.contains(worker))).take(size);
        workforce.spare_level(&best.copied().collect::<Vec<_>>()) < 0
    };
    let free: Vec<usize> = members(None);
    let mut cores = (0..workforce.teams).map(|team| members(Some(team)));
    let fixed =
        cores.find_map(|core: Vec<usize>| core.first().copied().filter(|_| is_hopeless(&core, &free)));
    fixed.or(ranked.last().copied().filter(|weakest| is_hopeless(&[*weakest], &ranked)))
}
