//! The question that opens a trace, and the answer that closes it.

use super::teller::Teller;
use crate::notions::Notion;

impl Teller<'_> {
    pub fn question(&self) -> String {
        let (notion, meaning) = (self.notion, self.notion.sentence());
        let level =
            if notion.takes_alpha() { format!(" for {}", self.alpha()) } else { String::new() };
        let subject = self.tested.map_or("any assignment".to_owned(), |s| self.name(s));
        format!(
            "Is {subject} in {notion}{level}? That means: {}{}",
            meaning[..1].to_lowercase(),
            &meaning[1..]
        )
    }

    /// The answer, with the `reason` of the last step if it gave one.
    pub fn conclusion(&self, reason: Option<String>) -> String {
        let notion = self.notion;
        let (verdict, reason) = match (&self.run.answer, self.tested) {
            (Err(_), _) => return "Time ran out here, before the answer was proved.".to_owned(),
            (Ok(Some(s)), _) => (
                format!("{} is in {notion}", self.name(s)),
                reason.or_else(|| Some(self.membership(s))),
            ),
            (Ok(None), Some(s)) => (format!("{} is not in {notion}", self.name(s)), reason),
            (Ok(None), None) => (format!("{notion} is empty"), reason),
        };
        format!("So {verdict}. {}", reason.unwrap_or_default())
    }

    /// The definition, in the numbers of a member.
    fn membership(&self, s: &[usize]) -> String {
        let ((low, high), span) = (self.phrases.ends(s), self.span(s));
        match self.notion {
            Notion::Lo => format!("No assignment has a better worst case than its {low}."),
            Notion::Uo => format!("No assignment has a better best case than its {high}."),
            Notion::Llo => format!(
                "No worst case is better than its {low}, and nothing that ties with it has a better best case than its {high}."
            ),
            Notion::Ulo => format!(
                "No best case is better than its {high}, and nothing that ties with it has a better worst case than its {low}."
            ),
            Notion::Wid => {
                format!("It has both the best worst case, {low}, and the best best case, {high}.")
            }
            Notion::Id => {
                format!("No other assignment’s best case is better than its worst case, {low}.")
            }
            Notion::Io => format!("It has {span}, and no rival beats both."),
            Notion::Nec => {
                format!("Its worst case, {low}, is at least as good as {}.", self.alpha())
            }
            Notion::Pos => {
                format!("Its best case, {high}, is at least as good as {}.", self.alpha())
            }
            Notion::Po | Notion::Nsdtop => format!(
                "Nothing beats its {low} in the worst scenario, and one scenario is enough."
            ),
            Notion::Ndtop => format!(
                "It has {span}, and no rival is as good in every scenario and better in one."
            ),
            Notion::Pdtop => format!("It has {span}, and no scenario lets a rival match it."),
            Notion::No | Notion::Psdtop => {
                format!("It has {span}, and no scenario lets a rival beat it.")
            }
        }
    }
}
