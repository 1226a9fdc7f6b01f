//! A JSON value that is still text, so that numbers stay exact and mistakes know their line.

use std::borrow::Cow;
use std::fmt;

use serde::de::{self, Deserializer, MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;

use crate::formats::error::{FormatError, Result, quoted};

#[derive(Clone, Copy)]
pub(in crate::formats) struct Node<'a> {
    document: &'a str,
    pub text: &'a str,
}

impl<'a> Node<'a> {
    /// Checks the syntax of a whole document.
    pub fn root(document: &'a str) -> Result<Node<'a>> {
        let raw: &RawValue =
            serde_json::from_str(document).map_err(|e| syntax_error(&e, document))?;
        Ok(Node { document, text: raw.get() })
    }

    /// Puts an error on this value's line.
    pub fn locate(self, error: FormatError) -> FormatError {
        error.at(self.document, self.text)
    }

    pub fn expected(self, what: &str) -> FormatError {
        self.locate(FormatError::expected(what, self.text))
    }

    pub fn is_list(self) -> bool {
        self.text.starts_with('[')
    }

    /// A string's content, or a number or truth value as written.
    pub fn string(self, what: &str) -> Result<Cow<'a, str>> {
        match self.text.strip_prefix('"').and_then(|text| text.strip_suffix('"')) {
            Some(plain) if !plain.contains('\\') => Ok(plain.into()),
            Some(_) => serde_json::from_str::<String>(self.text)
                .map(Cow::from)
                .map_err(|_| self.expected("text with valid \\u escapes")),
            None if self.text.starts_with(['[', '{', 'n']) => Err(self.expected(what)),
            None => Ok(self.text.into()),
        }
    }

    /// As [`Node::string`], without the spaces around it.
    pub fn word(self, what: &str) -> Result<Cow<'a, str>> {
        Ok(match self.string(what)? {
            Cow::Borrowed(text) => text.trim().into(),
            Cow::Owned(text) => text.trim().to_owned().into(),
        })
    }

    /// Hands this value's word to `parse`, whose errors get this line.
    pub fn parse<T>(self, what: &str, parse: impl FnOnce(&str) -> Result<T>) -> Result<T> {
        parse(&self.word(what)?).map_err(|error| self.locate(error))
    }

    /// Visits the items of a list without collecting them.
    pub fn each(self, what: &str, visit: &mut dyn FnMut(Node<'a>) -> Result<()>) -> Result<()> {
        if !self.is_list() {
            return Err(self.expected(what));
        }
        self.walk(&mut |child| visit(child).map_err(|error| child.locate(error)))
    }

    /// The items of a list of at most `most`.
    pub fn items(self, what: &str, most: usize) -> Result<Vec<Node<'a>>> {
        let mut items = Vec::new();
        self.each(what, &mut |item| {
            items.push(item);
            if items.len() > most {
                return Err(self.locate(FormatError::past_limit(most, "items in such a list")));
            }
            Ok(())
        })?;
        Ok(items)
    }

    /// The values of `keys`, in any letter case, `null` counting as absent; and the first other
    /// key. Finding its line means reading all before it, so that is left to whoever objects.
    pub fn some_fields(self, keys: &[&str]) -> Result<(Vec<Option<Node<'a>>>, Option<Node<'a>>)> {
        if !self.text.starts_with('{') {
            return Err(self.expected(&format!("an object with the key “{}”", keys[0])));
        }
        let (mut values, mut other, mut pending) = (vec![None; keys.len()], None, None);
        self.walk(&mut |child| {
            let Some(key) = pending.take() else {
                pending = Some(child);
                return Ok(());
            };
            let name = key.word("a key")?;
            match keys.iter().position(|known| known.eq_ignore_ascii_case(&name)) {
                Some(known) if values[known].is_some() => {
                    let cause = format!("the key {} is there twice", quoted(&name));
                    return Err(key.locate(FormatError::new(cause)));
                }
                Some(known) => values[known] = Some(child).filter(|value| value.text != "null"),
                None => other = other.or(Some(key)),
            }
            Ok(())
        })?;
        Ok((values, other))
    }

    /// The values of an object that has no keys but these.
    pub fn fields<const N: usize>(self, keys: [&str; N]) -> Result<[Option<Node<'a>>; N]> {
        match self.some_fields(&keys)? {
            (_, Some(key)) => {
                Err(key.locate(FormatError::unknown("key", &key.word("a key")?, &keys)))
            }
            (values, None) => Ok(std::array::from_fn(|position| values[position])),
        }
    }

    pub fn require(self, key: &str, value: Option<Node<'a>>) -> Result<Node<'a>> {
        value.ok_or_else(|| self.locate(FormatError::new(format!("the key “{key}” is missing"))))
    }

    /// Visits a list's items, or an object's keys and values in turn.
    fn walk(self, visit: &mut dyn FnMut(Node<'a>) -> Result<()>) -> Result<()> {
        let mut outcome = Ok(());
        let mut proceed = |raw: &'a RawValue| {
            outcome = visit(Node { text: raw.get(), ..self });
            outcome.is_ok()
        };
        let walked =
            serde_json::Deserializer::from_str(self.text).deserialize_any(Children(&mut proceed));
        outcome?;
        walked.map_err(|_| self.expected("valid JSON"))
    }
}

fn syntax_error(error: &serde_json::Error, document: &str) -> FormatError {
    let line = document.lines().nth(error.line().saturating_sub(1)).unwrap_or_default();
    let found = quoted(line.get(error.column().saturating_sub(1)..).unwrap_or(line));
    let message = error.to_string();
    let cause = match message.rsplit_once(" at line ") {
        _ if error.is_eof() => "the file ends before its brackets close; is it cut off?".to_owned(),
        Some((cause, _)) => format!("not valid JSON: {cause} at {found}"),
        None => message,
    };
    FormatError::new(cause).within(&format!("column {}", error.column())).on_line(error.line())
}

/// Calls back for each child until that gives `false`.
struct Children<'a, 'f>(&'f mut dyn FnMut(&'a RawValue) -> bool);

impl<'a> Visitor<'a> for Children<'a, '_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a list or an object")
    }

    fn visit_seq<A: SeqAccess<'a>>(self, mut list: A) -> std::result::Result<(), A::Error> {
        while let Some(item) = list.next_element()? {
            if !(self.0)(item) {
                return Err(de::Error::custom("stopped"));
            }
        }
        Ok(())
    }

    fn visit_map<A: MapAccess<'a>>(self, mut object: A) -> std::result::Result<(), A::Error> {
        while let Some((key, value)) = object.next_entry()? {
            if !((self.0)(key) && (self.0)(value)) {
                return Err(de::Error::custom("stopped"));
            }
        }
        Ok(())
    }
}
