//! Finding, testing, listing and counting agree with the definitions.

use std::collections::BTreeSet;

use ivscsp::api::{Compare, CountRivals, Relate, Rows, Session};
use ivscsp::model::{Cell, End, Problem, Value};
use ivscsp::notions::{Analysis, Notion, Relation};
use ivscsp::solver::Budget;
use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;

use crate::oracle::Oracle;
use crate::problems::{problems, seeded, written};

const CASES: u32 = 600;

pub fn analysis(problem: &Problem, alpha: &Value) -> Analysis {
    let mut analysis = Analysis::new(problem.clone());
    analysis.set_alpha(alpha.clone());
    analysis
}

proptest! {
    #![proptest_config(seeded(CASES))]

    #[test]
    fn every_set_is_as_defined((problem, alpha) in problems(), order in Just(Notion::ALL.to_vec()).prop_shuffle()) {
        let (oracle, budget) = (Oracle::new(&problem), Budget::unlimited());
        // Caches must not change an answer, so one analysis serves all and a fresh one serves each.
        let mut shared = analysis(&problem, &alpha);
        for notion in order {
            let expected = oracle.set(notion, &alpha);
            for s in &oracle.assignments {
                for analysis in [&mut analysis(&problem, &alpha), &mut shared] {
                    prop_assert_eq!(analysis.test(notion, s, &budget)?.member, expected.contains(s), "{} of {:?}", notion, s);
                }
            }
            for analysis in [&mut analysis(&problem, &alpha), &mut shared] {
                let found = analysis.find(notion, &budget)?;
                prop_assert!(found.map_or(expected.is_empty(), |s| expected.contains(&s)), "find {}", notion);
                for pins in [vec![], vec![(0, 0)]] {
                    let agreeing: Vec<_> = expected.iter().filter(|s| pins.is_empty() || s[0] == 0).cloned().collect();
                    let count = analysis.count(notion, &pins, &budget);
                    prop_assert_eq!((count.at_least, count.exact), (agreeing.len().into(), true), "count {}", notion);
                    let mut all = analysis.list(notion, &pins, 99, &budget);
                    let first = self::analysis(&problem, &alpha).list(notion, &pins, 2, &budget);
                    prop_assert_eq!(&first.members[..], &all.members[..agreeing.len().min(2)], "pages of {}", notion);
                    all.members.sort();
                    prop_assert_eq!((all.members, all.stopped), (agreeing, false), "list {}", notion);
                }
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn the_pages_own_search_gives_every_set((problem, alpha) in problems()) {
        let (oracle, budget) = (Oracle::new(&problem), Budget::exhaustive());
        let mut analysis = Analysis::general(problem.clone());
        analysis.set_alpha(alpha.clone());
        for &notion in Notion::ALL {
            let expected = Vec::from_iter(oracle.set(notion, &alpha));
            let mut listed = analysis.list(notion, &[], usize::MAX, &budget).members;
            listed.sort();
            prop_assert_eq!(&listed, &expected, "list {}", notion);
            prop_assert_eq!(analysis.count(notion, &[], &budget).at_least, expected.len().into());
        }
    }

    #[test]
    fn intervals_and_relations_are_as_defined((problem, _) in problems()) {
        let (oracle, budget, mut session) = (Oracle::new(&problem), Budget::unlimited(), Session::new(problem.clone()));
        for (i, s) in oracle.assignments.iter().enumerate() {
            prop_assert_eq!((problem.bound(s, End::Worst), problem.bound(s, End::Best)), oracle.interval(i));
            for (j, t) in oracle.assignments.iter().enumerate() {
                let comparison = session.ask(Compare { first: s.clone(), second: t.clone() }, &budget)?;
                prop_assert_eq!(Relation::ALL.map(|it| comparison.holds(it)), Relation::ALL.map(|it| oracle.dominates(it, i, j)));
            }
        }
    }

    #[test]
    fn a_hasse_diagram_is_the_least_that_implies_its_relation((problem, _) in problems(), strict: bool) {
        let (oracle, relation) = (Oracle::new(&problem), if strict { Relation::NecessarilyStrictly } else { Relation::Necessarily });
        let request = Relate { relation, assignments: oracle.assignments.clone() };
        let hasse = Session::new(problem).ask(request, &Budget::unlimited())?.hasse.unwrap();
        let reaches = |from: usize, to: usize, skipped: Option<(usize, usize)>| {
            let mut reached = BTreeSet::from([from]);
            for _ in &hasse.nodes {
                let next: Vec<_> = hasse.edges.iter().filter(|&&it| Some(it) != skipped && reached.contains(&it.0)).map(|it| it.1).collect();
                reached.extend(next);
            }
            reached.contains(&to)
        };
        let node = |item: usize| hasse.nodes.iter().position(|node| node.contains(&item)).unwrap();
        for s in 0..oracle.assignments.len() {
            for t in (0..oracle.assignments.len()).filter(|&t| t != s) {
                prop_assert_eq!(reaches(node(s), node(t), None), oracle.dominates(relation, s, t));
            }
        }
        for &(upper, lower) in &hasse.edges {
            prop_assert!(hasse.depths[upper] < hasse.depths[lower] && !reaches(upper, lower, Some((upper, lower))));
        }
    }

    #[test]
    fn rivals_are_counted_as_the_relations_define_them((problem, _) in problems(), pick in 0..64usize) {
        let oracle = Oracle::new(&problem);
        let (all, relation) = (&oracle.assignments, Relation::ALL[pick % 4]);
        let s = pick / 4 % all.len();
        let request = CountRivals { relation, assignment: all[s].clone(), among: all[..1].to_vec() };
        let rivals = Session::new(problem).ask(request, &Budget::unlimited())?;
        let verdict = |t: usize| (t != s && oracle.dominates(relation, t, s), t != s && oracle.dominates(relation, s, t));
        prop_assert_eq!(rivals.verdicts, [verdict(0)]);
        prop_assert_eq!(rivals.above, (0..all.len()).filter(|&t| verdict(t).0).count());
        prop_assert_eq!(rivals.below, (0..all.len()).filter(|&t| verdict(t).1).count());
    }

    #[test]
    fn the_general_methods_alone_give_the_same_sets((problem, alpha) in problems()) {
        let (oracle, mut analysis) = (Oracle::new(&problem), Analysis::general(problem));
        for notion in [Notion::Po, Notion::Ndtop, Notion::Io] {
            let mut listed = analysis.list(notion, &[], usize::MAX, &Budget::unlimited()).members;
            listed.sort();
            prop_assert!(listed.iter().eq(&oracle.set(notion, &alpha)), "{}", notion);
        }
    }

    #[test]
    fn pages_of_a_set_hold_each_member_once((problem, alpha) in problems(), pick in 0..Notion::ALL.len()) {
        let (oracle, notion) = (Oracle::new(&problem), Notion::ALL[pick]);
        let (mut session, mut listed) = (Session::new(problem), vec![]);
        let page = Rows { notion: Some(notion), notions: vec![notion], alpha: Some(alpha.clone()), limit: 5, ..Rows::default() };
        loop {
            let page = session.ask(Rows { offset: listed.len(), ..page.clone() }, &Budget::unlimited())?;
            listed.extend(page.rows.into_iter().map(|row| row.assignment));
            if page.has_more != Some(true) {
                break;
            }
        }
        listed.sort();
        prop_assert!(listed.iter().eq(&oracle.set(notion, &alpha)));
    }

    #[test]
    fn rows_carry_true_memberships_and_browsing_misses_nothing((problem, alpha) in problems()) {
        let (oracle, budget) = (Oracle::new(&problem), Budget::unlimited());
        let request = Rows { alpha: Some(alpha.clone()), offset: 1, limit: 4, ..Rows::default() };
        let page = Session::new(problem.clone()).ask(request, &budget)?;
        prop_assert_eq!(page.has_more, Some(oracle.assignments.len() > 5));
        prop_assert!(page.rows.iter().map(|row| &row.assignment).eq(oracle.assignments.iter().skip(1).take(4)));
        for &notion in Notion::ALL {
            let expected = oracle.set(notion, &alpha);
            prop_assert!(page.rows.iter().all(|row| row.memberships.sets[&notion] == Some(expected.contains(&row.assignment))));
        }
        let mut browsed = Analysis::new(problem).browse(&[], 99, &budget).members;
        prop_assert!(oracle.set(Notion::Lo, &alpha).contains(&browsed[0]));
        browsed.sort();
        prop_assert_eq!(browsed, oracle.assignments);
    }

    #[test]
    fn gaps_change_nothing_but_fuzzy_po((problem, alpha) in problems()) {
        prop_assume!(problem.distinct_cells().filter(|cell| cell.has_gaps()).count() <= 2);
        let hull = problem.map_cells(Cell::hull);
        let (with_gaps, hull) = (Oracle::new(&problem), Oracle::new(&hull));
        for &notion in Notion::ALL {
            let (narrow, wide) = (with_gaps.set(notion, &alpha), hull.set(notion, &alpha));
            prop_assert!(narrow.iter().all(|s| wide.contains(s)));
            prop_assert!(narrow == wide || (notion == Notion::Po && problem.semiring.name() == "fuzzy"));
        }
    }
}

#[test]
fn the_generator_reaches_the_hard_cases() {
    let (mut runner, mut reached) = (TestRunner::new(seeded(CASES)), BTreeSet::new());
    for _ in 0..CASES {
        let (problem, alpha) = problems().new_tree(&mut runner).unwrap().current();
        let (oracle, min) = (Oracle::new(&problem), problem.semiring.is_idempotent());
        let size = |notion| oracle.set(notion, &alpha).len();
        let all = oracle.assignments.len();
        let cases = [
            ("NO past ID", size(Notion::Id) < size(Notion::No)),
            ("NO short of WID", size(Notion::No) < size(Notion::Wid)),
            ("PO short of NSDTOP", size(Notion::Po) < size(Notion::Nsdtop)),
            ("NDTOP short of PO", size(Notion::No) == 0 && size(Notion::Ndtop) < size(Notion::Po)),
            ("IO past LO and UO", size(Notion::Io) > size(Notion::Lo) + size(Notion::Uo)),
            ("PDTOP", size(Notion::Pdtop) == 1 && all > 1),
            ("everything in LO", size(Notion::Lo) == all && size(Notion::Uo) < all),
        ];
        reached.extend(cases.into_iter().filter(|(_, holds)| *holds).map(|(name, _)| (name, min)));
    }
    assert_eq!(reached.len(), 14, "each case under min and otherwise: {reached:?}");
}

#[test]
fn independent_parts_multiply_instead_of_being_listed() {
    let each = |item: &dyn Fn(usize) -> String| (0..60).map(item).collect::<Vec<_>>().join(",");
    let variables = each(&|x| format!(r#"{{"name": "X{x}", "domain": ["a", "b", "c", "d"]}}"#));
    let tables = each(&|x| {
        format!(
            r#"{{"scope": ["X{x}"], "rows": [["a", [1, 3]], ["b", [2, 4]], ["c", [3, 5]], ["d", 9]]}}"#
        )
    });
    let problem =
        written("weighted", &format!(r#""variables": [{variables}], "constraints": [{tables}]"#));
    let (mut analysis, budget) = (Analysis::new(problem), Budget::unlimited().for_work(2_000_000));
    for (notion, choices) in [(Notion::Po, 3u128), (Notion::Nsdtop, 3), (Notion::Ndtop, 2)] {
        let count = analysis.count(notion, &[], &budget);
        assert_eq!((count.at_least, count.exact), (choices.pow(60).into(), true), "{notion}");
    }
}

#[test]
fn where_everything_can_fail_no_may_be_only_part_of_wid() {
    let problem = written(
        "weighted",
        r#""variables": [{"name": "X", "domain": ["a", "b", "c"]}], "constraints": [
        {"scope": [], "rows": [[[0, "inf"]]]}, {"scope": ["X"], "rows": [["a", [1, 2]], ["b", 1], ["c", 1]]}]"#,
    );
    let mut analysis = Analysis::new(problem);
    let sizes = [Notion::Id, Notion::No, Notion::Wid]
        .map(|it| analysis.count(it, &[], &Budget::unlimited()).at_least);
    assert_eq!(sizes, [0u8, 2, 3].map(Into::into));
}
