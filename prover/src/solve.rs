//! A constraint model in Pumpkin's terms.

use pumpkin_conflict_resolvers::resolvers::ResolutionResolver;
use pumpkin_core::results::{ProblemSolution, SatisfactionResult};
use pumpkin_core::termination::TerminationCondition;
use pumpkin_core::variables::{DomainId, TransformableVariable};
use pumpkin_core::{DefaultBrancher, Solver, predicate};

use crate::{ConstraintModel, Found};

/// It keeps what it has learnt from one search to the next.
pub struct Prover {
    solver: Solver,
    brancher: DefaultBrancher,
    resolver: ResolutionResolver,
    variables: Vec<DomainId>,
    /// Whether the constraint model is plainly without a solution, in a way that Pumpkin is not to be told.
    absurd: bool,
}

struct Until<'a>(&'a mut dyn FnMut() -> bool);

impl TerminationCondition for Until<'_> {
    fn should_stop(&mut self) -> bool {
        self.0()
    }
}

impl Prover {
    /// `None` unless the constraint model [`fits`](Puzzle::fits).
    pub fn new(model: &ConstraintModel) -> Option<Self> {
        model.fits().then_some(())?;
        let mut solver = Solver::default();
        let tag = solver.new_constraint_tag();
        let mut absurd = model.domains.iter().any(|(least, most)| least > most);
        let variables: Vec<DomainId> = model
            .domains
            .iter()
            .map(|&(least, most)| solver.new_bounded_integer(least as i32, most.max(least) as i32))
            .collect();
        // Every variable must exist before the first constraint, which may already be a contradiction.
        let literals: Vec<_> = (model.sums.iter())
            .map(|sum| {
                sum.when.map(|(flag, value)| (pumpkin_core::variables::Literal::new(variables[flag]), value))
            })
            .collect();
        for (sum, when) in model.sums.iter().zip(literals) {
            let terms: Vec<_> = sum
                .terms
                .iter()
                .map(|&(factor, variable)| variables[variable].scaled(factor as i32))
                .collect();
            if terms.is_empty() || solver.is_inconsistent() {
                absurd |= sum.most < 0 && when.is_none() && terms.is_empty();
                continue;
            }
            let poster =
                solver.add_constraint(pumpkin_constraints::less_than_or_equals(terms, sum.most as i32, tag));
            match when {
                Some((literal, value)) => poster.implied_by(if value { literal } else { !literal }),
                None => poster.post(),
            }
        }
        for (capacity, uses) in &model.resources {
            absurd |= uses.iter().any(|(_, _, amount)| amount > capacity);
            if uses.len() > 1 && !absurd && !solver.is_inconsistent() {
                let starts: Vec<_> = uses.iter().map(|used| variables[used.0]).collect();
                let [durations, amounts] = [|used: &crate::Use| used.1, |used: &crate::Use| used.2]
                    .map(|part| uses.iter().map(|used| part(used) as i32).collect::<Vec<_>>());
                solver
                    .add_constraint(pumpkin_constraints::cumulative(
                        starts,
                        durations,
                        amounts,
                        *capacity as i32,
                        tag,
                    ))
                    .post();
            }
        }
        Some(Self {
            brancher: solver.default_brancher(),
            resolver: ResolutionResolver::default(),
            solver,
            variables,
            absurd,
        })
    }

    /// Looks for a solution whose objective is under `below`, until `stop` says so. `below` must
    /// not grow from one call to the next.
    pub fn search(&mut self, below: Option<i64>, stop: &mut dyn FnMut() -> bool) -> Found {
        if self.absurd {
            return Found::Nothing;
        }
        if let Some(most) =
            below.and_then(|below| i32::try_from(below - 1).ok()).filter(|_| !self.solver.is_inconsistent())
        {
            let (objective, tag) =
                (self.variables[ConstraintModel::OBJECTIVE], self.solver.new_constraint_tag());
            self.solver.add_clause([predicate![objective <= most]], tag);
        }
        match self.solver.satisfy(&mut self.brancher, &mut Until(stop), &mut self.resolver) {
            SatisfactionResult::Satisfiable(found) => {
                let solution = found.solution();
                Found::Solution(
                    self.variables
                        .iter()
                        .map(|variable| solution.get_integer_value(*variable).into())
                        .collect(),
                )
            }
            SatisfactionResult::Unsatisfiable(..) => Found::Nothing,
            SatisfactionResult::Unknown(..) => Found::Stopped,
        }
    }
}
