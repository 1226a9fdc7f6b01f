//! What people type into cells.

use ivscsp::model::cell_text::parse;
use ivscsp::model::{Cell, Semiring};
use proptest::prelude::*;

use crate::random;

fn reads(semiring: Semiring, expected: &str, texts: &[&str]) {
    for text in texts {
        let cell = parse(text, &semiring).map(|cell| cell.to_string());
        assert_eq!(cell.as_deref(), Ok(expected), "{text}");
    }
}

fn refuses(semiring: Semiring, reason: &str, texts: &[&str]) {
    for text in texts {
        let message = parse(text, &semiring).expect_err(text).to_string();
        assert!(message.contains(reason), "{text}: {message}");
    }
}

#[test]
fn reads_values() {
    let halves = ["0.5", ".5", " 0,5 ", ",5", "5e-1", "+0.50", "[0.5]", "50%", "50 %", "０．５"];
    reads(Semiring::Fuzzy, "0.5", &halves);
    reads(Semiring::Fuzzy, "1", &["1", "1,0", "1,000", "1.000", "[1, 1]"]);
    reads(Semiring::WEIGHTED, "∞", &["inf", "INF", "Infinity", "∞", "+inf"]);
    reads(Semiring::WEIGHTED, "0.05", &["0,05"]);
    reads(Semiring::WEIGHTED, "1.1", &["1,1"]);
    reads(Semiring::WEIGHTED, "1000000", &["1,000,000", "1.000.000", "1'000'000", "1e6"]);
    reads(Semiring::Classical, "1", &["TRUE", "yes"]);
}

#[test]
fn reads_intervals() {
    let plain = ["0.4 0.8", "[0.4, 0.8]", "0.4-0.8", "0.4..0.8", "0,4;0,8", "0.4,0.8", ".4-.8"];
    let typographic = ["0.4 – 0.8", "0.4…0.8", "0.4\u{a0}0.8", "0.4 -0.8", "\u{feff}0.4\t0.8"];
    let commas = ["0,4 0,8", "0,4-0,8", "[0,4, 0,8]", "[0,4,0,8]", "[0,4; 0,8]", "0,4..0,8"];
    let others = ["0.4 to 0.8", "(0.4, 0.8)", "4e-1-8e-1", "0.6±0.2", "40%-80%", ".4...8"];
    for texts in [&plain[..], &typographic, &commas, &others] {
        reads(Semiring::Fuzzy, "[0.4, 0.8]", texts);
    }
    reads(Semiring::Fuzzy, "[0, 1]", &["?", "[0,1]", "0, 1", "0 1", "0..1", ">=0", "≤ 1"]);
    reads(Semiring::Classical, "[0, 1]", &["?", "0,1"]);
    reads(Semiring::WEIGHTED, "[0, ∞]", &["?", "0-inf", "[∞, 0]", "0,inf"]);
    reads(Semiring::WEIGHTED, "[2, 5]", &["[5, 2]", "[2,5]", "5 2", "2-5"]);
    reads(Semiring::WEIGHTED, "[1, 500]", &["[1,500]", "1 500", "1, 500"]);
}

#[test]
fn reads_pieces() {
    let texts = [
        "[.1,.2] [.8,.9]",
        "[.8,.9][.1,.2]",
        "[[0.1, 0.2], [0.8, 0.9]]",
        "[0,1;0,2] U [0,8;0,9]",
        "0.1-0.2 or 0.8-0.9",
        "0.1..0.2 ∪ [0.8, 0.9]",
    ];
    reads(Semiring::Fuzzy, "[0.1, 0.2] [0.8, 0.9]", &texts);
    reads(Semiring::WEIGHTED, "[2, 5] [∞, ∞]", &["[5, 2] inf", "inf, [2, 5]"]);
}

#[test]
fn gains_have_signs_and_no_best() {
    reads(Semiring::GAINS, "[-5, -2]", &["-5 -2", "−5–−2", "-5 to -2", "[-2, -5]", "-3.5±1.5"]);
    reads(Semiring::GAINS, "[-5, 3]", &["-5-3", "-5 - 3", "3 -5", "-1±4"]);
    reads(Semiring::GAINS, "[-∞, 3]", &["<=3", "-inf 3"]);
    refuses(Semiring::GAINS, "out of range", &["inf", ">=3"]);
    refuses(Semiring::GAINS, "no best", &["?"]);
}

#[test]
fn explains_what_it_refuses() {
    refuses(Semiring::Fuzzy, "[0.8, 0.4] is reversed", &["0.8 0.4", "[0.8, 0.4]", "0,8-0,4"]);
    refuses(Semiring::Fuzzy, "out of range", &["1.5", "1,1", "inf", "0.5 2", "[0,5]", ">=2"]);
    refuses(Semiring::Classical, "classical values are 0 or 1", &["0.5"]);
    refuses(Semiring::Fuzzy, "could mean 0.1 or [0, 1]", &["0,1"]);
    refuses(Semiring::WEIGHTED, "could mean 2.5 or [2, 5]", &["2,5"]);
    refuses(Semiring::WEIGHTED, "could mean", &["1,000", "1,234.5", "0...5", "1\u{a0}500"]);
    refuses(Semiring::WEIGHTED, "negative", &["-1", "−1", "[-1, 2]", "[0, -1]", "1±2"]);
    refuses(Semiring::Fuzzy, "overlap", &["[.1,.5] [.5,.9]"]);
    refuses(Semiring::Fuzzy, "brackets", &["[0.1, 0.2", "0.1]", "[0.1, 0.2)", "]0, 1["]);
    refuses(Semiring::Fuzzy, "includes its ends", &["<0.5"]);
    refuses(Semiring::Fuzzy, "empty", &["", " \t"]);
    refuses(Semiring::WEIGHTED, "is not a number", &["abc", "1 2 3", "5-", "[]", "5%", "1 000"]);
    refuses(Semiring::WEIGHTED, "digits", &["1e999", &"1".repeat(100_000)]);
}

proptest! {
    #![proptest_config(random::config())]

    #[test]
    fn a_displayed_cell_reads_back(
        (semiring, cell) in random::semiring().prop_flat_map(|s| (Just(s.clone()), random::cell(&s)))
    ) {
        prop_assert_eq!(parse(&cell.to_string(), &semiring), Ok(cell));
    }

    #[test]
    fn an_interval_is_read_as_meant_or_called_ambiguous(
        (semiring, a, b) in random::semiring()
            .prop_flat_map(|s| (Just(s.clone()), random::value(&s), random::value(&s))),
        separator in "( |;|; |, |-| - |\\.\\.| to )",
        point in "[.,]",
    ) {
        let cell = Cell::between(a, b);
        let typed = |value: &ivscsp::model::Value| value.to_string().replace('.', &point);
        let text = format!("{}{separator}{}", typed(cell.low()), typed(cell.high()));
        match parse(&text, &semiring) {
            Ok(read) => prop_assert_eq!(read, cell, "{}", text),
            Err(error) => {
                prop_assert!(point == "," && semiring.is_sum(), "{text}: {error}");
                prop_assert!(error.to_string().contains(&cell.to_string()), "{text}: {error}");
            }
        }
    }

    #[test]
    fn whatever_is_accepted_lies_in_the_semiring(
        semiring in random::semiring(),
        text in "[0-2.,; \\[\\]()e%?±∞–é<=-]{0,8}",
    ) {
        if let Ok(cell) = parse(&text, &semiring) {
            prop_assert_eq!(cell.check(&semiring), Ok(()));
        }
    }
}
