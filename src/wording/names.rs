//! What an assignment is called: in a sentence, in a list, in a diagram and on paper.

use super::Phrases;
use crate::model::assignment_text::is_spelt;
use crate::model::{Assignment, Decision, Problem, tuple_count, tuple_index};

/// Past these lengths a sentence stops being readable.
const LONGEST_NAME: usize = 40;
const LONGEST_INTRODUCTION: usize = 120;
/// A longer name does not fit in a diagram.
pub const LONGEST_SHORT_NAME: usize = 14;
const MOST_VALUES: usize = 40;
/// With more assignments than this, their numbers would be too long to read.
const MOST_NUMBERED: usize = 999_999;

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

/// Its label, such as `s1`, or else its [words](Phrases::worded).
pub fn assignment_name(problem: &Problem, s: &[usize]) -> String {
    problem.label_of(s).map_or_else(|| Phrases(problem).worded(s), str::to_owned)
}

impl Phrases<'_> {
    /// What every sentence calls an assignment: its label or its words. If those are too long, its
    /// [serial](Phrases::serial) or else their start.
    pub fn title(self, s: &[usize]) -> String {
        match (self.name(s, ""), self.serial(s)) {
            (name, Some(serial)) if name.is_empty() => serial,
            (name, None) if name.is_empty() => {
                let start = String::from_iter(self.worded(s).chars().take(LONGEST_NAME));
                format!("({}, …)", start.rsplit_once([',', ';']).map_or(&*start, |it| it.0))
            }
            (name, _) => name,
        }
    }

    /// What a sentence about `s` calls its rival: by how it differs, if that is clearer.
    pub fn rival_title(self, t: &[usize], s: &[usize]) -> String {
        let (title, unlike) = (self.title(t), format!("({})", self.unlike(t, s)));
        let is_clearer =
            title.ends_with("…)") || title.len() > LONGEST_NAME && unlike.len() < title.len();
        if is_clearer && s != t && self.0.label_of(t).is_none() { unlike } else { title }
    }

    /// An assignment's place in the order of the domains, as in `#12`, unless there are very many.
    pub fn serial(self, s: &[usize]) -> Option<String> {
        let sizes = self.0.domain_sizes();
        (tuple_count(&sizes) <= MOST_NUMBERED)
            .then(|| format!("#{}", tuple_index(s.iter().copied().zip(sizes)) + 1))
    }

    /// The serial, if that is the title. It belongs beside the values wherever those are shown.
    pub fn serial_in_use(self, s: &[usize]) -> Option<String> {
        self.serial(s).filter(|_| self.is_abridged(s))
    }

    /// Whether its title leaves out some of its values.
    pub fn is_abridged(self, s: &[usize]) -> bool {
        self.name(s, "").is_empty()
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

    /// An assignment's label or its words, or `otherwise` if those are too long. Only for text
    /// that stands alone; see [`Phrases::title`].
    pub fn name(self, s: &[usize], otherwise: &str) -> String {
        if let Some(label) = self.0.label_of(s) {
            return label.to_owned();
        }
        let (words, longest) = match self.0.decision() {
            Decision::Picks(_) | Decision::Roster => (self.worded(s), LONGEST_INTRODUCTION),
            _ => (self.0.names_of(s).join(", "), LONGEST_NAME),
        };
        match words.chars().count() {
            length if length == 0 || length > longest => otherwise.to_owned(),
            2.. if s.len() == 1 => words,
            _ => format!("({words})"),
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
            name if name.chars().count() <= LONGEST_NAME
                || differing.is_empty()
                || self.0.label_of(s).is_some() =>
            {
                name
            }
            name if matches!(self.0.decision(), Decision::Picks(_)) => {
                let unlike = self.unlike(s, &all[0]);
                if *s != all[0] && unlike.len() < name.len() { unlike } else { name }
            }
            _ => Vec::from_iter(
                differing.iter().map(|(x, _)| self.pin((*x, s[*x])).replacen(": ", ":\u{a0}", 1)),
            )
            .join(", "),
        };
        all.iter().map(name).collect()
    }

    /// A name that fits in a diagram: a short label, or else its `number` or its values.
    pub fn short_name(self, s: &[usize], number: Option<String>) -> String {
        match self.0.label_of(s) {
            Some(label) if label.chars().count() <= LONGEST_SHORT_NAME => label.to_owned(),
            _ => number.unwrap_or_else(|| assignment_text(self.0, s)),
        }
    }

    fn tuple(self, s: &[usize]) -> String {
        format!("({})", self.0.names_of(s).join(", "))
    }
}
