//! toulbar2's global functions, against totals worked out from their definitions.

use proptest::prelude::*;

use crate::{opened, problem, random, refused, totals};

/// The total of each assignment of four variables with these sizes, under one wcsp function.
fn read(sizes: [usize; 4], function: &str) -> Vec<String> {
    let [a, b, c, d] = sizes;
    totals(&problem("p.wcsp", format!("p 4 4 1 1000 {a} {b} {c} {d} {function}")))
}

fn defined(sizes: [usize; 4], cost: impl Fn(&[usize]) -> Option<usize>) -> Vec<String> {
    let [a, b, c, d] = sizes;
    let all = problem("p.wcsp", format!("p 4 4 0 1 {a} {b} {c} {d}")).assignments();
    all.map(|s| cost(&s).map_or("inf".to_owned(), |cost| cost.to_string())).collect()
}

fn hard(holds: bool) -> Option<usize> {
    holds.then_some(0)
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 24, ..random::config() })]

    #[test]
    fn all_different_is_exact_in_each_measure(sizes in [1..5usize, 1..5usize, 1..5usize, 1..5usize]) {
        let uses = |s: &[usize]| [0, 1, 2, 3].map(|value| s.iter().filter(|&&it| it == value).count());
        type Violation = fn(usize) -> usize;
        let by_value: [(&str, Violation); 7] = [
            ("salldiff var", |n| n.saturating_sub(1)),
            ("salldiffdp var", |n| n.saturating_sub(1)),
            ("walldiff lin", |n| n.saturating_sub(1)),
            ("salldiff dec", |n| n * n.saturating_sub(1) / 2),
            ("salldiff decbi", |n| n * n.saturating_sub(1) / 2),
            ("walldiff quad", |n| n.saturating_sub(1).pow(2)),
            ("walldiff hard", |n| usize::from(n > 1)),
        ];
        for (kind, violation) in by_value {
            let soft = defined(sizes, |s| Some(7 * uses(s).map(violation).iter().sum::<usize>()));
            prop_assert_eq!(read(sizes, &format!("4 0 1 2 3 -1 {kind} 7")), soft, "{}", kind);
        }
        let distinct = defined(sizes, |s| hard(uses(s).iter().all(|&n| n < 2)));
        for kind in ["alldiff 0 0", "alldiff 0\n", "salldiff var 1000", "salldiffkp hard 1000", "salldiffkp hardeq 1000"] {
            prop_assert_eq!(&read(sizes, &format!("4 0 1 2 3 -1 {kind}")), &distinct, "{}", kind);
        }
        let excepting = defined(sizes, |s| {
            hard(uses(s)[1..].iter().all(|&n| n < 2)).map(|_| if uses(s)[1] == 0 { 5 } else { 0 })
        });
        prop_assert_eq!(read(sizes, "4 0 1 2 3 -1 alldiff 1 0 1 1 5"), excepting);
    }

    #[test]
    fn knapsacks_are_linear_rules(weights in [-4..5i64, -4..5i64, -4..5i64, -4..5i64], capacity in -5..6i64) {
        let [a, b, c, d] = weights;
        let reaches = |s: &[usize]| (0..4).map(|x| weights[x] * s[x] as i64).sum::<i64>() >= capacity;
        for function in [
            format!("knapsack {capacity} {a} {b} {c} {d}"),
            format!("knapsackp {capacity} 1 1 {a} 2 0 0 1 {b} 1 1 {c} 1 1 {d}"),
            format!("knapsackv {capacity} 4 3 1 {d} 0 1 {a} 1 1 {b} 2 1 {c}"),
        ] {
            let found = read([2; 4], &format!("4 0 1 2 3 -1 {function}"));
            prop_assert_eq!(found, defined([2; 4], |s| hard(reaches(s))), "{}", function);
        }
        let found = read([2; 4], &format!("4 0 1 2 3 -1 knapsackc {capacity} 1 1 {a} 1 1 {b} 1 1 {c} 1 1 {d} 1 2 1 1 2 0"));
        prop_assert_eq!(found, defined([2; 4], |s| hard(reaches(s) && !(s[1] == 1 && s[2] == 0))));
    }
}

#[test]
fn comparisons_and_cliques_are_read_too() {
    let sizes = [4, 4, 1, 1];
    assert_eq!(read(sizes, "2 0 1 -1 < -1 0"), defined(sizes, |s| hard(s[0] + 1 < s[1])));
    let shortfall = |s: &[usize]| Some((s[1] + 1).saturating_sub(s[0])).filter(|&it| it <= 2);
    assert_eq!(read(sizes, "2 0 1 -1 >= 1 2"), defined(sizes, shortfall));
    let overlap = |s: &[usize]| Some(if s[0] >= s[1] + 2 || s[1] > s[0] { 0 } else { 5 });
    assert_eq!(read(sizes, "2 0 1 -1 disj 1 2 5"), defined(sizes, overlap));
    assert_eq!(
        read(sizes, "2 0 1 -1 clique 1 2 0 1 1 3"),
        defined(sizes, |s| hard(s[0] > 1 || s[1] != 3))
    );
}

fn cfn(bound: &str, variables: &str, function: &str) -> String {
    format!(
        "{{problem {{name p mustbe {bound}}} variables {{{variables}}} functions {{f {function}}}}}"
    )
}

#[test]
fn soft_functions_compare_values_by_position_whatever_their_names() {
    let soft = |cost| format!("{{scope [x y] type salldiff params {{metric var cost {cost}}}}}");
    let crossed = "x [a b] y [b a]";
    assert_eq!(totals(&problem("", cfn("<9.0", crossed, &soft("0.5")))), ["0.5", "0", "0", "0.5"]);
    assert_eq!(totals(&problem("", cfn(">-9", crossed, &soft("-2")))), ["-2", "0", "0", "-2"]);
    refused("", cfn(">-9", crossed, &soft("2")), &["function 1 “f”", "a penalty, not a reward"]);

    let knapsack =
        "{scope [v0 v1] type knapsackv params {capacity 2 weightedvalues [[v0 v1 1] [1 0 1]]}}";
    let file = opened("", cfn("<9", "v0 [v0 v1] v1 [v0 v1]", knapsack));
    assert_eq!(totals(&file.problem), ["inf", "inf", "0", "inf"]);
    assert!(file.remarks[0].contains("prime"));
}

#[test]
fn a_number_in_a_tuple_is_a_position() {
    let read = |domain: &str, row: &str| {
        cfn("<9", &format!("x [{domain}]"), &format!("{{scope [0] defaultcost 0 costs [{row}]}}"))
    };
    let file = opened("", read("2 1 0", "0 5"));
    assert_eq!(totals(&file.problem), ["5", "0", "0"]);
    assert!(file.remarks[0].contains("position from 0"));
    assert_eq!(totals(&problem("", read("10 20", "20 5"))), ["0", "5"]);
    refused("", read("1 2", "2 5"), &["past the last position"]);
}

#[test]
fn alldiff_compares_values_by_name() {
    let totals_over = |variables| {
        let function = "{scope [x y] \"type:\" alldiff params {exceptedvalues [] deltacosts []}}";
        totals(&problem("", cfn("<9", variables, function)))
    };
    assert_eq!(totals_over("x [mon tue] y [tue wed]"), ["0", "0", "inf", "0"]);
    assert_eq!(totals_over("x [a b] y [b a]"), ["0", "inf", "inf", "0"]);
    assert_eq!(totals_over("x 2 y [a v0]"), ["0", "inf", "0", "0"]);
    assert_eq!(totals_over("x [10 20] y [20 10.0]"), ["0", "0", "inf", "0"]);
}

#[test]
fn formats_that_are_not_read_are_named() {
    let clauses = "c 2 3 1 1\np wcnf 2 2 10\n10 1 2 0\n3 -1 0\n";
    for name in ["clauses.wcnf", "clauses.txt", ""] {
        refused(name, clauses, &["MaxSAT", "wcnf"]);
    }
    refused("", "p cnf 2 1\n1 -2 0\n", &["SAT", "cnf"]);
    refused("energy.QPBO.gz", "2 2\n1 1 3\n1 2 -4\n", &["qpbo"]);
}
