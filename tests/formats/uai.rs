//! UAI networks: products stay exact, also when entries pass 1.

use ivscsp::model::{Semiring, Value};
use proptest::prelude::*;

use crate::{opened, problem, random, refused, totals};

#[test]
fn a_bayesian_network_is_read_as_it_stands() {
    let file = opened("", include_str!("../fixtures/sample.uai"));
    assert_eq!(totals(&file.problem), ["0.07", "0.03", "0", "0.9"]);
    assert_eq!((file.problem.semiring, file.remarks), (Semiring::Probabilistic, vec![]));
}

#[test]
fn scaling_is_reported() {
    assert!(opened("", "MARKOV 1 2 1 1 0 2 250 1").remarks[0].contains("× 10^3"));
}

#[test]
fn mistakes_are_named() {
    refused("", "MARKOV 1 2 1 1 0\n3 1 1 1", &["line 2, function 1: expected 2 entries"]);
    refused("", "MARKOV 1 2 1 1 0\n2 1\n-1", &["line 3, function 1", "negative"]);
    refused("", "MARKOV 1 2 1 1 0\n2 1 inf", &["expected finite entries"]);
    refused("p.uai", "1 2 1", &["expected MARKOV or BAYES"]);
}

proptest! {
    #![proptest_config(random::config())]

    #[test]
    fn totals_are_the_file_s_own_products(unary: [u16; 3], binary: [u16; 6]) {
        let spell = |entries: &[u16]| entries.iter().map(|it| format!("{it}e-3 ")).collect::<String>();
        let text = format!("MARKOV 2 2 3 2 1 1 2 1 0 3 {} 6 {}", spell(&unary), spell(&binary));
        let product = |x: usize, y: usize| u64::from(unary[y]) * u64::from(binary[2 * y + x]);
        let expected = (0..6).map(|s| Value::decimal(product(s / 3, s % 3), 6).to_string());
        prop_assert_eq!(totals(&problem("", text)), expected.collect::<Vec<_>>());
    }
}
