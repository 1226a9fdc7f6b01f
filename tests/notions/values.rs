//! Exact decimals, and assignments as text.

use ivscsp::model::{Problem, Semiring, Value, Variable, assignment_text};
use num_bigint::BigUint;
use proptest::prelude::*;

use crate::figure_one;
use crate::problems::{number, seeded};

fn decimals() -> impl Strategy<Value = (BigUint, u32)> {
    (any::<u128>(), 0..128u32, 0..30u32)
        .prop_map(|(digits, shift, places)| ((digits >> shift).into(), places))
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn arithmetic_is_that_of_whole_numbers((a, p) in decimals(), (b, q) in decimals()) {
        let value = |digits: &BigUint, places: u32| number(&format!("{digits}e-{places}"));
        let (x, y) = (value(&a, p), value(&b, q));
        prop_assert_eq!(x.times(&y), value(&(&a * &b), p + q));
        let (a, b) = (a * BigUint::from(10u8).pow(q), b * BigUint::from(10u8).pow(p));
        prop_assert_eq!(x.cmp(&y), a.cmp(&b));
        prop_assert_eq!(x.plus(&y), value(&(&a + &b), p + q));
        prop_assert_eq!(x.excess_over(&y), value(&((&a).max(&b) - &b), p + q));
        prop_assert_eq!(number(&x.to_string()), x);
    }

    #[test]
    fn any_names_can_be_written_and_read_back(names in proptest::collection::vec("[a,=\"\\\\ \\[é-]{0,4}[x-z]{1}[ ,\\\\]?", 1..4)) {
        let mut problem = Problem::empty(Semiring::Fuzzy);
        problem.variables.extend(names.iter().enumerate().map(|(x, name)| Variable::new(format!("V{x}"), vec!["other".into(), name.clone()])));
        prop_assert_eq!(assignment_text::parse(&problem, &assignment_text::write(&names)), Ok(vec![1; names.len()]));
    }
}

#[test]
fn decimal_ties_are_ties() {
    assert_eq!(number("0.1").plus(&number("0.2")), number("0.3"));
    assert_eq!(number("0.1").times(&number("0.7")), number(".070"));
    assert!(number("9007199254740993") > number("9007199254740992"));
}

#[test]
fn what_is_not_a_value_is_refused_with_its_cause() {
    for (text, cause) in [
        ("", "not a number"),
        ("1.2.3", "not a number"),
        ("nan", "not a number"),
        ("1e", "not a number"),
        ("-1", "negative"),
        ("1e401", "at most 400 digits"),
        ("1e-401", "at most 400 digits"),
    ] {
        assert!(text.parse::<Value>().unwrap_err().to_string().contains(cause), "{text}");
    }
}

#[test]
fn assignments_are_read_in_every_form_and_mistakes_are_named() {
    let read = |text| assignment_text::parse(&figure_one::problem(), text).map_err(|error| error.0);
    for text in
        ["a,a,b", " a , a , b ", "X3=b,X1=a,X2=a", "s2", r#"["a", "a", "b"]"#, r#""a","a",b"#]
    {
        assert_eq!(read(text), Ok(vec![0, 0, 1]), "{text}");
    }
    let mistakes = [
        ("a,a", "expected one value for each of the 3 variables, found 2"),
        ("a,c,a", "“X2” has no value “c”; its values are a, b"),
        ("X1=a,X2=a", "the assignment gives no value to “X3”"),
        ("X1=a,X1=b,X2=a", "“X1” is given twice"),
        ("X1=a,X2=a,Y=b", "there is no variable “Y”"),
    ];
    for (text, message) in mistakes {
        assert_eq!(read(text), Err(message.to_owned()));
    }
}
