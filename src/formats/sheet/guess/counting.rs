//! Which columns of numbers count: one range, or all of them as a grid.

use super::super::cells::{Row, at};
use super::super::orders::{Choose, Order, Role};
use super::columns::Profile;
use super::direction::{self, Told};
use super::doubt::{Doubt, Weight, answer};
use super::measures::{Candidate, candidates, in_order, odd_ones};
use super::table::Sketcher;
use super::totals::{Line, Verdict, verdicts};
use super::words;
use crate::formats::error::quoted;
use crate::formats::positions::fold;

/// A question offers no more columns than this.
const MOST_OFFERED: usize = 8;

impl<'a> Sketcher<'a> {
    /// The measures that have a role.
    pub fn measures<'b>(
        &mut self,
        numbers: &[&'b Profile],
        names: &[Vec<&Profile>],
        rows: &mut Vec<Row<'a>>,
    ) -> Vec<Candidate<'b>> {
        let such = |role: Option<&Role>| {
            Vec::from_iter(
                numbers
                    .iter()
                    .copied()
                    .filter(|it| self.said(it).filter(|it| **it != Role::Keep) == role),
            )
        };
        let (mut roles, mut found) = (vec![], vec![]);
        for role in numbers
            .iter()
            .filter_map(|it| self.said(it))
            .filter(|it| !matches!(it, Role::Keep | Role::Use))
        {
            if !roles.contains(&role) {
                roles.push(role);
                found.extend(candidates(&such(Some(role)), rows).into_iter().map(|mut it| {
                    it.measure.role = role.clone();
                    it
                }));
            }
        }
        let (used, open) = (such(Some(&Role::Use)), such(None));
        let is_priced = roles.iter().any(|it| matches!(it, Role::Times(_)));
        let has_list_role =
            roles.iter().any(|it| **it != Role::Capacity) || self.choose == Some(Choose::Any);
        let mut counted = match (candidates(&used, rows), &used[..]) {
            (own, &[first, second]) if own.len() == 2 => vec![Candidate::ends(first, second, rows)],
            (own, [_, ..]) => own,
            (_, []) if open.is_empty() || is_priced && open.iter().all(|it| it.is_aside()) => {
                vec![]
            }
            (_, []) if self.wants_grid && names.len() <= 1 => self.grid(&open, rows),
            (_, []) => self.list_or_grid(&open, names, rows, has_list_role),
        };
        counted.append(&mut found);
        counted
    }

    fn list_or_grid<'b>(
        &mut self,
        open: &[&'b Profile],
        names: &[Vec<&Profile>],
        rows: &mut Vec<Row<'a>>,
        is_list: bool,
    ) -> Vec<Candidate<'b>> {
        let mut all = candidates(open, rows);
        if open.len() > 1 && open.iter().all(|it| self.said(it) == Some(&Role::Keep)) {
            return self.grid(open, rows);
        }
        let is_wanted = |it: &Candidate| {
            it.is_pair() || !it.profiles[0].is_aside() || self.said(it.profiles[0]).is_some()
        };
        if all.iter().filter(|it| is_wanted(it)).count() == 1
            && (names.len() > 1 || all.iter().any(|it| it.is_pair() || it.speaks()))
        {
            all.retain(is_wanted);
        }
        let Some((first, others)) = all.split_first().filter(|it| !it.1.is_empty()) else {
            return all;
        };
        // A range whose ends are headed as such, before columns that are plainly something else.
        let is_headed = first.told() != Told::Nothing
            || words::stem(&first.profiles[0].column.heading)
                .iter()
                .all(|it| ["case", "bound", "estimate"].contains(&&**it))
                && others.iter().all(|it| it.told() == Told::Nothing);
        if first.is_pair() && is_headed && others.iter().all(|it| !it.is_uncertain()) {
            return vec![first.clone()];
        }
        let corner = names.first().map(|it| &*it[0].column.heading);
        let is_cornered = names.len() == 1 && corner.is_some_and(direction::is_about_numbers);
        let has_grid_corner =
            is_cornered || corner == Some("") && !self.marked.block.header.is_empty();
        let heading = |it: &Candidate| fold(&it.profiles[0].column.heading);
        let is_silent =
            |it: &Candidate| it.told() == Told::Nothing && !words::mentions_total(&heading(it));
        let is_one =
            others.iter().all(|it| heading(it).is_empty() || heading(it) == heading(first));
        if let Some(ends) = in_order(&all, rows)
            .filter(|_| !has_grid_corner && (is_one || all.iter().all(is_silent)))
        {
            let orders = |it: &Candidate| self.orders(it, Role::Use);
            let (low, high) =
                (quoted(&ends.profiles[0].column.name()), quoted(&ends.profiles[1].column.name()));
            let note = format!(
                "{low} and {high} were taken as the ends of a range, since they are in order. If not, say --use COLUMN, or --choose for a grid."
            );
            let answers = vec![answer("Yes", orders(&ends))];
            self.doubts.push(Doubt {
                question: format!("Are {low} and {high} the ends of a range?"),
                answers,
                weight: Weight::Noted(note),
            });
            return vec![ends];
        }
        let pairs = all.iter().filter(|it| it.is_pair()).count();
        let speaking = all.iter().filter(|it| it.speaks()).count();
        let is_gridlike = is_cornered || pairs != 1 && (speaking == 0 || 3 * speaking < all.len());
        if names.len() <= 1 && !is_list && is_gridlike {
            return self.grid(open, rows);
        }
        all.sort_by_key(|it| !it.is_uncertain());
        let mut answers = Vec::from_iter(
            all.iter()
                .take(MOST_OFFERED)
                .map(|it| answer(it.measure.name.clone(), self.orders(it, Role::Use))),
        );
        if !is_list && all.len() <= MOST_OFFERED {
            answers.push(answer(
                "All of them, as the columns of a grid",
                all.iter().flat_map(|it| self.orders(it, Role::Keep)),
            ));
        }
        self.doubts
            .push(Doubt::open("Which column is the number that counts?".to_owned(), answers));
        all.truncate(1);
        all
    }

    /// Every column is something to choose, whatever it is called, unless it sums the others up.
    fn grid<'b>(&mut self, open: &[&'b Profile], rows: &mut Vec<Row<'a>>) -> Vec<Candidate<'b>> {
        let mut all = candidates(open, rows);
        if all.iter().filter(|it| it.is_pair()).count() < 2 {
            all = open.iter().copied().map(Candidate::whole).collect();
        }
        let line = |it: &Candidate| {
            let fields = rows.iter().flat_map(|row| {
                it.profiles
                    .iter()
                    .map(|own| at(row, own.number()))
                    .cycle()
                    .take(1 + usize::from(all[0].is_pair()))
            });
            Line::new(
                if it.profiles[0].column.heading.is_empty() {
                    String::new()
                } else {
                    it.measure.name.clone()
                },
                fields,
            )
        };
        let mut verdicts = verdicts(&Vec::from_iter(all.iter().map(line))).into_iter();
        let mut is_doubtful = vec![];
        all.retain(|it| {
            let verdict = verdicts.next().filter(|_| self.said(it.profiles[0]).is_none());
            is_doubtful.extend(
                (verdict != Some(Verdict::Total)).then_some(verdict == Some(Verdict::Doubtful)),
            );
            verdict != Some(Verdict::Total)
        });
        self.doubt_capacities(rows, &Vec::from_iter(all.iter().map(|it| it.profiles[0])));
        let mut odd = odd_ones(&all, rows.len()).into_iter().zip(is_doubtful);
        let count = all.len();
        all.retain(|it| {
            let is_odd = odd.next().is_some_and(|it| it.0 || it.1)
                && count > 1
                && self.said(it.profiles[0]).is_none();
            if is_odd {
                let answers = [
                    answer("Leave it out", self.orders(it, Role::Skip)),
                    answer("It is one to choose", self.orders(it, Role::Keep)),
                ];
                self.doubts.push(Doubt::open(
                    format!("Is the column {} data like the others?", quoted(&it.measure.name)),
                    answers,
                ));
            }
            !is_odd || count == 2
        });
        all
    }

    fn orders(&self, candidate: &Candidate, role: Role) -> Vec<Order> {
        candidate
            .profiles
            .iter()
            .map(|it| Order::Line(it.column.address.clone(), role.clone()))
            .collect()
    }
}
