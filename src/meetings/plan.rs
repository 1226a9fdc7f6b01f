//! A meeting scheduling problem in its own terms, and its translation to constraints.

use fixedbitset::FixedBitSet;
use rustc_hash::FxHashMap;

use super::limits;
use crate::model::{Assignment, Cell, Constraint, Problem, Semiring, Table, Variable};

/// Two meetings by position, the earlier of the list first.
pub type Pair = (usize, usize);

/// Who attends what, how far apart the meetings are, and what the chair prefers.
///
/// A schedule is an assignment of its problem: one slot per meeting. Every meeting lasts one slot.
#[derive(Debug, Clone, PartialEq)]
pub struct Plan {
    /// A title, or nothing.
    pub title: String,
    /// How preferences combine. Classical means that the chair has none.
    pub semiring: Semiring,
    /// The names of the time slots, which follow one another without a break.
    pub slots: Vec<String>,
    /// The meetings.
    pub meetings: Vec<Meeting>,
    /// The agents.
    pub agents: Vec<Agent>,
    /// Preferences over the slots of two meetings, the second's running fastest. They are kept for
    /// slots that clash and meetings that share no agent, so that no edit loses them.
    pub pair_preferences: FxHashMap<Pair, Table<Cell>>,
    /// The schedule whose timetable is shown.
    pub chosen: Chosen,
}

/// The schedule that the user has settled on.
#[derive(Debug, Clone, PartialEq)]
pub enum Chosen {
    /// The pessimist's (0), the optimist's (1) or the necessarily optimal one (2), whatever it is
    /// at present.
    Choice(usize),
    /// One that the user has put together.
    Own(Assignment),
}

/// A meeting and its place.
#[derive(Debug, Clone, PartialEq)]
pub struct Meeting {
    /// Its name.
    pub name: String,
    /// The slots of travel to each meeting before it in the list.
    pub distances: Vec<u32>,
    /// The chair's preference for each slot.
    pub preferences: Table<Cell>,
}

/// Somebody who attends meetings.
#[derive(Debug, Clone, PartialEq)]
pub struct Agent {
    /// Their name.
    pub name: String,
    /// Their meetings by position, ascending.
    pub meetings: Vec<usize>,
}

impl Plan {
    /// A plan without preferences. Meetings and agents are numbered from `first_number`;
    /// `distances` has, per meeting, those to the earlier ones.
    pub fn numbered(
        first_number: usize,
        slots: usize,
        attendance: Vec<Vec<usize>>,
        distances: Vec<Vec<u32>>,
    ) -> Plan {
        let semiring = Semiring::Classical;
        let indifferent = Table::filled(slots, Cell::single(semiring.unit()));
        let meeting = |(distances, number)| Meeting {
            name: format!("m{number}"),
            distances,
            preferences: indifferent.clone(),
        };
        let agent = |(mut meetings, number): (Vec<usize>, usize)| {
            meetings.sort_unstable();
            meetings.dedup();
            Agent { name: format!("a{number}"), meetings }
        };
        Plan {
            title: String::new(),
            semiring,
            slots: (1..=slots).map(|number| format!("t{number}")).collect(),
            meetings: distances.into_iter().zip(first_number..).map(meeting).collect(),
            agents: attendance.into_iter().zip(first_number..).map(agent).collect(),
            pair_preferences: FxHashMap::default(),
            chosen: Chosen::Choice(0),
        }
    }

    /// Whether two plans differ in nothing but the chosen schedule.
    pub fn is_same_but_for_schedule(&self, other: &Plan) -> bool {
        *self == Plan { chosen: self.chosen.clone(), ..other.clone() }
    }

    /// Whether the chair states preferences.
    pub fn has_preferences(&self) -> bool {
        self.semiring != Semiring::Classical
    }

    /// The slots of travel between two meetings.
    pub fn distance(&self, a: usize, b: usize) -> u32 {
        if a == b { 0 } else { self.meetings[a.max(b)].distances[a.min(b)] }
    }

    /// Whether one agent can attend two meetings held in these slots.
    pub fn is_compatible(&self, (a, b): Pair, slot_a: usize, slot_b: usize) -> bool {
        slot_a.abs_diff(slot_b) > self.distance(a, b) as usize
    }

    /// The pairs of meetings that share an agent, ascending.
    pub fn linked_pairs(&self) -> Vec<Pair> {
        let count = self.meetings.len();
        let mut partners = vec![FixedBitSet::with_capacity(count); count];
        for agent in &self.agents {
            let attended: FixedBitSet = agent.meetings.iter().copied().collect();
            agent.meetings.iter().for_each(|&a| partners[a].union_with(&attended));
        }
        let pairs = partners.iter().enumerate();
        pairs
            .flat_map(|(a, with)| with.ones().filter(move |&b| a < b).map(move |b| (a, b)))
            .collect()
    }

    /// The agents who attend a meeting.
    pub fn attendees(&self, meeting: usize) -> impl Iterator<Item = &Agent> {
        self.agents.iter().filter(move |agent| agent.meetings.contains(&meeting))
    }

    /// The cell of a chair who does not mind.
    pub fn indifference(&self) -> Cell {
        Cell::single(self.semiring.unit())
    }

    /// The chair's preference for holding two meetings in these slots.
    pub fn pair_preference(&self, pair: Pair, slot_a: usize, slot_b: usize) -> Cell {
        match self.pair_preferences.get(&pair) {
            Some(table) => table.get(slot_a * self.slots.len() + slot_b).clone(),
            None => self.indifference(),
        }
    }

    /// Refuses a plan whose problem would pass [`limits::CELLS`].
    pub fn check_size(&self) -> Result<(), String> {
        let pairs = self.linked_pairs().len();
        check_cells(self.meetings.len() as u64, pairs as u64, self.slots.len() as u64)
    }

    /// A variable per meeting, with the chair's table, and a table per pair that shares an agent.
    pub fn to_problem(&self) -> Problem {
        let mut problem = Problem::empty(self.semiring.clone());
        problem.about.title = self.title.clone();
        for (position, meeting) in self.meetings.iter().enumerate() {
            problem.variables.push(Variable::new(&meeting.name, self.slots.clone()));
            if self.has_preferences() {
                let table = meeting.preferences.clone();
                problem.constraints.push(Constraint::new(vec![position], table));
            }
        }
        let link = |(a, b)| Constraint::new(vec![a, b], self.pair_table((a, b)));
        problem.constraints.extend(self.linked_pairs().into_iter().map(link));
        problem
    }

    fn pair_table(&self, pair: Pair) -> Table<Cell> {
        let slots = self.slots.len();
        let (mut palette, mut keys) = match self.pair_preferences.get(&pair) {
            Some(table) => (table.palette().to_vec(), table.keys().to_vec()),
            None => (vec![self.indifference()], vec![0; slots * slots]),
        };
        for (tuple, key) in keys.iter_mut().enumerate() {
            if !self.is_compatible(pair, tuple / slots, tuple % slots) {
                *key = palette.len() as u32;
            }
        }
        palette.push(Cell::single(self.semiring.bottom()));
        Table::from_palette(palette, keys)
    }
}

/// Refuses the tables of so many meetings, linked pairs and slots if they pass [`limits::CELLS`].
pub(super) fn check_cells(meetings: u64, pairs: u64, slots: u64) -> Result<(), String> {
    let cells = meetings * slots + pairs * slots * slots;
    if cells <= limits::CELLS {
        return Ok(());
    }
    Err(format!(
        "{pairs} pairs of meetings with a common agent and {slots} slots need {cells} \
         preferences; the limit is {}",
        limits::CELLS
    ))
}
