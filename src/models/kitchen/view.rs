//! What the drawn kitchen, the charts and the tables show of a service.

use serde::Serialize;
use serde_json::{Map, Value as Json};
use tsify::Tsify;

use super::check::check;
use super::link;
use super::measure::Tally;
use super::restaurant::{FINISH, HEAT, KINDS, Kitchen, LOAD, STEPS, Ticket, Track, UNLOAD};
use super::rows::{completions, tracks};
use crate::schedule::{Band, BandKind, GanttItem, GanttLayout, GanttResource};
use crate::sorting::Arrange;
use crate::time::Scale;
use crate::{Row, Solution};

/// The items of the first `tickets` tickets.
fn ordered(kitchen: &Kitchen, tickets: usize) -> std::ops::Range<usize> {
    0..kitchen.tickets[..tickets].last().map_or(0, |ticket| ticket.items.end)
}

/// Only the first `tickets` are shown, so that a student who cooks cannot see what is coming.
pub(super) fn gantt_layout(kitchen: &Kitchen, tickets: usize) -> GanttLayout {
    let item = |item: usize| {
        let from = kitchen.ticket(item).at;
        let to = from + kitchen.time_limit;
        GanttItem {
            name: kitchen.name(item),
            group: kitchen.items[item].ticket,
            due: Some(to.into()),
            bands: vec![Band::new(BandKind::Window, Scale::WHOLE, from, to)],
        }
    };
    let names = kitchen.cooks.iter().chain(&kitchen.units).cloned();
    GanttLayout {
        items: ordered(kitchen, tickets).map(item).collect(),
        resources: names.map(|name| GanttResource { name, bands: Vec::new() }).collect(),
        groups: (1..=tickets).map(|number| format!("#{number}")).collect(),
        hatched_steps: vec![STEPS[HEAT]],
        time_unit: Some("s"),
        ..GanttLayout::default()
    }
}

/// Enough to draw any tick without asking again.
#[derive(Serialize, Tsify)]
pub(crate) struct KitchenDetails {
    time_limit: i64,
    cooks: usize,
    menu: Vec<String>,
    appliances: Vec<KitchenAppliance>,
    tickets: Vec<KitchenTicket>,
    dishes: Vec<KitchenDish>,
    /// The ticks at which a cook starts a step or starts to wait.
    decisions: Vec<i64>,
    /// The measures at the start, and after each moment at which dishes are completed.
    scores: Vec<KitchenScore>,
}

#[derive(Serialize, Tsify)]
struct KitchenAppliance {
    name: String,
    #[tsify(type = "'stove' | 'microwave'")]
    kind: &'static str,
    capacity: usize,
    units: Vec<String>,
}

#[derive(Serialize, Tsify)]
struct KitchenTicket {
    at: i64,
    due: i64,
    items: Vec<usize>,
    /// When its last dish is completed, if that is known yet.
    done: Option<i64>,
}

#[derive(Serialize, Tsify)]
struct KitchenDish {
    name: String,
    dish: String,
    ticket: usize,
    appliance: usize,
    /// Among its appliance's units.
    unit: usize,
    /// Of each step that has its times.
    starts: Vec<i64>,
    ends: Vec<i64>,
    /// Who does each, from 0.
    cooks: Vec<u8>,
}

#[derive(Serialize, Tsify)]
struct KitchenScore {
    at: i64,
    #[tsify(type = "Record<string, number>")]
    metrics: Map<String, Json>,
    /// Stove dishes, then microwave dishes.
    served: [usize; 2],
    late: [usize; 2],
}

/// `rows` may stop part of the way through a service, when `tickets` have arrived.
pub(super) fn details(kitchen: &Kitchen, rows: &[Row], tickets: usize) -> KitchenDetails {
    let tracks = tracks(kitchen, rows);
    let ticket = |ticket: &Ticket| {
        let own = &tracks[ticket.items.clone()];
        let done = own.iter().all(|track| track.steps == STEPS.len());
        KitchenTicket {
            at: ticket.at,
            due: ticket.at + kitchen.time_limit,
            items: ticket.items.clone().collect(),
            done: own.iter().map(|track| track.end[FINISH]).max().filter(|_| done),
        }
    };
    let dish = |item: usize| KitchenDish {
        name: kitchen.name(item),
        dish: kitchen.menu_names[kitchen.items[item].recipe].clone(),
        ticket: kitchen.items[item].ticket,
        appliance: kitchen.recipe(item).appliance,
        unit: tracks[item].unit.saturating_sub(kitchen.appliance(item).units.start),
        starts: tracks[item].start[..tracks[item].steps].to_vec(),
        ends: tracks[item].end[..tracks[item].steps].to_vec(),
        cooks: tracks[item].cook[..tracks[item].steps].to_vec(),
    };
    let appliances = kitchen.appliances.iter().zip(kitchen.appliance_names.iter());
    let appliances = appliances.map(|(appliance, name)| KitchenAppliance {
        name: name.clone(),
        kind: KINDS[appliance.kind],
        capacity: appliance.capacity,
        units: kitchen.units[appliance.units.clone()].to_vec(),
    });

    let manual = rows.iter().filter(|row| row.step != STEPS[HEAT]);
    let mut decisions: Vec<i64> = manual.flat_map(|row| [row.start, row.end]).chain([0]).collect();
    decisions.arrange();
    decisions.dedup();

    let score = |at, tally: &Tally| KitchenScore {
        at,
        metrics: tally.metrics(),
        served: tally.served,
        late: tally.late,
    };
    let mut scores = vec![score(0, &Tally::count(kitchen, Vec::new(), &mut |_, _| {}))];
    Tally::count(kitchen, completions(&tracks), &mut |at, tally| scores.push(score(at, tally)));
    KitchenDetails {
        time_limit: kitchen.time_limit,
        cooks: kitchen.cooks.len(),
        menu: kitchen.menu_names.to_vec(),
        appliances: appliances.collect(),
        tickets: kitchen.tickets[..tickets].iter().map(ticket).collect(),
        dishes: ordered(kitchen, tickets).map(dish).collect(),
        decisions,
        scores,
    }
}

/// A service in the form that the page draws.
#[derive(Serialize, Tsify)]
pub(super) struct KitchenService {
    pub rows: Vec<Row>,
    frame: GanttLayout,
    details: KitchenDetails,
    /// As in a link. Null until the service is over.
    #[tsify(type = "unknown")]
    packed: Option<Json>,
}

/// One that is `over` must pass the checker.
pub(super) fn drawn(
    kitchen: &Kitchen,
    tracks: &[Track],
    tickets: usize,
    over: bool,
) -> Option<KitchenService> {
    let mut solution = Solution::from(kitchen.rows(tracks));
    solution.schedule.arrange_by_key(|row| row.start);
    if over {
        check(kitchen, &solution).ok()?;
    }
    Some(KitchenService {
        frame: gantt_layout(kitchen, tickets),
        details: details(kitchen, &solution.schedule, tickets),
        packed: over.then(|| link::pack(kitchen, &solution)),
        rows: solution.schedule,
    })
}

/// Where a dish that has been ordered and not served is at some tick.
#[derive(Serialize, Tsify)]
pub(super) struct KitchenPlace {
    item: usize,
    /// The step that it is in, or waits for.
    step: &'static str,
    /// The seconds left of that step. Null while it waits.
    left: Option<i64>,
    unit: Option<String>,
}

pub(super) fn places(kitchen: &Kitchen, tracks: &[Track], tick: i64) -> Vec<KitchenPlace> {
    let place = |(item, track): (usize, &Track)| {
        let step =
            track.end.iter().position(|end| *end > tick).filter(|_| kitchen.ticket(item).at <= tick)?;
        let left = (track.start[step] <= tick).then(|| track.end[step] - tick);
        let inside = step == HEAT || step == UNLOAD || (step == LOAD && left.is_some());
        Some(KitchenPlace {
            item,
            step: STEPS[step],
            left,
            unit: inside.then(|| kitchen.units[track.unit].clone()),
        })
    };
    tracks.iter().enumerate().filter_map(place).collect()
}
