//! The generator draws what it is asked for, the same everywhere.

use ivscsp::meetings::{Field, Parameters, Plan, generate};
use ivscsp::model::{Cell, Semiring, Value};
#[cfg(target_arch = "wasm32")]
use wasm_bindgen_test::wasm_bindgen_test as test;

fn cells(plan: &Plan) -> Vec<Cell> {
    let problem = plan.to_problem();
    problem.constraints.iter().flat_map(|constraint| constraint.table.iter().cloned()).collect()
}

/// FNV-1a over every cell, whose order and zeros also reflect attendance and distances.
fn fingerprint(plan: &Plan) -> u64 {
    let text: String = cells(plan).iter().map(|cell| format!("{cell};")).collect();
    let mix = |hash: u64, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
    text.bytes().fold(0xcbf2_9ce4_8422_2325, mix)
}

#[test]
fn a_seed_keeps_its_instance_on_every_platform() {
    let fuzzy = generate(&Parameters::default(), 1).unwrap();
    let weighted = Parameters { semiring: Semiring::WEIGHTED, ..Parameters::default() };
    let weighted = generate(&weighted, u64::MAX).unwrap();
    let attendance: Vec<&[usize]> = fuzzy.agents.iter().map(|agent| &agent.meetings[..]).collect();
    assert_eq!(attendance, [[1, 3, 6], [3, 4, 7], [4, 9, 11], [3, 8, 11], [1, 7, 10]]);
    assert_eq!(fingerprint(&fuzzy), 18362112459716283832);
    assert_eq!(fingerprint(&weighted), 11968361132090316622);
}

#[test]
fn instances_have_the_shape_asked_for() {
    let parameters = Parameters { per_agent: 4, min: 2, max: 4, ..Parameters::default() };
    let (mut distances, mut attended) = ([0; 5], [0; 12]);
    for seed in 0..100 {
        let plan = generate(&parameters, seed).unwrap();
        plan.to_problem().validate().unwrap();
        assert_eq!((plan.meetings.len(), plan.agents.len(), plan.slots.len()), (12, 5, 10));
        for agent in &plan.agents {
            assert_eq!(agent.meetings.len(), 4);
            agent.meetings.iter().for_each(|&meeting| attended[meeting] += 1);
        }
        let all = plan.meetings.iter().flat_map(|meeting| &meeting.distances);
        all.for_each(|&distance| distances[distance as usize] += 1);
    }
    assert_eq!(distances[..2], [0, 0]);
    assert!(distances[2..].iter().all(|count| (2050..2350).contains(count)), "{distances:?}");
    assert!(attended.iter().all(|count| (125..210).contains(count)), "{attended:?}");
}

#[test]
fn the_share_of_intervals_is_as_asked_and_raising_it_only_widens() {
    let drawn = |intervals| {
        let plan = generate(&Parameters { intervals, ..Parameters::default() }, 5).unwrap();
        cells(&plan).into_iter().filter(|cell| !cell.high().is_zero()).collect::<Vec<_>>()
    };
    let share =
        |cells: &[Cell]| 100 * cells.iter().filter(|cell| !cell.is_single()).count() / cells.len();
    let (none, some, all) = (drawn(0), drawn(30), drawn(100));
    assert_eq!((share(&none), share(&all)), (0, 100));
    assert!((25..35).contains(&share(&some)));
    assert!(some.iter().zip(&all).all(|(a, b)| b.contains(a.low()) && b.contains(a.high())));
    assert_eq!(all.iter().map(Cell::low).min(), Some(&Value::decimal(1, 2)));
    assert_eq!(all.iter().map(Cell::high).max(), Some(&Value::ONE));
}

#[test]
fn impossible_parameters_are_refused_at_their_field() {
    let cases: [(&[(Field, u32)], &str); 7] = [
        (&[(Field::PerAgent, 13)], "per-agent: cannot exceed the number of meetings, 12"),
        (&[(Field::Min, 3)], "min: cannot exceed the greatest distance, 2"),
        (&[(Field::Slots, 0)], "slots: must be a whole number from 1 to 100"),
        (&[(Field::Meetings, 0)], "meetings: must be a whole number from 1 to 1000"),
        (&[(Field::Agents, u32::MAX)], "agents: must be a whole number from 1 to 1000"),
        (&[(Field::Intervals, 101)], "intervals: must be a whole number from 0 to 100"),
        (&[(Field::Meetings, 1000), (Field::PerAgent, 1000)], "per-agent: too large"),
    ];
    for (changes, expected) in cases {
        let parameters = changes.iter().fold(Parameters::default(), |p, &(f, v)| p.with(f, v));
        assert_eq!(parameters.errors().len(), 1, "{expected}");
        let error = generate(&parameters, 1).unwrap_err().to_string();
        assert!(error.starts_with(expected), "{error}");
    }
}
