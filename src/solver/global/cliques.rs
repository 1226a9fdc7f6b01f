//! Finds all-different constraints that were written as cliques of "different" tables.
//!
//! Names play no part. A clique grows greedily, and a variable joins it if each of its values
//! clashes with exactly the members' values of one code, or with none. So the constraint forbids
//! just what the tables between its members forbid.

use std::sync::Arc;

use super::{AllDifferent, Global, Test};
use crate::solver::{Budget, Stopped};

/// Variables whose values must all have different codes.
#[derive(Debug, Clone, PartialEq)]
pub struct AllDifferentGroup {
    /// Distinct variables.
    pub scope: Vec<usize>,
    /// Per variable of the scope, the code of each value. Codes are dense from 0.
    pub codes: Vec<Vec<u32>>,
    /// The positions of the factors that say nothing more than this.
    pub factors: Vec<usize>,
}

impl AllDifferentGroup {
    /// Whether there are so few codes to spare that a matching sees more than the tables do.
    pub(in crate::solver) fn is_tight(&self) -> bool {
        let most = self.scope.len() + self.scope.len() / 4;
        self.codes.iter().flatten().all(|&code| (code as usize) < most) && self.is_contended()
    }

    /// Whether most variables have no value that is theirs alone, such as "none".
    pub(in crate::solver) fn is_contended(&self) -> bool {
        let mut holders = vec![0; self.codes.iter().map(Vec::len).sum()];
        self.codes.iter().flatten().for_each(|&code| holders[code as usize] += 1);
        let can_escape = |codes: &&Vec<u32>| codes.iter().any(|&code| holders[code as usize] == 1);
        2 * self.codes.iter().filter(can_escape).count() < self.scope.len()
    }
}

impl From<AllDifferentGroup> for Arc<Global> {
    fn from(group: AllDifferentGroup) -> Arc<Global> {
        Arc::new(Global::new(group.scope, Test::AllDifferent(AllDifferent::new(group.codes))))
    }
}

/// What a binary table forbids, if each value clashes with at most one of the other variable.
pub struct Clashes {
    scope: [usize; 2],
    pairs: Vec<[usize; 2]>,
    /// The table's position, if it says nothing more.
    factor: Option<usize>,
}

impl Clashes {
    /// `None` if the table that `forbids` some of its positions is of another kind.
    pub fn of(
        scope: &[usize],
        sizes: &[usize],
        forbids: impl Fn(usize) -> bool,
    ) -> Option<Clashes> {
        let &[x, y] = scope else { return None };
        let mut pairs: Vec<[usize; 2]> = vec![];
        for tuple in (0..sizes[x] * sizes[y]).filter(|&tuple| forbids(tuple)) {
            let (a, b) = (tuple / sizes[y], tuple % sizes[y]);
            if pairs.iter().any(|pair| pair[0] == a || pair[1] == b) {
                return None;
            }
            pairs.push([a, b]);
        }
        (!pairs.is_empty()).then_some(Clashes { scope: [x, y], pairs, factor: None })
    }

    /// Notes the table's position, if the clashes are all that it has.
    pub fn alone_in(self, factor: Option<usize>) -> Clashes {
        Clashes { factor, ..self }
    }
}

/// Cliques of at least `least` variables, each mostly of tables that no earlier one has.
pub fn cliques(
    sizes: &[usize],
    tables: &[Clashes],
    least: usize,
    budget: &Budget,
) -> Result<Vec<AllDifferentGroup>, Stopped> {
    let mut is_seed = may_be_in_triangles(sizes, tables);
    if !is_seed.contains(&true) {
        return Ok(vec![]);
    }
    let mut tables_of: Vec<Vec<(usize, usize)>> = vec![vec![]; sizes.len()];
    for (table, Clashes { scope: [x, y], .. }) in tables.iter().enumerate() {
        // A second table on one pair would count its clashes twice.
        if tables_of[*x].iter().all(|(other, _)| other != y) {
            tables_of[*x].push((*y, table));
            tables_of[*y].push((*x, table));
        }
    }
    let (mut groups, mut is_covered) = (vec![], vec![false; tables.len()]);
    let mut links = vec![vec![]; sizes.len()];
    for (seed, Clashes { scope, .. }) in tables.iter().enumerate() {
        if !is_seed[seed] {
            continue;
        }
        let (mut clique, mut candidates, mut next) = (Clique::default(), scope.to_vec(), 0);
        while let Some(&x) = candidates.get(next) {
            next += 1;
            budget.step(16 + sizes[x] * links[x].len())?;
            if clique.admit(x, sizes[x], &links[x], tables) {
                budget.step(8 * tables_of[x].len())?;
                for &(y, table) in &tables_of[x] {
                    if links[y].is_empty() && !scope.contains(&y) {
                        candidates.push(y);
                    }
                    links[y].push((clique.scope.len() - 1, table));
                }
            }
        }
        candidates.iter().for_each(|&x| links[x].clear());
        let is_dense = clique.is_dense();
        let Clique { scope, codes, tables: own, .. } = clique;
        own.iter().for_each(|&table| is_seed[table] = false);
        let new = own.iter().filter(|&&table| !is_covered[table]).count();
        if scope.len() >= least && is_dense && 2 * new >= own.len() {
            own.iter().for_each(|&table| is_covered[table] = true);
            let factors = own.iter().filter_map(|&table| tables[table].factor).collect();
            groups.push(AllDifferentGroup { scope, codes, factors });
        }
    }
    Ok(groups)
}

/// Per table, whether it has a clash between two values that both have another.
fn may_be_in_triangles(sizes: &[usize], tables: &[Clashes]) -> Vec<bool> {
    let mut clashes: Vec<Vec<u32>> = vec![vec![]; sizes.len()];
    for Clashes { scope, pairs, .. } in tables {
        for (side, &x) in scope.iter().enumerate() {
            clashes[x].resize(sizes[x], 0);
            pairs.iter().for_each(|pair| clashes[x][pair[side]] += 1);
        }
    }
    let may_be = |&Clashes { scope: [x, y], ref pairs, .. }: &Clashes| {
        pairs.iter().any(|&[a, b]| clashes[x][a] > 1 && clashes[y][b] > 1)
    };
    tables.iter().map(may_be).collect()
}

#[derive(Default)]
struct Clique {
    scope: Vec<usize>,
    codes: Vec<Vec<u32>>,
    /// Per code, how many values have it.
    holders: Vec<usize>,
    tables: Vec<usize>,
}

impl Clique {
    /// Whether most clashes are among three or more values. Pairs say no more than their tables.
    fn is_dense(&self) -> bool {
        let clashes: usize = self.holders.iter().map(|count| count * (count - 1) / 2).sum();
        2 * self.holders.iter().filter(|&&count| count == 2).count() <= clashes
    }

    /// Takes `x` in if it fits. `links` are the members that it has a table with, and the tables.
    fn admit(
        &mut self,
        x: usize,
        size: usize,
        links: &[(usize, usize)],
        tables: &[Clashes],
    ) -> bool {
        // Per value, the code that it clashes with, and how often.
        let mut met = vec![(0, 0); size];
        for &(member, table) in links {
            let own = usize::from(tables[table].scope[1] == x);
            for pair in &tables[table].pairs {
                let (code, times) = &mut met[pair[own]];
                let other = self.codes[member][pair[1 - own]];
                if *times > 0 && *code != other {
                    return false;
                }
                (*code, *times) = (other, *times + 1);
            }
        }
        if met.iter().any(|&(code, times)| times > 0 && times != self.holders[code as usize]) {
            return false;
        }
        let code_for = |(code, times): (u32, usize)| {
            if times == 0 {
                self.holders.push(1);
                return self.holders.len() as u32 - 1;
            }
            self.holders[code as usize] += 1;
            code
        };
        self.codes.push(met.into_iter().map(code_for).collect());
        self.scope.push(x);
        self.tables.extend(links.iter().map(|&(_, table)| table));
        true
    }
}
