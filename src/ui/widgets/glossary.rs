//! Technical words, marked in a text so that each can explain itself where it stands.

use yew::prelude::*;

use crate::notions::Notion;

/// The id of the one note that explains the word in hand.
pub const NOTE_ID: &str = "glossary-note";

/// Each word's forms, its headword first, and what it means. A form with capitals needs them.
pub const GLOSSARY: &[(&str, &str)] = &[
    ("assignment assignments", "One complete choice: a value for every variable."),
    (
        "constraint constraints",
        "A table or a rule that scores the values of some variables. A soft one may merely dislike what a hard one forbids.",
    ),
    (
        "tuple tuples",
        "One row of a table: a combination of values, which has a number or an interval.",
    ),
    ("interval intervals", "A number that is known only to lie in a range, such as [0.4, 0.8]."),
    (
        "scenario scenarios",
        "One way things could turn out: a single number picked from every interval.",
    ),
    (
        "semiring",
        "What the numbers mean and how they combine: costs and gains add up, probabilities multiply, and of fuzzy preferences the lowest counts.",
    ),
    ("fuzzy", "With preferences from 0 to 1, of which an assignment’s lowest counts."),
    ("Top", "A limit on the total cost: a total that reaches it is forbidden."),
    ("optimal optimum", "Best: no other assignment does better. Several may tie."),
    ("rival rivals", "Another assignment, which this one is held against."),
    (
        "dominate dominates dominated dominance",
        "To be at least as good as another assignment: necessarily if in every scenario, possibly if in some, and strictly if better.",
    ),
    ("regret", "How far a choice falls behind the best one, once the scenario is known."),
    ("feasible infeasible", "An assignment is feasible if nothing forbids it."),
    ("hull", "A cell’s several intervals with the gaps between them filled."),
    ("α", "A level that you choose, for assignments to reach."),
    ("SCSP SCSPs", "A soft constraint problem with single numbers and no intervals."),
    ("CSP CSPs", "A problem in which each tuple is simply allowed or forbidden."),
];

/// The headword and the meaning of a word of the glossary, or of a notion's abbreviation or name.
pub fn look_up(word: &str) -> Option<(&'static str, &'static str)> {
    let is_named = |it: &&Notion| it.code() == word || it.name().eq_ignore_ascii_case(word);
    if let Some(notion) = Notion::ALL.iter().find(is_named) {
        return Some((notion.name(), notion.sentence()));
    }
    let lower = word.to_ascii_lowercase();
    let has = |forms: &str| forms.split(' ').any(|form| form == word || form == lower);
    let (forms, meaning) = GLOSSARY.iter().find(|(forms, _)| has(forms))?;
    Some((forms.split(' ').next()?, meaning))
}

/// A text with the first use of each technical word marked.
pub fn glossed(text: &str) -> Html {
    gloss(text, &mut vec![])
}

/// As [`glossed`], leaving out the headwords in `seen` and adding to them.
pub fn gloss(text: &str, seen: &mut Vec<&'static str>) -> Html {
    let (mut pieces, mut plain_from, mut at) = (vec![], 0, 0);
    // "Lower-optimal" is one word, and does not mean "optimal".
    for piece in text.split_inclusive(|c: char| !c.is_alphanumeric() && c != '-') {
        let word = piece.trim_end_matches(|c: char| !c.is_alphanumeric());
        if let Some((headword, _)) = look_up(word).filter(|it| !seen.contains(&it.0)) {
            seen.push(headword);
            pieces.push(Html::from(&text[plain_from..at]));
            pieces.push(html! { <span class="term" tabindex="0" aria-describedby={NOTE_ID}>{ word }</span> });
            plain_from = at + word.len();
        }
        at += piece.len();
    }
    pieces.into_iter().chain([Html::from(&text[plain_from..])]).collect()
}
