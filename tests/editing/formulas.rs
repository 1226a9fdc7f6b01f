//! Formulas: what they mean, what is refused, and how they follow edits.

use ivscsp::api::Session;
use ivscsp::formats::json;
use ivscsp::model::edit::{Conversion, Edit};
use ivscsp::model::widen::Widening;
use ivscsp::model::{Cell, End, Problem, Semiring, Value};
use proptest::prelude::*;

use super::random::config;
use super::rules::{after, refusal, words};

/// A problem of some typed lines.
pub fn typed(semiring: Semiring, lines: &[&str]) -> Problem {
    let empty = Problem::empty(semiring);
    after(&empty, empty.edits_in(lines).unwrap())
}

pub fn cells(problem: &Problem, c: usize) -> Vec<String> {
    problem.constraints[c].table.iter().map(Cell::to_string).collect()
}

fn texts(problem: &Problem) -> Vec<&str> {
    problem.constraints.iter().map(|it| it.text().unwrap_or("table")).collect()
}

fn formula(text: &str) -> Edit {
    Edit::AddFormula(text.to_owned())
}

fn shop(formula: &str) -> Problem {
    typed(Semiring::WEIGHTED, &["A, B: 0..2", "Day: Mon, Tue", "late = 2..5", "w = 0..1", formula])
}

/// `1*x1 + 2*x2 + …`, with every third term taken off if it `has_signs`.
fn series(count: usize, has_signs: bool) -> String {
    let term = |i| format!("{} {i}*x{i}", if has_signs && i % 3 == 0 { "-" } else { "+" });
    format!("1*x1 {}", (2..=count).map(term).collect::<Vec<_>>().join(" "))
}

fn ends(problem: &Problem, s: &[usize]) -> [String; 2] {
    [End::Worst, End::Best].map(|end| problem.bound(s, end).to_string())
}

#[test]
fn a_formula_is_the_table_of_its_values() {
    assert_eq!(cells(&shop("late * max(0, A - 1) + 0.5"), 0), ["0.5", "0.5", "0.5 + late"]);
    assert_eq!(cells(&shop("(Day = Tue) * (3 - w) * 2"), 0), ["0", "6 - 2*w"]);
    assert_eq!(cells(&shop("late - w"), 0), ["late - w"]);
    let pair = shop("abs(B - 2*A)");
    assert_eq!(pair.constraints[0].scope, [1, 0]);
    assert_eq!(cells(&pair, 0).concat(), "024113202");
    assert_eq!(pair.constraint_title(&pair.constraints[0]), "abs(B - 2*A)");
    let fuzzy = typed(Semiring::Fuzzy, &["X: 0..2", "1 - 0.4*X"]);
    assert_eq!(cells(&fuzzy, 0), ["1", "0.6", "0.2"]);
    assert!(refusal(&fuzzy, formula("X")).contains("(2): 2 is out of range"));
}

#[test]
fn refusals_name_the_place_and_a_remedy() {
    let problem = shop("A");
    for (text, parts) in [
        ("A + late * w", ["character 5", "an unknown of its own"]),
        ("A + (late + 1) * B * (2 - w)", ["character 5", "cannot be multiplied"]),
        ("1 + max(late, A)", ["character 5", "not linear"]),
        ("2 * (late > 3)", ["character 5", "not linear"]),
        ("A * [2, 5]", ["character 5", "name that number as an unknown"]),
        ("A * 2..5", ["character 5", "no intervals"]),
        ("A / 2", ["character 3", "multiply by a decimal"]),
        ("A * lat", ["character 5", "did you mean “late”?"]),
        ("A +", ["formula “A +”", "found the end"]),
        ("2 * Day", ["character 5", "counts as 1 or 0"]),
        ("A - 1", ["the formula “A - 1”: (0)", "negative"]),
        ("late - 3", ["as low as", "use net costs"]),
    ] {
        let message = refusal(&problem, formula(text));
        assert!(parts.iter().all(|part| message.contains(part)), "{text}: {message}");
    }
    for rule in ["A <= late", "Day = late", "late * A > 2"] {
        let message = refusal(&problem, Edit::AddRule(rule.into(), None));
        assert!(message.contains("“late” is an unknown"), "{message}");
    }
    let one = Cell::single(Value::ONE);
    for edit in [
        Edit::SetCells(0, vec![(0, one.clone())]),
        Edit::FillTable(0, one),
        Edit::ExtendScope(0, 1),
    ] {
        assert!(refusal(&problem, edit).starts_with("that is a formula"));
    }
    let wide = typed(Semiring::WEIGHTED, &["x1..x30: 0, 1"]);
    let message = refusal(&wide, formula(&format!("abs({})", series(30, true))));
    assert!(message.contains("limit of 10000000 steps; write it as a sum"), "{message}");
}

#[test]
fn a_formula_follows_variables_and_unknowns() {
    let problem = shop("(late)*A + w*B + (Day = Tue)");
    let edited = |edit| problem.edited_with_effect(edit).unwrap();
    let text = |edit| texts(&edited(edit).0).concat();
    assert_eq!(
        text(Edit::RenameVariable(0, "Job 1".into())),
        "(late)*\"Job 1\" + w*B + (Day = Tue)"
    );
    assert_eq!(
        text(Edit::RenameUnknown(0, "per hour".into())),
        "\"per hour\"*A + w*B + (Day = Tue)"
    );
    assert_eq!(
        text(Edit::SetDomains(vec![2], words("Mon, Tues"))),
        "(late)*A + w*B + (Day = Tues)"
    );
    assert_eq!(text(Edit::ShrinkScope(0, 1)), "(late)*A + (Day = Tue)");
    let longer = edited(Edit::SetDomains(vec![0], words("0..3"))).0;
    assert_eq!(ends(&longer, &[3, 1, 1]), ["17", "7"]);
    assert!(
        refusal(&problem, Edit::RenameUnknown(0, "A".into())).contains("a variable has that name")
    );

    let (rest, effect) = edited(Edit::DeleteVariable(0));
    assert_eq!(
        (texts(&rest), &rest.constraints[0].scope),
        (vec!["w*B + (Day = Tue)"], &vec![0, 1])
    );
    assert!(effect.notice(&problem, &rest).unwrap().contains("Rewrote the formula"));
    let single = shop("late * A");
    let (rest, effect) = single.edited_with_effect(Edit::DeleteVariable(0)).unwrap();
    assert_eq!(
        effect.notice(&single, &rest).unwrap(),
        "Deleted A, and with it the formula late * A."
    );
    let (rest, effect) = single.edited_with_effect(Edit::DeleteUnknown(0)).unwrap();
    assert_eq!(cells(&rest, 0), ["0", "[2, 5]", "[4, 10]"]);
    assert_eq!(
        effect.notice(&single, &rest).unwrap(),
        "Deleted the unknown late. Gave each of its 2 cells an independent interval instead. \
         Rewrote the formula “late * A” cell by cell."
    );
    assert_eq!(
        texts(&after(&single, [Edit::DuplicateVariable(0, None)])),
        ["late * A", "late * A2"]
    );
    let table = after(&single, [Edit::TurnIntoTable(0)]);
    assert_eq!((texts(&table), cells(&table, 0)), (vec!["table"], cells(&single, 0)));
}

#[test]
fn no_text_outlives_its_meaning() {
    let values = [Value::integer(3), Value::ZERO];
    assert_eq!(texts(&shop("late * A").with_values(&values)), ["late * A"]);
    assert_eq!(cells(&shop("late * A").at(&values), 0), ["0", "3", "6"]);
    for problem in [shop("late * A"), shop("A + late - late")] {
        for changed in [problem.at(&values), after(&problem, [Edit::DeleteUnknown(0)])] {
            assert_eq!(texts(&changed), ["table"]);
        }
    }
    let plain = typed(Semiring::WEIGHTED, &["A: 0..2", "10 * A"]);
    assert_eq!(plain.fixed_to(&plain.scenario(End::Best)), plain);
    let margin = "10%".parse().unwrap();
    let wide = Widening { margin, constraints: None, keep_top: false }.apply(&plain).unwrap();
    assert_eq!(json::read(&json::write(&wide)).unwrap(), wide);
    assert_eq!(cells(&wide, 0), ["0", "[9, 11]", "[18, 22]"]);
}

#[test]
fn a_long_sum_stays_one_constraint_and_is_never_expanded() {
    let text = format!("w*({}) + (1 - w)*({})", series(100, false), series(50, true));
    let lines = ["x1..x100: 0, 1", "w = 0..1", &text, "x1 != x2"];
    let problem = typed(Semiring::GAINS, &lines);
    assert_eq!((problem.constraints.len(), problem.constraints[0].cells()), (2, 201));
    let mut s = vec![1; 100];
    s[0] = 0;
    // 1 + … + 50 less twice the multiples of 3, and 1 + … + 100.
    assert_eq!(ends(&problem, &s), ["458", "5049"]);

    let split = Session::new(problem.clone()).problem().clone();
    assert!(split.constraints.iter().all(|it| it.scope.len() <= 2));
    assert_eq!(
        (ends(&split, &s), &split.constraints[1]),
        (ends(&problem, &s), &problem.constraints[1])
    );
    assert_eq!(json::write(&split), json::write(&problem));
    assert_eq!(json::read(&json::write(&problem)).unwrap(), problem);
    assert_eq!(problem.map_cells(Cell::hull), problem);
    for changed in [problem.at(&[Value::ONE]), split.at(&[Value::ONE])] {
        assert_eq!(ends(&json::read(&json::write(&changed)).unwrap(), &s), ["5049", "5049"]);
    }

    let fewer = after(&problem, [Edit::DeleteVariable(99), Edit::RenameUnknown(0, "v".into())]);
    assert_eq!(ends(&fewer, &s[..99]), ["458", "4949"]);
    assert_eq!(texts(&after(&problem, [Edit::DeleteUnknown(0)])), ["x1 != x2"]);
    assert!(refusal(&problem, Edit::TurnIntoTable(0)).contains("too large for a table"));
}

#[test]
fn a_long_sum_equals_its_table_also_where_terms_are_negative() {
    for text in [
        format!("30 + {}", series(13, true)),
        format!("w * (30 + {}) + x1 * (x2 + x3) - -2*w", series(13, true)),
    ] {
        let problem = typed(Semiring::WEIGHTED, &["x1..x13: 0, 1", "w = 1..2", &text]);
        assert!(problem.has_long_sums());
        problem.split().validate().unwrap();
        let table = after(&problem, [Edit::TurnIntoTable(0)]);
        for s in problem.assignments().step_by(97) {
            let term = |i: usize| (s[i - 1] * i) as i64 * if i.is_multiple_of(3) { -1 } else { 1 };
            let sum = 30 + (1..=13).map(term).sum::<i64>();
            let value = |w| match text.starts_with('w') {
                true => w * (sum + 2) + (s[0] * (s[1] + s[2])) as i64,
                false => sum,
            };
            let wanted = [2, 1].map(|w| value(w).to_string());
            assert_eq!([ends(&problem, &s), ends(&table, &s)], [wanted.clone(), wanted]);
        }
    }
    let problem = typed(Semiring::WEIGHTED, &["x1..x13: 0, 1"]);
    let message = refusal(&problem, formula(&format!("29 + {}", series(13, true))));
    assert!(message.contains("use net costs"), "{message}");
}

#[test]
fn a_long_sum_of_costs_is_judged_by_what_its_unknowns_can_be() {
    let text = format!("200 + (1 - w) * ({})", series(13, false));
    let blend = typed(Semiring::WEIGHTED, &["x1..x13: 0, 1", "w = 0..1", &text[6..]]);
    assert_eq!(ends(&blend, &[1; 13]), ["91", "0"]);
    let wider = blend.edit_in("w = 0..2").unwrap();
    assert!(refusal(&blend, wider.clone()).contains("use net costs"));
    let covered = after(&blend, [Edit::SetFormula(0, text), wider]);
    assert_eq!(ends(&covered, &[1; 13]), ["291", "109"]);
    assert_eq!(json::read(&json::write(&covered)).unwrap(), covered);
}

#[test]
fn sums_keep_their_unknowns_through_a_change_of_semiring() {
    let to = |problem: &Problem, semiring| {
        after(problem, [Edit::SetSemiring(semiring, Conversion::Equivalent)])
    };
    let costs = after(&shop("(late) * A + (B)"), [formula("w * A"), Edit::TurnIntoTable(1)]);
    let gains = to(&costs, Semiring::GAINS);
    assert_eq!(texts(&gains), ["-((late) * A + (B))", "table"]);
    assert_eq!(ends(&gains, &[2, 1, 0]), ["-13", "-5"]);
    assert_eq!(to(&gains, Semiring::NET_COSTS).constraints, costs.constraints);
    let lifted = to(&typed(Semiring::GAINS, &["A: 0..2", "p = 1..3", "p * A"]), Semiring::WEIGHTED);
    assert_eq!(
        (texts(&lifted), cells(&lifted, 0).join("; ")),
        (vec!["table"], "6; 6 - p; 6 - 2*p".into())
    );
    for how in costs.conversions(&Semiring::Fuzzy) {
        assert!(
            refusal(&costs, Edit::SetSemiring(Semiring::Fuzzy, how))
                .contains("unknowns need a sum")
        );
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 3000, ..config() })]

    #[test]
    fn any_jumble_is_refused_or_can_be_saved_and_edited(
        text in "(\\(|-|max\\(|\\(A = 1\\)\\*|){2}((A|B|late|w|\"w\"|2|0\\.5|1\\.\\.2|\\[1, 2\\]|inf|é)\\)?( \\+ | - |\\*|\\*\\(| = | <= |, )){0,3}(A|late|w|3)\\)?"
    ) {
        let problem = typed(Semiring::NET_COSTS, &["A, B: 0..2", "late = 2..5", "w = -1..1"]);
        let sum = Cell::parse_terms(&text);
        for error in [sum.clone().err(), problem.formula_constraint(&text).err()].into_iter().flatten() {
            prop_assert!(text.get(error.span).is_some());
        }
        let fill = |cell| Edit::All(vec![Edit::AddConstraint(vec![0]), Edit::FillTable(0, cell)]);
        for edit in problem.edit_in(&text).into_iter().chain(sum.map(fill)) {
            let Ok(problem) = problem.edited(edit) else { continue };
            let edits = [Edit::RenameUnknown(0, "a b".into()), Edit::DeleteUnknown(1), Edit::DeleteVariable(0)];
            for edited in edits.map(|edit| problem.edited(edit).unwrap()).into_iter().chain([problem]) {
                prop_assert_eq!(json::read(&json::write(&edited)).unwrap(), edited);
            }
        }
    }
}
