//! Finds a small problem that tells two notions apart, or the inclusion that forbids one.

use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;
use serde::{Deserialize, Serialize};

use super::inclusions::chain;
use super::{Analysis, Inclusion, Notion};
use crate::model::{Assignment, Cell, Constraint, End, Problem, Semiring, Value, Variable};
use crate::solver::{Budget, Stopped};

/// Domain sizes and scopes, the simplest first. The last offers no choice, and is a last resort.
const SHAPES: [(&[usize], &[&[usize]]); 5] = [
    (&[2], &[&[0]]),
    (&[3], &[&[0]]),
    (&[2, 2], &[&[0], &[1]]),
    (&[2, 2], &[&[0], &[0, 1]]),
    (&[1], &[&[0]]),
];
const TRIES_PER_SHAPE: usize = 150;

/// A problem in which an assignment is in one set and not in another.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Example {
    /// The problem.
    pub problem: Problem,
    /// The assignment.
    pub assignment: Assignment,
    /// The level of Nec(α) and Pos(α).
    pub alpha: Value,
}

/// Searches seeded random problems for an assignment in `inside` but not in `outside`. Plain
/// intervals are tried first; then ⊥ and gaps, which some examples need. If there can be no
/// example, the answer is the chain of inclusions that forbids it.
pub fn separate(
    inside: Notion,
    outside: Notion,
    semiring: &Semiring,
    seed: u64,
    budget: &Budget,
) -> Result<Result<Example, Vec<Inclusion>>, Stopped> {
    if let Some(links) = chain(inside, outside, semiring) {
        return Ok(Err(links));
    }
    let kind = semiring.with_top(None);
    let mut random = Pcg32::seed_from_u64(seed);
    let mut extreme = false;
    loop {
        let shapes = &SHAPES[..SHAPES.len() - usize::from(!extreme)];
        for (sizes, scopes) in shapes.iter().flat_map(|shape| [shape; TRIES_PER_SHAPE]) {
            budget.spend(1)?;
            let mut problem = Problem::empty(kind.clone());
            for (name, &size) in ["X", "Y"].into_iter().zip(*sizes) {
                let domain = ["a", "b", "c"][..size].iter().map(|&value| value.to_owned());
                problem.variables.push(Variable::new(name, domain.collect()));
            }
            for scope in *scopes {
                let size: usize = problem.scope_sizes(scope).iter().product();
                let table = (0..size).map(|_| random_cell(&kind, extreme, &mut random)).collect();
                problem.constraints.push(Constraint::new(scope.to_vec(), table));
            }
            let alpha = random_value(&kind, extreme, &mut random);
            if let Some(assignment) = witness(&problem, &alpha, inside, outside, budget)? {
                problem.about.title = format!("In {inside} but not in {outside}");
                return Ok(Ok(Example { problem, assignment, alpha }));
            }
        }
        extreme = true;
    }
}

fn witness(
    problem: &Problem,
    alpha: &Value,
    inside: Notion,
    outside: Notion,
    budget: &Budget,
) -> Result<Option<Assignment>, Stopped> {
    let mut analysis = Analysis::new(problem.clone());
    analysis.set_alpha(alpha.clone());
    // Where everything ties at ⊥ an example teaches little, but classical problems may have no other.
    let is_dull = problem.semiring != Semiring::Classical
        && problem.semiring.is_bottom(&analysis.optimum(End::Best, budget)?.value);
    for s in problem.assignments().filter(|_| !is_dull) {
        if !analysis.test(outside, &s, budget)?.member && analysis.test(inside, &s, budget)?.member
        {
            return Ok(Some(s));
        }
    }
    Ok(None)
}

/// Few distinct values, because most examples need a tie.
fn random_value(semiring: &Semiring, extreme: bool, random: &mut Pcg32) -> Value {
    let step: u64 = random.random_range(1..=4);
    match semiring {
        Semiring::Classical => Value::integer(step % 2),
        _ if extreme && random.random_ratio(1, 5) => semiring.bottom(),
        _ if semiring.is_sum() => Value::integer(step),
        _ => Value::decimal(2 * step, 1),
    }
}

fn random_cell(semiring: &Semiring, extreme: bool, random: &mut Pcg32) -> Cell {
    let (a, b) = (random_value(semiring, extreme, random), random_value(semiring, extreme, random));
    if random.random_ratio(1, 3) {
        return Cell::single(a);
    }
    if extreme && *semiring == Semiring::Fuzzy && random.random_ratio(1, 2) {
        let ends = vec![(a.clone(), a.clone()), (b.clone(), b)];
        return Cell::from_pieces(ends).unwrap_or(Cell::single(a));
    }
    Cell::between(a, b)
}
