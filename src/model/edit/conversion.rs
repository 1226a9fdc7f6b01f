//! What becomes of the numbers when the semiring changes. The user always chooses.

use crate::model::rule::token::{self, Token};
use crate::model::{Cell, End, Problem, ProblemError, Semiring, Value};

/// A way to carry cells from one semiring to another.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Conversion {
    /// The same numbers, read in the new semiring.
    Keep,
    /// Between sums, so that no set changes: gains and costs are opposites, and a table of costs
    /// that may not be negative is lifted to start at 0. A top becomes a bound, and back.
    Equivalent,
    /// Preference p becomes cost 1 − p, and 0 becomes ∞.
    PreferencesToCosts,
    /// Cost c becomes preference 1 − c / 10^n for this n, and ∞ becomes 0.
    CostsToPreferences(u32),
    /// The worst value stays the worst; all others become the best.
    Feasibility,
    /// Every cell becomes complete ignorance, or 0 where signed values have no such cell.
    Forget,
}

impl Conversion {
    /// The image of a cell, but for any lift of its table.
    fn apply(&self, cell: &Cell, from: &Semiring, to: &Semiring) -> Cell {
        let image = |value: &Value| match self {
            _ if from.is_bottom(value) => to.bottom(),
            Conversion::PreferencesToCosts => Value::ONE.excess_over(value),
            Conversion::CostsToPreferences(places) => {
                Value::ONE.excess_over(&value.times(&Value::decimal(1, *places)))
            }
            _ => to.unit(),
        };
        let hull =
            Cell::between(image(cell.end(End::Worst, from)), image(cell.end(End::Best, from)));
        match self {
            Conversion::Keep => cell.clone(),
            Conversion::Equivalent => {
                cell.map_intervals(&|it| it.map_ends(|end| mirrored(end, from, to)))
            }
            Conversion::Forget if to.is_signed() => Cell::single(to.unit()),
            Conversion::Forget => Cell::unknown(to),
            Conversion::Feasibility => hull,
            _ => {
                // Several pieces past a top all become the one worst value.
                let mut pieces: Vec<_> = cell.pieces().map(|(a, b)| (image(b), image(a))).collect();
                pieces.dedup_by(|later, earlier| later.1 == earlier.0);
                Cell::from_pieces(pieces).unwrap_or(hull)
            }
        }
    }

    /// What it does, in a few words and in a sentence.
    pub fn describe(&self, from: &Semiring, to: &Semiring) -> (&'static str, String) {
        let (worst, best) = (to.bottom().pretty(), to.unit().pretty());
        match self {
            Conversion::Keep if from.is_cost() == to.is_cost() => {
                ("Keep the numbers", format!("They are read as {} values.", to.name()))
            }
            Conversion::Keep => {
                let kind = if to.is_sum() { to.words().heading } else { "preference" };
                let better = if to.is_cost() { "lower" } else { "higher" };
                let reversal = format!("They are read as {kind}s, so {better} is now better.");
                ("Keep the numbers", reversal)
            }
            Conversion::Equivalent => {
                let rule = match (from.is_cost() == to.is_cost(), to.is_signed()) {
                    (true, true) => "The numbers stay.",
                    (true, false) => "A table with negative costs is shifted to start at 0.",
                    (false, true) => "Every number changes its sign.",
                    (false, false) => "A gain becomes the cost of missing the best of its table.",
                };
                ("Keep every set as it is", rule.into())
            }
            Conversion::PreferencesToCosts => {
                ("Turn them into costs", "Preference p becomes cost 1 − p; 0 becomes ∞.".into())
            }
            Conversion::CostsToPreferences(places) => {
                let scale = "0".repeat(*places as usize);
                let rule = format!("Cost c becomes 1 − c/1{scale}; a forbidden tuple gets 0.");
                ("Turn them into preferences", rule)
            }
            Conversion::Feasibility => (
                "Keep only what is allowed",
                format!("A forbidden tuple gets {worst}; every other value becomes {best}."),
            ),
            Conversion::Forget if to.is_signed() => {
                ("Clear the numbers", "Every cell becomes 0.".to_owned())
            }
            Conversion::Forget => {
                ("Clear the numbers", format!("Every cell becomes {}: unknown.", Cell::unknown(to)))
            }
        }
    }
}

/// `-(text)`, or what an earlier switch put in those brackets.
fn opposite(text: &str) -> String {
    let tokens = token::all(text);
    let mut depth = 0;
    let closing = tokens.iter().skip(1).position(|(token, _)| {
        depth += i32::from(*token == Token::Sign('(')) - i32::from(*token == Token::Sign(')'));
        depth == 0
    });
    let inner = text.strip_prefix("-(").and_then(|rest| rest.strip_suffix(')'));
    inner
        .filter(|_| closing.is_some_and(|at| at + 2 == tokens.len()))
        .map_or(format!("-({text})"), str::to_owned)
}

fn mirrored(value: &Value, from: &Semiring, to: &Semiring) -> Value {
    value.negated_if(from.is_cost() != to.is_cost())
}

impl Problem {
    /// Whether it has only hard rules, which mean the same in every semiring.
    pub fn has_no_numbers(&self) -> bool {
        let mut rules = self.constraints.iter().map(|it| it.rule.as_ref());
        !self.has_unknowns() && rules.all(|rule| rule.is_some_and(|it| it.violated().is_none()))
    }

    /// The ways to switch to a semiring, the most faithful first.
    pub fn conversions(&self, to: &Semiring) -> Vec<Conversion> {
        let from = &self.semiring;
        let is_graded = *from != Semiring::Classical && *to != Semiring::Classical;
        let fits = self.distinct_cells().all(|cell| cell.check(to).is_ok());
        let mut offers = Vec::new();
        if from.is_sum() && to.is_sum() && from.name() != to.name() {
            offers.push(Conversion::Equivalent);
        } else if from.is_signed() || to.is_signed() {
            offers.push(Conversion::Feasibility);
        } else if from.is_cost() != to.is_cost() {
            offers.push(match (is_graded, to.is_cost()) {
                (false, _) => Conversion::Feasibility,
                (true, true) => Conversion::PreferencesToCosts,
                (true, false) => Conversion::CostsToPreferences(self.digits_of_largest_cost()),
            });
        } else if !fits {
            offers.push(Conversion::Feasibility);
        }
        offers.extend(fits.then_some(Conversion::Keep));
        offers.push(Conversion::Forget);
        offers
    }

    /// The least n for which every allowed cost is below 10^n.
    fn digits_of_largest_cost(&self) -> u32 {
        let costs = self.distinct_cells().flat_map(Cell::ends);
        let largest = costs.filter(|cost| !self.semiring.is_bottom(cost)).max();
        let whole = largest.filter(|cost| **cost >= Value::ONE).and_then(|cost| cost.big_scaled(0));
        whole.map_or(0, |whole| whole.to_string().len() as u32)
    }

    pub(super) fn convert(&mut self, to: Semiring, how: Conversion) -> Result<(), ProblemError> {
        if !self.conversions(&to).contains(&how) {
            return Err(ProblemError(format!(
                "these numbers cannot become {} that way",
                to.name()
            )));
        }
        if self.has_unknowns() && !to.is_sum() {
            return Err(ProblemError(format!(
                "unknowns need a sum, so this cannot become {}; delete them first",
                to.name()
            )));
        }
        let from = self.semiring.clone();
        if how == Conversion::Equivalent && !to.is_signed() {
            *self = self.as_costs().0.joined().into_owned();
            if self.has_fractions() {
                return Err(super::refusal("give each unknown a range in decimals first"));
            }
            // A rule that it pays to break now costs something to keep, which only a table can say.
            for c in 0..self.constraints.len() {
                if self.constraints[c].rule.as_ref().is_some_and(|rule| !rule.lift.is_zero()) {
                    self.constraints[c] = self.tabulated(&self.constraints[c], 0)?;
                }
            }
        } else {
            if how == Conversion::Equivalent {
                // Formulas keep their texts, and are read again below.
                let others = self.constraints.iter_mut().filter(|it| it.formula.is_none());
                others.for_each(|it| it.map_cells(&from, &mut |cell| how.apply(cell, &from, &to)));
            } else {
                *self = self.map_cells(|cell| how.apply(cell, &from, &to));
            }
            self.semiring = match how {
                Conversion::Equivalent => {
                    to.with_top(from.top().map(|it| mirrored(it, &from, &to)))
                }
                _ => to.clone(),
            };
            let is_negated = how == Conversion::Equivalent && from.is_cost() != to.is_cost();
            for c in 0..self.constraints.len() {
                let Some(formula) = self.constraints[c].formula.clone() else { continue };
                let text =
                    if is_negated { opposite(formula.text()) } else { formula.text().into() };
                self.set_formula(c, &text)?;
            }
        }
        // Totals no longer correspond to those of the file that the problem came from.
        self.about.source = None;
        Ok(())
    }
}
