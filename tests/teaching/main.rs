//! Lessons, the gallery, and the selections that pictures show.

mod closing_words;
mod format;
mod gallery;
mod lessons;
mod selection;
mod writing;

use std::fs;
use std::path::Path;

use ivscsp::api::{Ask, Session};
use ivscsp::model::Problem;
use ivscsp::solver::Budget;

/// The name and text of each file in a folder of `static/`.
fn files_in(folder: &str) -> Vec<(String, String)> {
    let entries = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("static").join(folder));
    let paths = entries.unwrap().map(|entry| entry.unwrap().path());
    paths
        .map(|path| {
            (
                path.file_stem().unwrap().to_str().unwrap().to_owned(),
                fs::read_to_string(path).unwrap(),
            )
        })
        .collect()
}

fn example(name: &str) -> Problem {
    let (_, text) = files_in("examples").into_iter().find(|file| file.0 == name).unwrap();
    ivscsp::formats::json::read(&text).unwrap()
}

fn ask<A: Ask>(problem: &Problem, request: A) -> A::Answer {
    Session::new(problem.clone()).ask(request, &Budget::unlimited()).unwrap()
}
