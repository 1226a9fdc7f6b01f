//! Reads the parameters of a global function.

use super::codes::Codes;
use super::different::Measure;
use super::{Global, Literal, Test, unsupported};
use crate::formats::error::{FormatError, Result};
use crate::formats::tokens::Tokens;
use crate::model::{Value, Variable};

/// How a file's numbers become costs.
type Costs<'a> = &'a dyn Fn(&str) -> Result<Value>;

struct Reader<'a, 'b> {
    tokens: &'a mut Tokens<'b>,
    scope: &'a [usize],
    variables: &'a [Variable],
    costs: Costs<'a>,
}

impl Global {
    /// A function of this kind over `scope`, from the words after its kind.
    pub(in crate::formats) fn read(
        (kind, scope): (&str, Vec<usize>),
        tokens: &mut Tokens,
        variables: &[Variable],
        costs: Costs,
    ) -> Result<Global> {
        let mut reader = Reader { tokens, scope: &scope, variables, costs };
        let test = match kind {
            "alldiff" => reader.excepting()?,
            "salldiff" | "salldiffdp" | "salldiffkp" | "walldiff" => reader.measured(kind)?,
            "knapsack" | "knapsackp" | "knapsackv" | "knapsackc" => reader.knapsack(kind)?,
            "clique" => reader.clique()?,
            ">=" | ">" | "<=" | "<" | "=" | "disj" if scope.len() == 2 => {
                reader.arithmetic(kind)?
            }
            _ => return Err(unsupported(kind)),
        };
        Ok(Global { place: String::new(), scope, test })
    }
}

impl Reader<'_, '_> {
    fn cost(&mut self) -> Result<Value> {
        (self.costs)(self.tokens.word("a cost")?)
    }

    fn weight(&mut self, what: &str) -> Result<Value> {
        let word = self.tokens.word(what)?;
        let weight = Value::parse_signed(word).ok().filter(|it| !it.abs().is_infinite());
        weight.ok_or_else(|| FormatError::expected(what, word))
    }

    /// A count, then as many items.
    fn list<T>(&mut self, mut item: impl FnMut(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        (0..self.tokens.natural("the length of a list")?).map(|_| item(self)).collect()
    }

    fn value_of(&mut self, x: usize) -> Result<Literal> {
        Ok((x, self.tokens.index("a value", self.variables[x].domain.len())?))
    }

    fn literal(&mut self) -> Result<Literal> {
        let x = self.tokens.index("a variable", self.variables.len())?;
        self.value_of(x)
    }

    fn excepting(&mut self) -> Result<Test> {
        let excepted = self.list(|it| it.tokens.natural("an excepted value"))?;
        let if_unused = match self.tokens.is_at_line_end() {
            true => vec![],
            false => self.list(|it| Ok((it.tokens.natural("a value")?, it.cost()?)))?,
        };
        let (measure, cost) = (Measure::Hard, Value::INFINITY);
        let codes = Codes::positions(self.scope, self.variables);
        Ok(Test::AllDifferent { measure, cost, codes, excepted, if_unused })
    }

    fn measured(&mut self, kind: &str) -> Result<Test> {
        let metric = self.tokens.word("a metric")?;
        let measure = match (kind, metric) {
            ("salldiff" | "salldiffdp", "var") | ("walldiff", "lin") => Measure::Variables,
            ("salldiff", "dec" | "decbi") => Measure::Pairs,
            ("walldiff", "hard") => Measure::Values,
            ("walldiff", "quad") => Measure::Squares,
            ("salldiffkp", "hard" | "hardeq") => Measure::Hard,
            _ => return Err(FormatError::expected(&format!("a metric of “{kind}”"), metric)),
        };
        let (cost, codes) = (self.cost()?, Codes::positions(self.scope, self.variables));
        Ok(Test::AllDifferent { measure, cost, codes, excepted: vec![], if_unused: vec![] })
    }

    fn knapsack(&mut self, kind: &str) -> Result<Test> {
        let (capacity, mut weights) = (self.weight("the capacity")?, Vec::new());
        if kind == "knapsackv" {
            weights = self.list(|it| Ok((it.literal()?, it.weight("a weight")?)))?;
        }
        for &x in self.scope {
            match kind {
                "knapsack" => weights.push(((x, 1), self.weight("a weight")?)),
                // toulbar2's manual gives knapsackc plain weights, but its reader does not.
                "knapsackp" | "knapsackc" => {
                    weights.extend(self.list(|it| Ok((it.value_of(x)?, it.weight("a weight")?)))?);
                }
                _ => {}
            }
        }
        weights
            .retain(|((x, value), it)| *value < self.variables[*x].domain.len() && !it.is_zero());
        let has_conflicts = kind == "knapsackc";
        let at_most_one =
            if has_conflicts { self.list(|it| it.list(Self::literal))? } else { vec![] };
        Ok(Test::Knapsack { weights, capacity, at_most_one })
    }

    fn clique(&mut self) -> Result<Test> {
        let (capacity, mut weights) = (self.weight("the right-hand side")?.negated(), Vec::new());
        for &x in self.scope {
            weights.extend(self.list(|it| Ok((it.value_of(x)?, Value::ONE.negated())))?);
        }
        Ok(Test::Knapsack { weights, capacity, at_most_one: vec![] })
    }

    fn arithmetic(&mut self, kind: &str) -> Result<Test> {
        let constant = self.tokens.integer("a constant")?;
        Ok(match [">=", ">", "<=", "<", "="].into_iter().find(|sign| *sign == kind) {
            Some(sign) => {
                Test::Comparison { sign, constant, slack: self.tokens.natural("a delta")? }
            }
            None => {
                let lengths = [constant, self.tokens.integer("a constant")?];
                Test::Disjunction { lengths, cost: self.cost()? }
            }
        })
    }
}
