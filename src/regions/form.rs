//! An assignment's value as a function of one or two numbers, and the two ways to find who can win.

use std::sync::Arc;

use super::Axis;
use super::patches::{Point, clipped};
use super::ranges::promote;
use crate::model::{Assignment, Cell, End, Pin, Polytope, Problem, Semiring, Value};
use crate::notions::{Analysis, Sets, pinned};
use crate::solver::{self, Budget, Stopped};
use crate::unknowns::Parametric;

/// In a sum, a constant plus a multiple of each number. Otherwise a constant combined with each
/// number whose factor is 1.
#[derive(Debug, Clone, PartialEq)]
pub(super) struct Form {
    pub constant: Value,
    pub factors: Point,
}

impl Form {
    pub fn level(constant: Value) -> Form {
        Form { constant, factors: Default::default() }
    }

    /// Its value, to which no top is applied.
    pub fn at(&self, point: &Point, semiring: &Semiring) -> Value {
        let used = self.factors.iter().zip(point).filter(|it| !it.0.is_zero());
        let plain = semiring.with_top(None);
        used.fold(self.constant.clone(), |total, (factor, x)| {
            plain.combine(&total, &factor.times(x))
        })
    }

    /// For sums: by how much it is better than another.
    pub fn lead_over(&self, other: &Form, semiring: &Semiring) -> Form {
        let lead = |own: &Value, other: &Value| own.minus(other).negated_if(semiring.is_cost());
        Form {
            constant: lead(&self.constant, &other.constant),
            factors: [0, 1].map(|it| lead(&self.factors[it], &other.factors[it])),
        }
    }
}

/// A scenario with one or two numbers set free. A second number that there is not stays 0.
pub(super) struct Plane {
    /// The problem in which they are free.
    pub analysis: Box<dyn Sets>,
    /// The corners of where they can be, in order.
    pub domain: Vec<Point>,
    /// How many there are. An equation can tie the second to the first.
    pub dimension: usize,
    source: Source,
}

enum Source {
    /// The scenario with these cells at the unit, and the values of each cell's tuple.
    Cells(Box<Problem>, Vec<Vec<Pin>>),
    /// Each unknown as a function of the numbers.
    Unknowns(Vec<Form>),
}

impl Plane {
    /// `None` unless each axis is one number of `problem`, of which `scenario` is a scenario.
    pub fn new(problem: &Problem, scenario: &Problem, axes: &[Axis]) -> Option<Plane> {
        let end = |axis: usize, high: bool| {
            axes.get(axis)
                .map_or(Value::ZERO, |it| if high { it.span.high() } else { it.span.low() }.clone())
        };
        let corners = [(false, false), (true, false), (true, true), (false, true)];
        let domain = Vec::from_iter(
            corners.iter().take(2 * axes.len()).map(|it| [end(0, it.0), end(1, it.1)]),
        );
        if problem.has_unknowns() {
            return Plane::among_unknowns(problem, scenario, axes, domain);
        }
        let (mut open, mut pins) = (scenario.clone(), vec![]);
        let mut bare = Problem { semiring: problem.semiring.with_top(None), ..scenario.clone() };
        for Axis { subject, span } in axes {
            let place = subject.place()?;
            let constraint = problem.constraints.get(place.constraint)?;
            let tuple = problem.tuple_in(constraint, place.tuple)?;
            open.set_cell(place.constraint, &tuple, span.clone()).ok()?;
            bare.set_cell(place.constraint, &tuple, Cell::single(problem.semiring.unit())).ok()?;
            pins.push(constraint.scope.iter().copied().zip(tuple).collect());
        }
        let (analysis, source) = (Box::new(Analysis::new(open)), Source::Cells(bare.into(), pins));
        Some(Plane { analysis, domain, dimension: axes.len(), source })
    }

    fn among_unknowns(
        problem: &Problem,
        scenario: &Problem,
        axes: &[Axis],
        mut domain: Vec<Point>,
    ) -> Option<Plane> {
        let mut open = scenario.clone();
        let own: Vec<usize> = axes
            .iter()
            .map(|it| promote(&mut open, &it.subject, &it.span))
            .collect::<Option<_>>()?;
        for u in open.partners_of(&own) {
            open.unknowns[u] = problem.unknowns.get(u)?.clone();
        }
        let settings = Polytope::of(&open);
        let Some(forms) = settings.in_terms_of(&own) else {
            return (axes.len() > 1).then(|| Plane::new(problem, scenario, &axes[..1]))?;
        };
        let form = |it: Vec<Value>| Form {
            constant: it[0].clone(),
            factors: [1, 2].map(|at| it.get(at).cloned().unwrap_or_default()),
        };
        let forms = Vec::from_iter(forms.into_iter().map(form));
        for side in settings.sides() {
            let numbers = side.factors.iter().map(|it| Value::fraction(it, &side.unit));
            domain = clipped(&domain, &combination(&forms, &Vec::from_iter(numbers)));
        }
        let (analysis, source) = (Box::new(Parametric::new(open)), Source::Unknowns(forms));
        Some(Plane { analysis, domain, dimension: axes.len(), source })
    }

    /// The value of `s`; `None` if that is ⊥ throughout, short of a top.
    pub fn form_of(&self, s: &[usize]) -> Option<Form> {
        let problem = self.analysis.problem();
        let form = match &self.source {
            Source::Cells(bare, pins) => {
                let uses =
                    |axis: usize| pins.get(axis).is_some_and(|it| crate::notions::agrees(s, it));
                Form {
                    constant: bare.bound(s, End::Best),
                    factors: [0, 1].map(|it| Value::integer(uses(it).into())),
                }
            }
            Source::Unknowns(forms) => {
                let total = problem.total(s, End::Best);
                let factors =
                    problem.unknowns.iter().map(|it| total.factor_of(&it.name).low().clone());
                combination(
                    forms,
                    &Vec::from_iter([total.low().clone()].into_iter().chain(factors)),
                )
            }
        };
        (form.constant != problem.semiring.bottom()).then_some(form)
    }

    /// Assignments of which one is optimal at every point. Cells split all assignments into at most
    /// four kinds, by which they use. With unknowns, each corner of the patches so far is solved.
    pub fn champions(&mut self, budget: &Budget) -> Result<Vec<Assignment>, Stopped> {
        let mut found = vec![];
        let forms = match &self.source {
            Source::Unknowns(forms) => forms.clone(),
            Source::Cells(bare, pins) => {
                for kind in 0..1 << pins.len() {
                    let (mut scenario, mut used) = (bare.scenario(End::Best), vec![]);
                    for (axis, pins) in pins.iter().enumerate() {
                        match kind >> axis & 1 == 1 {
                            true => used.extend(pins.iter().copied()),
                            false => scenario.forbid(pins),
                        }
                    }
                    let among = pinned(&solver::Query::all(&scenario.sizes), &used);
                    found.extend(
                        solver::optimise(&Arc::new(scenario), &among, budget)?
                            .map(|it| it.assignment),
                    );
                }
                return Ok(found);
            }
        };
        let semiring = self.analysis.problem().semiring.clone();
        let (mut waiting, mut solved, mut known) =
            (self.domain.clone(), vec![], Vec::<Form>::new());
        while let Some(point) = waiting.pop() {
            let values = Vec::from_iter(forms.iter().map(|it| it.at(&point, &semiring)));
            let analysis: &mut dyn std::any::Any = &mut *self.analysis;
            let best = analysis.downcast_mut::<Parametric>().map(|it| it.best_at(&values, budget));
            solved.push(point);
            let Some(s) = best.transpose()?.flatten() else { continue };
            let Some(form) = self.form_of(&s).filter(|it| !known.contains(it)) else { continue };
            budget.spend(4 * known.len() as u64)?;
            // The corners at which it wins are gone, and the new ones all lie on its own patch.
            let patch = known.iter().fold(self.domain.clone(), |it, other| {
                clipped(&it, &form.lead_over(other, &semiring))
            });
            waiting.retain(|it| {
                !known.iter().all(|other| {
                    form.lead_over(other, &semiring).at(it, &Semiring::GAINS) > Value::ZERO
                })
            });
            waiting.extend(patch.into_iter().filter(|it| !solved.contains(it)));
            known.push(form);
            found.push(s);
        }
        Ok(found)
    }
}

/// A constant and then a multiple of each of some linear forms, added up.
fn combination(forms: &[Form], numbers: &[Value]) -> Form {
    let sum = |start: &Value, part: &dyn Fn(&Form) -> &Value| {
        forms
            .iter()
            .zip(&numbers[1..])
            .fold(start.clone(), |sum, (form, times)| sum.plus(&part(form).times(times)))
    };
    Form {
        constant: sum(&numbers[0], &|it| &it.constant),
        factors: [0, 1].map(|axis| sum(&Value::ZERO, &|it| &it.factors[axis])),
    }
}
