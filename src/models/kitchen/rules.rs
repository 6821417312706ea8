//! The rules that the cook follows, and the options that override an instance's own.

use serde::Serialize;
use tsify::Tsify;

use crate::Parameter;
use crate::model::{Algorithm, algorithms};
use crate::parameter::Values;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
pub(super) struct KitchenRules {
    #[tsify(type = "string")]
    pub dispatch: Dispatch,
    /// For pair types 1, 2 and 3.
    #[tsify(type = "string[]")]
    pub start: [Start; 3],
    #[tsify(type = "string")]
    pub restriction: Restriction,
    pub q: usize,
}

named! {
    pub(crate) enum Dispatch {
        Slack = "slack",
        Fifo = "fifo",
        Edd = "edd",
        Spt = "spt",
    }
}

named! {
    pub(super) enum Start {
        /// Aims at equal ends of heating.
        A = "a",
        /// Aims at equal completion.
        B = "b",
        /// Only the waiting time that every rule has.
        C = "c",
    }
}

named! {
    /// Which tickets a joint prep may reach into.
    pub(super) enum Restriction {
        NoLater = "i",
        LaterForMicrowave = "ii",
        Later = "iii",
    }
}

pub(super) const MAX_Q: i64 = 1_000_000;
/// The option that leaves a rule as the instance has it.
pub(super) const AUTO: &str = "auto";

pub(super) const DISPATCH: Parameter = Parameter::choice(
    "dispatch",
    "Which able dish comes first; auto keeps the instance's rule",
    &[AUTO, "slack", "fifo", "edd", "spt"],
);
pub(super) const START: Parameter = Parameter::choice(
    "start",
    "When loading may start: a, b, c, or a letter for each pair type, such as bac; auto keeps the instance's rule",
    &[
        AUTO, "a", "b", "c", "aaa", "aab", "aac", "aba", "abb", "abc", "aca", "acb", "acc", "baa", "bab",
        "bac", "bba", "bbb", "bbc", "bca", "bcb", "bcc", "caa", "cab", "cac", "cba", "cbb", "cbc", "cca",
        "ccb", "ccc",
    ],
);
pub(super) const RESTRICTION: Parameter = Parameter::choice(
    "restriction",
    "Which tickets a joint prep may reach into: i, ii or iii; auto keeps the instance's rule",
    &[AUTO, "i", "ii", "iii"],
);
/// 0 is free to mean "keep", since a q of 0 is just restriction i.
pub(super) const Q: Parameter =
    Parameter::whole("q", "How many tickets ahead ii and iii reach; 0 keeps the instance's", [0, 0, MAX_Q]);

const OVERRIDES: &[Parameter] = &[START, RESTRICTION, Q];

algorithms! { Option<Dispatch>:
    None => Algorithm::quick(AUTO, OVERRIDES),
    Some(Dispatch::Slack) => Algorithm::quick(Dispatch::Slack.name(), OVERRIDES),
    Some(Dispatch::Fifo) => Algorithm::quick(Dispatch::Fifo.name(), OVERRIDES),
    Some(Dispatch::Edd) => Algorithm::quick(Dispatch::Edd.name(), OVERRIDES),
    Some(Dispatch::Spt) => Algorithm::quick(Dispatch::Spt.name(), OVERRIDES),
}

impl KitchenRules {
    /// These rules with whatever `dispatch` and the values of [`START`], [`RESTRICTION`] and [`Q`] replace.
    pub(super) fn overridden(mut self, dispatch: Option<Dispatch>, values: &Values) -> Self {
        self.dispatch = dispatch.unwrap_or(self.dispatch);
        if values.choice("restriction") != AUTO {
            self.restriction = values.variant("restriction");
        }
        if values.choice("start") != AUTO {
            for (rule, letter) in self.start.iter_mut().zip(values.choice("start").bytes().cycle()) {
                *rule = Start::ALL[usize::from(letter - b'a')];
            }
        }
        if values.whole("q") > 0 {
            self.q = values.whole("q") as usize;
        }
        self
    }
}
