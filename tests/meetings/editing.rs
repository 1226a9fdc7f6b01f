//! Edits keep what they do not touch, and stored plans open for ever.

use ivscsp::meetings::{Chosen, List, Parameters, Plan, PlanEdit, example, generate};
use ivscsp::model::{Cell, Semiring, Value};

const VERSION_1: &str = include_str!("plan-v1.json");

/// Everything that a plan states, in terms of names.
fn facts(plan: &Plan) -> Vec<String> {
    let (meetings, slots) = (plan.names(List::Meetings), plan.names(List::Slots));
    let mut facts = vec![];
    for (a, first) in meetings.iter().enumerate() {
        facts.extend(plan.attendees(a).map(|agent| format!("{} attends {first} ", agent.name)));
        let own = slots.iter().zip(plan.meetings[a].preferences.iter());
        facts.extend(own.map(|(slot, cell)| format!("{first} {slot} {cell}")));
        for (b, second) in meetings.iter().enumerate().skip(a + 1) {
            facts.push(format!("{first} {second} {}", plan.distance(a, b)));
            for (s, t) in (0..slots.len()).flat_map(|s| (0..slots.len()).map(move |t| (s, t))) {
                let cell = plan.pair_preference((a, b), s, t);
                facts.push(format!("{first} {} {second} {} {cell}", slots[s], slots[t]));
            }
        }
    }
    facts
}

fn facts_apart_from(plan: &Plan, name: &str) -> Vec<String> {
    facts(plan).into_iter().filter(|fact| fact.split(' ').all(|word| word != name)).collect()
}

#[test]
fn adding_or_removing_an_item_changes_nothing_else() {
    let plan = generate(&Parameters { meetings: 5, slots: 4, ..Parameters::default() }, 3).unwrap();
    for list in [List::Meetings, List::Agents, List::Slots] {
        for (at, name) in plan.names(list).into_iter().enumerate() {
            let smaller = plan.edited([PlanEdit::Remove(list, at)]).unwrap();
            assert_eq!(facts(&smaller), facts_apart_from(&plan, name));
            let larger = smaller.edited([PlanEdit::Add(list)]).unwrap();
            let added = larger.names(list).pop().unwrap();
            assert_eq!(facts_apart_from(&larger, added), facts(&smaller));
            larger.to_problem().validate().unwrap();
        }
    }
}

#[test]
fn preferences_outlive_a_clash_and_a_lost_link() {
    let toggle = PlanEdit::ToggleAttendance { agent: 0, meeting: 1 };
    let mut plan = example();
    for edit in [PlanEdit::Distance((0, 1), 9), toggle.clone(), toggle] {
        plan = plan.edited([edit]).unwrap();
        assert_ne!(plan.to_problem(), example().to_problem());
    }
    assert_eq!(plan.edited([PlanEdit::Distance((0, 1), 1)]).unwrap(), example());
}

#[test]
fn a_pair_preference_reaches_its_tuple() {
    let cell = Cell::single(Value::decimal(125, 3));
    let plan = example().edited([PlanEdit::PairPreference((0, 1), (2, 0), cell.clone())]).unwrap();
    let uses = |s: &[usize]| plan.to_problem().cells_of(s).any(|used| *used == cell);
    assert!(uses(&[2, 0, 0, 0, 0]) && !uses(&[0, 2, 0, 0, 0]));
}

#[test]
fn an_impossible_edit_is_explained() {
    let alone = Plan::numbered(1, 100, vec![vec![0]], vec![vec![]]);
    let two = Cell::single(Value::integer(2));
    let cases = [
        (example(), PlanEdit::Rename(List::Meetings, 0, " m2".into()), "two meetings are named"),
        (example(), PlanEdit::Rename(List::Slots, 0, " ".into()), "every time slot needs a name"),
        (example(), PlanEdit::Distance((0, 1), 101), "a distance must be"),
        (example(), PlanEdit::Preference(0, 0, two), "2 is out of range"),
        (example(), PlanEdit::Remove(List::Agents, 3), "that is no longer in the plan"),
        (alone.clone(), PlanEdit::Remove(List::Meetings, 0), "a plan needs at least one meeting"),
        (alone, PlanEdit::Add(List::Slots), "a plan has from 1 to 100 time slots"),
    ];
    for (plan, edit, expected) in cases {
        let error = plan.edited([edit]).unwrap_err();
        assert!(error.starts_with(expected), "{error}");
    }
}

#[test]
fn a_record_reads_back_as_the_same_plan() {
    for (semiring, seed) in Semiring::ALL.into_iter().zip(0..) {
        let plan = generate(&Parameters { semiring, ..Parameters::default() }, seed).unwrap();
        assert_eq!(Plan::from_record(&plan.to_record()).unwrap(), plan);
    }
}

#[test]
fn a_version_1_record_opens() {
    let plan = Plan::from_record(VERSION_1).unwrap();
    assert_eq!((plan.title.as_str(), &plan.semiring), ("Monday", &Semiring::WEIGHTED));
    assert_eq!(
        facts(&plan).join("; "),
        "Ada attends Budget ; Budget 9:00 1; Budget 10:00 [2, 5]; Budget Hiring 0; \
         Budget 9:00 Hiring 9:00 0; Budget 9:00 Hiring 10:00 [0.5, 1] [3, 4]; \
         Budget 10:00 Hiring 9:00 7; Budget 10:00 Hiring 10:00 0; \
         Ada attends Hiring ; Hiring 9:00 ∞; Hiring 10:00 0"
    );
}

#[test]
fn a_damaged_record_is_refused() {
    let cases = [
        ("\"version\": 1", "\"version\": 3", "version 3"),
        ("\"title\"", "\"schedule\": [0, 2], \"title\"", "one of the time slots"),
        ("\"title\"", "\"schedule\": [0], \"title\"", "each meeting"),
        ("\"title\"", "\"schedule\": \"realist\", \"title\"", "“realist” is none of"),
        ("\"title\"", "\"schedule\": 1, \"title\"", "a slot per meeting"),
        ("[0, 1]]", "[0, 2]]", "the meetings of “Ada”"),
        ("[0], ", "[], ", "“Hiring” needs 1 distances"),
        ("[\"7\"], ", "", "the table of meetings 0 and 1"),
        ("weighted", "fuzzy", "out of range"),
        ("\"title\"", "\"titel\"", "unknown field"),
    ];
    for (old, new, expected) in cases {
        let error = Plan::from_record(&VERSION_1.replace(old, new)).unwrap_err();
        assert!(error.contains(expected), "{error}");
    }
}

#[test]
fn only_a_record_with_a_schedule_needs_version_2() {
    let own = Chosen::Own(vec![4, 3, 2, 1, 0]);
    for (chosen, version) in [(Chosen::Choice(0), 1), (Chosen::Choice(2), 2), (own, 2)] {
        let plan = example().edited([PlanEdit::Choose(chosen)]).unwrap();
        let record = plan.to_record();
        assert!(record.contains(&format!("\"version\":{version},")), "{record}");
        assert_eq!(record.contains("schedule"), version == 2);
        assert_eq!(Plan::from_record(&record).unwrap(), plan);
    }
}

#[test]
fn an_own_schedule_follows_its_meetings_and_slots() {
    let plan = example().edited([PlanEdit::Choose(Chosen::Own(vec![4, 3, 2, 1, 0]))]).unwrap();
    for (edit, expected) in [
        (PlanEdit::Remove(List::Meetings, 1), vec![4, 2, 1, 0]),
        (PlanEdit::Add(List::Meetings), vec![4, 3, 2, 1, 0, 0]),
        (PlanEdit::Remove(List::Slots, 1), vec![3, 2, 1, 1, 0]),
        (PlanEdit::Remove(List::Slots, 4), vec![3, 3, 2, 1, 0]),
    ] {
        assert_eq!(plan.edited([edit]).unwrap().chosen, Chosen::Own(expected));
    }
}

#[test]
fn a_block_of_distances_must_be_symmetric() {
    let both = |back| vec![PlanEdit::Distance((0, 1), 3), PlanEdit::Distance((0, 1), back)];
    assert_eq!(example().edited(both(3)).unwrap().distance(1, 0), 3);
    let error = example().edited(both(2)).unwrap_err();
    assert_eq!(error, "m1 and m2 are 3 apart one way and 2 the other");
}
