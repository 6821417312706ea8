//! Proofs: an exhaustive search for a schedule better than the one in hand. It uses random
//! numbers of its own, so it is no part of a run's replay.

use dandori_prover::ConstraintModel;
use serde::Serialize;
use tsify::Tsify;

use crate::{Answer, Error, Instance, Status};

messages! { "proof":
    not_provable() = "Proofs are for job shops and projects without named workers.", "Solve without a proof: the lower bound says how far from the best the answer can be.";
    too_large() = "This instance is too large for a proof, whose sums have a limit of 2³⁰.", "Use fewer tasks, a larger time unit or smaller weights.";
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

impl Instance {
    /// A constraint model that has a solution if and only if some schedule's value is under `below`.
    pub(crate) fn constraint_model(&self, below: Option<i64>) -> Result<ConstraintModel, Error> {
        Ok(Some(self.problem.constraint_model(below)?).filter(ConstraintModel::fits).ok_or_else(too_large)?)
    }

    /// Checks a solution of the constraint model, and that it is under `below`.
    pub(crate) fn assignment_answer(&self, values: &[i64], below: Option<i64>) -> Result<Answer, Error> {
        let answer = self.problem.decode_assignment(values).and_then(|solution| self.answer(solution).ok());
        let is_better = |answer: &Answer| below.is_none() || answer.whole_value() < below;
        Ok(answer.filter(is_better).ok_or_else(unsound)?)
    }

    /// The answer once its constraint model is known to have no solution left.
    pub(crate) fn proven(&self, best: Option<Answer>) -> Answer {
        let Some(mut answer) = best else { return self.no_answer(Status::Infeasible, no_schedule()) };
        (answer.outcome.status, answer.outcome.bound) = (Status::Optimal, answer.whole_value());
        answer
    }

    /// Whether [`Instance::prove`] takes this instance.
    pub fn check_provable(&self) -> Result<(), Error> {
        self.constraint_model(Some(0)).map(drop)
    }

    /// Proves `answer` optimal, or finds better ones, until `stop` says so.
    #[cfg(feature = "prove")]
    pub fn prove(&self, mut answer: Answer, stop: &mut dyn FnMut() -> bool) -> Result<Answer, Error> {
        use dandori_prover::{Found, Prover};

        let (run, bound) = (answer.outcome.run.clone(), answer.outcome.bound);
        let mut proof = Proof {
            proven: matches!(answer.outcome.status, Status::Optimal | Status::Infeasible),
            improved: false,
        };
        if !proof.proven {
            let mut prover =
                Prover::new(&self.constraint_model(answer.whole_value())?).ok_or_else(too_large)?;
            while !proof.proven {
                let below = answer.whole_value();
                match prover.search(below, stop) {
                    Found::Solution(values) => {
                        answer = self.assignment_answer(&values, below)?;
                        (answer.outcome.bound, proof.improved) = (bound, true);
                    }
                    Found::Nothing => (answer, proof.proven) = (self.proven(below.map(|_| answer)), true),
                    Found::Stopped => break,
                }
            }
        }
        (answer.outcome.run, answer.outcome.proof) = (run, Some(proof));
        Ok(answer)
    }
}

impl Answer {
    fn whole_value(&self) -> Option<i64> {
        self.outcome.value.as_ref()?.as_i64()
    }
}
