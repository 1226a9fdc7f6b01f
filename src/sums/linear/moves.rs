//! Partial refutation as rows: no member has a value that a cheaper one could simply replace.

use std::sync::Arc;

use crate::solver::distinct;
use crate::sums::tuning::MOST_BLOCKERS;
use crate::sums::{Program, Row};

/// For each column: if its variable has a value that at its best is dearer than this one at its
/// worst, then some other variable stands in the way, on a column that shares a row with this one.
pub fn rows_against_moves(program: &Program<i64>) -> Vec<Arc<Row>> {
    let Program { columns, stakes, rows, open } = program;
    let mut blockers = vec![Some(vec![]); columns.count()];
    for row in rows {
        for &(column, weight) in &row.terms {
            let (own, list) = (columns.of(columns.pin(column).0), &mut blockers[column]);
            list.take_if(|it| weight > row.most || it.len() + row.terms.len() > MOST_BLOCKERS);
            if let Some(list) = list {
                list.extend(row.terms.iter().map(|it| it.0).filter(|it| !own.contains(it)));
            }
        }
    }
    let row_for = |column: usize| {
        let blockers = distinct(blockers[column].take()?);
        let is_dearer = |&it: &usize| open.contains(it) && stakes[it].own > stakes[column].rival;
        let mut dearer = columns.of(columns.pin(column).0).filter(is_dearer).peekable();
        dearer.peek()?;
        Some(Row::new(dearer.map(|it| (it, 1)).chain(blockers.into_iter().map(|it| (it, -1))), 0))
    };
    open.ones().filter_map(row_for).collect()
}
