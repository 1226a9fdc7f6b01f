//! The answers to someone who has to decide.

use super::Phrases;
use crate::advice::{Conflict, Gap, Minimax, Odds, Regret, Robustness};
use crate::model::list_text::listed;
use crate::model::number_text::value_text;
use crate::model::{Cell, End, Problem, Semiring, Subject};
use crate::notions::Pin;

/// The most constraints of a conflict that are named.
const MOST_NAMED: usize = 8;

/// Why there is no question, although nothing is settled.
pub const EXHAUSTED: &str =
    "Nothing is necessarily optimal yet, but every cell that could settle it has been passed over.";

/// Says that a verdict holds only under the pins, since the sets beside it are the whole problem's.
pub fn qualified(pins: &[Pin], verdict: String) -> String {
    if pins.is_empty() { verdict } else { format!("Given the pins: {verdict}") }
}

/// How far an assignment can fall behind and, if the safest `was_sought`, whether it is that.
pub fn regret_text(
    problem: &Problem,
    regret: &Regret,
    state: &Minimax,
    was_sought: bool,
) -> String {
    let phrases = Phrases(problem);
    let (name, rival) =
        (phrases.title(&regret.assignment), phrases.rival_title(&regret.rival, &regret.assignment));
    if regret.rival == regret.assignment {
        let hopeless = phrases.by_default(&regret.assignment, "having no regret is no merit");
        let settled = format!("{name} is necessarily optimal, so there is nothing to regret.");
        return hopeless.unwrap_or(settled);
    }
    let worth = |s: &[usize]| phrases.worth(&regret.scenario.value_of(s));
    let duel = format!("it {} and {rival} {}", worth(&regret.assignment), worth(&regret.rival));
    let setting = regret.witness.as_ref().map(|it| format!("{}: ", phrases.setting_in(it)));
    let duel = setting.unwrap_or_default() + &duel;
    let is_minimax = was_sought && state.is_exact();
    let is_infinite = regret.gap.decimal().is_infinite();
    let size = |gap: &Gap| match problem.semiring {
        Semiring::Probabilistic => format!("a factor of {}", value_text(&gap.decimal())),
        _ => phrases.amount(&gap.decimal()),
    };
    let mut text = match (is_infinite, is_minimax) {
        (true, true) => format!(
            "No assignment is safe: each is infeasible in some scenario in which another is not, so every regret is infinite. For {name}, in one scenario {duel}."
        ),
        (true, false) => format!("The regret of {name} is infinite: in one scenario {duel}."),
        (false, _) => format!(
            "{name} never falls behind the best by more than {}. That happens when {duel}.",
            size(&regret.gap)
        ),
    };
    if let Some(top) = phrases.top().filter(|_| is_infinite) {
        text += &format!(" {top}");
    }
    if !state.is_exact() {
        text += &format!(
            " It is not proved safest: another might fall behind by as little as {}.",
            size(&state.floor)
        );
    } else if is_minimax && !is_infinite {
        text += " No assignment is safer.";
    }
    text
}

/// That cells are taken to be independent, and how to tie them, if the regret of `s` against `rival`
/// rests on several uncertain ones and the problem has no unknown.
pub fn independence(problem: &Problem, s: &[usize], rival: &[usize]) -> Option<&'static str> {
    let apart = problem.constraints.iter().filter(|it| !it.same_tuple(s, rival));
    let cells = apart.flat_map(|it| [s, rival].map(|t| it.table.get(problem.tuple_of(it, t))));
    let are_several = !problem.has_unknowns() && cells.filter(|it| !it.is_single()).count() > 1;
    are_several.then_some(match problem.semiring.is_sum() {
        true => {
            "The uncertain cells are taken to vary independently. If one price or rate stands behind \
             several, name it as an unknown and write it in each, as in 240*price."
        }
        false => {
            "The uncertain cells are taken to vary independently. Only costs and gains can be tied \
             together, by an unknown."
        }
    })
}

/// Why there is no question, once `s` is necessarily optimal.
pub fn settled_text(problem: &Problem, s: &[usize]) -> String {
    if problem.semiring.is_bottom(&problem.bound(s, End::Best)) {
        return "Nothing is feasible in any scenario, so no answer can change the choice."
            .to_owned();
    }
    let name = Phrases(problem).title(s);
    format!("{name} is necessarily optimal. There is nothing more to find out.")
}

/// The question about an interval that `s` depends on, and why it is worth asking.
pub fn question_text(
    problem: &Problem,
    subject: &Subject,
    known: &Cell,
    s: &[usize],
) -> (String, String) {
    let (phrases, unknown) = (Phrases(problem), subject.unknown().unwrap_or_default());
    let prompt = match subject.place().and_then(|it| Some((it, problem.cell_at(it)?))) {
        None => format!("What is {unknown}?"),
        Some((place, cell)) => {
            let whole = cell_name(problem, place.constraint, s);
            match subject {
                Subject::Factor(..) => format!("In {whole}, {cell}, what multiplies {unknown}?"),
                _ if cell.has_terms() => format!("In {whole}, {cell}, what is the fixed part?"),
                _ => format!("What is {whole}?"),
            }
        }
    };
    let (name, hope) = (phrases.title(s), phrases.worth(&problem.bound(s, End::Best)));
    let reason = format!(
        "It lies in {known}, and the answer can confirm or bring down {name}, which at best {hope}."
    );
    (prompt, reason)
}

/// The cell that `s` uses in constraint `c`: `the cost of Main = fish in “prices”`.
fn cell_name(problem: &Problem, c: usize, s: &[usize]) -> String {
    let constraint = &problem.constraints[c];
    let pairs = problem.pins_text(constraint.scope.iter().map(|&x| (x, s[x])));
    let tuple = if pairs.is_empty() { "the constant" } else { &pairs };
    let table = match constraint.name.as_str() {
        _ if constraint.rule.is_some() => {
            format!(", which breaks “{}”", problem.constraint_title(constraint))
        }
        "" if problem.constraints.iter().filter(|it| it.scope == constraint.scope).count() == 1 => {
            String::new()
        }
        "" => format!(" in table {}", c + 1),
        name => format!(" in “{name}”"),
    };
    format!("the {} of {tuple}{table}", problem.semiring.words().quantity)
}

/// What sampled odds rest on.
pub fn assumption(problem: &Problem, odds: &Odds) -> String {
    let mut assumption = match problem.semiring {
        Semiring::Classical => "Assumes that each unknown cell is 0 or 1 with equal chance, independently of the others.",
        _ if !problem.assumptions.is_empty() => "Draws each unknown once for a scenario, uniformly over the values that the ranges and the assumptions allow together, and then each interval in a cell on its own, uniformly.",
        _ if problem.has_unknowns() => "Draws each unknown once for a scenario, uniformly in its range, and then each interval in a cell on its own, uniformly.",
        _ => "Assumes that cells are independent, and uniform in their intervals.",
    }
    .to_owned();
    assumption +=
        " A tie counts as a win for all who share it, so chances can add up to more than 100%.";
    let (quantity, bottom) =
        (problem.semiring.words().quantity, problem.semiring.bottom().pretty());
    if problem.distinct_cells().any(|it| !it.is_single() && it.ends().any(|end| end.is_infinite()))
    {
        assumption += &format!(
            " An interval that reaches {bottom} has no uniform law, so each of its ends is taken as equally likely."
        );
    }
    if odds.chances.iter().any(|it| it.infinite() > 0) {
        assumption += &format!(
            " Expected {quantity}s leave out the samples in which the {quantity} is {bottom}."
        );
    }
    assumption
}

/// How much widening `s` survives, as an amount or in `percent`. `can_tie` is asked about a rival.
pub fn robustness_text(
    problem: &Problem,
    s: &[usize],
    found: &Robustness,
    percent: bool,
    can_tie: &dyn Fn(&[usize]) -> bool,
) -> String {
    let (phrases, unit) = (Phrases(problem), if percent { "%" } else { "" });
    let name = phrases.title(s);
    let values = match problem.has_unknowns() {
        true => "every unknown, and every value that does not multiply one,",
        false => "every value",
    };
    match found {
        Robustness::Beaten(t) => {
            format!(
                "{name} is not necessarily optimal even now: {} can beat it.",
                phrases.rival_title(t, s)
            )
        }
        Robustness::Unlimited => {
            let text = format!("{name} stays necessarily optimal however far the intervals widen.");
            phrases.by_default(s, "there is no margin to measure").unwrap_or(text)
        }
        Robustness::Limited { holds, fails, rival } => {
            let first = phrases.rival_title(rival, s);
            match holds.is_zero() {
                true if can_tie(rival) => format!(
                    "{name} is necessarily optimal, but only just: {first} can tie with it now, and can beat it at ±{fails}{unit}."
                ),
                true => format!(
                    "{name} is necessarily optimal, but only just: at ±{fails}{unit}, {first} can already beat it."
                ),
                false => format!(
                    "{name} stays necessarily optimal when {values} is off by up to ±{holds}{unit}. At ±{fails}{unit}, {first} can beat it."
                ),
            }
        }
    }
}

/// Which constraints leave nothing feasible.
pub fn conflict_text(problem: &Problem, Conflict { members, is_minimal }: &Conflict) -> String {
    let title = |&c: &usize| format!("“{}”", problem.constraint_title(&problem.constraints[c]));
    let mut names: Vec<String> = members.iter().take(MOST_NAMED).map(title).collect();
    names.extend(
        (members.len() > MOST_NAMED).then(|| format!("{} more", members.len() - MOST_NAMED)),
    );
    let cause = match names.split_last() {
        None => "No total is good enough.".to_owned(),
        Some((only, [])) => format!("The constraint {only} alone rules out everything."),
        Some(_) => format!(
            "The constraints {} cannot be met together{}.",
            listed(&names),
            if *is_minimal {
                "; without any one, the rest can"
            } else {
                "; fewer may conflict too"
            }
        ),
    };
    let top = Phrases(problem).top().map(|top| format!(" {top}")).unwrap_or_default();
    format!("Nothing is feasible, even in the best case. {cause}{top}")
}
