//! `ivscsp generate meetings` and `ivscsp experiment`.

use std::process::Command;

use ivscsp::formats::json;
use ivscsp::meetings::{Parameters, generate};
use ivscsp::model::Semiring;

/// Standard output on success, standard error on failure.
fn ivscsp(arguments: &str) -> Result<String, String> {
    let mut command = Command::new(env!("CARGO_BIN_EXE_ivscsp"));
    let output = command.args(arguments.split(' ')).output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    if output.status.success() { Ok(text(output.stdout)) } else { Err(text(output.stderr)) }
}

#[test]
fn each_flag_reaches_its_parameter() {
    let custom = Parameters {
        meetings: 7,
        agents: 6,
        per_agent: 2,
        slots: 9,
        min: 0,
        max: 3,
        intervals: 55,
        semiring: Semiring::WEIGHTED,
    };
    let flags = " -m 7 -n 6 -k 2 -l 9 --min 0 --max 3 -i 55 --semiring weighted";
    for (flags, parameters) in [("", Parameters::default()), (flags, custom)] {
        let printed = ivscsp(&format!("generate meetings --seed 4{flags}")).unwrap();
        assert_eq!(json::read(&printed).unwrap(), generate(&parameters, 4).unwrap().to_problem());
    }
}

#[test]
fn an_impossible_parameter_names_its_flag() {
    let error = ivscsp("generate meetings -k 13").unwrap_err();
    assert_eq!(error, "error: --per-agent: cannot exceed the number of meetings, 12\n");
    assert!(ivscsp("experiment --instances 0").unwrap_err().contains("--instances"));
}

#[test]
fn an_experiment_covers_its_sweep() {
    let text = ivscsp("experiment --sweep per-agent --instances 2 --csv").unwrap();
    let counted: Vec<&str> = text.lines().filter(|line| line.contains(",all,NO,2,")).collect();
    assert_eq!(counted.len(), 5);
    assert!(counted[0].starts_with("per-agent,2,"));
    assert!(text.contains("per-agent,6,infeasible,NO,2,2,") && !text.contains(",6,feasible"));
}

#[test]
fn an_experiment_cut_short_says_so() {
    assert_eq!(
        ivscsp("experiment --timeout 0 --json").unwrap(),
        "{\"exact\":false,\"results\":[]}\n"
    );
}
