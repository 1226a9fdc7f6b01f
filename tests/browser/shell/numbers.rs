//! Numbers as they are written and as they are placed on an axis.

use ivscsp::model::{Semiring, Value};
use ivscsp::ui::widgets::{Scale, count_text, value_text};
use wasm_bindgen_test::wasm_bindgen_test;

fn value(text: &str) -> Value {
    text.parse().unwrap()
}

fn scale(semiring: Semiring, values: &[&str]) -> Scale {
    Scale::of(&semiring, &values.iter().map(|text| value(text)).collect::<Vec<_>>())
}

fn labels(scale: &Scale) -> String {
    scale.ticks().into_iter().map(|tick| tick.1).collect::<Vec<_>>().join(" ")
}

#[wasm_bindgen_test]
fn counts_are_exact_or_marked_and_never_rounded_up() {
    for (count, text) in [
        ("0", "0"),
        ("999", "999"),
        ("1234567", "1,234,567"),
        ("1000000000000", "10¹²"),
        ("2500000000", "2.5×10⁹"),
        ("1000000001", "≈10⁹"),
        ("99999999", "≈9.9×10⁷"),
    ] {
        assert_eq!(count_text(&count), text);
    }
}

#[wasm_bindgen_test]
fn values_are_exact_or_marked() {
    for (given, text) in [
        ("0.65", "0.65"),
        ("inf", "∞"),
        ("0.123456789", "≈0.1235"),
        ("3e-12", "3×10⁻¹²"),
        ("1.2345e-390", "≈1.23×10⁻³⁹⁰"),
        ("1234567890123456", "≈1.23×10¹⁵"),
    ] {
        assert_eq!(value_text(&value(given)), text);
    }
}

#[wasm_bindgen_test]
fn infinite_cost_stands_apart_from_the_finite_ones() {
    let scale = scale(Semiring::WEIGHTED, &["3", "18", "inf"]);
    assert_eq!(labels(&scale), "0 5 10 15 20 ∞");
    assert!(scale.position(&value("20")) < 0.9);
    assert_eq!(scale.position(&Value::INFINITY), 1.0);
    assert_eq!(scale.stops().last(), Some(&Value::INFINITY));
}

#[wasm_bindgen_test]
fn costs_that_lie_close_together_fill_the_axis() {
    assert_eq!(labels(&scale(Semiring::WEIGHTED, &["412", "459"])), "410 420 430 440 450 460");
}

#[wasm_bindgen_test]
fn probabilities_too_small_for_a_float_keep_their_order() {
    let values = ["0", "1e-395", "3e-392", "1e-390"];
    let scale = scale(Semiring::Probabilistic, &values);
    let places = values.map(|text| scale.position(&value(text)));
    assert!(places.is_sorted_by(|a, b| a + 0.1 < *b), "{places:?}");
    assert!(labels(&scale).starts_with("0 10⁻³⁹⁵"), "{}", labels(&scale));
}

#[wasm_bindgen_test]
fn every_axis_has_marks_and_stops_in_order() {
    let lists: [&[&str]; 7] = [
        &[],
        &["0"],
        &["1"],
        &["0.00001"],
        &["0.003", "0.02"],
        &["1e-30", "1e-30"],
        &["0", "1e-399"],
    ];
    let costs: [&[&str]; 3] =
        [&["inf"], &["1e399", "1"], &["9007199254740993", "9007199254740994"]];
    let cases =
        Semiring::ALL.into_iter().flat_map(|semiring| lists.map(|list| (semiring.clone(), list)));
    for (semiring, values) in cases.chain(costs.map(|list| (Semiring::WEIGHTED, list))) {
        let scale = scale(semiring, values);
        let (ticks, stops) = (scale.ticks(), scale.stops());
        assert!((2..=9).contains(&ticks.len()), "{values:?}: {ticks:?}");
        assert!(ticks.is_sorted_by(|a, b| a.0 < b.0 && a.1 != b.1), "{values:?}: {ticks:?}");
        assert!(stops.len() >= 2 && stops.is_sorted(), "{values:?}");
        assert!(values.iter().all(|text| (0.0..=1.0).contains(&scale.position(&value(text)))));
    }
}
