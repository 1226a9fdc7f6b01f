//! Linear inequalities by the plainest methods: elimination, and trying every basis.

use std::collections::{BTreeMap, BTreeSet};

use crate::ratio::{Ratio, ZERO};

/// A constant and then a factor for each unknown. As a condition it means "not negative".
pub type Form = Vec<Ratio>;

pub fn at(form: &[Ratio], point: &[Ratio]) -> Ratio {
    form[1..].iter().zip(point).fold(form[0], |sum, (&factor, &value)| sum + factor * value)
}

/// `a + times × b`.
pub fn plus(a: &[Ratio], times: Ratio, b: &[Ratio]) -> Form {
    a.iter().zip(b).map(|(&a, &b)| a + times * b).collect()
}

/// Whether some point meets them all, by Fourier–Motzkin elimination.
pub fn can_hold(conditions: Vec<Form>) -> bool {
    let Some(last) = conditions.first().map(|it| it.len() - 1).filter(|&last| last > 0) else {
        return conditions.iter().all(|it| it[0] >= ZERO);
    };
    let such = |sign| conditions.iter().filter(move |it| it[last].above.signum() == sign);
    let pairs = such(1).flat_map(|a| such(-1).map(|b| plus(a, -a[last] / b[last], b)));
    // Of parallel conditions only the tightest counts.
    let mut tightest: BTreeMap<Form, Ratio> = BTreeMap::new();
    for form in pairs.chain(such(0).cloned()) {
        let size = form[1..].iter().chain(&form[..1]).map(|it| it.abs()).find(|&it| it != ZERO);
        let Some(size) = size else { continue };
        let known = tightest.entry(form[1..last].iter().map(|&it| it / size).collect());
        let known = known.or_insert(form[0] / size);
        *known = (*known).min(form[0] / size);
    }
    can_hold(tightest.into_iter().map(|(rest, first)| [vec![first], rest].concat()).collect())
}

/// The one point at which as many forms as there are unknowns are all 0.
fn meeting(mut forms: Vec<Form>) -> Option<Vec<Ratio>> {
    for u in 0..forms.len() {
        let pivot = (u..forms.len()).find(|&row| forms[row][u + 1] != ZERO)?;
        forms.swap(u, pivot);
        for row in (0..forms.len()).filter(|&row| row != u) {
            forms[row] = plus(&forms[row], -forms[row][u + 1] / forms[u][u + 1], &forms[u]);
        }
    }
    Some(forms.iter().enumerate().map(|(u, form)| -form[0] / form[u + 1]).collect())
}

/// The corners of a bounded polytope.
pub fn corners(sides: &[Form]) -> BTreeSet<Vec<Ratio>> {
    let bases =
        (0u32..1 << sides.len()).filter(|it| it.count_ones() as usize + 1 == sides[0].len());
    let chosen = |basis: u32| (0..sides.len()).filter(move |side| basis >> side & 1 == 1);
    let points = bases.filter_map(|it| meeting(chosen(it).map(|it| sides[it].clone()).collect()));
    points.filter(|point| sides.iter().all(|side| at(side, point) >= ZERO)).collect()
}
