//! Rules as toulbar2 can take them: tables where they are small, and otherwise its own
//! all-different and knapsack functions.
//!
//! A knapsack is always hard. To make one soft, or one of two alternatives, a further 0/1 variable
//! is added whose value 1 weighs enough to fill it.

use crate::formats::error::Result;
use crate::model::rule::{Part, Test};
use crate::model::{Cell, Constraint, Problem, Table, Value, Variable};

/// A hard function that is no table.
pub(in crate::formats) enum Hard {
    /// The variables' values are at different positions, and so have different names.
    AllDifferent(Vec<usize>),
    Knapsack(Knapsack),
}

/// The weights of the values that are taken reach the capacity.
pub(in crate::formats) struct Knapsack {
    pub scope: Vec<usize>,
    /// For each variable of the scope, one for each value.
    weights: Vec<Vec<i64>>,
    pub capacity: i64,
}

impl Knapsack {
    fn at_least(scope: &[usize], weights: &[Vec<i64>], capacity: i64) -> Knapsack {
        Knapsack { scope: scope.to_vec(), weights: weights.to_vec(), capacity }
    }

    fn at_most(scope: &[usize], weights: &[Vec<i64>], limit: i64) -> Knapsack {
        let negated = weights.iter().map(|row| row.iter().map(|weight| -weight).collect());
        Knapsack { scope: scope.to_vec(), weights: negated.collect(), capacity: -limit }
    }

    /// By how much the lightest assignment misses the capacity.
    fn shortfall(&self) -> i64 {
        self.capacity - self.weights.iter().filter_map(|row| row.iter().min()).sum::<i64>()
    }

    /// The same, unless the 0/1 variable `x` has this value.
    fn unless(mut self, x: usize, value: usize) -> Knapsack {
        let mut row = vec![0; 2];
        row[value] = self.shortfall().max(0);
        self.scope.push(x);
        self.weights.push(row);
        self
    }

    /// Each variable, value and weight, where that is not 0.
    pub fn terms(&self) -> Vec<[i64; 3]> {
        let rows = self.scope.iter().zip(&self.weights);
        let terms = rows.flat_map(|(&x, row)| (0..).zip(row).map(move |(v, &w)| [x as i64, v, w]));
        terms.filter(|&[.., weight]| weight != 0).collect()
    }
}

struct Lowering {
    problem: Problem,
    hard: Vec<Hard>,
}

/// A problem of single values without its rules, and the functions that stand for the large ones.
/// Further variables come after its own.
pub(in crate::formats) fn lower(problem: &Problem) -> Result<(Problem, Vec<Hard>)> {
    let semiring = &problem.semiring;
    let empty = Problem { constraints: Vec::new(), ..problem.clone() };
    let (mut lowering, mut cells) = (Lowering { problem: empty, hard: Vec::new() }, 0);
    for constraint in &problem.constraints {
        // A solver would not claim a violation that it need not, but only if that is a penalty.
        let is_penalty = |cell: &Cell| semiring.at_least(&semiring.unit(), cell.low());
        let large = constraint.rule.as_ref().filter(|rule| {
            let is_plain =
                rule.exceptions().next().is_none() && rule.violated().is_none_or(is_penalty);
            constraint.is_unexpanded() && is_plain
        });
        let Some((rule, form)) = large.zip(constraint.form()) else {
            let table = problem.tabulated(constraint, cells)?;
            cells += table.cells();
            lowering.problem.constraints.push(table);
            continue;
        };
        let broken = rule.violated().map(|penalty| lowering.add_switch(penalty.clone()));
        for part in &form.parts {
            lowering.add_part(part, &constraint.scope, broken);
        }
    }
    Ok((lowering.problem, lowering.hard))
}

impl Lowering {
    /// A new 0/1 variable whose value 1 is worth `cell`.
    fn add_switch(&mut self, cell: Cell) -> usize {
        let variables = &mut self.problem.variables;
        let (x, mut name) = (variables.len(), format!("_switch{}", variables.len()));
        while variables.iter().any(|variable| variable.name == name) {
            name.insert(0, '_');
        }
        variables.push(Variable::new(name, vec!["0".into(), "1".into()]));
        let table = [Cell::single(Value::ZERO), cell].into_iter().collect();
        self.problem.constraints.push(Constraint::new(vec![x], table));
        x
    }

    /// The part must hold unless the switch `broken` is on.
    fn add_part(&mut self, part: &Part, scope: &[usize], broken: Option<usize>) {
        let scope: Vec<usize> = part.places.iter().map(|&place| scope[place]).collect();
        let knapsacks = match &part.test {
            Test::AllDifferent { codes } if broken.is_none() && self.are_aligned(&scope, codes) => {
                return self.hard.push(Hard::AllDifferent(scope));
            }
            Test::AllDifferent { codes } => {
                let at_most_once = |code| {
                    let takers = scope.iter().zip(codes).filter(|(_, row)| row.contains(&code));
                    let row =
                        |row: &Vec<u32>| row.iter().map(|&it| i64::from(it == code)).collect();
                    let (scope, weights): (Vec<_>, Vec<_>) =
                        takers.map(|(&x, it)| (x, row(it))).unzip();
                    Knapsack::at_most(&scope, &weights, 1)
                };
                (0..=codes.iter().flatten().copied().max().unwrap_or(0)).map(at_most_once).collect()
            }
            Test::Linear { weights, low, high, inside: true } => {
                vec![
                    Knapsack::at_least(&scope, weights, *low),
                    Knapsack::at_most(&scope, weights, *high),
                ]
            }
            Test::Linear { weights, low, high, inside: false } => {
                let is_above = self.add_switch(Cell::single(Value::ZERO));
                let below = Knapsack::at_most(&scope, weights, low - 1).unless(is_above, 1);
                vec![below, Knapsack::at_least(&scope, weights, high + 1).unless(is_above, 0)]
            }
            Test::Table { allowed, .. } => {
                let (size, semiring) = (allowed.len(), &self.problem.semiring);
                let rows = if broken.is_some() { 2 * size } else { size };
                let keys = (0..rows).map(|at| u32::from(at >= size || allowed.contains(at)));
                let palette = [semiring.bottom(), semiring.unit()].map(Cell::single).to_vec();
                let table = Table::from_palette(palette, keys.collect());
                let scope = broken.into_iter().chain(scope).collect();
                return self.problem.constraints.push(Constraint::new(scope, table));
            }
        };
        for knapsack in knapsacks.into_iter().filter(|knapsack| knapsack.shortfall() > 0) {
            let knapsack = if let Some(x) = broken { knapsack.unless(x, 1) } else { knapsack };
            self.hard.push(Hard::Knapsack(knapsack));
        }
    }

    /// Whether the values that clash are those at one position, which wcsp compares, and also those
    /// of one name, which cfn compares.
    fn are_aligned(&self, scope: &[usize], codes: &[Vec<u32>]) -> bool {
        let variables = || scope.iter().map(|&x| &self.problem.variables[x]);
        let Some(longest) = variables().max_by_key(|it| it.domain.len()) else { return true };
        let starts_it = |it: &Variable| {
            longest.domain.starts_with(&it.domain) && longest.is_numbered() == it.is_numbered()
        };
        variables().all(starts_it)
            && codes.iter().all(|row| (0..).zip(row).all(|(position, &code)| code == position))
    }
}
