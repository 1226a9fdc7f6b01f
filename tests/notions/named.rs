//! Problems with recorded answers, among them each on which a procedure of the paper goes wrong.
//! It also runs in the browser.

use ivscsp::api::advice::FindSafest;
use ivscsp::api::{Analyze, Session};
use ivscsp::solver::Budget;
use serde_json::{Value, json};
#[cfg(target_arch = "wasm32")]
use wasm_bindgen_test::wasm_bindgen_test as test;

#[test]
fn named_cases_give_their_recorded_answers() {
    let cases: Vec<Value> = include_str!("named.jsonl")
        .lines()
        .map(|line| serde_json::from_str(line).unwrap())
        .collect();
    assert_eq!(cases.len(), 12);
    for case in cases {
        let (name, budget) = (&case["name"], Budget::unlimited());
        let mut session =
            Session::new(ivscsp::formats::json::read(&case["problem"].to_string()).unwrap());
        let alpha = Some(case["alpha"].to_string().parse().unwrap());
        let overview =
            session.ask(Analyze { alpha, limit: 99, ..Analyze::default() }, &budget).unwrap();
        assert_eq!(
            json!([overview.worst_optimum, overview.best_optimum]),
            json!([case["worst_optimum"], case["best_optimum"]]),
            "{name}"
        );
        assert_eq!(overview.sets.len(), 15);
        for (notion, set) in overview.sets {
            let members: Vec<_> = set.members.iter().map(|it| it.join(",")).collect();
            assert_eq!(json!(members), case["sets"][notion.code()], "{name} {notion}");
            assert_eq!(
                (set.count, set.exact),
                (members.len().to_string(), true),
                "{name} {notion}"
            );
        }
        if let Some(regret) = case.get("minimax_regret") {
            assert_eq!(
                &json!(session.ask(FindSafest::default(), &budget).unwrap().regret),
                regret,
                "{name}"
            );
        }
    }
}
