//! The new items of the Rust interface, with their signatures and their traits.

use std::fmt::Debug;
use std::hash::Hash;

use ivscsp::{Builder, Error, Notion, Semiring, Solver, ValueExplanation, Values, VariableValues};
use serde::Serialize;

type Names = Vec<String>;

#[test]
fn the_types_keep_their_traits() {
    fn answer<T: Debug + Clone + PartialEq + Serialize + Send + Sync + 'static>() {}
    fn code<T: Debug + Copy + Eq + Hash>() {}
    let _ = (answer::<Values>, answer::<VariableValues>, answer::<ValueExplanation>, code::<Semiring>);
}

#[test]
fn each_semiring_can_be_built() -> Result<(), Error> {
    let semirings = [Semiring::Classical, Semiring::Fuzzy, Semiring::Weighted, Semiring::Probabilistic, Semiring::Gains];
    for (semiring, best) in semirings.into_iter().zip(["1", "1", "0", "1", "1"]) {
        let problem = Builder::new(semiring).variable("x", 0..2)?.table(["x"], [([0], 0), ([1], 1)])?.build()?;
        assert_eq!(Solver::new(&problem).find(Notion::No)?.unwrap(), [best], "{semiring:?}");
    }
    Ok(())
}

#[test]
fn a_built_problem_tells_its_values() -> Result<(), Error> {
    let problem = Builder::new(Semiring::Weighted)
        .variable("Ann", ["dishes", "bins", "lawn"])?
        .variable("Bo", ["dishes", "bins"])?
        .sparse_table(["Ann"], [(["dishes"], "10..20"), (["bins"], "5..30")], 90)?
        .rule("Ann != Bo")?
        .soft_rule("Bo = bins", "[1, 2]")?
        .build()?;
    let mut solver = Solver::new(&problem);

    let Values { exact, variables, text, .. } = solver.values(Notion::Po, &[])?;
    let VariableValues { name, used, undecided, shares, .. } = variables[0].clone();
    let _: (&String, &Names, &Names) = (&text, &used, &undecided);
    assert!(exact && undecided.is_empty() && !text.is_empty());
    assert_eq!((name, used.join(" "), shares), ("Ann".into(), "dishes bins".into(), Some(vec![0.5f64, 0.5])));
    assert_eq!(solver.values(Notion::Po, &[("Bo", "bins")])?.variables[0].used, ["dishes"]);

    let ValueExplanation { used, text, example, rival, .. } = solver.explain_value(Notion::Po, &[], ("Ann", "lawn"))?;
    let _: (&String, &Option<Names>, &Option<Names>) = (&text, &example, &rival);
    assert!(!used && !text.is_empty());
    assert_eq!(example.unwrap()[0], "lawn");
    assert_ne!(rival.unwrap()[0], "lawn");
    Ok(())
}
