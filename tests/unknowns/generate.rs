//! Small random problems with unknowns, rich in ties, trade-offs, assumptions, ⊥, gaps and rules.

use ivscsp::notions::Pin;
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;

use crate::linear::{Form, at, corners};
use crate::oracle::{Oracle, choices_in};
use crate::ratio::{Ratio, ZERO, whole};
use crate::spec::{Entry, Interval, Spec, Table, Written, tuples};

/// Keeps the oracle quick. Intervals past it become single values.
const MOST_CHOICES: usize = 128;

pub struct Case {
    pub seed: u64,
    pub spec: Spec,
    pub oracle: Oracle,
    pub alpha: Ratio,
    pub pins: Vec<Pin>,
}

impl Drop for Case {
    fn drop(&mut self) {
        if std::thread::panicking() {
            let Case { seed, alpha, pins, spec, .. } = self;
            let rules = if spec.has_large_rules { ", rules unexpanded" } else { "" };
            eprintln!("seed {seed}, alpha {alpha}, pins {pins:?}{rules}:\n{}", spec.json());
        }
    }
}

/// The same cases on every run; `PROPTEST_CASES` asks for more.
pub fn cases(count: u64) -> impl Iterator<Item = Case> {
    (0..std::env::var("PROPTEST_CASES").map_or(count, |text| text.parse().unwrap())).map(case)
}

pub fn case(seed: u64) -> Case {
    let mut dice = Dice(Pcg32::seed_from_u64(seed));
    let spec = dice.spec();
    let oracle = Oracle::new(&spec);
    let (worst, best) = oracle.interval(dice.below(oracle.assignments.len()));
    let end = dice.pick(&[worst, best]);
    let alpha = if end.is_finite() { Ratio::new(2 * end.above / end.below, 2) } else { end };
    let x = dice.below(spec.sizes.len());
    let pins = vec![(x, dice.below(spec.sizes[x]))];
    Case { seed, spec, oracle, alpha, pins }
}

struct Dice(Pcg32);

/// What the cells of one problem are like.
struct Style {
    corners: Vec<Vec<Ratio>>,
    /// Small numbers bring ties.
    largest: usize,
    /// Whether what is good in one unknown tends to be bad in another.
    trades_off: bool,
    may_fall: bool,
    choices_left: usize,
}

impl Dice {
    fn below(&mut self, bound: usize) -> usize {
        self.0.random_range(0..bound as u32) as usize
    }

    fn one_in(&mut self, bound: usize) -> bool {
        self.below(bound) == 0
    }

    fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.below(items.len())]
    }

    fn number(&mut self, largest: usize) -> Ratio {
        Ratio::new(self.below(largest + 1) as i128, if self.one_in(6) { 2 } else { 1 })
    }

    fn range(&mut self) -> Interval {
        let low = whole(self.pick(&[0, 0, 0, 1, 1, -1, -2]));
        (low, low + Ratio::new(self.pick(&[0, 1, 2, 2, 4, 4, 6, 8]), 2))
    }

    /// One that holds at `point`, so that all of them can.
    fn assumption(&mut self, point: &[Ratio]) -> (Form, &'static str) {
        let mut form: Form =
            (0..=point.len()).map(|_| whole(self.pick(&[-3, -1, 0, 1, 2]))).collect();
        form[1 + self.below(point.len())] = whole(self.pick(&[-2, 1, 3]));
        let (sign, slack) = self.pick(&[(">=", 0), (">=", 1), ("<=", 0), ("<=", -1), ("=", 0)]);
        form[0] = form[0] - at(&form, point) + whole(slack);
        (form, sign)
    }

    fn spec(&mut self) -> Spec {
        let count = self.pick(&[1, 1, 2, 2, 2, 3, 3]);
        let mut spec = Spec {
            semiring: self.pick(&["weighted", "net-costs", "gains"]),
            ranges: (0..count).map(|_| self.range()).collect(),
            assumptions: vec![],
            sizes: self
                .pick(&[&[6][..], &[2, 2], &[3, 2], &[3, 3], &[2, 2, 2], &[2, 3, 2]])
                .to_vec(),
            tables: vec![],
            has_large_rules: self.one_in(3),
        };
        if count > 1 && self.one_in(4) {
            spec.ranges.fill((ZERO, whole(1)));
            spec.assumptions.push(([vec![whole(-1)], vec![whole(1); count]].concat(), "="));
        } else {
            let middle = Vec::from_iter(spec.ranges.iter().map(|it| (it.0 + it.1) / whole(2)));
            spec.assumptions =
                (0..self.pick(&[0, 0, 1, 2])).map(|_| self.assumption(&middle)).collect();
        }
        let mut style = Style {
            corners: corners(&spec.sides()).into_iter().collect(),
            largest: self.pick(&[1, 2, 4, 8]),
            trades_off: self.one_in(2),
            may_fall: self.one_in(3),
            choices_left: self.pick(&[1, 16, MOST_CHOICES, MOST_CHOICES]),
        };
        let variables = spec.sizes.len();
        let mut scopes: Vec<Vec<usize>> = (0..variables).map(|x| vec![x]).collect();
        scopes.retain(|_| !self.one_in(8));
        scopes.extend((1..variables).map(|x| vec![x, x - 1]).filter(|_| self.one_in(2)));
        scopes.extend(self.one_in(6).then(Vec::new));
        if variables > 1 && self.one_in(2) {
            spec.tables.push(self.rule(&spec, &mut style));
        }
        if variables > 1 && self.one_in(4) {
            spec.tables.push(self.formula(&spec));
        }
        for scope in scopes {
            let size = scope.iter().map(|&x| spec.sizes[x]).product();
            let entries = (0..size).map(|_| self.entry(&spec, &mut style, 1)).collect();
            spec.tables.push(Table { scope, entries, written: Written::Rows });
        }
        spec
    }

    /// A cell that `copies` tuples will have.
    fn entry(&mut self, spec: &Spec, style: &mut Style, copies: u32) -> Entry {
        let mut entry = match self.below(8) {
            0 | 1 if style.may_fall => self.falling(spec, style),
            0 if !style.trades_off => self.plain(spec, style),
            _ => self.with_terms(spec, style),
        };
        if choices_in(spec, &entry).pow(copies) > style.choices_left {
            entry.pieces.truncate(1);
            let intervals = entry.pieces.iter_mut().chain(&mut entry.factors);
            intervals.for_each(|it| it.1 = it.0);
        }
        style.choices_left /= choices_in(spec, &entry).pow(copies);
        entry
    }

    fn plain(&mut self, spec: &Spec, style: &Style) -> Entry {
        let low = self.number(style.largest);
        let mut pieces = vec![(low, low + self.number(2))];
        pieces.extend(self.one_in(2).then(|| (low + whole(3), low + whole(3))));
        Entry { pieces, ..Entry::single(ZERO, spec.ranges.len()) }
    }

    /// Forbidden, or reaching ⊥ with or without a gap.
    fn falling(&mut self, spec: &Spec, style: &Style) -> Entry {
        let (best, bottom) = (self.number(style.largest), spec.bottom());
        let (low, high) = (best.min(bottom), best.max(bottom));
        let pieces = match self.below(5) {
            0 | 1 => vec![(bottom, bottom)],
            2 => vec![(low, low), (high, high)],
            _ => vec![(low, high)],
        };
        Entry { pieces, ..Entry::single(ZERO, spec.ranges.len()) }
    }

    fn with_terms(&mut self, spec: &Spec, style: &Style) -> Entry {
        let mut form: Form = (0..=spec.ranges.len()).map(|_| self.number(style.largest)).collect();
        if style.trades_off {
            // Tangents of a parabola: each is best around its own point.
            let point = &style.corners[self.below(style.corners.len())];
            let other = &style.corners[self.below(style.corners.len())];
            form[0] = spec.loss(self.number(1));
            for (u, (&a, &b)) in point.iter().zip(other).enumerate() {
                let twice = a + b + whole(self.pick(&[-1, 0, 0, 1]));
                let twice = whole(twice.above / twice.below);
                form[u + 1] = spec.loss(whole(-4) * twice);
                form[0] = form[0] + spec.loss(twice * twice);
            }
        } else {
            form.iter_mut().for_each(|it| *it = *it * whole(self.pick(&[1, 1, 1, 0, -1])));
        }
        let least = style.corners.iter().map(|corner| at(&form, corner)).min().unwrap();
        if spec.semiring == "weighted" && least < ZERO {
            form[0] = form[0] + whole((least.below - 1 - least.above) / least.below);
        }
        let mut intervals = form.iter().enumerate().map(|(position, &low)| {
            let may_vary = position == 0 || style.corners.iter().all(|it| it[position - 1] >= ZERO);
            (low, if may_vary && self.one_in(6) { low + self.number(3) } else { low })
        });
        Entry { pieces: intervals.next().into_iter().collect(), factors: intervals.collect() }
    }

    fn rule(&mut self, spec: &Spec, style: &mut Style) -> Table {
        type Rule = (&'static str, fn(usize, usize) -> bool);
        let rules: [Rule; 3] = [
            ("X0 != X1", |a, b| a != b),
            ("X0 <= X1", |a, b| a <= b),
            ("X0 + X1 >= 1", |a, b| a + b >= 1),
        ];
        let (text, holds) = self.pick(&rules);
        let broken = Vec::from_iter(tuples(&spec.sizes[..2]).iter().map(|it| !holds(it[0], it[1])));
        let copies = broken.iter().filter(|&&it| it).count() as u32;
        let single = |value| Entry::single(value, spec.ranges.len());
        let violated = (!self.one_in(3)).then(|| self.entry(spec, style, copies));
        let violated = violated.filter(|it| *it != single(spec.bottom()));
        let entry = |&is_broken: &bool| match is_broken {
            true => violated.clone().unwrap_or(single(spec.bottom())),
            false => single(ZERO),
        };
        let entries = broken.iter().map(entry).collect();
        Table { scope: vec![0, 1], entries, written: Written::Rule(text.into(), violated, broken) }
    }

    fn formula(&mut self, spec: &Spec) -> Table {
        let (u, rate) = (self.below(spec.ranges.len()), self.number(3));
        let entry = |tuple: &Vec<usize>| {
            let distance = whole(tuple[0].abs_diff(tuple[1]) as i128);
            let late = whole(tuple[0].saturating_sub(1) as i128);
            let mut entry = Entry::single(whole(2) * distance + rate * late, spec.ranges.len());
            entry.factors[u] = (distance, distance);
            entry
        };
        let text = format!("(u{u} + 2) * abs(X0 - X1) + {rate} * max(0, X0 - 1)");
        let entries = tuples(&spec.sizes[..2]).iter().map(entry).collect();
        Table { scope: vec![0, 1], entries, written: Written::Formula(text) }
    }
}
