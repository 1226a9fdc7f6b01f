//! The record of what the solver was really asked, as steps that a reader can follow.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::Phrases;
use crate::model::{Assignment, Problem, Scenario, Value, tuple_at};
use crate::solver::{Condition, Query, Solution};

/// Later steps are counted but not kept, and large problems keep no tables.
const MOST_STEPS: usize = 120;
const MOST_CELLS_SHOWN: usize = 40_000;

/// The steps taken for one question.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Trace {
    /// In order.
    pub steps: Vec<Step>,
    /// How many more steps there were.
    pub omitted: usize,
    /// The scenarios that steps refer to, as problems with single values.
    pub scenarios: Vec<Problem>,
    /// Soft problems solved.
    pub scsps: usize,
    /// Plain constraint problems solved.
    pub csps: usize,
}

/// What a step does.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum StepKind {
    /// States the result that the next steps apply.
    Reason,
    /// Builds a scenario.
    Scenario,
    /// Keeps what reaches a level.
    Cut,
    /// Takes several cuts together.
    Join,
    /// Calls the solver.
    Solve,
}

/// One step.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Step {
    /// What it does.
    pub kind: StepKind,
    /// The same in words.
    pub text: String,
    /// The theorem or rule in force.
    pub theorem: String,
    /// A position in [`Trace::scenarios`], to show in the tables.
    pub scenario: Option<usize>,
    /// The tuples ruled out, per constraint; empty if none are.
    pub greyed: Vec<Vec<usize>>,
    /// What the solver found.
    pub assignment: Option<Assignment>,
}

struct Named {
    scenario: Arc<Scenario>,
    name: &'static str,
    /// Until the step that introduces the scenario.
    description: Option<&'static str>,
    shown_as: Option<usize>,
}

pub(super) struct Recorder {
    problem: Arc<Problem>,
    trace: Trace,
    named: Vec<Named>,
    theorem: &'static str,
}

impl Recorder {
    pub fn new(problem: Arc<Problem>) -> Recorder {
        Recorder { problem, trace: Trace::default(), named: vec![], theorem: "" }
    }

    pub fn finish(self) -> Trace {
        self.trace
    }

    pub fn name(
        &mut self,
        scenario: &Arc<Scenario>,
        (name, description): (&'static str, &'static str),
    ) {
        self.named.retain(|named| Arc::strong_count(&named.scenario) > 1);
        self.named.push(Named {
            scenario: scenario.clone(),
            name,
            description: Some(description),
            shown_as: None,
        });
    }

    pub fn cite(&mut self, theorem: &'static str, claim: &'static str) {
        self.theorem = theorem;
        self.push(StepKind::Reason, claim.to_owned(), None, vec![]);
    }

    pub fn decided(&mut self, query: &Query, wants_other: bool, found: Option<&Assignment>) {
        let (scenario, greyed) = self.restrict(query);
        let is_hard = query.conditions.iter().all(|it| it.scenario.semiring.is_idempotent());
        *(if is_hard { &mut self.trace.csps } else { &mut self.trace.scsps }) += 1;
        let what = if is_hard { "Solve this CSP" } else { "Search this SCSP under its bounds" };
        let other = if wants_other { ", for an assignment other than the candidate" } else { "" };
        let outcome = found.map_or("there is none".to_owned(), |s| {
            format!("{} is a solution", Phrases(&self.problem).name(s, "the assignment shown"))
        });
        self.push_solved(format!("{what}{other}: {outcome}."), scenario, greyed, found);
    }

    pub fn optimised(
        &mut self,
        objective: &Arc<Scenario>,
        query: &Query,
        found: Option<&Solution>,
    ) {
        let (_, greyed) = self.restrict(query);
        let (name, scenario) = self.introduce(objective);
        self.trace.scsps += 1;
        let phrases = Phrases(&self.problem);
        let outcome = found.map_or("nothing is left".to_owned(), |best| {
            let holder = phrases.name(&best.assignment, "the assignment shown");
            format!("the optimum is {}, reached by {holder}", phrases.number(&best.value))
        });
        let within = if query.conditions.is_empty() { "" } else { ", within what is left" };
        let text = format!("Solve {name} as an SCSP{within}: {outcome}.");
        self.push_solved(text, scenario, greyed, found.map(|best| &best.assignment));
    }

    fn push_solved(
        &mut self,
        text: String,
        scenario: Option<usize>,
        greyed: Vec<Vec<usize>>,
        found: Option<&Assignment>,
    ) {
        if let Some(step) = self.push(StepKind::Solve, text, scenario, greyed) {
            step.assignment = found.cloned();
        }
    }

    fn push(
        &mut self,
        kind: StepKind,
        text: String,
        scenario: Option<usize>,
        greyed: Vec<Vec<usize>>,
    ) -> Option<&mut Step> {
        if self.trace.steps.len() == MOST_STEPS {
            self.trace.omitted += 1;
            return None;
        }
        let theorem = self.theorem.to_owned();
        self.trace.steps.push(Step { kind, text, theorem, scenario, greyed, assignment: None });
        self.trace.steps.last_mut()
    }

    fn shows_tables(&self) -> bool {
        let cells: usize = self.problem.constraints.iter().map(|it| it.table.size()).sum();
        self.trace.steps.len() < MOST_STEPS && cells <= MOST_CELLS_SHOWN
    }

    /// A scenario's name and place in the trace, after the step that builds it if it is new.
    fn introduce(&mut self, scenario: &Arc<Scenario>) -> (&'static str, Option<usize>) {
        let Some(position) = self.named.iter().position(|it| Arc::ptr_eq(&it.scenario, scenario))
        else {
            return ("the scenario", None);
        };
        let name = self.named[position].name;
        if let Some(description) = self.named[position].description.take() {
            if self.shows_tables() && self.problem.has_scenario(scenario) {
                self.named[position].shown_as = Some(self.trace.scenarios.len());
                self.trace.scenarios.push(self.problem.fixed_to(scenario));
            }
            let text = format!("Build {name}: {description}.");
            self.push(StepKind::Scenario, text, self.named[position].shown_as, vec![]);
        }
        (name, self.named[position].shown_as)
    }

    /// Records a query's cuts and their join, and returns what the last of those steps shows.
    fn restrict(&mut self, query: &Query) -> (Option<usize>, Vec<Vec<usize>>) {
        let mut shown = (None, vec![]);
        for condition in &query.conditions {
            let (name, scenario) = self.introduce(&condition.scenario);
            shown = (scenario, self.ruled_out(std::slice::from_ref(condition), None));
            self.push(StepKind::Cut, self.cut_text(name, condition), scenario, shown.1.clone());
        }
        let excluded =
            query.domains.iter().zip(&self.problem.variables).find_map(|(domain, variable)| {
                let value = (0..variable.domain.len()).find(|&value| !domain.contains(value))?;
                Some(format!("{} ≠ {}", variable.name, variable.domain[value]))
            });
        let text = match (excluded, query.conditions.len()) {
            (Some(rule), 0 | 1) => format!("Join with the constraint {rule}."),
            (Some(rule), _) => format!("Join these, and the constraint {rule}."),
            (None, 0 | 1) => return shown,
            (None, _) => "Join these: an assignment must pass them all.".to_owned(),
        };
        shown = (None, self.ruled_out(&query.conditions, Some(query)));
        self.push(StepKind::Join, text, None, shown.1.clone());
        shown
    }

    fn cut_text(&self, name: &str, condition: &Condition) -> String {
        let level = Phrases(&self.problem).number(&condition.level);
        let semiring = &condition.scenario.semiring;
        let test = match (semiring.is_cost(), condition.strict) {
            (true, true) => "below",
            (true, false) => "at most",
            (false, true) => "above",
            (false, false) => "at least",
        };
        if semiring.is_idempotent() {
            let cut = if condition.strict { "Strictly cut" } else { "Cut" };
            format!("{cut} {name} at {level}: keep only the tuples that are {test} {level}.")
        } else {
            format!("Bound {name}: keep only the assignments whose total is {test} {level}.")
        }
    }

    /// The tuples that fail a condition on their own, or use a value that `query` excludes.
    fn ruled_out(&self, conditions: &[Condition], query: Option<&Query>) -> Vec<Vec<usize>> {
        let constraints = self.problem.constraints.iter().enumerate();
        let per_constraint = constraints.map(|(position, constraint)| {
            let sizes = self.problem.scope_sizes(&constraint.scope);
            let is_out = |&tuple: &usize| {
                let mut values = constraint.scope.iter().zip(tuple_at(tuple, &sizes));
                conditions
                    .iter()
                    .any(|it| rules_out(it, it.scenario.factors[position].table.get(tuple)))
                    || query
                        .filter(|_| !constraint.is_unexpanded())
                        .is_some_and(|it| values.any(|(&x, value)| !it.domains[x].contains(value)))
            };
            (0..constraint.table.size()).filter(is_out).collect()
        });
        if self.shows_tables() { per_constraint.collect() } else { vec![] }
    }
}

/// Whether one part of a total is enough to fail a condition.
fn rules_out(condition: &Condition, part: &Value) -> bool {
    let semiring = &condition.scenario.semiring;
    !condition.accepts(part) && (!semiring.is_signed() || semiring.is_bottom(part))
}
