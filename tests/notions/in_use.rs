//! The values in use agree with the definitions, under any budget, and their reasons are true.

use ivscsp::api::{ExplainValue, FindValues, Session};
use ivscsp::meetings::{Parameters, generate};
use ivscsp::model::{Assignment, Problem, Semiring, Variable};
use ivscsp::notions::{Analysis, Notion, Pin, Usage, ValuesInUse};
use ivscsp::solver::{Budget, Memory};
use ivscsp::wording::values::reason;
use proptest::prelude::*;

use crate::oracle::Oracle;
use crate::problems::{number, one_choice, problems, seeded, written};
use crate::sets::analysis;

fn having(members: &[Assignment], (x, value): Pin) -> Vec<Assignment> {
    members.iter().filter(|s| s[x] == value).cloned().collect()
}

fn every_value(problem: &Problem) -> Vec<Pin> {
    let sizes = problem.domain_sizes().into_iter().enumerate();
    sizes.flat_map(|(x, size)| (0..size).map(move |value| (x, value))).collect()
}

/// Whether all that is claimed of the first variables is true of `members`.
fn is_true_of(known: &ValuesInUse, members: &[Assignment], problem: &Problem) -> bool {
    every_value(problem).into_iter().all(|(x, value)| {
        let count = having(members, (x, value)).len();
        let share = count as f64 / members.len() as f64;
        known.usage[x][value] != if count == 0 { Usage::Used } else { Usage::Unused }
            && known.shares.as_ref().is_none_or(|it| (it[x][value] - share).abs() < 1e-12)
    })
}

/// With a variable that nothing depends on, no set is small enough to be listed.
fn multiplied(problem: &Problem) -> Problem {
    let mut larger = problem.clone();
    larger.variables.push(Variable::new("free", (0..100).map(|it| it.to_string()).collect()));
    larger
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn values_and_shares_are_as_defined((problem, alpha) in problems(), is_pinned: bool, work in 0..200u64) {
        let (oracle, pins) = (Oracle::new(&problem), if is_pinned { vec![(0, 0)] } else { vec![] });
        for is_large in [false, true] {
            let mut analysis = analysis(&if is_large { multiplied(&problem) } else { problem.clone() }, &alpha);
            // ID and PDTOP compare an assignment with its own copies.
            for &notion in Notion::ALL.iter().filter(|it| !is_large || ![Notion::Id, Notion::Pdtop].contains(it)) {
                let members = pins.iter().fold(oracle.set(notion, &alpha), |all, &pin| having(&all, pin));
                for limit in [work, u64::MAX] {
                    let (budget, mut is_true) = (Budget::unlimited().for_work(limit), true);
                    let mut known = analysis.values_in_use(notion, &pins, &budget, &mut |it| is_true &= is_true_of(it, &members, &problem));
                    prop_assert!(is_true && is_true_of(&known, &members, &problem), "{} {:?}", notion, known);
                    prop_assert!(limit == work || known.is_exact());
                    if limit != work && (!is_large || work % 16 == 0) {
                        analysis.count_shares(notion, &pins, &mut known, &budget);
                        prop_assert!(is_true_of(&known, &members, &problem), "shares of {} {:?}", notion, known);
                        // These are counted by testing candidates, which is not cheap for hundreds.
                        let is_dear = is_large && [Notion::Po, Notion::Ndtop, Notion::Nsdtop].contains(&notion);
                        prop_assert!(is_dear || known.shares.is_none() == members.is_empty(), "{}", notion);
                    }
                }
            }
        }
    }

    #[test]
    fn a_reason_has_the_right_verdict_and_a_true_example((problem, alpha) in problems(), is_pinned: bool) {
        let (oracle, pins) = (Oracle::new(&problem), if is_pinned { vec![(0, 0)] } else { vec![] });
        let mut analysis = analysis(&problem, &alpha);
        for &notion in Notion::ALL {
            let members = pins.iter().fold(oracle.set(notion, &alpha), |all, &pin| having(&all, pin));
            for (x, value) in every_value(&problem) {
                let evidence = <dyn ivscsp::notions::Sets>::explain_value(&mut analysis, notion, &pins, (x, value), &Budget::unlimited())?;
                let ((used, example, _), text) = (evidence.outcome(), reason(&problem, &pins, (x, value), &evidence));
                prop_assert_eq!(used, !having(&members, (x, value)).is_empty(), "{} {}", notion, text);
                prop_assert_eq!(example.is_none(), is_pinned && x == 0 && value > 0);
                prop_assert!(example.is_none_or(|s| s[x] == value && members.contains(s) == used));
            }
        }
    }
}

#[test]
fn searches_agree_with_listing_on_larger_problems() {
    // Without elimination, no diagram spares the searches.
    let budget = Budget::unlimited().with_memory(Memory { cells: 0, ..Memory::default() });
    let mut searched = 0;
    for (semiring, seed) in [Semiring::Fuzzy, Semiring::WEIGHTED]
        .into_iter()
        .flat_map(|it| [1, 2, 3].map(|seed| (it.clone(), seed)))
    {
        let parameters = Parameters {
            meetings: 4,
            agents: 2,
            slots: 8,
            intervals: 100,
            semiring,
            ..Parameters::default()
        };
        let problem = generate(&parameters, seed).unwrap().to_problem();
        for notion in [Notion::Po, Notion::Io, Notion::Ndtop] {
            let members =
                Analysis::new(problem.clone()).list(notion, &[], usize::MAX, &budget).members;
            let known =
                Analysis::new(problem.clone()).values_in_use(notion, &[], &budget, &mut |_| {});
            assert!(
                known.is_exact() && is_true_of(&known, &members, &problem),
                "{notion}, seed {seed}"
            );
            searched += usize::from(known.shares.is_none());
        }
    }
    assert!(searched >= 4, "only {searched} sets were too large to list");
}

fn chores() -> Problem {
    written(
        "weighted",
        r#""variables": [{"name": "Ann", "domain": ["dishes", "laundry", "bins"]}, {"name": "Bo", "domain": ["cook", "shop"]}],
        "constraints": [{"scope": ["Ann"], "rows": [["dishes", [1, 4]], ["laundry", [2, 3]], ["bins", [9, 12]]]},
            {"scope": ["Bo"], "rows": [["cook", [1, 5]], ["shop", [6, 7]]]}]"#,
    )
}

#[test]
fn the_answer_is_put_in_words() {
    let among = |notion, pins: &[Pin]| FindValues {
        notion,
        alpha: Some(number("3")),
        pins: pins.to_vec(),
        with_shares: true,
    };
    let (mut session, budget) = (Session::new(chores()), Budget::unlimited());
    for (request, text) in [
        (among(Notion::Po, &[]), "1 of 2 choices is settled. Ann = bins is ruled out."),
        (
            FindValues { alpha: Some(number("99")), ..among(Notion::Pos, &[]) },
            "Neither choice is settled.",
        ),
        (among(Notion::Lo, &[]), "Both choices are settled."),
        (among(Notion::Po, &[(0, 1)]), "The one other choice is settled."),
        (among(Notion::Po, &[(0, 2)]), "No member of PO has the pinned values."),
        (among(Notion::No, &[]), "NO is empty, so it settles nothing."),
    ] {
        assert_eq!(session.ask(request, &budget).unwrap().text, text);
    }
    for (among, value, text) in [
        (
            among(Notion::Po, &[]),
            (0, 2),
            "With Ann = bins, even the best assignment costs 10 in the best case, while (laundry, cook) costs 8 at worst.",
        ),
        (
            among(Notion::Lo, &[(1, 0)]),
            (0, 0),
            "With Ann = dishes and the pinned values, even the best assignment costs 9 in the worst case, while (laundry, cook) costs 8 there.",
        ),
        (
            among(Notion::Pos, &[]),
            (1, 1),
            "With Bo = shop, even the best assignment costs 7 in the best case, which falls short of α = 3.",
        ),
        (among(Notion::Po, &[(0, 1)]), (0, 0), "Ann is pinned to laundry."),
        (
            among(Notion::Po, &[]),
            (1, 1),
            "No assignment with Bo = shop is in PO. The one with the best hope is (dishes, shop). ",
        ),
        (among(Notion::Po, &[]), (0, 1), "PO has a member with Ann = laundry: (laundry, cook). "),
    ] {
        let said = session.ask(ExplainValue { among, value }, &budget).unwrap().text;
        assert!(said.starts_with(text), "{said}");
    }
    let mut risky = Session::new(one_choice("weighted", &[r#"[1, "inf"]"#, r#"[2, "inf"]"#]));
    let said = risky.ask(among(Notion::Po, &[]), &budget).unwrap().text;
    assert!(
        said.starts_with("PO settles nothing: every assignment can turn out infeasible"),
        "{said}"
    );
    let forbidden = ExplainValue { among: among(Notion::Po, &[]), value: (0, 1) };
    let said = Session::new(one_choice("weighted", &["2", "\"inf\""]))
        .ask(forbidden, &budget)
        .unwrap()
        .text;
    assert_eq!(said, "Nothing with X = b is feasible in any scenario, while (a) costs 2 at worst.");
}

#[test]
fn shares_are_counted_only_if_they_are_asked_for() {
    let [bare, whole] = [false, true].map(|with_shares| {
        let request = FindValues { notion: Notion::Po, alpha: None, pins: vec![], with_shares };
        Session::new(multiplied(&chores())).ask(request, &Budget::unlimited()).unwrap().values
    });
    assert_eq!((bare.usage, bare.shares), (whole.usage, None));
    assert_eq!(whole.shares.unwrap()[0], [0.5, 0.5, 0.0]);
}
