//! Reads a whole problem from CSV. A row starts with a keyword or, in a table, with an empty field.

use super::numbers::Numbers;
use super::sheet::find_start;
use crate::formats::builder::Builder;
use crate::formats::draft::Draft;
use crate::formats::error::{FormatError, Result, listed, quoted};
use crate::formats::{fields, tokens};
use crate::model::{Cell, Constraint, Problem, Semiring, cell_text};

const KEYWORDS: [&str; 13] = [
    "ivscsp",
    "semiring",
    "top",
    "title",
    "notes",
    "source",
    "variable",
    "constraint",
    "default",
    "name",
    "label",
    "variable position",
    "constraint position",
];

struct Reader {
    builder: Builder,
    numbers: Numbers,
    /// The keywords met so far that may occur once.
    seen: Vec<&'static str>,
    open: Option<OpenTable>,
}

struct OpenTable {
    place: String,
    draft: Draft<Cell>,
    default: Option<Cell>,
    name: String,
}

pub(in crate::formats) fn read(text: &str, remarks: &mut Vec<String>) -> Result<Problem> {
    let sheet = find_start(text).ok_or_else(|| {
        let what = "rows such as “ivscsp,1”, “semiring,fuzzy” and “variable,X,a,b”, as in any \
                    problem saved as CSV";
        FormatError::expected(what, text.trim().lines().next().unwrap_or_default())
    })?;
    if sheet.above.contains(char::is_alphanumeric) && !sheet.above.starts_with("sep=") {
        remarks.push(format!(
            "The text above the problem, {}, was ignored.",
            quoted(sheet.above.trim())
        ));
    }
    let (builder, numbers) = (Builder::new(Semiring::Fuzzy), Numbers::of(&sheet)?);
    let mut reader = Reader { builder, numbers, seen: Vec::new(), open: None };
    sheet.each_row(&mut |row| reader.row(row))?;
    reader.close_table()?;
    reader.require_semiring()?;
    reader.builder.finish()
}

impl Reader {
    fn row(&mut self, row: &[&str]) -> Result<()> {
        let Some((&first, rest)) = row.split_first() else { return Ok(()) };
        let keyword = KEYWORDS.into_iter().find(|keyword| keyword.eq_ignore_ascii_case(first));
        match keyword {
            None if first.starts_with('#') => Ok(()),
            None if !first.is_empty() => {
                let error = FormatError::unknown("keyword", first, &KEYWORDS);
                Err(match self.open {
                    Some(_) => error.within("first column (which a table's rows leave empty)"),
                    None => error,
                })
            }
            None | Some("default" | "name") => {
                let mut open = self.open.take().ok_or_else(|| {
                    FormatError::new(
                        "this row belongs to a table, but no “constraint” row is above",
                    )
                })?;
                self.table_row(&mut open, keyword, rest).map_err(|e| e.within(&open.place))?;
                self.open = Some(open);
                Ok(())
            }
            Some(keyword) => self.close_table().and_then(|()| self.keyword_row(keyword, rest)),
        }
    }

    fn keyword_row(&mut self, keyword: &'static str, rest: &[&str]) -> Result<()> {
        if KEYWORDS[..6].contains(&keyword) {
            if self.seen.contains(&keyword) {
                return Err(FormatError::new(format!("the row “{keyword}” is there twice")));
            }
            self.seen.push(keyword);
        }
        let problem = &mut self.builder.problem;
        match (keyword, rest) {
            ("ivscsp", [version]) => fields::check_version(&version.replace(',', "."))?,
            ("semiring", [name]) => problem.semiring = fields::semiring(name)?,
            ("top", []) => {}
            ("top", [top]) => {
                self.require_semiring()?;
                let semiring = &mut self.builder.problem.semiring;
                *semiring = fields::with_top(semiring, self.numbers.read(top)?)?;
            }
            ("title", parts) => problem.about.title = parts.join(", "),
            ("notes", parts) => problem.about.notes = parts.join(", "),
            ("source", [negated, power, offset]) => {
                problem.about.source =
                    Some(fields::source(negated, power, &offset.replace(',', "."))?);
            }
            ("variable", [name, domain @ ..]) => {
                let domain = domain.iter().map(|value| value.to_string()).collect();
                self.builder.add_variable(name.to_string(), domain)?;
            }
            ("constraint", header) => self.open_table(header)?,
            ("label", [name, values @ ..]) => self.builder.add_label(name.to_string(), values)?,
            ("variable position", [name, point @ ..]) => {
                let x = self.builder.variable(name)?;
                self.builder.problem.variables[x].position = Some(fields::point(point)?);
            }
            ("constraint position", [number, point @ ..]) => {
                let position =
                    tokens::integer(number).and_then(|n| usize::try_from(n).ok()?.checked_sub(1));
                let constraint =
                    position.and_then(|position| problem.constraints.get_mut(position));
                constraint
                    .ok_or_else(|| FormatError::expected("a constraint's number", number))?
                    .position = Some(fields::point(point)?);
            }
            ("source", _) => return Err(FormatError::expected("three fields", &listed(rest))),
            _ => {
                let what = format!("one field after “{keyword}”");
                return Err(FormatError::expected(&what, &listed(rest)));
            }
        }
        Ok(())
    }

    fn require_semiring(&self) -> Result<()> {
        if !self.seen.contains(&"semiring") {
            let cause = "a row such as “semiring,fuzzy” must come before the top and the tables";
            return Err(FormatError::new(cause));
        }
        Ok(())
    }

    /// The header names the scope, then optionally the cell's columns.
    fn open_table(&mut self, header: &[&str]) -> Result<()> {
        self.require_semiring()?;
        let is = |field: &str, word: &str| field.eq_ignore_ascii_case(word);
        let scope = match header {
            [scope @ .., low, high] if is(low, "low") && is(high, "high") => scope,
            [scope @ .., last]
                if is(last, "value") && self.builder.find_variable(last).is_none() =>
            {
                scope
            }
            scope => scope,
        };
        let place = self.builder.constraint_place(scope);
        let variables = scope.iter().map(|name| self.builder.variable(name)).collect::<Result<_>>();
        let draft = variables.and_then(|scope| self.builder.start_table(scope));
        let draft = draft.map_err(|error| error.within(&place))?;
        self.open = Some(OpenTable { place, draft, default: None, name: String::new() });
        Ok(())
    }

    fn table_row(&self, open: &mut OpenTable, keyword: Option<&str>, rest: &[&str]) -> Result<()> {
        match keyword {
            Some("name") => open.name = rest.join(", "),
            Some(_) if open.default.is_some() => {
                return Err(FormatError::new("the row “default” is there twice"));
            }
            Some(_) => {
                let skipped = rest.iter().take(open.draft.scope.len()).take_while(|f| f.is_empty());
                open.default = Some(self.cell(&rest[skipped.count()..])?);
            }
            None => {
                let (names, cell) =
                    rest.split_at_checked(open.draft.scope.len()).ok_or_else(|| {
                        FormatError::expected(
                            "a value for each variable, then a cell",
                            &listed(rest),
                        )
                    })?;
                self.builder.add_row(&mut open.draft, names, &|| self.cell(cell))?;
            }
        }
        Ok(())
    }

    /// One number, a cell as typed in the page, or the low and high ends of each piece.
    fn cell(&self, columns: &[&str]) -> Result<Cell> {
        let semiring = &self.builder.problem.semiring;
        let piece = |ends: &[&str]| {
            Ok((self.numbers.read(ends[0])?, self.numbers.read(ends[ends.len() - 1])?))
        };
        match columns {
            [] => Err(FormatError::new("missing cell; expected a number, or a low and a high one")),
            [text] if !Numbers::is_one(text) && !text.ends_with('%') => {
                cell_text::parse(text, semiring)
                    .map_err(|error| FormatError::new(error.to_string()))
            }
            _ if columns.len() > 1 && columns.len() % 2 == 1 => Err(FormatError::expected(
                "a low and a high end for each piece (a decimal comma needs quotes)",
                &listed(columns),
            )),
            _ => fields::cell(columns.chunks(2).map(piece).collect::<Result<_>>()?, semiring),
        }
    }

    fn close_table(&mut self) -> Result<()> {
        if let Some(OpenTable { place, draft, default, name }) = self.open.take() {
            let constraint =
                self.builder.finish_table(draft, default).map_err(|e| e.within(&place))?;
            self.builder.problem.constraints.push(Constraint { name, ..constraint });
        }
        Ok(())
    }
}
