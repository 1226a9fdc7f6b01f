//! Every loop charges its work. On problems this large, one that does not runs for hours, so a
//! request that is still running after two minutes has one. None takes more than a few seconds.

use std::sync::mpsc::channel;
use std::time::Duration;

use ivscsp::api::advice::*;
use ivscsp::api::*;
use ivscsp::model::{Cell, Constraint, Place, Problem, Semiring, Subject, Value, Variable};
use ivscsp::notions::{Notion, Relation};
use ivscsp::solver::Budget;

const PATIENCE: Duration = Duration::from_secs(120);
/// Enough to get past both optima, and into the methods behind them.
const WORK: u64 = 150_000;

fn problem(sizes: &[usize], scopes: impl Iterator<Item = Vec<usize>>) -> Problem {
    let (mut problem, mut next) =
        (Problem::empty(Semiring::WEIGHTED), (1u64..).map(|it| it * it * 7919 % 10_007));
    let variable = |(x, &size): (usize, &usize)| {
        Variable::new(format!("X{x}"), (0..size).map(|it| it.to_string()).collect())
    };
    problem.variables = sizes.iter().enumerate().map(variable).collect();
    for scope in scopes {
        let cells = next.by_ref().take(problem.scope_sizes(&scope).iter().product());
        let table = cells
            .map(|it| Cell::between(Value::integer(it), Value::integer(it + 6000 + it % 97)))
            .collect();
        problem.constraints.push(Constraint::new(scope, table));
    }
    problem
}

fn requests(problem: &Problem) -> Vec<Request> {
    let (s, pins, alpha) = (vec![0; problem.variables.len()], vec![], None);
    let over = Subject::Cell(Place { constraint: 0, tuple: 0 });
    let values = |notion| FindValues { notion, alpha: None, pins: vec![], with_shares: true };
    let rival = vec![1; s.len()];
    vec![
        Analyze { limit: 3, ..Analyze::default() }.into(),
        Find { notion: Notion::Ndtop, alpha: None }.into(),
        Test { assignment: s.clone(), notions: vec![], alpha: None }.into(),
        Rows {
            notion: Some(Notion::Po),
            notions: vec![Notion::No, Notion::Io],
            alpha: None,
            pins: vec![],
            offset: 0,
            limit: 5,
        }
        .into(),
        Explain { assignment: s.clone(), notion: Notion::Po, alpha: None, with_scenario: true }
            .into(),
        CountRivals { relation: Relation::Necessarily, assignment: s.clone(), among: vec![rival] }
            .into(),
        Steps { notion: Notion::No, alpha, assignment: None }.into(),
        Ranking { include: vec![], limit: 5 }.into(),
        values(Notion::Po).into(),
        values(Notion::Ndtop).into(),
        ExplainValue { among: values(Notion::Po), value: (0, 1) }.into(),
        FindSafest::default().into(),
        NextQuestion { skipped: vec![], pins: vec![] }.into(),
        EstimateOdds { assignments: vec![], limit: 3, samples: 1000, seed: 1, pins: vec![] }.into(),
        MeasureRobustness { assignment: None, percent: false, pins }.into(),
        FindConflict.into(),
        SurveySpread.into(),
        FindAxes.into(),
        FindBreakEvens { spans: vec![(over.clone(), problem.constraints[0].table.get(0).hull())] }
            .into(),
        FindRegions { over, limit: 1000 }.into(),
    ]
}

fn every_request_ends(problem: Problem) {
    for (position, request) in requests(&problem).into_iter().enumerate() {
        let (problem, (done, is_done)) = (problem.clone(), channel());
        std::thread::spawn(move || {
            let budget = Budget::unlimited().for_work(WORK);
            Session::new(problem).respond(&request, &budget, &mut |_| {}).ok();
            done.send(budget.work())
        });
        let work =
            is_done.recv_timeout(PATIENCE).unwrap_or_else(|it| panic!("request {position}: {it}"));
        assert!(work < 4 * WORK, "request {position} went on to {work} units");
    }
}

#[test]
fn on_a_single_table() {
    every_request_ends(problem(&[30_000], [vec![0]].into_iter()));
}

#[test]
fn on_a_long_chain() {
    every_request_ends(problem(&[3; 1500], (1..1500).map(|x| vec![x - 1, x])));
}

#[test]
fn under_a_wide_rule() {
    let mut wide = problem(&[60; 60], (0..60).map(|x| vec![x]));
    wide.constraints.push(
        wide.rule_constraint(&wide.all_different_text(&Vec::from_iter(0..60)), None).unwrap(),
    );
    every_request_ends(wide);
}
