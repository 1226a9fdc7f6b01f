//! Exercises like the problem, ready to hand out.

use serde::{Deserialize, Serialize};

use super::{Context, Error};
use crate::exercises::{Class, Failure, print};
use crate::notions::Notion;

/// Asks for exercises in the shape of the problem. The answer may be a refusal in whole sentences.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct MakeExercises {
    /// The sets to find.
    pub notions: Vec<Notion>,
    /// Any text; another gives other exercises.
    pub seed: String,
    /// A number of copies, or names, as typed.
    pub roster: String,
    /// The page's address, to which the links lead.
    pub page: String,
}

/// What a lecturer hands out, and keeps.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Handouts {
    /// What holds of the sets, in whole sentences.
    pub remarks: String,
    /// The link to the first student's exercise, in predict mode.
    pub link: String,
    /// The sheets, as HTML.
    pub sheets: String,
    /// The answer key, as HTML.
    pub key: String,
    /// Every student's link as CSV, or nothing if there is only one.
    pub links: String,
}

impl MakeExercises {
    pub(super) fn answer(
        &self,
        context: &mut Context<'_>,
    ) -> Result<Result<Handouts, String>, Error> {
        let (problem, budget) = (context.problem(), context.budget);
        let class = match Class::draw(&problem, &self.notions, &self.seed, &self.roster, budget) {
            Ok(class) => class,
            Err(Failure::Refused(reason)) => return Ok(Err(reason)),
            Err(Failure::Stopped) => return Err(Error::Stopped),
        };
        let link = |exercise| Some(format!("{}#{}", self.page, print::fragment(&class, exercise)?));
        let Some(links) = class.exercises.iter().map(link).collect::<Option<Vec<_>>>() else {
            return Ok(Err("This problem is too large for a link. Shorten its names.".to_owned()));
        };
        Ok(Ok(Handouts {
            remarks: class.remarks.join(" "),
            link: links[0].clone(),
            sheets: print::sheets(&class),
            key: print::key(&class, &links, budget)?,
            links: if links.len() > 1 { print::links(&class, &links) } else { String::new() },
        }))
    }
}
