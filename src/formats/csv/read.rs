//! Reads a whole problem from CSV. A row starts with a keyword or, in a table, with an empty field.

use std::collections::BTreeSet;

use super::grid::{self, Grid};
use super::numbers::Numbers;
use super::sheet::{Sheet, find_start};
use super::unknowns;
use crate::formats::builder::Builder;
use crate::formats::error::{FormatError, Result, listed};
use crate::formats::{fields, tokens};
use crate::model::edit::domain_text;
use crate::model::{Problem, Semiring};

/// The first [`SETTINGS`] may occur once.
const KEYWORDS: [&str; 20] = [
    "ivscsp",
    "semiring",
    "top",
    "bound",
    "title",
    "notes",
    "source",
    "unit",
    "variable",
    "constraint",
    "rule",
    "except",
    "unknown",
    "assume",
    "formula",
    "default",
    "name",
    "label",
    "variable position",
    "constraint position",
];

const SETTINGS: usize = 8;

struct Reader {
    builder: Builder,
    numbers: Numbers,
    /// The keywords met so far that may occur once.
    seen: Vec<&'static str>,
    grid: Option<Grid>,
    /// The version that the sheet states, or else 1.
    version: u64,
    /// Texts that are no part of the problem: titles, captions, the headings of other columns.
    ignored: Vec<String>,
    /// The domains such as `1..9` that are not the name of one value.
    ranges: BTreeSet<String>,
}

pub(in crate::formats) fn read(text: &str, remarks: &mut Vec<String>) -> Result<Problem> {
    let sheet = find_start(text).ok_or_else(|| {
        let what = "rows such as “ivscsp,1”, “semiring,fuzzy” and “variable,X,a,b”, as in any \
                    problem saved as CSV";
        FormatError::expected(what, text.trim().lines().next().unwrap_or_default())
    })?;
    let above = sheet.above.trim_start_matches("sep=").trim_matches(|c: char| !c.is_alphanumeric());
    let ignored = (!above.is_empty()).then(|| above.to_owned()).into_iter().collect();
    let (builder, numbers) = (Builder::new(Semiring::Fuzzy), Numbers::of(&sheet)?);
    let mut reader = Reader {
        ranges: ranges(&sheet, text.contains(".."))?,
        builder,
        numbers,
        seen: Vec::new(),
        grid: None,
        version: 1,
        ignored,
    };
    sheet.each_row(&mut |row| reader.row(row))?;
    reader.close_table()?;
    reader.require_semiring()?;
    if !reader.ignored.is_empty() {
        let ignored: Vec<&str> = reader.ignored.iter().map(String::as_str).collect();
        remarks.push(format!(
            "This text is no part of the problem and was ignored: {}.",
            listed(&ignored)
        ));
    }
    reader.builder.finish()
}

/// A lone value with two dots is a range, unless a table or a label has it as a value.
fn ranges(sheet: &Sheet, is_dotted_anywhere: bool) -> Result<BTreeSet<String>> {
    let (mut lone, mut named) = (BTreeSet::new(), BTreeSet::new());
    let is_dotted = |field: &&&str| {
        field
            .split_once("..")
            .is_some_and(|(a, b)| [a, b].iter().all(|it| it.trim().parse::<i64>().is_ok()))
    };
    if is_dotted_anywhere {
        sheet.each_row(&mut |row| {
            let is_declaration = row.len() == 3 && row[0].eq_ignore_ascii_case("variable");
            let set = if is_declaration { &mut lone } else { &mut named };
            set.extend(row.iter().filter(is_dotted).map(|it| it.to_string()));
            Ok(())
        })?;
    }
    Ok(&lone - &named)
}

impl Reader {
    fn row(&mut self, row: &[&str]) -> Result<()> {
        let Some((&first, rest)) = row.split_first() else { return Ok(()) };
        let keyword = KEYWORDS.into_iter().find(|keyword| keyword.eq_ignore_ascii_case(first));
        // Before version 3 these were no keywords, and so could be captions or a table's values.
        let is_name = |keyword: &&str| {
            let is_value =
                self.grid.as_ref().is_some_and(|it| it.can_start_row(&self.builder, first));
            self.version < 3
                && (unknowns::KEYWORDS.contains(keyword) || *keyword == "unit")
                && (is_value || rest.is_empty())
        };
        let keyword = keyword.filter(|it| !is_name(it));
        let (builder, numbers) = (&self.builder, &self.numbers);
        let last = builder.problem.constraints.last();
        let follows_rule = last.is_some_and(|it| it.text().is_some());
        match (keyword, &mut self.grid) {
            // Version 1 had no such keywords, so a table's value may have these names.
            (Some("rule" | "except"), Some(grid))
                if grid.can_start_row(builder, first) && self.version < 2 =>
            {
                grid.add_row(builder, numbers, row)
            }
            (Some("name"), None) if follows_rule => {
                let rule = self.builder.problem.constraints.last_mut();
                rule.into_iter().for_each(|rule| rule.name = rest.join(", "));
                Ok(())
            }
            (None, Some(grid)) if first.is_empty() => grid.add_row(builder, numbers, rest),
            (None, Some(grid)) if grid.can_start_row(builder, first) => {
                grid.add_row(builder, numbers, row)
            }
            (Some("default"), Some(grid)) => grid.set_default(builder, numbers, rest),
            (Some("name"), Some(grid)) => {
                grid.name = rest.join(", ");
                Ok(())
            }
            (None, _) if first.starts_with('#') => Ok(()),
            (None, _) if rest.is_empty() => {
                self.ignored.push(first.to_owned());
                Ok(())
            }
            (None, _) if !first.is_empty() => {
                Err(FormatError::unknown("keyword", first, &KEYWORDS))
            }
            (None | Some("default" | "name"), _) => Err(FormatError::new(
                "this row belongs to a table, but no “constraint” row is above",
            )),
            (Some(keyword), _) => self.close_table().and_then(|()| self.keyword_row(keyword, rest)),
        }
    }

    fn keyword_row(&mut self, keyword: &'static str, rest: &[&str]) -> Result<()> {
        if KEYWORDS[..SETTINGS].contains(&keyword) {
            if self.seen.contains(&keyword) {
                return Err(FormatError::new(format!("the row “{keyword}” is there twice")));
            }
            self.seen.push(keyword);
        }
        let problem = &mut self.builder.problem;
        match (keyword, rest) {
            ("ivscsp", [version]) => {
                self.version = fields::check_version(&version.replace(',', "."))?;
            }
            ("semiring", [name]) => problem.semiring = fields::semiring(name)?,
            ("top" | "bound", []) => {}
            ("top" | "bound", [top]) => {
                self.require_semiring()?;
                let semiring = &mut self.builder.problem.semiring;
                *semiring = fields::with_top(semiring, keyword, self.numbers.read(top)?)?;
            }
            ("title", parts) => problem.about.title = parts.join(", "),
            ("unit", parts) => problem.about.unit = parts.join(", "),
            ("notes", parts) => problem.about.notes = parts.join(", "),
            ("source", [negated, power, offset]) => {
                problem.about.source =
                    Some(fields::source(negated, power, &offset.replace(',', "."))?);
            }
            ("variable", [name, range]) if self.ranges.contains(*range) => {
                self.builder.add_variable(name.to_string(), domain_text::parse(range)?)?;
            }
            ("variable", [name, domain @ ..]) => {
                let domain = domain.iter().map(|value| value.to_string()).collect();
                self.builder.add_variable(name.to_string(), domain)?;
            }
            ("constraint", header) => {
                self.require_semiring()?;
                self.grid = Some(Grid::start(&mut self.builder, header, &mut self.ignored)?);
            }
            ("rule", fields) => self.rule(fields)?,
            ("unknown" | "assume" | "formula", fields) => {
                self.require_semiring()?;
                unknowns::read(keyword, fields, &self.numbers, &mut self.builder)?;
            }
            ("except", fields) => {
                let arity = problem.constraints.last().map_or(0, |rule| rule.scope.len());
                let (names, cell) = fields.split_at(arity.min(fields.len()));
                let cell = grid::cell(cell, usize::MAX, &self.numbers, &self.builder)?;
                self.builder.add_exception(names, cell)?;
            }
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

    /// The text, then any cell for violations. A text that lacks its quotes was split at commas.
    fn rule(&mut self, fields: &[&str]) -> Result<()> {
        self.require_semiring()?;
        let mut depth = 0;
        let closes = |field: &&str| {
            depth += field.matches('(').count() as isize - field.matches(')').count() as isize;
            depth <= 0
        };
        let is_whole = fields.first().is_some_and(|text| text.contains('"'));
        let length = if is_whole { 0 } else { fields.iter().position(closes).unwrap_or(0) };
        let (text, cell) = fields.split_at((length + 1).min(fields.len()));
        let place = format!("constraint {}", self.builder.problem.constraints.len() + 1);
        let read = || grid::cell(cell, usize::MAX, &self.numbers, &self.builder);
        let violated = (!cell.is_empty()).then(read).transpose();
        let added =
            violated.and_then(|cell| self.builder.add_rule(&text.join(", "), cell).map(drop));
        added.map_err(|error| error.within(&place))
    }

    fn require_semiring(&self) -> Result<()> {
        if !self.seen.contains(&"semiring") {
            let cause = "a row such as “semiring,fuzzy” must come before the top and the tables";
            return Err(FormatError::new(cause));
        }
        Ok(())
    }

    fn close_table(&mut self) -> Result<()> {
        self.grid.take().map_or(Ok(()), |grid| grid.finish(&mut self.builder))
    }
}
