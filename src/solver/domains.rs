//! The values left to each variable, as bit sets whose changes can be undone.

use std::ops::Range;

/// Values in one word of a bit set.
pub const WORD: usize = u64::BITS as usize;

/// The words that hold a set of values below `size`.
pub fn words_for(size: usize) -> usize {
    size.div_ceil(WORD).max(1)
}

/// The bits of word number `word` that stand for values in `range`.
fn mask_of(range: &Range<usize>, word: usize) -> u64 {
    let below = |end: usize| match end.saturating_sub(word * WORD) {
        bits if bits >= WORD => u64::MAX,
        bits => (1 << bits) - 1,
    };
    below(range.end) & !below(range.start)
}

struct Change {
    variable: u32,
    word: u32,
    old: u64,
}

/// Domains only shrink, and every change goes on a trail. Propagators read the trail to learn
/// what changed, so none needs to know of another.
#[derive(Default)]
pub struct Domains {
    words: Vec<u64>,
    starts: Vec<usize>,
    sizes: Vec<u32>,
    trail: Vec<Change>,
}

impl Domains {
    /// Every value of domains of these sizes.
    pub fn full(sizes: &[usize]) -> Domains {
        let (mut words, mut starts) = (vec![], vec![0]);
        for &size in sizes {
            words.extend((0..words_for(size)).map(|word| mask_of(&(0..size), word)));
            starts.push(words.len());
        }
        let sizes = sizes.iter().map(|&size| size as u32).collect();
        Domains { words, starts, sizes, trail: vec![] }
    }

    #[inline(always)]
    pub fn words(&self, x: usize) -> &[u64] {
        &self.words[self.starts[x]..self.starts[x + 1]]
    }

    #[inline(always)]
    pub fn size(&self, x: usize) -> usize {
        self.sizes[x] as usize
    }

    /// Whether there is still a choice.
    #[inline(always)]
    pub fn is_open(&self, x: usize) -> bool {
        self.sizes[x] > 1
    }

    #[inline(always)]
    pub fn contains(&self, x: usize, value: usize) -> bool {
        holds(self.words(x), value)
    }

    #[inline(always)]
    pub fn values(&self, x: usize) -> Values<'_> {
        Values::of(self.words(x))
    }

    /// The least value of a domain that is not empty.
    #[inline(always)]
    pub fn first(&self, x: usize) -> usize {
        self.values(x).next().unwrap_or(0)
    }

    /// The number of tuples left to some variables, saturating.
    pub fn tuples(&self, scope: &[usize]) -> usize {
        scope.iter().fold(1, |tuples, &x| tuples.saturating_mul(self.size(x)))
    }

    /// Visits the tuples left to `scope`, with their positions in a table of these strides.
    pub fn for_each_tuple(
        &self,
        scope: &[usize],
        strides: &[usize],
        mut visit: impl FnMut(usize, &[usize]),
    ) {
        let mut tuple: Vec<usize> = scope.iter().map(|&x| self.first(x)).collect();
        let mut index: usize = tuple.iter().zip(strides).map(|(a, stride)| a * stride).sum();
        let mut wheels: Vec<(usize, Values)> = (0..scope.len())
            .filter(|&place| self.is_open(scope[place]))
            .map(|place| (place, self.values(scope[place])))
            .collect();
        wheels.iter_mut().for_each(|(_, values)| _ = values.next());
        'tuples: loop {
            visit(index, &tuple);
            for (place, values) in wheels.iter_mut().rev() {
                let next = values.next();
                let value = next.unwrap_or_else(|| {
                    *values = self.values(scope[*place]);
                    values.next().unwrap_or(0)
                });
                index = index - tuple[*place] * strides[*place] + value * strides[*place];
                tuple[*place] = value;
                if next.is_some() {
                    continue 'tuples;
                }
            }
            return;
        }
    }

    /// Keeps the values of one word that are in `mask`.
    #[inline(always)]
    pub fn keep_bits(&mut self, x: usize, word: usize, mask: u64) {
        let word = self.starts[x] + word;
        let old = self.words[word];
        if old & !mask != 0 {
            self.trail.push(Change { variable: x as u32, word: word as u32, old });
            self.words[word] = old & mask;
            self.sizes[x] -= (old & !mask).count_ones();
        }
    }

    #[inline(always)]
    pub fn remove(&mut self, x: usize, value: usize) {
        self.keep_bits(x, value / WORD, !(1 << (value % WORD)));
    }

    /// Keeps the values that pass a test, which sees them in ascending order.
    pub fn retain(&mut self, x: usize, mut keeps: impl FnMut(usize) -> bool) {
        for word in 0..self.words(x).len() {
            let bits = [self.words(x)[word]];
            let kept = Values::of(&bits).filter(|bit| keeps(word * WORD + bit));
            self.keep_bits(x, word, kept.fold(0, |mask, bit| mask | 1 << bit));
        }
    }

    pub fn assign(&mut self, x: usize, value: usize) {
        self.restrict(x, &(value..value + 1), true);
    }

    /// Keeps the values inside `range`, or those outside it.
    pub fn restrict(&mut self, x: usize, range: &Range<usize>, inside: bool) {
        for word in 0..self.words(x).len() {
            let mask = mask_of(range, word);
            self.keep_bits(x, word, if inside { mask } else { !mask });
        }
    }

    /// The length of the trail.
    pub fn mark(&self) -> usize {
        self.trail.len()
    }

    /// The variables that lost values after `mark`, possibly with repeats.
    pub fn changed_since(&self, mark: usize) -> impl Iterator<Item = usize> {
        self.trail[mark..].iter().map(|change| change.variable as usize)
    }

    pub fn undo(&mut self, mark: usize) {
        for Change { variable, word, old } in self.trail.drain(mark..).rev() {
            let word = &mut self.words[word as usize];
            self.sizes[variable as usize] += (old ^ *word).count_ones();
            *word = old;
        }
    }
}

/// Whether a bit set holds `value`, which may be any number.
#[inline(always)]
pub fn holds(words: &[u64], value: usize) -> bool {
    words.get(value / WORD).is_some_and(|word| word >> (value % WORD) & 1 == 1)
}

/// The members of a bit set, ascending.
pub struct Values<'a> {
    bits: u64,
    base: usize,
    rest: &'a [u64],
}

impl Values<'_> {
    #[inline(always)]
    pub fn of(words: &[u64]) -> Values<'_> {
        let (&bits, rest) = words.split_first().unwrap_or((&0, &[]));
        Values { bits, base: 0, rest }
    }
}

impl Iterator for Values<'_> {
    type Item = usize;

    #[inline(always)]
    fn next(&mut self) -> Option<usize> {
        while self.bits == 0 {
            let (&bits, rest) = self.rest.split_first()?;
            *self = Values { bits, base: self.base + WORD, rest };
        }
        let value = self.base + self.bits.trailing_zeros() as usize;
        self.bits &= self.bits - 1;
        Some(value)
    }
}
