//! The corners of a polytope as it is cut, by the double description method (Motzkin et al. 1953).

use fixedbitset::FixedBitSet;
use num_bigint::{BigInt, Sign};

use crate::model::{Affine, Polytope, Setting, Value};
use crate::solver::{Budget, Stopped};

#[derive(Clone)]
struct Corner {
    setting: Setting,
    /// The sides on which it lies.
    touches: FixedBitSet,
}

#[derive(Clone)]
pub(super) struct Corners {
    all: Vec<Corner>,
    sides: usize,
}

impl Corners {
    pub fn of(polytope: &Polytope, budget: &Budget) -> Result<Corners, Stopped> {
        let sides = 2 * polytope.unknowns().len();
        let mut partial: Vec<(Vec<Value>, FixedBitSet)> = vec![Default::default()];
        for (position, unknown) in polytope.unknowns().iter().enumerate() {
            let (low, high) = (unknown.range.low(), unknown.range.high());
            let ends = if low == high { &[low][..] } else { &[low, high] };
            let extended = |(values, touches): (Vec<Value>, FixedBitSet)| {
                ends.iter().map(move |&end| {
                    let mut touches = touches.clone();
                    touches.grow(sides);
                    touches.set(2 * position, end == low);
                    touches.set(2 * position + 1, end == high);
                    ([&values[..], std::slice::from_ref(end)].concat(), touches)
                })
            };
            partial = partial.into_iter().flat_map(extended).collect();
            budget.spend(partial.len() as u64 / 4)?;
        }
        let corner =
            |(values, touches): (Vec<_>, _)| Corner { setting: Setting::of(&values), touches };
        let mut corners = Corners { all: partial.into_iter().map(corner).collect(), sides };
        polytope.cuts().iter().try_for_each(|side| corners.cut(side, budget))?;
        Ok(corners)
    }

    pub fn settings(&self) -> impl Iterator<Item = &Setting> {
        self.all.iter().map(|it| &it.setting).filter(|it| it.0[0].sign() == Sign::Plus)
    }

    /// All that lies below `top`, in one more dimension: the numerator of a value.
    pub fn below(&self, top: &Affine) -> Corners {
        let mut lifted = Corners { sides: self.sides + 1, ..self.clone() };
        for Corner { setting, touches } in &mut lifted.all {
            setting.0.push(top.dot(setting));
            touches.grow_and_insert(self.sides);
        }
        let mut down = vec![BigInt::ZERO; top.factors.len()];
        down.push((-1).into());
        lifted.all.push(Corner { setting: Setting(down), touches: (0..self.sides).collect() });
        lifted
    }

    /// Keeps the part in which `side` is not negative.
    pub fn cut(&mut self, side: &Affine, budget: &Budget) -> Result<(), Stopped> {
        let heights: Vec<BigInt> = self.all.iter().map(|it| side.dot(&it.setting)).collect();
        let with =
            |sign| Vec::from_iter((0..heights.len()).filter(|&it| heights[it].sign() == sign));
        let (inside, mut kept) = (with(Sign::Plus), vec![]);
        for outer in with(Sign::Minus) {
            for &inner in &inside {
                let Some(mut touches) = self.edge(inner, outer, budget)? else { continue };
                touches.grow_and_insert(self.sides);
                let (from, to) = (&self.all[inner].setting, &self.all[outer].setting);
                let setting = from.mixed(&-&heights[outer], to, &heights[inner]);
                kept.push(Corner { setting, touches });
            }
        }
        for (mut corner, height) in std::mem::take(&mut self.all).into_iter().zip(heights) {
            if height.sign() == Sign::NoSign {
                corner.touches.grow_and_insert(self.sides);
            }
            kept.extend((height.sign() != Sign::Minus).then_some(corner));
        }
        (self.all, self.sides) = (kept, self.sides + 1);
        Ok(())
    }

    /// The sides that two corners share, if no third lies on them all, so that they make an edge.
    fn edge(&self, a: usize, b: usize, budget: &Budget) -> Result<Option<FixedBitSet>, Stopped> {
        let (first, second) = (&self.all[a], &self.all[b]);
        budget.step(2)?;
        if first.touches.intersection_count(&second.touches) + 2 < first.setting.0.len() {
            return Ok(None);
        }
        budget.step(self.all.len())?;
        let shared = &first.touches & &second.touches;
        let is_edge = self.all.iter().filter(|it| shared.is_subset(&it.touches)).nth(2).is_none();
        Ok(is_edge.then_some(shared))
    }
}
