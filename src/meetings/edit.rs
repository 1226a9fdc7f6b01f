//! Checked changes to a plan.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Agent, Chosen, Field, Meeting, Pair, Plan, limits};
use crate::model::{Assignment, Cell, Semiring, Table};

/// One of a plan's three lists.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum List {
    /// The meetings.
    Meetings,
    /// The agents.
    Agents,
    /// The time slots.
    Slots,
}

/// A change. Everything is named by its position.
#[derive(Debug, Clone, PartialEq)]
pub enum PlanEdit {
    /// Appends an item with a fresh name.
    Add(List),
    /// Removes an item and all that refers to it.
    Remove(List, usize),
    /// Renames an item.
    Rename(List, usize, String),
    /// Gives the plan a title, or none.
    Title(String),
    /// Makes an agent attend a meeting, or no longer.
    ToggleAttendance {
        /// Who.
        agent: usize,
        /// What.
        meeting: usize,
    },
    /// Sets the slots of travel between two meetings.
    Distance(Pair, u32),
    /// Sets the preference for holding a meeting in a slot.
    Preference(usize, usize, Cell),
    /// Sets the preference for holding two meetings in two slots.
    PairPreference(Pair, (usize, usize), Cell),
    /// As [`Plan::clear_preferences`].
    ClearPreferences(Semiring),
    /// Chooses the schedule.
    Choose(Chosen),
}

impl List {
    /// What one item is called.
    pub fn noun(self) -> &'static str {
        match self {
            List::Meetings => "meeting",
            List::Agents => "agent",
            List::Slots => "time slot",
        }
    }

    fn field(self) -> Field {
        match self {
            List::Meetings => Field::Meetings,
            List::Agents => Field::Agents,
            List::Slots => Field::Slots,
        }
    }
}

impl Plan {
    /// The names in a list.
    pub fn names(&self, list: List) -> Vec<&str> {
        match list {
            List::Meetings => self.meetings.iter().map(|meeting| &*meeting.name).collect(),
            List::Agents => self.agents.iter().map(|agent| &*agent.name).collect(),
            List::Slots => self.slots.iter().map(|slot| &**slot).collect(),
        }
    }

    /// The changed plan, or why the change is refused. The edits only need to be valid together, as
    /// swapped names are.
    pub fn edited(&self, edits: impl IntoIterator<Item = PlanEdit>) -> Result<Plan, String> {
        let (mut plan, mut distances) = (self.clone(), FxHashMap::default());
        for edit in edits {
            if !plan.has_targets(&edit) {
                return Err("that is no longer in the plan".to_owned());
            }
            if let PlanEdit::Distance((a, b), new) = edit
                && let Some(old) = distances.insert((a, b), new).filter(|&old| old != new)
            {
                let (a, b) = (&plan.meetings[a].name, &plan.meetings[b].name);
                return Err(format!("{a} and {b} are {old} apart one way and {new} the other"));
            }
            plan.apply(edit)?;
        }
        plan.validate()?;
        Ok(plan)
    }

    /// Checks sizes, names, distances, preferences and the schedule.
    pub(super) fn validate(&self) -> Result<(), String> {
        for list in [List::Meetings, List::Agents, List::Slots] {
            check_names(list, &self.names(list))?;
        }
        let mut distances = self.meetings.iter().flat_map(|meeting| &meeting.distances);
        if distances.any(|&distance| distance > limits::DISTANCE) {
            return Err(format!("a distance {}", Field::Max.out_of_range().message));
        }
        let own = self.meetings.iter().map(|meeting| &meeting.preferences);
        let mut cells = own.chain(self.pair_preferences.values()).flat_map(Table::palette);
        cells.try_for_each(|cell| cell.check(&self.semiring)).map_err(|error| error.to_string())?;
        if let Chosen::Own(schedule) = &self.chosen
            && (schedule.len() != self.meetings.len()
                || schedule.iter().any(|&slot| slot >= self.slots.len()))
        {
            return Err("the schedule must give each meeting one of the time slots".to_owned());
        }
        self.check_size()
    }

    fn own_schedule(&mut self) -> Option<&mut Assignment> {
        if let Chosen::Own(schedule) = &mut self.chosen { Some(schedule) } else { None }
    }

    fn has_targets(&self, edit: &PlanEdit) -> bool {
        let (meetings, slots) = (self.meetings.len(), self.slots.len());
        let is_pair = |&(a, b): &Pair| a < b && b < meetings;
        match edit {
            PlanEdit::Remove(list, at) | PlanEdit::Rename(list, at, _) => {
                *at < self.names(*list).len()
            }
            PlanEdit::ToggleAttendance { agent, meeting } => {
                *agent < self.agents.len() && *meeting < meetings
            }
            PlanEdit::Distance(pair, _) => is_pair(pair),
            PlanEdit::Preference(meeting, slot, _) => *meeting < meetings && *slot < slots,
            PlanEdit::PairPreference(pair, (a, b), _) => is_pair(pair) && *a.max(b) < slots,
            PlanEdit::Choose(_)
            | PlanEdit::Add(_)
            | PlanEdit::Title(_)
            | PlanEdit::ClearPreferences(_) => true,
        }
    }

    fn apply(&mut self, edit: PlanEdit) -> Result<(), String> {
        match edit {
            PlanEdit::Add(list) => self.add(list),
            PlanEdit::Remove(list, _) if self.names(list).len() == 1 => {
                return Err(format!("a plan needs at least one {}", list.noun()));
            }
            PlanEdit::Remove(List::Meetings, at) => self.remove_meeting(at),
            PlanEdit::Remove(List::Agents, at) => drop(self.agents.remove(at)),
            PlanEdit::Remove(List::Slots, at) => {
                self.rearrange_slots(
                    &(0..self.slots.len()).filter(|&t| t != at).collect::<Vec<_>>(),
                );
                self.slots.remove(at);
                // Its meetings go to the next slot or, from the last, to the one before.
                let last = self.slots.len() - 1;
                for slot in self.own_schedule().into_iter().flatten() {
                    *slot = last.min(*slot - usize::from(*slot > at));
                }
            }
            PlanEdit::Rename(list, at, name) => {
                *match list {
                    List::Meetings => &mut self.meetings[at].name,
                    List::Agents => &mut self.agents[at].name,
                    List::Slots => &mut self.slots[at],
                } = name.trim().to_owned();
            }
            PlanEdit::ToggleAttendance { agent, meeting } => {
                let attended = &mut self.agents[agent].meetings;
                match attended.binary_search(&meeting) {
                    Ok(at) => drop(attended.remove(at)),
                    Err(at) => attended.insert(at, meeting),
                }
            }
            PlanEdit::Distance((a, b), distance) => self.meetings[b].distances[a] = distance,
            PlanEdit::Preference(meeting, slot, cell) => {
                self.meetings[meeting].preferences.set(slot, cell);
            }
            PlanEdit::PairPreference(pair, (a, b), cell) => {
                let slots = self.slots.len();
                let indifferent = Table::filled(slots * slots, self.indifference());
                self.pair_preferences.entry(pair).or_insert(indifferent).set(a * slots + b, cell);
            }
            PlanEdit::ClearPreferences(semiring) => self.clear_preferences(semiring),
            PlanEdit::Title(title) => self.title = title.trim().to_owned(),
            PlanEdit::Choose(chosen) => self.chosen = chosen,
        }
        Ok(())
    }

    fn add(&mut self, list: List) {
        let taken = self.names(list);
        let initial = &list.noun()[..1];
        let mut fresh = (taken.len() + 1..).map(|number| format!("{initial}{number}"));
        let name = fresh.find(|name| !taken.contains(&name.as_str())).unwrap_or_default();
        match list {
            List::Meetings => {
                self.meetings.push(Meeting {
                    name,
                    distances: vec![1; self.meetings.len()],
                    preferences: Table::filled(self.slots.len(), self.indifference()),
                });
                self.own_schedule().into_iter().for_each(|schedule| schedule.push(0));
            }
            List::Agents => self.agents.push(Agent { name, meetings: vec![] }),
            List::Slots => {
                self.rearrange_slots(&(0..=self.slots.len()).collect::<Vec<_>>());
                self.slots.push(name);
            }
        }
    }

    fn remove_meeting(&mut self, gone: usize) {
        let moved = |m: usize| (m != gone).then(|| m - usize::from(m > gone));
        self.meetings.remove(gone);
        self.own_schedule().map(|schedule| schedule.remove(gone));
        for later in &mut self.meetings[gone..] {
            later.distances.remove(gone);
        }
        for agent in &mut self.agents {
            agent.meetings = agent.meetings.iter().filter_map(|&m| moved(m)).collect();
        }
        let tables = self.pair_preferences.drain();
        self.pair_preferences =
            tables.filter_map(|((a, b), table)| Some((moved(a).zip(moved(b))?, table))).collect();
    }

    /// Rebuilds each table over these slots; the chair is indifferent to one past the last.
    fn rearrange_slots(&mut self, slots: &[usize]) {
        let (count, indifference) = (self.slots.len(), self.indifference());
        let rebuilt = |table: &Table<Cell>, tuples: &[Option<usize>]| {
            let cell = |tuple: &Option<usize>| tuple.map_or(&indifference, |at| table.get(at));
            tuples.iter().map(cell).cloned().collect()
        };
        let singles: Vec<_> = slots.iter().map(|&slot| (slot < count).then_some(slot)).collect();
        let row = |a: Option<usize>| singles.iter().map(move |&b| Some(a? * count + b?));
        let pairs: Vec<_> = singles.iter().copied().flat_map(row).collect();
        for meeting in &mut self.meetings {
            meeting.preferences = rebuilt(&meeting.preferences, &singles);
        }
        self.pair_preferences.values_mut().for_each(|table| *table = rebuilt(table, &pairs));
    }
}

fn check_names(list: List, names: &[&str]) -> Result<(), String> {
    let (noun, most) = (list.noun(), *list.field().range().end() as usize);
    if !(1..=most).contains(&names.len()) {
        return Err(format!("a plan has from 1 to {most} {noun}s"));
    }
    let mut seen = FxHashSet::default();
    match names.iter().find(|name| name.trim().is_empty() || !seen.insert(**name)) {
        Some(name) if name.trim().is_empty() => Err(format!("every {noun} needs a name")),
        Some(name) => Err(format!("two {noun}s are named “{name}”")),
        None => Ok(()),
    }
}
