//! Which of some retyped names continue which of the old ones.

use rustc_hash::FxHashMap;

use crate::model::Value;

/// Beginnings are compared pair by pair, so only among this many pairs.
const MOST_PAIRS: usize = 10_000;
/// A shorter beginning says nothing about a name.
const LEAST_STEM: usize = 3;

/// For each new name, the old one that it continues: its namesake, else the only one that is spelt
/// nearly the same, else the one that vanished from the same place.
pub(super) fn origins(old: &[String], new: &[String]) -> Vec<Option<usize>> {
    let mut pairing = Pairing { origins: vec![None; new.len()], is_free: vec![true; old.len()] };
    pairing.by_key(old, new);
    if pairing.origins.contains(&None) && pairing.is_free.contains(&true) {
        let [old, new] = [old, new].map(|names| Vec::from_iter(names.iter().map(|it| folded(it))));
        pairing.by_key(&old, &new);
        pairing.by_stem(&old, &new);
        pairing.by_place();
    }
    pairing.origins
}

/// A name without its letter case and its spacing, or a number in its usual form.
fn folded(name: &str) -> String {
    match Value::parse_signed(name) {
        Ok(number) => number.to_string(),
        Err(_) => name.to_lowercase().replace(|it: char| it.is_whitespace() || it == '_', ""),
    }
}

/// Whether one name is the other cut short, as `mon` is `monday`, but `room1` is not `room12`.
fn share_stem(a: &str, b: &str) -> bool {
    let (stem, whole) = if a.len() < b.len() { (a, b) } else { (b, a) };
    let rest = whole.strip_prefix(stem).filter(|_| stem.chars().count() >= LEAST_STEM);
    rest.is_some_and(|rest| rest.starts_with(char::is_alphabetic))
}

struct Pairing {
    origins: Vec<Option<usize>>,
    is_free: Vec<bool>,
}

impl Pairing {
    fn pair(&mut self, old: usize, new: usize) {
        (self.origins[new], self.is_free[old]) = (Some(old), false);
    }

    /// The old and the new positions that have no partner yet.
    fn single(&self) -> [Vec<usize>; 2] {
        [
            (0..self.is_free.len()).filter(|&old| self.is_free[old]).collect(),
            (0..self.origins.len()).filter(|&new| self.origins[new].is_none()).collect(),
        ]
    }

    fn by_key(&mut self, old: &[String], new: &[String]) {
        let [free, open] = self.single();
        let mut owners: FxHashMap<&String, Option<usize>> = FxHashMap::default();
        for at in free {
            owners.entry(&old[at]).and_modify(|shared| *shared = None).or_insert(Some(at));
        }
        for at in open {
            if let Some(origin) = owners.remove(&new[at]).flatten() {
                self.pair(origin, at);
            }
        }
    }

    fn by_stem(&mut self, old: &[String], new: &[String]) {
        let [free, open] = self.single();
        if free.len().saturating_mul(open.len()) > MOST_PAIRS {
            return;
        }
        let all = free.iter().flat_map(|&a| open.iter().map(move |&b| (a, b)));
        let near: Vec<(usize, usize)> =
            all.filter(|&(a, b)| share_stem(&old[a], &new[b])).collect();
        for &(a, b) in &near {
            if near.iter().filter(|other| other.0 == a || other.1 == b).nth(1).is_none() {
                self.pair(a, b);
            }
        }
    }

    fn by_place(&mut self) {
        let mut next = 0;
        for at in 0..self.origins.len() {
            if self.origins[at].is_none() && self.is_free.get(next) == Some(&true) {
                self.pair(next, at);
            }
            next = self.origins[at].map_or(next, |origin| origin + 1);
        }
    }
}

/// For each of so many old names, the new one that continues it.
pub(super) fn destinations(origins: &[Option<usize>], count: usize) -> Vec<Option<usize>> {
    let mut moves = vec![None; count];
    for (new, old) in origins.iter().enumerate() {
        old.inspect(|&old| moves[old] = Some(new));
    }
    moves
}
