//! One stable sort for all types. The standard library's adds 5 kB to the page for each that it sorts.

use std::cmp::Ordering;

/// Sorting for code that the page loads and that is not hot.
pub trait Arrange<T> {
    /// As `sort_by`.
    fn arrange_by(&mut self, compare: impl Fn(&T, &T) -> Ordering);

    /// As `sort`.
    fn arrange(&mut self)
    where
        T: Ord,
    {
        self.arrange_by(T::cmp);
    }
}

impl<T> Arrange<T> for [T] {
    fn arrange_by(&mut self, compare: impl Fn(&T, &T) -> Ordering) {
        if self.len() > 1 {
            for (here, there) in
                swaps(self.len(), &|a, b| compare(&self[a], &self[b])).into_iter().enumerate()
            {
                self.swap(here, there);
            }
        }
    }
}

/// What to swap each position with, in turn.
fn swaps(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut order = Vec::from_iter(0..count);
    order.sort_by(|&a, &b| compare(a, b));
    for here in 0..count {
        // What stood at an earlier position has been swapped away from it.
        while order[here] < here {
            order[here] = order[order[here]];
        }
    }
    order
}

#[cfg(test)]
mod tests {
    use super::Arrange;

    #[test]
    fn it_sorts_as_the_standard_library_does() {
        for count in 0..200 {
            let mut ours =
                Vec::from_iter((0..count).map(|it| (it * it * 31 % (count / 2 + 1), it)));
            let mut theirs = ours.clone();
            ours.arrange_by(|a, b| a.0.cmp(&b.0));
            theirs.sort_by_key(|it| it.0);
            assert_eq!(ours, theirs);
        }
    }
}
