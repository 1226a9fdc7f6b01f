//! Which notions have chips and columns, and which tabs are offered.

use super::{State, Tab};
use crate::notions::Notion;

/// The notions on show until the user chooses others.
const FIRST_NOTIONS: [Notion; 5] = [Notion::No, Notion::Po, Notion::Lo, Notion::Uo, Notion::Io];

/// The chosen notions and tabs. There is at least one of each.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Shown {
    /// A bit for each of [`Notion::ALL`].
    pub notions: u16,
    /// A bit for each of [`Tab::ALL`].
    pub tabs: u16,
    /// Whether a link made the choice, which an embedded page then keeps to.
    pub is_given: bool,
}

impl Default for Shown {
    fn default() -> Shown {
        let notions = FIRST_NOTIONS.iter().map(|&it| 1 << it as u16).sum();
        Shown { notions, tabs: (1 << Tab::ALL.len()) - 1, is_given: false }
    }
}

impl Shown {
    /// Whether this notion is chosen.
    pub fn has_notion(self, notion: Notion) -> bool {
        self.notions >> notion as u16 & 1 == 1
    }

    /// Whether this tab is chosen.
    pub fn has_tab(self, tab: Tab) -> bool {
        self.tabs >> tab as u16 & 1 == 1
    }

    /// That notion if it is chosen, and otherwise the first that is.
    pub fn notion_for(self, notion: Notion) -> Notion {
        let first = Notion::ALL.get(self.notions.trailing_zeros() as usize);
        first.copied().filter(|_| !self.has_notion(notion)).unwrap_or(notion)
    }

    /// Likewise for a tab.
    pub fn tab_for(self, tab: Tab) -> Tab {
        let first = Tab::ALL.get(self.tabs.trailing_zeros() as usize);
        first.copied().filter(|_| !self.has_tab(tab)).unwrap_or(tab)
    }
}

impl State {
    /// The notions on show: those chosen, and the selected one, to which a lesson may have led.
    pub fn notions(&self) -> Vec<Notion> {
        let others = Notion::ALL.iter().copied().filter(|it| !FIRST_NOTIONS.contains(it));
        let all = FIRST_NOTIONS.into_iter().chain(others);
        all.filter(|&it| self.shown.has_notion(it) || it == self.focus.notion).collect()
    }

    /// The tabs on offer, likewise.
    pub fn tabs(&self) -> Vec<Tab> {
        Tab::ALL.into_iter().filter(|&it| self.shown.has_tab(it) || it == self.focus.tab).collect()
    }

    pub(super) fn keep_to(&mut self, shown: Shown) {
        if shown.notions != self.shown.notions {
            self.focus.notion = shown.notion_for(self.focus.notion);
        }
        if shown.tabs != self.shown.tabs {
            self.focus.tab = shown.tab_for(self.focus.tab);
        }
        self.shown = shown;
    }
}
