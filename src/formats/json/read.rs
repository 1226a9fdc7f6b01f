//! Reads the format, in any version.

use std::borrow::Cow;

use super::node::Node;
use super::tidy::tidy;
use super::unknowns;
use crate::formats::builder::Builder;
use crate::formats::draft::Draft;
use crate::formats::error::{FormatError, Result};
use crate::formats::fields;
use crate::model::{Cell, Constraint, Point, Problem, Source, Value, limits};

const ROW: &str = "a row, such as [\"a\", \"b\", 0.5]";
const CELL: &str = "a cell: a number, \"inf\", [low, high] or several such pairs";

/// The problem in a document.
pub fn read(text: &str) -> Result<Problem> {
    read_node(Node::root(&tidy(text)?)?)
}

/// A problem that may lie inside a larger document.
pub(in crate::formats) fn read_node(root: Node) -> Result<Problem> {
    check_format(root)?;
    let [
        _,
        _,
        semiring,
        top,
        bound,
        title,
        notes,
        unit,
        variables,
        constraints,
        labels,
        source,
        unknowns,
        assume,
    ] = root.fields([
        "format",
        "version",
        "semiring",
        "top",
        "bound",
        "title",
        "notes",
        "unit",
        "variables",
        "constraints",
        "labels",
        "source",
        "unknowns",
        "assume",
    ])?;
    let mut semiring = root.require("semiring", semiring)?.parse("a semiring", fields::semiring)?;
    for (key, top) in [("top", top), ("bound", bound)] {
        let read = |top: &str| fields::with_top(&semiring, key, Value::parse_signed(top)?);
        semiring = top.map_or(Ok(semiring.clone()), |top| top.parse("a number", read))?;
    }
    let mut builder = Builder::new(semiring);
    builder.problem.about.title = optional_text(title)?;
    builder.problem.about.notes = optional_text(notes)?;
    builder.problem.about.unit = optional_text(unit)?;
    builder.problem.about.source = source.map(read_source).transpose()?;
    root.require("variables", variables)?.each("a list of variables", &mut |variable| {
        let number = builder.problem.variables.len() + 1;
        read_variable(variable, &mut builder).map_err(|e| e.within(&format!("variable {number}")))
    })?;
    unknowns::read(unknowns, assume, &mut builder)?;
    root.require("constraints", constraints)?
        .each("a list of constraints", &mut |node| read_constraint(node, &mut builder))?;
    if let Some(labels) = labels {
        labels.each("a list of labels", &mut |label| read_label(label, &mut builder))?;
    }
    builder.finish()
}

/// Comes first, since a newer version may have keys that this one lacks.
fn check_format(root: Node) -> Result<()> {
    let (header, _) = root.some_fields(&["format", "version"])?;
    if let Some(format) = header[0]
        && !format.word("\"ivscsp\"")?.eq_ignore_ascii_case("ivscsp")
    {
        return Err(format.expected("the format \"ivscsp\""));
    }
    match header[..] {
        [Some(_), Some(version)] => version.parse("a version", fields::check_version).map(drop),
        _ => Err(root.locate(FormatError::new(
            "an ivscsp problem needs the keys \"format\": \"ivscsp\" and \"version\": 1",
        ))),
    }
}

fn optional_text(node: Option<Node>) -> Result<String> {
    Ok(node.map(|node| node.string("text")).transpose()?.unwrap_or_default().into_owned())
}

fn words<'a>(nodes: &[Node<'a>]) -> Result<Vec<Cow<'a, str>>> {
    nodes.iter().map(|node| node.word("a name")).collect()
}

fn borrowed<'a>(words: &'a [Cow<str>]) -> Vec<&'a str> {
    words.iter().map(Cow::as_ref).collect()
}

fn read_position(node: Node) -> Result<Point> {
    let coordinates = words(&node.items("a position, [x, y]", 2)?)?;
    fields::point(&borrowed(&coordinates)).map_err(|error| node.locate(error))
}

fn read_source(node: Node) -> Result<Source> {
    let [negated, power, offset] = node.fields(["negated", "power_of_ten", "offset"])?;
    let word = |field: Option<Node>, absent: &str| {
        field.map_or(Ok(absent.to_owned()), |field| field.word("one value").map(Cow::into_owned))
    };
    fields::source(&word(negated, "false")?, &word(power, "0")?, &word(offset, "0")?)
        .map_err(|error| node.locate(error).within("source"))
}

fn read_variable(node: Node, builder: &mut Builder) -> Result<()> {
    let [name, domain, position] = node.fields(["name", "domain", "position"])?;
    let name = node.require("name", name)?.word("a name")?.into_owned();
    let domain =
        node.require("domain", domain)?.items("a list of values", limits::DOMAIN_VALUES)?;
    builder.add_variable(name, words(&domain)?.into_iter().map(Cow::into_owned).collect())?;
    if let Some(variable) = builder.problem.variables.last_mut() {
        variable.position = position.map(read_position).transpose()?;
    }
    Ok(())
}

fn read_label(node: Node, builder: &mut Builder) -> Result<()> {
    let [name, values] = node.fields(["name", "assignment"])?;
    let name = node.require("name", name)?.word("a name")?.into_owned();
    let values =
        node.require("assignment", values)?.items("a list of values", limits::VARIABLES)?;
    builder.add_label(name, &borrowed(&words(&values)?))
}

fn read_constraint(node: Node, builder: &mut Builder) -> Result<()> {
    let number = builder.problem.constraints.len() + 1;
    let numbered = |error: FormatError| error.within(&format!("constraint {number}"));
    let (keys, _) = node.some_fields(&["formula", "rule", "violated"]).map_err(numbered)?;
    if keys[0].is_some() {
        return read_formula(node, builder).map_err(numbered);
    }
    if keys.iter().any(Option::is_some) {
        return read_rule(node, builder).map_err(numbered);
    }
    let [scope, rows, default, name, position] =
        node.fields(["scope", "rows", "default", "name", "position"]).map_err(numbered)?;
    let scope = node.require("scope", scope).map_err(numbered)?;
    let scope = scope.items("a list of variables", limits::VARIABLES).map_err(numbered)?;
    let scope = words(&scope).map_err(numbered)?;
    let scope = borrowed(&scope);
    let mut read = || -> Result<Constraint> {
        let variables = scope.iter().map(|name| builder.variable(name)).collect::<Result<_>>()?;
        let mut draft = builder.start_table(variables)?;
        if let Some(rows) = rows {
            rows.each("a list of rows", &mut |row| read_row(row, &mut draft, builder))?;
        }
        let default = default.map(|cell| read_cell(cell, builder));
        let default = default.transpose().map_err(|error| error.within("default"))?;
        Ok(Constraint {
            name: optional_text(name)?,
            position: position.map(read_position).transpose()?,
            ..builder.finish_table(draft, default)?
        })
    };
    let constraint = read().map_err(|error| error.within(&builder.constraint_place(&scope)))?;
    builder.problem.constraints.push(constraint);
    Ok(())
}

fn read_formula(node: Node, builder: &mut Builder) -> Result<()> {
    let [formula, name, position] = node.fields(["formula", "name", "position"])?;
    let formula = node.require("formula", formula)?;
    let text = formula.string("a formula in quotes, such as \"2 * abs(X - Y)\"")?;
    let constraint = builder.add_formula(&text).map_err(|error| formula.locate(error))?;
    constraint.name = optional_text(name)?;
    constraint.position = position.map(read_position).transpose()?;
    Ok(())
}

fn read_rule(node: Node, builder: &mut Builder) -> Result<()> {
    let [rule, violated, except, name, position] =
        node.fields(["rule", "violated", "except", "name", "position"])?;
    let rule = node.require("rule", rule)?;
    let violated = violated.map(|cell| read_cell(cell, builder)).transpose();
    let violated = violated.map_err(|error| error.within("violated"))?;
    let text = rule.string("a rule in quotes, such as \"X != Y\"")?;
    let constraint = builder.add_rule(&text, violated).map_err(|error| rule.locate(error))?;
    constraint.name = optional_text(name)?;
    constraint.position = position.map(read_position).transpose()?;
    let mut read_exception = |row: Node| {
        let items = row.items(ROW, limits::VARIABLES + 1)?;
        let (cell, names) = items.split_last().ok_or_else(|| row.expected(ROW))?;
        let (names, cell) = (words(names)?, read_cell(*cell, builder)?);
        let added = builder.add_exception(&borrowed(&names), cell);
        added.map_err(|error| row.locate(error))
    };
    except.map_or(Ok(()), |rows| rows.each("a list of rows", &mut read_exception))
}

fn read_row(row: Node, draft: &mut Draft<Cell>, builder: &Builder) -> Result<()> {
    let items = row.items(ROW, limits::VARIABLES + 1)?;
    match items.split_last() {
        Some((cell, names)) if names.len() == draft.scope.len() => {
            let cell = || read_cell(*cell, builder);
            builder.add_row(draft, &borrowed(&words(names)?), &cell)
        }
        _ => Err(row.expected(&format!(
            "a row of {} items: a value for each variable of the scope, then one cell",
            draft.scope.len() + 1
        ))),
    }
}

fn read_cell(node: Node, builder: &Builder) -> Result<Cell> {
    if let Some(sum) = unknowns::read_sum(node, builder) {
        return sum;
    }
    let items = if node.is_list() { node.items(CELL, limits::DOMAIN_VALUES)? } else { vec![node] };
    let pieces = if items.iter().any(|item| item.is_list()) {
        let piece = |&item: &Node| match item.is_list() {
            true => read_piece(item, &item.items(CELL, limits::DOMAIN_VALUES)?),
            false => read_piece(item, &[item]),
        };
        items.iter().map(piece).collect::<Result<_>>()?
    } else {
        vec![read_piece(node, &items)?]
    };
    fields::cell(pieces, &builder.problem.semiring).map_err(|error| node.locate(error))
}

fn read_piece(piece: Node, ends: &[Node]) -> Result<(Value, Value)> {
    let value = |node: &Node| node.parse(CELL, |text| Ok(Value::parse_signed(text)?));
    match ends {
        [only] => value(only).map(|value| (value.clone(), value)),
        [first, second] => Ok((value(first)?, value(second)?)),
        _ => Err(piece.expected(CELL)),
    }
}
