//! A schedule in the forms that the drawn kitchen, charts, tables and links need.

use serde::Serialize;
use serde_json::{Map, Value as Json, json};
use tsify::Tsify;

use super::measure::Tally;
use super::restaurant::{COOK, FINISH, HEAT, KINDS, Kitchen, MANUAL, STEPS, Ticket, Track};
use crate::schedule::{Band, BandKind, Frame, FrameItem, FrameResource, LATEST};
use crate::{Row, Solution};

/// The items of the first `tickets` tickets.
fn ordered(kitchen: &Kitchen, tickets: usize) -> std::ops::Range<usize> {
    0..kitchen.tickets[..tickets].last().map_or(0, |ticket| ticket.items.end)
}

pub(super) fn tracks(kitchen: &Kitchen, rows: &[Row]) -> Vec<Track> {
    let mut tracks = vec![Track::default(); kitchen.items.len()];
    for row in rows {
        let Some((item, step)) = kitchen.find(&row.item).zip(STEPS.iter().position(|step| *step == row.step))
        else {
            continue;
        };
        let track = &mut tracks[item];
        (track.start[step], track.end[step]) = (row.start, row.end);
        track.steps += 1;
        if step == HEAT {
            track.unit = row.resources.first().and_then(|name| kitchen.find_unit(item, name)).unwrap_or(0);
        }
    }
    tracks
}

/// Only the first `tickets` are shown, so that a student who cooks cannot see what is coming.
pub(super) fn frame(kitchen: &Kitchen, tickets: usize) -> Frame {
    let item = |item: usize| {
        let from = kitchen.ticket(item).at;
        let to = from + kitchen.time_limit;
        FrameItem {
            name: kitchen.name(item),
            group: kitchen.items[item].ticket,
            due: Some(to),
            bands: vec![Band { from, to, kind: BandKind::Window, label: String::new() }],
        }
    };
    let names = std::iter::once(COOK.to_owned()).chain(kitchen.units.iter().cloned());
    Frame {
        items: ordered(kitchen, tickets).map(item).collect(),
        resources: names.map(|name| FrameResource { name, bands: Vec::new() }).collect(),
        groups: (1..=tickets).map(|number| format!("#{number}")).collect(),
        hatched_steps: vec![STEPS[HEAT]],
        time_unit: Some("s"),
        ..Frame::default()
    }
}

/// Enough to draw any tick without asking again.
#[derive(Serialize, Tsify)]
pub(super) struct KitchenDetails {
    time_limit: i64,
    menu: Vec<String>,
    appliances: Vec<KitchenAppliance>,
    tickets: Vec<KitchenTicket>,
    dishes: Vec<KitchenDish>,
    /// The ticks at which the cook starts a step or starts to wait.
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

pub(super) fn completions(tracks: &[Track]) -> Vec<(i64, usize)> {
    let finished = tracks.iter().zip(0..).filter(|(track, _)| track.steps == STEPS.len());
    finished.map(|(track, item)| (track.end[FINISH], item)).collect()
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
    decisions.sort_unstable();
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
        menu: kitchen.menu_names.to_vec(),
        appliances: appliances.collect(),
        tickets: kitchen.tickets[..tickets].iter().map(ticket).collect(),
        dishes: ordered(kitchen, tickets).map(dish).collect(),
        decisions,
        scores,
    }
}

/// Item by item: `waits` has how long each manual step starts after the step before it, or after
/// the ticket; `longer` how much longer than alone each of the five steps takes; and `units` the
/// unit's place among its appliance's, from 0.
pub(super) fn pack(kitchen: &Kitchen, solution: &Solution) -> Json {
    let (mut waits, mut longer, mut units) = (Vec::new(), Vec::new(), Vec::new());
    for (item, track) in tracks(kitchen, &solution.schedule).iter().enumerate() {
        let ready =
            |step: usize| step.checked_sub(1).map_or(kitchen.ticket(item).at, |before| track.end[before]);
        waits.extend(MANUAL.map(|step| track.start[step] - ready(step)));
        let steps = kitchen.recipe(item).steps.iter().enumerate();
        longer.extend(steps.map(|(index, step)| track.end[index] - track.start[index] - step.time));
        units.push((track.unit - kitchen.appliance(item).units.start) as i64);
    }
    json!({ "waits": waits, "longer": longer, "units": units })
}

pub(super) fn unpack(kitchen: &Kitchen, packed: &Json) -> Option<Solution> {
    let numbers = |key: &str, each: usize| {
        let list = packed.get(key)?.as_array().filter(|list| list.len() == each * kitchen.items.len())?;
        Some(list.iter().map(|number| number.as_i64().filter(|number| (0..=LATEST).contains(number))))
    };
    let (mut waits, mut longer, mut units) =
        (numbers("waits", 4)?, numbers("longer", 5)?, numbers("units", 1)?);
    let mut tracks = Vec::new();
    for item in 0..kitchen.items.len() {
        let unit = kitchen.appliance(item).units.clone().nth(usize::try_from(units.next()??).ok()?)?;
        let mut track = Track { steps: STEPS.len(), unit, ..Track::default() };
        let mut time = kitchen.ticket(item).at;
        for (index, step) in kitchen.recipe(item).steps.iter().enumerate() {
            track.start[index] = time + if index == HEAT { 0 } else { waits.next()?? };
            time = track.start[index] + step.time + longer.next()??;
            track.end[index] = time;
        }
        tracks.push(track);
    }
    Some(Solution { schedule: kitchen.rows(&tracks), roster: None })
}
