use ivscsp::api::{Find, Ranking, Sample, Test};
use ivscsp::model::{End, Problem, Variable};
use ivscsp::notions::Notion;
use rand::SeedableRng;
use rand_pcg::Pcg32;

use crate::{ask, example, files_in};

fn random_scenario(problem: &Problem, seed: u64) -> Problem {
    problem.scenario_by_chance(1, &mut Pcg32::seed_from_u64(seed))
}

#[test]
fn ranks_count_the_better_assignments() {
    for ((name, _), seed) in files_in("examples").into_iter().zip(0..) {
        let scenario = random_scenario(&example(&name), seed);
        let values: Vec<_> =
            scenario.assignments().map(|s| scenario.bound(&s, End::Worst)).collect();
        let last = scenario.assignments().last().unwrap();
        let standings = ask(&scenario, Ranking { include: vec![last.clone()], limit: 3 });
        assert!(standings.len() <= 4 && standings.iter().any(|it| it.assignment == last));
        for (place, standing) in standings.iter().enumerate() {
            assert_eq!(standing.value, scenario.bound(&standing.assignment, End::Worst));
            let better =
                values.iter().filter(|it| scenario.semiring.better(it, &standing.value)).count();
            assert_eq!(standing.rank, Some(better + 1), "{name}");
            assert!(place == 3 || better <= place, "{name}");
        }
    }
}

#[test]
fn among_too_many_only_the_first_place_is_claimed() {
    let mut scenario = random_scenario(&example("five-meetings"), 1);
    let optimum = scenario.assignments().map(|s| scenario.bound(&s, End::Worst)).max().unwrap();
    scenario.about.labels.clear();
    scenario.variables.push(Variable::new("free", vec!["a".into(), "b".into()]));
    let standings = ask(&scenario, Ranking { include: vec![vec![0; 6]], limit: 4 });
    assert_eq!(standings[0].value, optimum);
    assert!(standings.iter().any(|it| it.assignment == [0; 6] && it.rank.is_none()));
    assert!(standings.iter().all(|it| it.rank == (it.value == optimum).then_some(1)));
}

#[test]
fn a_sample_is_whole_or_says_that_it_is_not() {
    let notions = vec![Notion::Po, Notion::Lo, Notion::Uo, Notion::No];
    let sample = |problem: &Problem, include| {
        ask(
            problem,
            Sample {
                notions: notions.clone(),
                alpha: None,
                include,
                prefer: vec![vec![3; 5]; usize::from(problem.variables.len() == 5)],
                limit: 8,
            },
        )
    };
    let whole = sample(&example("figure-1"), None);
    assert_eq!((whole.rows.len(), whole.has_more), (8, Some(false)));

    let (problem, wanted) = (example("five-meetings"), vec![4; 5]);
    let page = sample(&problem, Some(wanted.clone()));
    assert_eq!((page.rows.len(), page.has_more), (8, Some(true)));
    assert!([wanted, vec![3; 5]].iter().all(|s| page.rows.iter().any(|row| row.assignment == *s)));
    assert!(page.rows.is_sorted_by(|a, b| a.assignment < b.assignment));
    for row in &page.rows {
        let test =
            Test { assignment: row.assignment.clone(), notions: notions.clone(), alpha: None };
        assert_eq!(row.memberships, ask(&problem, test));
    }
    for &notion in &notions {
        let is_shown = page.rows.iter().any(|row| row.memberships.sets[&notion] == Some(true));
        assert_eq!(
            is_shown,
            ask(&problem, Find { notion, alpha: None }).assignment.is_some(),
            "{notion}"
        );
    }
}

#[test]
fn a_sample_spends_no_row_on_what_is_forbidden() {
    let problem = example("chores");
    let request =
        Sample { notions: vec![Notion::Po], alpha: None, include: None, prefer: vec![], limit: 16 };
    let rows = ask(&problem, request).rows;
    assert_eq!(rows.len(), 16);
    assert!(rows.iter().all(|row| !problem.semiring.is_bottom(&row.memberships.best)));
}
