//! Where the winner changes: ranges against the oracle, and pictures against their scenarios.

use ivscsp::api::{Explain, FindAxes, FindBreakEvens, FindRegions, FindSlice, Session};
use ivscsp::model::{Cell, End, Problem, Value};
use ivscsp::notions::Notion;
use ivscsp::solver::Budget;
use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;

use crate::oracle::{Oracle, below_the_top, points};
use crate::problems::{number, problems, seeded};
use crate::slices::{assert_covered, check_picture};

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn a_range_holds_all_values_at_which_a_member_can_win((problem, _) in problems(), pick: usize) {
        let (mut session, budget) = (Session::new(problem.clone()), Budget::unlimited());
        let axes = session.ask(FindAxes, &budget).unwrap();
        let Some((axis, _)) = axes.get(pick % axes.len().max(1)) else { return Ok(()) };
        let found = session.ask(FindRegions { over: axis.subject.clone(), limit: 1000 }, &budget).unwrap();
        let members = |problem: &Problem| {
            let members = Oracle::new(problem).set(Notion::Po, &problem.semiring.unit());
            Vec::from_iter(members.iter().map(|s| problem.names_of(s)))
        };
        prop_assert!(found.exact);
        prop_assert_eq!(found.regions.len(), members(&problem).len());

        let (problem, place) = (problem.split(), axis.subject.place().unwrap());
        let tuple = problem.tuple_in(&problem.constraints[place.constraint], place.tuple).unwrap();
        let ends = found.regions.iter().flat_map(|it| [&it.from, &it.to]);
        // The oracle's whole numbers cannot hold long ones.
        let ends = ends.filter(|it| !it.is_fraction() && it.places() < 4);
        let levels = ends.chain(problem.distinct_cells().flat_map(Cell::ends)).cloned();
        let levels = Vec::from_iter(levels.chain(below_the_top(&problem.semiring)));
        for value in points(problem.cell_at(place).unwrap(), &levels) {
            let mut fixed = Problem::clone(&problem);
            fixed.set_cell(place.constraint, &tuple, Cell::single(value.clone())).unwrap();
            let members = members(&fixed);
            for region in &found.regions {
                let wins = members.contains(&region.assignment);
                prop_assert!(!wins || (&region.from..=&region.to).contains(&&value), "{region:?} at {value}");
                prop_assert!(wins || ![&region.from, &region.to].contains(&&value), "{region:?} at {value}");
            }
        }
    }
}

#[test]
fn each_point_of_a_picture_shows_the_winners_of_its_scenario() {
    let mut runner = TestRunner::new(seeded(400));
    for dimension in [1, 2] {
        assert_covered((0..runner.config().cases).map(|seed| {
            let (problem, _) = problems().new_tree(&mut runner).unwrap().current();
            check_picture(&problem, dimension, seed.into())
        }));
    }
}

#[test]
fn the_plane_wins_the_weekend_below_a_fare_of_65() {
    let trip =
        ivscsp::formats::json::read(include_str!("../../static/examples/trip.json")).unwrap();
    let (worst, budget) = (trip.fixed_to(&trip.scenario(End::Worst)), Budget::unlimited());
    let mut session = Session::new(trip);
    let (fare, name) = session.ask(FindAxes, &budget).unwrap().remove(0);
    assert_eq!(name, "the fare for plane");

    let spans = vec![(fare.subject.clone(), fare.span.clone())];
    let points = Session::new(worst.clone()).ask(FindBreakEvens { spans }, &budget).unwrap();
    assert_eq!(points, [Vec::<Value>::from([number("65")])]);
    let request =
        FindSlice { scenario: worst.into(), axes: vec![fare], assignments: vec![], is_duel: false };
    assert_eq!(
        session.ask(request, &budget).unwrap().unwrap().text,
        "With the fare for plane below 65, (plane, centre) wins; above 65, (car, coast) wins."
    );
    // At best it costs 135 and its fare, and the car to the coast at worst 240; the train, 110 more than the room.
    let request =
        Explain { assignment: vec![1, 0], notion: Notion::Po, alpha: None, with_scenario: false };
    let text = session.ask(request, &budget).unwrap().text;
    assert!(text.contains("only if the fare for plane is at most 95"), "{text}");
}
