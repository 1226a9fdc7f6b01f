//! The settings in links, so that a shared link opens the same question with the same seed.

use yew::prelude::*;

use super::{Settings, Topic};
use crate::model::Value;
use crate::ui::files::{attach, take_offer};
use crate::ui::state::{Action, App};

const PART: &str = "decide";

/// Takes the settings from a link that was just opened, and offers the present ones to new links.
#[hook]
pub(super) fn use_shared_settings(app: &App) {
    use_effect_with(app.document.serial, {
        let app = app.clone();
        move |_| {
            if let Some(settings) = take_offer(PART).and_then(|text| read(&text)) {
                app.dispatch(Action::SetDeciding(settings));
            }
        }
    });
    use_effect_with(write(&app.deciding), |text| {
        attach(PART, Some(text.clone()));
        || attach(PART, None)
    });
}

/// `Odds,2000,1,%,0.1`. Later versions may add fields at the end.
fn write(settings: &Settings) -> String {
    let Settings { topic, enough, samples, seed, percent } = settings;
    let enough = enough.as_ref().map(Value::to_string).unwrap_or_default();
    format!("{},{samples},{seed},{},{enough}", topic.name(), if *percent { "%" } else { "" })
}

fn read(text: &str) -> Option<Settings> {
    let fields: Vec<&str> = text.split(',').collect();
    let [topic, samples, seed, unit, enough, ..] = fields[..] else { return None };
    Some(Settings {
        topic: Topic::ALL.into_iter().find(|it| it.name() == topic)?,
        enough: enough.parse().ok(),
        samples: samples.parse().ok().filter(|count| Settings::SAMPLES.contains(count))?,
        seed: seed.parse().ok()?,
        percent: unit == "%",
    })
}
