//! A notion in its own colour.

use yew::prelude::*;

use crate::model::Semiring;
use crate::notions::Notion;

/// Why the names of the notions seem to run backwards for costs.
pub const LOWER_IS_LARGER: &str =
    "“Lower” means lower in merit, as in the paper, so it is the larger cost.";

/// How to read the formulas.
pub fn symbols(semiring: &Semiring) -> String {
    let ends = match semiring.is_sum() {
        true => "worst and best are the paper’s L and U",
        false => "L and U are worst and best values",
    };
    format!(
        "s and t are assignments, Q is a scenario and Opt(Q) its best assignments, {ends}, and {} \
         means “at least as good”.",
        if semiring.is_cost() { '≤' } else { '≥' }
    )
}

/// Its definition in symbols, with letters that stand alone in italics.
pub fn formula(notion: Notion, semiring: &Semiring) -> Html {
    let formula = notion.formula_in(semiring);
    let pieces = formula.split_inclusive(|c: char| !c.is_alphabetic());
    let piece = |piece: &str| {
        let letters = piece.trim_end_matches(|c: char| !c.is_alphabetic());
        let (variable, rest) =
            piece.split_at(if letters.chars().count() == 1 { letters.len() } else { 0 });
        html! { <>if !variable.is_empty() { <i>{ variable }</i> }{ rest }</> }
    };
    html! { <span class="formula">{ for pieces.map(piece) }</span> }
}

/// The class that sets `--notion`, the notion's colour, for an element and all inside it.
pub fn notion_class(notion: Notion) -> String {
    format!("notion-{}", notion.code())
}

/// Its abbreviation, with its full name at hand.
pub fn notion_tag(notion: Notion) -> Html {
    let class = classes!("notion-tag", notion_class(notion));
    html! { <abbr {class} title={notion.name()}>{ notion.code() }</abbr> }
}

/// What [`NotionChip`] takes.
#[derive(PartialEq, Properties)]
pub struct NotionChipProps {
    /// The notion.
    pub notion: Notion,
    /// The semiring, in whose terms it is named.
    pub semiring: Semiring,
    /// Whether it is the chosen one.
    pub pressed: bool,
    /// Called with the notion.
    pub onclick: Callback<Notion>,
    /// What follows its meaning, such as a count.
    #[prop_or_default]
    pub children: Html,
}

/// A button that chooses a notion: its meaning in a few words, and its abbreviation.
#[component]
pub fn NotionChip(props: &NotionChipProps) -> Html {
    let (notion, name) = (props.notion, props.notion.name_in(&props.semiring));
    html! {
        <button type="button" class={classes!("notion-chip", notion_class(notion))}
            title={format!("{name}. {}", notion.sentence())}
            aria-pressed={props.pressed.to_string()} onclick={props.onclick.reform(move |_| notion)}>
            <b>{ notion.code() }</b>{ " " }
            <span class="notion-gist">{ notion.gist() }</span>{ " " }
            { props.children.clone() }
        </button>
    }
}
