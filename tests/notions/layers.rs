//! Each folder of `src/` uses only those before it.

use std::fs;
use std::path::{Path, PathBuf};

const LAYERS: [&str; 10] =
    ["model", "solver", "notions", "advice", "meetings", "formats", "api", "library", "cli", "ui"];

fn sources(path: &Path) -> Vec<PathBuf> {
    match fs::read_dir(path) {
        Ok(entries) => entries.flat_map(|entry| sources(&entry.unwrap().path())).collect(),
        Err(_) => vec![path.to_owned()],
    }
}

#[test]
fn dependencies_point_one_way() {
    for (position, layer) in LAYERS.iter().enumerate() {
        for file in sources(&Path::new("src").join(layer)) {
            let text = fs::read_to_string(&file).unwrap();
            for later in &LAYERS[position + 1..] {
                assert!(
                    !text.contains(&format!("crate::{later}")),
                    "{} uses {later}",
                    file.display()
                );
            }
        }
    }
}
