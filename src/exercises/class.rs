//! A different exercise for each student.

use rand::SeedableRng;
use rand_pcg::Pcg32;
use rustc_hash::FxHashSet;

use super::goal::Goal;
use super::search::{Proved, Search};
use super::shape::{self, Freedom, Shape};
use super::{Failure, listed, remarks};
use crate::model::{Assignment, Problem, Value};
use crate::notions::Notion;
use crate::solver::Budget;

const MOST_STUDENTS: usize = 200;
const LONGEST_NAME: usize = 60;
/// What follows the problem's own title in that of an exercise.
const TITLE_MARK: &str = " · exercise";

/// One student's exercise.
#[derive(Debug, Clone, PartialEq)]
pub struct Exercise {
    /// The student's name, or `copy 3`.
    pub student: String,
    /// The problem with fresh intervals.
    pub problem: Problem,
    /// The level of NEC and POS, if one of them is asked for.
    pub alpha: Option<Value>,
    /// The members of each set of the class, as positions among its allowed assignments.
    pub sets: Vec<Vec<usize>>,
}

/// Exercises of one shape.
#[derive(Debug, Clone, PartialEq)]
pub struct Class {
    /// The title of the problem that they are like.
    pub title: String,
    /// What they were drawn from.
    pub seed: String,
    /// The sets to find; at least one.
    pub notions: Vec<Notion>,
    /// The assignments that nothing forbids, in order. No other is in any set.
    pub allowed: Vec<Assignment>,
    /// At least one.
    pub exercises: Vec<Exercise>,
    /// What holds of their sets, in whole sentences.
    pub remarks: Vec<String>,
}

impl Class {
    /// Draws exercises like a problem. `roster` is a number of copies, or names. A student's
    /// exercise does not depend on the others, unless one before has drawn the same.
    pub fn draw(
        problem: &Problem,
        notions: &[Notion],
        seed: &str,
        roster: &str,
        budget: &Budget,
    ) -> Result<Class, Failure> {
        let (students, seed) = (students(roster).map_err(Failure::Refused)?, seed.trim());
        let problem = &shape::as_tables(problem)?;
        let allowed = shape::allowed(problem, budget)?;
        let goal = Goal::new(problem, notions)?;
        let mut shapes =
            Vec::from([Freedom::Close, Freedom::Loose].map(|it| Shape::new(problem, &allowed, it)));
        shapes.dedup_by_key(|shape| shape.slots.len());
        shapes.retain(|shape| shape.slots.iter().any(|slot| slot.is_used));
        let Some(loosest) = shapes.last() else {
            return Err(Failure::Refused(remarks::NO_NUMBERS.to_owned()));
        };
        let title = problem.about.title.split(TITLE_MARK).next().filter(|it| !it.is_empty());
        let title = title.unwrap_or("Untitled problem").to_owned();
        let codes = listed(&goal.notions);
        let mut taken = FxHashSet::default();
        taken.insert(loosest.fingerprint(problem));
        let mut exercises = vec![];
        for student in students {
            let is_taken = &|it: &Problem| taken.contains(&loosest.fingerprint(it));
            let (goal, allowed, random) = (&goal, &allowed, random_for(seed, &student));
            let mut found = Search { goal, allowed, is_taken, random, budget }.run(&shapes)?;
            let Some(Proved { draft, sets, .. }) = found.take_if(|it| it.faults.are_slight())
            else {
                let refusal = remarks::refusal(goal, loosest, found.as_ref(), exercises.len());
                return Err(Failure::Refused(refusal));
            };
            let mut problem = draft.problem;
            let alpha = goal.notions.iter().any(|it| it.takes_alpha()).then_some(draft.alpha);
            taken.insert(loosest.fingerprint(&problem));
            // The old notes speak of the old numbers. Predict mode shows only the title.
            let about = &mut problem.about;
            (about.notes, about.source) = (String::new(), None);
            about.title = format!("{title}{TITLE_MARK} {seed}, {student}: find {codes}");
            exercises.push(Exercise { student, problem, alpha, sets });
        }
        let remarks = remarks::on_class(&goal, &exercises, allowed.len());
        Ok(Class {
            title,
            seed: seed.to_owned(),
            notions: goal.notions,
            allowed,
            exercises,
            remarks,
        })
    }
}

/// One name a line, or all on one line between commas; or a number of copies; or, for one, nothing.
fn students(roster: &str) -> Result<Vec<String>, String> {
    let roster = roster.trim();
    let wrong_size = || format!("A class has from 1 to {MOST_STUDENTS} students.");
    let names: Vec<String> = if roster.chars().all(|c| c.is_ascii_digit() || "-.".contains(c)) {
        let count = if roster.is_empty() { Ok(1) } else { roster.parse::<u16>() };
        (1..=count.map_err(|_| wrong_size())?).map(|copy| format!("copy {copy}")).collect()
    } else {
        let names = roster.split(if roster.contains('\n') { '\n' } else { ',' });
        let names = names.map(|name| name.split_whitespace().collect::<Vec<_>>().join(" "));
        names.filter(|name| !name.is_empty()).collect()
    };
    if !(1..=MOST_STUDENTS).contains(&names.len()) {
        return Err(wrong_size());
    }
    let named = names.iter().enumerate().map(|(position, name)| {
        match names[..position].iter().filter(|it| *it == name).count() {
            _ if name.chars().count() > LONGEST_NAME => Err(format!(
                "Name {} has more than {LONGEST_NAME} characters. Put each name on its own line.",
                position + 1
            )),
            0 => Ok(name.clone()),
            namesakes => Ok(format!("{name} ({})", namesakes + 1)),
        }
    });
    named.collect()
}

/// Hashed by FNV-1a, since the hashers at hand differ between machines.
fn random_for(seed: &str, student: &str) -> Pcg32 {
    let bytes = seed.bytes().chain([0xff]).chain(student.bytes());
    let mix = |hash: u64, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
    Pcg32::seed_from_u64(bytes.fold(0xcbf2_9ce4_8422_2325, mix))
}
