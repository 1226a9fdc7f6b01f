//! The assignment problem by the Hungarian method (Kuhn, "The Hungarian method for the assignment
//! problem", 1955), in the form that adds one shortest augmenting path at a time.
//!
//! Every column has a price, and every matched row has the column that is cheapest for it with
//! the price included. Unless all columns are needed, a free one has no price. A solve starts from
//! the last one's matching and prices, so a small change takes few paths.

use crate::solver::compile::Cost;
use crate::solver::{Budget, Stopped};

const FREE: usize = usize::MAX;
/// Prices drift from one solve to the next. Past this they start again, and so never overflow.
const MOST_PRICE: Cost = 1 << 60;

/// A cheapest way to give each row a column of its own, with its dual solution.
#[derive(Clone, Default)]
pub struct Matching {
    column_of: Vec<usize>,
    row_of: Vec<usize>,
    /// Per row, the least of cost plus price.
    row_duals: Vec<Cost>,
    prices: Vec<Cost>,
    /// Scratch, per column: the length of a path to it, and the row that it comes from.
    reached: Vec<(Cost, usize)>,
}

impl Matching {
    /// Nothing matched yet.
    pub fn new(rows: usize, columns: usize) -> Matching {
        Matching {
            column_of: vec![FREE; rows],
            row_of: vec![FREE; columns],
            row_duals: vec![0; rows],
            prices: vec![0; columns],
            reached: vec![(Cost::MAX, FREE); columns],
        }
    }

    /// The least total with which each of `rows` takes a different column; `None` if they cannot.
    /// `edges[row]` are the columns that it may take, with their costs. These are not negative,
    /// and the dearest of each row add up to at most 2^59.
    pub fn solve(
        &mut self,
        rows: &[usize],
        edges: &[Vec<(usize, Cost)>],
        budget: &Budget,
    ) -> Result<Option<Cost>, Stopped> {
        let mut is_used = vec![false; self.prices.len()];
        rows.iter().flat_map(|&row| &edges[row]).for_each(|&(column, _)| is_used[column] = true);
        let columns: Vec<usize> = (0..is_used.len()).filter(|&column| is_used[column]).collect();
        if columns.len() < rows.len() || rows.iter().any(|&row| edges[row].is_empty()) {
            return Ok(None);
        }
        if self.prices.iter().any(|&price| price > MOST_PRICE) {
            self.prices.fill(0);
        }
        loop {
            budget.step(64 + 3 * rows.iter().map(|&row| edges[row].len()).sum::<usize>())?;
            self.match_cheapest(rows, edges);
            let mut is_settled = true;
            for &column in columns.iter().filter(|_| columns.len() > rows.len()) {
                if self.row_of[column] == FREE {
                    is_settled &= std::mem::take(&mut self.prices[column]) == 0;
                }
            }
            if is_settled {
                break;
            }
        }
        for &row in rows {
            if self.column_of[row] == FREE && !self.augment(row, edges, budget)? {
                return Ok(None);
            }
        }
        let cost = |&row: &usize| self.row_duals[row] - self.prices[self.column_of[row]];
        Ok(Some(rows.iter().map(cost).sum()))
    }

    /// The column that a row of the last solve has.
    pub fn column_of(&self, row: usize) -> usize {
        self.column_of[row]
    }

    /// The row that has a column, if any.
    pub fn row_of(&self, column: usize) -> Option<usize> {
        Some(self.row_of[column]).filter(|&row| row != FREE)
    }

    /// What an edge of this cost adds to the least total, at least; these add up over the rows.
    #[inline(always)]
    pub fn reduced_cost(&self, row: usize, column: usize, cost: Cost) -> Cost {
        cost + self.prices[column] - self.row_duals[row]
    }

    /// Gives rows a cheapest column where one is free: first to those that keep their last one.
    fn match_cheapest(&mut self, rows: &[usize], edges: &[Vec<(usize, Cost)>]) {
        self.row_of.fill(FREE);
        for &row in rows {
            let (mut least, mut own) = (Cost::MAX, Cost::MAX);
            let last = std::mem::replace(&mut self.column_of[row], FREE);
            for &(column, cost) in &edges[row] {
                least = least.min(cost + self.prices[column]);
                if column == last {
                    own = own.min(cost + self.prices[column]);
                }
            }
            self.row_duals[row] = least;
            if own == least && self.row_of[last] == FREE {
                (self.row_of[last], self.column_of[row]) = (row, last);
            }
        }
        for &row in rows {
            let is_open = |&&(column, cost): &&(usize, Cost)| {
                self.row_of[column] == FREE && self.reduced_cost(row, column, cost) == 0
            };
            if self.column_of[row] == FREE
                && let Some(&(column, _)) = edges[row].iter().find(is_open)
            {
                (self.row_of[column], self.column_of[row]) = (row, column);
            }
        }
    }

    /// Matches `start` along a shortest path to a free column, by Dijkstra's method on reduced
    /// costs. Returns whether there is one.
    fn augment(
        &mut self,
        start: usize,
        edges: &[Vec<(usize, Cost)>],
        budget: &Budget,
    ) -> Result<bool, Stopped> {
        self.reached.fill((Cost::MAX, FREE));
        let (mut frontier, mut passed) = (vec![], vec![]);
        let (mut row, mut length) = (start, 0);
        let mut column = loop {
            budget.step(16 + 2 * edges[row].len() + frontier.len())?;
            for &(column, cost) in &edges[row] {
                let through = length + self.reduced_cost(row, column, cost);
                if through < self.reached[column].0 {
                    if self.reached[column].1 == FREE {
                        frontier.push(column);
                    }
                    self.reached[column] = (through, row);
                }
            }
            let merit = |&place: &usize| {
                let column: usize = frontier[place];
                (self.reached[column].0, self.row_of[column] != FREE)
            };
            let Some(nearest) = (0..frontier.len()).min_by_key(merit) else { return Ok(false) };
            let column = frontier.swap_remove(nearest);
            (row, length) = (self.row_of[column], self.reached[column].0);
            if row == FREE {
                break column;
            }
            passed.push(column);
        };
        self.row_duals[start] += length;
        for column in passed {
            let rise = length - self.reached[column].0;
            self.prices[column] += rise;
            self.row_duals[self.row_of[column]] += rise;
        }
        while column != FREE {
            let row = self.reached[column].1;
            self.row_of[column] = row;
            column = std::mem::replace(&mut self.column_of[row], column);
        }
        Ok(true)
    }
}
