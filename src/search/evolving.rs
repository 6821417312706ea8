//! What a genetic algorithm shows of itself: its members, and its last mating.

use std::ops::Range;

use serde::Serialize;
use tsify::Tsify;

use super::Engine;
use crate::Solution;
use crate::time::Time;

/// An engine whose population can be watched. Being watched changes nothing in its search.
pub(crate) trait Evolving {
    /// A copy that goes on as this one would, and keeps its last mating.
    fn watched(&self) -> Box<dyn Engine>;

    /// How many matings are complete. The drawing of a random member counts as one.
    fn matings(&self) -> u64;

    /// Generations completed, and the share that is done of the next.
    fn age(&self) -> f64;

    /// Best first.
    fn ranking(&self) -> Vec<Ranked>;

    /// A member's chromosome. Each gene is the place of its item in the Gantt layout.
    fn genes(&self, index: usize) -> Vec<usize>;

    /// `None` if the member breaks a rule.
    fn solution_of(&self, index: usize) -> Option<Solution>;

    /// `None` unless it is watched.
    fn last_mating(&self) -> Option<Mating>;
}

pub(crate) struct Ranked {
    /// Where the engine keeps it.
    pub index: usize,
    /// No other member of the run has the same.
    pub serial: u64,
    /// `None` if it breaks a rule.
    pub value: Option<Time>,
}

#[derive(Debug, PartialEq, Serialize, Tsify)]
pub(crate) struct Mating {
    pub operator: GeneticOperator,
    /// From the top down.
    pub strands: Vec<MatingStrand>,
    /// What the genes stand for, where they are not the Gantt layout's items.
    pub alleles: Option<Vec<String>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "snake_case")]
pub(crate) enum GeneticOperator {
    Draw,
    /// The genes between the cuts stay, and the rest come in the other parent's order.
    KeepMiddle,
    /// The places between the cuts are filled in the other parent's order.
    KeepEnds,
    Mutation,
    RosterCrossover,
}

/// One chromosome of a mating.
#[derive(Debug, PartialEq, Serialize, Tsify)]
pub(crate) struct MatingStrand {
    pub role: StrandRole,
    /// From 1, where two have the role.
    pub number: Option<usize>,
    pub genes: Vec<usize>,
    pub cuts: Option<[usize; 2]>,
    /// Where genes went: each is a place here, and a place in the next strand.
    pub links: Vec<[usize; 2]>,
    /// The places of the genes that a mutation moved or changed.
    pub mutated: Vec<usize>,
    /// Null if it breaks a rule, or was never scored.
    pub value: Option<Time>,
    /// Null if it was never scored.
    pub fate: Option<Fate>,
    /// Its place in the population after the mating, from 0, if it has one.
    pub rank: Option<usize>,
    #[serde(skip)]
    pub serial: Option<u64>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "snake_case")]
pub(crate) enum StrandRole {
    Parent,
    /// A child between its crossover and its mutation.
    Crossed,
    Child,
    Newcomer,
    /// The member that the child resembles.
    Rival,
    Worst,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Fate {
    Stays,
    Replaced,
    Enters,
    Dropped,
    /// Good enough for the population, but it resembles a better member.
    Crowded,
}

impl MatingStrand {
    pub(crate) fn new(role: StrandRole, genes: Vec<usize>) -> Self {
        let (links, mutated) = (Vec::new(), Vec::new());
        Self {
            role,
            number: None,
            genes,
            cuts: None,
            links,
            mutated,
            value: None,
            fate: None,
            rank: None,
            serial: None,
        }
    }

    pub(crate) fn scored(self, serial: u64, value: Option<Time>, fate: Fate) -> Self {
        Self { serial: Some(serial), value, fate: Some(fate), ..self }
    }

    pub(crate) fn cut(self, cuts: &Range<usize>) -> Self {
        Self { cuts: Some([cuts.start, cuts.end]), ..self }
    }
}

/// For each place of `after`, the place that its gene had in `before`. Both are orders of `0..length`.
pub(crate) fn origins(before: &[usize], after: &[usize]) -> Vec<usize> {
    let mut places = vec![0; before.len()];
    before.iter().enumerate().for_each(|(place, gene)| places[*gene] = place);
    after.iter().map(|gene| places[*gene]).collect()
}
