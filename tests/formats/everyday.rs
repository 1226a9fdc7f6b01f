//! Small files as people have them, each with the commands and the outcome in `commands.json`.
#![cfg(all(feature = "cli", unix))]

use std::fs;
use std::path::Path;
use std::process::Command;

use serde_json::Value as Json;

const FOLDER: &str = "tests/fixtures/everyday";

fn mentions(text: &str, alternatives: &Json) -> bool {
    let text = text.to_lowercase();
    alternatives.as_str().is_some_and(|words| words.split('|').any(|word| text.contains(word)))
}

fn check(name: &str, case: &Json, folder: &Path) {
    let script = format!("ivscsp() {{ \"$IVSCSP\" \"$@\"; }}; {}", case["run"].as_str().unwrap());
    let mut shell = Command::new("sh");
    shell.args(["-c", &script]).env("IVSCSP", env!("CARGO_BIN_EXE_ivscsp")).current_dir(folder);
    let done = shell.output().unwrap();
    let [out, err] = [done.stdout, done.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    let must_succeed = ["want", "between", "says"].iter().any(|key| !case[key].is_null());
    assert_eq!(done.status.success(), must_succeed, "{name}: {err}");
    if !must_succeed {
        return assert!(mentions(&err, &case["or_refused"]), "{name}: {err}");
    }
    assert!(
        case["says"].is_null() || mentions(&(out.clone() + &err), &case["says"]),
        "{name}: {err}"
    );
    let at = |path: &str| {
        let answer: Json = serde_json::from_str(&out).unwrap();
        answer.pointer(&format!("/{}", path.replace('.', "/"))).unwrap().clone()
    };
    for (path, wanted) in case["want"].as_object().into_iter().flatten() {
        assert_eq!(at(path), *wanted, "{name}: {path}");
    }
    for (path, ends) in case["between"].as_object().into_iter().flatten() {
        let found: f64 = at(path).to_string().trim_matches('"').parse().unwrap();
        assert!(
            ends[0].as_f64() <= Some(found) && Some(found) <= ends[1].as_f64(),
            "{name}: {found}"
        );
    }
}

#[test]
fn each_file_has_its_outcome() {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("everyday");
    fs::create_dir_all(&folder).unwrap();
    for file in fs::read_dir(FOLDER).unwrap().map(Result::unwrap) {
        fs::copy(file.path(), folder.join(file.file_name())).unwrap();
    }
    let cases: Json =
        serde_json::from_slice(&fs::read(folder.join("commands.json")).unwrap()).unwrap();
    cases.as_object().unwrap().iter().for_each(|(name, case)| check(name, case, &folder));
}
