//! Every command, flag and JSON key.

use std::io::Write;
use std::process::{Command, Output, Stdio};

use serde::Deserialize;
use serde_json::Value;

use super::{FILES, SEMIRINGS};

const OUT: &str = concat!(env!("CARGO_TARGET_TMPDIR"), "/released-");

/// A command, run among the files, and what must come of it.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Case {
    /// `OUT/` stands for a scratch folder.
    run: String,
    #[serde(default)]
    stdin: String,
    /// The file in `OUT/` to look at instead of standard output.
    writes: Option<String>,
    json: Option<Value>,
    /// The output, once it is converted to JSON.
    problem: Option<Value>,
    /// The first columns of each row.
    csv: Option<Vec<Vec<String>>>,
    header: Option<Vec<String>>,
    says: Option<String>,
    #[serde(default)]
    fails: bool,
}

fn run(arguments: &str, input: &[u8]) -> Output {
    let mut child = Command::new(env!("CARGO_BIN_EXE_ivscsp"))
        .args(arguments.split(' ').map(|word| word.replace("OUT/", OUT)))
        .current_dir(FILES)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    // A command may end without reading its input.
    child.stdin.take().unwrap().write_all(input).ok();
    child.wait_with_output().unwrap()
}

/// Whether `got` keeps the promise `want`. Objects may gain keys, and `members` come in any order.
/// `<string>` and the like stand for wording, timings and free choices; `<more>` ends a list early.
fn keeps(got: &Value, want: &Value) -> bool {
    match (got, want) {
        (Value::Object(got), Value::Object(want)) => want.iter().all(|(key, want)| {
            got.get(key).is_some_and(|got| match key.as_str() {
                "members" => sorted(got) == sorted(want),
                _ => keeps(got, want),
            })
        }),
        (Value::Array(got), Value::Array(want)) => match want.split_last() {
            Some((last, first)) if last == "<more>" => {
                got.len() >= first.len() && got.iter().zip(first).all(|(a, b)| keeps(a, b))
            }
            _ => got.len() == want.len() && got.iter().zip(want).all(|(a, b)| keeps(a, b)),
        },
        _ => match want.as_str() {
            Some("<any>") => true,
            Some("<string>") => got.is_string(),
            Some("<number>") => got.is_number(),
            Some("<array>") => got.is_array(),
            Some("<object>") => got.is_object(),
            _ => got == want,
        },
    }
}

fn sorted(list: &Value) -> Vec<String> {
    let mut items: Vec<_> = list.as_array().unwrap().iter().map(Value::to_string).collect();
    items.sort();
    items
}

fn parsed(bytes: &[u8]) -> Value {
    serde_json::from_slice(bytes).unwrap_or_default()
}

impl Case {
    fn holds(&self, output: &Output) -> bool {
        if self.fails {
            return !output.status.success() && output.stdout.is_empty() && !output.stderr.is_empty();
        }
        let out = match &self.writes {
            Some(name) => std::fs::read(format!("{OUT}{name}")).unwrap_or_default(),
            None => output.stdout.clone(),
        };
        let rows = || -> Vec<Vec<String>> {
            let mut reader = csv::ReaderBuilder::new().has_headers(false).from_reader(&out[..]);
            reader.deserialize().map(Result::unwrap).collect()
        };
        output.status.success()
            && self.json.as_ref().is_none_or(|want| keeps(&parsed(&out), want))
            && self.problem.as_ref().is_none_or(|want| keeps(&parsed(&run("convert -", &out).stdout), want))
            && self.says.as_ref().is_none_or(|want| String::from_utf8_lossy(&out).contains(want))
            && self.header.as_ref().is_none_or(|want| rows()[0].starts_with(want))
            && self.csv.as_ref().is_none_or(|want| {
                rows().len() == want.len() && rows().iter().zip(want).all(|(got, want)| got.starts_with(want))
            })
    }
}

#[test]
fn every_command_answers_as_it_did() {
    let mut broken = vec![];
    for line in include_str!("commands.jsonl").lines() {
        let case: Case = serde_json::from_str(line).unwrap();
        case.writes.iter().for_each(|name| drop(std::fs::remove_file(format!("{OUT}{name}"))));
        let output = run(&case.run, case.stdin.as_bytes());
        if !case.holds(&output) {
            let got = [output.stdout, output.stderr].concat();
            broken.push(format!("promised {line}\ngot {}", String::from_utf8_lossy(&got)));
        }
    }
    assert!(broken.is_empty(), "{}", broken.join("\n"));
}

#[test]
fn a_problem_of_each_semiring_opens_whole_from_json_and_csv() {
    for semiring in SEMIRINGS {
        let written = parsed(&std::fs::read(format!("{FILES}/{semiring}.json")).unwrap());
        assert_eq!(written["semiring"], semiring);
        for extension in ["json", "csv"] {
            let output = run(&format!("convert {semiring}.{extension}"), b"");
            assert_eq!(parsed(&output.stdout), written, "{semiring}.{extension}");
        }
    }
}
