//! What the bakery and its views exchange.

use serde::Deserialize;
use tsify::Tsify;

use super::Batching;
use super::dp_table::{BatchMap, BatchStep, DpTable};
use super::view::{self, BatchAttempt, BatchPlan};

crate::model::edge! {
    batch: Batching;
    type Details = BatchPlan;
    type Plan = Vec<usize>;
    BatchQuestions {
        cuts(CutsQuestion) -> BatchAttempt;
        vertex(VertexQuestion) -> Option<BatchStep>;
        map(MapQuestion) -> BatchMap;
    }
}

/// What a student's plan is worth.
#[derive(Deserialize, Tsify)]
struct CutsQuestion {
    cuts: Vec<usize>,
}

/// One step of the recursion.
#[derive(Deserialize, Tsify)]
struct VertexQuestion {
    vertex: [usize; 2],
}

/// The graph, as one shipment divides it or with null as all do.
#[derive(Deserialize, Tsify)]
struct MapQuestion {
    map: Option<i64>,
}

fn cuts(problem: &Batching, question: CutsQuestion) -> Option<BatchAttempt> {
    Some(view::attempt(&problem.bakery, &question.cuts))
}

fn vertex(problem: &Batching, question: VertexQuestion) -> Option<Option<BatchStep>> {
    from_table(problem, |table| table.vertex(question.vertex))
}

fn map(problem: &Batching, question: MapQuestion) -> Option<BatchMap> {
    from_table(problem, |table| table.map(question.map.and_then(|shipment| shipment.try_into().ok())))
}

/// Each question takes the table a little further.
fn from_table<Reply>(problem: &Batching, read: impl Fn(&DpTable) -> Reply) -> Option<Reply> {
    let mut table = problem.dp_table.lock().ok()?;
    let table = table.get_or_insert_with(|| DpTable::new(problem.bakery.clone()));
    table.advance();
    Some(read(table))
}
