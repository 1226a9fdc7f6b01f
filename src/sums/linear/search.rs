//! Depth-first branch and cut. It visits every assignment whose objective can be within a limit,
//! and pauses for its caller to add cuts or lower the limit.

use std::sync::Arc;

use fixedbitset::FixedBitSet;

use super::bound::narrow;
use super::branching::{Branch, Pseudocosts};
use super::covers::lifted_cover;
use super::pool::Pool;
use super::simplex::{Objective, Tableau};
use crate::solver::{Budget, Stopped};
use crate::sums::tuning::{
    LEAST_COVER_EXCESS, MOST_COVERS, MOST_CUTS_PER_NODE, MOST_ROUNDS, TOLERANCE,
};
use crate::sums::{Columns, Program, Row};

/// Why the search has paused. An assignment is given by its columns, and meets the program's rows.
pub enum Event {
    /// The relaxation's optimum is this assignment.
    Whole(Vec<usize>),
    /// Nothing else is left in this branch. No assignment is given twice in this way.
    Leaf(Vec<usize>),
    /// The relaxation's optimum, [`Search::point`], is no assignment.
    Fractional,
}

#[derive(Clone, Default)]
struct Node {
    tableau: Tableau,
    open: FixedBitSet,
    /// The objective is at least this here.
    floor: i64,
    depth: usize,
    cuts: usize,
    /// How it was made, until it has been solved.
    branch: Option<Branch>,
}

impl Node {
    fn child(mut self, columns: &Columns, branch: Branch) -> Node {
        match branch.is_taken {
            true => columns.choose(&mut self.open, branch.column),
            false => self.open.remove(branch.column),
        }
        self.tableau.hold(&self.open, columns.count());
        Node { branch: Some(branch), ..self }
    }
}

pub struct Search<'a> {
    program: &'a Program<i64>,
    objective: Objective,
    pool: Pool,
    limit: i64,
    stack: Vec<Node>,
    /// Whether the last node is solved, and the caller has changed nothing since.
    is_solved: bool,
    pseudocosts: Pseudocosts,
    /// The last relaxation solved on all of the program's columns, from which every search starts.
    root: Tableau,
    pub nodes: u64,
}

impl<'a> Search<'a> {
    /// `rows` hold besides those of the program. Nothing is searched before [`Search::restart`].
    pub fn new(program: &'a Program<i64>, objective: Objective, rows: Vec<Arc<Row>>) -> Search<'a> {
        let can_bind = |row: &&Arc<Row>| {
            row.terms.iter().filter(|it| program.open.contains(it.0)).map(|it| it.1).sum::<i64>()
                > row.most
        };
        let pool = Pool::new(
            program.rows.iter().filter(can_bind).cloned().chain(rows).collect(),
            objective.costs.len(),
        );
        let pseudocosts = Pseudocosts::new(program.columns.count());
        Search {
            program,
            objective,
            pool,
            limit: 0,
            stack: vec![],
            is_solved: false,
            pseudocosts,
            root: Tableau::default(),
            nodes: 0,
        }
    }

    /// Starts again within the columns `open`, keeping the cuts and what it has learnt of branching.
    pub fn restart(&mut self, open: &FixedBitSet, limit: i64) {
        let columns = &self.program.columns;
        (self.limit, self.is_solved, self.nodes) = (limit, false, 0);
        self.stack.clear();
        if columns.variables().all(|x| open.contains_any_in_range(columns.of(x))) {
            let mut tableau = self.root.clone();
            tableau.hold(open, columns.count());
            let root = Node { tableau, open: open.clone(), floor: i64::MIN, ..Node::default() };
            self.stack.push(root);
        }
    }

    /// Changes the objective, which takes effect with [`Search::restart`].
    pub fn set_costs(&mut self, costs: Vec<i64>, budget: &Budget) -> Result<(), Stopped> {
        let mut root = std::mem::take(&mut self.root);
        if !root.point.is_empty() && root.reprice(&costs, budget)? {
            self.root = root;
        }
        self.objective.costs = costs;
        Ok(())
    }

    pub fn lower_limit(&mut self, limit: i64) {
        self.is_solved &= limit >= self.limit;
        self.limit = self.limit.min(limit);
    }

    pub fn limit(&self) -> i64 {
        self.limit
    }

    /// Adds a row that every assignment meets.
    pub fn cut(&mut self, row: Arc<Row>) {
        if let Some(node) = self.stack.last_mut().filter(|_| self.is_solved)
            && node.cuts < MOST_CUTS_PER_NODE
            && row.excess(&node.tableau.point) > 1e3 * TOLERANCE
        {
            node.cuts += 1;
            self.is_solved = false;
        }
        self.pool.add_cut(row);
    }

    /// The relaxation's optimum and its depth in the tree.
    pub fn point(&self) -> (&[f64], usize) {
        self.stack.last().map_or((&[], 0), |node| (&node.tableau.point, node.depth))
    }

    /// Whatever is not yet visited has an objective of at least this, or passes the limit.
    pub fn floor(&self) -> i64 {
        self.stack.iter().map(|node| node.floor).fold(self.limit + 1, i64::min)
    }

    /// The next pause; `None` at the end.
    pub fn next(&mut self, budget: &Budget) -> Result<Option<Event>, Stopped> {
        let columns = &self.program.columns;
        if std::mem::take(&mut self.is_solved) {
            self.branch(budget)?;
        }
        while let Some(survives) = self.solve(budget)? {
            let Some(node) = self.stack.last().filter(|_| survives) else {
                self.stack.pop();
                continue;
            };
            let chosen = nearest(columns, node);
            if node.open.count_ones(..) == chosen.len() {
                let is_feasible = self.program.admits(&chosen);
                self.stack.pop();
                match is_feasible {
                    true => return Ok(Some(Event::Leaf(chosen))),
                    false => continue,
                }
            }
            let is_whole = chosen.iter().all(|&it| node.tableau.point[it] > 1.0 - 10.0 * TOLERANCE);
            self.is_solved = true;
            if !is_whole && self.cut_by_covers(budget)? {
                continue;
            }
            let is_whole = is_whole && self.program.admits(&chosen);
            return Ok(Some(if is_whole { Event::Whole(chosen) } else { Event::Fractional }));
        }
        Ok(None)
    }

    /// Returns whether the last node has to be solved again.
    fn cut_by_covers(&mut self, budget: &Budget) -> Result<bool, Stopped> {
        let Some(node) = self.stack.last().filter(|it| it.cuts < MOST_COVERS) else {
            return Ok(false);
        };
        let (point, mut covers) = (&node.tableau.point, vec![]);
        for row in self.program.rows.iter().filter(|it| it.is_knapsack()) {
            budget.step(128 * row.terms.len())?;
            covers.extend(
                lifted_cover(row, point).filter(|it| it.excess(point) > LEAST_COVER_EXCESS),
            );
        }
        covers.into_iter().for_each(|cover| self.cut(cover));
        Ok(!self.is_solved)
    }

    /// Solves the last node, if any, and returns whether it may hold something within the limit.
    fn solve(&mut self, budget: &Budget) -> Result<Option<bool>, Stopped> {
        let (columns, limit) = (&self.program.columns, self.limit);
        let Some(node) = self.stack.last_mut() else { return Ok(None) };
        if node.floor > limit {
            return Ok(Some(false));
        }
        if node.tableau.point.is_empty() {
            node.tableau = Tableau::new(columns, &self.objective, &node.open);
        }
        let (tableau, cutoff) = (&mut node.tableau, limit as f64 + 0.05);
        let mut contradiction = None;
        for _ in 0..MOST_ROUNDS {
            contradiction = tableau.solve(cutoff, budget)?;
            let is_full = tableau.bytes() > budget.memory().profile_bytes / 8;
            if is_full
                || contradiction.is_some()
                || tableau.objective > cutoff
                || !self.pool.separate(tableau, budget)?
            {
                break;
            }
        }
        if node.open == self.program.open && contradiction.is_none() && tableau.objective <= cutoff
        {
            tableau.restrict(&node.open, columns.count());
            self.root.clone_from(tableau);
        }
        if let Some(branch) = node.branch.take() {
            let reached = if contradiction.is_some() { cutoff } else { tableau.objective };
            self.pseudocosts.learn(&branch, reached);
        }
        budget.step(256 + 16 * columns.count())?;
        let weight = if contradiction.is_some() { 0.0 } else { 1.0 };
        let multipliers = contradiction.unwrap_or_else(|| tableau.duals());
        let floor = narrow(columns, (&self.objective, weight), &multipliers, limit, &mut node.open);
        node.floor = node.floor.max(floor.unwrap_or(i64::MAX));
        Ok(Some(floor.is_some()))
    }

    fn branch(&mut self, budget: &Budget) -> Result<(), Stopped> {
        let columns = &self.program.columns;
        let Some(mut first) = self.stack.pop() else { return Ok(()) };
        self.nodes += 1;
        (first.depth, first.cuts) = (first.depth + 1, 0);
        first.tableau.restrict(&first.open, columns.count());
        let branches = self.pseudocosts.choose(columns, &first.open, &first.tableau);
        for (node, branch) in [first.clone(), first].into_iter().zip(branches) {
            self.stack.push(node.child(columns, branch));
        }
        // A node that has lost its tableau starts cold when its turn comes.
        let mut room = budget.memory().profile_bytes / 4;
        for node in self.stack.iter_mut().rev().skip(1) {
            room = room.saturating_sub(node.tableau.bytes());
            if room == 0 {
                node.tableau = Tableau::default();
            }
        }
        budget.step(self.stack.last().map_or(0, |node| node.tableau.bytes() / 4))
    }
}

/// For each variable, the open column that the relaxation favours.
fn nearest(columns: &Columns, node: &Node) -> Vec<usize> {
    let point = &node.tableau.point;
    let favoured = |x| {
        let open = columns.of(x).filter(|&column| node.open.contains(column));
        open.reduce(|a, b| if point[b] > point[a] { b } else { a })
    };
    columns.variables().filter_map(favoured).collect()
}
