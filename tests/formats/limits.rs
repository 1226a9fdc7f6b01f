//! What passes a limit is refused from its declared size, and long numbers stay exact.

use ivscsp::formats::record::{self, Record};
use ivscsp::formats::{self, Format, Settings, link};
use ivscsp::model::{Cell, Constraint, Problem, Semiring, Table, Value, Variable, limits};

use crate::{gzipped, problem, refused, totals, written};

/// Finding a line reads all before it, so doing that for each cell would take many minutes here.
#[test]
fn a_long_json_file_is_read_in_one_pass() {
    let names = Vec::from_iter((0..90_000).map(|it| format!("\"option {it}\"")));
    let rows = Vec::from_iter(names.iter().map(|it| format!("[{it}, [1, 2]]"))).join(",\n");
    let variable = format!("{{\"name\": \"X\", \"domain\": [{}]}}", names.join(","));
    let text = format!(
        "{{\"format\": \"ivscsp\", \"version\": 1, \"semiring\": \"weighted\", \"variables\": [{variable}], \"constraints\": [{{\"scope\": [\"X\"], \"rows\": [{rows}]}}]}}"
    );
    assert_eq!(crate::problem("p.json", text).cells(), 90_000);
}

#[test]
fn sizes_are_refused_as_soon_as_they_are_declared() {
    refused("p.wcsp", "p 10001 2 0 1", &["limit of 10000 variables"]);
    refused("p.uai", "MARKOV 99999999999999999999999", &["limit of 10000 variables"]);
    refused("p.wcsp", "p 1 2 0 1 4294967298", &["limit of 100000 values in a domain"]);
    refused("p.cfn", "{{p <1} {x 100001} {}}", &["limit of 100000 values in a domain"]);
    refused("p.uai", format!("MARKOV 30 {}", "100000 ".repeat(30)), &["values in all domains"]);
    let cells = ["limit of 20000000 cells"];
    refused("p.wcsp", "p 4 65536 1 1 65536 65536 65536 65536 4 0 1 2 3 0 0", &cells);
    refused("p.uai", "MARKOV 2 5000 5000 1 2 0 1", &cells);
    refused("p.cfn", "{{p <1} {x 5000 y 5000} {{[x y] 0 []}}}", &cells);
    let reuses = "2 0 1 0 -1 ".repeat(20);
    refused("p.wcsp", format!("p 2 1000 21 1 1000 1000 -2 0 1 0 0 {reuses}"), &cells);
}

#[test]
fn announced_counts_reserve_nothing() {
    refused("p.wcsp", "p 1 1 9000000000000000000 1 1", &["function 1", "the file ends"]);
    refused("p.wcsp", "p 1 1 1 1 1 1 0 0 9000000000000000000", &["the file ends"]);
    refused("p.uai", "MARKOV 1 1 1 9000000000000000000 0", &["the file ends"]);
}

#[test]
fn large_files_and_deep_nesting_are_refused() {
    assert!(formats::check_size(limits::FILE_BYTES as u64).is_ok());
    refused("p.json", vec![0; limits::FILE_BYTES + 1], &["limit of 64 MB"]);
    refused("p.json.gz", gzipped(&[b' '; 1 << 20]).repeat(65), &["limit of 64 MB"]);
    for name in ["p.json", "p.cfn"] {
        refused(name, "[".repeat(1_000_000), &["limit of 32 nested brackets"]);
    }
}

#[test]
fn long_numbers_are_exact_or_refused() {
    let costs = "p 1 2 1 18446744073709551617 2 1 0 18446744073709551616 1 0 9007199254740993";
    let huge = problem("p.wcsp", costs);
    assert_eq!(totals(&huge), ["9007199254740993", "18446744073709551616"]);
    assert_eq!(problem("", written(&huge, Format::Json)), huge);
    for format in [Format::Wcsp, Format::Cfn] {
        let error = formats::write(&huge, format).unwrap_err().to_string();
        assert!(error.contains("more digits than toulbar2 has"), "{error}");
    }
    let csv = "semiring,fuzzy\nconstraint\n,0.30000000000000000000000001";
    assert_eq!(totals(&problem("", csv)), ["0.30000000000000000000000001"]);
}

fn distinct_costs(count: usize) -> Problem {
    let mut problem = Problem::empty(Semiring::WEIGHTED);
    for name in ["x", "y"] {
        problem.variables.push(Variable::new(name, (0..count).map(|v| v.to_string()).collect()));
    }
    let cost = |tuple: usize| Cell::single(Value::integer(tuple as u64 * 7919 % 1_000_003));
    let table: Table<Cell> = (0..count * count).map(cost).collect();
    problem.constraints.push(Constraint::new(vec![0, 1], table));
    problem
}

#[test]
fn a_problem_can_be_too_large_for_a_link_and_then_for_a_record() {
    let (large, settings) = (distinct_costs(120), Settings::new());
    assert_eq!(link::write(&large, &settings), None);
    let text = record::write("large", 1, &settings, &record::body(&large).unwrap());
    assert!(text.len() < written(&large, Format::Json).len() * 2 / 3);
    assert_eq!(Record::read(&text).unwrap().problem().unwrap(), large);
    assert_eq!(record::body(&distinct_costs(640)), None);
}
