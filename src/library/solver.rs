//! The questions that a library user can ask.

use std::time::Duration;

use super::{Count, Decimal, Error, Explanation, Problem, Regret};
use crate::advice::minimax_regret;
use crate::model::Value;
use crate::notions::{Analysis, Notion, Relation};
use crate::solver::Budget;

/// Answers questions about one problem, and remembers what it has proved.
///
/// ```
/// # use ivscsp::{Notion, Problem, Relation, Solver};
/// # let problem = Problem::from_json(include_str!("../../static/examples/figure-1.json"))?;
/// let mut solver = Solver::new(&problem);
/// solver.set_timeout(Some(std::time::Duration::from_secs(60)));
///
/// solver.set_alpha("0.5".parse()?)?;
/// assert_eq!(solver.list(Notion::Nec, 10)?.len(), 4);
/// assert!(solver.dominates(Relation::NecessarilyStrictly, &["a", "a", "a"], &["b", "b", "b"])?);
///
/// let why = solver.explain(Notion::No, &["a", "a", "a"])?;
/// let (scenario, rival) = (why.scenario.unwrap(), why.rival.unwrap());
/// assert!(scenario.interval(&rival)?.best > scenario.interval(&["a", "a", "a"])?.best);
///
/// assert_eq!(solver.minimax_regret()?.regret.to_string(), "0.1");
/// # Ok::<(), ivscsp::Error>(())
/// ```
pub struct Solver {
    problem: Problem,
    analysis: Analysis,
    alpha: Option<Value>,
    timeout: Option<Duration>,
}

impl Solver {
    /// A solver without a time limit. Nothing is solved until it is asked.
    pub fn new(problem: &Problem) -> Solver {
        let analysis = Analysis::new(problem.inner.clone());
        Solver { problem: problem.clone(), analysis, alpha: None, timeout: None }
    }

    /// Limits the time of each later call. Counting NDTOP, or PO for costs, can otherwise take
    /// very long.
    pub fn set_timeout(&mut self, timeout: Option<Duration>) {
        self.timeout = timeout;
    }

    /// Sets the level that [`Notion::Nec`] and [`Notion::Pos`] need.
    pub fn set_alpha(&mut self, alpha: Decimal) -> Result<(), Error> {
        self.analysis.select(&[], Some(&alpha.0)).map_err(Error::invalid)?;
        self.alpha = Some(alpha.0);
        Ok(())
    }

    /// A member of a set, or `None` if the set is empty.
    pub fn find(&mut self, notion: Notion) -> Result<Option<Vec<String>>, Error> {
        let budget = self.prepare(notion)?;
        let found = self.analysis.find(notion, &budget).or(Err(Error::TimedOut))?;
        Ok(found.map(|s| self.problem.inner.names_of(&s)))
    }

    /// Whether an assignment is in a set.
    pub fn test(&mut self, notion: Notion, assignment: &[impl AsRef<str>]) -> Result<bool, Error> {
        let (budget, s) = (self.prepare(notion)?, self.problem.assignment(assignment)?);
        Ok(self.analysis.test(notion, &s, &budget).or(Err(Error::TimedOut))?.member)
    }

    /// The size of a set or, if time runs out, a lower bound on it.
    pub fn count(&mut self, notion: Notion) -> Result<Count, Error> {
        let budget = self.prepare(notion)?;
        let count = self.analysis.count(notion, &[], &budget);
        Ok(Count { at_least: Decimal(Value::big_decimal(count.at_least, 0)), exact: count.exact })
    }

    /// `limit` members of a set, or all if there are fewer, in no promised order.
    pub fn list(&mut self, notion: Notion, limit: usize) -> Result<Vec<Vec<String>>, Error> {
        let budget = self.prepare(notion)?;
        let listing = self.analysis.list(notion, &[], limit, &budget);
        let names = listing.members.iter().map(|s| self.problem.inner.names_of(s));
        if listing.stopped { Err(Error::TimedOut) } else { Ok(names.collect()) }
    }

    /// Whether `first` dominates `second` in this way.
    pub fn dominates(
        &self,
        relation: Relation,
        first: &[impl AsRef<str>],
        second: &[impl AsRef<str>],
    ) -> Result<bool, Error> {
        let (s, t) = (self.problem.assignment(first)?, self.problem.assignment(second)?);
        Ok(relation.holds(&self.problem.inner, &s, &t))
    }

    /// Tests an assignment and gives the evidence.
    pub fn explain(
        &mut self,
        notion: Notion,
        assignment: &[impl AsRef<str>],
    ) -> Result<Explanation, Error> {
        let (budget, s) = (self.prepare(notion)?, self.problem.assignment(assignment)?);
        let why = self.analysis.explain(notion, &s, &budget).or(Err(Error::TimedOut))?;
        Ok(Explanation {
            member: why.member,
            text: why.text,
            rival: why.rival.map(|t| self.problem.inner.names_of(&t)),
            scenario: why.scenario.map(|it| self.problem.fixed_to(&it)),
        })
    }

    /// The assignment with the least maximum regret or, if time runs out, the best one seen.
    pub fn minimax_regret(&mut self) -> Result<Regret, Error> {
        let budget = self.budget();
        let state = minimax_regret(&mut self.analysis, &budget, &mut |_| {});
        let (exact, safest) = (state.is_exact(), state.safest.ok_or(Error::TimedOut)?);
        let names = |s: &[usize]| self.problem.inner.names_of(s);
        Ok(Regret {
            assignment: names(&safest.assignment),
            regret: Decimal(safest.gap.decimal()),
            exact,
            rival: (safest.rival != safest.assignment).then(|| names(&safest.rival)),
            scenario: self.problem.fixed_to(&safest.scenario),
        })
    }

    fn budget(&self) -> Budget {
        Budget::unlimited().for_time(self.timeout.unwrap_or(Duration::MAX))
    }

    /// Checks that the notion has the α that it needs.
    fn prepare(&mut self, notion: Notion) -> Result<Budget, Error> {
        self.analysis.select(&[notion], self.alpha.as_ref()).map_err(Error::invalid)?;
        Ok(self.budget())
    }
}
