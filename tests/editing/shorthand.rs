//! Rules as people write them, each against the same condition in Rust.

use ivscsp::formats::json;
use ivscsp::model::edit::Edit;
use ivscsp::model::rule::slip_in_rule;
use ivscsp::model::{End, Problem};

use crate::rules::{after, declared, refusal, rule, texts, words};

fn numbers() -> Problem {
    declared(&["A, B, C: 0..4"])
}

fn days() -> Problem {
    declared(&["Ann, Bo, Cy: Mon, Tue, Wed, Thu"])
}

fn is_version(problem: &Problem, version: u8) -> bool {
    json::write(problem).contains(&format!("\"version\": {version}"))
}

/// The condition gets the positions of the three values.
#[track_caller]
fn assert_means(problem: &Problem, text: &str, condition: fn(i32, i32, i32) -> bool) {
    assert!(!problem.declares(text), "{text}");
    let ruled = after(problem, [rule(text)]);
    for s in ruled.assignments() {
        let is_allowed = !ruled.bound(&s, End::Best).is_infinite();
        assert_eq!(is_allowed, condition(s[0] as i32, s[1] as i32, s[2] as i32), "{text} at {s:?}");
    }
    assert!(is_version(&ruled, 3), "{text}");
}

#[test]
fn numbers_chain_divide_and_add_up() {
    let problem = numbers();
    assert_means(&problem, "A < B <= C", |a, b, c| a < b && b <= c);
    assert_means(&problem, "A = B = C", |a, b, c| a == b && b == c);
    assert_means(&problem, "(A - B) mod 3 = C % 2", |a, b, c| (a - b).rem_euclid(3) == c % 2);
    assert_means(&problem, "|A - B| > |C - 2|", |a, b, c| (a - b).abs() > (c - 2).abs());
    assert_means(&problem, "A = 1 => B = 2 => C = 3", |a, b, c| a != 1 || b != 2 || c == 3);
    assert_means(&problem, "A - B in (-2..0, 3)", |a, b, _| matches!(a - b, -2..=0 | 3));
    assert_means(&problem, "sum(A..C) = 5", |a, b, c| a + b + c == 5);
    assert_means(&problem, "count(A..C > 2) = 1", |a, b, c| {
        [a, b, c].iter().filter(|&&it| it > 2).count() == 1
    });
    assert_means(&problem, "for each n in (1..2): A + n != B", |a, b, _| a + 1 != b && a + 2 != b);
}

#[test]
fn names_step_and_repeat() {
    let problem = days();
    assert_means(&problem, "Bo = Ann + 1", |a, b, _| b == a + 1);
    assert_means(&problem, "Cy - 2 >= Ann", |a, _, c| c - 2 >= a);
    assert_means(&problem, "Ann in (Tue..Thu)", |a, _, _| a >= 1);
    assert_means(&problem, "for each day: count(Ann..Cy = day) <= 2", |a, b, c| a != b || b != c);
    let times = declared(&["X, Y, Z: 9:00, 11:00, 14:30"]);
    assert_means(&times, "X >= 11:00 and Y != 14:30", |x, y, _| x >= 1 && y != 2);
}

#[test]
fn released_rules_keep_their_meaning_and_their_version() {
    let problem = declared(&["count, mod, sum: 0..3"]);
    let ruled = after(&problem, [rule("count + mod = sum and mod in (1-0, 2)")]);
    for s in ruled.assignments() {
        assert_eq!(
            !ruled.bound(&s, End::Best).is_infinite(),
            s[0] + s[1] == s[2] && matches!(s[1], 1 | 2)
        );
    }
    assert!(is_version(&ruled, 2));
}

#[test]
fn slips_get_advice() {
    for (text, advice) in [
        ("A = 1 or 2", "A in (1, 2)"),
        ("A != 1 or 2", "A not in (1, 2)"),
        ("A < B > C", "run one way"),
        ("A => 2", "write >="),
        ("count(A..C) = 1", "count takes conditions"),
        ("sum(C..A) = 1", "backwards"),
        ("A in (1..999999999)", "more than 500000 terms"),
    ] {
        let said = refusal(&numbers(), rule(text));
        assert!(said.contains(advice), "{text}: {said}");
    }
    assert!(slip_in_rule("A in (1-3)").unwrap().contains("−2; for the range, write 1..3"));
    assert_eq!(slip_in_rule("A = (1-3)"), None);
}

#[test]
fn a_range_follows_edits() {
    let problem =
        after(&days(), [rule("for each day: count(Ann..Cy = day) <= 1"), rule("Bo in (Mon..Wed)")]);
    for (edit, expected) in [
        (
            Edit::RenameVariable(2, "Cy Young".into()),
            "for each day: count(Ann..\"Cy Young\" = day) <= 1; Bo in (Mon..Wed)",
        ),
        (Edit::DeleteVariable(0), "for each day: count(Bo..Cy = day) <= 1; Bo in (Mon..Wed)"),
        (
            Edit::SetDomains(vec![0, 1, 2], words("Tue, Wed, Thu")),
            "for each day: count(Ann..Cy = day) <= 1; Bo in (Tue..Wed)",
        ),
    ] {
        assert_eq!(texts(&after(&problem, [edit])), expected);
    }
}
