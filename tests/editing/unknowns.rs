//! Unknowns as they are typed: lines, cells with terms, assumptions and fractions.

use ivscsp::model::edit::{Edit, LineKind};
use ivscsp::model::{Assumption, Cell, Problem, Semiring, Value};
use proptest::prelude::*;

use super::formulas::{cells, typed};
use super::random::config;
use super::rules::{after, refusal};

fn house() -> Problem {
    typed(Semiring::WEIGHTED, &["A, B: 0..2", "gas = 0.08..0.16", "power = [0.2, 0.3]"])
}

#[test]
fn each_line_is_taken_as_it_is_meant() {
    use LineKind::{Assumption, Formula, Rule, Unknown, Variables};
    let problem = house();
    for (kind, lines) in [
        (Variables, &["C: 0..3", "C", "c", "Sum", "C, D"][..]),
        (Unknown, &["oil = 1..2", "gas = 0.1 to 0.2", "\"per hour\" = [-1, 2]", "oil = 3±1"]),
        (Assumption, &["power >= 2*gas", "gas + power = 0.3", "gas = 0.1", "gas < oil"]),
        (Formula, &["gas", "gas * A", "gas - 3", "2 * (A = 1)", "max(A, B)", "A * [1, 2]", "A +"]),
        (
            Rule,
            &[
                "A = 1..2",
                "Z = 3",
                "A <= gas",
                "(A = 1)",
                "A / 2 = 1",
                "alldifferent(A, B",
                "A + 1 <",
            ],
        ),
    ] {
        lines.iter().for_each(|line| assert_eq!(problem.kind_of_line(line), kind, "{line}"));
    }
    let reset = after(&problem, [problem.edit_in("gas = 0.1 to 0.2").unwrap()]);
    assert_eq!(
        (reset.unknowns.len(), reset.unknowns[0].range.to_string()),
        (2, "[0.1, 0.2]".into())
    );
    assert_eq!(problem.complete_rule("2 * ga", 6).choices, ["gas"]);
    for (line, cause) in [
        ("oil = 1..inf", "one finite interval"),
        ("oil = 1..x", "the range of “oil”"),
        ("gas < power", "compares with <=, >= or ="),
        ("gas <= oil", "no unknown “oil”"),
        ("gas >= power", "cannot hold"),
    ] {
        let (at, error) = problem.edits_in(&["A != B", line]).unwrap_err();
        assert!(at == 1 && error.0.contains(cause), "{line}: {error}");
    }
}

#[test]
fn sums_are_read_and_written() {
    for (text, written) in [
        ("[7000, 9000] + 240000*gas", "[7000, 9000] + 240000*gas"),
        ("gas * [1, 2] − 3", "-3 + [1, 2]*gas"),
        ("2*(gas + 1) - gas", "2 + gas"),
        ("-[1, 2]*gas + 1e-3*\"a b\"", "-[1, 2]*gas + 0.001*\"a b\""),
        ("1..2 + gas - gas", "[1, 2]"),
    ] {
        assert_eq!(Cell::parse_terms(text).unwrap().to_string(), written);
    }
    for (text, at, cause) in [
        ("1 + gas*oil", 4, "cannot be multiplied"),
        ("gas / 2", 4, "no division"),
        ("abs(gas)", 0, "not linear"),
        ("[1, 2]*(gas + 1)", 0, "multiply out"),
        ("gas + inf", 6, "finite"),
        ("gas + (1", 6, "not closed"),
        ("gas +", 5, "found the end"),
        ("3-5 + gas", 0, "write [3, 5] for a range"),
        ("gas oil", 4, "found “oil”"),
    ] {
        let error = Cell::parse_terms(text).unwrap_err();
        assert!(error.span.start == at && error.cause.contains(cause), "{text}: {error:?}");
    }
    assert!(Cell::parse_terms(&format!("{}gas", "(-".repeat(5000))).is_err());
    for (text, cause) in [
        ("gas <= [1, 2]", "no intervals"),
        ("1 <= 2", "depend on an unknown"),
        ("0 <= gas <= 1", "one comparison"),
    ] {
        assert!(Assumption::parse(text).unwrap_err().cause.contains(cause), "{text}");
    }
}

#[test]
fn merging_cells_keeps_their_terms_or_is_refused() {
    let problem = after(&house(), [Edit::AddFormula("gas * A + B".into()), Edit::TurnIntoTable(0)]);
    let merged = after(&problem, [Edit::ShrinkScope(0, 1)]);
    assert_eq!(cells(&merged, 0), ["[0, 2]", "[0, 2] + gas", "[0, 2] + 2*gas"]);
    assert!(refusal(&problem, Edit::ShrinkScope(0, 0)).contains("differ in their unknowns"));
    assert!(refusal(&problem, Edit::SetTop(Some(Value::ONE))).contains("remove the top"));
}

fn quotient(above: i64, below: i64) -> Value {
    Value::fraction(&above.into(), &below.into())
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn fractions_agree_with_whole_numbers(a in -60..60i64, b in 1..70i64, c in -60..60i64, d in 1..70i64) {
        let (x, y) = (quotient(a, b), quotient(c, d));
        prop_assert_eq!(x.plus(&y), quotient(a * d + c * b, b * d));
        prop_assert_eq!(x.minus(&y), quotient(a * d - c * b, b * d));
        prop_assert_eq!(x.times(&y), quotient(a * c, b * d));
        prop_assert_eq!(x.over(&y), (c != 0).then(|| quotient(a * d, b * c)));
        prop_assert_eq!(x.cmp(&y), (a * d).cmp(&(c * b)));
        prop_assert_eq!(x.is_fraction(), a * 1_000_000 % b != 0);
        prop_assert!((x.to_f64() - a as f64 / b as f64).abs() < 1e-12);
        prop_assert_eq!(Value::parse_fraction(&x.to_string()), Ok(x));
    }

    #[test]
    fn a_sum_reads_back_as_itself(
        parts in proptest::collection::vec((-30..30i64, 0..3i64, "|gas|or|a\"b|1|inf|2\\.\\.3|x-y|é 1|e5"), 1..5)
    ) {
        let cell = parts.iter().fold(Cell::named("w"), |sum, (low, width, name)| {
            let factor = Cell::between(quotient(*low, 4), quotient(low + width, 4));
            sum.plus(&match name.is_empty() {
                true => factor,
                false => Cell::single(Value::ZERO).with_terms([ivscsp::model::Term { unknown: name.as_str().into(), factor }]),
            })
        });
        prop_assert_eq!(Cell::parse_terms(&cell.to_string()), Ok(cell));
    }
}
