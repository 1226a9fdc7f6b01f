//! A plan as versioned JSON, for the browser's storage and for files.

use serde::{Deserialize, Serialize};

use super::{Agent, Chosen, Meeting, Plan};
use crate::model::{Assignment, Cell, Semiring, Table};

const FORMAT: &str = "ivscsp-meetings";
/// Version 2 brings `schedule`. A plan without one is written as version 1, for earlier releases.
const VERSION: u32 = 2;
const CHOICES: [&str; 3] = ["pessimist", "optimist", "necessary"];

#[derive(Deserialize)]
struct Header {
    format: String,
    version: u32,
}

/// Meetings are named by position, and a cell is the list of its ends.
#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Record {
    format: String,
    version: u32,
    title: String,
    semiring: String,
    slots: Vec<String>,
    /// Name, distances to the earlier meetings, a cell per slot.
    meetings: Vec<(String, Vec<u32>, Vec<Cell>)>,
    /// Name, meetings attended.
    agents: Vec<(String, Vec<usize>)>,
    /// Two meetings, a cell per pair of slots.
    pairs: Vec<(usize, usize, Vec<Cell>)>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    schedule: Option<Schedule>,
}

#[derive(Serialize, Deserialize)]
#[serde(untagged, expecting = "the schedule must be a name, or a list with a slot per meeting")]
enum Schedule {
    Named(String),
    Slots(Assignment),
}

impl Plan {
    /// Whether a text is meant as a record, readable or not.
    pub fn is_record(text: &str) -> bool {
        serde_json::from_str::<Header>(text).is_ok_and(|header| header.format == FORMAT)
    }

    /// The plan as JSON.
    pub fn to_record(&self) -> String {
        let cells = |table: &Table<Cell>| table.iter().cloned().collect();
        let meeting = |m: &Meeting| (m.name.clone(), m.distances.clone(), cells(&m.preferences));
        let count = self.meetings.len();
        let pairs = (0..count).flat_map(|a| (a + 1..count).map(move |b| (a, b)));
        let pair = |(a, b)| Some((a, b, cells(self.pair_preferences.get(&(a, b))?)));
        let schedule = match &self.chosen {
            Chosen::Choice(0) => None,
            Chosen::Choice(at) => Some(Schedule::Named(CHOICES[*at].to_owned())),
            Chosen::Own(slots) => Some(Schedule::Slots(slots.clone())),
        };
        let record = Record {
            format: FORMAT.to_owned(),
            version: if schedule.is_some() { VERSION } else { 1 },
            title: self.title.clone(),
            semiring: self.semiring.name().to_owned(),
            slots: self.slots.clone(),
            meetings: self.meetings.iter().map(meeting).collect(),
            agents: self.agents.iter().map(|a| (a.name.clone(), a.meetings.clone())).collect(),
            pairs: pairs.filter_map(pair).collect(),
            schedule,
        };
        serde_json::to_string(&record).expect("strings and lists always serialise")
    }

    /// Reads what [`Plan::to_record`] wrote in this or any earlier release.
    pub fn from_record(text: &str) -> Result<Plan, String> {
        let broken = |error| format!("this is not a readable meeting plan: {error}");
        let header: Header = serde_json::from_str(text).map_err(broken)?;
        if header.format != FORMAT {
            return Err(format!("the format is “{}”, not a meeting plan", header.format));
        }
        if !(1..=VERSION).contains(&header.version) {
            let version = header.version;
            return Err(format!(
                "the plan has version {version}; this release reads 1 to {VERSION}"
            ));
        }
        let plan = serde_json::from_str::<Record>(text).map_err(broken)?.into_plan()?;
        plan.validate()?;
        Ok(plan)
    }
}

impl Record {
    fn into_plan(self) -> Result<Plan, String> {
        let (count, slots) = (self.meetings.len(), self.slots.len());
        let semiring = Semiring::named(&self.semiring)
            .ok_or_else(|| format!("“{}” is not a semiring", self.semiring))?;
        let mut plan = Plan { title: self.title, semiring, ..Plan::numbered(1, 1, vec![], vec![]) };
        plan.slots = self.slots;
        for (earlier, (name, distances, cells)) in self.meetings.into_iter().enumerate() {
            if distances.len() != earlier || cells.len() != slots {
                return Err(format!("“{name}” needs {earlier} distances and {slots} preferences"));
            }
            plan.meetings.push(Meeting { name, distances, preferences: Table::from_iter(cells) });
        }
        for (name, meetings) in self.agents {
            if !meetings.is_sorted_by(|a, b| a < b) || meetings.last() >= Some(&count) {
                return Err(format!("the meetings of “{name}” must ascend and stay below {count}"));
            }
            plan.agents.push(Agent { name, meetings });
        }
        for (a, b, cells) in self.pairs {
            let fits = a < b && b < count && cells.len() == slots.saturating_mul(slots);
            if !fits || plan.pair_preferences.insert((a, b), Table::from_iter(cells)).is_some() {
                return Err(format!("the table of meetings {a} and {b} does not fit the plan"));
            }
        }
        plan.chosen = match self.schedule {
            None => Chosen::Choice(0),
            Some(Schedule::Slots(slots)) => Chosen::Own(slots),
            Some(Schedule::Named(name)) => match CHOICES.iter().position(|it| *it == name) {
                Some(at) => Chosen::Choice(at),
                None => {
                    return Err(format!("the schedule “{name}” is none of {}", CHOICES.join(", ")));
                }
            },
        };
        Ok(plan)
    }
}
