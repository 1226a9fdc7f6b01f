//! What is written reads back as the same problem, with or without a file name.

use ivscsp::formats::record::{self, Record};
use ivscsp::formats::{Format, Settings, csv, json, link};
use ivscsp::model::{End, Problem, Value};
use proptest::prelude::*;

use crate::random::{self, NAMES, any_semiring, weighted};
use crate::{gzipped, opened, problem, totals, written};

fn worst_costs(problem: &Problem) -> Vec<Value> {
    problem.assignments().map(|s| problem.bound(&s, End::Worst)).collect()
}

fn worst_tables(problem: &Problem) -> Vec<(Vec<usize>, Vec<Value>)> {
    let factors = problem.scenario(End::Worst).factors.into_iter();
    factors
        .map(|it| (it.scope, it.table.iter().map(|v| problem.semiring.capped(v)).collect()))
        .collect()
}

proptest! {
    #![proptest_config(random::config())]

    #[test]
    fn json_and_csv_keep_everything(original in random::problem(any_semiring())) {
        for format in [Format::Json, Format::Csv] {
            let text = written(&original, format);
            let back = opened(&format!("P.{}", format.extension().to_uppercase()), &text);
            prop_assert_eq!((&back.problem, back.remarks), (&original, vec![]));
            prop_assert_eq!(&problem("", gzipped(text.as_bytes())), &original);
        }
    }

    #[test]
    fn json_is_strict_and_can_be_embedded(original in random::problem(any_semiring())) {
        let text = serde_json::to_string(&[json::Embedded(original.clone())]).unwrap();
        let [back]: [json::Embedded; 1] = serde_json::from_str(&text).unwrap();
        prop_assert_eq!(back.0, original);
    }

    #[test]
    fn wcsp_keeps_the_worst_scenario(mut original in random::problem(weighted())) {
        let back = problem("p.wcsp", written(&original, Format::Wcsp));
        // Wide tables over a variable of one value are written last, for toulbar2's sake.
        let sizes = original.domain_sizes();
        original.constraints.sort_by_key(|it| it.scope.len() > 3 && it.scope.iter().any(|&x| sizes[x] == 1));
        prop_assert_eq!(worst_tables(&back), worst_tables(&original));
        prop_assert_eq!(worst_costs(&back), worst_costs(&original));
    }

    #[test]
    fn cfn_keeps_names_and_source_values(mut original in random::problem(weighted())) {
        original.about.source.take_if(|source| source.power_of_ten > 0);
        let text = written(&original, Format::Cfn);
        prop_assert!(serde_json::from_str::<serde::de::IgnoredAny>(&text).is_ok());
        let back = problem("", text);
        let names = |problem: &Problem| {
            let variables = problem.variables.iter().map(|it| (it.name.clone(), it.domain.clone()));
            let constraints = problem.constraints.iter().map(|it| it.name.clone());
            (variables.collect::<Vec<_>>(), constraints.collect::<Vec<_>>())
        };
        prop_assert_eq!(names(&back), names(&original));
        prop_assert_eq!(worst_tables(&back), worst_tables(&original));
        prop_assert_eq!(totals(&back), totals(&original));
    }

    #[test]
    fn links_and_records_keep_everything(original in random::problem(any_semiring())) {
        let settings = Settings::from([("alpha".to_owned(), original.about.notes.clone())]);
        let fragment = link::write(&original, &settings).unwrap();
        prop_assert_eq!(link::read(&fragment).unwrap().unwrap(), (original.clone(), settings.clone()));
        let body = record::body(&original).unwrap();
        let back = Record::read(&record::write(&original.about.title, 7, &settings, &body)).unwrap();
        prop_assert_eq!((&back.name, back.saved, &back.settings), (&original.about.title, 7, &settings));
        prop_assert_eq!(back.problem().unwrap(), original);
    }

    #[test]
    fn clipboard_blocks_keep_their_text(
        rows in prop::collection::vec(prop::collection::vec(prop::sample::select(NAMES), 1..4), 1..4)
    ) {
        let rows: Vec<Vec<String>> =
            rows.iter().map(|row| row.iter().map(|name| name.to_string()).collect()).collect();
        prop_assert_eq!(csv::read_block(&csv::write_block(&rows)), rows);
    }
}
