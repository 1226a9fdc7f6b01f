//! The questions that a library user can ask.

use std::time::Duration;

use super::{
    Count, Decimal, Error, Explanation, Notion, Problem, Regret, Relation, ValueExplanation, Values,
};
use crate::api::advice::FindSafest;
use crate::api::{
    self, Ask, Compare, CountMembers, Explain, ExplainValue, Find, FindRegions, FindValues,
    ListMembers, Session, Test,
};
use crate::model::Value;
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
    session: Session,
    alpha: Option<Value>,
    timeout: Option<Duration>,
}

impl Solver {
    /// A solver without a time limit. Nothing is solved until it is asked.
    pub fn new(problem: &Problem) -> Solver {
        let session = Session::new(problem.inner.clone());
        Solver { problem: problem.clone(), session, alpha: None, timeout: None }
    }

    /// Limits the time of each later call. Counting NDTOP, or PO for costs, can otherwise take
    /// very long.
    pub fn set_timeout(&mut self, timeout: Option<Duration>) {
        self.timeout = timeout;
    }

    /// Sets the level that [`Notion::Nec`] and [`Notion::Pos`] need.
    pub fn set_alpha(&mut self, alpha: Decimal) -> Result<(), Error> {
        if alpha.0.is_fraction() && !self.problem.inner.has_unknowns() {
            let cause = "only a problem with unknowns takes a fraction, so give a decimal";
            return Err(Error::invalid(format!("alpha is {alpha}; {cause}")));
        }
        self.session.check_alpha(&alpha.0).map_err(public)?;
        self.alpha = Some(alpha.0);
        Ok(())
    }

    /// A member of a set, or `None` if the set is empty.
    pub fn find(&mut self, notion: Notion) -> Result<Option<Vec<String>>, Error> {
        let finding = self.ask(Find { notion, alpha: self.alpha.clone() })?;
        finding.exact.then_some(finding.assignment).ok_or(Error::TimedOut)
    }

    /// Whether an assignment is in a set.
    pub fn test(&mut self, notion: Notion, assignment: &[impl AsRef<str>]) -> Result<bool, Error> {
        let (assignment, alpha) = (self.problem.assignment(assignment)?, self.alpha.clone());
        let memberships = self.ask(Test { assignment, notions: vec![notion], alpha })?;
        memberships.sets[&notion].ok_or(Error::TimedOut)
    }

    /// The size of a set or, if time runs out, a lower bound on it.
    pub fn count(&mut self, notion: Notion) -> Result<Count, Error> {
        let size = self.ask(CountMembers { notion, alpha: self.alpha.clone() })?;
        Ok(Count { at_least: Decimal(size.at_least), exact: size.exact })
    }

    /// `limit` members of a set, or all if there are fewer, in no promised order.
    pub fn list(&mut self, notion: Notion, limit: usize) -> Result<Vec<Vec<String>>, Error> {
        self.ask(ListMembers { notion, alpha: self.alpha.clone(), limit })
    }

    /// The values that each variable takes among the members that agree with `pins`, each a
    /// variable and a value. If time runs out, some values are left undecided.
    ///
    /// ```
    /// # use ivscsp::{Notion, Problem, Solver};
    /// # let problem = Problem::from_json(include_str!("../../static/examples/figure-1.json"))?;
    /// let values = Solver::new(&problem).values(Notion::Po, &[("X1", "b")])?;
    /// assert_eq!(values.variables[1].used, ["a"]);
    /// assert_eq!(values.variables[2].used, ["a", "b"]);
    /// # Ok::<(), ivscsp::Error>(())
    /// ```
    pub fn values(&mut self, notion: Notion, pins: &[(&str, &str)]) -> Result<Values, Error> {
        Ok(self.ask(self.among(notion, pins)?)?.named(&self.problem.inner))
    }

    /// Why [`Solver::values`] does or does not have `value`, a variable and a value, in use.
    pub fn explain_value(
        &mut self,
        notion: Notion,
        pins: &[(&str, &str)],
        value: (&str, &str),
    ) -> Result<ValueExplanation, Error> {
        self.ask(ExplainValue {
            among: self.among(notion, pins)?,
            value: self.problem.pin(&value)?,
        })
    }

    /// For up to `limit` members of PO, the range of one number in which each can be optimal. `over`
    /// is an unknown's name, or a cell as `"constraint:tuple"`, both counted from 0.
    ///
    /// ```
    /// # use ivscsp::{Problem, Solver};
    /// # let heating = Problem::from_json(include_str!("../../static/examples/heating.json"))?;
    /// let found = Solver::new(&heating).regions("gas", 10)?;
    /// let pellets = found.regions.iter().find(|it| it.assignment[0] == "pellets").unwrap();
    /// assert_eq!((found.exact, pellets.to.to_string()), (true, "0.16".to_owned()));
    /// assert!(pellets.from > "0.12".parse()?);
    /// # Ok::<(), ivscsp::Error>(())
    /// ```
    pub fn regions(&mut self, over: &str, limit: usize) -> Result<super::Regions, Error> {
        let over = self.problem.inner.subject_named(over).map_err(Error::invalid)?;
        let report = self.ask(FindRegions { over, limit })?;
        let regions = report.regions.into_iter().map(|it| super::Region {
            assignment: it.assignment,
            from: Decimal(it.from),
            to: Decimal(it.to),
        });
        Ok(super::Regions { exact: report.exact, regions: regions.collect() })
    }

    /// Whether `first` dominates `second` in this way.
    pub fn dominates(
        &self,
        relation: Relation,
        first: &[impl AsRef<str>],
        second: &[impl AsRef<str>],
    ) -> Result<bool, Error> {
        let (first, second) = (self.problem.assignment(first)?, self.problem.assignment(second)?);
        // Comparing solves nothing, so it has no use for what this solver has proved.
        Ok(Solver::new(&self.problem).ask(Compare { first, second })?.holds(relation))
    }

    /// Tests an assignment and gives the evidence.
    pub fn explain(
        &mut self,
        notion: Notion,
        assignment: &[impl AsRef<str>],
    ) -> Result<Explanation, Error> {
        let (assignment, alpha) = (self.problem.assignment(assignment)?, self.alpha.clone());
        let why = self.ask(Explain { assignment, notion, alpha, with_scenario: true })?;
        let scenario = why.scenario.and_then(|it| it.0).map(|it| Problem::of(it.0));
        Ok(Explanation { member: why.member, text: why.text, rival: why.rival, scenario })
    }

    /// The assignment with the least maximum regret or, if time runs out, the best one seen.
    pub fn minimax_regret(&mut self) -> Result<Regret, Error> {
        let safest = self.ask(FindSafest { with_scenario: true, ..FindSafest::default() })?;
        Ok(Regret {
            assignment: safest.assignment.ok_or(Error::TimedOut)?,
            regret: Decimal(safest.regret.ok_or(Error::TimedOut)?),
            exact: safest.exact,
            rival: safest.rival,
            scenario: Problem::of(safest.scenario.ok_or(Error::TimedOut)?.0),
        })
    }

    fn among(&self, notion: Notion, pins: &[(&str, &str)]) -> Result<FindValues, Error> {
        let pins = pins.iter().map(|pin| self.problem.pin(pin)).collect::<Result<_, _>>()?;
        Ok(FindValues { notion, alpha: self.alpha.clone(), pins, with_shares: true })
    }

    fn ask<A: Ask>(&mut self, request: A) -> Result<A::Answer, Error> {
        let budget = Budget::unlimited().for_time(self.timeout.unwrap_or(Duration::MAX));
        self.session.ask(request, &budget).map_err(public)
    }
}

fn public(error: api::Error) -> Error {
    match error {
        api::Error::Invalid(cause) => Error::Invalid(cause),
        api::Error::Stopped => Error::TimedOut,
    }
}
