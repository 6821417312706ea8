//! The goals of a model whose items may have due dates and weights.

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Objective {
    Makespan,
    TotalTardiness,
    WeightedTardiness,
}

impl Objective {
    pub(crate) const ALL: [Self; 3] = [Self::Makespan, Self::TotalTardiness, Self::WeightedTardiness];
    pub(crate) const NAMES: [&str; 3] = ["makespan", "total_tardiness", "weighted_tardiness"];
}
