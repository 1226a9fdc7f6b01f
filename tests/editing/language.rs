//! The language of rules: what a text means, and what is said of one that means nothing.

use ivscsp::model::edit::Edit;
use ivscsp::model::{Problem, Test, limits};
use proptest::prelude::*;
use proptest::sample::select;

use crate::random;
use crate::rules::{after, declared, rule, texts};

fn problem() -> Problem {
    declared(&[
        "A, B, C: 0..2",
        "Day: Mon, Tue, Wed",
        "Late: Tue, Wed, Thu",
        "Main: fish, steak",
        "Wine: red, white, Main",
        "New York, OR: in, out",
        "Size: 1, 2, none",
    ])
}

/// The combinations that satisfy a rule.
fn allowed(text: &str) -> String {
    let problem = problem();
    let rule =
        problem.rule_constraint(text, None).unwrap_or_else(|error| panic!("{text}: {error}"));
    let tuples = (0..rule.table.size()).filter(|&tuple| rule.table.get(tuple).low().is_zero());
    tuples.map(|tuple| problem.tuple_names(&rule, tuple).join(",")).collect::<Vec<_>>().join(" ")
}

#[test]
fn rules_mean_what_they_say() {
    for (text, expected) in [
        ("Day < Wed", "Mon Tue"),
        ("Tue ≥ Day", "Mon Tue"),
        ("Day == Late", "Tue,Tue Wed,Wed"),
        ("Late < Day", "Tue,Wed"),
        ("Day <> Thu", "Mon Tue Wed"),
        ("Day not in (Mon, 'Wed')", "Tue"),
        ("IF Main = fish THEN Wine = “red”", "fish,red steak,red steak,white steak,Main"),
        ("\"New York\" = in and OR != in", "in,out"),
        ("Size >= 2", "2 none"),
        ("Size = A", "1,1 2,2"),
        ("A = 0 or A = 1 and A = 2", "0"),
        ("not A = 0 and A < 2", "1"),
        ("if A > 0 then if A > 1 then A = 5", "0 1"),
        ("1 + 2 × A − 3 = 0", "1"),
        ("-A * -2 - -1 = 5", "2"),
        ("0.1*A + 0.2*B = 0.3", "1,1"),
        ("1e30*A + 1e-30*B = 1e30", "1,0"),
        ("2*(Day = Mon) + (Main = fish) = 2", "Mon,steak"),
        ("all_different(A, B - 1, 0)", "1,0 2,0 2,2"),
        ("A in (B + 2, -1)", "2,0"),
    ] {
        assert_eq!(allowed(text), expected, "{text}");
    }
}

#[test]
fn a_mistake_is_given_its_place_and_its_cause() {
    for (text, place, cause) in [
        ("", "", "expected a name, a number or “(”, found nothing"),
        ("A <", "", "found the end of the rule"),
        ("A = 1 B = 2", "B", "expected an operator"),
        ("A = and B", "and", "expected a name"),
        ("if A = 1 B = 2", "B", "expected “then”"),
        ("(A = 1", "(", "not closed"),
        ("A = 1)", ")", "closes nothing"),
        ("Day = \"Mon", "\"Mon", "not closed"),
        ("0 < A > 2", ">", "join these with “and”"),
        ("A / 2 = 1", "/", "do not divide"),
        ("A = 1 && B = 1", "&", "“and”"),
        ("Dya = Mon", "Dya", "unknown name “Dya”; did you mean “Day”?"),
        ("Mon = Dya", "Dya", "did you mean “Day”?"),
        ("Main = fsh", "fsh", "did you mean “fish”?"),
        ("Main = lobster", "lobster", "“Main” can be fish, steak"),
        ("3A <= 2", "3A", "did you mean “3*A”?"),
        ("New York = out", "New York", "needs double quotes: \"New York\""),
        ("aldifferent(A, B)", "aldifferent", "did you mean “alldifferent”?"),
        ("abs(A, B) = 1", "abs(A, B)", "takes one number"),
        ("A + B", "A + B", "not a condition"),
        ("if A then B = 1", "A", "as in “A = 2”"),
        ("Day * 2 = 2", "Day", "“Day” is not a number, since it can be “Mon”"),
        ("Day + 1 = 2", "2", "not a value of “Day”"),
        ("Day = A + 1", "A + 1", "cannot be compared"),
        ("A = fish", "fish", "is a value"),
        ("Day < Thu", "Thu", "not a value of “Day”"),
        ("Day < Main", "Day < Main", "whether “Mon” comes before “fish”"),
        ("Wine = Main", "Main", "could be the variable “Main” or the value “Main” of “Wine”"),
    ] {
        let error = problem().rule_constraint(text, None).unwrap_err();
        assert!(
            &text[error.span.clone()] == place && error.cause.contains(cause),
            "{text}: {error:?}"
        );
    }
    let error = declared(&["1, 2: a, b"]).rule_constraint("1 != 2", None).unwrap_err();
    assert!(error.cause.contains("the number or the variable “1”"), "{error}");
}

#[test]
fn limits_are_stated_and_not_met_by_honest_rules() {
    let problem = declared(&["X1..X200: 1..10"]);
    let refusal = |text: String| problem.rule_constraint(&text, None).unwrap_err().cause;
    let joined = |glue: &str| (1..=200).map(|n| format!("X{n}")).collect::<Vec<_>>().join(glue);
    for opening in ["(", "not ", "-", "abs(", "if X1 = 1 then "] {
        assert!(refusal(opening.repeat(9999) + "X1 = 1").contains("at most 32 deep"), "{opening}");
    }
    assert!(refusal(" ".repeat(limits::RULE_LENGTH) + "1").contains("at most 500000 characters"));
    assert!(refusal("1e399*".repeat(6) + "X1 > 1").contains("at most 2000 digits"));
    assert!(refusal("1e999 > X1".into()).contains("at most 400 digits"));
    let product = refusal(joined("*") + " > 7");
    assert!(
        product.contains("neither all-different nor") && product.contains("10²⁰⁰ comb"),
        "{product}"
    );

    let kinds = |text: String| {
        let rule = problem.rule_constraint(&text, None).unwrap();
        let kind = |test: &Test| match test {
            Test::AllDifferent { .. } => 'A',
            Test::Linear { .. } => 'L',
            Test::Table { .. } => 'T',
        };
        assert!(rule.is_unexpanded() && rule.scope.len() == 200);
        rule.form().unwrap().parts.iter().map(|part| kind(&part.test)).collect::<String>()
    };
    assert_eq!(kinds(format!("alldifferent({})", joined(" + 1, "))), "A");
    assert_eq!(kinds(format!("2 * ({}) + 999.0 != 3 * X1", joined(" - "))), "L");
    assert_eq!(kinds(joined(" = 1 or ") + " = 1"), "L");
    assert_eq!(kinds(format!("if X1 = 1 and X2 > 3 then {} <= 900", joined(" + "))), "L");
    assert_eq!(kinds(format!("{} < 900 and X1 * X2 > 4 and X3 != X4", joined(" + "))), "LAT");
}

/// A text, and its value in millionths for each of the 27 assignments of A, B and C.
type Term = (String, Vec<i128>);

const ONE: i128 = 1_000_000;
const NUMBERS: [(&str, i128); 3] = [("-1.5", -15), ("0", 0), ("2", 20)];

fn joined(text: String, terms: &[&Term], value: impl Fn(&[i128]) -> i128) -> Term {
    let at = |s: usize| value(&terms.iter().map(|term| term.1[s]).collect::<Vec<_>>());
    (text, (0..27).map(at).collect())
}

fn comparisons(terms: BoxedStrategy<Term>) -> impl Strategy<Value = Term> {
    (terms.clone(), 0..8usize, terms.clone(), terms).prop_map(|(a, sign, b, c)| {
        let text = match ["=", "!=", "<", "<=", ">", ">="].get(sign) {
            Some(sign) => format!("({} {sign} {})", a.0, b.0),
            None if sign == 6 => format!("({} in ({}, {}))", a.0, b.0, c.0),
            None => format!("alldifferent({}, {}, {})", a.0, b.0, c.0),
        };
        joined(text, &[&a, &b, &c], |it| {
            let (a, b, c) = (it[0], it[1], it[2]);
            let all = [
                a == b,
                a != b,
                a < b,
                a <= b,
                a > b,
                a >= b,
                a == b || a == c,
                a != b && b != c && a != c,
            ];
            ONE * i128::from(all[sign])
        })
    })
}

fn terms() -> BoxedStrategy<Term> {
    let variable = select(vec![("A", 9), ("B", 3), ("C", 1)]).prop_map(|(name, stride)| {
        (name.to_owned(), (0..27).map(|s| NUMBERS[s / stride % 3].1 * ONE / 10).collect())
    });
    let constant = (-8..9i128)
        .prop_map(|halves| ((halves as f64 / 2.0).to_string(), vec![halves * ONE / 2; 27]));
    let leaf = prop_oneof![3 => variable, 1 => constant];
    leaf.prop_recursive(2, 8, 2, |inner| {
        let arithmetic = (inner.clone(), 0..8usize, inner.clone()).prop_map(|(a, op, b)| {
            let (x, y) = (&a.0, &b.0);
            let texts = [
                format!("({x} * {y})"),
                format!("min({x}, {y})"),
                format!("max({x}, {y})"),
                format!("abs({x})"),
                format!("({x} - {y})"),
            ];
            let text = texts.get(op).cloned().unwrap_or(format!("({x} + {y})"));
            joined(text, &[&a, &b], |it| {
                let (a, b) = (it[0], it[1]);
                *[a * b / ONE, a.min(b), a.max(b), a.abs(), a - b].get(op).unwrap_or(&(a + b))
            })
        });
        prop_oneof![5 => arithmetic, 1 => comparisons(inner)]
    })
    .boxed()
}

fn conditions() -> impl Strategy<Value = Term> {
    comparisons(terms()).prop_recursive(2, 4, 2, |inner| {
        (inner.clone(), 0..4usize, inner).prop_map(|(a, op, b)| {
            let (x, y) = (&a.0, &b.0);
            let texts = [
                format!("({x} and {y})"),
                format!("({x} or {y})"),
                format!("(not {x})"),
                format!("(if {x} then {y})"),
            ];
            joined(texts[op].clone(), &[&a, &b], |it| {
                [it[0].min(it[1]), it[0].max(it[1]), ONE - it[0], (ONE - it[0]).max(it[1])][op]
            })
        })
    })
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 600, ..random::config() })]

    #[test]
    fn a_random_rule_holds_where_whole_number_arithmetic_says((text, truth) in conditions()) {
        let problem = declared(&[&format!("A, B, C: {}", NUMBERS.map(|it| it.0).join(", "))]);
        let rule = problem.rule_constraint(&text, None).unwrap();
        for (s, &truth) in problem.assignments().zip(&truth) {
            prop_assert_eq!(rule.is_broken_by(&s), truth == 0, "{:?}", s);
            prop_assert_eq!(rule.table.get(problem.tuple_of(&rule, &s)).low().is_infinite(), truth == 0);
        }
        let violating = truth.iter().filter(|&&it| it == 0).count() * rule.table.size() / 27;
        prop_assert_eq!(problem.preview_rule(&text).unwrap().violating, Some(violating.into()));
    }

    #[test]
    fn a_random_rule_survives_a_rename_and_the_loss_of_a_variable((text, _) in conditions()) {
        let problem = after(&declared(&["A, B, C: 0..2"]), [rule(&text)]);
        let renamed = after(&problem, [Edit::RenameVariable(0, "if not".into())]);
        prop_assert_eq!(&renamed.constraints[0].table, &problem.constraints[0].table);
        prop_assert!(!texts(&after(&problem, [Edit::DeleteVariable(1)])).contains('B'));
    }

    #[test]
    fn any_jumble_gives_a_rule_or_an_error_within_the_text(
        text in "( |[AB(),=<!*+\"'“≠é.e1-]|Day|Mon|New|York|if|then|in|not|and|abs|alldifferent){0,12}",
    ) {
        let problem = problem();
        if let Err(error) = problem.rule_constraint(&text, None) {
            prop_assert!(text.get(error.span).is_some());
        }
        for caret in 0..=text.len() {
            prop_assert!(text.get(problem.complete_rule(&text, caret).span).is_some());
        }
    }
}
