//! toulbar2 reads what we write and finds the same optimum, and we read its global functions as it
//! does. `scripts/test` installs pytoulbar2 and runs these.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use ivscsp::formats::Format;
use ivscsp::model::{Cell, Constraint, End, Problem, Semiring, Value, Variable};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;
use serde_json::Value as Json;

use crate::{problem, random, written};

const RULES: [&str; 11] = [
    "alldifferent(A, B, C)",
    "alldifferent(A, B, C, N)",
    "alldifferent(N, M, K)",
    "alldifferent(N, M, S - 1)",
    "alldifferent(N, M, S, K)",
    "2*N + 3*M - K <= 4",
    "N + M + K = 4",
    "N + M + K != 3",
    "N * M >= K and A != B",
    "if A = p then N + M > 3",
    "3*(A = q) + 2*(B = q) + (C = r) >= 3",
];

fn sums() -> impl Strategy<Value = Semiring> {
    let bound = proptest::option::of(select(&["-2.5", "-0.5", "0", "0.25", "3"][..]));
    let signed = (select(vec![Semiring::GAINS, Semiring::NET_COSTS]), bound)
        .prop_map(|(kind, bound)| kind.with_top(bound.map(|it| Value::parse_signed(it).unwrap())));
    prop_oneof![random::weighted(), signed]
}

/// Tables on single variables, and rules that are hard or soft, and small or treated as large.
fn with_rules() -> impl Strategy<Value = Problem> {
    let rule = (select(&RULES[..]), proptest::option::of(0..30u64), any::<bool>());
    let numbers = proptest::collection::vec(-9..20i64, 21);
    (sums(), numbers, proptest::collection::vec(rule, 1..4)).prop_map(
        |(semiring, numbers, rules)| {
            let mut problem = Problem::empty(semiring.clone());
            let domains = ["p q r", "p q r", "r q p", "0 1 2", "0 1 2", "1 2 4", "1 2 3"];
            for (x, (name, domain)) in "ABCNMKS".chars().zip(domains).enumerate() {
                problem
                    .variables
                    .push(Variable::new(name, domain.split(' ').map(String::from).collect()));
                let cell = |number: &i64| {
                    let tenths = Value::decimal(number.unsigned_abs(), 1);
                    Cell::single(tenths.negated_if(*number < 0 && semiring.is_signed()))
                };
                let table = numbers[3 * x..][..3].iter().map(cell).collect();
                problem.constraints.push(Constraint::new(vec![x], table));
            }
            for (text, penalty, is_large) in rules {
                let violated =
                    penalty.map(|it| Value::decimal(it, 1).negated_if(!semiring.is_cost()));
                let mut rule = problem.rule_constraint(text, violated.map(Cell::single)).unwrap();
                if is_large {
                    rule.keep_unexpanded(&semiring);
                }
                problem.constraints.push(rule);
            }
            problem
        },
    )
}

fn drawn(strategy: impl Strategy<Value = Problem>) -> Vec<Problem> {
    let mut runner = TestRunner::new(random::config());
    (0..runner.config().cases / 2)
        .map(|_| strategy.new_tree(&mut runner).unwrap().current())
        .collect()
}

fn optimum(problem: &Problem) -> Value {
    let totals = problem.assignments().map(|s| problem.bound(&s, End::Worst));
    totals.max_by(|a, b| problem.semiring.compare(a, b)).unwrap()
}

fn saved(name: String, text: &str) -> PathBuf {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join("peer").join(name);
    fs::create_dir_all(path.parent().unwrap()).unwrap();
    fs::write(&path, text).unwrap();
    path
}

/// What `toulbar2.py` prints for each file.
fn solved(files: &[PathBuf]) -> Vec<Json> {
    let python = std::env::var("TOULBAR2_PYTHON").expect("a Python that has pytoulbar2");
    let done = Command::new(python).arg("tests/formats/toulbar2.py").args(files).output().unwrap();
    assert!(done.status.success(), "{}", String::from_utf8_lossy(&done.stderr));
    serde_json::from_slice(&done.stdout).unwrap()
}

/// What is wrong with toulbar2's answer, given its total if that is in the problem's own numbers.
fn fault(problem: &Problem, answer: &Json, has_own_totals: bool) -> Option<String> {
    let best = optimum(problem);
    let Some(values) = answer["values"].as_array() else {
        let agrees = answer.is_null() && problem.semiring.is_bottom(&best);
        return (!agrees).then(|| format!("{answer}, but the optimum is {best}"));
    };
    let s: Vec<usize> = values.iter().map(|value| value.as_u64().unwrap() as usize).collect();
    let total = answer["total"].as_f64().unwrap();
    // toulbar2 cannot be told a bound between −1 and 0, so there it may go past it.
    let is_loosened = |top: &Value| top.is_negative() && top.abs() < Value::ONE;
    if has_own_totals
        && problem.semiring.is_bottom(&best)
        && problem.semiring.top().is_some_and(is_loosened)
    {
        return fault(
            &Problem { semiring: problem.semiring.with_top(None), ..problem.clone() },
            answer,
            true,
        );
    }
    let agrees = problem.bound(&s, End::Worst) == best
        && !problem.semiring.is_bottom(&best)
        && (!has_own_totals || (total - best.to_f64()).abs() < 1e-6);
    (!agrees).then(|| format!("{answer}, but the optimum is {best}"))
}

#[test]
#[ignore = "needs pytoulbar2"]
fn toulbar2_finds_the_optimum_of_every_export() {
    let mut problems = [drawn(random::problem(sums())), drawn(with_rules())].concat();
    problems.iter_mut().for_each(|problem| problem.about.source = None);
    let feasible = problems.iter().filter(|it| !it.semiring.is_bottom(&optimum(it))).count();
    assert!(feasible * 2 > problems.len(), "only {feasible} problems are feasible");
    let mut faults = Vec::new();
    for format in [Format::Cfn, Format::Wcsp] {
        let save =
            |(number, it)| saved(format!("{number}.{}", format.extension()), &written(it, format));
        let files: Vec<PathBuf> = problems.iter().enumerate().map(save).collect();
        for ((problem, answer), file) in problems.iter().zip(solved(&files)).zip(&files) {
            let fault = fault(problem, &answer, format == Format::Cfn);
            faults.extend(fault.map(|fault| format!("{}: {fault}", file.display())));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
#[ignore = "needs pytoulbar2"]
fn global_functions_mean_the_same_to_toulbar2() {
    let functions = [
        "salldiff var 3",
        "salldiff dec 3",
        "salldiff decbi 3",
        "salldiffdp var 3",
        "walldiff lin 3",
        "walldiff quad 2",
        "walldiff hard 3",
        "alldiff 1 0 0",
        "knapsack 7 2 3 -4 5",
        "knapsackp 6 1 0 2 1 1 3 0 2 0 1 1 3",
        "knapsackv 5 3 0 1 2 2 1 3 3 0 4",
        "clique 1 1 0 1 0 1 1 1 0",
        "knapsackc 7 1 1 2 1 1 3 1 1 4 1 1 5 1 2 0 1 3 1",
    ];
    let tables = "1 0 0 1 0 2\n1 1 0 1 1 4\n1 2 0 1 0 1\n1 3 0 1 1 5";
    let texts = functions.map(|it| format!("p 4 2 5 99\n2 2 2 2\n{tables}\n4 0 1 2 3 -1 {it}\n"));
    let files: Vec<PathBuf> =
        (0..).zip(&texts).map(|(n, text)| saved(format!("global-{n}.wcsp"), text)).collect();
    let faults = texts.iter().zip(solved(&files)).filter_map(|(text, answer)| {
        fault(&problem("p.wcsp", text), &answer, true).map(|fault| format!("{text}{fault}"))
    });
    assert_eq!(faults.collect::<Vec<_>>(), [""; 0]);
}

#[test]
#[ignore = "needs pytoulbar2"]
fn all_different_over_differing_domains_means_the_same_to_toulbar2() {
    let domains = [
        "A [a b c] B [b c d] C [c d a] D [d e a]",
        "A [c b a] B [a b e] C [b c d] D [e d c]",
        "A 3 B [v1 v2 x] C [x v0 y] D 3",
    ];
    let functions = [
        "alldiff params {exceptedvalues [] deltacosts []}",
        "alldiff params {exceptedvalues [2] deltacosts []}",
        "alldiff params {exceptedvalues [3] deltacosts []}",
        "salldiff params {metric var cost 3}",
    ];
    let tables = "a {scope [A] costs [5 3 0]} b {scope [B] costs [2 0 6]} \
                  c {scope [C] costs [0 4 7]} d {scope [D] costs [1 8 0]}";
    let file = |variables: &str, function: &str| {
        let functions = format!("{tables} f {{scope [A B C D] type {function}}}");
        format!(
            "{{problem {{name p mustbe <99}} variables {{{variables}}} functions {{{functions}}}}}"
        )
    };
    let texts = Vec::from_iter(domains.iter().flat_map(|it| functions.map(|f| file(it, f))));
    let files = (0..).zip(&texts).map(|(n, text)| saved(format!("names-{n}.cfn"), text));
    let faults = texts.iter().zip(solved(&Vec::from_iter(files))).filter_map(|(text, answer)| {
        fault(&problem("p.cfn", text), &answer, true).map(|fault| format!("{text}{fault}"))
    });
    assert_eq!(faults.collect::<Vec<_>>(), [""; 0]);
}
