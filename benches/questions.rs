//! How long minimax regret takes, and how many questions reach a necessarily optimal schedule,
//! beside two baselines. Prints Markdown: `cargo bench --bench questions`.

use std::time::Instant;

use ivscsp::advice::{Inquiry, minimax_regret, next_question};
use ivscsp::meetings::{Parameters, generate};
use ivscsp::model::{Cell, End, Place, Problem, Scenario, Semiring, Subject};
use ivscsp::notions::{Analysis, Notion};
use ivscsp::solver::Budget;
use rand::SeedableRng;
use rand::seq::SliceRandom;
use rand_pcg::Pcg32;

const INSTANCES: usize = 50;

type Outcome<T> = Result<T, Box<dyn std::error::Error>>;

fn reveal(problem: &mut Problem, truth: &Scenario, place: Place) {
    let value = truth.factors[place.constraint].table.get(place.tuple).clone();
    problem.constraints[place.constraint].table.set(place.tuple, Cell::single(value));
}

fn suggested(mut problem: Problem, truth: &Scenario) -> Outcome<usize> {
    let (mut asked, budget) = (0, Budget::unlimited());
    while let Inquiry::Ask { subject: Subject::Cell(place), .. } =
        next_question(&mut Analysis::new(problem.clone()), &[], &budget)?
    {
        reveal(&mut problem, truth, place);
        asked += 1;
    }
    Ok(asked)
}

/// Answers only shrink the set of scenarios, so the first prefix that settles it can be bisected.
fn in_fixed_order(problem: &Problem, truth: &Scenario, order: &[Place]) -> usize {
    let lengths: Vec<usize> = (0..order.len()).collect();
    lengths.partition_point(|&length| {
        let mut known = problem.clone();
        order[..length].iter().for_each(|&place| reveal(&mut known, truth, place));
        Analysis::new(known).find(Notion::No, &Budget::unlimited()) == Ok(None)
    })
}

/// The number of intervals, then the questions asked at random, widest first, and as suggested.
fn questions(problem: &Problem, seed: u64) -> Outcome<[usize; 4]> {
    let mut random = Pcg32::seed_from_u64(seed);
    let truth = problem.random_scenario(4, &mut random);
    let cell = |place: &Place| problem.constraints[place.constraint].table.get(place.tuple);
    let mut open: Vec<Place> = vec![];
    for (constraint, it) in problem.constraints.iter().enumerate() {
        open.extend((0..it.table.size()).map(|tuple| Place { constraint, tuple }));
    }
    open.retain(|place| !cell(place).is_single());
    open.shuffle(&mut random);
    let at_random = in_fixed_order(problem, &truth, &open);
    open.sort_by_key(|place| std::cmp::Reverse(cell(place).high().excess_over(cell(place).low())));
    Ok([
        open.len(),
        at_random,
        in_fixed_order(problem, &truth, &open),
        suggested(problem.clone(), &truth)?,
    ])
}

fn row(semiring: Semiring) -> Outcome<String> {
    let parameters = Parameters { semiring: semiring.clone(), ..Parameters::default() };
    let (mut totals, mut milliseconds) = ([0; 4], Vec::<f64>::new());
    for seed in 1.. {
        let problem = generate(&parameters, seed)?.to_problem();
        let optimum = Analysis::new(problem.clone()).optimum(End::Best, &Budget::unlimited());
        if optimum.is_ok_and(|it| semiring.is_bottom(&it.value)) {
            continue;
        }
        let start = Instant::now();
        minimax_regret(&mut Analysis::new(problem.clone()), &Budget::unlimited(), &mut |_| {});
        milliseconds.push(start.elapsed().as_secs_f64() * 1e3);
        totals
            .iter_mut()
            .zip(questions(&problem, seed)?)
            .for_each(|(total, count)| *total += count);
        if milliseconds.len() == INSTANCES {
            break;
        }
    }
    milliseconds.sort_by(f64::total_cmp);
    let [intervals, random, widest, ours] = totals.map(|total| total as f64 / INSTANCES as f64);
    Ok(format!(
        "| {} | {:.1} | {:.1} | {intervals:.0} | {random:.0} | {widest:.0} | {ours:.1} | {:.2} |",
        semiring.name(),
        milliseconds[INSTANCES / 2],
        milliseconds[INSTANCES - 1],
        ours / random.min(widest),
    ))
}

fn main() -> Outcome<()> {
    println!(
        "| Class | Regret, median ms | Regret, slowest ms | Intervals | At random | Widest first | Suggested | Suggested ÷ better baseline |"
    );
    println!("|---|--:|--:|--:|--:|--:|--:|--:|");
    for semiring in [Semiring::Fuzzy, Semiring::WEIGHTED] {
        println!("{}", row(semiring)?);
    }
    Ok(())
}
