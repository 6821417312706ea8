//! Heads, tails and the critical path of a disjunctive graph, and the reversal of an arc (van Laarhoven, Aarts and Lenstra, 1992).

use serde_json::Value as Json;

use super::{operation_names, random_sequence, route_table, shop_of, words};
use crate::exercise::{Choice, DataTable, Drill, Expected, Paper, words as shared_words};
use crate::explain::{GraphArc, GraphMark};
use crate::message::listed;
use crate::models::jobshop::graph::{Graph, Selection, ShopArc};
use crate::models::jobshop::shop::{Objective, Shop};
use crate::search::Random;

/// There is one critical path, of five to seven operations. Reversing some of its machine arcs helps, but not all.
pub(super) fn pose(document: &Json, random: &mut Random) -> Option<Drill> {
    let shop = shop_of(document);
    let sequence = random_sequence(&shop, random);
    let mut places = vec![0; sequence.len()];
    sequence.iter().zip(0..).for_each(|(index, place)| places[*index] = place);
    let graph = Graph::new(&shop, Selection::of_starts(&shop, &places)).ok()?;
    let path = graph.critical_path(&shop);
    let critical = (0..sequence.len()).filter(|index| graph.slack(&shop, *index) == 0).count();
    let helps = Vec::from_iter(
        ShopArc::along(&path)
            .filter(|arc| graph.has_machine_arc(*arc))
            .map(|arc| shortens(&shop, &graph, arc)),
    );
    if !(5..=7).contains(&path.len())
        || critical > path.len()
        || !helps.contains(&true)
        || !helps.contains(&false)
    {
        return None;
    }
    let (names, orders) = (operation_names(&shop), |machine| graph.selection.order(machine));
    let order = |machine| Vec::from_iter(orders(machine).iter().map(|index| &*names[*index])).join(" → ");
    let tables = vec![
        route_table(&shop),
        DataTable::new(words::heading_machine(), &shop.machines).column(words::heading_order(), order),
    ];
    let arcs = graph.arcs(&shop).map(|ShopArc { from, to }| GraphArc { from, to, mark: GraphMark::Plain });
    let (arcs, solution) = (arcs.collect(), graph.solution(&shop));
    let drill =
        Drill::new(words::about_graph(), tables, move |paper| examine(paper, &shop, &graph, &sequence));
    Some(drill.drawn_with(arcs).ending_in(solution))
}

fn shortens(shop: &Shop, graph: &Graph, arc: ShopArc) -> bool {
    graph.reversing(shop, arc).is_ok_and(|reversed| reversed.makespan < graph.makespan)
}

/// No arc of `graph` goes against `sequence`.
fn examine(paper: &mut Paper, shop: &Shop, graph: &Graph, sequence: &[usize]) {
    let (names, time) = (operation_names(shop), |index: usize| shop.operations[index].time);
    let is_arc = |from, to| shop.step_before(to) == Some(from) || graph.has_machine_arc(ShopArc { from, to });
    // The longest path to an operation over `neighbours`, which have theirs in `lengths`.
    let longest = |lengths: &[i64], index: usize, neighbours: Vec<usize>| {
        let terms = Vec::from_iter(neighbours.iter().map(|other| (lengths[*other], time(*other))));
        let on_route =
            neighbours.iter().find(|other| shop.operations[**other].job == shop.operations[index].job);
        let own = terms.iter().map(|(length, time)| length + time).fold(0, i64::max) + time(index);
        Expected::longest(shop.scale, &terms)
            .unless(on_route.map_or(0, |other| lengths[*other] + time(*other)), words::machine_arc_left_out)
            .unless(own, words::own_time_counted)
    };
    let (row, mut heads) = (paper.ask_row("heads", words::heads(), &names), vec![0; names.len()]);
    for &to in sequence {
        let predecessors = (0..names.len()).filter(|from| is_arc(*from, to)).collect();
        heads[to] = paper.cell(row, to, longest(&heads, to, predecessors));
    }
    let ends = shop.jobs.iter().map(|job| (heads[job.last()] + time(job.last())).into());
    let makespan =
        paper.number(Objective::Makespan.name(), shared_words::makespan(), Expected::greatest(ends));
    let (row, mut tails) = (paper.ask_row("tails", words::tails(), &names), vec![0; names.len()]);
    for &from in sequence.iter().rev() {
        let successors = (0..names.len()).filter(|to| is_arc(from, *to)).collect();
        tails[from] = paper.cell(row, from, longest(&tails, from, successors));
    }
    let critical = Vec::from_iter(
        (0..names.len()).filter(|index| heads[*index] + time(*index) + tails[*index] >= makespan),
    );
    let choice = Choice::new(critical.clone()).by_figures(&names, &critical, |index| {
        format!("{} + {} + {}", heads[index], time(index), tails[index])
    });
    paper.set("critical", words::critical(), &names, choice);
    ask_reversal(paper, shop, graph, &names);
}

fn ask_reversal(paper: &mut Paper, shop: &Shop, graph: &Graph, names: &[String]) {
    let arcs = Vec::from_iter(graph.selection.arcs());
    let labels = Vec::from_iter(arcs.iter().map(|arc| format!("{} → {}", names[arc.from], names[arc.to])));
    let helpful = Vec::from_iter((0..arcs.len()).filter(|place| shortens(shop, graph, arcs[*place])));
    let path = graph.critical_path(shop);
    let choice = Choice::new(helpful.clone())
        .unless(|given| !ShopArc::along(&path).any(|arc| arc == arcs[given[0]]), words::off_the_path)
        .unless(|_| true, words::no_shorter);
    let picked = paper.pick("reversal", words::reversal(), &labels, choice);
    let mut reversed =
        [picked, helpful[0]].into_iter().filter_map(|place| graph.reversing(shop, arcs[place]).ok());
    let reversed = reversed.next().expect("one reversal shortens it");
    let working = listed(
        reversed
            .critical_path(shop)
            .iter()
            .map(|index| format!("{} ({})", names[*index], shop.operations[*index].time)),
    );
    paper.number(
        "reversed_makespan",
        words::reversed_makespan(),
        Expected::exactly(reversed.makespan).by(working),
    );
}
