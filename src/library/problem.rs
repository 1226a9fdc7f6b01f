//! A problem, as a library user sees it.

use std::sync::Arc;

use super::{Decimal, Error, Interval};
use crate::formats;
use crate::model::{self, Assignment, End, assignment_text};
use crate::notions::Pin;

/// Variables, and tables of intervals over them. Clones are cheap.
///
/// An assignment is given as one value name per variable, in the order of the variables.
#[derive(Debug, Clone)]
pub struct Problem {
    pub(super) inner: Arc<model::Problem>,
    remarks: Vec<String>,
}

impl Problem {
    /// Reads the JSON file format.
    pub fn from_json(text: &str) -> Result<Problem, Error> {
        formats::json::read(text).map(Problem::of).map_err(Error::invalid)
    }

    /// Reads JSON, CSV, wcsp, cfn or uai, possibly gzipped. The format follows from the file's
    /// name or, if that is empty, from its content.
    ///
    /// ```
    /// # use ivscsp::Problem;
    /// let problem = Problem::read("tiny.wcsp", b"tiny 1 2 1 100\n2\n1 0 7 1\n1 3\n")?;
    /// assert_eq!(problem.interval(&["1"])?.worst.to_string(), "3");
    /// # Ok::<(), ivscsp::Error>(())
    /// ```
    pub fn read(file_name: &str, bytes: &[u8]) -> Result<Problem, Error> {
        let opened = formats::read(file_name, bytes).map_err(Error::invalid)?;
        Ok(Problem { inner: opened.problem.into(), remarks: opened.remarks })
    }

    /// What reading had to shift, negate, scale or guess, in sentences for the user.
    pub fn remarks(&self) -> &[String] {
        &self.remarks
    }

    /// Writes the JSON file format.
    pub fn to_json(&self) -> String {
        formats::json::write(&self.inner)
    }

    /// Each variable's name and domain.
    pub fn variables(&self) -> impl Iterator<Item = (&str, &[String])> {
        self.inner.variables.iter().map(|it| (it.name.as_str(), it.domain.as_slice()))
    }

    /// An assignment's worst and best value.
    pub fn interval(&self, assignment: &[impl AsRef<str>]) -> Result<Interval, Error> {
        let s = self.assignment(assignment)?;
        let [worst, best] = [End::Worst, End::Best].map(|end| Decimal(self.inner.bound(&s, end)));
        Ok(Interval { worst, best })
    }

    pub(super) fn assignment(&self, names: &[impl AsRef<str>]) -> Result<Assignment, Error> {
        let names: Vec<String> = names.iter().map(|name| name.as_ref().to_owned()).collect();
        assignment_text::from_names(&self.inner, &names).map_err(Error::invalid)
    }

    pub(super) fn pin(&self, &(variable, value): &(&str, &str)) -> Result<Pin, Error> {
        assignment_text::pin(&self.inner, variable, value).map_err(Error::invalid)
    }

    pub(super) fn of(problem: model::Problem) -> Problem {
        Problem { inner: problem.into(), remarks: vec![] }
    }
}
