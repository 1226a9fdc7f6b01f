//! What an assignment is called: in a sentence, in a list, in a diagram and on paper.

use super::Phrases;
use crate::model::assignment_text::is_spelt;
use crate::model::{Assignment, Problem, tuple_count, tuple_index};

/// Past these lengths a sentence stops being readable.
const LONGEST_NAME: usize = 40;
const LONGEST_INTRODUCTION: usize = 120;
/// A longer name does not fit in a diagram.
pub const LONGEST_SHORT_NAME: usize = 14;
const MOST_VALUES: usize = 40;
/// With more assignments than this, their numbers would be too long to read.
const MOST_NUMBERED: usize = 999_999;
const TAG_LETTERS: &[u8; 32] = b"23456789abcdefghijkmnpqrstuvwxyz";

/// For a list: `aab` where every value is one letter, else `3, 10, 7`; cut short when very long.
pub fn assignment_text(problem: &Problem, s: &[usize]) -> String {
    let variables = &problem.variables[..problem.variables.len().min(MOST_VALUES)];
    let values = variables.iter().zip(s).filter_map(|(x, &value)| x.domain.get(value));
    let text = values.map(String::as_str).collect::<Vec<_>>().join(if is_spelt(problem) {
        ""
    } else {
        ", "
    });
    if s.len() > MOST_VALUES { text + ", …" } else { text }
}

/// Its label, such as `s1`, or else its [values](assignment_text).
pub fn assignment_name(problem: &Problem, s: &[usize]) -> String {
    problem.label_of(s).map_or_else(|| assignment_text(problem, s), str::to_owned)
}

impl Phrases<'_> {
    /// What every sentence calls an assignment: its label, its values or, if those are too long,
    /// its [serial](Phrases::serial). A role such as "the rival" would not do, since sentences
    /// about different assignments share a screen.
    pub fn title(self, s: &[usize]) -> String {
        self.name(s, &self.serial(s))
    }

    /// An assignment's place in the order of the domains, as in `#12`, or among very many a tag
    /// made from its values, as in `#k3f9`. Both are the same on every machine.
    pub fn serial(self, s: &[usize]) -> String {
        let sizes = self.0.domain_sizes();
        if tuple_count(&sizes) <= MOST_NUMBERED {
            return format!("#{}", tuple_index(s.iter().copied().zip(sizes)) + 1);
        }
        let hash = s.iter().fold(1u64, |hash, &value| {
            (hash ^ value as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15).rotate_left(26)
        });
        let letter = |place: u64| char::from(TAG_LETTERS[(hash >> (5 * place)) as usize % 32]);
        ['#'].into_iter().chain((0..4).map(letter)).collect()
    }

    /// The serial, if that is the title. It belongs beside the values wherever those are shown.
    pub fn serial_in_use(self, s: &[usize]) -> Option<String> {
        self.name(s, "").is_empty().then(|| self.serial(s))
    }

    /// Follows the first mention of each serial by its values, unless those are very long.
    pub(super) fn introducing<'a>(
        self,
        mut text: String,
        mentioned: impl IntoIterator<Item = &'a [usize]>,
    ) -> String {
        for s in mentioned {
            let Some(serial) = self.serial_in_use(s) else { continue };
            let values = format!(" {}", self.tuple(s));
            let mut ends = text.match_indices(&serial).map(|(start, _)| start + serial.len());
            let end = ends.find(|&end| !text[end..].starts_with(char::is_alphanumeric));
            if let Some(end) = end.filter(|_| values.chars().count() <= LONGEST_INTRODUCTION) {
                text.insert_str(end, &values);
            }
        }
        text
    }

    /// An assignment's label or its values, or `otherwise` if those are too long. Only for text
    /// that stands alone; see [`Phrases::title`].
    pub fn name(self, s: &[usize], otherwise: &str) -> String {
        if let Some(label) = self.0.label_of(s) {
            return label.to_owned();
        }
        let values = self.0.names_of(s).join(", ");
        match values.chars().count() {
            2..=LONGEST_NAME if s.len() == 1 => values,
            1..=LONGEST_NAME => format!("({values})"),
            _ => otherwise.to_owned(),
        }
    }

    /// Its label or its values, however long.
    pub fn full_name(self, s: &[usize]) -> String {
        self.0.label_of(s).map_or_else(|| self.tuple(s), str::to_owned)
    }

    /// Names that tell some assignments apart. Long ones keep to the variables on which they differ.
    pub fn apart(self, all: &[Assignment]) -> Vec<String> {
        let variables = self.0.variables.iter().enumerate();
        let differing =
            Vec::from_iter(variables.filter(|(x, _)| all.iter().any(|s| s[*x] != all[0][*x])));
        let name = |s: &Assignment| match assignment_name(self.0, s) {
            name if name.chars().count() <= 2 * LONGEST_NAME && s.len() <= 8
                || differing.is_empty()
                || self.0.label_of(s).is_some() =>
            {
                name
            }
            _ => Vec::from_iter(
                differing
                    .iter()
                    .map(|(x, it)| format!("{}\u{a0}=\u{a0}{}", it.name, it.domain[s[*x]])),
            )
            .join(", "),
        };
        all.iter().map(name).collect()
    }

    /// A name that fits in a diagram: a short label, or else the serial or the values.
    pub fn short_name(self, s: &[usize], is_numbered: bool) -> String {
        match self.0.label_of(s) {
            Some(label) if label.chars().count() <= LONGEST_SHORT_NAME => label.to_owned(),
            _ if is_numbered => self.serial(s),
            _ => assignment_text(self.0, s),
        }
    }

    fn tuple(self, s: &[usize]) -> String {
        format!("({})", self.0.names_of(s).join(", "))
    }
}
