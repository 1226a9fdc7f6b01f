//! Making a problem in code.

use std::fmt::{self, Display};

use super::{Error, Problem};
use crate::formats::{self, FormatError};
use crate::model::rule::cited;
use crate::model::{self, Cell, Unknown, cell_text};

/// What a problem's numbers mean, and how they combine.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Semiring {
    /// 1 allows and 0 forbids.
    Classical,
    /// Preferences from 0 to 1; an assignment is as good as its weakest.
    Fuzzy,
    /// Costs from 0 up, which add; `inf` forbids.
    Weighted,
    /// Chances from 0 to 1, which multiply.
    Probabilistic,
    /// Gains of either sign, which add; `-inf` forbids.
    Gains,
    /// Costs of either sign, which add; `inf` forbids.
    NetCosts,
}

/// Makes a [`Problem`] step by step. Each step checks its own input, and may use only the
/// variables and unknowns that were added before it.
///
/// A cell is a number, or text as it is typed in the playground: `"0.4..0.8"`, `"[40, 45]"`,
/// `"10±2"`, `"inf"`, `"[1, 2] [8, 9]"` for several pieces, or `"?"` if nothing is known. It
/// may add multiples of [unknowns](Builder::unknown): `"[7000, 9000] + 240000*gas"`.
///
/// ```
/// use ivscsp::{Builder, Notion, Semiring, Solver};
///
/// let chores = Builder::new(Semiring::Weighted)
///     .variable("Ann", ["dishes", "bins"])?
///     .variable("Bo", ["dishes", "bins"])?
///     .table(["Ann"], [(["dishes"], "10..20"), (["bins"], "5..30")])?
///     .table(["Bo"], [(["dishes"], 25), (["bins"], 5)])?
///     .rule("Ann != Bo")?
///     .build()?;
///
/// assert_eq!(Solver::new(&chores).find(Notion::No)?.unwrap(), ["dishes", "bins"]);
/// # Ok::<(), ivscsp::Error>(())
/// ```
#[must_use]
pub struct Builder(formats::Builder);

impl Builder {
    /// Starts without variables.
    pub fn new(semiring: Semiring) -> Builder {
        Builder(formats::Builder::new(match semiring {
            Semiring::Classical => model::Semiring::Classical,
            Semiring::Fuzzy => model::Semiring::Fuzzy,
            Semiring::Weighted => model::Semiring::WEIGHTED,
            Semiring::Probabilistic => model::Semiring::Probabilistic,
            Semiring::Gains => model::Semiring::GAINS,
            Semiring::NetCosts => model::Semiring::NET_COSTS,
        }))
    }

    /// Adds a variable with these values, which may be names or numbers.
    pub fn variable(
        mut self,
        name: impl Display,
        domain: impl IntoIterator<Item: Display>,
    ) -> Result<Builder, Error> {
        // One value past the limit is enough to be refused, also of an endless range.
        let domain = texts(domain.into_iter().take(model::limits::DOMAIN_VALUES + 1));
        self.0.add_variable(name.to_string(), domain).map_err(Error::invalid)?;
        Ok(self)
    }

    /// Adds a table. Every tuple needs a row: a value for each variable of the scope, and a cell.
    pub fn table(
        self,
        scope: impl IntoIterator<Item: Display>,
        rows: impl IntoIterator<Item = (impl IntoIterator<Item: Display>, impl Display)>,
    ) -> Result<Builder, Error> {
        self.with_table(scope, rows, None)
    }

    /// Adds a table in which each tuple without a row has the cell `default`.
    pub fn sparse_table(
        self,
        scope: impl IntoIterator<Item: Display>,
        rows: impl IntoIterator<Item = (impl IntoIterator<Item: Display>, impl Display)>,
        default: impl Display,
    ) -> Result<Builder, Error> {
        self.with_table(scope, rows, Some(&default))
    }

    /// Adds a rule that must hold, such as `Ann != Bo` or `alldifferent(X, Y, Z)`.
    pub fn rule(self, rule: &str) -> Result<Builder, Error> {
        self.with_rule(rule, None)
    }

    /// Adds a rule that may be broken: each tuple that breaks it has the cell `violated`.
    pub fn soft_rule(self, rule: &str, violated: impl Display) -> Result<Builder, Error> {
        self.with_rule(rule, Some(&violated))
    }

    /// Adds an unknown: a number within a finite `range`, such as `"0.08..0.16"`, that has the
    /// same value in every cell and formula. Only costs and gains can have unknowns.
    ///
    /// ```
    /// use ivscsp::{Builder, Semiring};
    ///
    /// let house = Builder::new(Semiring::Weighted)
    ///     .unknown("gas", "0.08..0.16")?
    ///     .unknown("power", "0.1..0.3")?
    ///     .assume("power >= 2*gas")?
    ///     .variable("Heating", ["boiler", "pump"])?
    ///     .table(["Heating"], [(["boiler"], "[50, 90] + 1000*gas"), (["pump"], "120 + 300*power")])?
    ///     .build()?;
    ///
    /// assert_eq!(house.interval(&["boiler"])?.worst.to_string(), "240");
    /// # Ok::<(), ivscsp::Error>(())
    /// ```
    pub fn unknown(mut self, name: impl Display, range: impl Display) -> Result<Builder, Error> {
        let name = name.to_string();
        let range = cell_text::parse(&range.to_string(), &model::Semiring::NET_COSTS)
            .map_err(|cause| Error::invalid(format!("unknown {}: {cause}", cited(&name))))?;
        self.0.add_unknown(Unknown { name, range }).map_err(Error::invalid)?;
        Ok(self)
    }

    /// Adds a linear condition that the unknowns meet, with `<=`, `>=` or `=`: `w1 + w2 = 1`.
    pub fn assume(mut self, assumption: &str) -> Result<Builder, Error> {
        self.0.add_assumption(assumption).map_err(Error::invalid)?;
        Ok(self)
    }

    /// Adds a formula: arithmetic in the language of rules, linear in any unknowns. It means the
    /// table of its values, and a long sum of small terms is never expanded.
    ///
    /// ```
    /// use ivscsp::{Builder, Semiring};
    ///
    /// let job = Builder::new(Semiring::Weighted)
    ///     .variable("End", 15..=20)?
    ///     .unknown("late", "2..5")?
    ///     .formula("late * max(0, End - 17)")?
    ///     .build()?;
    ///
    /// assert_eq!(job.interval(&["19"])?.best.to_string(), "4");
    /// # Ok::<(), ivscsp::Error>(())
    /// ```
    pub fn formula(mut self, formula: &str) -> Result<Builder, Error> {
        let place = format!("constraint {}", self.0.problem.constraints.len() + 1);
        self.0.add_formula(formula).map_err(|error| Error::invalid(error.within(&place)))?;
        Ok(self)
    }

    /// The finished problem.
    pub fn build(self) -> Result<Problem, Error> {
        self.0.finish().map(Problem::of).map_err(Error::invalid)
    }

    fn with_table(
        mut self,
        scope: impl IntoIterator<Item: Display>,
        rows: impl IntoIterator<Item = (impl IntoIterator<Item: Display>, impl Display)>,
        default: Option<&dyn Display>,
    ) -> Result<Builder, Error> {
        let scope = texts(scope);
        let scope: Vec<&str> = scope.iter().map(String::as_str).collect();
        let place = self.0.constraint_place(&scope);
        let table = || {
            let variables = scope.iter().map(|name| self.0.variable(name));
            let mut draft = self.0.start_table(variables.collect::<Result<_, _>>()?)?;
            for (values, cell) in rows {
                let values = texts(values);
                let values: Vec<&str> = values.iter().map(String::as_str).collect();
                if values.len() != scope.len() {
                    let cause = format!(
                        "the row ({}) needs one value for each variable",
                        values.join(", ")
                    );
                    return Err(FormatError::new(cause));
                }
                self.0.add_row(&mut draft, &values, &|| self.cell(&cell))?;
            }
            let default = default.map(|cell| self.cell(cell)).transpose();
            self.0.finish_table(draft, default.map_err(|error| error.within("default"))?)
        };
        let constraint = table().map_err(|error| Error::invalid(error.within(&place)))?;
        self.0.problem.constraints.push(constraint);
        Ok(self)
    }

    fn with_rule(mut self, rule: &str, violated: Option<&dyn Display>) -> Result<Builder, Error> {
        let place = format!("constraint {}", self.0.problem.constraints.len() + 1);
        let violated = violated.map(|cell| self.cell(cell)).transpose();
        let added = violated.and_then(|violated| self.0.add_rule(rule, violated).map(drop));
        added.map_err(|error| Error::invalid(error.within(&place)))?;
        Ok(self)
    }

    fn cell(&self, cell: &dyn Display) -> Result<Cell, FormatError> {
        self.0.typed_cell(&cell.to_string())
    }
}

impl fmt::Debug for Builder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Builder").field(&self.0.problem).finish()
    }
}

fn texts(items: impl IntoIterator<Item: Display>) -> Vec<String> {
    items.into_iter().map(|item| item.to_string()).collect()
}
