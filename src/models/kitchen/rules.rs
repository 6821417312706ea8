//! The rules that the cook follows, and the options that override an instance's own.

use serde::Serialize;
use tsify::Tsify;

use crate::Parameter;
use crate::model::{Algorithm, Stop};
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

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
pub(super) enum Dispatch {
    Slack,
    Fifo,
    Edd,
    Spt,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
pub(super) enum Start {
    /// Aims at equal ends of heating.
    A,
    /// Aims at equal completion.
    B,
    /// Only the waiting time that every rule has.
    C,
}

/// Which tickets a joint prep may reach into.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub(super) enum Restriction {
    #[serde(rename = "i")]
    NoLater,
    #[serde(rename = "ii")]
    LaterForMicrowave,
    #[serde(rename = "iii")]
    Later,
}

impl Dispatch {
    pub(super) const ALL: [Self; 4] = [Self::Slack, Self::Fifo, Self::Edd, Self::Spt];
    pub(super) const NAMES: [&str; 4] = ["slack", "fifo", "edd", "spt"];
}

impl Start {
    pub(super) const ALL: [Self; 3] = [Self::A, Self::B, Self::C];
    pub(super) const NAMES: [&str; 3] = ["a", "b", "c"];
}

impl Restriction {
    pub(super) const ALL: [Self; 3] = [Self::NoLater, Self::LaterForMicrowave, Self::Later];
    pub(super) const NAMES: [&str; 3] = ["i", "ii", "iii"];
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

const fn algorithm(name: &'static str) -> Algorithm {
    Algorithm { name, parameters: &[START, RESTRICTION, Q], stop: Stop::Itself }
}

pub(super) const ALGORITHMS: &[Algorithm] =
    &[algorithm(AUTO), algorithm("slack"), algorithm("fifo"), algorithm("edd"), algorithm("spt")];

impl KitchenRules {
    pub(super) const DEFAULT: Self =
        Self { dispatch: Dispatch::Slack, start: [Start::B; 3], restriction: Restriction::NoLater, q: 5 };

    /// These rules with whatever `dispatch` and the values of [`START`], [`RESTRICTION`] and [`Q`] replace.
    pub(super) fn overridden(mut self, dispatch: &str, values: &Values) -> Self {
        let place = |names: &[&str], name: &str| names.iter().position(|known| *known == name);
        if let Some(found) = place(&Dispatch::NAMES, dispatch) {
            self.dispatch = Dispatch::ALL[found];
        }
        if let Some(found) = place(&Restriction::NAMES, values.choice("restriction")) {
            self.restriction = Restriction::ALL[found];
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
