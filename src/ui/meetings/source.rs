//! The dialog that generates a plan, opens a CSPLib instance or draws preferences.

use std::rc::Rc;

use yew::prelude::*;

use super::planner::Planner;
use super::preferences::{SCALES, scale_select};
use crate::formats::csplib;
use crate::meetings::{Field as Parameter, FieldError, Parameters, Plan, generate};
use crate::ui::widgets::{Dialog, Field, Select};

/// Where the meetings come from.
#[derive(Clone, PartialEq)]
pub(super) enum Source {
    /// The generator.
    Random,
    /// A file with this text.
    Csplib(Rc<str>),
    /// The present plan; only its preferences are drawn.
    Present,
}

/// The fields as typed.
#[derive(Clone)]
pub(super) struct Form {
    /// In the order of `Parameter::ALL`.
    numbers: [String; 7],
    seed: String,
    /// A position in [`SCALES`].
    scale: usize,
    /// A position among a file's instances.
    instance: usize,
}

impl Default for Form {
    fn default() -> Form {
        let numbers = Parameter::ALL.map(|field| Parameters::default().get(field).to_string());
        Form { numbers, seed: "1".to_owned(), scale: 0, instance: 0 }
    }
}

impl Form {
    fn new(source: &Source, planner: &Planner) -> Form {
        let (last, plan) = (planner.last_form.borrow().clone(), &planner.plan);
        let own = SCALES.iter().position(|it| plan.has_preferences() && it.0 == plan.semiring);
        match source {
            Source::Random => last,
            Source::Csplib(_) => Form { scale: SCALES.len() - 1, ..last },
            Source::Present => Form { scale: own.unwrap_or(0), ..last },
        }
    }

    /// Text that is no number counts as one that is out of every range.
    fn parameters(&self) -> Parameters {
        let blank = Parameters { semiring: SCALES[self.scale].0.clone(), ..Parameters::default() };
        Parameter::ALL.into_iter().zip(&self.numbers).fold(blank, |parameters, (field, text)| {
            let text = text.trim().trim_end_matches('%').trim_end();
            parameters.with(field, text.parse().unwrap_or(u32::MAX))
        })
    }

    /// `Err(None)` if a field already shows what is wrong.
    fn plan(&self, source: &Source, present: &Plan) -> Result<Plan, Option<String>> {
        let parameters = self.parameters();
        let seed = parse_seed(&self.seed).or(Err(None))?;
        if !parameters.errors().is_empty() {
            return Err(None);
        }
        let mut plan = match source {
            Source::Random => return generate(&parameters, seed).or(Err(None)),
            Source::Present => present.clone(),
            Source::Csplib(text) => {
                let number = csplib::instance_numbers(text).get(self.instance).copied();
                csplib::read(text, number).map_err(|error| Some(error.0))?
            }
        };
        plan.draw_preferences(parameters.semiring, parameters.intervals, seed);
        Ok(plan)
    }
}

/// A seed as typed, or the message for its field.
pub fn parse_seed(text: &str) -> Result<u64, AttrValue> {
    text.trim().parse().or(Err("must be a whole number, from 0 to about 10¹⁹".into()))
}

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub planner: Planner,
    pub source: Source,
    pub onclose: Callback<()>,
}

#[component]
pub(super) fn SourceDialog(Props { planner, source, onclose }: &Props) -> Html {
    let (form, failure) = (use_state(|| Form::new(source, planner)), use_state_eq(|| None));
    let instances = use_memo((), |()| match source {
        Source::Csplib(text) => csplib::instance_numbers(text),
        _ => vec![],
    });
    let instances: Vec<AttrValue> = instances.iter().map(|it| it.to_string().into()).collect();
    let errors = form.parameters().errors();
    let number_field = |field: Parameter| {
        let error = errors.iter().find(|error| error.field == field);
        html! {
            <Field label={format!("{} ({})", field.label(), field.symbol())} inputmode="numeric"
                value={form.numbers[field as usize].clone()}
                error={error.map(|it: &FieldError| AttrValue::from(it.message.clone()))}
                autofocus={field == Parameter::Meetings}
                oninput={change(&form, move |form, text| form.numbers[field as usize] = text)} />
        }
    };
    let onsubmit = {
        let (form, failure) = (form.clone(), failure.setter());
        let (source, onclose) = (source.clone(), onclose.clone());
        planner.on(move |planner, event: SubmitEvent| {
            event.prevent_default();
            match form.plan(&source, &planner.plan) {
                Ok(plan) => planner.replace(plan),
                Err(cause) => return failure.set(cause),
            }
            if source == Source::Random {
                planner.last_form.replace((*form).clone());
            }
            onclose.emit(());
        })
    };
    let (title, action, help) = match source {
        Source::Random => (
            "Generate meetings",
            "Generate",
            "Each agent attends k meetings drawn at random. A distance is the number of slots \
             that the journey between two meetings takes.",
        ),
        Source::Csplib(_) => (
            "Open a CSPLib instance",
            "Open",
            "The file gives attendance and distances. Preferences can be added at random.",
        ),
        Source::Present => ("Draw preferences", "Draw", "These replace all present preferences."),
    };
    let is_drawing = form.scale + 1 < SCALES.len();
    let seed_error = parse_seed(&form.seed).err();
    html! {
        <Dialog {title} {onclose}>
            <form class="stack" {onsubmit}>
                <p class="muted">{ help }</p>
                <div class="meetings-form">
                    if *source == Source::Random {
                        { for Parameter::ALL[..6].iter().copied().map(number_field) }
                    } else if !instances.is_empty() {
                        <Select label="Instance" options={instances} current={form.instance}
                            onselect={change(&form, |form, at| form.instance = at)} />
                    }
                    { scale_select(form.scale, change(&form, |form, at| form.scale = at), "") }
                    if is_drawing || !errors.is_empty() { { number_field(Parameter::Intervals) } }
                    if is_drawing || *source == Source::Random || seed_error.is_some() {
                        <Field label="Seed" inputmode="numeric" value={form.seed.clone()}
                            error={seed_error} hint="The same seed gives the same result"
                            oninput={change(&form, |form, text| form.seed = text)} />
                    }
                </div>
                if let Some(cause) = &*failure { <p class="error" role="alert">{ cause }</p> }
                <button type="submit" class="button primary push">{ action }</button>
            </form>
        </Dialog>
    }
}

fn change<T>(form: &UseStateHandle<Form>, set: impl Fn(&mut Form, T) + 'static) -> Callback<T> {
    let form = form.clone();
    Callback::from(move |value| {
        let mut changed = (*form).clone();
        set(&mut changed, value);
        form.set(changed);
    })
}
