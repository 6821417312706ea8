//! What each textbook method promises on an instance: an optimum by some theorem, a ratio to it, or nothing.

use super::methods::{self, Textbook};
use super::shop::{Kind, Objective, Shop};
use crate::explain::Figure;
use crate::priority::Rule;
use crate::{Algorithm, Message};

messages! { "machines":
    exact_busy() = "Optimal: on one machine without setups, any schedule that never waits while a job could start has the least makespan.";
    exact_spt() = "Optimal: shortest first gives the least sum of completion times, on one machine (Smith, 1956) or identical ones (Conway, Maxwell and Miller, 1967).";
    exact_wspt() = "Optimal: on one machine, the order of time ÷ weight gives the least weighted sum of completion times (Smith, 1956).";
    exact_edd() = "Optimal: on one machine, the order of due dates gives the least maximum lateness (Jackson, 1955).";
    exact_preemptive_edd() = "Optimal: on one machine with preemption, always running what is due first gives the least maximum lateness (Horn, 1974).";
    exact_srpt() = "Optimal: on one machine with preemption, always running what has least left gives the least sum of completion times (Schrage, 1968).";
    exact_moore() = "Optimal: on one machine, dropping the longest job whenever one is late leaves the fewest late (Moore, 1968).";
    exact_lawler() = "Optimal: on one machine with precedences, filling from the back gives the least maximum lateness (Lawler, 1973).";
    exact_mcnaughton() = "Optimal: no schedule can be shorter than the longest job or the mean load (McNaughton, 1959).";
    exact_johnson() = "Optimal: on two machines, Johnson's order gives the least makespan (Johnson, 1954).";
    exact_dominated() = "Optimal: no time on the middle machine is above the least on one of its neighbours, so Johnson's order gives the least makespan (Johnson, 1954).";
    exact_lapt() = "Optimal: in an open shop of two machines, this rule gives the least makespan (Pinedo and Schrage, 1982).";
    exact_search() = "Optimal once it has finished, because it rules out every other order.";
    within_lpt(ratio) = "Its makespan is at most 4/3 − 1/(3m) = {ratio} times the least (Graham, 1969).";
    within_list(ratio) = "Its makespan is at most 2 − 1/m = {ratio} times the least, like that of any rule (Graham, 1966).";
    within_wspt() = "Its value is at most (1 + √2) ÷ 2 = 1.207 times the least (Kawaguchi and Kyan, 1986).";
    within_dense() = "Its makespan is at most twice the least, like that of any rule in an open shop (Bárány and Fiala, 1982).";
    no_promise() = "For this problem the method is a heuristic, and promises nothing.";
}

/// The first method that is exact for the instance, and needs no search.
pub(super) fn exact_rule(shop: &Shop) -> Option<(Textbook, &'static Algorithm)> {
    methods::applicable(shop).find(|(method, algorithm)| algorithm.quick && theorem(*method, shop).is_some())
}

/// The theorem behind that method, which `auto` runs instead of a search.
pub(super) fn of_auto(shop: &Shop) -> Option<Message> {
    theorem(exact_rule(shop)?.0, shop)
}

fn has_equal_weights(shop: &Shop) -> bool {
    shop.jobs.iter().all(|job| job.weight == shop.jobs[0].weight && job.weight > 0)
}

/// Whether no time on the middle machine is above the least on the first, or the least on the last.
fn is_dominated(shop: &Shop) -> bool {
    let times = |machine: usize| shop.jobs.iter().map(move |job| job.time(machine));
    shop.machines.len() == 3 && times(1).max() <= times(0).min().max(times(2).min())
}

/// Why what `method` ends with is optimal, if it is. The method is one that does not refuse the shop.
pub(super) fn theorem(method: Textbook, shop: &Shop) -> Option<Message> {
    use Objective::{LateJobs, Makespan, MaxLateness, TotalCompletion, WeightedCompletion};
    let is_even = has_equal_weights(shop);
    let goal = if is_even { shop.objective.unweighted() } else { shop.objective };
    let (is_single, is_plain) = (shop.kind == Kind::Single, shop.is_plain());
    let is_identical = !shop.kind.visits_all() && !shop.is_unrelated();
    let interrupts_freely = is_single && shop.preempt && !shop.has_precedences();
    Some(match (method, goal) {
        (Textbook::BranchAndBound | Textbook::DynamicProgram, _) => exact_search(),
        (Textbook::Rule(_) | Textbook::Srpt, Makespan) if is_single && !shop.has_setups() => exact_busy(),
        (Textbook::Rule(Rule::Spt) | Textbook::Srpt, TotalCompletion) if is_identical && is_plain => {
            exact_spt()
        }
        (Textbook::Rule(Rule::Wspt), TotalCompletion) if is_identical && is_plain && is_even => exact_spt(),
        (Textbook::Rule(Rule::Wspt), WeightedCompletion) if is_single && is_plain => exact_wspt(),
        (Textbook::Rule(Rule::Edd), MaxLateness) if is_single && is_plain => exact_edd(),
        (Textbook::Rule(Rule::Edd), MaxLateness) if interrupts_freely => exact_preemptive_edd(),
        (Textbook::Srpt, TotalCompletion) if interrupts_freely => exact_srpt(),
        (Textbook::Moore, LateJobs) if is_plain => exact_moore(),
        (Textbook::Lawler, MaxLateness) if !shop.has_releases() && !shop.has_setups() => exact_lawler(),
        (Textbook::McNaughton, Makespan) => exact_mcnaughton(),
        (Textbook::Johnson | Textbook::Cds, Makespan) if is_plain && shop.machines.len() == 2 => {
            exact_johnson()
        }
        (Textbook::Johnson | Textbook::Cds, Makespan) if is_plain && is_dominated(shop) => exact_dominated(),
        (Textbook::Lapt, Makespan) if is_plain => exact_lapt(),
        _ => return None,
    })
}

pub(super) fn guarantee(method: Textbook, shop: &Shop) -> Message {
    let machines = shop.machines.len() as f64;
    let is_identical = shop.kind == Kind::Parallel
        && !shop.is_unrelated()
        && !shop.has_releases()
        && !shop.has_setups()
        && !shop.preempt;
    let shown = |ratio: f64| Figure::real(Some(ratio)).text;
    theorem(method, shop).unwrap_or_else(|| match (method, shop.objective) {
        (Textbook::Rule(Rule::Lpt), Objective::Makespan) if is_identical && shop.is_plain() => {
            within_lpt(shown((4.0 - 1.0 / machines) / 3.0))
        }
        (Textbook::Rule(_), Objective::Makespan) if is_identical => within_list(shown(2.0 - 1.0 / machines)),
        (Textbook::Rule(Rule::Wspt), Objective::WeightedCompletion) if is_identical && shop.is_plain() => {
            within_wspt()
        }
        (Textbook::Rule(_), Objective::Makespan) if shop.kind == Kind::Open && shop.is_plain() => {
            within_dense()
        }
        _ => no_promise(),
    })
}
