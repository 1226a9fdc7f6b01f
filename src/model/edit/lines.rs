//! Typed lines, each of which declares variables or states a rule.

use super::{Edit, domain_text};
use crate::model::rule::cited;
use crate::model::{Problem, ProblemError, Variable};

const COMPARISONS: [char; 6] = ['=', '<', '>', '≠', '≤', '≥'];
/// Each line takes a look at the whole problem.
const MOST_LINES: usize = 300;

impl Problem {
    /// Whether a line is meant as variables rather than as a rule, be it right or wrong. Variables
    /// come with a colon. Without one they are a list, or a name that starts no rule.
    pub fn declares(&self, line: &str) -> bool {
        let bare: String = line.trim_start().split('"').step_by(2).collect();
        if bare.starts_with("if ") {
            return false;
        }
        if let Some((names, values)) = bare.split_once(':') {
            // The colon may be that of a time: `Slot = 9:00`, `Slot in (9:00)` or `9:00 < Slot`.
            let is_hour = names.parse::<u8>().is_ok() && values.contains(COMPARISONS);
            let is_bracketed = names.matches('(').count() > names.matches(')').count();
            return !(names.contains(COMPARISONS) || is_hour || is_bracketed);
        }
        let is_new = |word: &str| self.variables.iter().all(|it| it.name != word);
        let starts_nothing = || self.complete_rule(line, line.len()).choices.is_empty();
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

    /// The edit of each line, which may use the variables of those before it. Its rules are hard.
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
            let edit = match problem.declares(line) {
                true => Edit::AddVariables(problem.variables_in(line).map_err(|it| (at, it))?),
                false => Edit::AddRule(line.trim().to_owned(), None),
            };
            problem = problem.edited(edit.clone()).map_err(|it| (at, it))?;
            edits.push(edit);
        }
        Ok(edits)
    }
}
