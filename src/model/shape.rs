//! The shape of a decision, by which its answers are worded and its numbers laid out.

use super::assignment_text::is_spelt;
use super::{Problem, Value};

/// What the variables and their values are to each other.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Decision {
    /// One variable, whose values are the options.
    List,
    /// Each variable is taken or not. This is the position of the value that takes it.
    Picks(usize),
    /// Each variable takes one of the same named values, as people take jobs.
    Roster,
    /// None of those.
    Other,
}

/// The numbers of a problem as one table.
pub struct Grid {
    /// The headings of the columns.
    pub columns: Vec<String>,
    /// Each row's name and, for each column, the constraint and the value of its variable.
    pub rows: Vec<(String, Vec<(usize, usize)>)>,
}

impl Problem {
    /// Its shape.
    pub fn decision(&self) -> Decision {
        let [first, others @ ..] = &self.variables[..] else { return Decision::Other };
        let words = Vec::from_iter(first.domain.iter().take(3).map(|it| it.to_lowercase()));
        match Vec::from_iter(words.iter().map(String::as_str))[..] {
            _ if others.is_empty() => Decision::List,
            _ if others.iter().any(|it| it.domain != first.domain) => Decision::Other,
            ["no", "yes"] => Decision::Picks(1),
            ["yes", "no"] => Decision::Picks(0),
            // Only a rule makes numbers a choice among things; without one they are just numbers.
            ["0", "1"] if others.len() > 2 && self.has_rules() => Decision::Picks(1),
            _ if is_spelt(self)
                || first.domain.iter().any(|it| Value::parse_signed(it).is_ok()) =>
            {
                Decision::Other
            }
            _ => Decision::Roster,
        }
    }

    /// Its numbers as one table, if each is on one value and all other constraints are written.
    pub fn grid(&self) -> Option<Grid> {
        let mut tables = vec![vec![]; self.variables.len()];
        for (c, constraint) in
            self.constraints.iter().enumerate().filter(|it| it.1.text().is_none())
        {
            let [x] = constraint.scope[..] else { return None };
            tables[x].push(c);
        }
        let (first, names) = (
            tables.first().filter(|it| !it.is_empty())?,
            self.variables.iter().map(|it| it.name.clone()),
        );
        let heading = |&c: &usize| {
            Some(&*self.constraints[c].name)
                .filter(|it| !it.is_empty())
                .unwrap_or(self.semiring.words().quantity)
                .to_owned()
        };
        let is_neutral = |c: usize, value| {
            self.constraints[c].table.get(value) == &super::Cell::single(self.semiring.unit())
        };
        let domain = &self.variables[0].domain;
        let (columns, rows) = match self.decision() {
            Decision::List => {
                let row = |(value, name): (usize, &String)| {
                    (name.clone(), first.iter().map(|&c| (c, value)).collect())
                };
                (first.iter().map(heading).collect(), domain.iter().enumerate().map(row).collect())
            }
            Decision::Picks(yes)
                if tables.iter().all(|own| {
                    own.len() == first.len() && own.iter().all(|&c| is_neutral(c, 1 - yes))
                }) =>
            {
                (
                    first.iter().map(heading).collect(),
                    names
                        .zip(tables.iter().map(|own| own.iter().map(|&c| (c, yes)).collect()))
                        .collect(),
                )
            }
            Decision::Picks(_) | Decision::Roster if tables.iter().all(|it| it.len() == 1) => (
                domain.clone(),
                names
                    .zip(
                        tables
                            .iter()
                            .map(|own| (0..domain.len()).map(|value| (own[0], value)).collect()),
                    )
                    .collect(),
            ),
            _ => return None,
        };
        Some(Grid { columns, rows })
    }
}
