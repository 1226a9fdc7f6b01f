//! Seeded queries that are small enough for brute force, yet reach the solver's hard cases.

use std::sync::Arc;

use ivscsp::model::{Factor, Scenario, Semiring, Table, Value};
use ivscsp::solver::{Condition, Query};
use rand::seq::{IndexedRandom, SliceRandom};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64;

pub fn value(text: &str) -> Value {
    text.parse().unwrap()
}

/// A semiring and the values that its tables draw from.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Classical,
    Fuzzy,
    /// Small costs with many ties.
    Tied,
    /// Decimal costs with few ties.
    Spread,
    Topped,
    /// Costs whose sums pass 2^63 and differ in the last digit.
    Huge,
    /// Products that tie in different ways, or very nearly.
    Probable,
}

pub const MIN_KINDS: &[Kind] = &[Kind::Classical, Kind::Fuzzy];
pub const SUM_KINDS: &[Kind] =
    &[Kind::Tied, Kind::Spread, Kind::Topped, Kind::Huge, Kind::Probable];
pub const ALL_KINDS: &[Kind] = &[
    Kind::Classical,
    Kind::Fuzzy,
    Kind::Tied,
    Kind::Spread,
    Kind::Topped,
    Kind::Huge,
    Kind::Probable,
];

pub struct Generator {
    pub random: Pcg64,
    pub sizes: Vec<usize>,
    scopes: Vec<Vec<usize>>,
}

impl Generator {
    /// A graph with at most `most_assignments`.
    pub fn new(seed: u64, most_assignments: usize) -> Generator {
        let mut random = Pcg64::seed_from_u64(seed);
        let shapes: [&[usize]; 6] = [&[2], &[2, 3], &[1, 2, 3, 4], &[3], &[2, 5, 12], &[2, 3, 70]];
        let shape = *shapes.choose(&mut random).unwrap();
        let wanted = if random.random_ratio(1, 8) { random.random_range(0..4) } else { 16 };
        let mut sizes: Vec<usize> = vec![];
        for _ in 0..wanted {
            let size = *shape.choose(&mut random).unwrap();
            if sizes.iter().product::<usize>() * size <= most_assignments {
                sizes.push(size);
            }
        }
        let count = sizes.len();
        let mut generator = Generator { random, sizes, scopes: vec![] };
        // Variables that share a table lie within a band, so that a search splits the problem.
        let band = generator.random.random_range(2..=count.max(2));
        let widest = *[2, 2, 3, 5].choose(&mut generator.random).unwrap();
        for _ in 0..generator.random.random_range(count / 2..=3 * count + 1) {
            let scope = generator.scope(band, widest);
            generator.scopes.push(scope);
        }
        generator
    }

    /// The given graph.
    pub fn on(random: Pcg64, sizes: Vec<usize>, scopes: Vec<Vec<usize>>) -> Generator {
        Generator { random, sizes, scopes }
    }

    fn scope(&mut self, band: usize, widest: usize) -> Vec<usize> {
        let start = self.random.random_range(0..=self.sizes.len().saturating_sub(band));
        let mut scope: Vec<usize> = (start..self.sizes.len().min(start + band)).collect();
        scope.shuffle(&mut self.random);
        let arity = *[0, 1, 1, 2, 2, 2, 2, 2, 2, 2, widest].choose(&mut self.random).unwrap();
        scope.truncate(arity);
        scope
    }

    pub fn entry(&mut self, kind: Kind) -> Value {
        let random = &mut self.random;
        let texts: &[&str] = match kind {
            Kind::Classical => &["1"],
            Kind::Fuzzy => &["0.1", "0.25", "0.3", "0.5", "0.7", "0.9", "0.95", "1", "1"],
            Kind::Tied => &["0", "0", "0", "1", "1", "2"],
            Kind::Spread => {
                return Value::decimal(random.random_range(0..400), random.random_range(0..2));
            }
            Kind::Topped => &["0", "0", "1", "2", "3", "5.5"],
            Kind::Huge => {
                &["0", "1", "9007199254740993", "9223372036854775807", "9223372036854775808"]
            }
            Kind::Probable => {
                &["1", "1", "0.6", "0.4", "0.3", "0.8", "0.24", "0.99999999999999999999"]
            }
        };
        value(texts.choose(random).unwrap())
    }

    /// Tables on most scopes of the graph; some forbid tuples, and some tie variables one to one.
    pub fn scenario(&mut self, kinds: &[Kind]) -> Arc<Scenario> {
        let kind = *kinds.choose(&mut self.random).unwrap();
        let semiring = match kind {
            Kind::Classical => Semiring::Classical,
            Kind::Fuzzy => Semiring::Fuzzy,
            Kind::Probable => Semiring::Probabilistic,
            Kind::Topped => {
                Semiring::Weighted { top: Some(Value::integer(2 * self.scopes.len() as u64 + 1)) }
            }
            Kind::Tied | Kind::Spread | Kind::Huge => Semiring::WEIGHTED,
        };
        let forbidden = *[0.0, 0.03, 0.1, 0.25].choose(&mut self.random).unwrap();
        let mut factors = vec![];
        for scope in self.scopes.clone() {
            let sizes: Vec<usize> = scope.iter().map(|&x| self.sizes[x]).collect();
            let is_tie = matches!(sizes[..], [a, b] if a == b) && self.random.random_ratio(1, 25);
            let mut table: Vec<Value> = vec![];
            for tuple in 0..sizes.iter().product() {
                let is_out = match is_tie {
                    true => (tuple / sizes[0] + 1) % sizes[0] != tuple % sizes[0],
                    false => {
                        self.random.random_bool(forbidden / if scope.len() < 2 { 4.0 } else { 1.0 })
                    }
                };
                table.push(if is_out { semiring.bottom() } else { self.entry(kind) });
            }
            if self.random.random_ratio(9, 10) {
                factors.push(Factor::new(scope, table.into_iter().collect::<Table<Value>>()));
            }
        }
        Arc::new(Scenario { semiring, sizes: self.sizes.clone(), factors })
    }

    pub fn assignment(&mut self) -> Vec<usize> {
        self.sizes.iter().map(|&size| self.random.random_range(0..size)).collect()
    }

    /// Domains with a few values missing, and perhaps a hint.
    pub fn domains(&mut self) -> Query {
        let mut query = Query::all(&self.sizes);
        for (x, value) in self.assignment().into_iter().enumerate() {
            if self.random.random_ratio(1, if self.sizes[x] > 1 { 12 } else { 60 }) {
                query = query.without(x, value);
            }
        }
        if self.random.random_ratio(1, 3) { query.near(&self.assignment()) } else { query }
    }

    /// A level that one of `candidates` has, most often one of the best; sometimes ⊥.
    pub fn condition(&mut self, scenario: Arc<Scenario>, candidates: &[Vec<usize>]) -> Condition {
        let mut values: Vec<Value> = candidates.iter().map(|s| scenario.value_of(s)).collect();
        values.push(scenario.semiring.bottom());
        values.sort_by(|a, b| scenario.semiring.compare(b, a));
        let reach = *[1, 8, values.len() / 8, values.len() / 2, values.len()]
            .choose(&mut self.random)
            .unwrap();
        let level = values[self.random.random_range(0..reach.clamp(1, values.len()))].clone();
        Condition { scenario, level, strict: self.random.random_ratio(1, 4) }
    }
}
