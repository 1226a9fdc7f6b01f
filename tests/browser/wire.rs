//! Problems and answers come through the workers' binary format unchanged.

use std::fmt::Debug;

use ivscsp::api::{Analyze, Explain, Find, Request, Session};
use ivscsp::formats::json;
use ivscsp::notions::Notion;
use ivscsp::solver::Budget;
use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen_test::wasm_bindgen_test;

const AWKWARD: &str = r#"{
    "format": "ivscsp", "version": 1, "semiring": "weighted",
    "variables": [{"name": "ξ", "domain": ["a", "b", "c"], "position": [0.5, -3]}],
    "constraints": [{"scope": ["ξ"], "rows": [
        ["a", [[0, 0.25], [7, "inf"]]], ["b", [1, "123456789012345678901234.5"]], ["c", 2]
    ]}]
}"#;

fn assert_survives<T: Serialize + DeserializeOwned + PartialEq + Debug>(message: &T) {
    let bytes = postcard::to_allocvec(message).unwrap();
    assert_eq!(&postcard::from_bytes::<T>(&bytes).unwrap(), message);
}

#[wasm_bindgen_test]
fn messages_survive() {
    let problem = json::read(AWKWARD).unwrap();
    assert_survives(&problem);
    let explain = |with_scenario| Explain {
        assignment: vec![1],
        notion: Notion::No,
        alpha: None,
        with_scenario,
    };
    let requests: [Request; 4] = [
        Analyze { limit: 3, ..Analyze::default() }.into(),
        Find { notion: Notion::No, alpha: None }.into(),
        explain(true).into(),
        explain(false).into(),
    ];
    let mut session = Session::new(problem);
    for request in requests {
        assert_survives(&request);
        assert_survives(&session.respond(&request, &Budget::unlimited(), &mut |_| {}).unwrap());
    }
}
