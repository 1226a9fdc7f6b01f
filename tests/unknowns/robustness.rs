//! Widening, and how much of it a choice survives.

use ivscsp::api::Session;
use ivscsp::api::advice::MeasureRobustness;
use ivscsp::formats::json;
use ivscsp::model::widen::{Margin, Widening};
use ivscsp::model::{End, Semiring};
use ivscsp::notions::Notion;
use ivscsp::solver::Budget;

use crate::asking::{named, one_choice, sessions};
use crate::generate::cases;
use crate::linear::corners;
use crate::oracle::Oracle;
use crate::ratio::{Ratio, ZERO, whole};
use crate::spec::{Entry, Interval, Spec, Written};

/// As the docs define it. Pieces that meet are left so.
fn widened(spec: &Spec, amount: Ratio, percent: bool) -> Spec {
    let margin = |end: Ratio| {
        if percent && end.is_finite() { end.abs() * amount / whole(100) } else { amount }
    };
    let widen = |(low, high): Interval, stops: bool| {
        let lower = low - margin(low);
        (if stops { lower.max(ZERO) } else { lower }, high + margin(high))
    };
    let (mut wide, is_weighted) = (spec.clone(), spec.semiring == "weighted");
    for (u, range) in wide.ranges.iter_mut().enumerate() {
        let mut factors = spec.tables.iter().flat_map(|it| &it.entries).map(|it| it.factors[u]);
        *range = widen(*range, (is_weighted && range.0 >= ZERO) || factors.any(|it| it.0 != it.1));
    }
    for table in &mut wide.tables {
        let entries = table.entries.iter_mut().enumerate();
        let is_met =
            |tuple: usize| matches!(&table.written, Written::Rule(_, _, broken) if !broken[tuple]);
        for (_, entry) in entries
            .filter(|(tuple, it)| !is_met(*tuple) && it.pieces != [(spec.bottom(), spec.bottom())])
        {
            entry.pieces.iter_mut().for_each(|it| *it = widen(*it, is_weighted && it.0 >= ZERO));
        }
    }
    wide
}

/// The loss of `s` where the tuples of `favoured` are at their best and all others at their worst.
fn loss(spec: &Spec, s: &[usize], favoured: Option<&[usize]>, point: &[Ratio]) -> Ratio {
    spec.tables.iter().fold(ZERO, |sum, table| {
        let tuple = spec.tuple_of(table, s);
        let Entry { pieces, factors } = &table.entries[tuple];
        let is_best = favoured.is_some_and(|t| spec.tuple_of(table, t) == tuple);
        let end = |pieces: &[Interval], times: Ratio| {
            let losses = pieces.iter().flat_map(|it| [it.0, it.1]).map(|it| spec.loss(it) * times);
            if is_best { losses.min() } else { losses.max() }.unwrap()
        };
        factors
            .iter()
            .zip(point)
            .fold(sum + end(pieces, whole(1)), |sum, (it, &value)| sum + end(&[*it], value))
    })
}

fn rivals(spec: &Spec, s: &[usize], among: &[Vec<usize>]) -> Vec<Vec<usize>> {
    let corners = corners(&spec.sides());
    let wins = |t: &&Vec<usize>| {
        corners.iter().any(|it| loss(spec, t, Some(t), it) < loss(spec, s, Some(t), it))
    };
    among.iter().filter(wins).cloned().collect()
}

#[test]
fn a_choice_survives_the_widening_that_is_reported_and_no_more() {
    let mut outcomes = [0; 3];
    for case in cases(40) {
        let pins = if case.seed % 3 == 0 { case.pins.clone() } else { vec![] };
        let (oracle, percent) = (Oracle::among(&case.spec, &pins), case.seed % 4 < 2);
        let (mut session, budget) =
            sessions(&case.spec).into_iter().nth(case.seed as usize % 2).unwrap();
        let report =
            session.ask(MeasureRobustness { assignment: None, percent, pins }, &budget).unwrap();
        let (s, winners) = (named(&report.assignment), oracle.set(Notion::No, ZERO));
        let rivals_at =
            |amount| rivals(&widened(&case.spec, amount, percent), &s, &oracle.assignments);
        let [holds, fails] =
            [report.widening, report.fails_at].map(|it| it.as_ref().map(Ratio::of));
        assert!(oracle.assignments.contains(&s));
        assert!(if holds.is_some() { winners.contains(&s) } else { winners.is_empty() });
        if let Some(holds) = holds {
            assert!(rivals_at(holds.min(whole(1_000_000))).is_empty(), "{}", report.text);
            assert!(fails.is_none_or(|fails| fails - holds <= Ratio::new(1, 10_000)));
        }
        if let Some(fails) = fails {
            assert!(rivals_at(fails).contains(&named(&report.rival.unwrap())), "{}", report.text);
        }
        outcomes[holds.map_or(0, |it| 1 + usize::from(it.is_finite()))] += 1;
    }
    assert!(outcomes.iter().all(|&count| count >= 3), "{outcomes:?}");
}

#[test]
fn a_threshold_far_past_the_problems_numbers_is_not_taken_for_none() {
    let problem = json::read(&one_choice(&["[0, 1]", "[1, 1]"], &["u1 = 1"], &["0.001*u0", "u1"]));
    let request = MeasureRobustness { percent: true, ..MeasureRobustness::default() };
    let report = Session::new(problem.unwrap()).ask(request, &Budget::unlimited()).unwrap();
    assert_eq!(report.widening.unwrap().to_string(), "99900");
}

#[test]
fn a_widened_problem_is_valid_and_has_the_widened_bounds() {
    let mut turned = 0;
    for case in cases(100) {
        let (amount, percent) = [(Ratio::new(1, 2), false), (whole(3), false), (whole(150), true)]
            [case.seed as usize % 3];
        let widening = Widening {
            margin: Margin::of(amount.value(), percent),
            constraints: None,
            keep_top: false,
        };
        let (problem, spec) = (case.spec.problem(), widened(&case.spec, amount, percent));
        let wide = json::read(&json::write(&widening.apply(&problem).unwrap())).unwrap();
        let corners = corners(&spec.sides());
        for s in spec.assignments() {
            let worst = corners.iter().map(|it| loss(&spec, &s, None, it)).max().unwrap();
            let best = corners.iter().map(|it| loss(&spec, &s, Some(&s), it)).min().unwrap();
            assert_eq!(
                [End::Worst, End::Best].map(|end| spec.loss(Ratio::of(&wide.bound(&s, end)))),
                [worst, best]
            );
        }
        let is_said = widening.remarks(&problem, &wide).iter().any(|it| it.contains("net costs"));
        assert_eq!(
            is_said,
            (&problem.semiring, &wide.semiring) == (&Semiring::WEIGHTED, &Semiring::NET_COSTS)
        );
        turned += usize::from(is_said);
    }
    assert!(turned >= 3);
}

#[test]
fn chosen_constraints_widen_with_their_unknowns_and_all_their_summands() {
    let names = Vec::from_iter((0..30).map(|x| format!("X{x}")));
    let variables = Vec::from_iter(
        names.iter().map(|it| format!(r#"{{"name": "{it}", "domain": ["0", "1"]}}"#)),
    );
    let text = format!(
        r#"{{"format": "ivscsp", "version": 3, "semiring": "net-costs", "variables": [{}],
        "unknowns": [{{"name": "p", "range": [1, 2]}}, {{"name": "q", "range": [1, 2]}}],
        "constraints": [{{"formula": "p*{}"}}, {{"scope": ["X0"], "rows": [["0", "q"], ["1", 0]]}}]}}"#,
        variables.join(", "),
        names.join(" + "),
    );
    let problem = json::read(&text).unwrap();
    let apply = |chosen| {
        let widening = Widening {
            margin: "1".parse().unwrap(),
            constraints: Some(vec![chosen]),
            keep_top: false,
        };
        widening.apply(&problem).unwrap()
    };
    let (sum, table) = (apply(0), apply(1));
    let ranges = [&sum, &table].map(|it| [0, 1].map(|u| it.unknowns[u].range.to_string()));
    assert_eq!(ranges, [["[0, 3]", "[1, 2]"], ["[1, 2]", "[0, 3]"]]);
    assert_eq!(sum.bound(&[0; 30], End::Worst).to_string(), "32");
    assert!(table.constraints.len() == 2 && table.constraints[0] == problem.constraints[0]);
}
