//! What the npm package calls. `npm/index.js` wraps it, and `npm/index.d.ts` is the promise.

use std::time::Duration;

use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;

use super::advice::FindSafest;
use super::{
    Analyze, Ask, Compare, Error, Explain, ExplainValue, Find, FindValues, Session, Test,
    time_limit,
};
use crate::formats;
use crate::model::{Assignment, Value, assignment_text};
use crate::notions::{Notion, Pin};
use crate::solver::Budget;

#[wasm_bindgen]
extern "C" {
    /// A method's options. The wrapper has checked their names.
    pub type Options;
}

/// A problem, and what has been proved about it.
#[wasm_bindgen]
pub struct Solver {
    session: Session,
    remarks: Vec<String>,
}

#[wasm_bindgen]
impl Solver {
    #[wasm_bindgen(constructor)]
    pub fn new(file_name: &str, bytes: &[u8]) -> Result<Solver, JsValue> {
        let opened = formats::read(file_name, bytes).map_err(Error::from)?;
        Ok(Solver { session: Session::new(opened.problem), remarks: opened.remarks })
    }

    pub fn remarks(&self) -> Vec<String> {
        self.remarks.clone()
    }

    /// Each variable's name and domain.
    pub fn variables(&self) -> Result<JsValue, JsValue> {
        let variables = &self.session.problem().variables;
        let pairs: Vec<_> = variables.iter().map(|it| (&it.name, &it.domain)).collect();
        Ok(serde_wasm_bindgen::to_value(&pairs)?)
    }

    pub fn analyze(&mut self, options: &Options) -> Result<String, JsValue> {
        let request = Analyze {
            notions: options.notions()?,
            alpha: options.alpha()?,
            pins: vec![],
            limit: options
                .get("limit", "a whole number, 0 or more")?
                .unwrap_or(Analyze::DEFAULT_LIMIT),
            counting: options.timeout()?.is_none().then_some(Analyze::DEFAULT_COUNTING),
        };
        self.ask(request, &options.budget()?)
    }

    pub fn find(&mut self, set: &str, options: &Options) -> Result<String, JsValue> {
        self.ask(Find { notion: notion(set)?, alpha: options.alpha()? }, &options.budget()?)
    }

    pub fn values(&mut self, set: &str, options: &Options) -> Result<String, JsValue> {
        let grid = self.session.ask(self.among(set, options)?, &options.budget()?)?;
        json(&grid.named(self.session.problem()))
    }

    pub fn explain_value(
        &mut self,
        variable: &str,
        value: &str,
        set: &str,
        options: &Options,
    ) -> Result<String, JsValue> {
        let request =
            ExplainValue { among: self.among(set, options)?, value: self.pin(variable, value)? };
        self.ask(request, &options.budget()?)
    }

    pub fn regions(&mut self, over: &str, options: &Options) -> Result<String, JsValue> {
        let over = self.session.problem().subject_named(over).map_err(Error::from)?;
        let limit = options.get("limit", "a whole number, 0 or more")?;
        let request =
            super::FindRegions { over, limit: limit.unwrap_or(super::FindRegions::DEFAULT_LIMIT) };
        self.ask(request, &options.budget()?)
    }

    pub fn test(&mut self, names: JsValue, options: &Options) -> Result<String, JsValue> {
        let assignment = self.assignment(names)?;
        let request = Test { assignment, notions: options.notions()?, alpha: options.alpha()? };
        self.ask(request, &options.budget()?)
    }

    pub fn compare(&mut self, first: JsValue, second: JsValue) -> Result<String, JsValue> {
        let request = Compare { first: self.assignment(first)?, second: self.assignment(second)? };
        self.ask(request, &Budget::unlimited())
    }

    pub fn explain(
        &mut self,
        names: JsValue,
        set: &str,
        options: &Options,
    ) -> Result<String, JsValue> {
        let request = Explain {
            assignment: self.assignment(names)?,
            notion: notion(set)?,
            alpha: options.alpha()?,
            with_scenario: true,
        };
        self.ask(request, &options.budget()?)
    }

    pub fn regret(&mut self, options: &Options) -> Result<String, JsValue> {
        self.ask(FindSafest { with_scenario: true, ..FindSafest::default() }, &options.budget()?)
    }
}

impl Solver {
    fn ask<A>(&mut self, request: A, budget: &Budget) -> Result<String, JsValue>
    where
        A: Ask<Answer: Serialize>,
    {
        json(&self.session.ask(request, budget)?)
    }

    fn among(&self, set: &str, options: &Options) -> Result<FindValues, Error> {
        let pins: Option<Vec<(String, String)>> = options.get("pins", "value names by variable")?;
        let pins = pins.iter().flatten().map(|(variable, value)| self.pin(variable, value));
        Ok(FindValues {
            notion: notion(set)?,
            alpha: options.alpha()?,
            pins: pins.collect::<Result<_, _>>()?,
            with_shares: true,
        })
    }

    fn pin(&self, variable: &str, value: &str) -> Result<Pin, Error> {
        Ok(assignment_text::pin(self.session.problem(), variable, value)?)
    }

    fn assignment(&self, names: JsValue) -> Result<Assignment, Error> {
        let names: Vec<String> = read(names, "assignment", "an array of value names")?;
        Ok(assignment_text::from_names(self.session.problem(), &names)?)
    }
}

impl Options {
    fn get<T: DeserializeOwned>(&self, key: &str, expected: &str) -> Result<Option<T>, Error> {
        read(js_sys::Reflect::get(self, &key.into()).unwrap_or_default(), key, expected)
    }

    fn notions(&self) -> Result<Vec<Notion>, Error> {
        let codes: Option<Vec<String>> = self.get("notions", "an array of notions")?;
        codes.iter().flatten().map(|code| notion(code)).collect()
    }

    fn alpha(&self) -> Result<Option<Value>, Error> {
        let alpha = self
            .get::<String>("alpha", "a number")?
            .map(|text| Value::parse_signed(&text))
            .transpose();
        alpha.map_err(|cause| Error::Invalid(format!("alpha: {cause}")))
    }

    fn timeout(&self) -> Result<Option<Duration>, Error> {
        const EXPECTED: &str = "a number of seconds, 0 or more";
        let limit = |seconds| time_limit(seconds).ok_or_else(|| unexpected("timeout", EXPECTED));
        self.get("timeout", EXPECTED)?.map(limit).transpose()
    }

    fn budget(&self) -> Result<Budget, Error> {
        Ok(Budget::unlimited().for_time(self.timeout()?.unwrap_or(Duration::MAX)))
    }
}

/// An answer as the command line's JSON text.
fn json(answer: &impl Serialize) -> Result<String, JsValue> {
    Ok(serde_json::to_string(answer).map_err(JsError::from)?)
}

fn notion(code: &str) -> Result<Notion, Error> {
    code.parse().map_err(Error::Invalid)
}

fn read<T: DeserializeOwned>(value: JsValue, place: &str, expected: &str) -> Result<T, Error> {
    serde_wasm_bindgen::from_value(value).map_err(|_| unexpected(place, expected))
}

fn unexpected(place: &str, expected: &str) -> Error {
    Error::Invalid(format!("{place}: expected {expected}"))
}

impl From<Error> for JsValue {
    fn from(error: Error) -> JsValue {
        let exception = js_sys::Error::new(&error.to_string());
        if error == Error::Stopped {
            exception.set_name("TimeoutError");
        }
        exception.into()
    }
}
