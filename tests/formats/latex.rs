//! pdfLaTeX compiles the tables, whatever the names are. `scripts/test` runs this where it exists.

use std::fs;
use std::path::Path;
use std::process::Command;

use ivscsp::formats::latex;

#[test]
#[ignore = "needs pdflatex"]
fn pdflatex_compiles_tables_with_any_names() {
    let characters =
        ('\0'..'\u{530}').chain('\u{2000}'..'\u{2300}').chain("中文✓😀\u{feff}".chars());
    let names: Vec<String> = Vec::from_iter(characters).chunks(24).map(String::from_iter).collect();
    let header = ["β".to_owned(), "[λ]".to_owned()];
    let table = |names: &[String]| {
        let rows = names.iter().map(|name| vec![name.clone(), "Wałęsa".to_owned()]);
        latex::table(&header, &Vec::from_iter(rows))
    };
    let body = names.chunks(20).map(table).collect::<Vec<_>>().join("\n");
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR"));
    let preamble = "\\documentclass{article}\\usepackage{booktabs}\\begin{document}";
    fs::write(folder.join("names.tex"), format!("{preamble}\n{body}\\end{{document}}\n")).unwrap();
    let arguments = ["-interaction=nonstopmode", "-no-shell-escape", "names.tex"];
    let done = Command::new("pdflatex").args(arguments).current_dir(folder).output().unwrap();
    let log = String::from_utf8_lossy(&done.stdout);
    assert!(
        done.status.success(),
        "{:#?}",
        Vec::from_iter(log.lines().filter(|it| it.starts_with('!')))
    );
    assert!(body.contains("$\\beta$ & {[}$\\lambda$]"));
}
