//! A good roster without a search: the busiest machines get the fastest workers.

use super::{Roster, Shop, rough_makespan};

const MOST_PASSES: usize = 8;

/// Swaps two workers, within a team or between teams, while that shortens the time that the
/// machines' loads would take. `roster` is valid, and stays so.
pub(in crate::jobshop) fn improve_greedily(shop: &Shop, roster: &mut Roster) {
    let Some(workforce) = &shop.workforce else { return };
    let (machines, loads) = (shop.machines.len(), shop.loads());
    // A team that comes on after most of the work is done counts for little.
    let horizon = rough_makespan(shop) * 5 / 4;
    let round_length = workforce.period * workforce.teams as i64;
    let on_duty = |team: usize| {
        let last_round = (horizon % round_length - team as i64 * workforce.period).clamp(0, workforce.period);
        (horizon / round_length * workforce.period + last_round) as f64 + 0.05 * horizon as f64
    };
    let round = &mut roster.places[..workforce.workers.len()];
    let weights: Vec<f64> = (0..round.len())
        .map(|place| (loads[place % machines] + 1) as f64 * on_duty(place / machines))
        .collect();
    let cost = |worker: usize, place: usize| match workforce.workers[worker].skill[place % machines] {
        0 => f64::INFINITY,
        skill => weights[place] / skill as f64,
    };
    let mut spare: Vec<i64> = round.chunks(machines).map(|team| workforce.spare_level(team)).collect();
    for _ in 0..MOST_PASSES {
        let mut improved = false;
        for (here, there) in (0..weights.len()).flat_map(|here| (0..here).map(move |there| (here, there))) {
            let (a, b) = (round[here], round[there]);
            let teams = [here / machines, there / machines];
            let allowed = teams[0] == teams[1] || workforce.may_trade([a, b], teams.map(|team| spare[team]));
            if allowed && cost(b, here) + cost(a, there) < cost(a, here) + cost(b, there) {
                round.swap(here, there);
                let gain = workforce.workers[b].level - workforce.workers[a].level;
                spare[teams[0]] += gain;
                spare[teams[1]] -= gain;
                improved = true;
            }
        }
        if !improved {
            break;
        }
    }
    roster.repeat_first_round(workforce);
}
