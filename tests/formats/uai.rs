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

#[test]
fn logarithms_add_up() {
    let file = opened("p.LG.gz", crate::gzipped(b"MARKOV 1 3 2 1 0 1 0 3 -0.5 2 -inf 3 -1 0.25 0"));
    assert_eq!(totals(&file.problem), ["-1.5", "2.25", "-inf"]);
    assert!(file.remarks[0].contains("logarithms"));
    refused("p.uai", "MARKOV 1 2 1 1 0 2 -0.5 -1", &["end the file's name in .LG"]);
}

#[test]
fn only_rows_that_are_no_distributions_are_pointed_out() {
    let remarks = |rows: &str| opened("", format!("BAYES 2 2 3 1 2 0 1 6 {rows}")).remarks;
    assert!(remarks("0.333 0.333 0.333  0 0 0").is_empty());
    assert!(
        remarks("0.2 0.5 0.3  0.1 0.5 0.6")[0]
            .contains("function 1 a row of probabilities sums to 1.2")
    );
}

#[test]
fn evidence_in_either_form_rules_out_the_other_values() {
    let observed = |evidence: &str| {
        let mut file = opened("", "MARKOV 2 2 2 1 2 0 1 4 0.1 0.2 0.3 0.4");
        let read = ivscsp::formats::observe(&mut file, "p.uai.evid", evidence.as_bytes());
        read.map(|()| totals(&file.problem)).map_err(|error| error.to_string())
    };
    for evidence in ["1 1 0", "1\r\n1 1 0\r\n"] {
        assert_eq!(observed(evidence).unwrap(), ["0.1", "0", "0.3", "0"]);
    }
    for nothing in ["", "0", "1\n0"] {
        assert_eq!(observed(nothing).unwrap(), ["0.1", "0.2", "0.3", "0.4"]);
    }
    assert!(observed("1 0 2").unwrap_err().contains("p.uai.evid: expected a value from 0 to 1"));
    assert!(observed("2\n1 0 1\n1 0 0").unwrap_err().contains("one sample"));
    refused("p.uai.evid", "1 1 0", &["evidence for a network"]);
}
