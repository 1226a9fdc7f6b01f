//! The experiments measure and count what they say.

use ivscsp::meetings::experiment::{
    Group, Measure, Metric, SWEEPS, Sample, Share, Spread, Sweep, Trial, claims, run_trial,
    summary_table, timed_notions,
};
use ivscsp::meetings::{Field, Parameters, generate};
use ivscsp::model::{End, Problem, Value};
use ivscsp::notions::{Analysis, Notion};
use ivscsp::solver::Budget;

fn small_problem(seed: u32) -> Problem {
    let parameters = Parameters {
        meetings: 3,
        agents: 1 + seed % 3,
        per_agent: 2,
        slots: 4,
        intervals: 30 + seed % 4 * 20,
        ..Parameters::default()
    };
    generate(&parameters, seed.into()).unwrap().to_problem()
}

/// Whether WID, ID, NO, Nec(0.5) and Pos(0.5) have members, by looking at every assignment.
fn existence(problem: &Problem) -> [bool; 5] {
    let all: Vec<_> = problem.assignments().collect();
    let (l, u) = (|s| problem.bound(s, End::Worst), |s| problem.bound(s, End::Best));
    let half = Value::decimal(5, 1);
    [
        all.iter().any(|s| all.iter().all(|t| l(s) >= l(t) && u(s) >= u(t))),
        all.iter().any(|s| all.iter().all(|t| s == t || l(s) >= u(t))),
        all.iter().any(|s| {
            let hostile = problem.scenario_for(s, End::Worst);
            all.iter().all(|t| hostile.value_of(s) >= hostile.value_of(t))
        }),
        all.iter().any(|s| l(s) >= half),
        all.iter().any(|s| u(s) >= half),
    ]
}

#[test]
fn a_trial_reports_feasibility_and_existence_as_defined() {
    let mut outcomes = std::collections::HashSet::new();
    for problem in (0..40).map(small_problem) {
        let trial = run_trial(problem.clone());
        let found = [Notion::Wid, Notion::Id, Notion::No, Notion::Nec, Notion::Pos]
            .map(|notion| trial.measure(notion).unwrap().found);
        assert_eq!(found, existence(&problem));
        let is_feasible = problem.assignments().any(|s| !problem.bound(&s, End::Best).is_zero());
        assert_eq!(trial.is_feasible, is_feasible);
        outcomes.insert((is_feasible, found));
    }
    assert!(outcomes.len() >= 5 && outcomes.iter().any(|it| !it.0), "{outcomes:?}");
}

#[test]
fn steps_count_one_search_from_scratch_whatever_the_batch() {
    let problem = generate(&Parameters::default(), 1).unwrap().to_problem();
    let trial = run_trial(problem.clone());
    for notion in [Notion::Lo, Notion::Llo, Notion::Wid, Notion::No] {
        let budget = Budget::unlimited();
        Analysis::new(problem.clone()).find(notion, &budget).unwrap();
        assert!(budget.work() > 0);
        assert_eq!(trial.measure(notion).unwrap().steps, budget.work());
    }
}

#[test]
fn each_sweep_passes_through_the_defaults_and_stays_possible() {
    for sweep in SWEEPS {
        assert!(sweep.samples().any(|sample| sample.parameters() == Parameters::default()));
    }
    assert!(
        SWEEPS.into_iter().flat_map(Sweep::samples).all(|it| it.parameters().errors().is_empty())
    );
}

#[test]
fn infeasible_instances_are_counted_apart() {
    let trial = |(is_feasible, found, steps): (bool, bool, u32)| {
        let measure = Measure { found, milliseconds: f64::from(steps) / 10.0, steps: steps.into() };
        Trial { is_feasible, measures: timed_notions().map(|_| measure).collect() }
    };
    let trials = [(true, true, 10), (false, true, 90), (true, false, 20)].map(trial).into();
    let sample = Sample { field: Field::PerAgent, value: 4, trials };
    let rows = summary_table([&sample]);
    assert!(rows.iter().all(|row| row.len() == rows[0].len()));
    let of_no: Vec<String> =
        rows.iter().filter(|it| it[3] == "NO").map(|it| it.join(" ")).collect();
    assert_eq!(
        of_no,
        [
            "per-agent 4 feasible NO 2 1 1.5000 1.2500 1.5000 1.7500 15.00 12.50 15.00 17.50",
            "per-agent 4 infeasible NO 1 1 9.0000 9.0000 9.0000 9.0000 90.00 90.00 90.00 90.00",
            "per-agent 4 all NO 3 2 4.0000 1.5000 2.0000 5.5000 40.00 15.00 20.00 55.00",
        ]
    );
    assert_eq!(Sample { trials: vec![], ..sample }.summary(Group::All, Notion::No), None);
}

#[test]
fn statistics_match_textbook_values() {
    let spread = Spread::of(vec![8.0, 1.0, 4.0, 2.0]).unwrap();
    assert_eq!(
        spread,
        Spread { mean: 3.75, lower_quartile: 1.75, median: 3.0, upper_quartile: 5.0 }
    );
    let ends = |share: Share| format!("{:.1} {:.1} {:.1}", share.low, share.percent, share.high);
    assert_eq!(ends(Share::of(25, 50).unwrap()), "36.6 50.0 63.4");
    assert_eq!(ends(Share::of(0, 10).unwrap()), "0.0 0.0 27.8");
    assert_eq!(Share::of(0, 0), None);
}

/// A sweep in which each notion takes `steps(value)`, and instances are feasible up to 8.
fn made_up(sweep: usize, instances: usize, steps: fn(u64) -> u64) -> Vec<Option<(String, bool)>> {
    let sample = |mut sample: Sample| {
        let steps = steps(sample.value.into());
        let measures = vec![Measure { found: false, milliseconds: 1.0, steps }; 11];
        let is_feasible = sample.value <= 8 || sample.field == Field::Intervals || steps == 1;
        sample.trials = vec![Trial { is_feasible, measures }; instances];
        sample
    };
    let samples: Vec<_> = SWEEPS[sweep].samples().map(sample).collect();
    claims(&Vec::from_iter(&samples), Group::All, Metric::Steps)
        .into_iter()
        .map(|it| it.finding)
        .collect()
}

#[test]
fn a_claim_agrees_with_a_run_that_bears_it_out_and_with_no_other() {
    let verdicts = |sweep, steps| {
        Vec::from_iter(made_up(sweep, 10, steps).into_iter().map(|it| it.unwrap().1))
    };
    assert_eq!(verdicts(0, |n| 20 - n.abs_diff(8)), [true, true]);
    assert_eq!(verdicts(0, |n| n - 1 - 18 * (n / 20)), [false, false]);
    assert_eq!(verdicts(1, |k| 5 - k.abs_diff(4)), [true]);
    assert_eq!(verdicts(1, |k| k), [false]);
    assert_eq!(verdicts(2, |m| 1 << m), [true]);
    assert_eq!(verdicts(2, |m| m * m), [false]);
    assert_eq!(verdicts(3, |_| 7), [true, true]);
    assert_eq!(verdicts(3, |i| i), [false, true]);
    let finding = "The number of steps is highest at 6, and at 4 is 66% of that.".to_owned();
    assert_eq!(made_up(1, 10, |k| k), [Some((finding, false))]);
    assert_eq!(made_up(1, 9, |k| k), [None]);
}

#[test]
fn a_claim_is_about_the_instances_that_are_plotted() {
    let sample = |mut sample: Sample| {
        let measure = Measure { found: false, milliseconds: 1.0, steps: sample.value.into() };
        let trial = Trial { is_feasible: sample.value <= 4, measures: vec![measure; 11] };
        sample.trials = vec![trial; 10];
        sample
    };
    let samples: Vec<_> = SWEEPS[1].samples().map(sample).collect();
    let finding = |group| claims(&Vec::from_iter(&samples), group, Metric::Steps).remove(0).finding;
    let text = "The number of steps is highest at 4. \
                Only feasible instances count, at points with 10 or more.";
    assert_eq!(finding(Group::Feasible), Some((text.to_owned(), true)));
    assert_eq!(finding(Group::All).map(|it| it.1), Some(false));
    assert_eq!(finding(Group::Infeasible), None);
}
