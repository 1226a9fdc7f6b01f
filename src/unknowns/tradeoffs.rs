//! The candidates of a large problem for PO, and for NSDTOP and NDTOP. Where no cell has an
//! interval, they are the members.

use num_bigint::BigInt;
use rustc_hash::FxHashMap;

use super::Parametric;
use super::analysis::Limit;
use super::cover::Cover;
use super::ledger::Account;
use super::tuning::{MOST_ENVELOPE_CORNERS, MOST_EXACT_ZONES, MOST_LOOSE_ZONES, MOST_ZONE_CORNERS};
use crate::model::{Affine, Assignment, End, Setting, Value};
use crate::solver::{Budget, Query, Stopped};

/// A cost at each corner.
type Profile = Vec<Value>;

impl Parametric {
    /// PO, by the envelope of the worst cases: the least of them at each setting. It is concave, so
    /// a best case that touches it anywhere does so at one of its corners.
    ///
    /// It is found from above, by solving at each corner so far (Benson 1998). With one free unknown
    /// that is dichotomic search (Aneja and Nair 1979).
    pub(super) fn under_envelope(
        &mut self,
        safe: &Account,
        budget: &Budget,
    ) -> Result<Cover, Stopped> {
        let top = safe.total(End::Worst).expect("it is feasible in the worst case");
        let mut envelope = self.corners(budget)?.below(top);
        let mut optima: FxHashMap<Setting, (Value, Assignment)> = FxHashMap::default();
        let mut near = safe.assignment.clone();
        let beneath = |it: &Setting| Setting::reduced(it.0[..it.0.len() - 1].to_vec());
        let mut waiting = Vec::from_iter(envelope.settings().map(beneath));
        while let Some(setting) = waiting.pop() {
            if optima.len() + waiting.len() > MOST_ENVELOPE_CORNERS {
                return self
                    .within_zones(safe, false, budget)
                    .map(|it| Cover { is_exact: false, ..it });
            }
            let scenario = self.ordinary(&setting).scenario(End::Worst);
            let best = self.cheapest(&scenario, &self.everything().near(&near), budget)?;
            near = best.expect("some assignment is feasible");
            let t = self.remember(&near);
            let total = t.total(End::Worst).expect("it is no worse than a feasible assignment");
            optima.insert(setting.clone(), (total.at(&setting), near.clone()));
            let factors = total.factors.iter().cloned().chain([BigInt::from(-1)]).collect();
            let side = Affine { factors, unit: total.unit.clone() };
            budget.step(32 * optima.len())?;
            if envelope.settings().any(|it| side.is_negative_at(it)) {
                envelope.cut(&side, budget)?;
                waiting = envelope
                    .settings()
                    .map(beneath)
                    .filter(|it| !optima.contains_key(it))
                    .collect();
            }
        }
        let mut corners = Vec::from_iter(envelope.settings().map(beneath));
        corners.sort_by_cached_key(Setting::values);
        let touching = |setting: &Setting| {
            let (level, member) = &optima[setting];
            let condition = self.limit_at(setting, End::Best, &Limit::at(level.clone()));
            self.everything().near(member).and(condition)
        };
        Ok(Cover { queries: corners.iter().map(touching).collect(), is_exact: self.is_sharp })
    }

    /// NSDTOP or, with `is_strict`, NDTOP. What the known assignments do not beat at every corner
    /// is a union of zones, each a limit at every corner. An assignment inside a zone splits it, and
    /// a zone without one is final (Klamroth, Lacour and Vanderpooten 2015).
    pub(super) fn within_zones(
        &mut self,
        safe: &Account,
        is_strict: bool,
        budget: &Budget,
    ) -> Result<Cover, Stopped> {
        let corners = Vec::from_iter(self.corners(budget)?.settings().cloned());
        let profile =
            |t: &Account| Vec::from_iter(corners.iter().map(|it| t.total_at(End::Worst, it)));
        if corners.len() > MOST_ZONE_CORNERS {
            let limits = corners.iter().zip(profile(safe));
            let one = |(corner, level): (&Setting, Value)| {
                budget.spend(1)?;
                Ok(self.everything().and(self.limit_at(corner, End::Best, &Limit::at(level))))
            };
            return Ok(Cover {
                queries: limits.map(one).collect::<Result<_, Stopped>>()?,
                is_exact: false,
            });
        }
        let most = if self.is_sharp { MOST_EXACT_ZONES } else { MOST_LOOSE_ZONES };
        let objective = self.central().scenario(End::Worst);
        let (mut open, mut closed) = (vec![vec![Value::INFINITY; corners.len()]], vec![]);
        let mut found = vec![];
        while let Some(zone) = open.last().filter(|_| open.len() + closed.len() < most) {
            let inside = self.in_zone(&corners, zone, End::Worst, Limit::below);
            match self.cheapest(&objective, &inside, budget)? {
                Some(best) => {
                    let point = profile(&self.remember(&best));
                    budget.step(open.len() * (open.len() + closed.len()))?;
                    split(&mut open, &closed, &point);
                    found.push((point, best));
                }
                None => closed.extend(open.pop()),
            }
        }
        let is_exact = self.is_sharp && open.is_empty();
        let mut reaching = |zone: &Profile| self.in_zone(&corners, zone, End::Best, Limit::at);
        let queries = match is_exact && is_strict {
            true => found.iter().map(|(point, member)| reaching(point).near(member)).collect(),
            false => closed.iter().chain(&open).map(reaching).collect(),
        };
        Ok(Cover { queries, is_exact })
    }

    fn in_zone(
        &mut self,
        corners: &[Setting],
        zone: &Profile,
        end: End,
        limit: fn(Value) -> Limit,
    ) -> Query {
        let mut query = self.everything();
        let limits = corners.iter().zip(zone).filter(|(_, level)| !level.is_infinite());
        query.conditions =
            limits.map(|(at, level)| self.limit_at(at, end, &limit(level.clone()))).collect();
        query
    }
}

/// Replaces each open zone that holds `point` by its parts that are below it at some corner, less
/// those that lie within another zone.
fn split(open: &mut Vec<Profile>, closed: &[Profile], point: &Profile) {
    let holds = |zone: &mut Profile| point.iter().zip(zone).all(|(cost, limit)| cost < limit);
    let mut parts = vec![];
    for zone in open.extract_if(.., holds) {
        for (corner, cost) in point.iter().enumerate() {
            let mut part = zone.clone();
            part[corner] = cost.clone();
            parts.push(part);
        }
    }
    while let Some(part) = parts.pop() {
        let covers = |zone: &Profile| part.iter().zip(zone).all(|(own, other)| own <= other);
        if !open.iter().chain(closed).chain(&parts).any(covers) {
            open.push(part);
        }
    }
}
