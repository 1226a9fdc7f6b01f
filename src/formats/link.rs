//! A problem and a view of it in a URL's fragment: `v1=`, `v2=` or `v3=`, and packed JSON.

use flate2::Compression;
use serde::Deserialize;
use serde_json::value::RawValue;

use super::error::Result;
use super::packed::{self, Settings};
use super::{fields, json};
use crate::model::Problem;

/// Every current browser takes an address of this length.
pub const MOST_CHARACTERS: usize = 60_000;

#[derive(Deserialize)]
struct Payload<'a> {
    settings: Settings,
    #[serde(borrow)]
    problem: &'a RawValue,
}

/// The fragment, without its `#`; `None` if the problem is too large for a link.
pub fn write(problem: &Problem, settings: &Settings) -> Option<String> {
    let version = fields::version(problem);
    let (problem, settings) =
        (packed::modest_json(problem)?, serde_json::to_string(settings).ok()?);
    let payload = format!("{{\"settings\":{settings},\"problem\":{problem}}}");
    let packed = packed::pack(&payload, Compression::default());
    (packed.len() <= MOST_CHARACTERS).then(|| format!("v{version}={packed}"))
}

/// What a fragment holds; `None` if none of its `&`-separated parts is a link of any version.
pub fn read(fragment: &str) -> Option<Result<(Problem, Settings)>> {
    let (version, packed) = fragment.trim_start_matches('#').split('&').find_map(|part| {
        let part = part.strip_prefix('v')?;
        let (version, packed) =
            part.split_once('=').or(part.split_once("%3D")).unwrap_or((part, ""));
        version.parse::<u32>().is_ok().then_some((version, packed))
    })?;
    Some(fields::check_version(version).and_then(|_| read_packed(packed)))
}

fn read_packed(packed: &str) -> Result<(Problem, Settings)> {
    // Mail programs wrap long lines, and sentences end in punctuation.
    let packed =
        ["%20", "%0A", "%0D"].iter().fold(packed.to_owned(), |text, gap| text.replace(gap, ""));
    let packed = packed.replace(|c: char| c.is_whitespace() || ".,;)>".contains(c), "");
    let text = packed::unpack(&packed, "link")?;
    let Payload { settings, problem } = packed::from_json(&text, "link")?;
    Ok((json::read(problem.get())?, settings))
}
