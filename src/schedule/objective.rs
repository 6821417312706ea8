//! The goals of a model whose items may have due dates and weights.

named! {
    pub(crate) enum Objective {
        Makespan = "makespan",
        TotalTardiness = "total_tardiness",
        WeightedTardiness = "weighted_tardiness",
    }
}
