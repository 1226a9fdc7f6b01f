//! What the generator is asked for (section 10.1), and which requests are impossible.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use super::limits;
use super::plan::check_cells;
use crate::model::Semiring;

/// The shape of a random plan. The default is the paper's.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Parameters {
    /// m, the number of meetings.
    pub meetings: u32,
    /// n, the number of agents.
    pub agents: u32,
    /// k, the number of meetings that each agent attends.
    pub per_agent: u32,
    /// l, the number of time slots.
    pub slots: u32,
    /// The least distance between two meetings, in slots.
    pub min: u32,
    /// The greatest distance between two meetings, in slots.
    pub max: u32,
    /// i, the percentage of preferences that are intervals.
    pub intervals: u32,
    /// How preferences combine; classical for none.
    pub semiring: Semiring,
}

/// One of the numbers in [`Parameters`].
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Field {
    /// m.
    Meetings,
    /// n.
    Agents,
    /// k.
    PerAgent,
    /// l.
    Slots,
    /// min.
    Min,
    /// max.
    Max,
    /// i.
    Intervals,
}

/// Why a parameter is impossible.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("{}: {message}", field.key())]
pub struct FieldError {
    /// The parameter to change.
    pub field: Field,
    /// What is wrong with it.
    pub message: String,
}

impl Field {
    /// All, in the paper's order.
    pub const ALL: [Field; 7] = [
        Field::Meetings,
        Field::Agents,
        Field::PerAgent,
        Field::Slots,
        Field::Min,
        Field::Max,
        Field::Intervals,
    ];

    fn names(self) -> [&'static str; 3] {
        match self {
            Field::Meetings => ["meetings", "m", "Meetings"],
            Field::Agents => ["agents", "n", "Agents"],
            Field::PerAgent => ["per-agent", "k", "Meetings per agent"],
            Field::Slots => ["slots", "l", "Time slots"],
            Field::Min => ["min", "min", "Least distance"],
            Field::Max => ["max", "max", "Greatest distance"],
            Field::Intervals => ["intervals", "i", "Percentage of intervals"],
        }
    }

    /// Its name on the command line and in exported data.
    pub fn key(self) -> &'static str {
        self.names()[0]
    }

    /// Its name in the paper.
    pub fn symbol(self) -> &'static str {
        self.names()[1]
    }

    /// Its name in words.
    pub fn label(self) -> &'static str {
        self.names()[2]
    }

    /// The values that it may take, whatever the others are.
    pub fn range(self) -> RangeInclusive<u32> {
        match self {
            Field::Meetings | Field::PerAgent => 1..=limits::MEETINGS,
            Field::Agents => 1..=limits::AGENTS,
            Field::Slots => 1..=limits::SLOTS,
            Field::Min | Field::Max => 0..=limits::DISTANCE,
            Field::Intervals => 0..=100,
        }
    }

    /// The error for anything outside [`Field::range`].
    pub fn out_of_range(self) -> FieldError {
        let (least, most) = self.range().into_inner();
        FieldError {
            field: self,
            message: format!("must be a whole number from {least} to {most}"),
        }
    }
}

impl Default for Parameters {
    fn default() -> Parameters {
        Parameters {
            meetings: 12,
            agents: 5,
            per_agent: 3,
            slots: 10,
            min: 1,
            max: 2,
            intervals: 30,
            semiring: Semiring::Fuzzy,
        }
    }
}

impl Parameters {
    /// The value of one field.
    pub fn get(&self, field: Field) -> u32 {
        *self.clone().field_mut(field)
    }

    /// These parameters with one field changed.
    pub fn with(mut self, field: Field, value: u32) -> Parameters {
        *self.field_mut(field) = value;
        self
    }

    fn field_mut(&mut self, field: Field) -> &mut u32 {
        match field {
            Field::Meetings => &mut self.meetings,
            Field::Agents => &mut self.agents,
            Field::PerAgent => &mut self.per_agent,
            Field::Slots => &mut self.slots,
            Field::Min => &mut self.min,
            Field::Max => &mut self.max,
            Field::Intervals => &mut self.intervals,
        }
    }

    /// Everything that is impossible, with at most one message a field.
    pub fn errors(&self) -> Vec<FieldError> {
        let is_in_range = |field: &Field| field.range().contains(&self.get(*field));
        let out_of_range = Field::ALL.into_iter().filter(|field| !is_in_range(field));
        let mut errors: Vec<FieldError> = out_of_range.map(Field::out_of_range).collect();
        let ceilings = [
            (Field::PerAgent, Field::Meetings, "the number of meetings"),
            (Field::Min, Field::Max, "the greatest distance"),
        ];
        for (field, ceiling, words) in ceilings {
            let most = self.get(ceiling);
            if is_in_range(&field) && is_in_range(&ceiling) && self.get(field) > most {
                errors
                    .push(FieldError { field, message: format!("cannot exceed {words}, {most}") });
            }
        }
        if errors.is_empty() {
            errors.extend(self.size_error());
        }
        errors
    }

    /// Judged by the most pairs that agents can link, so that the verdict holds for every seed.
    fn size_error(&self) -> Option<FieldError> {
        let pairs_among = |count: u32| u64::from(count) * u64::from(count - 1) / 2;
        let pairs =
            pairs_among(self.meetings).min(u64::from(self.agents) * pairs_among(self.per_agent));
        let cause = check_cells(self.meetings.into(), pairs, self.slots.into()).err()?;
        let field = if self.per_agent > self.slots { Field::PerAgent } else { Field::Slots };
        Some(FieldError { field, message: format!("too large: up to {cause}") })
    }
}
