//! Problems made in code mean what their files would, and mistakes name their place.

use ivscsp::{Builder, Error, Notion, Problem, Semiring, Solver};

fn two_switches(semiring: Semiring) -> Result<Builder, Error> {
    Builder::new(semiring).variable("X", ["off", "on"])?.variable("Y", 0..2)
}

fn ends(problem: &Problem, assignment: [&str; 2]) -> Result<[String; 2], Error> {
    let interval = problem.interval(&assignment)?;
    Ok([interval.worst, interval.best].map(|it| it.to_string()))
}

#[test]
fn a_built_problem_is_the_one_in_its_file() -> Result<(), Error> {
    let built = two_switches(Semiring::Weighted)?
        .table(["Y"], (0..2).map(|y| ([y], 0.1 * f64::from(y))))?
        .sparse_table(["Y", "X"], [(["1", "off"], "[1, 2] [8, 9]"), (["0", "on"], "?")], "10±2")?
        .rule("if X = on then Y = 1")?
        .soft_rule("Y < 1", "3..4")?
        .build()?;
    let file = r#"{"format": "ivscsp", "version": 2, "semiring": "weighted",
        "variables": [{"name": "X", "domain": ["off", "on"]}, {"name": "Y", "domain": ["0", "1"]}],
        "constraints": [{"scope": ["Y"], "rows": [["0", 0], ["1", 0.1]]},
            {"scope": ["Y", "X"], "default": [8, 12], "rows": [["1", "off", [[1, 2], [8, 9]]], ["0", "on", [0, "inf"]]]},
            {"rule": "if X = on then Y = 1"}, {"rule": "Y < 1", "violated": [3, 4]}]}"#;
    assert_eq!(built.to_json(), Problem::from_json(file)?.to_json());
    assert_eq!(ends(&built, ["off", "1"])?, ["13.1", "4.1"]);
    assert_eq!(ends(&built, ["on", "0"])?, ["inf", "inf"]);
    Ok(())
}

#[test]
fn each_semiring_combines_in_its_own_way() -> Result<(), Error> {
    for (semiring, first, second, expected) in [
        (Semiring::Classical, "?", "1", ["0", "1"]),
        (Semiring::Fuzzy, "0.2..0.9", "0.5", ["0.2", "0.5"]),
        (Semiring::Weighted, "0.2..0.9", "0.5", ["1.4", "0.7"]),
        (Semiring::Probabilistic, "0.2..0.9", "0.5", ["0.1", "0.45"]),
        (Semiring::Gains, "[-3, 2]", "-0.5", ["-3.5", "1.5"]),
    ] {
        let problem = two_switches(semiring)?
            .sparse_table(["X"], [(["on"], first)], 0)?
            .sparse_table(["Y"], [([1], second)], 0)?
            .build()?;
        assert_eq!(ends(&problem, ["on", "1"])?, expected, "{semiring:?}");
    }
    Ok(())
}

#[test]
fn loops_make_larger_problems() -> Result<(), Error> {
    let mut queens = Builder::new(Semiring::Classical);
    for row in 0..6 {
        queens = queens.variable(format_args!("Q{row}"), 0..6)?;
        for above in 0..row {
            let apart = row - above;
            queens = queens
                .rule(&format!("Q{row} != Q{above} and abs(Q{row} - Q{above}) != {apart}"))?;
        }
    }
    assert_eq!(Solver::new(&queens.build()?).count(Notion::No)?.at_least.to_string(), "4");
    Ok(())
}

#[test]
fn mistakes_name_the_place_and_the_cause() -> Result<(), Error> {
    let start = || two_switches(Semiring::Fuzzy);
    for (mistake, words) in [
        (start()?.variable("X", ["a"]), ["two variables", "“X”"]),
        (start()?.variable("Z", ["a", "a"]), ["“Z”", "twice"]),
        (start()?.variable("Z", 0..0), ["“Z”", "empty"]),
        (start()?.variable("Z", 0..), ["values in a domain", "100"]),
        (start()?.table(["Z"], [(["a"], 1)]), ["constraint 1 (Z)", "variable “Z”"]),
        (
            start()?.table(["X"], [(["on"], 1)]),
            ["constraint 1 (X)", "missing cell for the tuple (off)"],
        ),
        (start()?.table(["X"], [(["up"], 1)]), ["constraint 1 (X)", "“up”"]),
        (start()?.table(["X"], [(["on", "0"], 1)]), ["(on, 0)", "one value for each"]),
        (start()?.table(["X"], [(["on"], 7)]), ["tuple (on)", "out of range"]),
        (start()?.table(["X"], [(["on"], f64::NAN)]), ["tuple (on)", "not a number"]),
        (start()?.sparse_table(["X"], [(["on"], 1), (["on"], 0)], 0), ["tuple (on)", "duplicate"]),
        (start()?.sparse_table(["X"], [(["on"], 1)], "much"), ["default", "“much”"]),
        (start()?.sparse_table(["X", "X"], [(["on", "on"], 1)], 0), ["constraint 1", "twice"]),
        (start()?.rule("X != Z"), ["constraint 1", "“Z”"]),
        (start()?.soft_rule("X = on", 7), ["constraint 1", "out of range"]),
    ] {
        let said = mistake.and_then(Builder::build).unwrap_err().to_string();
        assert!(words.iter().all(|it| said.contains(it)), "{words:?}: {said}");
    }
    Ok(())
}

#[test]
fn unknowns_tie_cells_together_and_can_give_fractions() -> Result<(), Error> {
    let start = || Builder::new(Semiring::NetCosts).variable("X", [0, 1])?.unknown("p", "0..1");
    let tied = start()?.assume("3*p <= 1")?.table(["X"], [([0], "4*p"), ([1], "1 + 3*p")])?;
    let tied = tied.formula("p * X")?.build()?;
    assert_eq!(tied.interval(&["1"])?.worst, "7/3".parse()?);
    let mut solver = Solver::new(&tied);
    assert_eq!(solver.list(Notion::Po, 9)?, [["0"]]);
    solver.set_alpha("4/3".parse()?)?;
    assert_eq!(solver.list(Notion::Nec, 9)?, [["0"]]);
    let plain = Builder::new(Semiring::Fuzzy).build()?;
    assert!(Solver::new(&plain).set_alpha("1/3".parse()?).is_err());
    for (step, cause) in [
        (start()?.unknown("q", "?"), "unknown “q”"),
        (start()?.assume("p >= 2"), "cannot hold"),
        (start()?.formula("p * p"), "cannot be multiplied"),
        (start()?.soft_rule("X = 1", "2*q"), "no unknown “q”"),
    ] {
        assert!(step.unwrap_err().to_string().contains(cause), "{cause}");
    }
    Ok(())
}
