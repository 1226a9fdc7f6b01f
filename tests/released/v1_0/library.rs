//! Every item of the Rust interface, with its signature and its traits.

use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::time::Duration;

use ivscsp::{Count, Decimal, Error, Explanation, Interval, Notion, Problem, Regret, Relation, Solver};
use serde::Serialize;
use serde::de::DeserializeOwned;

use super::{FILES, SEMIRINGS};

type Names = Vec<String>;

fn open(name: &str) -> Problem {
    Problem::read(name, &std::fs::read(format!("{FILES}/{name}")).unwrap()).unwrap()
}

fn number(text: &str) -> Decimal {
    text.parse().unwrap()
}

#[test]
fn the_types_keep_their_traits() {
    fn data<T: Debug + Clone + Send + Sync + 'static>() {}
    fn comparable<T: Eq>() {}
    fn key<T: Ord + Hash + Display + std::str::FromStr>() {}
    fn code<T: Copy + Eq + Hash + Serialize + DeserializeOwned>() {}
    fn error<T: std::error::Error>() {}
    fn movable<T: Send>() {}
    let _ = (data::<Problem>, data::<Decimal>, data::<Interval>, data::<Count>, data::<Explanation>);
    let _ = (data::<Regret>, data::<Error>, data::<Notion>, data::<Relation>, movable::<Solver>);
    let _ = (comparable::<Interval>, comparable::<Count>, comparable::<Error>, error::<Error>);
    let _ = (key::<Decimal>, key::<Notion>, code::<Notion>, code::<Relation>);
}

#[test]
fn problems_are_read_and_written() {
    for semiring in SEMIRINGS {
        let text = std::fs::read_to_string(format!("{FILES}/{semiring}.json")).unwrap();
        let json = |text: &str| serde_json::from_str::<serde_json::Value>(text).unwrap();
        assert_eq!(json(&Problem::from_json(&text).unwrap().to_json()), json(&text));
        assert_eq!(json(&open(&format!("{semiring}.csv")).to_json()), json(&text));
        assert_eq!(json(&Problem::read("", text.as_bytes()).unwrap().to_json()), json(&text));
    }
    let trip = open("weighted.json.gz");
    let variables: Vec<(&str, &[String])> = trip.variables().collect();
    assert_eq!((variables.len(), variables[1].0), (2, "stay"));
    assert_eq!(variables[1].1, ["centre", "coast"]);
    let Interval { worst, best, .. } = trip.interval(&["plane", "coast"]).unwrap();
    assert_eq!((worst, best), (number("inf"), number("162.5")));
    let remarks: &[String] = trip.remarks();
    assert!(remarks.is_empty() && !open("maximise.cfn").remarks().is_empty());
}

#[test]
fn decimals_are_exact() {
    assert_eq!((number("1e-1").to_string(), number("0.10").to_f64()), ("0.1".to_owned(), 0.1));
    assert!(number("0.3") < number("0.30000000000000000001") && number("1e99") < number("inf"));
    assert!(matches!("many".parse::<Decimal>(), Err(Error::Invalid(_))));
}

#[test]
fn notions_and_relations_keep_their_names() {
    use Notion::*;
    let notions = [No, Po, Nec, Pos, Id, Wid, Lo, Uo, Llo, Ulo, Io, Ndtop, Nsdtop, Pdtop, Psdtop];
    let codes = "NO PO NEC POS ID WID LO UO LLO ULO IO NDTOP NSDTOP PDTOP PSDTOP".split(' ');
    let all: &'static [Notion] = Notion::ALL;
    for (notion, code) in notions.into_iter().zip(codes) {
        assert_eq!((notion.code(), notion.to_string().as_str()), (code, code));
        assert_eq!(code.to_lowercase().parse::<Notion>(), Ok::<_, String>(notion));
        assert_eq!(serde_json::to_value(notion).unwrap(), code);
        assert_eq!(notion.takes_alpha(), notion == Nec || notion == Pos);
        let words: [&'static str; 3] = [notion.name(), notion.sentence(), notion.formula()];
        assert!(all.contains(&notion) && !words.contains(&""));
    }
    use Relation::*;
    let relations: [Relation; 4] = Relation::ALL;
    assert_eq!(relations, [Possibly, PossiblyStrictly, Necessarily, NecessarilyStrictly]);
    assert_eq!(relations.map(Relation::is_strict), [false, true, false, true]);
    assert_eq!(relations.map(Relation::is_necessary), [false, false, true, true]);
    assert!(relations.iter().all(|it| !it.adverb().is_empty() && !it.meaning().is_empty()));
}

#[test]
fn the_solver_answers_as_it_did() -> Result<(), Error> {
    let mut solver = Solver::new(&open("fuzzy.json"));
    solver.set_timeout(Some(Duration::from_secs(600)));
    let found: Option<Names> = solver.find(Notion::Lo)?;
    assert_eq!(found.unwrap(), ["risotto", "white"]);
    assert_eq!(solver.find(Notion::No)?, None);
    assert!(solver.test(Notion::Uo, &["fish", "white"])?);
    assert!(!solver.test(Notion::Po, &["fish".to_owned(), "red".to_owned()])?);
    let Count { at_least, exact, .. } = solver.count(Notion::Po)?;
    assert_eq!((at_least, exact), (number("3"), true));
    solver.set_alpha(number("0.5"))?;
    let mut members: Vec<Names> = solver.list(Notion::Nec, 10)?;
    members.sort();
    assert_eq!(members, [["fish", "white"], ["risotto", "white"]]);
    assert_eq!(solver.list(Notion::Po, 2)?.len(), 2);
    let shared: &Solver = &solver;
    let dominates = |relation| shared.dominates(relation, &["fish", "white"], &["risotto", "white"]);
    assert_eq!(Relation::ALL.map(dominates), [Ok(true), Ok(true), Ok(false), Ok(false)]);
    Ok(())
}

#[test]
fn evidence_can_be_checked() -> Result<(), Error> {
    let mut solver = Solver::new(&open("choice.json"));
    let Explanation { member, text, rival, scenario, .. } = solver.explain(Notion::No, &["a"])?;
    let (text, rival, scenario): (String, Names, Problem) = (text, rival.unwrap(), scenario.unwrap());
    assert!(!member && !text.is_empty());
    assert!(scenario.interval(&rival)?.worst < scenario.interval(&["a"])?.best);

    let Regret { assignment, regret, exact, rival, scenario, .. } = solver.minimax_regret()?;
    assert_eq!((assignment, rival), (vec!["a".to_owned()], Some(vec!["b".to_owned()])));
    assert_eq!((regret, exact, scenario.interval(&["a"])?.best), (number("3"), true, number("8")));

    let sure = Solver::new(&open("probabilistic.json")).minimax_regret()?;
    assert_eq!((sure.regret, sure.rival), (number("1"), None));
    Ok(())
}

#[test]
fn mistakes_and_time_limits_are_errors() {
    let mut solver = Solver::new(&open("fuzzy.json"));
    let mistakes = [
        Problem::from_json("{").err(),
        Problem::read("cut.wcsp", b"cut 1").err(),
        solver.find(Notion::Nec).err(),
        solver.count(Notion::Pos).err(),
        solver.list(Notion::Pos, 1).err(),
        solver.set_alpha(number("2")).err(),
        solver.test(Notion::Po, &["fish", "beer"]).err(),
    ];
    for mistake in mistakes {
        assert!(matches!(&mistake, Some(Error::Invalid(cause)) if !cause.is_empty()), "{mistake:?}");
    }
    solver.set_timeout(Some(Duration::ZERO));
    assert_eq!(solver.find(Notion::Lo), Err(Error::TimedOut));
    assert_eq!(solver.test(Notion::Po, &["fish", "white"]), Err(Error::TimedOut));
    assert_eq!(solver.list(Notion::Po, 1), Err(Error::TimedOut));
    assert_eq!(solver.explain(Notion::Po, &["fish", "white"]).err(), Some(Error::TimedOut));
    assert_eq!(solver.minimax_regret().err(), Some(Error::TimedOut));
    assert!(!solver.count(Notion::Po).unwrap().exact);
    solver.set_timeout(None);
    assert!(solver.count(Notion::Po).unwrap().exact);
}
