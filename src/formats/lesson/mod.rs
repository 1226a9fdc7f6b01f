//! Lessons: short texts over a problem, with tasks that the solver checks. See `docs/teaching.md`.

mod difference;
mod read;
mod task;
mod write;

use serde::{Deserialize, Serialize};

pub use difference::{Difference, differences};
pub use read::read;
pub use write::write;

use crate::model::{Assignment, End, Polytope, Problem, Subject, Value};
use crate::notions::{Notion, Relation};

/// The most steps that a lesson may have.
pub const MOST_STEPS: usize = 200;

/// A lesson.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Lesson {
    /// Its name.
    pub title: String,
    /// What it teaches, in a line, or nothing.
    pub summary: String,
    /// At least one.
    pub steps: Vec<Step>,
}

/// One screen of a lesson.
#[derive(Debug, Clone, PartialEq)]
pub struct Step {
    /// What the student reads.
    pub text: String,
    /// The problem that the step starts from.
    pub problem: Problem,
    /// What the page shows at first.
    pub show: Show,
    /// What the student does.
    pub task: Option<Task>,
}

impl Step {
    /// The scenario that its sliders start from, as a problem with single values. No one value of
    /// an unknown is the worst for all cells, so each starts in the middle.
    pub fn first_scenario(&self) -> Problem {
        let (problem, end) = (&self.problem, self.show.scenario.unwrap_or(End::Worst));
        if !problem.has_unknowns() {
            return problem.fixed_to(&problem.scenario(end));
        }
        let middle = Polytope::of(problem).centre().map(|it| it.values()).unwrap_or_default();
        problem.with_values(&middle).map_cells(|cell| cell.at_end(end, &problem.semiring))
    }
}

/// A state of the page. What is absent stays as it is, or unselected.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Show {
    /// The notion.
    pub notion: Option<Notion>,
    /// The level of NEC and POS.
    pub alpha: Option<Value>,
    /// The selected assignment.
    pub select: Option<Assignment>,
    /// The one that it is compared with.
    pub compare: Option<Assignment>,
    /// What stands under the results.
    pub tab: Option<Pane>,
    /// The scenario in the tables.
    pub scenario: Option<End>,
    /// The numbers that its picture is drawn against. Without any, those that matter most.
    pub against: Vec<Subject>,
}

/// A tab, or a part of the Map or Decide tab.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[allow(missing_docs, reason = "each is named as on the page")]
pub enum Pane {
    Why,
    Dominance,
    Scenario,
    Map,
    Plane,
    Steps,
    Decide,
    Safest,
    Ask,
    Odds,
    Robustness,
}

/// Something to achieve.
#[derive(Debug, Clone, PartialEq)]
pub struct Task {
    /// The instruction.
    pub text: String,
    /// Help on request, or nothing.
    pub hint: String,
    /// What is said on success, or nothing.
    pub done: String,
    /// What the student may do.
    pub means: Means,
    /// What must then hold; at least one condition.
    pub goal: Vec<Condition>,
    /// One way to do it.
    pub solution: Option<Solution>,
    /// Whether an edit must also mean the same as the solution.
    pub is_exact: bool,
}

impl Task {
    /// The problem that an attempt must agree with, cell for cell, if there is one.
    pub fn target(&self) -> Option<&Problem> {
        match &self.solution {
            Some(Solution::Edited(problem)) if self.is_exact => Some(problem),
            _ => None,
        }
    }
}

/// What a task allows. Variables, values, constraints and the semiring must always stay.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub enum Means {
    /// Selecting an assignment.
    Select,
    /// Choosing one value in every cell.
    Scenario,
    /// Changing a few cells.
    Edit {
        /// How each may change.
        way: Way,
        /// How many may.
        cells: usize,
        /// The constraints that they may lie in; none means any.
        tables: Vec<usize>,
    },
}

impl Means {
    /// Selecting, a scenario, and then each [`Way`] to edit one cell of any table.
    pub fn at(position: usize) -> Means {
        let ways = [Way::Narrow, Way::Widen, Way::Split, Way::Change];
        match position {
            0 => Means::Select,
            1 => Means::Scenario,
            _ => Means::Edit { way: ways[position - 2], cells: 1, tables: vec![] },
        }
    }

    /// Its kind's position for [`Means::at`].
    pub fn position(&self) -> usize {
        match self {
            Means::Select => 0,
            Means::Scenario => 1,
            Means::Edit { way, .. } => 2 + *way as usize,
        }
    }
}

/// How a cell may change.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum Way {
    /// It loses values.
    Narrow,
    /// It gains values.
    Widen,
    /// It loses values but keeps its two ends.
    Split,
    /// In any way.
    Change,
}

/// A claim about an assignment, and whether it must be true or false.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Condition {
    /// The assignment; without one, that which the student selects.
    pub assignment: Option<Assignment>,
    /// The claim.
    pub claim: Claim,
    /// Whether the claim must hold, rather than fail.
    pub holds: bool,
}

/// What can be claimed of an assignment.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub enum Claim {
    /// It is in a set, at this α if the set takes one.
    In(Notion, Option<Value>),
    /// It dominates another.
    Dominates(Relation, Assignment),
    /// No other has a smaller maximum regret.
    Safest,
}

/// A worked answer, of the kind that the task's [`Means`] asks for.
#[derive(Debug, Clone, PartialEq)]
pub enum Solution {
    /// The assignment to select.
    Select(Assignment),
    /// The scenario, as a problem with single values.
    Scenario(Problem),
    /// The problem after the edits.
    Edited(Problem),
}
