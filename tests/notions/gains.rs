//! Signed numbers, and the conversions between gains and costs.

use ivscsp::model::edit::{Conversion, Edit};
use ivscsp::model::{Semiring, Value};
use ivscsp::notions::Notion;
use proptest::prelude::*;

use crate::oracle::Oracle;
use crate::problems::{number, problems, seeded};

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn signed_arithmetic_is_that_of_integers(a in -999..999i64, b in -999..999i64, huge: bool) {
        let exponent = if huge { 30 } else { -1 };
        let value = |digits: i64, exponent: i32| number(&format!("{digits}e{exponent}"));
        let (x, y) = (value(a, exponent), value(b, exponent));
        prop_assert_eq!(x.plus(&y), value(a + b, exponent));
        prop_assert_eq!(x.minus(&y), value(a - b, exponent));
        prop_assert_eq!(x.excess_over(&y), value((a - b).max(0), exponent));
        prop_assert_eq!(x.times(&y), value(a * b, 2 * exponent));
        prop_assert_eq!(x.cmp(&y), a.cmp(&b));
        prop_assert_eq!(&number(&x.to_string()), &x);
        prop_assert!(Value::NEG_INFINITY < x && x.plus(&Value::NEG_INFINITY) == Value::NEG_INFINITY);
        prop_assert_eq!(x.excess_over(&Value::NEG_INFINITY), Value::INFINITY);
    }

    #[test]
    fn switching_between_sums_changes_no_set((problem, alpha) in problems()) {
        prop_assume!(problem.semiring.is_sum());
        let before = Oracle::over(&problem, &[]);
        let sums = Semiring::ALL.into_iter().filter(Semiring::is_sum);
        for to in sums.filter(|to| to.name() != problem.semiring.name()) {
            let switched = problem.edited(Edit::SetSemiring(to, Conversion::Equivalent))?;
            let after = Oracle::over(&switched, &[]);
            for &notion in Notion::ALL.iter().filter(|it| !it.takes_alpha()) {
                prop_assert_eq!(before.set(notion, &alpha), after.set(notion, &alpha), "{}", notion);
            }
        }
    }
}
