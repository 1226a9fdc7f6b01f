//! Reads one cfn function's costs and fits them to the weighted semiring.

use super::item::Item;
use super::lookup;
use crate::formats::builder::Builder;
use crate::formats::costs;
use crate::formats::draft::Draft;
use crate::formats::error::{FormatError, Result};
use crate::model::{Cell, Table, Value};

/// Costs to minimise, none negative.
#[derive(Clone)]
pub(super) struct Fitted {
    pub table: Table<Cell>,
    pub sizes: Vec<usize>,
    /// What was added to every cost.
    pub shift: Value,
    /// The least cost of a dense table of high arity, which toulbar2 1.4 counts twice.
    pub miscounted: Value,
}

/// Sparse rows if there is a default, else one cost for each tuple.
pub(super) fn read(
    builder: &Builder,
    scope: &[usize],
    (default, costs): (Option<Item>, Item),
    maximise: bool,
) -> Result<Fitted> {
    let sizes = builder.problem.scope_sizes(scope);
    let mut draft = Draft::new(scope.to_vec(), sizes.clone());
    let mut items = costs.children("a list of costs")?.peekable();
    let default = default.map(|default| cost(default, maximise)).transpose()?;
    if default.is_some() {
        while let Some(&first) = items.peek() {
            let cut_short =
                || first.expected(&format!("a row of {} values and a cost", scope.len()));
            let mut tuple = 0;
            for (&x, size) in scope.iter().zip(&sizes) {
                tuple =
                    tuple * size + lookup::value(builder, x, items.next().ok_or_else(cut_short)?)?;
            }
            let cost = cost(items.next().ok_or_else(cut_short)?, maximise)?;
            costs::set_once(&mut draft, tuple, cost).map_err(|error| first.locate(error))?;
        }
    } else {
        let mut count = 0;
        for item in items.by_ref().take(draft.size()) {
            draft.set(count, cost(item, maximise)?);
            count += 1;
        }
        count += items.count();
        if count != draft.size() {
            let what = format!("{} costs, one for each tuple", draft.size());
            return Err(costs.locate(FormatError::expected(&what, &count.to_string())));
        }
    }
    let is_miscounted = default.is_none() && scope.len() > costs::DENSE_ARITY && !maximise;
    let table = draft.finish(default.unwrap_or_default());
    let shift = table.palette().iter().map(Value::negated).fold(Value::ZERO, Value::max);
    let table = table.map(|cost| Cell::single(cost.plus(&shift)));
    let least = table.palette().iter().map(Cell::low).min().filter(|_| is_miscounted);
    let miscounted = least.cloned().unwrap_or(Value::ZERO);
    Ok(Fitted { table, sizes, shift, miscounted })
}

/// A cost to minimise. `inf` forbids a tuple whichever way the file optimises.
fn cost(item: Item, maximise: bool) -> Result<Value> {
    let cost =
        Value::parse_signed(item.bare()).map_err(|error| item.locate(FormatError::from(error)))?;
    match cost.is_infinite() {
        true if cost.is_negative() && !maximise => Err(item.expected("a finite cost or inf")),
        true => Ok(Value::INFINITY),
        false => Ok(cost.negated_if(maximise)),
    }
}
