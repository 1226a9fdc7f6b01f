//! What an edit did, as it recorded while doing it, and that in words.

use super::Moves;
use super::moves::Places;
use crate::model::list_text::few;
use crate::model::number_text::counted;
use crate::model::rule::cited;
use crate::model::{Constraint, Problem, tuple_at, tuple_count};

/// With more rewritten rules than this, their new texts are left out.
const MOST_QUOTED: usize = 2;
/// A rule with more combinations is not compared with what it was.
const MOST_COMPARED: usize = 40_000;

/// What an edit kept, renamed, added and dropped.
#[derive(Debug, Clone, PartialEq)]
pub struct Effect {
    /// Of variables and values.
    pub moves: Moves,
    pub(super) constraints: Places,
}

impl Effect {
    pub(super) fn none(problem: &Problem) -> Effect {
        let constraints = (0..problem.constraints.len()).map(Some).collect();
        Effect { moves: Moves::none(problem), constraints }
    }

    /// What the edit would do to values, tables and rules. It may be empty.
    pub fn preview(&self, before: &Problem, after: &Problem) -> String {
        let sentences = Account { effect: self, before, after }.sentences();
        let words = sentences.iter().map(|(verb, rest)| format!("{} {rest}.", verb.present));
        words.collect::<Vec<_>>().join(" ")
    }

    /// The same once it is done; `None` if it left all that was there as it was.
    pub fn notice(&self, before: &Problem, after: &Problem) -> Option<String> {
        let sentences = Account { effect: self, before, after }.sentences();
        let words = sentences.iter().map(|(verb, rest)| format!("{} {rest}.", verb.past));
        sentences.iter().any(|it| it.0 != ADD).then(|| words.collect::<Vec<_>>().join(" "))
    }
}

#[derive(Clone, Copy, PartialEq)]
struct Verb {
    present: &'static str,
    past: &'static str,
}

const DELETE: Verb = Verb { present: "Deletes", past: "Deleted" };
const RENAME: Verb = Verb { present: "Renames", past: "Renamed" };
const ADD: Verb = Verb { present: "Adds", past: "Added" };
const REWRITE: Verb = Verb { present: "Rewrites", past: "Rewrote" };
const CHANGE: Verb = Verb { present: "Changes", past: "Changed" };
const MAY_CHANGE: Verb = Verb { present: "May change", past: "May have changed" };
const MAKE: Verb = Verb { present: "Makes", past: "Made" };
const GIVE: Verb = Verb { present: "Gives", past: "Gave" };
const SWITCH: Verb = Verb { present: "Switches", past: "Switched" };

struct Account<'a> {
    effect: &'a Effect,
    before: &'a Problem,
    after: &'a Problem,
}

impl Account<'_> {
    fn sentences(&self) -> Vec<(Verb, String)> {
        let (mut dropped, mut renamed, mut added) = <(Groups, Groups, Groups)>::default();
        let moves = &self.effect.moves;
        for (x, old) in self.before.variables.iter().enumerate() {
            let Some((y, places)) = moves.variable(x).zip(moves.values.get(&x)) else { continue };
            let new = &self.after.variables[y];
            let fates = || old.domain.iter().zip(places);
            dropped.add(&new.name, fates().filter(|it| it.1.is_none()).map(|it| it.0.clone()));
            let names = fates().filter_map(|(name, to)| Some((name, &new.domain[(*to)?])));
            renamed
                .add(&new.name, names.filter(|(a, b)| a != b).map(|(a, b)| format!("{a} to {b}")));
        }
        for own in moves.added(self.after).chunk_by(|a, b| a.0 == b.0) {
            added.add(&own[0].0, own.iter().map(|it| it.1.clone()));
        }
        let mut sentences = Vec::from_iter(self.deleted(&dropped).map(|it| (DELETE, it)));
        sentences.extend(renamed.text(|names| few(names), "in").map(|it| (RENAME, it)));
        sentences.extend(added.text(|names| few(names), "to").map(|it| (ADD, it)));
        sentences.extend(self.followed());
        sentences.extend(self.of_unknowns());
        sentences.extend(self.formulas());
        sentences
    }

    /// One edit renames unknowns or deletes some, never both, so their count tells which.
    fn of_unknowns(&self) -> Vec<(Verb, String)> {
        let (Account { before, after, .. }, mut sentences) = (self, vec![]);
        if !before.semiring.is_sum() && after.semiring.is_sum() {
            let kind = after.semiring.words().heading;
            sentences.push((SWITCH, format!("to {kind}s, since unknowns and formulas need a sum")));
        }
        let mut dropped = vec![];
        if after.assumptions.len() < before.assumptions.len() {
            dropped.extend(before.assumptions.iter().map(|it| it.text()));
            for kept in &after.assumptions {
                dropped.iter().position(|it| *it == kept.text()).map(|at| dropped.remove(at));
            }
        }
        let dropped = Vec::from_iter(dropped.into_iter().map(cited));
        let mut dropped = (!dropped.is_empty()).then(|| the("assumption", &dropped));
        for (u, old) in before.unknowns.iter().enumerate() {
            let name = &old.name;
            if after.unknown_named(name).is_some() {
                continue;
            }
            let cells = before.cells_using(name);
            if before.unknowns.len() == after.unknowns.len() {
                let place = format!(", in {}", counted(cells, "cell"));
                let (new, place) = (&after.unknowns[u].name, if cells > 0 { &place } else { "" });
                sentences.push((RENAME, format!("the unknown {name} to {new}{place}")));
                continue;
            }
            let with = dropped.take().map(|it| format!(", and with it {it}")).unwrap_or_default();
            sentences.push((DELETE, format!("the unknown {name}{with}")));
            let whom = if cells == 1 {
                "its cell".into()
            } else {
                format!("each of its {}", counted(cells, "cell"))
            };
            sentences.extend(
                (cells > 0).then(|| (GIVE, format!("{whom} an independent interval instead"))),
            );
        }
        sentences.extend(dropped.map(|it| (DELETE, it)));
        sentences
    }

    fn deleted(&self, values: &Groups) -> Option<String> {
        let Account { effect, before, .. } = self;
        let variables = before.variables.iter().zip(&effect.moves.variables);
        let variables = Vec::from_iter(variables.filter(|it| it.1.is_none()).map(|it| &it.0.name));
        let count = variables.len() + values.count();
        let mut causes = Vec::from_iter((!variables.is_empty()).then(|| few(&variables)));
        causes.extend(values.text(|names| the("value", names), "of"));
        let lost = before.constraints.iter().zip(&effect.constraints).filter(|it| it.1.is_none());
        let of_kind = |kind| {
            (kind, Vec::from_iter(lost.clone().map(|it| it.0).filter(|it| it.kind() == kind)))
        };
        let kinds =
            ["table", "rule", "formula"].map(of_kind).into_iter().filter(|it| !it.1.is_empty());
        let lost = kinds.map(|(noun, constraints)| {
            the(noun, &Vec::from_iter(constraints.iter().map(|it| before.constraint_title(it))))
        });
        let (causes, lost) = (causes.join(" and "), lost.collect::<Vec<_>>().join(", and "));
        match count {
            0 => Some(lost).filter(|it| !it.is_empty()),
            _ if lost.is_empty() => Some(causes),
            1 => Some(format!("{causes}, and with it {lost}")),
            _ => Some(format!("{causes}, and with them {lost}")),
        }
    }

    /// What became of the rules that stay, on variables that went or have other values.
    fn followed(&self) -> Vec<(Verb, String)> {
        let (mut rewritten, mut impossible, mut changed, mut unsure) =
            (vec![], vec![], vec![], vec![]);
        for (old, place) in self.before.constraints.iter().zip(&self.effect.constraints) {
            let Some(new) = place.and_then(|c| self.after.constraints.get(c)) else { continue };
            let Some((was, is)) = old.rule.as_ref().zip(new.rule.as_ref()) else { continue };
            let is_whole = old.scope.iter().all(|&x| self.effect.moves.variable(x).is_some());
            if is_whole && !old.scope.iter().any(|&x| self.has_other_values(x)) {
                continue;
            }
            if was.text() != is.text() {
                rewritten.push((cited(&self.before.constraint_title(old)), cited(is.text())));
            }
            let title = cited(&self.after.constraint_title(new));
            if new.never_holds(&self.after.variables) && !old.never_holds(&self.before.variables) {
                impossible.push(title);
            } else if is_whole {
                match self.agree(old, new) {
                    Some(true) => {}
                    Some(false) => changed.push(title),
                    None => unsure.push(title),
                }
            }
        }
        let is_brief = rewritten.len() <= MOST_QUOTED;
        let rewriting =
            |(old, new)| if is_brief && old != new { format!("{old} as {new}") } else { old };
        let rewritten = Vec::from_iter(rewritten.into_iter().map(rewriting));
        let allowed = "what is allowed by ";
        let kinds = [
            (REWRITE, "", rewritten, ""),
            (MAKE, "", impossible, " impossible to keep"),
            (CHANGE, allowed, changed, ""),
            (MAY_CHANGE, allowed, unsure, ""),
        ];
        let kinds = kinds.into_iter().filter(|it| !it.2.is_empty());
        kinds
            .map(|(verb, start, rules, end)| (verb, format!("{start}{}{end}", the("rule", &rules))))
            .collect()
    }

    /// What became of the formulas that stay, on variables or unknowns that went.
    fn formulas(&self) -> Vec<(Verb, String)> {
        let (mut rewritten, mut tabulated) = (vec![], vec![]);
        let has_fewer_unknowns = self.after.unknowns.len() < self.before.unknowns.len();
        for (old, place) in self.before.constraints.iter().zip(&self.effect.constraints) {
            let Some(new) = place.and_then(|c| self.after.constraints.get(c)) else { continue };
            let is_hit =
                |&x: &usize| self.effect.moves.variable(x).is_none() || self.has_other_values(x);
            let title = || cited(&self.before.constraint_title(old));
            match (&old.formula, new.text()) {
                (Some(_), None) if has_fewer_unknowns => tabulated.push(title()),
                (Some(was), Some(is)) if was.text() != is && old.scope.iter().any(is_hit) => {
                    rewritten.push(title())
                }
                _ => {}
            }
        }
        let kinds = [(REWRITE, rewritten, ""), (REWRITE, tabulated, " cell by cell")];
        let kinds = kinds.into_iter().filter(|it| !it.1.is_empty());
        kinds.map(|(verb, titles, end)| (verb, the("formula", &titles) + end)).collect()
    }

    fn has_other_values(&self, x: usize) -> bool {
        let new = self.effect.moves.variable(x).map(|y| &self.after.variables[y].domain);
        self.effect.moves.values.contains_key(&x) && new != Some(&self.before.variables[x].domain)
    }

    /// Whether a rule judges each combination of kept values as it did, if that can be told quickly.
    fn agree(&self, old: &Constraint, new: &Constraint) -> Option<bool> {
        let (moves, sizes) = (&self.effect.moves, self.before.scope_sizes(&old.scope));
        if tuple_count(&sizes) > MOST_COMPARED {
            return old.scope.iter().all(|&x| self.keeps_names_and_order(x)).then_some(true);
        }
        let [mut s, mut t] = [self.before, self.after].map(|it| vec![0; it.variables.len()]);
        Some((0..tuple_count(&sizes)).all(|tuple| {
            for (&x, value) in old.scope.iter().zip(tuple_at(tuple, &sizes)) {
                let Some((y, moved)) = moves.pair((x, value)) else { return true };
                (s[x], t[y]) = (value, moved);
            }
            old.is_broken_by(&s) == new.is_broken_by(&t)
        }))
    }

    fn keeps_names_and_order(&self, x: usize) -> bool {
        let names = self.before.variables[x].domain.iter().enumerate();
        let kept =
            names.filter_map(|(value, name)| Some((self.effect.moves.pair((x, value))?, name)));
        kept.clone().all(|((y, value), name)| self.after.variables[y].domain[value] == *name)
            && kept.map(|it| it.0).is_sorted()
    }
}

/// Lists of values, each with the variables in which the same happened to them.
#[derive(Default)]
struct Groups(Vec<(Vec<String>, Vec<String>)>);

impl Groups {
    fn add(&mut self, owner: &str, values: impl Iterator<Item = String>) {
        let values: Vec<String> = values.collect();
        match self.0.iter_mut().find(|group| group.0 == values) {
            Some(group) => group.1.push(owner.to_owned()),
            None if values.is_empty() => {}
            None => self.0.push((values, vec![owner.to_owned()])),
        }
    }

    fn count(&self) -> usize {
        self.0.iter().map(|(values, owners)| values.len() * owners.len()).sum()
    }

    fn text(&self, words: fn(&[String]) -> String, link: &str) -> Option<String> {
        let group = |(values, owners): &(Vec<String>, Vec<String>)| {
            format!("{} {link} {}", words(values), few(owners))
        };
        (!self.0.is_empty()).then(|| few(self.0.iter().map(group)))
    }
}

/// `the table a`, or `the tables a and b`.
fn the(noun: &str, names: &[String]) -> String {
    format!("the {noun}{} {}", if names.len() == 1 { "" } else { "s" }, few(names))
}
