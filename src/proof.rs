//! Proofs: an exhaustive search for a schedule better than the one in hand. It uses random
//! numbers of its own, so it is no part of a run's replay.

use std::sync::Arc;

use dandori_prover::{ConstraintModel, Found};
use serde::Serialize;
use tsify::Tsify;

use crate::schedule::Fault;
use crate::{Answer, Error, Instance, Source, Status};

/// With up to so many tasks or operations, a proof often takes less than a second.
const FEW_ACTIVITIES: usize = 36;
/// With more, one step of the prover can take seconds, and it would prove nothing.
const MOST_ACTIVITIES: usize = 1_000;

messages! { "proof":
    not_provable() = "There are no proofs for this kind of instance.", "Solve without a proof: the lower bound says how far from the best the answer can be.";
    too_large() = "This instance is too large for a proof, whose sums have a limit of 2³⁰.", "Use fewer tasks, a larger time unit or smaller weights.";
    too_many_workers() = "This instance has too many tasks, workers, shifts or skills in a crew for a proof.", "Solve without a proof: the lower bound says how far from the best the answer can be.";
    no_schedule() = "An exhaustive search found that no schedule keeps every deadline, capacity and budget together.";
    unsound() = "The prover's schedule was not what it claimed, so nothing is proven.", "This is a fault in Dandori. Please report it with the instance.";
}

/// What came of an attempt at a proof.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
#[non_exhaustive]
pub struct Proof {
    /// Whether the search was completed.
    pub proven: bool,
    /// Whether the schedule is the prover's, and so not the one that `run` replays.
    pub improved: bool,
}

/// What a search has proven of an instance. Anyone can set an answer's `status` and `bound`, but only this
/// crate makes these.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Certificate {
    source: Arc<Source>,
    /// No schedule has a lower value. With none, there is no schedule at all.
    bound: Option<i64>,
}

impl Instance {
    /// Marks an answer that an exact argument has settled.
    pub(crate) fn certify(&self, answer: &mut Answer) {
        let value = answer.cost;
        answer.outcome.status = if value.is_some() { Status::Optimal } else { Status::Infeasible };
        self.show_bound(answer, value);
        answer.certificate = Some(Certificate { source: self.source.clone(), bound: value });
    }

    /// Gives an answer a proven lower bound.
    pub(crate) fn certify_bound(&self, answer: &mut Answer, bound: Option<i64>) {
        self.show_bound(answer, bound);
        answer.certificate = bound.map(|_| Certificate { source: self.source.clone(), bound });
    }

    fn show_bound(&self, answer: &mut Answer, bound: Option<i64>) {
        let scale = self.problem.value_scale();
        answer.outcome.lower_bound = bound.map(|bound| scale.of(bound).into());
        answer.outcome.bound = bound.map(|bound| bound.div_euclid(scale.ticks_per_unit()));
    }

    /// A constraint model that has a solution if and only if some schedule's value is under `below`.
    pub(crate) fn constraint_model(&self, below: Option<i64>) -> Result<ConstraintModel, Error> {
        Ok(Some(self.problem.constraint_model(below)?).filter(ConstraintModel::fits).ok_or_else(too_large)?)
    }

    /// Checks a solution of the constraint model, and that it is under `below`.
    pub(crate) fn assignment_answer(&self, values: &[i64], below: Option<i64>) -> Result<Answer, Error> {
        let answer = self.problem.decode_assignment(values).and_then(|solution| self.answer(solution).ok());
        let is_better = |answer: &Answer| below.is_none() || answer.cost < below;
        Ok(answer.filter(is_better).ok_or_else(unsound)?)
    }

    /// The answer once its constraint model is known to have no solution left.
    pub(crate) fn proven(&self, best: Option<Answer>) -> Answer {
        let mut answer = best.unwrap_or_else(|| self.no_answer(Status::Infeasible, no_schedule()));
        self.certify(&mut answer);
        answer
    }

    /// Whether [`Instance::prove`] takes this instance.
    pub fn check_provable(&self) -> Result<(), Error> {
        self.constraint_model(Some(0)).map(drop)
    }

    /// Whether a proof would be tried at all.
    pub(crate) fn is_worth_proving(&self) -> bool {
        self.problem.activities() <= MOST_ACTIVITIES && self.check_provable().is_ok()
    }

    /// Whether a short proof, if it can have one, is worth trying unasked.
    pub(crate) fn is_small(&self) -> bool {
        self.problem.activities() <= FEW_ACTIVITIES
    }

    /// Proves `answer` optimal, or finds better ones, until `stop` says so. Its schedule is checked
    /// again, and a `status` or `bound` that the caller has set counts for nothing.
    #[cfg(feature = "prove")]
    pub fn prove(&self, answer: Answer, stop: &mut dyn FnMut() -> bool) -> Result<Answer, Error> {
        let load = |model: &ConstraintModel| {
            let mut prover = dandori_prover::Prover::new(model)?;
            Some(move |below| prover.search(below, stop))
        };
        self.prove_with(answer, load, |_| {})
    }

    /// The proof loop, with any prover. `load` gives it the model, and returns its search for a solution
    /// under a value. `improved` sees each better answer.
    pub(crate) fn prove_with<Search: FnMut(Option<i64>) -> Found>(
        &self,
        given: Answer,
        load: impl FnOnce(&ConstraintModel) -> Option<Search>,
        improved: impl Fn(&Answer),
    ) -> Result<Answer, Error> {
        let (run, guarantee) = (given.outcome.run.clone(), given.outcome.guarantee.clone());
        let mut answer = self.rechecked(given)?;
        let bound = answer.certificate.as_ref().and_then(|certificate| certificate.bound);
        let mut proof = Proof {
            proven: matches!(answer.outcome.status, Status::Optimal | Status::Infeasible),
            improved: false,
        };
        if !proof.proven {
            let model = self.constraint_model(answer.cost)?;
            let is_hopeful = self.problem.activities() <= MOST_ACTIVITIES;
            let mut search = is_hopeful.then(|| load(&model).ok_or_else(too_large)).transpose()?;
            while !proof.proven {
                let below = answer.cost;
                let found = match &mut search {
                    _ if below.is_some() && below == bound => Found::Nothing,
                    Some(search) => search(below),
                    None => Found::Stopped,
                };
                match found {
                    Found::Solution(values) => {
                        answer = self.assignment_answer(&values, below)?;
                        proof.improved = true;
                        self.certify_bound(&mut answer, bound);
                        answer.outcome.proof = Some(proof);
                        improved(&answer);
                    }
                    Found::Nothing => (answer, proof.proven) = (self.proven(below.map(|_| answer)), true),
                    Found::Stopped => break,
                }
            }
        }
        (answer.outcome.run, answer.outcome.proof) = (run, Some(proof));
        answer.outcome.guarantee = guarantee.filter(|_| !proof.improved);
        Ok(answer)
    }

    /// What is known of an answer's schedule, whatever has been done to its other fields.
    fn rechecked(&self, given: Answer) -> Result<Answer, Error> {
        let says_settled = matches!(given.outcome.status, Status::Optimal | Status::Infeasible);
        let mut answer = match given.outcome.solution {
            solution if solution.schedule.is_empty() => self.no_answer(Status::Unknown, given.headline),
            solution => self.answer(solution).map_err(Fault::error)?,
        };
        match given.certificate.filter(|certificate| certificate.source == self.source) {
            Some(Certificate { bound, .. }) if says_settled && bound == answer.cost => {
                self.certify(&mut answer)
            }
            own => self.certify_bound(&mut answer, own.and_then(|certificate| certificate.bound)),
        }
        Ok(answer)
    }
}
