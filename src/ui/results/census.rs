//! The size of each set on show, as far as it is known.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;
use std::time::Duration;

use num_bigint::BigUint;
use yew::prelude::*;

use crate::api::{Analyze, Overview, Page, SetReport};
use crate::model::Value;
use crate::notions::Notion;
use crate::ui::state::use_app;
use crate::ui::widgets::count_text;
use crate::ui::worker::{Answer, Status, use_answer};

/// Time for hard counts at first; each request to go on multiplies it.
const FIRST_COUNTING: Duration = Duration::from_millis(1500);
/// Among so few assignments the counts nearly always end, so they get longer.
const COUNTABLE: f64 = 1e11;
const COUNTABLE_COUNTING: Duration = Duration::from_secs(20);
const COUNTING_GROWTH: u32 = 4;

/// The sets that depend on α are asked for apart, so that its slider does not recount the rest.
pub(super) struct Census {
    fixed: Part,
    levelled: Part,
}

struct Part {
    answer: Answer<Overview>,
    memory: Rc<RefCell<Memory>>,
    count_further: Callback<()>,
}

/// What the counts and the list have proved since the problem, the pins or α last changed. Both
/// start again when another set is chosen, and a size should not be seen to fall.
struct Memory {
    sets: BTreeMap<Notion, Size>,
    counting: Duration,
}

impl Memory {
    fn raise(&mut self, notion: Notion, size: Size) {
        if self.sets.get(&notion).is_none_or(|known| *known < size) {
            self.sets.insert(notion, size);
        }
    }
}

#[hook]
pub(super) fn use_census(notions: &[Notion]) -> Census {
    let (levelled, fixed): (Vec<_>, Vec<_>) = notions.iter().partition(|it| it.takes_alpha());
    let app = use_app();
    let levelled = use_part(levelled, Some(app.alpha()));
    Census { fixed: use_part(fixed, None), levelled }
}

#[hook]
fn use_part(notions: Vec<Notion>, alpha: Option<Value>) -> Part {
    let (app, redraw) = (use_app(), use_force_update());
    let memory = use_memo((app.revision, app.pins.clone(), alpha.clone()), |_| {
        let assignments: f64 =
            app.problem.variables.iter().map(|it| it.domain.len() as f64).product();
        let counting = if assignments <= COUNTABLE { COUNTABLE_COUNTING } else { FIRST_COUNTING };
        RefCell::new(Memory { sets: BTreeMap::new(), counting })
    });
    let counting = Some(memory.borrow().counting);
    let request = Analyze { notions, alpha, pins: app.pins.clone(), limit: 0, counting };
    let answer = use_answer(Some(request).filter(|it| !it.notions.is_empty()));
    for (&notion, set) in answer.current().iter().flat_map(|overview| &overview.sets) {
        memory.borrow_mut().raise(notion, Size::of(set));
    }
    let count_further = Callback::from({
        let memory = memory.clone();
        move |()| {
            let longer = memory.borrow().counting.saturating_mul(COUNTING_GROWTH);
            memory.borrow_mut().counting = longer;
            redraw.force_update();
        }
    });
    Part { answer, memory, count_further }
}

/// What is known of a set's size, ordered from the least informative to the most.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub enum Size {
    /// No member has been found, which does not mean that there is none.
    Unknown,
    /// A lower bound.
    AtLeast(BigUint),
    /// Proved empty.
    Empty,
    /// Counted.
    Exactly(BigUint),
}

impl Size {
    /// What a report says.
    pub fn of(set: &SetReport) -> Size {
        Size::new(set.count.parse().unwrap_or_default(), set.exact)
    }

    pub(super) fn new(count: BigUint, is_exact: bool) -> Size {
        match (is_exact, count == BigUint::ZERO) {
            (false, true) => Size::Unknown,
            (true, true) => Size::Empty,
            (false, false) => Size::AtLeast(count),
            (true, false) => Size::Exactly(count),
        }
    }

    /// The number alone. Digits are cut off, not rounded, so a bound needs no ≈.
    fn figure(&self) -> String {
        match self {
            Size::Unknown | Size::Empty => "0".to_owned(),
            Size::AtLeast(count) => count_text(count).replace('≈', ""),
            Size::Exactly(count) => count_text(count),
        }
    }

    /// As on a chip: `5`, `≥ 1,200`, or while no member is known `…` or `?`.
    pub fn in_brief(&self, is_searching: bool) -> String {
        match self {
            Size::Unknown => if is_searching { "…" } else { "?" }.to_owned(),
            Size::AtLeast(_) => format!("≥ {}", self.figure()),
            Size::Empty | Size::Exactly(_) => self.figure(),
        }
    }

    pub(super) fn in_words(&self) -> String {
        match self {
            Size::Unknown => "not known yet".to_owned(),
            Size::Empty => "none".to_owned(),
            Size::AtLeast(_) => format!("at least {}", self.figure()),
            Size::Exactly(_) => self.figure(),
        }
    }
}

impl Census {
    fn part(&self, notion: Notion) -> &Part {
        if notion.takes_alpha() { &self.levelled } else { &self.fixed }
    }

    /// The size for the present problem, or for the one a blink ago if [`Census::is_stale`].
    pub(super) fn size(&self, notion: Notion) -> Size {
        let part = self.part(notion);
        let known = part.memory.borrow().sets.get(&notion).cloned();
        let earlier = || part.answer.shown()?.sets.get(&notion).map(Size::of);
        known.or_else(earlier).unwrap_or(Size::Unknown)
    }

    /// Takes in what a page of a set's members proves, so that no count is behind its list.
    pub(super) fn learn(&self, notion: Notion, offset: usize, page: &Page) {
        let seen = offset + page.rows.len() + usize::from(page.has_more == Some(true));
        // An empty later page does not say where the set ends.
        if (offset == 0 || !page.rows.is_empty()) && !self.is_stale(notion) {
            let size = Size::new(seen.into(), page.has_more == Some(false));
            self.part(notion).memory.borrow_mut().raise(notion, size);
        }
    }

    pub(super) fn is_stale(&self, notion: Notion) -> bool {
        let part = self.part(notion);
        part.answer.is_stale() && !part.memory.borrow().sets.contains_key(&notion)
    }

    pub(super) fn is_running(&self, notion: Notion) -> bool {
        self.part(notion).answer.is_running()
    }

    /// The way to count on, if the time for this count has run out.
    pub(super) fn count_further(&self, notion: Notion) -> Option<Callback<()>> {
        let (part, is_open) =
            (self.part(notion), matches!(self.size(notion), Size::AtLeast(_) | Size::Unknown));
        (is_open && part.answer.status == Status::Done).then(|| part.count_further.clone())
    }

    /// The answer that holds the optima.
    pub(super) fn overview(&self) -> Answer<Overview> {
        self.fixed.answer.without_progress()
    }

    /// The first question that is running, was stopped or has failed.
    pub(super) fn unfinished(&self) -> Option<&Answer<Overview>> {
        let answers = [&self.fixed.answer, &self.levelled.answer];
        answers.into_iter().find(|answer| answer.is_unfinished())
    }

    pub(super) fn retries(&self) -> [Callback<()>; 2] {
        [self.fixed.answer.retry.clone(), self.levelled.answer.retry.clone()]
    }
}
