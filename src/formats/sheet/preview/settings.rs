//! The controls for what a reading says of the whole sheet.

use serde::{Deserialize, Serialize};

use super::super::guess::{Doubt, Proposal, answer};
use super::super::orders::{Choose, Kind, Order, Places, Role};
use super::super::reading::Reading;
use super::Menu;

/// Something for the owner to type.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Blank {
    /// What is asked for. No other blank has the same.
    pub label: String,
    /// What it says at present.
    pub text: String,
    /// What it might say.
    pub example: String,
    /// Whether there is no problem while it is empty.
    pub is_needed: bool,
    orders: Vec<Order>,
}

impl Blank {
    /// What typing a text into it says.
    pub fn filled(&self, text: &str) -> Vec<Order> {
        let fill = |order: &Order| match order.clone() {
            Order::Line(line, Role::Worth(old)) if Role::negated_rate(&old).is_some() => {
                Order::Line(line, Role::negated_worth(text))
            }
            Order::Line(line, Role::Worth(_)) => Order::Line(line, Role::Worth(text.to_owned())),
            Order::Line(line, Role::Within(_)) => Order::Line(line, Role::Within(text.to_owned())),
            Order::Word(word, _) => Order::Word(word, text.to_owned()),
            Order::Places(old) => Order::Places(
                text.trim()
                    .parse()
                    .ok()
                    .map(|count| Places { count, is_exact: old.is_some_and(|it| it.is_exact) }),
            ),
            Order::Choose(Choose::Different) if !text.trim().is_empty() => {
                Order::Choose(Choose::Each)
            }
            other => other,
        };
        self.orders.iter().map(fill).collect()
    }
}

pub(super) fn menus(
    Proposal { reading, is_within_1, .. }: &Proposal,
    asked: &[Doubt],
) -> Vec<Menu> {
    let is_grid = reading.tables.iter().any(|it| it.counts() && it.dimension() > 1);
    let picks = [
        (Choose::One, if is_grid { "One of each kind" } else { "One row" }),
        (Choose::Any, "Any of the rows"),
        (Choose::Each, "A column for each row"),
        (Choose::Different, "A different column for each row"),
        (Choose::Column, "One column, by its sum"),
    ];
    let pick = |&(choose, label): &(Choose, &str)| {
        answer(
            label,
            [Order::Choose(choose)]
                .into_iter()
                .chain((choose != Choose::Each).then_some(Order::Places(None))),
        )
    };
    let current = picks.iter().position(|it| it.0 == reading.choose).unwrap_or(0);
    let mut menus =
        vec![Menu { label: "Pick".to_owned(), options: picks.iter().map(pick).collect(), current }];
    if !asked.iter().any(|it| matches!(it.answers[0].orders[..], [Order::As(_)])) {
        let kinds = [
            (Kind::Costs, "Costs"),
            (Kind::Gains, "Gains"),
            (Kind::Fuzzy, "Preferences"),
            (Kind::Probabilistic, "Probabilities"),
        ];
        let current = kinds.iter().position(|it| it.0 == reading.kind).unwrap_or(0);
        let options = kinds
            .iter()
            .take(if *is_within_1 || current > 1 { 4 } else { 2 })
            .map(|it| answer(it.1, [Order::As(it.0)]));
        menus.push(Menu {
            label: "The numbers are".to_owned(),
            options: options.collect(),
            current,
        });
    }
    if let Some(places) = reading.places {
        let option =
            |(label, is_exact)| answer(label, [Order::Places(Some(Places { is_exact, ..places }))]);
        let options = [("At most so many", false), ("Exactly so many", true)].map(option).into();
        menus.push(Menu {
            label: "Each column gets".to_owned(),
            options,
            current: usize::from(places.is_exact),
        });
    }
    menus
}

pub(super) fn blanks(reading: &Reading) -> Vec<Blank> {
    let mut blanks: Vec<Blank> = vec![];
    let mut add = |label: String, text: &str, example: &str, is_needed, orders| {
        if blanks.iter().all(|it| it.label != label) {
            blanks.push(Blank {
                label,
                text: text.to_owned(),
                example: example.to_owned(),
                is_needed,
                orders,
            });
        }
    };
    if reading.choose.is_for_each_row() {
        let text = reading.places.map(|it| it.count.to_string()).unwrap_or_default();
        let example = if reading.choose == Choose::Different { "1" } else { "any number" };
        add(
            "Rows to a column".to_owned(),
            &text,
            example,
            false,
            vec![Order::Choose(reading.choose), Order::Places(reading.places)],
        );
    }
    for table in reading.tables.iter().filter(|it| it.counts()) {
        for measure in &table.measures {
            let orders = Vec::from_iter(
                measure
                    .source
                    .columns()
                    .map(|it| Order::Line(it.address.clone(), measure.role.clone())),
            );
            match &measure.role {
                Role::Worth(text) => {
                    add(
                        format!("One unit of {} is worth", measure.name),
                        Role::negated_rate(text).unwrap_or(text),
                        "5 to 12",
                        true,
                        orders,
                    );
                }
                Role::Within(text) => {
                    add(format!("The budget for {}", measure.name), text, "a number", true, orders)
                }
                _ => {}
            }
        }
    }
    let verb = if reading.kind == Kind::Costs { "costs" } else { "is worth" };
    for (word, worth) in &reading.words {
        add(
            format!("“{word}” {verb}"),
            worth,
            "2, 1 to 3, or x",
            true,
            vec![Order::Word(word.clone(), String::new())],
        );
    }
    blanks
}
