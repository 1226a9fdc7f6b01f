//! Lists in a sentence.

const MOST_NAMED: usize = 4;

/// `a`, `a and b`, or `a, b and c`.
pub fn listed(items: impl IntoIterator<Item = impl ToString>) -> String {
    joined("and", items)
}

/// As [`few`], with `or`.
pub fn one_of(items: impl IntoIterator<Item = impl ToString>) -> String {
    joined("or", at_most(MOST_NAMED, items))
}

fn joined(word: &str, items: impl IntoIterator<Item = impl ToString>) -> String {
    let mut items: Vec<String> = items.into_iter().map(|item| item.to_string()).collect();
    let last = items.pop().unwrap_or_default();
    if items.is_empty() { last } else { format!("{} {word} {last}", items.join(", ")) }
}

/// As [`listed`], but of many only the first: `a, b, c and 7 more`.
pub fn few(items: impl IntoIterator<Item = impl ToString>) -> String {
    listed(at_most(MOST_NAMED, items))
}

/// So many items at most, of which the last may count the rest: `7 more`.
pub fn at_most(most: usize, items: impl IntoIterator<Item = impl ToString>) -> Vec<String> {
    let mut items: Vec<String> = items.into_iter().map(|item| item.to_string()).collect();
    if items.len() > most {
        let more = items.drain(most - 1..).count();
        items.push(format!("{more} more"));
    }
    items
}
