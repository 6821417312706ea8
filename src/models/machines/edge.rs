//! What the machines and their views exchange.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::manual::MachinesPlan;
use super::shop::Shop;
use super::view::MachinesDetails;

crate::model::edge! {
    machines: Shop;
    type Details = MachinesDetails;
    type Plan = MachinesPlan;
    MachinesQuestions {
        tasks(TasksQuestion) -> Vec<TaskChip>;
    }
}

#[derive(Deserialize, Tsify)]
struct TasksQuestion {}

/// Something that is put in order by hand.
#[derive(Serialize, Tsify)]
struct TaskChip {
    name: String,
    job: usize,
}

fn tasks(shop: &Shop, _: TasksQuestion) -> Option<Vec<TaskChip>> {
    let chip = |task| TaskChip { name: shop.task_name(task), job: shop.job_of(task) };
    Some((0..shop.tasks()).map(chip).collect())
}
