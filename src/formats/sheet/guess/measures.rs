//! Joins columns into ranges, and judges which ranges are alike.

use super::super::cells::unit::known;
use super::super::cells::{Row, at};
use super::super::orders::{Kind, Role};
use super::super::reading::{Measure, Source};
use super::columns::Profile;
use super::direction::{self, Told};
use super::words::{self, Part};

/// Columns that give one range in each row.
#[derive(Clone)]
pub(super) struct Candidate<'a> {
    pub measure: Measure,
    pub profiles: Vec<&'a Profile>,
    /// What the order of a best and a worst end says.
    pub kind: Option<Kind>,
}

impl<'a> Candidate<'a> {
    pub fn whole(only: &'a Profile) -> Candidate<'a> {
        Candidate::new(only.column.name(), Source::Whole(only.column.clone()), vec![only])
    }

    fn new(name: String, source: Source, profiles: Vec<&'a Profile>) -> Candidate<'a> {
        Candidate { measure: Measure { name, source, role: Role::Use }, profiles, kind: None }
    }

    /// Unless their headings say low and high, the numbers tell which end is which.
    pub fn ends(first: &'a Profile, second: &'a Profile, rows: &[Row]) -> Candidate<'a> {
        let order = |row: &Row| {
            let [a, b] = [first, second].map(|it| at(row, it.number())?.amount());
            Some(a?.cell.low().cmp(b?.cell.low())).filter(|it| it.is_ne())
        };
        let is_falling = rows.iter().find_map(order).map(|it| it.is_gt());
        let is_swapped = match (first.part, second.part) {
            (Some(Part::Low), Some(Part::High)) | (Some(Part::From), Some(Part::To)) => false,
            _ => is_falling == Some(true),
        };
        let (low, high) = if is_swapped { (second, first) } else { (first, second) };
        let kind = match (low.part, high.part) {
            (Some(Part::Best), Some(Part::Worst)) => is_falling.map(|_| Kind::Costs),
            (Some(Part::Worst), Some(Part::Best)) => is_falling.map(|_| Kind::Gains),
            _ => None,
        };
        let source = Source::Ends(low.column.clone(), high.column.clone());
        Candidate {
            kind,
            ..Candidate::new(words::subject(&first.column.name()), source, vec![first, second])
        }
    }

    pub fn is_pair(&self) -> bool {
        self.profiles.len() == 2
    }

    pub fn is_uncertain(&self) -> bool {
        self.is_pair() || self.profiles[0].ranges > 0
    }

    pub fn told(&self) -> Told {
        self.profiles
            .iter()
            .fold(Told::Nothing, |told, it| told.or(|| Told::by(&it.column.heading)))
    }

    /// Whether its heading speaks of an amount, as no name of a job or a shift would.
    pub fn speaks(&self) -> bool {
        let heading = &self.profiles[0].column.heading;
        direction::is_about_numbers(heading)
            || self.told() != Told::Nothing
                && words::words(heading).len() > 1
                && !heading.contains(char::is_numeric)
    }

    fn extent(&self) -> Option<(f64, f64)> {
        let extents = self
            .profiles
            .iter()
            .take(if matches!(self.measure.source, Source::Around(..)) { 1 } else { 2 });
        extents
            .filter_map(|it| it.extent.as_ref().map(|it| (it.0, it.1)))
            .reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)))
    }

    /// Its currency, and the kind of its unit.
    fn unit(&self) -> Option<(&str, Result<usize, &str>)> {
        let unit = &self.profiles[0].extent.as_ref()?.2;
        Some((&unit.currency, known(&unit.name).map(|it| it.0).ok_or(&*unit.name)))
    }
}

/// The columns as ranges, with those joined whose headings name the parts of one, from left to right.
pub(super) fn candidates<'a>(numbers: &[&'a Profile], rows: &[Row]) -> Vec<Candidate<'a>> {
    let (mut found, mut left) = (vec![], Vec::from_iter(numbers.iter().copied().map(Some)));
    let such = |part| {
        Vec::from_iter((0..numbers.len()).filter(|&it| {
            numbers[it].part == Some(part) && numbers[it].ranges < numbers[it].figures.max(1)
        }))
    };
    for (first, second) in Part::ENDS {
        let (firsts, seconds) = (such(first), such(second));
        let stems =
            Vec::from_iter(seconds.iter().map(|&it| words::stem(&numbers[it].column.heading)));
        for &own in &firsts {
            let stem = words::stem(&numbers[own].column.heading);
            let is_only = firsts.len() == 1 && seconds.len() == 1 && own.abs_diff(seconds[0]) <= 2;
            let partner = seconds
                .iter()
                .zip(&stems)
                .find(|(other, its)| left[**other].is_some() && (**its == stem || is_only));
            if let Some((&other, _)) = partner {
                found.push(Candidate::ends(numbers[own], numbers[other], rows));
                (left[own], left[other]) = (None, None);
                let is_likely = |it: &mut &Profile| it.part == Some(Part::Likely);
                left[own.min(other).saturating_sub(1)..]
                    .iter_mut()
                    .take(own.abs_diff(other) + 3)
                    .for_each(|it| _ = it.take_if(is_likely));
            }
        }
    }
    for own in such(Part::Margin) {
        let beside = own.checked_sub(1).unwrap_or(1);
        if let Some(centre) = left
            .get_mut(beside)
            .and_then(|it| it.take_if(|it| it.ranges == 0 && it.part != Some(Part::Margin)))
        {
            let source = Source::Around(centre.column.clone(), numbers[own].column.clone());
            found.push(Candidate::new(centre.column.name(), source, vec![centre, numbers[own]]));
            left[own] = None;
        }
    }
    found.extend(left.into_iter().flatten().map(Candidate::whole));
    found.sort_by_key(|it| it.profiles[0].number());
    found
}

/// Two columns of numbers in order, or three with the likely value between or without headings.
pub(super) fn in_order<'a>(numbers: &[Candidate<'a>], rows: &[Row]) -> Option<Candidate<'a>> {
    let profiles = Vec::from_iter(numbers.iter().flat_map(|it| it.profiles.iter().copied()));
    let (low, high) = match profiles[..] {
        [low, high] => (low, high),
        [low, mid, high] if mid.part == Some(Part::Likely) || mid.column.heading.is_empty() => {
            (low, high)
        }
        _ => return None,
    };
    let is_ordered = |row: &Row| {
        profiles
            .iter()
            .filter_map(|it| at(row, it.number())?.amount())
            .map(|it| it.cell.low())
            .is_sorted()
    };
    let is_plain = numbers.iter().all(|it| !it.is_uncertain() && it.profiles[0].figures > 0);
    (is_plain && rows.iter().all(is_ordered)).then(|| Candidate::ends(low, high, rows))
}

/// For each column of a grid, whether it is unlike the others in heading, unit, size or uncertainty.
pub(super) fn odd_ones(all: &[Candidate], rows: usize) -> Vec<bool> {
    /// In a wide grid, so many neighbours stand for the rest.
    const MOST_COMPARED: usize = 12;
    let is_odd = |(at, own): (usize, &Candidate)| {
        let others = || {
            all.iter().enumerate().filter(move |it| it.0 != at).map(|it| it.1).take(MOST_COMPARED)
        };
        let heading = &own.profiles[0].column.heading;
        let extents =
            others().filter_map(Candidate::extent).reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)));
        let factor = if (all.len() - 1) * rows >= 6 { 3.0 } else { 10.0 };
        let is_apart = own.extent().zip(extents).is_some_and(|(own, others)| {
            own.0 > factor * others.1 || own.1 > 0.0 && own.1 * factor < others.0
        });
        let is_outermost = at == 0 || at + 1 == all.len();
        let has_other_unit = own.unit().is_some()
            && others().all(|it| it.unit().is_some_and(|unit| Some(unit) != own.unit()));
        is_apart && (all.len() > 2 || at == 1)
            || has_other_unit && (all.len() > 2 || at == 1)
            || heading.is_empty() && others().all(|it| !it.profiles[0].column.heading.is_empty())
            || !own.is_pair() && others().all(Candidate::is_pair)
            || is_outermost
                && own.profiles[0].figures > 2
                && !own.is_uncertain()
                && others().all(Candidate::is_uncertain)
            || words::is_aside(heading)
            || words::is_capacity(heading) && !own.is_uncertain()
    };
    all.iter().enumerate().map(is_odd).collect()
}
