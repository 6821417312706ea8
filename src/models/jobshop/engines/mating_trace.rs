//! One mating of the GA with every stage kept, for the lesson that opens it up. The crossovers
//! are the plain ones of `oga`, which a student can follow by hand.

use serde::Serialize;
use tsify::Tsify;

use super::decoder::Decoder;
use super::individual::Individual;
use super::operators::{Favour, Operators, adopt};
use crate::models::jobshop::link;
use crate::models::jobshop::roster::prove_impossible;
use crate::models::jobshop::shop::{Shop, Workforce};
use crate::time::Time;

#[derive(Serialize, Tsify)]
pub(crate) struct MatingTrace {
    /// The stretch of its own parent's genes that each child keeps.
    cuts: [usize; 2],
    families: [TracedFamily; 2],
    /// Null in a shop without workers.
    rosters: Option<RosterCrossover>,
}

#[derive(Serialize, Tsify)]
struct TracedFamily {
    parent: TracedIndividual,
    /// The child's genes as the crossover left them.
    genes: Vec<usize>,
    /// The child if no gap were used.
    queued: TracedIndividual,
    child: TracedIndividual,
    replaces: bool,
}

/// Genes and starts count the operations job by job. A roster lists workers, period by period.
#[derive(Serialize, Tsify)]
struct TracedIndividual {
    genes: Vec<usize>,
    roster: Vec<usize>,
    starts: Vec<Time>,
    value: Time,
    #[tsify(type = "unknown")]
    packed: Option<link::Packed>,
}

#[derive(Serialize, Tsify)]
struct RosterCrossover {
    cuts: [usize; 2],
    /// The child's roster before the repair.
    crossed: Vec<usize>,
    child: TracedIndividual,
}

/// `None` for a shop that cannot be staffed.
pub(crate) fn trace(shop: &Shop, seed: u32) -> Option<MatingTrace> {
    if prove_impossible(shop).is_some() {
        return None;
    }
    let mut operators = Operators::new(shop, seed);
    let (mut dshort, mut queueing) = (Decoder::new(shop), Decoder::new(shop));
    queueing.ignore_gaps();

    let (mut first, mut second) = (Individual::blank(shop), Individual::blank(shop));
    operators.draw(shop, &mut first, Favour::Nothing, None).then_some(())?;
    operators.draw(shop, &mut second, Favour::Nothing, Some(&first));
    dshort.decode(shop, &mut first);
    dshort.decode(shop, &mut second);

    let cuts = operators.random.stretch(shop.operations.len());
    let mut family = |parent: &Individual, other: &Individual| {
        let mut child = parent.clone();
        operators.cross_jobs(shop, &mut child, other, cuts.clone(), false);
        let (genes, mut queued) = (child.order.clone(), child.clone());
        queueing.decode(shop, &mut queued);
        dshort.decode(shop, &mut child);
        TracedFamily {
            parent: describe(shop, parent),
            genes,
            queued: describe(shop, &queued),
            child: describe(shop, &child),
            replaces: child.cost < parent.cost,
        }
    };
    let families = [family(&first, &second), family(&second, &first)];
    let rosters = shop
        .workforce
        .as_ref()
        .map(|workforce| cross_rosters(shop, workforce, &mut operators, &first, &second));
    Some(MatingTrace { cuts: [cuts.start, cuts.end], families, rosters })
}

/// The page shows the schedule by unpacking it, and so only once the checker has passed it.
fn describe(shop: &Shop, individual: &Individual) -> TracedIndividual {
    TracedIndividual {
        genes: individual.order.clone(),
        roster: individual.roster.places.clone(),
        starts: individual.start.iter().map(|start| shop.scale.of(*start)).collect(),
        value: shop.scale.of(individual.cost),
        packed: individual.solution(shop).map(|solution| link::pack(shop, &solution)),
    }
}

/// The roster crossover, and what its child was before the repair.
fn cross_rosters(
    shop: &Shop,
    workforce: &Workforce,
    operators: &mut Operators,
    parent: &Individual,
    other: &Individual,
) -> RosterCrossover {
    let mut child = parent.clone();
    let cuts = operators.cross_rosters(shop, workforce, &mut child, other, false);
    let (machines, mut crossed) = (shop.machines.len(), parent.roster.clone());
    for place in cuts.clone() {
        adopt(crossed.period_mut(place / machines), place % machines, other.roster.places[place]);
    }
    Decoder::new(shop).decode(shop, &mut child);
    RosterCrossover { cuts: [cuts.start, cuts.end], crossed: crossed.places, child: describe(shop, &child) }
}

#[cfg(test)]
mod tests;
