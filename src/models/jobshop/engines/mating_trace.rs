//! One mating of the GA with every stage kept, for the lesson that opens it up. The crossovers
//! are the plain ones of `oga`, which a student can follow by hand.

use serde_json::{Value as Json, json};

use super::decoder::Decoder;
use super::individual::Individual;
use super::operators::{Favour, Operators, adopt, places_in_use};
use crate::models::jobshop::link;
use crate::models::jobshop::roster::prove_impossible;
use crate::models::jobshop::shop::{Shop, Workforce};

/// Answers `{about: "mating", seed}`. There is no answer for a shop that cannot be staffed.
pub(in crate::models::jobshop) fn ask(shop: &Shop, question: &Json) -> Option<Json> {
    let seed = u32::try_from(question.get("seed")?.as_u64()?).ok()?;
    if question.get("about")?.as_str()? != "mating" || prove_impossible(shop).is_some() {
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
        json!({
            "parent": describe(shop, parent),
            "genes": genes,
            "queued": describe(shop, &queued),
            "child": describe(shop, &child),
            "replaces": child.cost < parent.cost,
        })
    };
    let families = [family(&first, &second), family(&second, &first)];
    let rosters = shop
        .workforce
        .as_ref()
        .map(|workforce| cross_rosters(shop, workforce, &mut operators, &first, &second));
    Some(json!({ "cuts": [cuts.start, cuts.end], "families": families, "rosters": rosters }))
}

/// The page shows the schedule by unpacking it, and so only once the checker has passed it.
fn describe(shop: &Shop, individual: &Individual) -> Json {
    json!({
        "genes": individual.order,
        "roster": individual.roster.places,
        "starts": individual.start,
        "value": individual.cost,
        "packed": individual.solution(shop).map(|solution| link::pack(shop, &solution)),
    })
}

/// The roster crossover, and what its child was before the repair.
fn cross_rosters(
    shop: &Shop,
    workforce: &Workforce,
    operators: &mut Operators,
    parent: &Individual,
    other: &Individual,
) -> Json {
    let mut child = parent.clone();
    // The cuts are the crossover's first draw, so a copy of its random numbers foretells them.
    let cuts = operators.random.clone().stretch(places_in_use(shop, workforce, parent));
    operators.cross_rosters(shop, workforce, &mut child, other, false);
    let (machines, mut crossed) = (shop.machines.len(), parent.roster.clone());
    for place in cuts.clone() {
        adopt(crossed.period_mut(place / machines), place % machines, other.roster.places[place]);
    }
    Decoder::new(shop).decode(shop, &mut child);
    json!({ "cuts": [cuts.start, cuts.end], "crossed": crossed.places, "child": describe(shop, &child) })
}

#[cfg(test)]
mod tests;
