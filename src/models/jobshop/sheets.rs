//! The job shop's own CSV tables.

use super::shop::Shop;
use super::view::details;
use crate::Solution;
use crate::schedule::Sheet;

pub(super) fn sheets(shop: &Shop, solution: &Solution) -> Vec<Sheet> {
    let mut jobs = vec![Sheet::header("job due weight end tardiness")];
    jobs.extend(details(shop, solution).jobs.into_iter().map(|job| {
        let due = job.due.map(|due| due.to_string()).unwrap_or_default();
        vec![job.name, due, job.weight.to_string(), job.end.to_string(), job.tardiness.to_string()]
    }));
    let mut sheets = vec![Sheet { name: "jobs", rows: jobs }];
    if let (Some(workforce), Some(roster)) = (&shop.workforce, &solution.roster) {
        let mut rows = vec![[Sheet::header("from to team"), shop.machines.to_vec()].concat()];
        rows.extend((0..).zip(roster).map(|(index, names)| {
            let span =
                [index, index + 1].map(|periods| shop.scale.of(periods * workforce.period).to_string());
            [&span[..], &[(index % workforce.teams as i64 + 1).to_string()], names].concat()
        }));
        sheets.push(Sheet { name: "roster", rows });
    }
    sheets
}
