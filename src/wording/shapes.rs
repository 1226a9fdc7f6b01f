//! An assignment in the words of its problem's shape, and by how it differs from another.

use super::Phrases;
use super::names::assignment_text;
use crate::model::list_text::listed;
use crate::model::{Decision, Pin};

/// Past this many, changes are counted.
const MOST_CHANGES: usize = 6;
const LONGEST_REPEATED: usize = 24;

impl Phrases<'_> {
    /// `Do CRM and Website`, `Early: Ann, Bo; Late: Cy`, `Ann: Cooking, Bo: Laundry`, or its values.
    pub fn worded(self, s: &[usize]) -> String {
        let variables = &self.0.variables;
        let having = |value: usize| {
            variables.iter().zip(s).filter(move |it| *it.1 == value).map(|it| &*it.0.name)
        };
        match self.0.decision() {
            Decision::Picks(yes) if !s.contains(&yes) => "Do nothing".to_owned(),
            Decision::Picks(yes) => format!("Do {}", listed(having(yes))),
            Decision::Roster if variables.len() > variables[0].domain.len() => {
                let used = variables[0].domain.iter().enumerate().filter(|it| s.contains(&it.0));
                Vec::from_iter(used.map(|(value, name)| {
                    format!("{name}: {}", Vec::from_iter(having(value)).join(", "))
                }))
                .join("; ")
            }
            Decision::Roster => {
                Vec::from_iter(s.iter().copied().enumerate().map(|it| self.pin(it))).join(", ")
            }
            _ => assignment_text(self.0, s),
        }
    }

    /// As [`Phrases::worded`], with what it spends of any budgets, and with the names of variables
    /// whose values do not speak for themselves.
    pub fn in_full(self, s: &[usize]) -> String {
        let spent =
            self.0.budgets_spent(s).into_iter().map(|(spent, most)| {
                format!("{} of {}", self.grouped(&spent), self.grouped(&most))
            });
        match (self.0.decision(), listed(spent)) {
            (Decision::Picks(_), spent) if !spent.is_empty() => {
                format!("{}; spends {spent}", self.worded(s))
            }
            (Decision::Other, _) => {
                Vec::from_iter(s.iter().copied().enumerate().map(|it| self.pin(it))).join(", ")
            }
            _ => self.worded(s),
        }
    }

    /// A text in which a title of many words gives way to a `role` after its first mention.
    pub(super) fn spelt_once(self, text: String, s: &[usize], role: &str) -> String {
        let title = self.title(s);
        let is_wordy = title.starts_with('(')
            && title.len() > LONGEST_REPEATED
            && matches!(self.0.decision(), Decision::Picks(_) | Decision::Roster);
        let Some((before, after)) = text.split_once(&title).filter(|_| is_wordy) else {
            return text;
        };
        let opening = format!(". {}{}", role[..1].to_ascii_uppercase(), &role[1..]);
        format!(
            "{before}{title}{}",
            after.replace(&format!(". {title}"), &opening).replace(&title, role)
        )
    }

    /// `Ann: Cooking`.
    pub fn pin(self, (x, value): Pin) -> String {
        format!("{}: {}", self.0.variables[x].name, self.0.variables[x].domain[value])
    }

    /// `the same with Ann: Late and Bo: Early`, or `the same with Export, without CRM`.
    pub fn unlike(self, t: &[usize], s: &[usize]) -> String {
        let changed = Vec::from_iter((0..s.len()).filter(|&x| s[x] != t[x]));
        let (named, rest) = changed.split_at(if changed.len() > MOST_CHANGES {
            MOST_CHANGES - 1
        } else {
            changed.len()
        });
        let changes = match self.0.decision() {
            Decision::Picks(yes) => {
                let side = |(word, is_taken): (&str, bool)| {
                    let names = listed(
                        named
                            .iter()
                            .filter(|&&x| (t[x] == yes) == is_taken)
                            .map(|&x| &self.0.variables[x].name),
                    );
                    (!names.is_empty()).then(|| format!("{word} {names}"))
                };
                Vec::from_iter([("with", true), ("without", false)].into_iter().filter_map(side))
                    .join(", ")
            }
            _ => format!("with {}", listed(named.iter().map(|&x| self.pin((x, t[x]))))),
        };
        let more = if rest.is_empty() {
            String::new()
        } else {
            format!(", and {} more changes", rest.len())
        };
        format!("the same {changes}{more}")
    }
}
