//! Turns the rules of a query that have no table into global constraints.
//!
//! A rule that must hold is posted as it is. Any other is reified: a new variable says which of
//! its entries applies, and the entries become that variable's table. New variables come last and
//! follow from the others, so solutions correspond one to one and keep their values.

use std::borrow::Cow;
use std::sync::Arc;

use super::global::{AllDifferent, Global, Linear, Test};
use super::tuning::MOST_VARIABLES_PAIRED;
use super::{Budget, Condition, Query, Stopped};
use crate::model::{self, Factor, Form, Part, Scenario, Semiring, Shape, Table, Value};

/// Forms are shared between the scenarios of a problem.
type Rule<'a> = (*const Form, &'a [usize]);

struct Reifier<'a> {
    sizes: Vec<usize>,
    globals: Vec<Arc<Global>>,
    /// Hard constraints that are plain tables.
    tables: Vec<Factor>,
    /// The rules met so far, each with its switch, or none if it must hold.
    rules: rustc_hash::FxHashMap<Rule<'a>, Option<usize>>,
    budget: &'a Budget,
}

impl Query {
    /// A query whose factors are all tables. Its solutions are these, with more variables after.
    /// The last condition stays last, unless everything meets it.
    pub(super) fn reified(&self, budget: &Budget) -> Result<Cow<'_, Query>, Stopped> {
        if !self.conditions.iter().any(|it| has_rules(&it.scenario)) {
            return Ok(Cow::Borrowed(self));
        }
        let (globals, tables, rules) = (self.globals.clone(), vec![], Default::default());
        let mut reifier = Reifier { sizes: self.sizes(), globals, tables, rules, budget };
        let binding =
            self.conditions.iter().filter(|it| !it.accepts(&it.scenario.semiring.bottom()));
        for condition in binding.clone() {
            condition.scenario.factors.iter().try_for_each(|it| reifier.require(it, condition))?;
        }
        let mut conditions = vec![];
        for condition in binding {
            let factors = condition.scenario.factors.iter().map(|it| reifier.table(it, condition));
            conditions.push((condition, factors.collect::<Result<_, _>>()?));
        }
        let Reifier { sizes, globals, tables, .. } = reifier;
        let scenario =
            |semiring, factors| Arc::new(Scenario { semiring, sizes: sizes.clone(), factors });
        let mut query = Query { globals, hint: self.hint.clone(), ..Query::all(&sizes) };
        query.domains[..self.domains.len()].clone_from_slice(&self.domains);
        query = query.at_least(&scenario(Semiring::Classical, tables), &Value::ONE);
        for (condition, factors) in conditions {
            let scenario = scenario(condition.scenario.semiring.clone(), factors);
            query = query.and(Condition { scenario, ..condition.clone() });
        }
        Ok(Cow::Owned(query.with_limits_as_sums(budget)))
    }
}

/// Whether some factor has no table.
pub(super) fn has_rules(scenario: &Scenario) -> bool {
    scenario.factors.iter().any(Factor::is_unexpanded)
}

impl<'a> Reifier<'a> {
    /// Posts a rule if `condition` leaves no way to break it.
    fn require(&mut self, factor: &'a Factor, condition: &Condition) -> Result<(), Stopped> {
        if let Shape::Unexpanded { form, .. } = &factor.shape
            && !factor.table.iter().skip(Shape::VIOLATED).any(|it| condition.accepts(it))
            && self.rules.insert((Arc::as_ptr(form), &factor.scope), None).is_none()
        {
            form.parts.iter().try_for_each(|part| self.post(part, &factor.scope, None))?;
        }
        Ok(())
    }

    /// A table that does for `condition` what the factor does.
    fn table(&mut self, factor: &'a Factor, condition: &Condition) -> Result<Factor, Stopped> {
        self.budget.step(32)?;
        let Shape::Unexpanded { form, exceptions } = &factor.shape else {
            return Ok(factor.clone());
        };
        let entry = |entry: usize| factor.table.get(entry);
        let is_like_violated = |other: usize| {
            let (a, b) = (entry(Shape::VIOLATED), entry(other));
            match (condition.accepts(a), condition.accepts(b)) {
                (true, true) => a == b || condition.scenario.semiring.is_idempotent(),
                (a, b) => a == b,
            }
        };
        let own = (Shape::EXCEPTIONS..).zip(exceptions).filter(|(it, _)| !is_like_violated(*it));
        let own: Vec<_> = own.collect();
        let holds = match own.is_empty() && is_like_violated(Shape::SATISFIED) {
            true => None,
            false => self.switch_of(form, &factor.scope)?,
        };
        let Some(mut switch) = holds else {
            return Ok(Factor::new(vec![], Table::filled(1, entry(Shape::SATISFIED).clone())));
        };
        if !own.is_empty() {
            let size = Shape::EXCEPTIONS + own.len();
            let holds = std::mem::replace(&mut switch, self.variable(size));
            self.allow(vec![holds, switch], |tuple| (tuple < size) == (tuple % size == 0));
            for (on, (_, tuple)) in (Shape::EXCEPTIONS..).zip(&own) {
                self.post_tuple(factor.scope.clone(), tuple, (switch, on));
            }
        }
        let entries = (0..Shape::EXCEPTIONS).chain(own.iter().map(|(it, _)| *it));
        Ok(Factor::new(vec![switch], entries.map(|it| entry(it).clone()).collect()))
    }

    /// A variable that is 0 if the rule holds and 1 if not; `None` if it always does.
    fn switch_of(
        &mut self,
        form: &Arc<Form>,
        scope: &'a [usize],
    ) -> Result<Option<usize>, Stopped> {
        if let Some(&switch) = self.rules.get(&(Arc::as_ptr(form), scope)) {
            return Ok(switch);
        }
        let mut switches = vec![];
        for part in &form.parts {
            switches.push(self.variable(2));
            self.post(part, scope, switches.last().copied())?;
        }
        if switches.len() != 1 {
            let (all, zeros) = (self.variable(2), vec![0; switches.len()]);
            self.post_tuple(std::mem::replace(&mut switches, vec![all]), &zeros, (all, 0));
        }
        self.rules.insert((Arc::as_ptr(form), scope), Some(switches[0]));
        Ok(Some(switches[0]))
    }

    fn post(&mut self, part: &Part, scope: &[usize], switch: Option<usize>) -> Result<(), Stopped> {
        let mut scope: Vec<usize> = part.places.iter().map(|&place| scope[place]).collect();
        let values: usize = scope.iter().map(|&x| self.sizes[x]).sum();
        self.budget.step(64 + 8 * values)?;
        let is_narrow = scope.len() <= MOST_VARIABLES_PAIRED
            && (values as u64).pow(2) <= self.budget.memory().cells / 64;
        let (test, is_negated) = match &part.test {
            model::Test::AllDifferent { codes } if is_narrow && switch.is_none() => {
                for (i, j) in (0..scope.len()).flat_map(|j| (0..j).map(move |i| (i, j))) {
                    let (own, other) = (&codes[i], &codes[j]);
                    let differ =
                        |tuple: usize| own[tuple / other.len()] != other[tuple % other.len()];
                    self.allow(vec![scope[i], scope[j]], differ);
                }
                return self.budget.step(values.pow(2));
            }
            model::Test::AllDifferent { codes } => {
                (Test::AllDifferent(AllDifferent::new(codes.clone())), false)
            }
            model::Test::Linear { weights, low, high, inside } => {
                (Test::Linear(Linear::new(weights, *low, *high)), !inside)
            }
            model::Test::Table { allowed, .. } => {
                scope.extend(switch);
                self.allow(scope, |tuple| match switch {
                    Some(_) => allowed.contains(tuple / 2) == (tuple % 2 == 0),
                    None => allowed.contains(tuple),
                });
                return self.budget.step(4 * allowed.len());
            }
        };
        let switch = switch.map(|switch| (switch, 0));
        self.globals.push(Arc::new(Global { scope, test, is_negated, switch }));
        Ok(())
    }

    /// Turns a switch on exactly when no variable of `scope` differs from `tuple`.
    fn post_tuple(&mut self, scope: Vec<usize>, tuple: &[usize], switch: (usize, usize)) {
        let differs = |(&x, &own): (&usize, &usize)| {
            (0..self.sizes[x]).map(|a| i64::from(a != own)).collect()
        };
        let weights: Vec<Vec<i64>> = scope.iter().zip(tuple).map(differs).collect();
        let global = Global::new(scope, Test::Linear(Linear::new(&weights, 0, 0)));
        self.globals.push(Arc::new(Global { switch: Some(switch), ..global }));
    }

    fn allow(&mut self, scope: Vec<usize>, allows: impl Fn(usize) -> bool) {
        let tuples = 0..scope.iter().map(|&x| self.sizes[x]).product();
        let keys = tuples.map(|tuple| u32::from(allows(tuple))).collect();
        let table = Table::from_palette(vec![Value::ZERO, Value::ONE], keys);
        self.tables.push(Factor::new(scope, table));
    }

    fn variable(&mut self, size: usize) -> usize {
        self.sizes.push(size);
        self.sizes.len() - 1
    }
}
