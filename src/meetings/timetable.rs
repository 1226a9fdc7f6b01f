//! A schedule as each agent lives it.

use super::{Pair, Plan};

/// One meeting in an agent's day.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Visit {
    /// The meeting.
    pub meeting: usize,
    /// When it is held.
    pub slot: usize,
    /// The slots of travel to the agent's next meeting; 0 after the last.
    pub travel: u32,
    /// Whether it clashes with another meeting of this agent.
    pub clashes: bool,
}

/// Two meetings with a common agent and too little time between them.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Clash {
    /// The meetings.
    pub pair: Pair,
    /// The free slots between them; `None` if they are held at once.
    pub gap: Option<usize>,
}

impl Plan {
    /// An agent's meetings in the order of time.
    pub fn timetable(&self, agent: usize, schedule: &[usize]) -> Vec<Visit> {
        let attended = &self.agents[agent].meetings;
        let in_slot = |slot| attended.iter().copied().filter(move |&m| schedule[m] == slot);
        let day: Vec<usize> = (0..self.slots.len()).flat_map(in_slot).collect();
        let visit = |(position, &meeting): (usize, &usize)| Visit {
            meeting,
            slot: schedule[meeting],
            travel: day.get(position + 1).map_or(0, |&next| self.distance(meeting, next)),
            clashes: day.iter().any(|&m| m != meeting && self.is_clash((meeting, m), schedule)),
        };
        day.iter().enumerate().map(visit).collect()
    }

    /// Every clash of a schedule. As in the paper, all pairs of an agent's meetings count, not only
    /// consecutive ones.
    pub fn clashes(&self, schedule: &[usize]) -> Vec<Clash> {
        let pairs = self.linked_pairs().into_iter().filter(|&pair| self.is_clash(pair, schedule));
        let gap = |(a, b): Pair| schedule[a].abs_diff(schedule[b]).checked_sub(1);
        pairs.map(|pair| Clash { pair, gap: gap(pair) }).collect()
    }

    /// A clash in words.
    pub fn clash_text(&self, clash: &Clash) -> String {
        let (a, b) = clash.pair;
        let common = self.attendees(a).filter(|agent| agent.meetings.contains(&b));
        let agents = common.map(|agent| agent.name.as_str()).collect::<Vec<_>>().join(", ");
        let cause = match clash.gap {
            None => "they are held at the same time".to_owned(),
            Some(gap) => {
                let distance = self.distance(a, b);
                let unit = if distance == 1 { "slot" } else { "slots" };
                format!("the journey takes {distance} {unit}, with {gap} free")
            }
        };
        let (a, b) = (&self.meetings[a].name, &self.meetings[b].name);
        format!("{agents} cannot attend both {a} and {b}: {cause}.")
    }

    fn is_clash(&self, (a, b): Pair, schedule: &[usize]) -> bool {
        !self.is_compatible((a, b), schedule[a], schedule[b])
    }
}
