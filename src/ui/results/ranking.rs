//! The list in the order that the loaded scenario gives it.

use std::rc::Rc;

use yew::prelude::*;

use super::Listing;
use crate::api::{LISTED_IN_ORDER, Memberships, Ranking, Row, Standing};
use crate::model::{Arrange, Assignment, End, Problem, Value};
use crate::notions::Notion;
use crate::ui::state::{State, Tab, use_app};
use crate::ui::worker::{Answer, use_answer_about};

/// The loaded scenario as a problem to ask about.
#[hook]
pub fn use_scenario_problem() -> Option<Rc<Problem>> {
    let scenario = use_app().scenario.clone();
    let address = scenario.as_ref().map(|scenario| Rc::as_ptr(scenario).addr());
    // Holding the scenario keeps its address from being used again.
    let held = use_memo(address, |_| scenario.map(|it| (Rc::new(it.problem.clone()), it)));
    Option::as_ref(&held).map(|(problem, _)| problem.clone())
}

/// The values that a scenario gives, and the places that follow.
#[derive(PartialEq)]
pub(super) struct Ranks {
    scenario: Rc<Problem>,
    /// The best values among all assignments, in order: every one, the optimum alone, or none yet.
    leading: Vec<Value>,
}

impl Ranks {
    /// The value of `s`, and its place among all assignments if that is known.
    pub(super) fn of(&self, s: &[usize]) -> (Value, Option<usize>) {
        let value = self.scenario.bound(s, End::Worst);
        let better = self.leading.partition_point(|it| self.scenario.semiring.better(it, &value));
        (value, (better < self.leading.len()).then_some(better + 1))
    }
}

/// While a scenario is loaded, the listing in its order, with its optimum and its rival among the
/// rows. The question is asked only if some assignments are not listed.
#[hook]
pub(super) fn use_ranked(listing: Listing) -> (Listing, Option<Rc<Ranks>>, Answer<Vec<Standing>>) {
    let app = use_app();
    // Dominance marks the rows by their positions.
    let scenario = use_scenario_problem().filter(|_| app.focus.tab != Tab::Dominance);
    let has_all = app.problem.assignment_count() == listing.rows.len().into();
    let request = Ranking { include: vec![], limit: LISTED_IN_ORDER };
    let answer = use_answer_about(scenario.clone().filter(|_| !has_all).map(|it| (it, request)));
    let address = scenario.as_ref().map(|it| Rc::as_ptr(it).addr());
    let ranked = use_memo((address, listing.rows.clone(), answer.without_progress()), |_| {
        let scenario = scenario?;
        let leader = answer.shown().and_then(|it| it.first()).map(|it| &it.assignment);
        let rival = app.scenario.as_ref().and_then(|it| it.rival.as_ref());
        let mut rows = Vec::clone(&listing.rows);
        for s in leader.into_iter().chain(rival) {
            if rows.iter().all(|row| row.assignment != *s) {
                rows.push(outsider(&app, s, Some(s) == leader && !answer.is_stale()));
            }
        }
        let values =
            Vec::from_iter(rows.iter().map(|it| scenario.bound(&it.assignment, End::Worst)));
        let mut order = Vec::from_iter(0..rows.len());
        order.arrange_by(|&a, &b| scenario.semiring.compare(&values[b], &values[a]));
        let leading = match answer.current() {
            _ if has_all => order.iter().map(|&at| values[at].clone()).collect(),
            Some(standings) => standings.iter().map(|it| it.value.clone()).collect(),
            None => vec![],
        };
        let rows = Vec::from_iter(order.into_iter().map(|at| rows[at].clone()));
        Some((Rc::new(rows), Rc::new(Ranks { scenario, leading })))
    });
    let Some((rows, ranks)) = Option::clone(&ranked) else { return (listing, None, answer) };
    let unlisted = listing
        .unlisted
        .clone()
        .filter(|it| rows.iter().all(|row| row.assignment != it.assignment));
    (Listing { rows, unlisted, ..listing }, Some(ranks), answer)
}

/// A row for an assignment that the page lacks. A scenario's optimum is in PO by definition.
fn outsider(state: &State, s: &Assignment, is_optimal: bool) -> Row {
    let [worst, best] = [End::Worst, End::Best].map(|end| state.problem.bound(s, end));
    let mut sets = std::collections::BTreeMap::new();
    sets.insert(Notion::Po, is_optimal.then_some(true));
    Row { assignment: s.clone(), memberships: Memberships { worst, best, sets, exact: false } }
}
