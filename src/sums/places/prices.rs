//! Upper bounds on the differences between the prices of places, kept as tight as they imply.

use crate::sums::Amount;

#[derive(Clone)]
pub struct Prices<N> {
    count: usize,
    /// By how much at most the price of a row's place passes that of a column's.
    excess: Vec<N>,
    /// Rises whenever a bound falls.
    pub revision: u32,
}

impl<N: Amount> Prices<N> {
    pub fn unbounded(count: usize) -> Prices<N> {
        let excess =
            (0..count * count).map(|at| if at % (count + 1) == 0 { N::zero() } else { N::never() });
        Prices { count, excess: excess.collect(), revision: 0 }
    }

    #[inline(always)]
    pub fn excess(&self, of: usize, over: usize) -> &N {
        &self.excess[of * self.count + over]
    }

    /// Notes that the price of `place` passes each other by at most so much. Returns whether it can.
    pub fn cap(&mut self, place: usize, most: &[N]) -> bool {
        let mut tight: Option<Vec<N>> = None;
        for (other, row) in self
            .excess
            .chunks(self.count)
            .enumerate()
            .filter(|it| most[it.0] < *self.excess(place, it.0))
        {
            lower(tight.get_or_insert_with(|| vec![N::never(); self.count]), &most[other], row);
        }
        let Some(tight) = tight else { return true };
        for row in self.excess.chunks_mut(self.count).filter(|it| !it[place].is_never()) {
            lower(row, &row[place].clone(), &tight);
        }
        self.revision += 1;
        tight[place] >= N::zero()
    }
}

/// Lowers each bound to `first` plus its counterpart.
#[inline(always)]
fn lower<N: Amount>(bounds: &mut [N], first: &N, seconds: &[N]) {
    for (bound, second) in bounds.iter_mut().zip(seconds).filter(|it| !it.1.is_never()) {
        let sum = first.plus(second);
        if sum < *bound {
            *bound = sum;
        }
    }
}
