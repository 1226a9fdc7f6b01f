//! The picture of scenarios against unknowns, and against cells beside them.

use crate::generate::cases;
use crate::slices::{assert_covered, check_picture};

#[test]
fn each_point_of_a_picture_shows_the_winners_of_its_scenario() {
    for dimension in [1, 2] {
        assert_covered(cases(200).map(|it| check_picture(&it.spec.problem(), dimension, it.seed)));
    }
}
