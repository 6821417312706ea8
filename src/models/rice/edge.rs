//! What the rice line and its views exchange.

use super::line::Line;
use super::manual::LinePlan;
use super::view::RiceDetails;

crate::model::edge! {
    rice: Line;
    type Details = RiceDetails;
    type Plan = LinePlan;
    RiceQuestions {}
}
