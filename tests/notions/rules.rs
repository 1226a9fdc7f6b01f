//! Rules for the generator, with what each means in plain Rust, so that the oracle owes nothing to
//! the product's parser, forms or tables.

use ivscsp::model::{Cell, Constraint, Problem, Table};

/// The values a, b and c of three variables are 0, 1 and 2.
type Meaning = fn([usize; 3]) -> bool;

/// P, Q and R stand for any variables, not always distinct ones.
pub const RULES: [(&str, Meaning); 12] = [
    ("P != Q", |[p, q, _]| p != q),
    ("P = Q", |[p, q, _]| p == q),
    ("P < Q", |[p, q, _]| p < q),
    ("P != a", |[p, _, _]| p != 0),
    ("alldifferent(P, Q, R)", |[p, q, r]| p != q && q != r && p != r),
    ("not alldifferent(P, Q, R)", |[p, q, r]| p == q || q == r || p == r),
    ("if P = a then Q > a", |[p, q, _]| p != 0 || q > 0),
    ("2*(P = a) + 3*(Q > a) + (R = a) <= 3", |[p, q, r]| q == 0 || (p > 0 && r > 0)),
    ("(P = a) + (Q = a) + (R = a) = 1", |all| all.iter().filter(|&&it| it == 0).count() == 1),
    ("(P = a) - (Q > a) != 0", |[p, q, _]| (p == 0) != (q > 0)),
    ("P <= Q and Q != R", |[p, q, r]| p <= q && q != r),
    ("P = Q or Q < R", |[p, q, r]| p == q || q < r),
];

pub fn text(rule: &str, variables: [usize; 3]) -> String {
    let named = |text: String, (letter, x)| text.replace(letter, &format!("X{x}"));
    ['P', 'Q', 'R'].into_iter().zip(variables).fold(rule.to_owned(), named)
}

/// The problem with the table that each of the generator's rules means.
pub fn spelt_out(problem: &Problem) -> Problem {
    let mut plain = problem.clone();
    for constraint in &mut plain.constraints {
        *constraint = Constraint::new(constraint.scope.clone(), table_of(problem, constraint));
    }
    plain
}

fn table_of(problem: &Problem, constraint: &Constraint) -> Table<Cell> {
    let Some(rule) = &constraint.rule else { return constraint.table.clone() };
    let scope = &constraint.scope;
    let triples = (0..27).map(|n| [n / 9, n / 3 % 3, n % 3].map(|it| scope[it % scope.len()]));
    let mut candidates = triples.flat_map(|variables| RULES.map(|rule| (rule, variables)));
    let is_it = |((it, _), variables): &((&str, _), _)| text(it, *variables) == rule.text();
    let Some(((_, holds), variables)) = candidates.find(is_it) else {
        // A rule that a test wrote itself.
        return problem.tabulated(constraint, 0).unwrap().table;
    };
    let semiring = &problem.semiring;
    let violated = rule.violated().cloned().unwrap_or(Cell::single(semiring.bottom()));
    let own = Problem {
        variables: scope.iter().map(|&x| problem.variables[x].clone()).collect(),
        ..problem.clone()
    };
    let cell = |tuple: Vec<usize>| {
        let values = variables.map(|x| tuple[scope.iter().position(|&it| it == x).unwrap()]);
        let exception = rule.exceptions().find(|(it, _)| **it == tuple).map(|(_, cell)| cell);
        if holds(values) {
            Cell::single(semiring.unit())
        } else {
            exception.unwrap_or(&violated).clone()
        }
    };
    own.assignments().map(cell).collect()
}
