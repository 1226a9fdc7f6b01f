//! Reading CSPLib problem 46.

use ivscsp::formats::csplib::{instance_numbers, is_csplib, read};
use ivscsp::meetings::feasible_schedule;
use ivscsp::solver::Budget;

const SAMPLE: &str = include_str!("csplib-sample.md");

#[test]
fn each_instance_is_read_and_gets_its_verdict() {
    assert!(is_csplib(SAMPLE) && !is_csplib("NumberOfMeetings - how many"));
    assert_eq!(instance_numbers(SAMPLE), [1, 2]);
    let plan = read(SAMPLE, Some(1)).unwrap();
    assert_eq!((plan.slots.len(), plan.distance(3, 0), plan.distance(1, 2)), (6, 3, 2));
    assert_eq!((plan.agents[1].name.as_str(), &plan.agents[1].meetings[..]), ("a1", &[2, 3][..]));
    let is_feasible = |number| {
        let problem = read(SAMPLE, Some(number)).unwrap().to_problem();
        feasible_schedule(&problem, &Budget::unlimited()).unwrap().is_some()
    };
    assert_eq!([1, 2].map(is_feasible), [true, false]);
}

#[test]
fn untidy_spelling_changes_nothing() {
    let first_alone = SAMPLE.split("__Instance").next().unwrap().replace("**Instance #1**", "");
    assert_eq!(read(&first_alone, None), read(SAMPLE, Some(1)));
    for text in [
        SAMPLE.replace('\n', "\r\n"),
        SAMPLE.replace(' ', "\u{a0}"),
        SAMPLE.to_uppercase(),
        SAMPLE.replace("**Instance #1**", "## Instance 1:"),
        SAMPLE.replace("Agents (1): 2 3", "Agent 1 : 3, 2"),
    ] {
        assert_eq!(read(&text, Some(1)), read(SAMPLE, Some(1)));
    }
}

#[test]
fn a_mistake_names_its_place_and_cause() {
    let cases = [
        ("(1): 2 3", "(1): 2 4", "line 14: a meeting must be a whole number from 0 to 3, not “4”"),
        ("Agents (1): 2 3", "", "expected 2 agents, found 1"),
        ("Agents (1): 2 3", "Agents (0): 2 3", "line 14: expected agent 1, found 0"),
        ("3 1 1 0", "3 1 1", "line 21: expected 4 distances, found 3"),
        ("3 1 1 0", "2 1 1 0", "from meeting 3 to 0 is 2, but the way back is 3"),
        ("DomainSize = 6", "", "“DomainSize = …” is missing"),
        ("DomainSize = 6", "DomainSize = 99999999999", "line 10: DomainSize must be"),
        ("__Instance #2__", "", "NumberOfMeetings was already given on line 5"),
        ("#2", "#1", "several instances have the number 1"),
    ];
    for (old, new, expected) in cases {
        let error = read(&SAMPLE.replace(old, new), Some(1)).unwrap_err().to_string();
        assert!(error.contains(expected), "{error}");
    }
    let error = |number| read(SAMPLE, number).unwrap_err().to_string();
    assert!(error(None).starts_with("the file holds 2 instances, numbered 1 to 2"));
    assert!(error(Some(3)).starts_with("there is no instance 3"));
}
