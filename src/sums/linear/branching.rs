//! Which column to branch on: the one whose two branches have so far raised the bound most.

use fixedbitset::FixedBitSet;

use super::simplex::Tableau;
use crate::sums::Columns;

/// One side of a choice.
#[derive(Clone)]
pub struct Branch {
    pub column: usize,
    pub is_taken: bool,
    /// How far the column has to move.
    distance: f64,
    /// The objective before.
    from: f64,
}

#[derive(Clone, Copy, Default)]
struct Mean {
    sum: f64,
    count: f64,
}

/// The mean rise of the objective for each unit that a column was moved, down and up.
pub struct Pseudocosts {
    by_column: Vec<[Mean; 2]>,
    overall: [Mean; 2],
}

impl Pseudocosts {
    pub fn new(columns: usize) -> Pseudocosts {
        let overall = [Mean { sum: 1.0, count: 1.0 }; 2];
        Pseudocosts { by_column: vec![Default::default(); columns], overall }
    }

    pub fn learn(&mut self, branch: &Branch, reached: f64) {
        let (side, rise) =
            (usize::from(branch.is_taken), (reached - branch.from) / branch.distance);
        if branch.distance > 1e-3 && rise.is_finite() {
            for mean in [&mut self.by_column[branch.column][side], &mut self.overall[side]] {
                *mean = Mean { sum: mean.sum + rise.max(0.0), count: mean.count + 1.0 };
            }
        }
    }

    /// The two branches on a variable with several open columns, the more promising one last.
    pub fn choose(&self, columns: &Columns, open: &FixedBitSet, tableau: &Tableau) -> [Branch; 2] {
        let point = &tableau.point;
        let is_fractional = |&column: &usize| {
            // Of two columns, to take one is to close the other.
            let (x, value) = columns.pin(column);
            (point[column] - 0.5).abs() < 0.5 - 1e-5 && (value == 0 || columns.of(x).len() > 2)
        };
        let has_choice = |&column: &usize| open.count_ones(columns.of(columns.pin(column).0)) > 1;
        let rises =
            |it: usize| [self.rate(it, 0) * point[it], self.rate(it, 1) * (1.0 - point[it])];
        let score = |column| rises(column).iter().map(|rise| rise + 1e-6).product::<f64>();
        let scored = open.ones().filter(is_fractional).filter(has_choice).map(|it| (score(it), it));
        let best = scored.max_by(|a, b| a.0.total_cmp(&b.0)).map(|it| it.1);
        let column =
            best.or_else(|| open.ones().find(has_choice)).expect("a leaf is not branched on");
        let ([down, up], share, from) = (rises(column), point[column], tableau.objective);
        [up > down, up <= down].map(|is_taken| Branch {
            column,
            is_taken,
            distance: if is_taken { 1.0 - share } else { share },
            from,
        })
    }

    fn rate(&self, column: usize, side: usize) -> f64 {
        let own = self.by_column[column][side];
        let mean = if own.count > 0.0 { own } else { self.overall[side] };
        mean.sum / mean.count
    }
}
