//! What a task says on success is true of every attempt that it accepts.

use ivscsp::api::{Judgement, Rows};
use ivscsp::formats::lesson::{Means, Solution, Step};
use ivscsp::model::edit::Edit;
use ivscsp::model::{Assignment, Cell, End, Problem, Value, assignment_text, cell_text};
use ivscsp::notions::Notion::{self, *};

use crate::ask;
use crate::lessons::{judge, tasks};

/// An attempt that was accepted.
struct Outcome<'a> {
    start: &'a Problem,
    problem: Problem,
    selected: Option<Assignment>,
}

fn members(problem: &Problem, notion: Notion) -> Vec<Assignment> {
    let rows = Rows { notion: Some(notion), notions: vec![notion], limit: 256, ..Rows::default() };
    ask(problem, rows).rows.into_iter().map(|row| row.assignment).collect()
}

fn number(value: &Value) -> f64 {
    value.to_string().replace('∞', "inf").parse().unwrap()
}

impl Outcome<'_> {
    fn named(&self, text: &str) -> Assignment {
        assignment_text::parse(&self.problem, text).unwrap()
    }

    fn set(&self, notion: Notion) -> Vec<Assignment> {
        members(&self.problem, notion)
    }

    fn has(&self, notion: Notion, text: &str) -> bool {
        self.set(notion).contains(&self.named(text))
    }

    fn is_alone_best(&self, text: &str) -> bool {
        self.set(Po) == [self.named(text)]
    }

    fn chose(&self, text: &str) -> bool {
        self.selected == Some(self.named(text))
    }

    /// The worst and the best case.
    fn ends(&self, text: &str) -> [f64; 2] {
        [End::Worst, End::Best].map(|end| number(&self.problem.bound(&self.named(text), end)))
    }

    fn allowed(&self) -> Vec<Assignment> {
        let is_allowed = |s: &Assignment| number(&self.problem.bound(s, End::Best)).is_finite();
        self.problem.assignments().filter(is_allowed).collect()
    }

    fn changed_tables(&self) -> Vec<usize> {
        let has_changed =
            |&c: &usize| self.start.constraints[c].table != self.problem.constraints[c].table;
        (0..self.start.constraints.len()).filter(has_changed).collect()
    }
}

/// A task, words that it closes with, and what they claim.
type Claim = (&'static str, &'static str, fn(&Outcome) -> bool);

const CLAIMS: &[Claim] = &[
    ("0-tour 1", "no plan beats the plane to the centre", |it| it.has(No, "plane,centre")),
    ("0-tour 2", "The plane to the centre has dropped out", |it| !it.has(Po, "plane,centre")),
    ("1-soft-constraints 2", "It is worth 0.6", |it| {
        it.chose("meat,red") && it.ends("meat,red") == [0.6; 2]
    }),
    ("1-soft-constraints 3", "One number decided", |it| it.is_alone_best("fish,white")),
    ("2-scenarios 2", "depends on the scenario", |it| !it.has(Po, "meat,red")),
    ("2-scenarios 3", "A guarantee", |it| it.ends("fish,white")[0] >= 0.6),
    ("3-necessary-and-possible 1", "One scenario", |it| it.has(No, "s3")),
    ("3-necessary-and-possible 3", "without knowing every number", |it| {
        it.has(No, "s1") && !it.problem.distinct_cells().all(Cell::is_single)
    }),
    ("4-pessimism-and-optimism 2", "guarantees 0.6 like the spa, and may give 0.7", |it| {
        it.chose("city") && it.ends("city") == [0.6, 0.7] && it.ends("spa")[0] == 0.6
    }),
    ("4-pessimism-and-optimism 3", "safer than the lake, and more promising than the city", |it| {
        let [worst, best] = it.ends("hills");
        it.chose("hills") && worst > it.ends("lake")[0] && best > it.ends("city")[1]
    }),
    ("4-pessimism-and-optimism 4", "as long as their bars overlap", |it| {
        let overlaps = it.ends("lake")[0] < it.ends("hills")[1];
        it.has(Wid, "lake") && !(overlaps && it.has(No, "lake"))
    }),
    ("5-dominance 2", "s1 is at least as good as s4", |it| it.chose("s4") && it.has(Ndtop, "s1")),
    ("5-dominance 3", "The shared tuple can stay", |it| !it.changed_tables().contains(&1)),
    ("6-costs-against-fuzzy 1", "only the weakest tuple", |it| {
        it.ends("late,central")[0] > it.ends("late,airport")[1]
    }),
    ("6-costs-against-fuzzy 2", "part of your model", |it| it.has(Po, "late,airport")),
    ("7-several-intervals 1", "between 0.4 and 0.5", |it| {
        (0.4..=0.5).contains(&it.ends("garden,disco")[0])
    }),
    ("7-several-intervals 2", "No bar moved, and yet PO lost a member", |it| {
        let stays = |s: Assignment| {
            [End::Worst, End::Best]
                .iter()
                .all(|&end| it.start.bound(&s, end) == it.problem.bound(&s, end))
        };
        it.problem.assignments().all(stays) && it.set(Po).len() + 1 == members(it.start, Po).len()
    }),
    ("7-several-intervals 3", "Without gaps, that cannot happen", |it| {
        members(&it.problem.map_cells(Cell::hull), Po).contains(it.selected.as_ref().unwrap())
    }),
    ("8-where-theorems-need-care 1", "Both cost ∞ and tie", |it| it.allowed().is_empty()),
    ("8-where-theorems-need-care 2", "ties with the fast road at ∞", |it| {
        it.chose("ferry,slow")
            && ["ferry,slow", "ferry,fast"].iter().all(|s| it.ends(s)[0].is_infinite())
    }),
    ("8-where-theorems-need-care 3", "IO is back inside PO", |it| {
        it.set(Io).iter().all(|s| it.set(Po).contains(s))
    }),
    ("9-deciding 1", "never costs more than 130", |it| {
        it.chose("train,hotel") && it.ends("train,hotel")[0] == 130.0
    }),
    ("9-deciding 2", "neither the pessimist’s plan nor the optimist’s", |it| {
        [Lo, Uo].iter().all(|&set| !it.set(set).contains(it.selected.as_ref().unwrap()))
    }),
    ("9-deciding 4", "The regret is 0, though some prices are still unknown", |it| {
        !it.set(No).is_empty() && !it.problem.distinct_cells().all(Cell::is_single)
    }),
    ("9-deciding 5", "Nothing is necessarily optimal", |it| it.set(No).is_empty()),
    ("10-rules 1", "Ann and Cy both cook, and nobody washes up", |it| it.chose("cook,shop,cook")),
    ("10-rules 2", "Six plans are left, and each gets every chore done", |it| {
        let plans = it.allowed();
        plans.len() == 6 && plans.iter().all(|s| (0..3).all(|chore| s.contains(&chore)))
    }),
    ("10-rules 3", "the price of her wish: 10 minutes", |it| {
        // Without any price, the plan that breaks her wish costs 115 at worst.
        it.ends("wash,shop,cook")[0] >= 125.0 && it.ends("cook,shop,wash")[0] == 125.0
    }),
    ("11-settled 2", "One fact settled everything", |it| it.is_alone_best("cook,wash,shop,garden")),
    ("11-settled 3", "Di’s chore is open again", |it| {
        let plans = it.set(Po);
        plans.iter().any(|s| s[3] != plans[0][3])
    }),
    ("12-shared-prices 1", "cheap fuel for the old car and dear fuel for the new one", |it| {
        it.ends("old")[0] / 1200.0 < (it.ends("new")[0] - 300.0) / 900.0
    }),
    ("12-shared-prices 2", "always worth more than its lease", |it| it.chose("old")),
    ("12-shared-prices 3", "From 1.8 a litre on", |it| it.ends("old")[1] >= 1200.0 * 1.8),
    ("13-compromise 1", "Feather beats Middle when travel matters", |it| it.chose("Middle")),
    ("13-compromise 3", "Marks of 5 and 6 are just enough", |it| it.has(Po, "Middle")),
];

/// Round values across a cell's range and beyond it, so that they meet every tie.
fn values_near(problem: &Problem, cell: &Cell) -> Vec<String> {
    if !problem.semiring.is_sum() {
        return (0..=20).map(|it| (f64::from(it) / 20.0).to_string()).collect();
    }
    let ends = ends_of(cell).map(|it| it.parse::<f64>().unwrap());
    let (step, high) = match ends[1] {
        high if high.is_infinite() || high <= 10.0 => (1, 12),
        high => (5, high as u32 + 15),
    };
    let low =
        if ends[0].is_finite() { (ends[0] as u32 / step).saturating_sub(5) * step } else { 0 };
    (low..=high).step_by(step as usize).map(|it| it.to_string()).chain(["inf".to_owned()]).collect()
}

/// The least and the greatest value, as they are typed.
fn ends_of(cell: &Cell) -> [String; 2] {
    let text = cell.to_string().replace('∞', "inf");
    let numbers: Vec<&str> = text.split(['[', ']', ',', ' ']).filter(|it| !it.is_empty()).collect();
    [numbers[0], numbers[numbers.len() - 1]].map(str::to_owned)
}

/// Each of those values alone, in place of either end, and as the start of a gap.
fn cells_near(problem: &Problem, cell: &Cell) -> Vec<Cell> {
    let [low, high] = ends_of(cell);
    let texts = values_near(problem, cell).into_iter().flat_map(|it| {
        [
            format!("[{low}, {it}]"),
            format!("[{it}, {high}]"),
            format!("[{low}, {it}] {high}"),
            format!("{low} [{it}, {high}]"),
            it,
        ]
    });
    texts.filter_map(|text| cell_text::parse(&text, &problem.semiring).ok()).collect()
}

/// Each end of each unknown moved by tenths, and each factor set to a small whole number.
fn edits_with_unknowns(problem: &Problem) -> Vec<Edit> {
    let cell = |text: String| cell_text::parse(&text, &problem.semiring).ok();
    let mut edits = vec![];
    for (u, unknown) in problem.unknowns.iter().enumerate() {
        let [low, high] = ends_of(&unknown.range);
        let tenths = (0..=30).map(|it| f64::from(it) / 10.0);
        let ranges = tenths.flat_map(|it| [format!("[{low}, {it}]"), format!("[{it}, {high}]")]);
        edits.extend(ranges.filter_map(cell).map(|range| Edit::SetRange(u, range)));
    }
    for (c, constraint) in problem.constraints.iter().enumerate() {
        for (tuple, old) in constraint.table.iter().enumerate() {
            for at in 0..old.terms().len() {
                for factor in (1..=12).filter_map(|it| cell(it.to_string())) {
                    let mut terms = old.terms().to_vec();
                    terms[at].factor = factor;
                    edits.push(Edit::SetCells(c, vec![(tuple, old.with_terms(terms))]));
                }
            }
        }
    }
    edits
}

/// Every conjunction of comparisons among three people, from either side, and some that say more.
fn rules_near() -> Vec<String> {
    let parts = ["Cy != Ann", "Bo != Ann", "Bo != Cy", "Ann != shop", "Cy = cook", "Ann = cook"];
    let rule = |chosen: usize| {
        let taken = parts.iter().enumerate().filter(|(at, _)| chosen >> at & 1 == 1);
        taken.map(|(_, part)| *part).collect::<Vec<_>>().join(" and ")
    };
    (1..1 << parts.len()).map(rule).collect()
}

/// What is one change away from where the student starts, or from the solution.
fn attempts(step: &Step) -> Vec<(Problem, Option<Assignment>)> {
    let (start, task) = (&step.problem, step.task.as_ref().unwrap());
    let Some(Solution::Scenario(solved) | Solution::Edited(solved)) = &task.solution else {
        return start.assignments().map(|s| (start.clone(), Some(s))).collect();
    };
    let mut edits = edits_with_unknowns(start);
    for (c, constraint) in start.constraints.iter().enumerate() {
        if let Some(rule) = &constraint.rule {
            edits.extend(rules_near().into_iter().map(|text| Edit::SetRule(c, text)));
            let price = rule.violated().cloned().unwrap_or(Cell::single(Value::ONE));
            edits.extend(
                cells_near(start, &price).into_iter().map(|it| Edit::SetViolated(c, Some(it))),
            );
            continue;
        }
        for (tuple, cell) in constraint.table.iter().enumerate() {
            if !cell.terms().is_empty() {
                continue;
            }
            let cells = cells_near(start, cell).into_iter();
            edits.extend(cells.map(|it| Edit::SetCells(c, vec![(tuple, it)])));
        }
    }
    let first = if task.means == Means::Scenario { step.first_scenario() } else { start.clone() };
    let edited = edits.iter().flat_map(|edit| [&first, solved].map(|it| it.edited(edit.clone())));
    edited.flatten().map(|problem| (problem, None)).collect()
}

#[test]
fn closing_words_hold_for_every_attempt_that_is_accepted() {
    let (tasks, mut untrue) = (tasks(), vec![]);
    assert_eq!(tasks.len(), CLAIMS.len());
    for (name, step) in tasks {
        let (_, words, holds) = CLAIMS.iter().find(|it| it.0 == name).expect(&name);
        assert!(step.task.as_ref().unwrap().done.contains(words), "{name}");
        let mut accepted = attempts(&step);
        accepted.retain(|(problem, s)| judge(&step, problem, s.clone()) == Judgement::Solved);
        assert!(!accepted.is_empty(), "{name}");
        let outcome = |(problem, selected)| Outcome { start: &step.problem, problem, selected };
        if let Some(it) = accepted.into_iter().map(outcome).find(|it| !holds(it)) {
            let table = |c: usize| {
                Vec::from_iter(it.problem.constraints[c].table.iter().map(Cell::to_string))
            };
            let tables: Vec<_> = it.changed_tables().into_iter().map(|c| (c, table(c))).collect();
            untrue.push(format!("{name}: “{words}” with {tables:?}"));
        }
    }
    assert!(untrue.is_empty(), "{}", untrue.join("\n"));
}
