//! The standard stable sort, compiled once.
//!
//! Each closure given to `slice::sort_by` makes another copy of the whole algorithm, and adds more
//! than half a kilobyte to the gzipped site. These functions sort positions instead, so all callers
//! share one copy. Inner loops and lists of plain numbers call the slice's own methods.

use std::cmp::Ordering;

/// As `slice::sort`.
pub fn sort<T: Ord>(items: &mut [T]) {
    sort_by(items, T::cmp);
}

/// As `slice::sort_by_key`.
pub fn sort_by_key<T, K: Ord>(items: &mut [T], key: impl Fn(&T) -> K) {
    sort_by(items, |a, b| key(a).cmp(&key(b)));
}

/// As `slice::sort_by`.
pub fn sort_by<T>(items: &mut [T], compare: impl Fn(&T, &T) -> Ordering) {
    let swaps = swaps(items.len(), &|a, b| compare(&items[a], &items[b]));
    for (place, from) in swaps.into_iter().enumerate() {
        items.swap(place, from);
    }
}

/// For each place in turn, where its item lies once the earlier places have been filled.
#[inline(never)]
fn swaps(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    if count < 2 {
        return vec![];
    }
    let mut sources: Vec<usize> = (0..count).collect();
    sources.sort_by(|&a, &b| compare(a, b));
    for place in 0..count {
        while sources[place] < place {
            sources[place] = sources[sources[place]];
        }
    }
    sources
}

#[cfg(test)]
mod tests {
    #[test]
    fn it_orders_as_the_standard_sort_does_ties_included() {
        for count in 0..100 {
            let mut items: Vec<_> =
                (0..count).map(|at| ((at * at * 31 + count) % 11, at)).collect();
            let mut expected = items.clone();
            expected.sort_by_key(|it| it.0);
            super::sort_by_key(&mut items, |it| it.0);
            assert_eq!(items, expected);
        }
    }
}
