//! A good roster without a search: the busiest machines get the fastest workers.

use super::{Roster, Shop, Workload, rough_makespan};

const MOST_PASSES: usize = 8;

/// Swaps two workers, within a team or between teams, while that shortens the time that the
/// machines' loads would take. `roster` is valid, and stays so.
pub(crate) fn improve_greedily(shop: &Shop, roster: &mut Roster) {
    let Some(workforce) = &shop.workforce else { return };
    let (machines, loads) = (shop.machines.len(), shop.loads());
    // A team that comes on after most of the work is done counts for little.
    let horizon = rough_makespan(shop) * 5 / 4;
    let round_length = workforce.period * workforce.teams as i64;
    let on_duty = |team: usize| {
        let last_round = (horizon % round_length - team as i64 * workforce.period).clamp(0, workforce.period);
        (horizon / round_length * workforce.period + last_round) as f64 + 0.05 * horizon as f64
    };
    let places = || (0..workforce.teams).flat_map(|team| (0..machines).map(move |machine| (team, machine)));
    let mut workload = Workload::new(shop);
    for (work, (team, machine)) in workload.work.iter_mut().zip(places()) {
        *work = loads[machine] as f64 * on_duty(team);
    }
    let mut spare: Vec<i64> =
        (0..workforce.teams).map(|team| workforce.spare_level(roster.period(team))).collect();
    for _ in 0..MOST_PASSES {
        let mut improved = false;
        for (here, there) in places()
            .flat_map(|here| places().take_while(move |there| *there < here).map(move |there| (here, there)))
        {
            let (a, b) = (roster.period(here.0)[here.1], roster.period(there.0)[there.1]);
            let teams = [here.0, there.0];
            let allowed =
                || teams[0] == teams[1] || workforce.may_trade([a, b], teams.map(|team| spare[team]));
            if workload.swap_cost(roster, here, there) < 0.0 && allowed() {
                roster.swap(here, there);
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
