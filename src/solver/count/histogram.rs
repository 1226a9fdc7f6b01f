//! How many assignments of a subproblem have each cost: a generating polynomial, cut off at some
//! caps.

use super::Halt;
use super::exact::{Tag, Tags, UNIT};
use super::number::Number;
use crate::solver::Budget;
use crate::solver::compile::Cost;

/// The most cost networks that a count can follow.
pub const MOST_CFNS: usize = 4;

/// A cost in each cost network; 0 in those that a query does not have.
pub type Costs = [Cost; MOST_CFNS];

#[inline(always)]
pub fn zip_with(a: &Costs, b: &Costs, combine: impl Fn(Cost, Cost) -> Cost) -> Costs {
    std::array::from_fn(|cfn| combine(a[cfn], b[cfn]))
}

#[inline(always)]
pub fn is_within(costs: &Costs, caps: &Costs) -> bool {
    costs.iter().zip(caps).all(|(cost, cap)| cost <= cap)
}

/// Some assignments that are alike in cost, and in exact value where that is followed.
#[derive(Clone)]
pub struct Term {
    pub costs: Costs,
    pub tag: Tag,
    pub count: Number,
}

/// Terms that differ, ascending by cost, once [`Histogram::tidy`].
#[derive(Clone, Default)]
pub struct Histogram {
    pub terms: Vec<Term>,
}

impl Histogram {
    /// One assignment.
    pub fn single(costs: Costs, tag: Tag) -> Histogram {
        Histogram { terms: vec![Term { costs, tag, count: Number::ONE }] }
    }

    /// So many assignments, which cost nothing.
    pub fn free(count: Number) -> Histogram {
        let term = Term { costs: [0; MOST_CFNS], tag: UNIT, count };
        Histogram { terms: (!term.count.is_zero()).then_some(term).into_iter().collect() }
    }

    pub fn bytes(&self) -> usize {
        self.terms.iter().map(|term| size_of::<Term>() + 8 * term.count.words()).sum()
    }

    /// What is left of `caps` for another subproblem; `None` if this one has no assignment.
    pub fn leaves(&self, caps: &Costs) -> Option<Costs> {
        let least =
            self.terms.iter().map(|term| term.costs).reduce(|a, b| zip_with(&a, &b, Cost::min))?;
        Some(zip_with(caps, &least, |cap, least| cap - least))
    }

    /// Adds the assignments of another branch.
    pub fn absorb(&mut self, mut other: Histogram, budget: &Budget) -> Result<(), Halt> {
        self.terms.append(&mut other.terms);
        if self.terms.len() > 2 * budget.memory().terms { self.tidy(budget) } else { Ok(()) }
    }

    pub fn tidy(&mut self, budget: &Budget) -> Result<(), Halt> {
        budget.step(32 * self.terms.len())?;
        self.terms.sort_by_key(|term| (term.costs, term.tag));
        self.terms.dedup_by(|next, kept| {
            let is_alike = (next.costs, next.tag) == (kept.costs, kept.tag);
            if is_alike {
                kept.count.add_product(&next.count, &Number::ONE);
            }
            is_alike
        });
        if self.terms.len() > budget.memory().terms { Err(Halt::TooLarge) } else { Ok(()) }
    }

    /// The histogram of two independent subproblems, with `shift` added to every cost.
    pub fn times(
        &self,
        other: &Histogram,
        shift: &Costs,
        caps: &Costs,
        tags: &mut Tags,
        budget: &Budget,
    ) -> Result<Histogram, Halt> {
        if let Some(product) = self.times_densely(other, shift, caps, budget)? {
            return Ok(product);
        }
        let mut product = Histogram::default();
        for a in &self.terms {
            let start = zip_with(&a.costs, shift, |a, b| a + b);
            let affordable = other.up_to(caps[0] - start[0]);
            budget.step(16 + affordable.len() * (16 + 8 * a.count.words()))?;
            product.terms.reserve(affordable.len());
            for b in affordable {
                let costs = zip_with(&start, &b.costs, |a, b| a + b);
                if is_within(&costs, caps) {
                    let tag = tags.combine(a.tag, b.tag, budget)?;
                    product.terms.push(Term { costs, tag, count: a.count.times(&b.count) });
                }
            }
            product.absorb(Histogram::default(), budget)?;
        }
        if self.terms.len() > 1 {
            product.tidy(budget)?;
        }
        Ok(product)
    }

    /// The terms that cost at most `cap` in the leading network.
    pub fn up_to(&self, cap: Cost) -> &[Term] {
        &self.terms[..self.terms.partition_point(|term| term.costs[0] <= cap)]
    }

    /// The product by an array of counts, if there is one cost network and its costs lie close
    /// together.
    fn times_densely(
        &self,
        other: &Histogram,
        shift: &Costs,
        caps: &Costs,
        budget: &Budget,
    ) -> Result<Option<Histogram>, Halt> {
        let ([a_first, .., a_last], [b_first, .., b_last]) = (&self.terms[..], &other.terms[..])
        else {
            return Ok(None);
        };
        let low = a_first.costs[0] + b_first.costs[0];
        let high = (a_last.costs[0] + b_last.costs[0]).min(caps[0] - shift[0]);
        let pairs = self.terms.len().saturating_mul(other.terms.len());
        let is_plain = |term: &Term| term.tag == UNIT && term.costs[1..] == [0; MOST_CFNS - 1];
        if !(0..pairs.saturating_mul(4).min(budget.memory().terms) as Cost).contains(&(high - low))
            || shift[1..] != [0; MOST_CFNS - 1]
            || caps.iter().any(|&cap| cap < 0)
            || !self.terms.iter().chain(&other.terms).all(is_plain)
        {
            return Ok(None);
        }
        let mut counts = vec![Number::ZERO; (high - low + 1) as usize];
        for a in &self.terms {
            let affordable = other.up_to(high - a.costs[0]);
            budget.step(affordable.len() * (2 + 8 * a.count.words()))?;
            for b in affordable {
                counts[(a.costs[0] + b.costs[0] - low) as usize].add_product(&a.count, &b.count);
            }
        }
        let counted = (low + shift[0]..).zip(counts).filter(|(_, count)| !count.is_zero());
        let terms = counted.map(|(cost, count)| Term { costs: [cost, 0, 0, 0], tag: UNIT, count });
        Ok(Some(Histogram { terms: terms.collect() }))
    }
}
