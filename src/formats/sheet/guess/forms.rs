//! Answers to a form: rankings, and words such as yes, maybe and no.

use rustc_hash::FxHashMap;

use super::super::cells::unit::is_in;
use super::super::cells::{Row, at};
use super::columns::{Profile, distinct};
use super::words::{self, words};
use crate::formats::positions::{fold, tidy};

/// More different words than these are no answers to one question.
const MOST_WORDS: usize = 12;
const MOST_COLUMNS: usize = 400;
/// What usual answers are proposed to cost.
const ANSWERS: [(&str, &str); 3] = [
    ("0", "yes y ok true available ja oui sí si ✓ ✔"),
    ("1", "maybe perhaps ifneedbe vielleicht ?"),
    ("x", "no n false unavailable nein non - ✗"),
];
const ORDINALS: [&str; 6] = ["first", "second", "third", "fourth", "fifth", "sixth"];

pub(super) struct Form<'a> {
    pub name: Option<&'a Profile>,
    pub answers: Vec<&'a Profile>,
    /// Whether each column is a rank and names what has it, rather than the reverse.
    pub is_ranking: bool,
    /// Each word or rank, and what it might be worth; empty where there is no telling.
    pub words: Vec<(String, String)>,
}

fn proposal(word: &str) -> Option<String> {
    let (plain, words) = (fold(word).replace(' ', ""), words(word));
    let digits = String::from_iter(
        word.chars().skip_while(|it| !it.is_ascii_digit()).take_while(char::is_ascii_digit),
    );
    let ordinal = ORDINALS
        .iter()
        .position(|it| words.iter().any(|word| word == it))
        .map(|it| (it + 1).to_string());
    let usual = ANSWERS.iter().find(|it| is_in(it.1, &plain)).map(|it| it.0.to_owned());
    usual.or(ordinal).or(Some(digits).filter(|it| !it.is_empty()))
}

/// The form, if some columns without numbers share their words.
pub(super) fn form<'a>(columns: &[&'a Profile], rows: &[Row]) -> Option<Form<'a>> {
    let wordy = Vec::from_iter(
        columns.iter().copied().filter(|it| it.figures + it.dates == 0).take(MOST_COLUMNS),
    );
    let texts = |column: &'a Profile| {
        rows.iter().filter_map(move |row| Some(at(row, column.number())?.text))
    };
    let mut homes: FxHashMap<String, Option<u32>> = FxHashMap::default();
    for column in &wordy {
        for text in texts(column) {
            homes
                .entry(fold(text))
                .or_insert(Some(column.number()))
                .take_if(|it| *it != column.number());
        }
    }
    let stem = |it: &Profile| {
        Vec::from_iter(words(&it.column.heading).into_iter().filter(|it| proposal(it).is_none()))
    };
    let is_shared = |it: &&'a Profile| {
        texts(it).filter(|text| homes[&fold(text)].is_none()).count() * 2 >= texts(it).count()
    };
    let has_sibling = |own: &Profile| {
        wordy.iter().any(|it| {
            it.number() != own.number() && !own.column.heading.is_empty() && stem(it) == stem(own)
        })
    };
    let is_answer = |it: &&'a Profile| {
        is_shared(it)
            || has_sibling(it)
            || texts(it)
                .all(|text| proposal(text).is_some_and(|_| !text.contains(char::is_numeric)))
    };
    let answers = Vec::from_iter(
        wordy
            .iter()
            .skip(1)
            .copied()
            .filter(|it| is_answer(it) && !words::is_aside(&it.column.heading)),
    );
    let first = answers.get(1).map(|_| answers[0].number())?;
    if columns
        .iter()
        .any(|it| it.number() > first && it.figures > 0 && it.is_numeric() && !it.is_aside())
    {
        return None;
    }
    let before = columns.iter().copied().filter(|it| it.number() < first && it.dates == 0);
    let name = before.rev().max_by_key(|it| {
        (distinct(it, rows), it.texts > 0, !texts(it).any(|text| text.contains('@')))
    });
    let mut vocabulary: Vec<String> = vec![];
    for text in answers.iter().flat_map(|it| texts(it)) {
        if vocabulary.len() <= MOST_WORDS && !vocabulary.iter().any(|it| fold(it) == fold(text)) {
            vocabulary.push(tidy(text));
        }
    }
    let is_ranking =
        answers.iter().all(|it| proposal(&it.column.heading).is_some() && has_sibling(it))
            && vocabulary.iter().any(|it| {
                proposal(it).is_none()
                    || it.contains(char::is_numeric) && !it.starts_with(char::is_numeric)
            });
    let named = if is_ranking {
        Vec::from_iter(answers.iter().map(|it| it.column.name()))
    } else {
        vocabulary
    };
    let mut words =
        Vec::from_iter(named.into_iter().map(|it| (it.clone(), proposal(&it).unwrap_or_default())));
    words.sort_by_key(|it| (it.1.len(), it.1.clone()));
    (is_ranking || words.len() <= MOST_WORDS).then_some(Form { name, answers, is_ranking, words })
}
