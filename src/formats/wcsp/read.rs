//! Reads wcsp files, shared tables included.

use std::rc::Rc;

use super::SCALE_MARK;
use crate::formats::builder::Builder;
use crate::formats::costs::{self, DENSE_ARITY};
use crate::formats::draft::Draft;
use crate::formats::error::{FormatError, Result};
use crate::formats::global::{self, Global};
use crate::formats::tokens::{self, Surplus, Tokens};
use crate::model::{Cell, Constraint, Problem, Semiring, Source, Table, Value, limits};

struct Reader<'a> {
    tokens: Tokens<'a>,
    builder: Builder,
    /// Undoes the scaling of our own exports.
    unit: Value,
    bound: Value,
    shared: Vec<Rc<Shared>>,
    globals: Vec<Global>,
}

struct Shared {
    draft: Draft<Cell>,
    default: Cell,
    table: Table<Cell>,
}

/// The problem's name, and the tokens after it. The name may have spaces, or a title above it.
pub(in crate::formats) fn find_header(text: &str) -> Option<(&str, Tokens<'_>)> {
    let is_number = |word: &str| word.parse::<Value>().is_ok();
    let mut tokens = Tokens::new(text, text);
    let name = tokens.next()?;
    if tokens.take(4).filter(|word| is_number(word)).count() == 4 {
        return Some((name, tokens));
    }
    let lines = text.split_inclusive('\n').scan(0, |start, line| {
        *start += line.len();
        Some((*start - line.len(), line))
    });
    lines.take(20).find_map(|(start, line)| {
        let mut name = line.trim_end();
        for _ in 0..4 {
            let (before, word) = name.rsplit_once(char::is_whitespace)?;
            name = is_number(word).then_some(before.trim_end())?;
        }
        let tokens = Tokens::new(text, &text[start + name.len()..]);
        name.contains(char::is_alphabetic).then_some((name.trim(), tokens))
    })
}

pub(in crate::formats) fn read(text: &str, remarks: &mut Vec<String>) -> Result<Problem> {
    let (name, tokens) = find_header(text).ok_or_else(|| {
        let what = "the header “name variables largest-domain functions top”";
        let first = tokens::skip_comments(text, char::is_whitespace);
        FormatError::expected(what, first.lines().next().unwrap_or_default()).at(text, first)
    })?;
    let scaled = name.rsplit_once(SCALE_MARK).and_then(|(name, power)| {
        Some((name, power.parse().ok().filter(|power| (1..20).contains(power))?))
    });
    let (name, power_of_ten) = scaled.unwrap_or((name, 0));
    let mut builder = Builder::new(Semiring::WEIGHTED);
    builder.problem.about.title = name.to_owned();
    if power_of_ten > 0 {
        builder.problem.about.source = Some(Source { power_of_ten, ..Source::default() });
        remarks.push(format!("Costs were divided by 10^{power_of_ten}, undoing their export."));
    }
    let unit = Value::decimal(1, power_of_ten);
    let mut reader =
        Reader { tokens, builder, unit, bound: Value::INFINITY, shared: vec![], globals: vec![] };
    reader.read_all(remarks).map_err(|error| reader.tokens.locate(error))?;
    global::add_all(&reader.globals, &mut reader.builder, &reader.bound, remarks)?;
    costs::apply_bound(&mut reader.builder.problem, reader.bound, remarks);
    reader.builder.finish()
}

impl Reader<'_> {
    fn read_all(&mut self, remarks: &mut Vec<String>) -> Result<()> {
        let variables = self.tokens.natural("the number of variables")?;
        if variables > limits::VARIABLES {
            return Err(FormatError::past_limit(limits::VARIABLES, "variables"));
        }
        self.tokens.natural("the largest domain size")?;
        let functions = self.tokens.natural("the number of functions")?;
        self.bound = self.tokens.value("the top")?.times(&self.unit);
        for _ in 0..variables {
            // A negative size only asks toulbar2 to store the domain as an interval.
            let size = tokens::magnitude(self.tokens.integer("a domain size")?);
            self.builder.add_numbered_variable(None, size)?;
        }
        for number in 1..=functions {
            let place = |error: FormatError| error.within(&format!("function {number}"));
            self.function(number).map_err(place)?;
        }
        self.tokens.finish(functions, Surplus::IsMistake, remarks)
    }

    fn function(&mut self, number: usize) -> Result<()> {
        let arity = self.tokens.integer("its arity")?;
        let variables = self.builder.problem.variables.len();
        let scope =
            (0..tokens::magnitude(arity)).map(|_| self.tokens.index("a variable", variables));
        let scope: Vec<usize> = scope.collect::<Result<_>>()?;
        let mut ahead = self.tokens;
        if ahead.next() == Some("-1") {
            self.tokens = ahead;
            let kind = self.tokens.word("a global function's name")?;
            let cost = |word: &str| Ok(word.parse::<Value>()?.times(&self.unit));
            let variables = &self.builder.problem.variables;
            let mut global = Global::read((kind, scope), &mut self.tokens, variables, &cost)?;
            global.place = format!("function {number}");
            self.globals.push(global);
            return Ok(());
        }
        let constraint = self.table(scope, arity < 0)?;
        self.builder.problem.constraints.push(constraint);
        Ok(())
    }

    fn table(&mut self, scope: Vec<usize>, share: bool) -> Result<Constraint> {
        let default = self.cost("the default cost")?;
        let tuples = self.tokens.integer("the number of tuples")?;
        if tuples < 0 {
            return self.reuse(scope, default, tokens::magnitude(tuples), share);
        }
        let mut draft = self.builder.start_table(scope.clone())?;
        for _ in 0..tuples {
            let mut tuple = 0;
            for &size in &draft.sizes {
                tuple = tuple * size + self.tokens.index("a value", size)?;
            }
            costs::set_once(&mut draft, tuple, self.cost("the cost")?)?;
        }
        Ok(Constraint::new(scope, self.finish_table(draft, default, share)))
    }

    fn reuse(
        &mut self,
        scope: Vec<usize>,
        default: Cell,
        number: usize,
        share: bool,
    ) -> Result<Constraint> {
        self.builder.reserve(&scope)?;
        let shared = self.shared.get(number - 1).cloned().ok_or_else(|| {
            let known = self.shared.len();
            FormatError::new(format!("it reuses shared table {number}, but {known} came before it"))
        })?;
        costs::check_shared(&self.builder.problem.scope_sizes(&scope), &shared.draft.sizes)?;
        // Of a sparse table toulbar2 shares only the listed tuples.
        let default = if scope.len() > DENSE_ARITY { default } else { shared.default.clone() };
        if default == shared.default {
            self.shared.extend(share.then(|| shared.clone()));
            return Ok(Constraint::new(scope, shared.table.clone()));
        }
        Ok(Constraint::new(scope, self.finish_table(shared.draft.clone(), default, share)))
    }

    fn finish_table(&mut self, draft: Draft<Cell>, default: Cell, share: bool) -> Table<Cell> {
        if !share {
            return draft.finish(default);
        }
        let table = draft.clone().finish(default.clone());
        self.shared.push(Rc::new(Shared { draft, default, table: table.clone() }));
        table
    }

    fn cost(&mut self, what: &str) -> Result<Cell> {
        let cost = self.tokens.value(what)?.times(&self.unit);
        Ok(Cell::single(if cost >= self.bound { Value::INFINITY } else { cost }))
    }
}
