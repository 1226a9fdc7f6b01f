//! Ordinary spreadsheets: every shape and saved form gives the decision that its author meant.

use ivscsp::formats::sheet::{self, Choose, Kind, Look, Order};
use ivscsp::formats::{self, Opened};
use ivscsp::model::Problem;
use proptest::prelude::*;

use crate::{opened, random, refused};

/// The semiring, then each rule's text or each table's tuples: `weighted | a [1, 2]; b 3`.
pub fn outline(problem: &Problem) -> String {
    let constraints = problem.constraints.iter().map(|constraint| match &constraint.rule {
        Some(rule) => rule.text().to_owned(),
        None => {
            let row =
                |(at, cell)| format!("{} {cell}", problem.tuple_names(constraint, at).join(" "));
            constraint.table.iter().enumerate().map(row).collect::<Vec<_>>().join("; ")
        }
    });
    [problem.semiring.name().to_owned()]
        .into_iter()
        .chain(constraints)
        .collect::<Vec<_>>()
        .join(" | ")
}

pub fn chosen(bytes: impl AsRef<[u8]>, choose: Choose, kind: Option<Kind>) -> Opened {
    let mut remarks = Vec::new();
    let text = formats::decode(bytes.as_ref(), &mut remarks).unwrap();
    let problem = sheet::read(
        &text,
        &Vec::from_iter([Order::Choose(choose)].into_iter().chain(kind.map(Order::As))),
        &mut remarks,
    );
    Opened { problem: problem.unwrap_or_else(|error| panic!("{text}: {error}")), remarks }
}

#[track_caller]
fn reads(text: &str, expected: &str) -> String {
    let file = opened("p.csv", text);
    assert_eq!(outline(&file.problem), expected, "{text}");
    file.remarks.join(" ")
}

const TRIP: &str = "weighted | Train [40, 60]; Car [30, 90]";

#[test]
fn a_list_may_have_any_of_the_usual_headings() {
    for header in [
        "Option,low,high",
        "Way,MIN,MAX",
        "Way,From,To",
        "Way,Best case,Worst case",
        "Way,optimistic,pessimistic",
        "Way,Low (min),High (min)",
        "Way,Total cost (min),Total cost (max)",
        "Way,minCost,cost_max",
        "Title,Lower bound,Upper bound",
        "Variable,Foo,Bar",
        "Way,Cost,",
        "Way,Cost,\n,min,max",
        "Way,low,high\n,€,€",
        "Way,low,high\n,(days),-",
        "",
    ] {
        reads(&format!("{header}\nTrain,40,60\nCar,30,90"), TRIP);
    }
    reads("Due,±,Cost,Way\n1-May,10,50,Train\n2-May,30,60,Car\n,,110,Total", TRIP);
    reads("Way,High,Low\nTrain,60,40\nCar,90,30", TRIP);
    reads("Way,Cost,±\nTrain,50,10\nCar,60,30", TRIP);
    reads("Way,Cost,+/- %\nTrain,50,20\nCar,60,50", TRIP);
    reads("Way,Cost,\nTrain,50,±20%\nCar,60,±30", TRIP);
    reads(",Train,Car\nLow,40,30\nHigh,60,90", TRIP);
    reads("Way,End,Cost\nTrain,min,40\nTrain,max,60\nCar,min,30\nCar,max,90", TRIP);
    reads("Low\nWay,Cost\nTrain,40\nCar,30\n\nHigh\nWay,Cost\nTrain,60\nCar,90", TRIP);
}

#[test]
fn a_range_may_be_spelt_in_any_of_the_usual_ways() {
    for range in [
        "40-60",
        "40 – 60",
        "60-40",
        "40 to 60",
        "40..60",
        "[40, 60]",
        "[40,60]",
        "(40;60)",
        "50±10",
        "50 +/- 20%",
        "$40-$60",
        "40-60 min",
        "€ 40,0 - € 60,0",
        "between 40 and 60",
        "4e1~6e1",
        "0.04-0.06k",
    ] {
        reads(&format!("Way\tCost\nTrain\t{range}\nCar\t30-90"), TRIP);
    }
}

#[test]
fn numbers_read_as_spreadsheets_show_them() {
    for (shown, number) in [
        ("$1,200.50", "1200.5"),
        ("1.200,50 €", "1200.5"),
        ("1 200,5", "1200.5"),
        ("CHF 1'200.50", "1200.5"),
        ("₹1,20,000", "120000"),
        ("2.000,- €", "2000"),
        ("-$200", "-200"),
        ("$-200", "-200"),
        ("−200", "-200"),
        ("(1,200.5)", "-1200.5"),
        ("$ -", "0"),
        ("1.2k", "1200"),
        ("12 days", "12"),
        ("80%", "0.8"),
    ] {
        let other = if shown.contains(",-") { "1,5" } else { "1.5" };
        reads(
            &format!("Way\tProfit\na\t{shown}\nb\t{other}"),
            &format!("gains | a {number}; b 1.5"),
        );
    }
}

#[test]
fn three_digits_after_a_mark_follow_the_other_numbers_or_are_pointed_out() {
    assert!(!reads("Way\tCost\na\t1,200\nb\t0,5", "weighted | a 1.2; b 0.5").contains("was read"));
    assert!(!reads("Way;Cost\na;1,200\nb;0.5", "weighted | a 1200; b 0.5").contains("was read"));
    let remarks = reads("Way;Cost\na;1.200\nb;900", "weighted | a 1200; b 900");
    assert!(remarks.contains("“1.200” in B2 was read as 1200"), "{remarks}");
}

#[test]
fn what_surrounds_a_list_is_left_out_aloud() {
    for (text, unused) in [
        ("Trip, March\n\n,Way,low,high\n\n,Train,40,60\n,,,\n,Car,30,90\n,Total,70,150", "“Total”"),
        ("ID,Way,Kind,low,high,Notes\n1,Train,fast,40,60,2 changes\n2,Car,slow,30,90,", "“Notes”"),
        ("Date:,2024-03-05\nBudget,500\n\nWay,low,high\nTrain,40,60\nCar,30,90", "“Budget”"),
        ("Way,low,high\nTrain,40,60\nBus,,\nCar,30,90\n\nBudget,500\nSource,my notes", "“Bus”"),
        ("Way,low,high,Due\nTrain,40,60,3-May\nCar,30,90,4-May\n,70,150", "row 4"),
        ("Way,Min,Most likely,Max\nTrain,40,45,60\nCar,30,50,90", "likely values"),
        (
            "| Way | low | high | Seats |\n|---|---|---|---|\n| Train | 40 | 60 | 9 |\n| Car | 30 | 90 | 4 |",
            "“Seats”",
        ),
    ] {
        let remarks = reads(text, TRIP);
        assert!(remarks.contains(unused), "{remarks}");
    }
}

#[test]
fn headings_tell_costs_from_gains_and_an_assumption_is_said() {
    let list = |header: &str, kind: &str| {
        reads(
            &format!("Way,{header}\na,0.2,0.5\nb,0.3,0.4"),
            &format!("{kind} | a [0.2, 0.5]; b [0.3, 0.4]"),
        )
    };
    assert!(list("low,high", "weighted").contains("--as gains"));
    assert!(!list("Min hours,Max hours", "weighted").contains("assumed"));
    list("Lowest profit per day,Highest profit per day", "gains");
    list("Worst,Best", "gains");
    list("Min probability,Max probability", "probabilistic");
    reads("Way,Cost\na,-5 to 2\nb,inf", "net-costs | a [-5, 2]; b ∞");
}

#[test]
fn grids_and_long_tables_give_the_same_three_readings() {
    for text in [
        ",Cook,Wash\nAnn,3-5,2-4\nBo,4-6,x",
        "Worker \\ Task;Cook;Wash;Total\nAnn;3-5;2-4;7\nBo;4-6;;5\nTotal;9;3;12",
        "Worker,Cook,,Wash,\n,min,max,min,max\nAnn,3,5,2,4\nBo,4,6,,",
        "Worker,Cook min,Cook max,Wash min,Wash max\nAnn,3,5,2,4\nBo,4,6,n/a,n/a",
        "worker,task,min,max\nAnn,Cook,3,5\nann,Wash,2,4\nBo,Cook,4,6",
        "worker,task,hours\nAnn,Cook,3-5\n,Wash,2-4\nBo,Cook,4-6",
    ] {
        refused("p.csv", text, &["Ann and Bo by Cook and Wash", "--choose different"]);
        let read = |choose| outline(&chosen(text, choose, None).problem);
        let rows = "weighted | Cook [3, 5]; Wash [2, 4] | Cook [4, 6]; Wash ∞";
        assert_eq!(read(Choose::Each), rows, "{text}");
        assert_eq!(read(Choose::Different), format!("{rows} | alldifferent(Ann, Bo)"));
        let pairs = "weighted | Ann Cook [3, 5]; Ann Wash [2, 4]; Bo Cook [4, 6]; Bo Wash ∞";
        assert_eq!(read(Choose::One), pairs, "{text}");
    }
}

#[test]
fn names_may_be_numbers_or_missing() {
    let each = |text: &str| outline(&chosen(text, Choose::Each, None).problem);
    assert_eq!(each("Site,2024,2025\nA,5,3\nB,2,8"), "weighted | 2024 5; 2025 3 | 2024 2; 2025 8");
    assert_eq!(each("Who,Day,Cost\nA,1,5\nA,2,3\nB,1,2\nB,2,8"), "weighted | 1 5; 2 3 | 1 2; 2 8");
    assert_eq!(each("Who,P,Q\nA,1,2\nB,3,4"), "weighted | P 1; Q 2 | P 3; Q 4");
    assert_eq!(each("1-2\t3-4\n5-6\t7-8").matches("Column B").count(), 2);
    reads("Room,low,high\n101,1,2\n102,0,3", "weighted | 101 [1, 2]; 102 [0, 3]");
    reads("X,1,2\nY,0,3", "weighted | X [1, 2]; Y [0, 3]");
}

#[test]
fn several_blocks_are_several_tables() {
    let both = format!("{TRIP} | Inn [8, 9]; Camp [1, 3]");
    reads(
        "Way\nOption,low,high\nTrain,40,60\nCar,30,90\n\nBed\nOption,low,high\nInn,8,9\nCamp,1,3",
        &both,
    );
    reads("Way,low,high,,Bed,low,high\nTrain,40,60,,Inn,8,9\nCar,30,90,,Camp,1,3", &both);
    let mixed = "Item,Revenue\na,10-20\nb,12-14\n\nItem,Cost\nb,1-2\na,5-6";
    assert!(
        reads(mixed, "gains | a [10, 20]; b [12, 14] | a [-6, -5]; b [-2, -1]")
            .contains("subtracted")
    );
}

#[test]
fn an_accent_is_one_however_it_is_encoded() {
    let file = chosen("who,where,cost\nA,cafe\u{301},1\nB,café,2\nB,park,3", Choose::Each, None);
    assert_eq!(file.problem.variables[0].domain, ["café", "park"]);
}

#[test]
fn mistakes_are_named_by_cell() {
    for (row, cause) in [
        ("Bus,abc,def", "cell B3: expected a number or a range"),
        ("Bus,03-May,90", "cell B3: “03-May” is a date"),
        ("Bus,5,3/5/2024", "cell C3: “3/5/2024” is a date"),
        ("Bus,#REF!,9", "formula's error"),
        ("Bus,9,5", "the low end “9” is above the high end “5”"),
        ("Bus,1 kg,2 kg", "“1 kg” has another unit than “40 min” in B2"),
        ("Train,1,2", "“Train” is also in row 2"),
        (",1,2", "no name under “Way”"),
        ("Bus,\"1,2", "quotation mark is not closed"),
    ] {
        refused(
            "p.csv",
            format!("Way,low,high\nTrain,40 min,60 min\n{row}\nCar,30,90\n"),
            &[cause],
        );
    }
}

#[test]
fn a_preview_marks_the_cells_and_asks_only_what_is_open() {
    let preview = |text| sheet::preview(text, &[]).unwrap();
    let list = preview("Way,Cost,Notes\nTrain,40-60,late\nCar,30-90,");
    assert!(list.doubts.is_empty() && list.problem.is_some());
    let looks = |row: usize| Vec::from_iter(list.excerpts[0].rows[row].1.iter().map(|it| it.1));
    assert_eq!(looks(0), [Look::Heading, Look::Heading, Look::Unused]);
    assert_eq!(looks(1), [Look::Name, Look::Number, Look::Unused]);
    let roles = list.excerpts[0].columns.iter().map(|it| &it.options[it.current].label);
    assert_eq!(Vec::from_iter(roles), ["Names", "The number", "Not used"]);
    let grid = preview(",P,Q\nA,1-2,3-4\nB,5-6,7-8");
    assert!(grid.problem.is_none() && grid.doubts[0].question.contains("less or more"));
    let grid = preview("Hours,P,Q\nA,1-2,3-4\nB,5-6,7-8");
    assert!(grid.sentence.starts_with("Pick a different one of P and Q for each of A and B."));
    let faulty = preview("Way,Cost\nTrain,3-May\nCar,30-90");
    assert!(faulty.fault.is_some() && faulty.excerpts[0].rows[1].1[1].1 == Look::Fault);
}

const FIELDS: &[&str] = &[
    "", "", "", "a", "b", "c", "1", "2", "-3", "1-2", "low", "high", "best", "worst", "likely",
    "±", "Total", "x", "?", "3-May", "inf", "Notes", "Profit", "Cost", "5%", "By:",
];

proptest! {
    #![proptest_config(ProptestConfig { cases: 1500, ..random::config() })]

    #[test]
    fn any_sheet_is_a_valid_problem_or_an_error(
        rows in prop::collection::vec(prop::collection::vec(prop::sample::select(FIELDS), 0..6), 0..9),
        choose in prop::option::of(prop::sample::select(&[Choose::One, Choose::Each, Choose::Different, Choose::Any, Choose::Column][..])),
    ) {
        let text = rows.iter().map(|row| row.join(",") + "\n").collect::<String>();
        if let Some(problem) = sheet::preview(&text, choose.map(Order::Choose).as_slice()).unwrap().problem {
            prop_assert_eq!(problem.validate(), Ok(()));
        }
    }
}

#[test]
fn an_unknown_gain_needs_a_range() {
    refused("p.csv", "Plan,Profit\nA,10\nB,?\n", &["B3", "widest range"]);
}
