//! Rules through edits, and the help with typing them.

use ivscsp::model::edit::{Conversion, Edit, domain_text};
use ivscsp::model::rule::quoted;
use ivscsp::model::widen::Widening;
use ivscsp::model::{Cell, Problem, Semiring, Variable, cell_text};

pub fn after(problem: &Problem, edits: impl IntoIterator<Item = Edit>) -> Problem {
    edits.into_iter().fold(problem.clone(), |problem, edit| problem.edited(edit).unwrap())
}

/// A weighted problem with the variables of some lines.
pub fn declared(lines: &[&str]) -> Problem {
    let empty = Problem::empty(Semiring::WEIGHTED);
    after(&empty, lines.iter().map(|line| Edit::AddVariables(empty.variables_in(line).unwrap())))
}

pub fn rule(text: &str) -> Edit {
    Edit::AddRule(text.to_owned(), None)
}

pub fn words(text: &str) -> Vec<String> {
    domain_text::parse(text).unwrap()
}

pub fn texts(problem: &Problem) -> String {
    let rules = problem.constraints.iter().filter_map(|it| it.rule.as_ref());
    rules.map(|rule| rule.text()).collect::<Vec<_>>().join("; ")
}

pub fn refusal(problem: &Problem, edit: Edit) -> String {
    problem.edited(edit).unwrap_err().0
}

fn cell(text: &str) -> Option<Cell> {
    cell_text::parse(text, &Semiring::WEIGHTED).ok()
}

fn cells(problem: &Problem, c: usize) -> String {
    problem.constraints[c].table.iter().map(Cell::to_string).collect::<Vec<_>>().join(" ")
}

/// Each rule's text after an edit. Its table must be that of the new text.
fn assert_follows(edit: Edit, cases: &[(&str, &str)]) {
    let problem = declared(&["A, B, C: 0..2", "Day, Off: Mon, Tue, Wed", "Main: fish, steak"]);
    for (text, expected) in cases {
        let edited = after(&problem, [rule(text), edit.clone()]);
        assert_eq!(texts(&edited), *expected);
        assert!(
            edited
                .constraints
                .iter()
                .all(|it| *it == edited.rule_constraint(expected, None).unwrap())
        );
    }
}

#[test]
fn rules_follow_renames_and_keep_their_spelling() {
    assert_follows(
        Edit::RenameVariable(0, "New York".into()),
        &[
            ("3*A+B  ≤ 4", "3*\"New York\"+B  ≤ 4"),
            ("B<C", "B<C"),
            ("(A)=abs(A)", "\"New York\"=abs(\"New York\")"),
        ],
    );
    assert_follows(Edit::RenameVariable(0, "Z".into()), &[("not\"A\"in(1)", "not Z in(1)")]);
    assert_follows(
        Edit::SetDomains(vec![3], words("Monday, Tue, Wed, Thu")),
        &[
            ("Day = Mon or Off = Mon", "Day = Monday or Off = Mon"),
            ("Day in (Wed,Mon)", "Day in (Wed,Monday)"),
        ],
    );
    assert_follows(
        Edit::SetDomains(vec![3, 4], words("Sun, Mo, Tu, We")),
        &[("Day < Off", "Day < Off")],
    );
}

#[test]
fn rules_follow_the_loss_of_a_variable() {
    assert_follows(
        Edit::DeleteVariable(0),
        &[
            ("alldifferent(A, B, C)", "alldifferent(B, C)"),
            ("alldifferent(B, A)", ""),
            ("3*A + 5*B + C <= 8", "5*B + C <= 8"),
            ("B + (A = 1) <= C", "B <= C"),
            ("A - B >= 1", ""),
            ("A + 1 <= B", ""),
            ("B < C and A < B and Day = Mon", "B < C and Day = Mon"),
            ("not (A = 1 and B = 1)", ""),
            ("max(B, A) = C", "max(B) = C"),
            ("if A = 1 then B = 1", ""),
            ("Day != Off", "Day != Off"),
        ],
    );
}

#[test]
fn rules_follow_the_loss_of_a_value() {
    assert_follows(
        Edit::SetDomains(vec![3], words("Mon, Wed")),
        &[
            ("Day in (Tue, Wed)", "Day in (Wed)"),
            ("Day in (Mon, Tue)", "Day in (Mon)"),
            ("2*(Day <= Tue) + A <= 2", "2*(Day in (Mon)) + A <= 2"),
            ("Tue < Day", "Day in (Wed)"),
            ("Day = Tue or A = 1", "Day in () or A = 1"),
            ("Day != Tue and A = 1", "Day not in () and A = 1"),
            ("if Day = Tue then A = 1", ""),
            ("Day < Off", "Day < Off"),
        ],
    );
}

#[test]
fn a_new_value_is_covered_at_once() {
    let problem = after(
        &declared(&["X, Y: a, b"]),
        [rule("X != Y"), Edit::SetDomains(vec![0, 1], words("a b c"))],
    );
    assert_eq!(cells(&problem, 0), "∞ 0 0 0 ∞ 0 0 0 ∞");
}

#[test]
fn an_edit_that_a_rule_cannot_follow_is_refused_by_name() {
    let problem = after(&declared(&["A: 0, 1", "Job: Ann, Bo"]), [rule("3*A + (Job = Ann) <= 3")]);
    let ann = Edit::AddVariable(Variable::new("Ann", words("x y")));
    for (edit, cause) in [
        (Edit::SetDomains(vec![0], words("no, yes")), "“A” is not a number"),
        (ann, "could be the variable “Ann” or the value “Ann” of “Job”"),
    ] {
        let message = refusal(&problem, edit);
        assert!(message.contains("the rule “3*A + (Job") && message.contains(cause), "{message}");
    }
    assert!(refusal(&problem, Edit::RenameVariable(0, "Job".into())).contains("two variables"));
    assert!(
        refusal(&problem, Edit::FillTable(0, cell("1").unwrap())).contains("turn it into a table")
    );
}

#[test]
fn a_rule_keeps_its_meaning_in_another_semiring_and_when_widened() {
    let edits = [rule("X != Y"), Edit::AddRule("X = a".into(), cell("[0.2, 0.6]"))];
    let problem = after(&declared(&["X, Y: a, b"]), edits);
    let both = |problem: &Problem| [0, 1].map(|c| cells(problem, c));
    let fuzzy = |how| after(&problem, [Edit::SetSemiring(Semiring::Fuzzy, how)]);
    assert_eq!(both(&fuzzy(Conversion::CostsToPreferences(0))), ["0 1 1 0", "1 [0.4, 0.8]"]);
    assert_eq!(both(&fuzzy(Conversion::Forget)), ["0 1 1 0", "1 [0, 1]"]);
    let widening = Widening { margin: "0.1".parse().unwrap(), constraints: None, keep_top: false };
    let widened = widening.apply(&problem).unwrap();
    assert_eq!(both(&widened), ["∞ 0 0 ∞", "0 [0.1, 0.7]"]);
    assert_eq!(texts(&widened), "X != Y; X = a");
}

#[test]
fn a_rule_is_retyped_softened_extended_and_turned_into_a_table() {
    let problem =
        after(&declared(&["X, Y, Z: a, b"]), [rule("X = Y"), Edit::SetViolated(0, cell("2"))]);
    let problem = after(&problem, [Edit::SetRule(0, "alldifferent(X, Y)".into())]);
    assert_eq!(cells(&problem, 0), "2 0 0 2");
    let wider = after(&problem, [Edit::ExtendScope(0, 2)]);
    assert_eq!(texts(&wider), "alldifferent(X, Y, Z)");
    assert_eq!(after(&wider, [Edit::ShrinkScope(0, 2)]), problem);
    let table =
        after(&problem, [Edit::TurnIntoTable(0), Edit::SetCells(0, vec![(0, cell("5").unwrap())])]);
    assert_eq!((&*cells(&table, 0), &*texts(&table)), ("5 0 0 2", ""));

    let names = (0..100).collect::<Vec<_>>();
    let large = declared(&["W1..W100: 1..100"]);
    let large = after(&large, [rule(&large.all_different_text(&names))]);
    assert!(large.constraints[0].is_unexpanded());
    assert!(refusal(&large, Edit::TurnIntoTable(0)).contains("“alldifferent(W1, W2"));
    assert_eq!(after(&large, [Edit::DeleteVariable(7)]).constraints[0].scope.len(), 99);
}

#[test]
fn an_exception_follows_its_values_and_can_be_taken_back() {
    let plain = after(&declared(&["X, Y: a, b"]), [Edit::AddRule("X != Y".into(), cell("[1, 5]"))]);
    let mut problem = plain.clone();
    assert_eq!(problem.set_cell(0, &[1, 1], cell("2").unwrap()), Ok(3));
    let reordered = after(&problem, [Edit::SetDomains(vec![0, 1], words("b, a"))]);
    assert_eq!((&*cells(&reordered, 0), &*texts(&reordered)), ("2 0 0 [1, 5]", "X != Y"));
    problem.set_cell(0, &[1, 1], cell("[1, 5]").unwrap()).unwrap();
    assert_eq!(problem, plain);
}

#[test]
fn names_are_completed_at_the_caret() {
    let problem = declared(&["Main: fish, steak", "Wine, Main course: red, white", "N: 1..2"]);
    for (typed, replaced, choices) in [
        ("ma|", "ma", "Main; \"Main course\"; max("),
        ("if Main = |", "", "fish; steak; Wine; \"Main course\"; N"),
        ("Wine != w| and", "w", "white"),
        ("Wine not in (red, wh|)", "wh", "white"),
        ("W|ime = red", "Wime", "Wine"),
        ("N = 1 or \"main c|", "\"main c", "\"Main course\""),
        ("N ≤ 2|", "2", "2"),
        ("if N = 1 t|", "t", "then"),
        ("N |", "", ""),
    ] {
        let (text, caret) = (typed.replace('|', ""), typed.find('|').unwrap());
        let found = problem.complete_rule(&text, caret);
        assert_eq!((&text[found.span], &*found.choices.join("; ")), (replaced, choices), "{typed}");
    }
}

#[test]
fn a_preview_counts_what_it_can_and_says_so() {
    let problem = declared(&["A, B, C: 1..3", "W1..W30: 1..30", "P1..P60: 0, 1"]);
    let sentence =
        |text: &str| problem.preview_rule(text).unwrap().sentence(None, &problem.semiring);
    assert_eq!(sentence("A != B"), "Forbids 3 of 9 combinations");
    assert_eq!(sentence("A < B and B < C"), "Forbids 26 of 27 combinations");
    assert_eq!(sentence("A < 4"), "Forbids nothing: it always holds");
    assert_eq!(sentence("A + B = 1"), "Forbids everything: it never holds");
    let distinct = problem.all_different_text(&(3..33).collect::<Vec<_>>());
    assert_eq!(sentence(&distinct), "Forbids all but ≈2.6×10³² of ≈2×10⁴⁴ combinations");
    let total = (1..=60).map(|n| format!("P{n}")).collect::<Vec<_>>().join(" + ");
    assert_eq!(sentence(&format!("{total} >= 2")), "Forbids 61 of ≈1.1×10¹⁸ combinations");
    assert!(sentence("W1 * W2 = W3 * W4").contains("810,000 combinations, too many to count"));
    assert!(problem.preview_rule("W1 * W2 = W3 * W4 * W5").unwrap_err().cause.contains("limit"));
}

#[test]
fn a_rule_has_a_symbol_or_a_label_and_knows_who_breaks_it() {
    let problem = declared(&["A, B, C: 1..3"]);
    for (text, symbol, label, is_broken) in [
        ("B >= A", Some("≥"), "B ≥ A", false),
        ("alldifferent(A, C)", Some("≠"), "all different", true),
        ("alldifferent(A, B, C)", None, "all different", true),
        ("alldifferent(A, B + 1)", None, "alldifferent(A, B + 1)", false),
        ("A = 2", None, "A = 2", true),
        ("2*A <= B", None, "2×A ≤ B", false),
    ] {
        let rule = problem.rule_constraint(text, None).unwrap();
        assert_eq!((rule.symbol(), &*rule.rule_label().unwrap()), (symbol, label));
        assert_eq!(rule.is_broken_by(&[0, 1, 0]), is_broken, "{text}");
    }
}

#[test]
fn any_name_can_be_quoted() {
    for name in [
        "plain", "x'", "é", "New York", "a\"b", "OR", "in", "7", "1e-3", "-", "9:00", "'a'", "inf",
        "max",
    ] {
        let mut problem = Problem::empty(Semiring::Fuzzy);
        problem.variables.push(Variable::new(name, words("u v")));
        problem.variables.push(Variable::new("Other", words("u v")));
        assert_eq!(
            problem.rule_constraint(&format!("{} = u", quoted(name)), None).unwrap().scope,
            [0]
        );
        problem.variables[0] = Variable::new("X", vec!["u".into(), name.into()]);
        let rule = problem.rule_constraint(&format!("X = {}", quoted(name)), None).unwrap();
        assert!(rule.is_broken_by(&[0, 0]) && !rule.is_broken_by(&[1, 0]), "{name}");
    }
    assert_eq!(["Ann", "9am", "a b"].map(quoted), ["Ann", "9am", "\"a b\""]);
}
