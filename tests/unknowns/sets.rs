//! The sets, the bounds, the relations and the values in use.

use std::collections::BTreeMap;

use ivscsp::api::{
    Analyze, Compare, CountMembers, ExplainValue, Find, FindValues, ListMembers, Rows, Test,
};
use ivscsp::notions::{Notion, Relation, agrees, inclusions_in};

use crate::asking::{all_named, named, sessions};
use crate::generate::{Case, case, cases};
use crate::ratio::{Ratio, ZERO};
use crate::spec::{Entry, Written};

#[test]
fn every_set_is_found_counted_and_listed() {
    for case in cases(30) {
        let (oracle, alpha) = (&case.oracle, || Some(case.alpha.value()));
        for (mut session, budget) in sessions(&case.spec) {
            for &notion in Notion::ALL {
                let members = oracle.set(notion, case.alpha);
                let found = session.ask(Find { notion, alpha: alpha() }, &budget).unwrap();
                assert!(
                    found.exact && found.assignment.is_none() == members.is_empty(),
                    "{notion}"
                );
                if let Some(s) = found.assignment.as_deref().map(named) {
                    assert!(members.contains(&s), "{notion} has no {s:?}");
                    let ends = [found.worst, found.best].map(|it| Ratio::of(&it.unwrap()));
                    assert_eq!(oracle.interval(oracle.position(&s)), ends.into());
                }
                let size = session.ask(CountMembers { notion, alpha: alpha() }, &budget).unwrap();
                assert!(size.exact, "{notion}");
                assert_eq!(size.at_least.to_string(), members.len().to_string(), "{notion}");
                let all = ListMembers { notion, alpha: alpha(), limit: 100 };
                assert_eq!(all_named(&session.ask(all, &budget).unwrap()), members, "{notion}");
            }
        }
    }
}

#[test]
fn every_assignment_has_its_bounds_sets_and_relations() {
    for case in cases(100) {
        let oracle = &case.oracle;
        let sets = Vec::from_iter(Notion::ALL.iter().map(|&it| (it, oracle.set(it, case.alpha))));
        for (mut session, budget) in sessions(&case.spec) {
            for (s, assignment) in oracle.assignments.iter().enumerate() {
                let alpha = Some(case.alpha.value());
                let test = Test { assignment: assignment.clone(), notions: vec![], alpha };
                let tested = session.ask(test, &budget).unwrap();
                assert_eq!((Ratio::of(&tested.worst), Ratio::of(&tested.best)), oracle.interval(s));
                for (notion, members) in &sets {
                    let is_member = members.contains(assignment);
                    assert_eq!(tested.sets[notion], Some(is_member), "{notion} of {assignment:?}");
                }
            }
        }
        let [(mut session, budget), _] = sessions(&case.spec);
        for (s, first) in oracle.assignments.iter().enumerate() {
            for (t, second) in oracle.assignments.iter().enumerate() {
                let compare = Compare { first: first.clone(), second: second.clone() };
                let found = session.ask(compare, &budget).unwrap();
                let expected = Relation::ALL.map(|it| oracle.dominates(it, s, t));
                assert_eq!(
                    Relation::ALL.map(|it| found.holds(it)),
                    expected,
                    "{first:?} {second:?}"
                );
            }
        }
    }
}

#[test]
fn pins_filter_the_sets_and_leave_the_optima() {
    for case in cases(20) {
        for (mut session, budget) in sessions(&case.spec) {
            let (alpha, pins) = (Some(case.alpha.value()), case.pins.clone());
            // With a low limit, counts do not come from listings.
            let request = Analyze { alpha, pins, limit: 2, ..Analyze::default() };
            let overview = session.ask(request.clone(), &budget).unwrap();
            let optima = [overview.worst_optimum, overview.best_optimum];
            assert_eq!(case.oracle.optima(), optima.map(|it| Ratio::of(&it.unwrap())).into());
            assert_eq!(overview.sets.len(), Notion::ALL.len());
            for (notion, set) in overview.sets {
                let mut members = case.oracle.set(notion, case.alpha);
                members.retain(|s| agrees(s, &case.pins));
                assert_eq!((set.count, set.exact), (members.len().to_string(), true), "{notion}");
                assert_eq!(set.members.len(), members.len().min(2), "{notion}");
                let Analyze { alpha, pins, .. } = request.clone();
                let (notions, notion) = (vec![notion], Some(notion));
                let rows = Rows { notion, notions, alpha, pins, offset: 0, limit: 100 };
                let rows = session.ask(rows, &budget).unwrap().rows;
                let mut listed = Vec::from_iter(rows.into_iter().map(|it| it.assignment));
                listed.sort();
                assert_eq!(listed, members, "{notion:?}");
                assert!(all_named(&set.members).iter().all(|s| members.contains(s)), "{notion:?}");
            }
        }
    }
}

#[test]
fn the_values_in_use_are_those_of_the_members() {
    for case in cases(14) {
        let pins = if case.seed % 2 == 0 { vec![] } else { case.pins.clone() };
        for (mut session, budget) in sessions(&case.spec) {
            for &notion in Notion::ALL {
                let mut members = case.oracle.set(notion, case.alpha);
                members.retain(|s| agrees(s, &pins));
                let is_used = |x: usize, value| members.iter().any(|s| s[x] == value);
                let alpha = Some(case.alpha.value());
                let among = FindValues { notion, alpha, pins: pins.clone(), with_shares: true };
                let values = session.ask(among.clone(), &budget).unwrap().named(session.problem());
                assert!(values.exact, "{notion}");
                for (x, variable) in values.variables.iter().enumerate() {
                    let used = Vec::from_iter((0..case.spec.sizes[x]).filter(|&it| is_used(x, it)));
                    assert_eq!(named(&variable.used), used, "{notion} at X{x}");
                    for (share, value) in variable.shares.iter().flatten().zip(used) {
                        let count = members.iter().filter(|s| s[x] == value).count();
                        assert!((share * members.len() as f64 - count as f64).abs() < 1e-6);
                    }
                }
                for value in 0..case.spec.sizes[0] {
                    let request = ExplainValue { among: among.clone(), value: (0, value) };
                    let why = session.ask(request, &budget).unwrap();
                    assert_eq!(why.used, is_used(0, value), "{notion}: {}", why.text);
                    let example = why.example.as_deref().map(named);
                    assert_eq!(example.as_ref().is_some_and(|s| members.contains(s)), why.used);
                    assert!(example.is_none_or(|s| s[0] == value && agrees(&s, &pins)));
                }
            }
        }
    }
}

#[test]
fn the_inclusions_that_are_claimed_hold() {
    for case in cases(200) {
        let sets = Vec::from_iter(Notion::ALL.iter().map(|&it| case.oracle.set(it, case.alpha)));
        let reaches_bottom = entries(&case).any(falls);
        for inclusion in inclusions_in(&case.spec.problem()) {
            let (inner, outer) = (&sets[inclusion.inner as usize], &sets[inclusion.outer as usize]);
            if inclusion.provided.is_none() || !reaches_bottom {
                assert!(inner.iter().all(|s| outer.contains(s)), "{inclusion:?}");
            }
        }
    }
}

fn entries(case: &Case) -> impl Iterator<Item = &Entry> {
    case.spec.tables.iter().flat_map(|it| &it.entries)
}

/// Whether it may be ⊥ and may not.
fn falls(entry: &Entry) -> bool {
    entry.pieces[0].0.is_finite() != entry.pieces[entry.pieces.len() - 1].1.is_finite()
}

#[test]
fn the_first_hundred_cases_reach_what_is_hard() {
    let mut counts: BTreeMap<&str, usize> = BTreeMap::new();
    for case in (0..100).map(case) {
        let (spec, oracle) = (&case.spec, &case.oracle);
        let (all, set) = (0..oracle.assignments.len(), |notion| oracle.set(notion, ZERO));
        let (possible, is_fraction) =
            (set(Notion::Po), |it: Ratio| it.below % 3 == 0 && it.is_finite());
        let written = || spec.tables.iter().map(|it| &it.written);
        let features = [
            ("NSDTOP ≠ PO", set(Notion::Nsdtop) != possible && !entries(&case).any(falls)),
            ("NDTOP beyond PO", set(Notion::Ndtop).iter().any(|s| !possible.contains(s))),
            (
                "an inner region",
                possible.iter().any(|s| !oracle.wins_at_a_corner(oracle.position(s))),
            ),
            ("a fraction", all.clone().any(|s| is_fraction(oracle.regret(s)))),
            ("a tie in NO", set(Notion::No).len() > 1),
            ("no NO", set(Notion::No).is_empty()),
            ("an equation", spec.assumptions.iter().any(|it| it.1 == "=")),
            ("a fixed range", spec.ranges.iter().any(|it| it.0 == it.1)),
            ("a negative unknown", spec.ranges.iter().any(|it| it.0 < ZERO)),
            (
                "an interval factor",
                entries(&case).flat_map(|it| &it.factors).any(|it| it.0 != it.1),
            ),
            ("a gap", entries(&case).any(|it| it.pieces.len() > 1)),
            ("a cell that reaches ⊥", entries(&case).any(falls)),
            ("l_opt at ⊥", !oracle.optima().0.is_finite()),
            ("a formula", written().any(|it| matches!(it, Written::Formula(_)))),
            (
                "a rule with terms",
                written()
                    .any(|it| matches!(it, Written::Rule(_, Some(cell), _) if cell.has_terms())),
            ),
        ];
        features
            .into_iter()
            .for_each(|(name, is_met)| *counts.entry(name).or_default() += usize::from(is_met));
    }
    println!("{counts:#?}");
    assert!(counts.values().all(|&count| count >= 3), "{counts:#?}");
}
