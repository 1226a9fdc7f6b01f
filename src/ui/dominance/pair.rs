//! Two assignments and the four relations between them, in both directions.

use yew::prelude::*;

use crate::api::{Compare, Comparison};
use crate::model::Assignment;
use crate::notions::Relation;
use crate::ui::explanations::RelationReasons;
use crate::ui::results::{Listing, use_listing};
use crate::ui::state::{Action, App, use_app};
use crate::ui::widgets::{IconButton, Select, assignment_text, icons};
use crate::ui::worker::{Answer, use_answer};

/// From the strongest claim to the weakest.
const RELATIONS: [Relation; 4] = [
    Relation::NecessarilyStrictly,
    Relation::Necessarily,
    Relation::PossiblyStrictly,
    Relation::Possibly,
];

#[derive(PartialEq, Properties)]
pub(super) struct PairProps {
    pub first: Assignment,
    pub second: Assignment,
    /// The relation that is pictured.
    pub relation: Relation,
    pub onrelation: Callback<Relation>,
}

#[component]
pub(super) fn Pair(PairProps { first, second, relation, onrelation }: &PairProps) -> Html {
    let (app, listing) = (use_app(), use_listing());
    let forwards = use_answer(Some(Compare { first: first.clone(), second: second.clone() }));
    let backwards = use_answer(Some(Compare { first: second.clone(), second: first.clone() }));
    let (one, other) =
        (listing.short_name(&app.problem, first), listing.short_name(&app.problem, second));
    let swap = {
        let (app, first, second) = (app.clone(), first.clone(), second.clone());
        move |_| {
            app.dispatch(Action::Select(Some(second.clone())));
            app.dispatch(Action::Compare(Some(first.clone())));
        }
    };
    let line = |shown: Relation| {
        html! {
            <tr class={classes!((shown == *relation).then_some("is-pictured"))}>
                <th scope="row">
                    <button type="button" aria-pressed={(shown == *relation).to_string()}
                        onclick={onrelation.reform(move |_| shown)}>
                        <span>{ shown.adverb() }</span>{ " " }<small>{ shown.meaning() }</small>
                    </button>
                </th>
                { verdict(&forwards, shown) }
                { verdict(&backwards, shown) }
            </tr>
        }
    };
    html! {
        <div class="dominance-pair">
            <div class="dominance-pickers">
                { picker(&app, &listing, first, true) }
                <IconButton icon={icons::SWAP} label="Swap the two" onclick={swap} />
                { picker(&app, &listing, second, false) }
            </div>
            <table class="table">
                <thead>
                    <tr>
                        <th scope="col">{ "Dominates" }</th>
                        { direction(&one, &other) }
                        { direction(&other, &one) }
                    </tr>
                </thead>
                <tbody>{ for RELATIONS.map(line) }</tbody>
            </table>
            <RelationReasons first={first.clone()} second={second.clone()} relation={*relation} />
        </div>
    }
}

fn direction(upper: &str, lower: &str) -> Html {
    let name = |name: &str| if name.contains(',') { format!("({name})") } else { name.to_owned() };
    html! { <th scope="col"><span>{ name(upper) }</span>{ " over " }<span>{ name(lower) }</span></th> }
}

fn verdict(answer: &Answer<Comparison>, relation: Relation) -> Html {
    let text = answer.shown().map_or("…", |it| if it.holds(relation) { "yes" } else { "no" });
    html! { <td class={classes!((text == "yes").then_some("holds"))} aria-busy={answer.busy()}>{ text }</td> }
}

/// Chooses among the listed assignments. Any other gets here by being selected, then swapped.
fn picker(app: &App, listing: &Listing, chosen: &Assignment, is_first: bool) -> Html {
    let mut choices: Vec<Assignment> =
        listing.rows.iter().map(|row| row.assignment.clone()).collect();
    let current = choices.iter().position(|s| s == chosen).unwrap_or_else(|| {
        choices.insert(0, chosen.clone());
        0
    });
    let option = |s: &Assignment| {
        let (name, text) = (listing.short_name(&app.problem, s), assignment_text(&app.problem, s));
        AttrValue::from(if name == text { name } else { format!("{name}\u{2002}{text}") })
    };
    let options: Vec<_> = choices.iter().map(option).collect();
    let (label, class, action): (_, _, fn(_) -> _) = match is_first {
        true => ("First assignment", "unlabelled is-selected", Action::Select),
        false => ("Second assignment", "unlabelled is-rival", Action::Compare),
    };
    let onselect = app.on(move |index: usize| action(choices.get(index).cloned()));
    html! { <Select {label} class={classes!(class)} {options} {current} {onselect} /> }
}
