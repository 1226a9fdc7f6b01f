//! cfn's syntax: words and bracketed groups, with optional quotes, commas, colons and tags.

use std::borrow::Cow;

use super::names;
use crate::formats::error::{FormatError, Result, quoted};
use crate::formats::tokens::skip_comments;
use crate::model::limits;

const OPENING: [char; 2] = ['{', '['];
const CLOSING: [char; 2] = ['}', ']'];

/// A word, or a group with its brackets.
#[derive(Clone, Copy)]
pub(super) struct Item<'a> {
    document: &'a str,
    text: &'a str,
}

fn is_separator(c: char) -> bool {
    c.is_whitespace() || c == ',' || c == ':'
}

/// Takes the next bracket or word off `rest`.
fn token<'a>(rest: &mut &'a str) -> Option<&'a str> {
    let text = skip_comments(rest, is_separator);
    let is_bracket = |c| OPENING.contains(&c) || CLOSING.contains(&c);
    let length = match text.chars().next()? {
        '"' => text[1..].find(['"', '\n']).map(|end| end + 2),
        c if is_bracket(c) => Some(1),
        _ => text.find(|c| is_separator(c) || is_bracket(c)),
    };
    let token;
    (token, *rest) = text.split_at(length.unwrap_or(text.len()));
    Some(token)
}

/// Whether a document that opens with a bracket goes on as cfn does, unlike our own JSON.
pub(in crate::formats) fn starts_like_cfn(mut text: &str) -> bool {
    let (first, second) = (token(&mut text), token(&mut text).unwrap_or_default());
    let is_tag = |tag: &str| second.trim_matches('"').eq_ignore_ascii_case(tag);
    let is_bound = |word: &str| word.trim_matches('"').starts_with(['<', '>']);
    let mut untagged = std::iter::from_fn(|| token(&mut text)).take(2);
    first.is_some_and(|first| first.starts_with(OPENING))
        && (is_tag("problem") || is_tag("functions") || untagged.any(is_bound))
}

impl<'a> Item<'a> {
    /// The document's one group, once its brackets are known to balance.
    pub fn root(document: &'a str) -> Result<Item<'a>> {
        let text = skip_comments(document, is_separator);
        let (mut rest, mut open) = (text, Vec::new());
        while let Some(token) = token(&mut rest) {
            let error = if token.starts_with(OPENING) {
                open.push(token);
                let too_deep = open.len() > limits::NESTING;
                too_deep.then(|| FormatError::past_limit(limits::NESTING, "nested brackets"))
            } else if open.is_empty() {
                Some(FormatError::expected("“{”", token))
            } else if token.starts_with(CLOSING) && open.pop().is_some() && open.is_empty() {
                let root = Item { document, text: &text[..text.len() - rest.len()] };
                return match self::token(&mut rest) {
                    Some(more) => Err(FormatError::expected("the end", more).at(document, more)),
                    None => Ok(root),
                };
            } else {
                let unclosed = token.starts_with('"') && !token[1..].ends_with('"');
                unclosed.then(|| FormatError::new("a quotation mark is not closed"))
            };
            error.map_or(Ok(()), |error| Err(error.at(document, token)))?;
        }
        let error = FormatError::new("a bracket is not closed; is the file cut off?");
        Err(error.at(document, open.last().unwrap_or(&text)))
    }

    pub fn locate(self, error: FormatError) -> FormatError {
        error.at(self.document, self.text)
    }

    pub fn expected(self, what: &str) -> FormatError {
        self.locate(FormatError::expected(what, self.text))
    }

    pub fn is_group(self) -> bool {
        self.text.starts_with(OPENING)
    }

    /// The text without its quotes.
    pub fn bare(self) -> &'a str {
        self.text.trim_matches('"').trim()
    }

    pub fn name(self) -> Result<Cow<'a, str>> {
        if self.is_group() {
            return Err(self.expected("a name"));
        }
        let unescaped = self.text.contains('\\').then(|| serde_json::from_str::<String>(self.text));
        Ok(names::decode(
            unescaped.and_then(|text| text.ok()).map_or(self.bare().into(), Cow::from),
        ))
    }

    /// The items of a group.
    pub fn children(self, what: &str) -> Result<impl Iterator<Item = Item<'a>> + use<'a>> {
        if !self.is_group() {
            return Err(self.expected(what));
        }
        let mut rest = &self.text[1..self.text.len() - 1];
        Ok(std::iter::from_fn(move || {
            let start = skip_comments(rest, is_separator);
            let mut depth = 0;
            loop {
                let token = token(&mut rest)?;
                depth +=
                    i32::from(token.starts_with(OPENING)) - i32::from(token.starts_with(CLOSING));
                if depth == 0 {
                    return Some(Item { text: &start[..start.len() - rest.len()], ..self });
                }
            }
        }))
    }

    /// The values of a group's tags, which may come in any order and letter case.
    pub fn tagged<const N: usize>(self, tags: [&str; N]) -> Result<[Option<Item<'a>>; N]> {
        let mut values = [None; N];
        let mut children = self.children(&format!("a group with the tag “{}”", tags[0]))?;
        while let Some(tag) = children.next() {
            // toulbar2 takes a colon for a separator even inside quotes.
            let name = tag.bare().trim_end_matches(is_separator);
            let error = match tags.iter().position(|known| known.eq_ignore_ascii_case(name)) {
                None => FormatError::unknown("tag", name, &tags),
                Some(known) if values[known].is_some() => {
                    FormatError::new(format!("the tag {} is there twice", quoted(name)))
                }
                Some(known) => {
                    values[known] = children.next();
                    continue;
                }
            };
            return Err(tag.locate(error));
        }
        Ok(values)
    }

    /// The items of a group without tags, of which there are at most `N`.
    pub fn positional<const N: usize>(self, what: &str) -> Result<[Option<Item<'a>>; N]> {
        let mut children = self.children(what)?;
        let values = std::array::from_fn(|_| children.next());
        children.next().map_or(Ok(values), |more| Err(more.expected("a closing bracket")))
    }

    /// The values of a group's tags or, in a file without tags, its items in that order.
    pub fn fields<const N: usize>(self, tags: [&str; N], has_tags: bool) -> Result<[Item<'a>; N]> {
        let values = if has_tags { self.tagged(tags)? } else { self.positional(tags[0])? };
        match values.iter().position(Option::is_none) {
            Some(absent) => Err(self.missing(tags[absent])),
            None => Ok(values.map(|value| value.unwrap_or(self))),
        }
    }

    pub fn missing(self, tag: &str) -> FormatError {
        self.locate(FormatError::new(format!("“{tag}” is missing")))
    }
}
