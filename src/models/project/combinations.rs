//! The paper's modes: every combination of workers who could form a crew. They are for showing
//! to a student, and no engine uses them.

use super::instance::{Mode, Worker};
use super::matching::Matcher;

/// The most steps that counting or listing may take.
const MOST_WORK: usize = 20_000_000;

/// How many ways there are to fill the crew: exact up to 2⁵³. `None` if it is too much to count.
pub(super) fn count(workers: &[Worker], mode: &Mode) -> Option<f64> {
    // A state says how many places of each skill are filled, as the digits of one number.
    let states = mode.crew.iter().try_fold(1_usize, |states, need| states.checked_mul(need.1 + 1))?;
    if states.checked_mul(workers.len().max(20) * mode.crew.len())? > MOST_WORK {
        return None;
    }
    let mut ways = vec![0.0; states];
    ways[0] = 1.0;
    for worker in workers {
        for state in (0..states).rev() {
            let mut digit = 1;
            for (skill, count) in &mode.crew {
                if worker.has(*skill) && state / digit % (count + 1) > 0 {
                    ways[state] += ways[state - digit];
                }
                digit *= count + 1;
            }
        }
    }
    Some(ways[states - 1]).filter(|ways: &f64| ways.is_finite())
}

/// The first `most` crews, each with its workers in the order of the mode's places.
pub(super) fn first(workers: &[Worker], mode: &Mode, most: usize) -> Vec<Vec<usize>> {
    let places: Vec<usize> = mode.places().take(workers.len() + 1).collect();
    let (mut crews, mut chosen, mut taken) = (Vec::new(), Vec::<usize>::new(), vec![false; workers.len()]);
    let (mut matcher, mut next, mut work) = (Matcher::default(), 0, 0);
    while crews.len() < most && work < MOST_WORK {
        let skill = places.get(chosen.len());
        crews.extend(skill.is_none().then(|| chosen.clone()));
        let is_able =
            |worker: &usize| !taken[*worker] && skill.is_some_and(|skill| workers[*worker].has(*skill));
        let Some(worker) = (next..workers.len()).find(is_able) else {
            let Some(last) = chosen.pop() else { break };
            (taken[last], next) = (false, last + 1);
            continue;
        };
        // Going on is worth it only if the others can fill the rest of the crew.
        let rest = places[chosen.len() + 1..].chunk_by(|a, b| a == b).map(|same| (same[0], same.len()));
        let mut others = (0..workers.len()).filter(|other| *other != worker && !taken[*other]);
        work += workers.len() * mode.crew.len();
        next = worker + 1;
        if matcher.fill(workers, &rest.collect::<Vec<_>>(), &mut others) {
            chosen.push(worker);
            taken[worker] = true;
            // Within a skill the workers come in order, so that no crew is listed twice.
            if places.get(chosen.len()) != skill {
                next = 0;
            }
        }
    }
    crews
}
