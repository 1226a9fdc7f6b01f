//! The meaning of wcsp and cfn files, against totals worked out from their definitions.

use ivscsp::formats::{self, Format};
use ivscsp::model::Semiring;
use proptest::prelude::*;

use crate::{opened, problem, random, refused, totals, written};

#[test]
fn wcsp_adds_constants_and_shared_tables_below_its_top() {
    let text = include_str!("../fixtures/sample.wcsp");
    assert_eq!(totals(&problem("", text)), ["1", "1", "5", "8", "2", "2", "inf", "inf"]);
    assert_eq!(totals(&problem("", "p 1 2 0 0 2")), ["inf", "inf"]);
}

#[test]
fn a_shared_table_of_high_arity_takes_each_function_s_default() {
    let text = "p 4 2 2 99  2 1 1 1  -4 0 1 2 3 10 1  0 0 0 0 1  4 0 1 2 3 20 -1";
    assert_eq!(totals(&problem("", text)), ["2", "30"]);
}

#[test]
fn wcsp_mistakes_are_named() {
    let with = |function: &str| format!("p 2 2 1 9\n2 2\n{function}");
    refused("", with("2 0 1 -1 sregular var 9"), &["line 3, function 1", "“sregular” is a global"]);
    refused("", with("1 2 0 0"), &["line 3", "expected a variable from 0 to 1, found “2”"]);
    refused("", with("1 0 0 1\n2 5"), &["line 4", "expected a value from 0 to 1, found “2”"]);
    refused("", with("1 0 0 2\n1 5\n1 6"), &["line 5, function 1, tuple (1): duplicate row"]);
    refused("", with("1 0 0 1\n1 -5"), &["line 4", "-5 is negative"]);
    refused("", with("1 0 0 -1"), &["shared table 1, but 0 came before"]);
    refused("", with("1 0 0 0\n1 1 0 0"), &["line 4", "expected the end after 1 functions"]);
    refused("p.wcsp", "p 2 2", &["line 1", "expected the header"]);
}

#[test]
fn cfn_means_the_same_however_it_is_punctuated() {
    let strict = include_str!("../fixtures/sample.cfn");
    let bare = "# a comment\n[PROBLEM [name p mustbe <10.0] variables [x [a b] y 2] // another
        functions [f [costs g scope [0]] g [scope [1] costs [-1.5 2]] g [scope [x y] defaultcost 0 costs [1 1 inf]]]]";
    let untagged = "{{p <10.0} {x {a b} y 2} {f {[x] g} g {[y] [-1.5 2]} g {[x y] 0 [b 1 inf]}}}";
    let file = opened("", strict);
    assert_eq!(totals(&file.problem), ["-3", "0.5", "0.5", "inf"]);
    assert!(file.remarks[0].contains("shifted up by 3"));
    assert_eq!(problem("", bare), file.problem);
    assert_eq!(problem("", untagged), file.problem);
}

#[test]
fn cfn_mistakes_are_named() {
    let with = |function: &str| {
        format!(
            "{{problem {{name p mustbe <9}} variables {{x [a b] y 3}} functions {{\nf {function}}}}}"
        )
    };
    for (function, cause) in [
        ("{scope [x] type sgcc params {cost 1}}", "“sgcc” is a global cost function"),
        ("{scope [x] costs [1]}", "expected 2 costs, one for each tuple, found “1”"),
        ("{scope [x] defaultcost 0 costs [c 1]}", "unknown value “c”"),
        ("{scope [x] defaultcost 0 costs [a 1 b]}", "expected a row of 1 values and a cost"),
        ("{scope [x] cost [1 2]}", "unknown tag “cost”; did you mean “costs”?"),
        ("{scope [x] costs g}", "expected costs or the name of a function, found “g”"),
        (
            "{scope [x] costs g} g {scope [y] costs [1 2 3]}",
            "its domains are 2, but the shared table is 3",
        ),
        ("{scope [x] costs [1 -inf]}", "expected a finite cost"),
    ] {
        refused("", with(function), &["line 2, function 1 “f”", cause]);
    }
    refused("", "{{p <9} {x 2} {{[x] wsum {1}}}}", &["“wsum” is a global cost function"]);
    refused("", "{{p <9} {x 2} {", &["cut off"]);
}

#[test]
fn differences_from_toulbar2_are_pointed_out() {
    let file = opened("", "{{p <9.0} {2 1 1 1} {{[0 1 2 3] [1.25 2]}}}");
    assert_eq!(totals(&file.problem), ["1.25", "2"]);
    assert!(
        file.remarks[0].contains("totals 1.25 higher")
            && file.remarks[1].contains("would cut them off")
    );
    assert!(written(&file.problem, Format::Cfn).contains("defaultcost"));
}

#[test]
fn exports_say_what_they_change() {
    let mut costs =
        problem("", "semiring,weighted\nvariable,X,a,b\nconstraint,X\n,a,0.5,1.5\n,b,inf");
    let export = formats::write(&costs, Format::Wcsp).unwrap();
    assert_eq!(export.text, "problem@x1e1 1 2 1 25\n2\n1 0 15 1\n1 25\n");
    assert!(export.remarks[0].contains("worst scenario") && export.remarks[1].contains("10^1"));
    let back = problem("", export.text);
    assert_eq!(
        (totals(&back), back.semiring),
        (vec!["15".into(), "inf".into()], Semiring::WEIGHTED)
    );
    costs.semiring = Semiring::Fuzzy;
    assert!(formats::write(&costs, Format::Cfn).unwrap_err().to_string().contains("is fuzzy"));
}

proptest! {
    #![proptest_config(random::config())]

    #[test]
    fn cfn_totals_are_the_file_s_own_sums_within_its_bound(
        maximise: bool, bound in -20..20i32, constant in -9..9i32, unary: [i8; 2], binary: [i8; 4],
    ) {
        let [unary, binary] = [&unary[..], &binary[..]].map(|costs| {
            costs.iter().map(|&cost| i32::from(cost) / 10).collect::<Vec<_>>()
        });
        let direction = if maximise { '>' } else { '<' };
        let text = format!(
            "{{{{p {direction}{bound}}} {{x 2 y 2}} {{{{[] [{constant}]}} {{[y] {unary:?}}} {{[y x] {binary:?}}}}}}}"
        );
        let expected = [(0, 0), (0, 1), (1, 0), (1, 1)].map(|(x, y)| {
            match (maximise, constant + unary[y] + binary[2 * y + x]) {
                (true, total) if total <= bound => "-inf".to_owned(),
                (false, total) if total >= bound => "inf".to_owned(),
                (_, total) => total.to_string(),
            }
        });
        let (shifted, own) = (problem("", &text), opened("", &text).in_own_terms().problem);
        prop_assert_eq!(totals(&shifted), expected.clone());
        prop_assert_eq!((&own.about.source, own.validate()), (&None, Ok(())));
        let cells: Vec<String> = own.constraints[2].table.iter().map(ToString::to_string).collect();
        prop_assert_eq!(cells, binary.iter().map(ToString::to_string).collect::<Vec<_>>());
        let saved = problem("", crate::written(&shifted, Format::Json)).in_own_terms();
        let exported = problem("", crate::written(&own, Format::Cfn));
        for same in [own, saved, exported] {
            prop_assert_eq!(totals(&same), expected.clone());
        }
    }
}

#[test]
fn a_name_that_starts_like_an_archive_is_still_a_name() {
    assert_eq!(problem("", "BZh9 0 1 0 1").about.title, "BZh9");
}

#[test]
fn exports_avoid_what_toulbar2_misreads() {
    let original = problem("", "{{p >-0.5} {x 3} {{[x] [0.2 -0.7 inf]}}}");
    let text = written(&original, Format::Cfn);
    assert!(text.contains("\">-1.0\"") && !text.contains("-inf"), "{text}");
    let back = problem("", text);
    assert_eq!(totals(&back), ["0.2", "-inf", "-inf"]);
    assert_eq!(back.about.title, "p");
}

#[test]
fn large_rules_are_exported_without_their_tables() {
    let scope: String = (0..12).map(|x| format!("{x} ")).collect();
    let weights = "1 1 -3 ".repeat(12);
    let functions = format!("12 {scope} -1 alldiff 0 0 12 {scope} -1 knapsackp -2 {weights}");
    let original = problem("p.wcsp", format!("p 12 13 2 9 {} {functions}", "13 ".repeat(12)));
    for format in [Format::Wcsp, Format::Cfn] {
        let back = problem("", written(&original, format));
        let forms = |problem: &ivscsp::model::Problem| -> Vec<_> {
            problem.constraints.iter().map(|it| it.form().cloned()).collect()
        };
        assert_eq!(forms(&back), forms(&original));
    }
}
