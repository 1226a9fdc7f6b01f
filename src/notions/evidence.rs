//! Why an assignment is or is not in a set: rivals, bounds and witness scenarios.

use std::sync::Arc;

use super::verdict::Verdict;
use super::{Analysis, Notion, Relation};
use crate::model::{Assignment, End, Problem, Scenario, Value};
use crate::solver::{Budget, Stopped};

/// A verdict on one assignment, and what it rests on.
#[derive(Clone)]
pub struct Evidence {
    pub(crate) problem: Arc<Problem>,
    pub(crate) notion: Notion,
    pub(crate) assignment: Assignment,
    pub(crate) verdict: Verdict,
    pub(crate) ground: Ground,
    /// A scenario in which to see it.
    pub(crate) scenario: Option<Scenario>,
    /// The same with the values of its unknowns, if the problem has any.
    pub(crate) witness: Option<Problem>,
}

/// The argument for a verdict.
#[derive(Clone)]
pub(crate) enum Ground {
    /// The notion's definition.
    Definition,
    /// The assignment's own end against this α.
    Alpha(Value),
    /// There is only one scenario.
    Certain,
    /// Everything ties at ⊥ at this end.
    NothingFeasible(End),
    /// Its U reaches this l_opt.
    Reaches(Value),
    /// The rival is better at this end.
    LosesAt(End),
    /// It could only be optimal at a value that one of its cells skips.
    Gap,
    /// At each setting of the unknowns one of these beats it, though none does at all.
    Surrounded(Vec<Assignment>),
}

impl Analysis {
    /// Tests `s` and gathers the evidence.
    pub fn explain(
        &mut self,
        notion: Notion,
        s: &[usize],
        budget: &Budget,
    ) -> Result<Evidence, Stopped> {
        let (verdict, problem) = (self.test(notion, s, budget)?, self.problem.clone());
        let (ground, scenario) = match &verdict.rival {
            _ if notion.takes_alpha() => {
                (Ground::Alpha(self.alpha.clone()), Some(problem.scenario(notion.end())))
            }
            _ if self.is_certain() => (Ground::Certain, Some(problem.scenario(End::Best))),
            Some(t) => self.defeat(notion, s, t),
            None => self.support(notion, s, budget)?,
        };
        Ok(Evidence {
            problem,
            notion,
            assignment: s.to_vec(),
            verdict,
            ground,
            scenario,
            witness: None,
        })
    }

    /// What shows that `s` is a member.
    fn support(
        &mut self,
        notion: Notion,
        s: &[usize],
        budget: &Budget,
    ) -> Result<(Ground, Option<Scenario>), Stopped> {
        let (problem, end) = (self.problem.clone(), notion.end());
        let semiring = &problem.semiring;
        let is_hopeless = match notion {
            Notion::Lo | Notion::Uo => semiring.is_bottom(&problem.bound(s, end)),
            Notion::Po => semiring.is_bottom(&self.optimum(end, budget)?.value),
            _ => false,
        };
        let scenario = match notion {
            _ if is_hopeless => {
                return Ok((Ground::NothingFeasible(end), Some(problem.scenario(end))));
            }
            Notion::Nsdtop => return Ok((Ground::Reaches(self.optimum(end, budget)?.value), None)),
            Notion::Wid | Notion::Id | Notion::Io => None,
            Notion::Lo | Notion::Uo | Notion::Llo | Notion::Ulo => Some(problem.scenario(end)),
            Notion::Po if semiring.is_idempotent() => {
                let level = self.level_scenario(s, budget)?;
                Some(level.map_or_else(|_| problem.scenario(end), Arc::unwrap_or_clone))
            }
            Notion::Po | Notion::Ndtop => Some(problem.scenario_for(s, End::Best)),
            _ => Some(problem.scenario_for(s, End::Worst)),
        };
        Ok((Ground::Definition, scenario))
    }

    /// What shows that `t` keeps `s` out.
    fn defeat(&self, notion: Notion, s: &[usize], t: &[usize]) -> (Ground, Option<Scenario>) {
        let (problem, first) = (&self.problem, notion.end());
        let deciding = |relation: Relation| Some(relation.deciding_scenario(problem, t, s));
        let scenario = match notion {
            Notion::Lo | Notion::Uo | Notion::Wid | Notion::Llo | Notion::Ulo => {
                let end = if self.is_better(t, s, first) { first } else { first.opposite() };
                return (Ground::LosesAt(end), Some(problem.scenario(end)));
            }
            Notion::Id => None,
            Notion::Io => Some(problem.scenario(End::Worst)),
            Notion::Po => Some(problem.scenario_for(s, End::Best)),
            Notion::Nsdtop => deciding(Relation::NecessarilyStrictly),
            Notion::Pdtop => deciding(Relation::Possibly),
            _ => deciding(Relation::PossiblyStrictly),
        };
        // Under min, single intervals keep an assignment out of PO only when a rival always wins.
        let is_lost_to_a_gap = notion == Notion::Po
            && problem.semiring.is_idempotent()
            && !Relation::NecessarilyStrictly.holds(problem, t, s);
        (if is_lost_to_a_gap { Ground::Gap } else { Ground::Definition }, scenario)
    }
}
