//! The direction of time, for forward and backward passes.

/// Time as the scheme sees it: forwards, or backwards from the horizon. Either way everything is
/// available beyond the horizon, so every task finds a place, and one that ends there is a fault
/// that the search can measure and mend.
#[derive(Clone, Copy)]
pub(super) struct Direction {
    pub horizon: i64,
    pub backward: bool,
}

impl Direction {
    pub(super) fn span(self, from: i64, to: i64) -> (i64, i64) {
        let to = to.min(self.horizon);
        if self.backward { (self.horizon - to, self.horizon - from) } else { (from, to) }
    }
}
