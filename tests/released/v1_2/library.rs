//! The new items of the Rust interface, with their signatures and their traits.

use std::fmt::Debug;

use ivscsp::{Builder, Decimal, Error, Region, Regions, Semiring, Solver};

#[test]
fn the_types_keep_their_traits() {
    fn answer<T: Debug + Clone + Eq + Send + Sync + 'static>() {}
    let _ = (answer::<Regions>, answer::<Region>);
}

#[test]
fn a_problem_with_unknowns_tells_where_each_choice_wins() -> Result<(), Error> {
    let problem = Builder::new(Semiring::NetCosts)
        .unknown("fuel", "1..4")?
        .assume("fuel <= 3")?
        .variable("Way", ["car", "train"])?
        .table(["Way"], [(["car"], "-2"), (["train"], "5")])?
        .formula("3 * fuel * (Way = car)")?
        .build()?;
    let Regions { exact, regions, .. } = Solver::new(&problem).regions("fuel", 10)?;
    let ends = |Region { assignment, from, to, .. }: Region| {
        let (names, ends): (Vec<String>, [Decimal; 2]) = (assignment, [from, to]);
        format!("{} {} {}", names[0], ends[0], ends[1])
    };
    assert!(exact);
    assert_eq!(Vec::from_iter(regions.into_iter().map(ends)), ["car 1 7/3", "train 7/3 3"]);
    Ok(())
}
