//! The keys `unknowns` and `assume`, and cells that are sums.

use super::node::Node;
use super::write::{number, string};
use crate::formats::builder::Builder;
use crate::formats::error::Result;
use crate::model::{Assumption, Cell, Problem, Unknown, Value, limits};

const RANGE: &str = "a range, such as [0.08, 0.16]";

/// Reads both lists, once the variables are known.
pub(super) fn read(
    unknowns: Option<Node>,
    assume: Option<Node>,
    builder: &mut Builder,
) -> Result<()> {
    if let Some(list) = unknowns {
        list.each("a list of unknowns", &mut |node| {
            let place = format!("unknown {}", builder.problem.unknowns.len() + 1);
            let unknown = read_unknown(node).map_err(|error| error.within(&place))?;
            builder.add_unknown(unknown).map_err(|error| node.locate(error))
        })?;
    }
    assume.map_or(Ok(()), |list| {
        list.each("a list of assumptions", &mut |node| {
            let text = node.string("an assumption in quotes, such as \"w1 + w2 = 1\"")?;
            builder.add_assumption(&text).map_err(|error| node.locate(error))
        })
    })
}

fn read_unknown(node: Node) -> Result<Unknown> {
    let [name, range] = node.fields(["name", "range"])?;
    let name = node.require("name", name)?.word("a name")?.into_owned();
    Ok(Unknown { name, range: read_range(node.require("range", range)?)? })
}

pub(in crate::formats) fn read_range(range: Node) -> Result<Cell> {
    let ends =
        if range.is_list() { range.items(RANGE, limits::DOMAIN_VALUES)? } else { vec![range; 2] };
    let [low, high] = ends[..] else { return Err(range.expected(RANGE)) };
    let end = |end: Node| end.parse(RANGE, |text| Ok(Value::parse_fraction(text)?));
    Ok(Cell::between(end(low)?, end(high)?))
}

pub(in crate::formats) fn range_text(range: &Cell) -> String {
    format!("[{}, {}]", number(range.low()), number(range.high()))
}

/// The cell in a text that is meant as a sum; `None` if it is meant as a number, or is no text.
pub(super) fn read_sum(node: Node, builder: &Builder) -> Option<Result<Cell>> {
    // An error that is thrown away would still count the lines before it.
    if node.is_list() {
        return None;
    }
    let text = node.string("").ok().filter(|text| Value::parse_signed(text).is_err())?;
    let is_meant = builder.problem.has_unknowns() || text.contains(['*', '+', '[']);
    is_meant.then(|| builder.sum(&text).map_err(|error| node.locate(error)))
}

pub(super) fn unknown_lines(problem: &Problem) -> impl Iterator<Item = String> {
    problem.unknowns.iter().map(|Unknown { name, range }| {
        format!("{{\"name\": {}, \"range\": {}}}", string(name), range_text(range))
    })
}

pub(super) fn assumption_lines(problem: &Problem) -> impl Iterator<Item = String> {
    problem.assumptions.iter().map(Assumption::text).map(string)
}
