//! Each example's line is true.

use std::collections::BTreeSet;

use ivscsp::api::advice::FindSafest;
use ivscsp::api::{Analyze, Compare, Comparison};
use ivscsp::meetings;
use ivscsp::model::edit::Edit;
use ivscsp::model::{Assignment, Cell, End, Problem, Semiring, assignment_text};
use ivscsp::notions::Notion::{self, *};

use crate::{ask, example, files_in};

fn named(problem: &Problem, text: &str) -> Assignment {
    assignment_text::parse(problem, text).unwrap()
}

fn set_at(problem: &Problem, notion: Notion, alpha: &str) -> String {
    let request = Analyze {
        notions: vec![notion],
        alpha: alpha.parse().ok(),
        limit: 99,
        ..Analyze::default()
    };
    let members = ask(problem, request).sets.remove(&notion).unwrap().members;
    members.iter().map(|names| names.join(",")).collect::<Vec<_>>().join(" ")
}

fn set(problem: &Problem, notion: Notion) -> String {
    set_at(problem, notion, "")
}

fn compare(problem: &Problem, first: &str, second: &str) -> Comparison {
    ask(problem, Compare { first: named(problem, first), second: named(problem, second) })
}

fn ends(problem: &Problem, s: &str) -> [String; 2] {
    [End::Worst, End::Best].map(|end| problem.bound(&named(problem, s), end).pretty())
}

/// The problem with each use of an unknown as an interval of its own.
fn untied(problem: &Problem) -> Problem {
    problem.edited(Edit::All(vec![Edit::DeleteUnknown(0); problem.unknowns.len()])).unwrap()
}

#[test]
fn every_example_has_a_true_line() {
    for (name, _) in files_in("examples") {
        let p = &example(&name);
        assert!(!p.about.title.is_empty() && !p.about.notes.is_empty(), "{name}");
        let sets: &[(Notion, &str)] = match name.as_str() {
            "figure-1" => {
                assert_eq!(set_at(p, Nec, "0.5"), "a,a,a a,a,b b,a,a b,a,b");
                assert_eq!(set_at(p, Pos, "0.3"), "a,a,a a,a,b a,b,a b,a,a b,a,b b,b,a");
                assert_eq!(ends(p, "s7")[1], "0.3");
                &[(No, ""), (Po, "a,a,a a,a,b a,b,a b,a,a b,a,b")]
            }
            "five-meetings" => {
                let tables = |p: &Problem| {
                    p.constraints
                        .iter()
                        .map(|it| (it.scope.clone(), it.table.clone()))
                        .collect::<Vec<_>>()
                };
                assert_eq!(tables(p), tables(&meetings::example().to_problem()));
                assert_eq!(ends(p, "paper"), ["0.07", "0.1"]);
                &[(No, ""), (Lo, "t2,t4,t1,t1,t4"), (Uo, "t3,t5,t2,t1,t4")]
            }
            "trip" => {
                assert!(compare(p, "plane,coast", "car,coast").possibly_strictly);
                &[(Lo, "car,coast"), (Uo, "car,coast"), (No, "")]
            }
            "menu" => {
                assert_eq!(ends(p, "salad,fish,white")[1], "1");
                &[(Lo, "soup,risotto,white"), (Uo, "salad,fish,white")]
            }
            "energy" => {
                assert_eq!(p.semiring.top().unwrap().pretty(), "1800");
                assert_eq!(ends(p, "spot,pump")[0], "∞");
                &[(Uo, "spot,pump")]
            }
            "parcel" => &[(No, "courier,box"), (Id, "")],
            "rota" => {
                assert_eq!(ends(p, "Sat,Sun"), ["1", "1"]);
                &[(No, "Sat,Sun")]
            }
            "chores" => &[(Lo, "cook,wash,shop,garden"), (Uo, "wash,cook,shop,garden")],
            "australia" => {
                let colours = |notion| {
                    let members = set(p, notion);
                    let colour = |s: &str| s.split(',').nth(2).unwrap().to_owned();
                    members
                        .split(' ')
                        .map(colour)
                        .collect::<BTreeSet<_>>()
                        .into_iter()
                        .collect::<Vec<_>>()
                        .join(" ")
                };
                assert_eq!([Lo, Uo, Po].map(colours), ["green", "red", "green red"]);
                assert_eq!(set_at(p, Pos, "0.1").split(' ').count(), 18);
                assert_eq!(ends(p, "red,blue,green,red,blue,red,red"), ["0.7", "0.8"]);
                &[]
            }
            "projects" => {
                let safest = ask(p, FindSafest::default());
                assert_eq!(safest.assignment.unwrap().join(","), "0,1,1,0,0,1");
                assert_eq!(safest.regret.unwrap().pretty(), "9");
                &[(Lo, "0,0,1,0,1,0 1,0,0,0,1,1"), (Uo, "1,1,0,1,0,0")]
            }
            "heating" => {
                assert_eq!(set(&untied(p), Po).matches(',').count(), 2 * 11);
                &[(Po, "boiler,loft,yes heat pump,loft,yes pellets,loft,yes"), (No, "")]
            }
            "flats" => {
                let studio =
                    FindSafest { assignment: Some(named(p, "Studio")), ..FindSafest::default() };
                let safest = ask(p, FindSafest::default());
                assert_eq!(safest.assignment.unwrap(), ["Garden"]);
                assert_eq!(
                    [safest.regret, ask(p, studio).regret].map(|it| it.unwrap().pretty()),
                    ["284", "580"]
                );
                assert_eq!(ask(&untied(p), FindSafest::default()).assignment.unwrap(), ["Studio"]);
                &[]
            }
            "timetable" => &[(Uo, "Mon,Tue,Tue"), (Lo, "Mon,Tue,Wed")],
            "no-weakly-dominant" => &[(Lo, "c"), (Uo, "b"), (Wid, "")],
            "possible-not-interval-optimal" => {
                assert_eq!(
                    ["a", "b", "c"].map(|s| ends(p, s)),
                    [["0.4", "0.6"], ["0.5", "0.7"], ["0.5", "0.8"]]
                );
                &[(Po, "a b c"), (Io, "b c")]
            }
            "tie-at-shared-worst" => {
                let relations = compare(p, "a,a", "a,b");
                assert!(relations.possibly && !relations.possibly_strictly);
                &[(Pdtop, "")]
            }
            "shared-infinite-cost" => &[(Po, "a,a a,b"), (No, "a,b")],
            "interval-optimal-not-possible" => &[(Io, "a,a a,b b,a b,b"), (Po, "a,b b,a b,b")],
            "gap-removes-possible" => {
                assert_eq!(set(&p.map_cells(Cell::hull), Po), "a,a a,b b,a b,b");
                &[(Po, "a,b b,a b,b")]
            }
            "decimal-sum-tie" | "decimal-product-tie" => &[(No, "a b")],
            "free-variable" => &[(No, "a,a a,b"), (Id, "")],
            "no-constraints" => {
                assert_eq!(ends(p, "b"), ["1", "1"]);
                &[(No, "a b")]
            }
            _ => panic!("nothing tests the line of {name}"),
        };
        for &(notion, members) in sets {
            assert_eq!(set(p, notion), members, "{notion} of {name}");
        }
    }
}

#[test]
fn the_everyday_examples_cover_every_semiring() {
    let kinds = ["rota", "menu", "trip", "parcel"].map(|name| example(name).semiring);
    assert_eq!(kinds, Semiring::ALL[..4]);
}
