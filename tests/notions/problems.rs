//! Small random problems, rich in ties, ⊥, gaps, tops, signs, rules and odd scopes.

use ivscsp::model::{Cell, Constraint, Problem, Semiring, Value, Variable};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::oracle::{below_the_top, points};
use crate::rules::{RULES, text};

/// Keeps the oracle quick. Cells past it become single values.
const MOST_SCENARIOS: usize = 1500;
/// The grade that stands for ⊥.
const BOTTOM: u64 = 0;

/// The same cases on every run; `PROPTEST_CASES` asks for more.
pub fn seeded(cases: u32) -> ProptestConfig {
    let cases = std::env::var("PROPTEST_CASES").map_or(cases, |text| text.parse().unwrap());
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(2010),
        failure_persistence: None,
        ..Default::default()
    }
}

fn value(semiring: &Semiring, grade: u64) -> Value {
    match semiring {
        Semiring::Classical => Value::integer((grade > 1).into()),
        _ if grade == BOTTOM => semiring.bottom(),
        _ if semiring.is_signed() => Value::integer(grade).minus(&Value::integer(3)),
        Semiring::Weighted { .. } => Value::integer(grade - 1),
        _ => Value::decimal([0, 1, 2, 3, 4, 6, 10][grade as usize], 1),
    }
}

fn cell(semiring: &Semiring, (shape, grades): (u8, [u64; 3])) -> Cell {
    let mut ends = grades.map(|grade| value(semiring, grade));
    let interval = Cell::between(ends[0].clone(), ends[1].clone());
    match shape {
        0..=3 => Cell::single(ends[0].clone()),
        4..=7 => interval,
        _ => {
            ends.sort();
            let [a, b, c] = ends;
            let pieces = if shape == 8 {
                vec![(a, b), (c.clone(), c)]
            } else {
                vec![(a.clone(), a), (c.clone(), c)]
            };
            Cell::from_pieces(pieces).unwrap_or(interval)
        }
    }
}

fn semirings() -> impl Strategy<Value = Semiring> {
    prop_oneof![
        1 => Just(Semiring::Classical),
        3 => Just(Semiring::Fuzzy),
        2 => Just(Semiring::Probabilistic),
        2 => Just(Semiring::WEIGHTED),
        2 => (4..14u64).prop_map(|top| Semiring::Weighted { top: Some(Value::integer(top)) }),
    ]
}

/// Half of the sums become signed, with a bound near 0 for a top.
fn signed(semiring: Semiring, draw: usize) -> Semiring {
    let bound = semiring.top().map(|top| top.minus(&Value::integer(8)));
    match draw % 6 {
        0 | 1 if semiring.is_sum() => Semiring::Gains { bound },
        2 if semiring.is_sum() => Semiring::NetCosts { bound },
        _ => semiring,
    }
}

/// A problem and a level α.
pub fn problems() -> impl Strategy<Value = (Problem, Value)> {
    let grade = || prop_oneof![1 => Just(BOTTOM), 9 => 1..7u64];
    let cells = vec((0..10u8, [grade(), grade(), grade()]), 12);
    let scope =
        prop_oneof![1 => vec(0..4usize, 0), 6 => vec(0..4usize, 1), 5 => vec(0..4usize, 2..=3)];
    let sizes = vec(prop_oneof![1 => Just(1usize), 4 => Just(2), 2 => Just(3)], 1..=3);
    let violated = proptest::option::of((0..10u8, [grade(), grade(), grade()]));
    let rule = (0..RULES.len(), 0..6usize, violated, any::<bool>());
    let rules = prop_oneof![3 => vec(rule.clone(), 0), 2 => vec(rule, 1..=2)];
    (semirings(), sizes, vec((scope, cells), 0..=4), grade(), rules).prop_map(
        |(semiring, sizes, tables, alpha, rules)| {
            let shapes = tables.iter().flat_map(|(_, drafts)| drafts).map(|it| usize::from(it.0));
            let semiring = signed(semiring, shapes.sum());
            let mut problem = Problem::empty(semiring.clone());
            for (x, &size) in sizes.iter().enumerate() {
                let domain = ["a", "b", "c"][..size].iter().map(|it| it.to_string());
                problem.variables.push(Variable::new(format!("X{x}"), domain.collect()));
            }
            let grades = (0..7).map(|grade| value(&semiring, grade));
            let (mut scenarios, levels) =
                (1, grades.chain(below_the_top(&semiring)).collect::<Vec<_>>());
            for (choice, turn, violated, is_unexpanded) in rules {
                let variables = [0, 1 + turn / 3, 2 - turn / 3].map(|it| (it + turn) % sizes.len());
                let text = text(RULES[choice].0, variables);
                let violated = violated.map(|draft| cell(&semiring, draft));
                let violated = violated.map(|drawn| {
                    let copies = problem.preview_rule(&text).unwrap().violating.unwrap();
                    let choices = points(&drawn, &levels).len();
                    let more = choices
                        .saturating_pow(copies.try_into().unwrap())
                        .saturating_mul(scenarios);
                    scenarios = if more <= MOST_SCENARIOS { more } else { scenarios };
                    if more <= MOST_SCENARIOS { drawn } else { Cell::single(drawn.low().clone()) }
                });
                let mut rule = problem.rule_constraint(&text, violated).unwrap();
                if is_unexpanded {
                    rule.keep_unexpanded(&semiring);
                }
                problem.constraints.push(rule);
            }
            for (picks, drafts) in tables {
                let mut scope: Vec<usize> = vec![];
                for x in picks.into_iter().map(|pick| pick % sizes.len()) {
                    scope.extend((!scope.contains(&x)).then_some(x));
                }
                let size = problem.scope_sizes(&scope).iter().product();
                let cells = drafts.into_iter().cycle().take(size).map(|draft| {
                    let drawn = cell(&semiring, draft);
                    let more = scenarios * points(&drawn, &levels).len();
                    scenarios = if more <= MOST_SCENARIOS { more } else { scenarios };
                    if more <= MOST_SCENARIOS { drawn } else { Cell::single(drawn.low().clone()) }
                });
                problem.constraints.push(Constraint::new(scope, cells.collect()));
            }
            (problem, value(&semiring, alpha))
        },
    )
}

/// A problem from the `variables` and `constraints` of a file.
pub fn written(semiring: &str, body: &str) -> Problem {
    ivscsp::formats::json::read(&format!(
        r#"{{"format": "ivscsp", "version": 1, "semiring": "{semiring}", {body}}}"#
    ))
    .unwrap()
}

/// One variable whose values a, b, … have these cells.
pub fn one_choice(semiring: &str, cells: &[&str]) -> Problem {
    let names = ('a'..).take(cells.len()).map(|name| format!("\"{name}\"")).collect::<Vec<_>>();
    let rows =
        names.iter().zip(cells).map(|(name, cell)| format!("[{name}, {cell}]")).collect::<Vec<_>>();
    let (names, rows) = (names.join(", "), rows.join(", "));
    written(
        semiring,
        &format!(
            r#""variables": [{{"name": "X", "domain": [{names}]}}], "constraints": [{{"scope": ["X"], "rows": [{rows}]}}]"#
        ),
    )
}

pub fn number(text: &str) -> Value {
    Value::parse_signed(text).unwrap()
}
