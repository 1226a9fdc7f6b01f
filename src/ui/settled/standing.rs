//! Where each value stands among the members of a set, and what a click on it does.

use std::rc::Rc;

use crate::api::{FindValues, ValueGrid};
use crate::model::Problem;
use crate::notions::{Pin, Usage};
use crate::ui::state::{Action, App};
use crate::ui::worker::Answer;

/// What is known of the values in use. Two are equal if they draw alike.
#[derive(Clone)]
pub struct Values {
    /// The problem, whose positions may be out of date.
    pub problem: Rc<Problem>,
    /// The set and the pins.
    pub among: FindValues,
    /// The answer so far.
    pub answer: Answer<ValueGrid>,
}

impl PartialEq for Values {
    fn eq(&self, other: &Values) -> bool {
        Rc::ptr_eq(&self.problem, &other.problem)
            && self.among == other.among
            && self.answer == other.answer
    }
}

/// Where one value of one variable stands.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Standing {
    /// The user has pinned it.
    Pinned,
    /// The user has pinned another.
    PassedOver,
    /// Every member has it.
    Settled,
    /// Some member has it, and others may not.
    Open,
    /// No member has it.
    RuledOut,
    /// Nothing is proved yet.
    Undecided,
}

impl Standing {
    /// Its class in the style sheets.
    pub fn class(self) -> &'static str {
        match self {
            Standing::Pinned => "is-pinned",
            Standing::PassedOver => "is-passed-over",
            Standing::Settled => "is-settled",
            Standing::Open => "is-open",
            Standing::RuledOut => "is-ruled-out",
            Standing::Undecided => "is-undecided",
        }
    }

    /// What a click on the value does.
    pub fn action(self) -> &'static str {
        match self {
            Standing::Pinned => "Click to free it.",
            Standing::RuledOut => "Click to ask why.",
            _ => "Click to pin it.",
        }
    }

    /// In a word or two.
    pub fn name(self) -> &'static str {
        match self {
            Standing::Pinned => "pinned",
            Standing::PassedOver => "not pinned",
            Standing::Settled => "settled",
            Standing::Open => "open",
            Standing::RuledOut => "ruled out",
            Standing::Undecided => "undecided",
        }
    }
}

impl Values {
    /// The standing of each value of variable `x`.
    pub fn standings(&self, x: usize) -> Vec<Standing> {
        let known = self.answer.shown().map(|grid| &grid.values);
        let pinned = self.among.pins.iter().find(|pin| pin.0 == x).map(|pin| pin.1);
        let settled = self.settled(x);
        let standing = |value: usize| match (pinned, known.map(|known| known.usage[x][value])) {
            (Some(pinned), _) if pinned == value => Standing::Pinned,
            (Some(_), _) => Standing::PassedOver,
            _ if settled == Some(value) => Standing::Settled,
            (_, Some(Usage::Used)) => Standing::Open,
            (_, Some(Usage::Unused)) => Standing::RuledOut,
            _ => Standing::Undecided,
        };
        (0..self.problem.variables[x].domain.len()).map(standing).collect()
    }

    /// The value that every member is proved to give `x`.
    pub fn settled(&self, x: usize) -> Option<usize> {
        self.answer.shown()?.values.settled(x)
    }

    /// Whether the set is proved to have no member with the pinned values.
    pub fn is_empty_set(&self) -> bool {
        let usage = self.answer.shown().and_then(|grid| grid.values.usage.first());
        usage.is_some_and(|values| values.iter().all(|&it| it == Usage::Unused))
    }
}

/// Pins a value or frees it. Of one that is ruled out, asks why.
pub fn choose_value(app: &App, (x, value): Pin, standing: Standing) {
    app.dispatch(match standing {
        Standing::Pinned => Action::Pin(x, None),
        Standing::RuledOut => Action::Question(Some((x, value))),
        _ => Action::Pin(x, Some(value)),
    });
}
