//! Seeded problems with awkward names, gaps, defaults and every optional part.

use ivscsp::model::{Cell, Constraint, Label, Point, Problem, Semiring, Source, Value, Variable};
use proptest::prelude::*;
use proptest::sample::{select, subsequence};
use proptest::test_runner::{Config, RngSeed};

#[rustfmt::skip]
pub const NAMES: &[&str] = &[
    "a", "A", "b", "0", "1", "-5", "1.234", "0,5", "x,y", "x;y", "=1+1", "'=1", "'", "+", "@home", "<script>",
    "a_b%", "%41", "\"q\"", "back\\slash", "two words", "tab\there", "line\nbreak", "[1]", "{}", "#1",
    "//", "9:00", "low", "high", "value", "default", "variable", "semiring", "inf", "null", "naïve",
    "会議", "مساء", "👩‍💻",
];

pub fn config() -> Config {
    Config { rng_seed: RngSeed::Fixed(6), failure_persistence: None, ..Config::with_cases(300) }
}

fn names(count: std::ops::RangeInclusive<usize>) -> impl Strategy<Value = Vec<String>> {
    let owned = |names: Vec<&str>| names.into_iter().map(String::from).collect();
    subsequence(NAMES, count).prop_shuffle().prop_map(owned)
}

fn optional_name() -> impl Strategy<Value = String> {
    names(0..=1).prop_map(|names| names.concat())
}

fn position() -> impl Strategy<Value = Option<Point>> {
    proptest::option::of((-1e4..1e4, -1e4..1e4).prop_map(|(x, y)| Point { x, y }))
}

fn cell(semiring: &Semiring) -> impl Strategy<Value = Cell> + use<> {
    let numbers = ["0", "0.001", "0.25", "0.333333333", "0.9", "1", "1.234", "12", "1000", "inf"];
    let numbers = ["-inf", "-1000", "-1.234", "-0.5"].iter().chain(&numbers);
    let values = numbers.map(|number| Value::parse_signed(number).unwrap());
    let values: Vec<Value> = values.filter(|value| semiring.contains(value)).collect();
    let most = values.len().min(5);
    subsequence(values, 1..=most).prop_map(|ends| Cell::try_from(ends).unwrap())
}

fn constraint(frame: &Problem) -> impl Strategy<Value = Constraint> + use<> {
    let (frame, count) = (frame.clone(), frame.variables.len());
    let scope = subsequence((0..count).collect::<Vec<_>>(), 0..=count).prop_shuffle();
    let palette = proptest::collection::vec(cell(&frame.semiring), 1..5);
    (scope, palette).prop_flat_map(move |(scope, palette)| {
        let size: usize = frame.scope_sizes(&scope).iter().product();
        let cells = proptest::collection::vec(select(palette), size);
        (cells, optional_name(), position()).prop_map(move |(cells, name, position)| Constraint {
            rule: None,
            formula: None,
            scope: scope.clone(),
            table: cells.into_iter().collect(),
            name,
            position,
        })
    })
}

pub fn weighted() -> impl Strategy<Value = Semiring> {
    let top = proptest::option::of(select(&["0.5", "1", "13.5", "2000"][..]));
    top.prop_map(|top| Semiring::Weighted { top: top.map(|top| top.parse().unwrap()) })
}

pub fn any_semiring() -> impl Strategy<Value = Semiring> {
    let bound = Some(Value::decimal(25, 1).negated());
    let bounded = [Semiring::GAINS, Semiring::NET_COSTS].map(|it| it.with_top(bound.clone()));
    prop_oneof![select([&Semiring::ALL[..], &bounded].concat()), weighted()]
}

pub fn problem(semiring: impl Strategy<Value = Semiring>) -> impl Strategy<Value = Problem> {
    let domains = proptest::collection::vec((names(1..=3), position()), 4);
    let source = proptest::option::of((any::<bool>(), 0..3u32, 0..100u64));
    let about = (optional_name(), optional_name(), names(0..=2), source);
    (semiring, names(0..=4), domains, about).prop_flat_map(|(semiring, names, domains, about)| {
        let mut frame = Problem::empty(semiring);
        for (name, (domain, position)) in names.into_iter().zip(domains) {
            frame.variables.push(Variable { name, domain, position });
        }
        let (title, notes, labels, source) = about;
        (frame.about.title, frame.about.notes) = (title, notes);
        let labelled = labels.into_iter().zip(frame.assignments());
        frame.about.labels =
            labelled.map(|(name, assignment)| Label { name, assignment }).collect();
        frame.about.source = source.map(|(negated, power_of_ten, offset)| Source {
            negated,
            power_of_ten,
            offset: Value::decimal(offset, 1).negated_if(!negated),
            lifts: vec![],
        });
        proptest::collection::vec(constraint(&frame), 0..4)
            .prop_map(move |constraints| Problem { constraints, ..frame.clone() })
    })
}
