//! CSV as spreadsheets save it, and text that stays text in them and in LaTeX.

use ivscsp::formats::{Format, csv, latex};

use crate::{opened, problem, refused, totals, written};

const CLEAN: &str =
    "ivscsp,1\nsemiring,weighted\nvariable,X,a,b\nconstraint,X,low,high\n,a,0.5,1200.5\n,b,2,2\n";

fn row(fields: &[&str]) -> Vec<String> {
    fields.iter().map(|field| field.to_string()).collect()
}

#[test]
fn dialects_and_layouts_give_the_same_problem() {
    let european = CLEAN.replace(',', ";").replace('.', ",");
    for text in [
        european.clone(),
        format!("sep=;\n{}", european.replace("1200,5", "1.200,5")),
        european.replace(';', "\t").replace("1200,5", "1\u{a0}200,5"),
        CLEAN.replace("1200.5", "\"1,200.5\"").replace("0.5,", "50%,"),
        CLEAN.replace("0.5,1200.5", "\"[0.5, 1200.5]\"").replace("2,2", "2E+00"),
        CLEAN.replace('\n', ",,,\n,,,,\n"),
        CLEAN.replace(',', " , ").replace(" a ", " \"a\" "),
        CLEAN.lines().map(|line| format!(",{line}\n")).collect(),
        CLEAN.replace("constraint,X,low,high", "CONSTRAINT,x,Low,High"),
        CLEAN.replace("\n,", "\n"),
        CLEAN.replace(",b,2,2", "# the rest\ndefault,,2"),
    ] {
        let file = opened("p.csv", &text);
        assert_eq!((file.problem, file.remarks), (problem("", CLEAN), vec![]), "{text}");
    }
}

#[test]
fn titles_and_other_columns_are_ignored_aloud() {
    let text = format!("Budget, first draft\n\n{CLEAN}")
        .replace("constraint,X,low,high", "Rooms\nconstraint,X,low,high,Remark")
        .replace("2,2", "2,,ask Tuesday");
    let file = opened("", text);
    assert_eq!(file.problem, problem("", CLEAN));
    assert!(file.remarks[0].ends_with("Budget, first draft, Rooms, column Remark."));
}

#[test]
fn three_digits_after_a_mark_are_read_as_the_rest_of_the_sheet_suggests() {
    let sheet = |a: &str, b: &str| {
        format!("semiring;weighted\nvariable;X;a;b\nconstraint;X\n;a;{a}\n;b;{b}")
    };
    assert_eq!(totals(&problem("", sheet("1,234", "2"))), ["1.234", "2"]);
    assert_eq!(totals(&problem("", sheet("1.234", "0.5"))), ["1.234", "0.5"]);
    refused("", sheet("1.234", "0,5"), &["line 4", "“1.234” is ambiguous; write 1234"]);
    refused("", sheet("1,234", "0.5"), &["line 4", "ambiguous"]);
}

#[test]
fn formulas_stay_text() {
    let fields = row(&["=1+1", " +1", "-a", "@x", "-2.5", "-1+1", "x;=1", "a\"b"]);
    assert_eq!(
        csv::table([fields.clone()]),
        "\u{feff}'=1+1,'+1,'-a,'@x,-2.5,'-1+1,\"x;\u{2060}=1\",\"a\"\"b\"\n"
    );
    assert!(csv::write_block(&[fields]).starts_with("'=1+1\t'+1\t"));
    let named = problem("", "semiring,fuzzy\nvariable,=1+1,-a");
    assert!(written(&named, Format::Csv).contains("variable,'=1+1,'-a"));
    assert_eq!(csv::table([row(&["é"])]), "\u{feff}é\n");
}

#[test]
fn pasted_blocks_keep_their_empty_cells() {
    let rows = [row(&["0,5", ""]), row(&[""]), row(&["two\nlines", "1"])];
    assert_eq!(csv::read_block("0,5\t\r\n\r\n\"two\nlines\"\t 1\r\n\t\r\n"), rows);
}

#[test]
fn no_formula_appears_where_a_spreadsheet_splits_at_another_delimiter() {
    for name in ["b;=1+1;c", "b; \"@x\"", "b\t+1", "b\n-c", "b;\u{2060}=1", "b;'=1"] {
        let mut named = problem("", CLEAN);
        named.about.notes = name.to_owned();
        let text = written(&named, Format::Csv);
        let mut cells = text.split([';', '\t', '\n']).map(|it| it.trim_start_matches([' ', '"']));
        assert!(!cells.any(|cell| cell.starts_with(['=', '+', '-', '@'])), "{text}");
        assert_eq!(problem("", text).about.notes, name);
    }
}

#[test]
fn latex_prints_every_character_as_text() {
    assert_eq!(
        latex::escape(r"a_b% \end{x} <$&#^~>"),
        r"a\_b\% \textbackslash{}end\{x\} \textless{}\$\&\#\textasciicircum{}\textasciitilde{}\textgreater{}"
    );
    let tables = latex::constraints(&problem("", CLEAN.replace("1200.5", "inf")));
    assert!(
        tables.contains("X & cost \\\\\n\\midrule\na & {[}0.5, $\\infty$] \\\\\nb & 2 \\\\\n"),
        "{tables}"
    );
}

#[test]
fn a_nul_in_a_name_does_not_make_the_sheet_binary() {
    let mut named = problem("", CLEAN);
    named.about.title = "a\0b".to_owned();
    assert_eq!(problem("", written(&named, Format::Csv)).about.title, "a\u{fffd}b");
}

#[test]
fn a_run_of_percent_signs_is_no_number() {
    refused(
        "",
        CLEAN.replace("2,2", &format!("2,2{}", " %".repeat(100_000))),
        &["expected a number"],
    );
}

#[test]
fn a_table_s_ends_are_found_by_their_headings() {
    for (header, a, b) in [
        ("Min,Max", "0.5,1200.5", "2,2"),
        ("high,low", "1200.5,0.5", "2,2"),
        ("low,likely,high", "0.5,7,1200.5", "2,2,2"),
        ("cost,±", "600.5,600", "2,"),
    ] {
        let text = CLEAN.replace("low,high", header).replace("2,2", b).replace("0.5,1200.5", a);
        let file = opened("", text);
        assert_eq!(file.problem, problem("", CLEAN), "{header}");
        assert_eq!(file.remarks.concat().contains("likely"), header.contains("likely"));
    }
}
