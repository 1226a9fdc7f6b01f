//! The solver's answers on the running example, and that the command gives the same.

use std::time::Duration;

use ivscsp::{Error, Notion, Problem, Solver};

const FIGURE: &str = "static/examples/figure-1.json";

fn solver() -> Solver {
    Solver::new(&Problem::from_json(&std::fs::read_to_string(FIGURE).unwrap()).unwrap())
}

#[test]
fn values_follow_the_pins() -> Result<(), Error> {
    let mut solver = solver();
    let open = solver.values(Notion::Po, &[])?;
    assert!(open.exact && open.variables.iter().all(|it| it.used == ["a", "b"]));
    assert_eq!(open.variables[1].shares, Some(vec![0.8, 0.2]));

    let pinned = solver.values(Notion::Po, &[("X1", "b")])?;
    let used: Vec<_> = pinned.variables.iter().map(|it| it.used.concat()).collect();
    assert_eq!(used, ["b", "a", "ab"]);
    let why = solver.explain_value(Notion::Po, &[("X1", "b")], ("X2", "b"))?;
    assert!(!why.used && why.text.contains("0.3") && why.text.contains("0.6"), "{}", why.text);
    assert_eq!(why.example.unwrap(), ["b", "b", "a"]);
    assert!(solver.explain_value(Notion::Po, &[], ("X2", "b"))?.used);
    Ok(())
}

#[test]
fn values_are_undecided_when_time_runs_out() -> Result<(), Error> {
    let mut solver = solver();
    solver.set_timeout(Some(Duration::ZERO));
    let values = solver.values(Notion::Po, &[])?;
    assert!(!values.exact && values.variables.iter().all(|it| it.undecided == ["a", "b"]));
    assert_eq!(solver.explain_value(Notion::Po, &[], ("X2", "b")), Err(Error::TimedOut));
    Ok(())
}

#[test]
fn a_wrong_pin_is_named() {
    for (pins, cause) in [
        (&[("X9", "a")][..], "no variable “X9”"),
        (&[("X1", "z")], "“X1” has no value “z”"),
        (&[("X1", "a"), ("X1", "b")], "“X1” is given twice"),
    ] {
        let said = solver().values(Notion::Po, pins).unwrap_err().to_string();
        assert!(said.contains(cause), "{said}");
    }
}

#[test]
#[cfg(feature = "cli")]
fn the_command_gives_the_same_answers() -> Result<(), Error> {
    use serde_json::{Value, json};

    let command = |arguments: &[&str]| -> Value {
        let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_ivscsp"));
        let output = command.args(arguments).args([FIGURE, "--json"]).output().unwrap();
        serde_json::from_slice(&output.stdout).unwrap()
    };
    let mut solver = solver();
    solver.set_alpha("0.5".parse()?)?;
    let sets = command(&["analyze", "--alpha=0.5"]);
    for &notion in Notion::ALL {
        let (set, mut members) = (&sets["sets"][notion.code()], solver.list(notion, 10)?);
        members.sort();
        assert_eq!(set["members"], json!(members), "{notion}");
        assert_eq!(set["count"], solver.count(notion)?.at_least.to_string(), "{notion}");
        assert!(solver.find(notion)?.map_or(members.is_empty(), |it| members.contains(&it)));
        let values = command(&["values", "--alpha=0.5", "--pin=X3=a", "--notion", notion.code()]);
        assert_eq!(values, json!(solver.values(notion, &[("X3", "a")])?), "{notion}");
    }
    let why = solver.explain_value(Notion::Lo, &[], ("X2", "b"))?;
    assert_eq!(command(&["values", "--notion=LO", "--why=X2=b"]), json!(why));
    assert_eq!(command(&["regret"])["regret"], solver.minimax_regret()?.regret.to_string());
    Ok(())
}
