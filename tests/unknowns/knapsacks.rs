//! Budgets with several criteria, which are too large to list, against all their assignments.

use std::collections::BTreeSet;

use ivscsp::api::advice::FindSafest;
use ivscsp::api::{Analyze, Session};
use ivscsp::formats::json;
use ivscsp::notions::Notion;
use ivscsp::solver::{Budget, Memory, Method};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;

const ITEMS: usize = 13;

/// Profits in two criteria, with weights w and 1 − w for w from 0 to 1.
struct Knapsack {
    profits: Vec<[i64; 2]>,
    sizes: Vec<i64>,
    window: [i64; 2],
    /// Whether the first item needs the second.
    has_need: bool,
}

impl Knapsack {
    fn new(seed: u64) -> Knapsack {
        let mut random = Pcg32::seed_from_u64(seed);
        // Small numbers make ties.
        let most = if seed.is_multiple_of(2) { 6 } else { 200 };
        let profits = (0..ITEMS).map(|_| [0; 2].map(|_| random.random_range(-1..=most))).collect();
        let sizes = Vec::from_iter((0..ITEMS).map(|_| random.random_range(1..=most)));
        let half = sizes.iter().sum::<i64>() / 2;
        let window = [if seed.is_multiple_of(3) { half - most / 3 } else { 0 }, half];
        Knapsack { profits, sizes, window, has_need: seed % 4 == 1 }
    }

    fn text(&self) -> String {
        let each = |part: &dyn Fn(usize) -> String, joint| {
            Vec::from_iter((0..ITEMS).map(part)).join(joint)
        };
        let variables = each(&|x| format!(r#"{{"name": "x{x}", "domain": ["0", "1"]}}"#), ", ");
        let table = |x: usize| {
            let [a, b] = self.profits[x];
            format!(r#"{{"scope": ["x{x}"], "rows": [["0", 0], ["1", "{a}*w + {b}*v"]]}}"#)
        };
        let (load, [low, high]) =
            (each(&|x| format!("{}*x{x}", self.sizes[x]), " + "), self.window);
        let need = if self.has_need { r#", {"rule": "if x0 = 1 then x1 = 1"}"# } else { "" };
        format!(
            r#"{{"format": "ivscsp", "version": 3, "semiring": "gains", "assume": ["w + v = 1"],
            "unknowns": [{{"name": "w", "range": [0, 1]}}, {{"name": "v", "range": [0, 1]}}],
            "variables": [{variables}],
            "constraints": [{}, {{"rule": "{load} <= {high} and {load} >= {low}"}}{need}]}}"#,
            each(&table, ", ")
        )
    }

    /// The two profits of each feasible assignment.
    fn points(&self) -> Vec<(Vec<String>, [i64; 2])> {
        let point = |bits: usize| {
            let sum = |of: &dyn Fn(usize) -> i64| {
                (0..ITEMS).filter(|x| bits >> x & 1 == 1).map(of).sum::<i64>()
            };
            let fits = (self.window[0]..=self.window[1]).contains(&sum(&|x| self.sizes[x]));
            let names = (0..ITEMS).map(|x| (bits >> x & 1).to_string()).collect();
            (fits && !(self.has_need && bits & 3 == 1))
                .then(|| (names, [0, 1].map(|k| sum(&|x| self.profits[x][k]))))
        };
        (0..1 << ITEMS).filter_map(point).collect()
    }
}

#[test]
fn sets_and_regret_are_those_of_the_pareto_front() {
    let (mut unsupported, mut fell_back) = (0, 0);
    for seed in 0..12 {
        let knapsack = Knapsack::new(seed);
        let points = knapsack.points();
        let mut sorted = Vec::from_iter(BTreeSet::from_iter(points.iter().map(|it| it.1)));
        let mut front: Vec<[i64; 2]> = vec![];
        while let Some(point) = sorted.pop() {
            front.extend(front.last().is_none_or(|last| point[1] > last[1]).then_some(point));
        }
        let worth = |p: &[i64; 2], w: [i64; 2]| p[0] * w[0] + p[1] * w[1];
        let ties = front.iter().flat_map(|p| front.iter().map(move |q| [q[1] - p[1], p[0] - q[0]]));
        let weights = ties.filter(|w| w[0] > 0).chain([[1, 0], [0, 1]]);
        let levels =
            Vec::from_iter(weights.map(|w| (w, front.iter().map(|p| worth(p, w)).max().unwrap())));
        let l_opt = front.iter().map(|p| p[0].min(p[1])).max().unwrap();
        let is_in = |notion, p: &[i64; 2]| match notion {
            Notion::Po => levels.iter().any(|&(w, level)| worth(p, w) == level),
            Notion::Ndtop => front.contains(p),
            Notion::Nsdtop => !front.iter().any(|q| q[0] > p[0] && q[1] > p[1]),
            _ => p[0].min(p[1]) == l_opt,
        };
        unsupported += front.iter().filter(|p| !is_in(Notion::Po, p)).count();
        let ideal = [front[0][0], front[front.len() - 1][1]];
        let regret = front.iter().map(|p| (ideal[0] - p[0]).max(ideal[1] - p[1])).min().unwrap();

        // In haste the search by reduced costs gives up, and the general solver follows.
        for haste in [1, 100_000] {
            let budget = Budget::unlimited().with_memory(Memory { haste, ..Memory::default() });
            let mut session = Session::new(json::read(&knapsack.text()).unwrap());
            let notions = vec![Notion::Po, Notion::Ndtop, Notion::Nsdtop, Notion::Lo];
            let overview =
                session.ask(Analyze { notions, limit: 1 << ITEMS, ..Analyze::default() }, &budget);
            for (notion, set) in overview.unwrap().sets {
                let expected = BTreeSet::from_iter(
                    points.iter().filter(|it| is_in(notion, &it.1)).map(|it| &it.0),
                );
                assert_eq!(
                    (&set.count, set.exact),
                    (&expected.len().to_string(), true),
                    "{notion}, seed {seed}"
                );
                assert_eq!(BTreeSet::from_iter(&set.members), expected, "{notion}, seed {seed}");
            }
            let safest = session.ask(FindSafest::default(), &budget).unwrap();
            assert_eq!(
                (safest.regret.unwrap().to_string(), safest.exact),
                (regret.to_string(), true)
            );
            assert!(haste > 1 || budget.has_used(Method::Packing), "seed {seed}");
            fell_back += usize::from(haste > 1 && budget.has_used(Method::Subgradient));
        }
    }
    assert!(
        unsupported > 5 && fell_back > 5,
        "{unsupported} unsupported, {fell_back} by the solver"
    );
}
