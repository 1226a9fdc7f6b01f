//! Typed lines, each of which declares variables or an unknown, or states a rule, a formula or
//! an assumption.

use super::{Edit, domain_text};
use crate::model::rule::cited;
use crate::model::rule::token::{self, Comparison, Token};
use crate::model::{Problem, ProblemError, Semiring, Unknown, Variable, cell_text};

const COMPARISONS: [char; 6] = ['=', '<', '>', '≠', '≤', '≥'];
/// Each line takes a look at the whole problem.
const MOST_LINES: usize = 300;

/// What a line is meant as, be it right or wrong.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum LineKind {
    /// `A, B: 0..7`.
    Variables,
    /// `gas = 0.08..0.16`: a new unknown, or another range for one.
    Unknown,
    /// `power >= 2*gas`.
    Assumption,
    /// `late * max(0, A - 1)`.
    Formula,
    /// `A + 3 <= B`.
    Rule,
}

/// The name that a token spells, if it is one.
fn name_in(line: &str, (token, span): (Token, std::ops::Range<usize>)) -> Option<String> {
    match token {
        Token::Word => Some(line[span].to_owned()),
        Token::Quoted(name) => Some(name),
        _ => None,
    }
}

impl Problem {
    /// What a line is meant as.
    pub fn kind_of_line(&self, line: &str) -> LineKind {
        let names = Vec::from_iter(token::all(line).into_iter().filter_map(|it| name_in(line, it)));
        if self.declares(line) {
            LineKind::Variables
        } else if self.range_in(line).is_some() {
            LineKind::Unknown
        } else if self.is_arithmetic(line) {
            LineKind::Formula
        } else if self.unknowns.iter().any(|it| names.contains(&it.name))
            && !self.variables.iter().any(|it| names.contains(&it.name))
        {
            LineKind::Assumption
        } else {
            LineKind::Rule
        }
    }

    /// The edit that a line asks for, which may yet be refused. A rule is hard.
    pub fn edit_in(&self, line: &str) -> Result<Edit, ProblemError> {
        let text = line.trim().to_owned();
        Ok(match self.kind_of_line(line) {
            LineKind::Variables => Edit::AddVariables(self.variables_in(line)?),
            LineKind::Assumption => Edit::AddAssumption(text),
            LineKind::Formula => Edit::AddFormula(text),
            LineKind::Rule => Edit::AddRule(text, None),
            LineKind::Unknown => {
                let (name, range) = self.range_in(line).unwrap_or_default();
                let range = cell_text::parse(&range, &Semiring::NET_COSTS)
                    .map_err(|it| ProblemError(format!("the range of {}: {it}", cited(&name))))?;
                match self.unknown_named(&name) {
                    Some(u) => Edit::SetRange(u, range),
                    None => Edit::AddUnknown(Unknown { name, range }),
                }
            }
        })
    }

    /// The two sides of `name = range`, where neither is a variable. One number is no range, so
    /// that a slip in `Day = 3` stays a mistake.
    fn range_in(&self, line: &str) -> Option<(String, String)> {
        let first = token::next(line, 0).ok()?;
        let (sign, span) = token::next(line, first.1.end).ok()?;
        let (name, range) = (name_in(line, first)?, line[span.end..].trim().replace(" to ", ".."));
        let is_range = range.starts_with('[') || range.contains("..") || range.contains('±');
        let others = token::all(&range).into_iter().filter_map(|it| name_in(&range, it));
        let is_variable = |name: String| self.variables.iter().any(|it| it.name == name);
        let is_meant = sign == Token::Compare(Comparison::Equal) && is_range;
        (is_meant && !others.chain([name.clone()]).any(is_variable)).then_some((name, range))
    }

    /// Whether a line is meant as variables, be it right or wrong. Variables
    /// come with a colon. Without one they are a list, or a name that starts no rule.
    pub fn declares(&self, line: &str) -> bool {
        let bare: String = line.trim_start().split('"').step_by(2).collect();
        let is_repeated = ["for each ", "for every ", "for all "]
            .iter()
            .any(|it| bare.to_lowercase().starts_with(it));
        // A variable may be called "for each day", but its values are no condition.
        if bare.starts_with("if ") || is_repeated && bare.contains(COMPARISONS) {
            return false;
        }
        if let Some((names, values)) = bare.split_once(':') {
            // The colon may be that of a time: `Slot = 9:00`, `Slot in (9:00)` or `9:00 < Slot`.
            let is_hour = names.parse::<u8>().is_ok() && values.contains(COMPARISONS);
            let is_bracketed = names.matches('(').count() > names.matches(')').count();
            return !(names.contains(COMPARISONS) || is_hour || is_bracketed);
        }
        let is_new = |word: &str| {
            self.variables.iter().all(|it| it.name != word) && self.unknown_named(word).is_none()
        };
        // `C` and `Su` are names, though `count(` and `sum(` would complete them.
        let is_meant = |it: &String| {
            !it.ends_with('(') || line.trim().len() > 1 && it.starts_with(line.trim())
        };
        let starts_nothing = || !self.complete_rule(line, line.len()).choices.iter().any(is_meant);
        !bare.contains(COMPARISONS)
            && !bare.contains(['!', '(', '*', '+'])
            && (bare.contains(',') || line.split_whitespace().all(is_new) && starts_nothing())
    }

    /// The variables of a line such as `WA, NT, SA: red, green, blue` or `P1..P6: 0, 1`. Without a
    /// colon they get the values of the last variable, and each must be one word or in quotes.
    pub fn variables_in(&self, line: &str) -> Result<Vec<Variable>, ProblemError> {
        let (names, domain) = domain_text::parse_line(line)?;
        let is_phrase =
            |it: &&String| it.contains(char::is_whitespace) && !line.contains(&format!("\"{it}\""));
        if let Some(phrase) = names.iter().find(is_phrase).filter(|_| domain.is_none()) {
            let rule = match self.variables.len() {
                count @ 2.. => self.all_different_text(&Vec::from_iter(0..count.min(4))),
                _ => "A != B".to_owned(),
            };
            return Err(ProblemError(format!(
                "{} needs a colon and values to be a variable; a rule is written as {rule}",
                cited(phrase)
            )));
        }
        let domain = domain.unwrap_or_else(|| self.next_variable().domain);
        ProblemError::check_values(names.len().saturating_mul(domain.len()))?;
        Ok(names.into_iter().map(|name| Variable::new(name, domain.clone())).collect())
    }

    /// The edit of each line, which may use the names of those before it. Its rules are hard.
    /// An error comes with the position of its line.
    pub fn edits_in(&self, lines: &[&str]) -> Result<Vec<Edit>, (usize, ProblemError)> {
        if lines.len() > MOST_LINES {
            return Err((
                MOST_LINES,
                ProblemError(format!("add at most {MOST_LINES} lines at once")),
            ));
        }
        let (mut problem, mut edits) = (self.clone(), vec![]);
        for (at, line) in lines.iter().enumerate().filter(|it| !it.1.trim().is_empty()) {
            let edit = problem.edit_in(line).map_err(|it| (at, it))?;
            problem = problem.edited(edit.clone()).map_err(|it| (at, it))?;
            edits.push(edit);
        }
        Ok(edits)
    }
}
