//! Plans, their problems, timetables and conflicts, against the definitions.

use ivscsp::meetings::{
    EXAMPLE_SCHEDULE, Parameters, Plan, Visit, example, feasible_schedule, find_conflict, generate,
};
use ivscsp::model::{Cell, End, Semiring, Table, Value};
use ivscsp::solver::Budget;

/// Section 10.1, literally: slots i < j serve two meetings at most j − i − 1 apart.
fn fits(plan: &Plan, meetings: &[usize], s: &[usize]) -> bool {
    plan.agents.iter().all(|agent| {
        let own = || agent.meetings.iter().copied().filter(|m| meetings.contains(m));
        own().flat_map(|a| own().map(move |b| (a, b))).all(|(a, b)| {
            let (i, j) = (s[a].min(s[b]) as i64, s[a].max(s[b]) as i64);
            let free = j - i - 1;
            a == b || i64::from(plan.distance(a, b)) <= free
        })
    })
}

fn small_plans() -> impl Iterator<Item = Plan> {
    (0..60).map(|seed| {
        let parameters = Parameters {
            meetings: 5,
            agents: 2 + seed % 4,
            per_agent: 2 + seed % 5 / 4,
            slots: 4,
            min: 0,
            semiring: Semiring::ALL[seed as usize % 3].clone(),
            ..Parameters::default()
        };
        generate(&parameters, seed.into()).unwrap()
    })
}

#[test]
fn the_papers_example_has_table_4_and_its_schedule_is_feasible() {
    let plan = example();
    let table: Vec<Vec<u32>> =
        (0..5).map(|a| (0..5).map(|b| plan.distance(a, b)).collect()).collect();
    let table_4 =
        [[0, 1, 2, 1, 2], [1, 0, 2, 1, 2], [2, 2, 0, 1, 1], [1, 1, 1, 0, 2], [2, 2, 1, 2, 0]];
    assert_eq!(table, table_4);
    assert_eq!(plan.linked_pairs(), [(0, 1), (1, 2), (3, 4)]);
    let problem = plan.to_problem();
    assert_eq!(problem.names_of(&EXAMPLE_SCHEDULE), ["t3", "t1", "t5", "t2", "t5"]);
    assert_eq!(plan.clashes(&EXAMPLE_SCHEDULE), []);
    assert!(problem.bound(&EXAMPLE_SCHEDULE, End::Worst) > Value::ZERO);
}

#[test]
fn a_schedule_is_worth_bottom_exactly_when_it_has_a_clash() {
    for plan in small_plans().take(20) {
        let problem = plan.to_problem();
        for s in problem.assignments() {
            let expected = fits(&plan, &[0, 1, 2, 3, 4], &s);
            assert_eq!(!problem.semiring.is_bottom(&problem.bound(&s, End::Worst)), expected);
            assert_eq!(plan.clashes(&s).is_empty(), expected);
            let mut visits = (0..plan.agents.len()).flat_map(|agent| plan.timetable(agent, &s));
            assert_eq!(visits.all(|visit| !visit.clashes), expected);
        }
    }
}

#[test]
fn a_timetable_shows_travel_and_names_clashes() {
    let (plan, schedule) = (example(), [2, 0, 2, 1, 1]);
    assert_eq!(
        plan.timetable(0, &schedule),
        [
            Visit { meeting: 1, slot: 0, travel: 1, clashes: false },
            Visit { meeting: 0, slot: 2, travel: 0, clashes: false },
        ]
    );
    let texts: Vec<String> = plan.clashes(&schedule).iter().map(|c| plan.clash_text(c)).collect();
    assert_eq!(
        texts,
        [
            "a3 cannot attend both m2 and m3: the journey takes 2 slots, with 1 free.",
            "a2 cannot attend both m4 and m5: they are held at the same time.",
        ]
    );
}

#[test]
fn a_conflict_does_not_fit_but_does_without_any_one_meeting() {
    let mut verdicts = [0, 0];
    for plan in small_plans() {
        let problem = plan.to_problem();
        let can_fit = |meetings: &[usize]| problem.assignments().any(|s| fits(&plan, meetings, &s));
        let conflict = find_conflict(&problem, &Budget::unlimited(), &mut drop).unwrap();
        let schedule = feasible_schedule(&problem, &Budget::unlimited()).unwrap();
        verdicts[usize::from(conflict.is_some())] += 1;
        let Some(conflict) = conflict else {
            assert!(fits(&plan, &[0, 1, 2, 3, 4], &schedule.unwrap()));
            continue;
        };
        assert!(schedule.is_none() && conflict.is_minimal && !can_fit(&conflict.members));
        for spared in 0..conflict.members.len() {
            let mut rest = conflict.members.clone();
            rest.remove(spared);
            assert!(can_fit(&rest));
        }
    }
    assert!(verdicts.iter().all(|&count| count >= 10), "{verdicts:?}");
}

#[test]
fn a_meeting_that_the_chair_rules_out_everywhere_is_a_conflict_alone() {
    let mut plan = example();
    plan.meetings[3].preferences = Table::filled(5, Cell::single(Value::ZERO));
    let conflict =
        find_conflict(&plan.to_problem(), &Budget::unlimited(), &mut drop).unwrap().unwrap();
    assert_eq!(conflict.members, [3]);
}

#[test]
fn a_small_conflict_is_preferred_to_a_more_tightly_linked_one() {
    // Five slots hold three meetings one slot apart, or two meetings three apart.
    let distances = (0..6).map(|m| vec![if m == 5 { 4 } else { 1 }; m]).collect();
    let plan = Plan::numbered(1, 5, vec![vec![0, 1, 2, 3], vec![4, 5]], distances);
    let conflict = find_conflict(&plan.to_problem(), &Budget::unlimited(), &mut drop);
    assert_eq!(conflict.unwrap().unwrap().members, [4, 5]);
}

#[test]
fn a_conflict_cut_short_is_still_a_conflict_and_says_that_it_may_shrink() {
    let is_infeasible = |problem: &_, budget: &_| feasible_schedule(problem, budget) == Ok(None);
    let mut cut_short = 0;
    for seed in 0..10 {
        let mut plan =
            generate(&Parameters { per_agent: 5, ..Parameters::default() }, seed).unwrap();
        let (problem, proof) = (plan.to_problem(), Budget::unlimited());
        if !is_infeasible(&problem, &proof) {
            continue;
        }
        let budget = Budget::unlimited().for_work(proof.work());
        let conflict = find_conflict(&problem, &budget, &mut drop).unwrap().unwrap();
        cut_short += usize::from(!conflict.is_minimal);
        plan.agents.iter_mut().for_each(|it| it.meetings.retain(|m| conflict.members.contains(m)));
        assert!(is_infeasible(&plan.to_problem(), &Budget::unlimited()));
    }
    assert!(cut_short > 0);
}
