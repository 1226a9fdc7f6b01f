//! Reading a problem from a file or from standard input.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use super::{Failure, output};
use crate::formats::{self, Opened};
use crate::model::{Problem, limits};

/// The name of a file in messages.
pub(super) fn name(path: &Path) -> String {
    if path == Path::new("-") { "standard input".to_owned() } else { path.display().to_string() }
}

/// The bytes of a file, refused once they pass the size limit.
pub(super) fn bytes(path: &Path) -> Result<Vec<u8>, Failure> {
    let read = || -> Result<Vec<u8>, Failure> {
        let source: Box<dyn Read> = if path == Path::new("-") {
            Box::new(io::stdin())
        } else {
            let file = File::open(path)?;
            formats::check_size(file.metadata()?.len())?;
            Box::new(file)
        };
        let mut bytes = vec![];
        source.take(limits::FILE_BYTES as u64 + 1).read_to_end(&mut bytes)?;
        formats::check_size(bytes.len() as u64)?;
        Ok(bytes)
    };
    read().map_err(|cause| format!("{}: {cause}", name(path)).into())
}

/// The problem in a file of any format, in the file's own numbers.
pub(super) fn problem(path: &Path) -> Result<Problem, Failure> {
    read(path, Opened::in_own_terms)
}

/// The same as programs were promised it: a cfn file as costs from 0 up.
pub(super) fn problem_for_programs(path: &Path) -> Result<Problem, Failure> {
    read(path, |opened| opened)
}

/// Any evidence beside the file is read too. What the reader had to convert goes to standard error.
fn read(path: &Path, present: fn(Opened) -> Opened) -> Result<Problem, Failure> {
    let (file_name, in_file) = (path.to_string_lossy(), |cause| format!("{}: {cause}", name(path)));
    let mut opened = formats::read(&file_name, &bytes(path)?).map_err(in_file)?;
    let beside = formats::evidence_names(&file_name);
    if let Some(evidence) = beside.iter().find(|name| Path::new(name).is_file()) {
        formats::observe(&mut opened, evidence, &bytes(Path::new(evidence))?)?;
    }
    let opened = present(opened);
    note_all(&opened.remarks);
    Ok(opened.problem)
}

/// Writes remarks to standard error.
pub(super) fn note_all(remarks: &[String]) {
    remarks.iter().for_each(|remark| output::note(&format!("note: {remark}")));
}
