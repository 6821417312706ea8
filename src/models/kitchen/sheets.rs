//! The kitchen's own CSV tables.

use super::measure::Tally;
use super::restaurant::{FINISH, KINDS, Kitchen};
use super::rows::{completions, tracks};
use crate::Solution;
use crate::schedule::Sheet;

pub(super) fn sheets(kitchen: &Kitchen, solution: &Solution) -> Vec<Sheet> {
    let tracks = tracks(kitchen, &solution.schedule);
    let mut dishes = vec![Sheet::header("item dish kind at due end lateness")];
    dishes.extend(tracks.iter().enumerate().map(|(item, track)| {
        let (at, end) = (kitchen.ticket(item).at, track.end[FINISH]);
        let due = at + kitchen.time_limit;
        let (dish, kind) = (&kitchen.menu_names[kitchen.items[item].recipe], kitchen.appliance(item).kind);
        let names = [kitchen.name(item), dish.clone(), KINDS[kind].to_owned()];
        names.into_iter().chain([at, due, end, (end - due).max(0)].map(|time| time.to_string())).collect()
    }));
    let tally = Tally::count(kitchen, completions(&tracks), &mut |_, _| {});
    let mut kinds = vec![Sheet::header("kind dishes late")];
    kinds.extend(KINDS.iter().enumerate().map(|(kind, name)| {
        vec![(*name).to_owned(), tally.served[kind].to_string(), tally.late[kind].to_string()]
    }));
    vec![Sheet { name: "dishes", rows: dishes }, Sheet { name: "kinds", rows: kinds }]
}
