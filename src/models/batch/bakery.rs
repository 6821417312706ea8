//! A valid bakery.

named! {
    pub(super) enum Objective {
        Earliness = "earliness",
        FlowTime = "flow_time",
    }
}

#[derive(Clone, Copy)]
pub(super) struct Shipment {
    pub due: i64,
    pub quantity: usize,
    /// Its quantity and those of all before it: the paper's Q.
    pub total: usize,
}

pub(super) struct Bakery {
    pub objective: Objective,
    pub time_unit: Option<&'static str>,
    pub setup: i64,
    pub unit_time: i64,
    /// At most the number of units.
    pub max_batch: usize,
    pub idle: bool,
    /// By due time, no two of which are equal. There is at least one.
    pub shipments: Vec<Shipment>,
    /// The due time of each unit, from 0, in the order in which they are made.
    pub dues: Vec<i64>,
}

impl Bakery {
    pub(super) fn units(&self) -> usize {
        self.dues.len()
    }

    /// The machine's time for so many units in so many batches: the paper's C.
    pub(super) fn time(&self, units: usize, batches: usize) -> i64 {
        batches as i64 * self.setup + units as i64 * self.unit_time
    }

    /// The shipment of the unit that is made after `made` others.
    pub(super) fn shipment_of(&self, made: usize) -> usize {
        self.shipments.partition_point(|shipment| shipment.total <= made)
    }

    /// Waiting never shortens the flow time, so only earliness has a use for it.
    pub(super) fn waits(&self) -> bool {
        self.idle && self.objective == Objective::Earliness
    }
}
