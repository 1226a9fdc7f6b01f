//! A problem as the oracle holds it. The product gets only its JSON text.

use ivscsp::formats::json;
use ivscsp::model::{Assignment, Problem};

use crate::linear::{Form, plus};
use crate::ratio::{INFINITY, Ratio, ZERO, whole};

pub type Interval = (Ratio, Ratio);

/// A cell: a constant in one or more pieces, and a factor for each unknown.
#[derive(Debug, Clone, PartialEq)]
pub struct Entry {
    pub pieces: Vec<Interval>,
    pub factors: Vec<Interval>,
}

/// How a table is written in the file.
#[derive(Debug, Clone)]
pub enum Written {
    Rows,
    /// Its text, what a violation is worth unless it is hard, and which tuples violate it.
    Rule(String, Option<Entry>, Vec<bool>),
    Formula(String),
}

#[derive(Debug, Clone)]
pub struct Table {
    pub scope: Vec<usize>,
    /// One for each tuple, the last variable running fastest.
    pub entries: Vec<Entry>,
    pub written: Written,
}

/// Variables are `X0`, `X1`, … over `0`, `1`, …, and unknowns are `u0`, `u1`, ….
#[derive(Debug, Clone)]
pub struct Spec {
    pub semiring: &'static str,
    pub ranges: Vec<Interval>,
    /// A form, and how it compares with 0.
    pub assumptions: Vec<(Form, &'static str)>,
    pub sizes: Vec<usize>,
    pub tables: Vec<Table>,
    /// Whether the product is to treat its rules as large.
    pub has_large_rules: bool,
}

/// Every way to pick a number below each size.
pub fn tuples(sizes: &[usize]) -> Vec<Vec<usize>> {
    sizes.iter().fold(vec![vec![]], |prefixes, &size| {
        prefixes
            .iter()
            .flat_map(|it| (0..size).map(move |last| [it, &[last][..]].concat()))
            .collect()
    })
}

fn list(items: impl IntoIterator<Item = String>) -> String {
    format!("[{}]", Vec::from_iter(items).join(", "))
}

fn term((low, high): Interval) -> String {
    if low == high { low.to_string() } else { format!("[{low}, {high}]") }
}

fn sum(constant: Interval, factors: impl Iterator<Item = Interval>) -> String {
    let terms = factors.enumerate().filter(|it| it.1 != (ZERO, ZERO));
    terms.fold(term(constant), |text, (u, (low, high))| match high < ZERO {
        true => format!("{text} - {}*u{u}", term((-high, -low))),
        false => format!("{text} + {}*u{u}", term((low, high))),
    })
}

impl Entry {
    pub fn single(value: Ratio, unknowns: usize) -> Entry {
        Entry { pieces: vec![(value, value)], factors: vec![(ZERO, ZERO); unknowns] }
    }

    pub fn has_terms(&self) -> bool {
        self.factors.iter().any(|&it| it != (ZERO, ZERO))
    }

    fn json(&self) -> String {
        let end = |it: Ratio| if it.is_finite() { it.to_string() } else { format!("\"{it}\"") };
        let piece = |&(low, high): &Interval| list([end(low), end(high)]);
        match &self.pieces[..] {
            [only] if self.has_terms() => {
                format!("\"{}\"", sum(*only, self.factors.iter().copied()))
            }
            [only] => piece(only),
            all => list(all.iter().map(piece)),
        }
    }
}

impl Spec {
    /// A total as a loss, of which less is better. It is its own inverse.
    pub fn loss(&self, total: Ratio) -> Ratio {
        if self.semiring == "gains" { -total } else { total }
    }

    pub fn bottom(&self) -> Ratio {
        self.loss(INFINITY)
    }

    pub fn assignments(&self) -> Vec<Assignment> {
        tuples(&self.sizes)
    }

    /// The position of the entry that `s` uses.
    pub fn tuple_of(&self, table: &Table, s: &[usize]) -> usize {
        table.scope.iter().fold(0, |index, &x| index * self.sizes[x] + s[x])
    }

    /// What the unknowns must meet.
    pub fn sides(&self) -> Vec<Form> {
        let none = vec![ZERO; self.ranges.len() + 1];
        let mut sides = vec![];
        for (u, &(low, high)) in self.ranges.iter().enumerate() {
            for (constant, factor) in [(-low, whole(1)), (high, whole(-1))] {
                let mut side = none.clone();
                (side[0], side[u + 1]) = (constant, factor);
                sides.push(side);
            }
        }
        for (form, sign) in &self.assumptions {
            sides.extend((*sign != "<=").then(|| form.clone()));
            sides.extend((*sign != ">=").then(|| plus(&none, whole(-1), form)));
        }
        sides
    }

    fn constraint_json(&self, table: &Table) -> String {
        match &table.written {
            Written::Formula(text) => format!(r#"{{"formula": "{text}"}}"#),
            Written::Rule(text, None, _) => format!(r#"{{"rule": "{text}"}}"#),
            Written::Rule(text, Some(violated), _) => {
                format!(r#"{{"rule": "{text}", "violated": {}}}"#, violated.json())
            }
            Written::Rows => {
                let sizes: Vec<usize> = table.scope.iter().map(|&x| self.sizes[x]).collect();
                let rows = tuples(&sizes).into_iter().zip(&table.entries).map(|(tuple, entry)| {
                    list(tuple.iter().map(|it| format!("\"{it}\"")).chain([entry.json()]))
                });
                let scope = list(table.scope.iter().map(|x| format!("\"X{x}\"")));
                format!(r#"{{"scope": {scope}, "rows": {}}}"#, list(rows))
            }
        }
    }

    pub fn json(&self) -> String {
        let unknowns = self.ranges.iter().enumerate();
        let unknowns = unknowns
            .map(|(u, (low, high))| format!(r#"{{"name": "u{u}", "range": [{low}, {high}]}}"#));
        let assumptions = self.assumptions.iter().map(|(form, sign)| {
            format!(
                "\"{} {sign} 0\"",
                sum((form[0], form[0]), form[1..].iter().map(|&it| (it, it)))
            )
        });
        let variables = self.sizes.iter().enumerate().map(|(x, &size)| {
            let domain = list((0..size).map(|it| format!("\"{it}\"")));
            format!(r#"{{"name": "X{x}", "domain": {domain}}}"#)
        });
        format!(
            r#"{{"format": "ivscsp", "version": 3, "semiring": "{}", "unknowns": {}, "assume": {}, "variables": {}, "constraints": {}}}"#,
            self.semiring,
            list(unknowns),
            list(assumptions),
            list(variables),
            list(self.tables.iter().map(|it| self.constraint_json(it))),
        )
    }

    pub fn problem(&self) -> Problem {
        let mut problem = json::read(&self.json()).unwrap();
        if self.has_large_rules {
            problem.constraints.iter_mut().for_each(|it| it.keep_unexpanded(&problem.semiring));
        }
        problem
    }
}
