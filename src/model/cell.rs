//! What is known about one tuple: a value, an interval, or several disjoint intervals.

use std::fmt;
use std::sync::Arc;

use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use super::{Arrange, Semiring, Term, Value, ValueError};

/// One end of an interval, by merit rather than by size: the worst cost is the largest.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum End {
    /// The paper's lower bound.
    Worst,
    /// The paper's upper bound.
    Best,
}

impl End {
    /// The other end.
    pub fn opposite(self) -> End {
        match self {
            End::Worst => End::Best,
            End::Best => End::Worst,
        }
    }
}

/// Closed, disjoint, ascending pieces; at least one. In a problem with unknowns, one finite piece
/// may have [terms](Cell::terms) added to it. Its ends are then only those of that constant part;
/// [`Polytope::reach`](super::Polytope::reach) gives the values that the whole takes.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Cell {
    low: Value,
    high: Value,
    /// The ends between `low` and `high`, ascending; absent for one piece.
    inner: Option<Arc<Vec<Value>>>,
    /// One for each unknown that it depends on; absent if there is none.
    terms: Option<Arc<Vec<Term>>>,
}

/// Why some pieces do not make a cell.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum CellError {
    /// No piece at all.
    #[error("a cell needs at least one value")]
    Empty,
    /// A piece that runs downwards.
    #[error("[{0}, {1}] is reversed: the smaller number comes first")]
    Reversed(Value, Value),
    /// Two pieces with a value in common.
    #[error("the pieces {0} and {1} overlap")]
    Overlap(Cell, Cell),
    /// A number that no file could bring back.
    #[error("{}", ValueError::TooManyDigits)]
    TooManyDigits,
    /// Terms on a constant part that is infinite or in pieces, or outside a sum.
    #[error("a cell with an unknown needs costs or gains, and one finite interval")]
    Terms,
    /// A negative value in a semiring without signs.
    #[error("{0} is negative; values start at 0, except for gains and net costs")]
    Negative(Value),
    /// A value outside the semiring.
    #[error("{value} is out of range: {} values are {}", semiring.name(), semiring.words().range)]
    OutOfRange {
        /// The value at fault.
        value: Value,
        /// The semiring that lacks it.
        semiring: Semiring,
    },
}

impl Cell {
    /// A value that is known exactly.
    pub fn single(value: Value) -> Cell {
        Cell { low: value.clone(), high: value, inner: None, terms: None }
    }

    /// Everything between two values, given in either order.
    pub fn between(a: Value, b: Value) -> Cell {
        let (low, high) = if a <= b { (a, b) } else { (b, a) };
        Cell { low, high, inner: None, terms: None }
    }

    /// Complete ignorance. Signed values have no best, so there it is only "0 at best", which
    /// must not be shown as unknown.
    pub fn unknown(semiring: &Semiring) -> Cell {
        Cell::between(semiring.bottom(), semiring.unit())
    }

    /// Disjoint `(low, high)` pieces, in any order.
    pub fn from_pieces(mut pieces: Vec<(Value, Value)>) -> Result<Cell, CellError> {
        if let Some((low, high)) = pieces.iter().find(|(low, high)| low > high) {
            return Err(CellError::Reversed(low.clone(), high.clone()));
        }
        pieces.arrange();
        if let Some(pair) = pieces.windows(2).find(|pair| pair[0].1 >= pair[1].0) {
            let cell = |(low, high): &(Value, Value)| Cell::between(low.clone(), high.clone());
            return Err(CellError::Overlap(cell(&pair[0]), cell(&pair[1])));
        }
        let mut ends = pieces.into_iter().flat_map(|(low, high)| [low, high]);
        let (low, high) = ends.next().zip(ends.next_back()).ok_or(CellError::Empty)?;
        let inner: Vec<Value> = ends.collect();
        Ok(Cell { low, high, inner: (!inner.is_empty()).then(|| Arc::new(inner)), terms: None })
    }

    /// Its constant part plus these terms, of distinct unknowns. Those that are 0 go.
    pub fn with_terms(&self, terms: impl IntoIterator<Item = Term>) -> Cell {
        let counts = |it: &Term| !it.factor.ends().all(Value::is_zero);
        let terms: Vec<Term> = terms.into_iter().filter(counts).collect();
        Cell { terms: (!terms.is_empty()).then(|| Arc::new(terms)), ..self.clone() }
    }

    /// What the unknowns add to it.
    pub fn terms(&self) -> &[Term] {
        self.terms.as_deref().map_or(&[], Vec::as_slice)
    }

    /// What multiplies an unknown in it, which may be 0.
    pub fn factor_of(&self, unknown: &str) -> Cell {
        let term = self.terms().iter().find(|it| *it.unknown == *unknown);
        term.map_or(Cell::single(Value::ZERO), |it| it.factor.clone())
    }

    /// Whether it depends on an unknown.
    pub fn has_terms(&self) -> bool {
        self.terms.is_some()
    }

    /// Whether each of its numbers would be read back.
    pub fn is_readable(&self) -> bool {
        self.ends().all(Value::is_readable) && self.terms().iter().all(|it| it.factor.is_readable())
    }

    /// Checks that every end is a value of the semiring, within the limit on digits.
    pub fn check(&self, semiring: &Semiring) -> Result<(), CellError> {
        if !self.is_readable() {
            return Err(CellError::TooManyDigits);
        }
        if self.has_terms() {
            let is_plain = !self.has_gaps() && !self.ends().any(Value::is_infinite);
            return if is_plain && semiring.is_sum() { Ok(()) } else { Err(CellError::Terms) };
        }
        match self.ends().find(|value| !semiring.contains(value)) {
            Some(value) if value.is_negative() && !semiring.is_signed() => {
                Err(CellError::Negative(value.clone()))
            }
            Some(value) => {
                Err(CellError::OutOfRange { value: value.clone(), semiring: semiring.clone() })
            }
            None => Ok(()),
        }
    }

    /// The smallest number.
    pub fn low(&self) -> &Value {
        &self.low
    }

    /// The largest number.
    pub fn high(&self) -> &Value {
        &self.high
    }

    /// The worst or the best value, as written: a top is not applied.
    pub fn end(&self, end: End, semiring: &Semiring) -> &Value {
        if (end == End::Worst) == semiring.is_cost() { &self.high } else { &self.low }
    }

    /// Whether it is ⊥ even at its best.
    pub fn is_forbidden(&self, semiring: &Semiring) -> bool {
        semiring.is_bottom(self.end(End::Best, semiring))
    }

    /// The ends of all pieces, ascending.
    pub fn ends(&self) -> impl Iterator<Item = &Value> + Clone {
        let inner = self.inner.iter().flat_map(|inner| inner.iter());
        [&self.low].into_iter().chain(inner).chain([&self.high])
    }

    /// The `(low, high)` pieces, ascending.
    pub fn pieces(&self) -> impl Iterator<Item = (&Value, &Value)> {
        self.ends().step_by(2).zip(self.ends().skip(1).step_by(2))
    }

    /// Whether the value is known exactly.
    pub fn is_single(&self) -> bool {
        self.low == self.high && !self.has_terms()
    }

    /// Whether there are several pieces.
    pub fn has_gaps(&self) -> bool {
        self.inner.is_some()
    }

    /// The smallest single interval around all pieces.
    pub fn hull(&self) -> Cell {
        Cell { inner: None, ..self.clone() }
    }

    /// With its upper or its lower end at `value`, or as near as the other end of that piece allows.
    pub fn with_end(&self, is_upper: bool, value: Value) -> Cell {
        let inner = self.inner.as_deref().map_or(&[][..], Vec::as_slice);
        match is_upper {
            true => {
                Cell { high: value.max(inner.last().unwrap_or(&self.low).clone()), ..self.clone() }
            }
            false => {
                Cell { low: value.min(inner.first().unwrap_or(&self.high).clone()), ..self.clone() }
            }
        }
    }

    /// The image of a cell without terms under a function that is strictly rising, or falling.
    pub fn map_ends(&self, image: impl Fn(&Value) -> Value) -> Cell {
        debug_assert!(!self.has_terms(), "{self} would lose its unknowns");
        let inner = self.inner.as_ref().map(|inner| {
            let mut inner: Vec<Value> = inner.iter().map(&image).collect();
            if inner.first() > inner.last() {
                inner.reverse();
            }
            Arc::new(inner)
        });
        Cell { inner, ..Cell::between(image(&self.low), image(&self.high)) }
    }

    /// What a cell of a sum loses: a cost as it is, and a gain negated. It is its own inverse.
    pub fn as_loss(&self, semiring: &Semiring) -> Cell {
        self.map_intervals(&|it| it.map_ends(|end| end.negated_if(!semiring.is_cost())))
    }

    /// Whether `value` lies in a piece.
    pub fn contains(&self, value: &Value) -> bool {
        self.pieces().any(|(low, high)| low <= value && value <= high)
    }

    /// Whether every value of this cell is one of `other`: of its constant part, and of each factor.
    pub fn is_within(&self, other: &Cell) -> bool {
        let mut names = self.terms().iter().chain(other.terms()).map(|it| &it.unknown);
        self.pieces().all(|(low, high)| other.pieces().any(|(from, to)| from <= low && high <= to))
            && names.all(|name| self.factor_of(name).is_within(&other.factor_of(name)))
    }

    /// Whether `value` lies in a gap between two pieces.
    pub fn skips(&self, value: &Value) -> bool {
        self.has_gaps() && self.low < *value && *value < self.high && !self.contains(value)
    }

    /// The smallest value of the cell that is not below `floor`.
    pub fn least_from(&self, floor: &Value) -> Option<Value> {
        self.pieces().find(|(_, high)| *high >= floor).map(|(low, _)| low.max(floor).clone())
    }
}

impl fmt::Display for Cell {
    /// `0.5`, `[0.4, 0.8]`, `[0.1, 0.2] [0.8, ∞]` or `[1, 2] + 3*gas`.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.has_terms() {
            return self.write_terms(f);
        }
        if self.is_single() {
            return f.pad(&self.low.pretty());
        }
        let piece =
            |(low, high): (&Value, &Value)| format!("[{}, {}]", low.pretty(), high.pretty());
        f.pad(&self.pieces().map(piece).collect::<Vec<_>>().join(" "))
    }
}

impl fmt::Debug for Cell {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// Programs get the ends of its pieces, and so are never sent a cell with terms. Workers get both.
impl Serialize for Cell {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let count = if self.low == self.high { 1 } else { usize::MAX };
        let ends: Vec<&Value> = self.ends().take(count).collect();
        match serializer.is_human_readable() {
            true => ends.serialize(serializer),
            false => (ends, self.terms()).serialize(serializer),
        }
    }
}

impl<'de> Deserialize<'de> for Cell {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Cell, D::Error> {
        let (ends, terms): (Vec<Value>, Vec<Term>) = match deserializer.is_human_readable() {
            true => (Deserialize::deserialize(deserializer)?, vec![]),
            false => Deserialize::deserialize(deserializer)?,
        };
        let cell = Cell::try_from(ends).map_err(de::Error::custom)?;
        Ok(if terms.is_empty() { cell } else { cell.with_terms(terms) })
    }
}

impl TryFrom<Vec<Value>> for Cell {
    type Error = CellError;

    fn try_from(ends: Vec<Value>) -> Result<Cell, CellError> {
        // Every cell sent to a worker comes through here, and nearly all are one piece.
        match &ends[..] {
            [value] => return Ok(Cell::single(value.clone())),
            [low, high] if low <= high => return Ok(Cell::between(low.clone(), high.clone())),
            _ => {}
        }
        let piece = |ends: &[Value]| (ends[0].clone(), ends[ends.len() - 1].clone());
        Cell::from_pieces(ends.chunks(2).map(piece).collect())
    }
}
