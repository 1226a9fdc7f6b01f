//! Puts the parameters of a cfn file's global function into the order of a wcsp file.

use super::item::Item;
use super::lookup;
use crate::formats::builder::Builder;
use crate::formats::error::{FormatError, Result};
use crate::formats::global::{self, Global};
use crate::formats::tokens::Tokens;
use crate::model::Value;

/// The function of the type `kind`. A maximising file gives penalties as negative numbers.
pub(super) fn read(
    builder: &Builder,
    scope: Vec<usize>,
    (kind, parameters): (Item, Option<Item>),
    maximise: bool,
) -> Result<Global> {
    let words = words(builder, kind, parameters).map_err(|error| kind.locate(error))?;
    let cost = |word: &str| match Value::parse_signed(word)?.negated_if(maximise) {
        cost if cost.abs().is_infinite() => Ok(Value::INFINITY),
        cost if cost.is_negative() => Err(FormatError::expected("a penalty, not a reward", word)),
        cost => Ok(cost),
    };
    let (text, variables) = (words.join(" "), &builder.problem.variables);
    let mut tokens = Tokens::new(&text, &text);
    let global = Global::read((kind.bare(), scope), &mut tokens, variables, &cost);
    match (global, tokens.next()) {
        (Ok(_), Some(more)) => Err(FormatError::expected("the end of the parameters", more)),
        (Ok(mut global), None) if kind.bare() == "alldiff" => {
            global.compare_names(variables);
            Ok(global)
        }
        (global, _) => global,
    }
    .map_err(|error| kind.locate(error))
}

fn words(builder: &Builder, kind: Item, parameters: Option<Item>) -> Result<Vec<String>> {
    let pair = |tags: [&str; 2]| {
        let group = parameters.ok_or_else(|| kind.missing("params"))?;
        let first = group.children("the parameters")?.next();
        let is_tag = |it: Item| tags.iter().any(|tag| tag.eq_ignore_ascii_case(it.bare()));
        group.fields(tags, first.is_some_and(is_tag))
    };
    Ok(match kind.bare() {
        "salldiff" | "salldiffdp" | "salldiffkp" | "walldiff" => {
            pair(["metric", "cost"])?.map(word).to_vec()
        }
        "alldiff" => {
            let [excepted, if_unused] = pair(["exceptedvalues", "deltacosts"])?;
            [counted(excepted, &|it| Ok(vec![word(it)]))?, counted(if_unused, &flat)?].concat()
        }
        "knapsack" => {
            let [capacity, weights] = pair(["capacity", "weights"])?;
            [vec![word(capacity)], flat(weights)?].concat()
        }
        "knapsackv" => {
            let [capacity, weights] = pair(["capacity", "weightedvalues"])?;
            [vec![word(capacity)], counted(weights, &|it| triple(builder, it))?].concat()
        }
        "clique" => {
            let [most, values] = pair(["rhs", "values"])?;
            let lists = values.children("a list for each variable")?;
            let lists = lists.map(|list| counted(list, &|it| Ok(vec![word(it)])));
            [vec![word(most)], lists.collect::<Result<Vec<_>>>()?.concat()].concat()
        }
        ">=" | ">" | "<=" | "<" | "=" | "disj" => {
            flat(parameters.ok_or_else(|| kind.missing("params"))?)?
        }
        other => return Err(global::unsupported(other)),
    })
}

fn word(item: Item) -> String {
    item.bare().to_owned()
}

fn flat(list: Item) -> Result<Vec<String>> {
    Ok(list.children("a list")?.map(word).collect())
}

/// The length of a list, then the words of its items.
fn counted(list: Item, words: &dyn Fn(Item) -> Result<Vec<String>>) -> Result<Vec<String>> {
    let items = list.children("a list")?.map(words).collect::<Result<Vec<_>>>()?;
    Ok([vec![items.len().to_string()], items.concat()].concat())
}

fn triple(builder: &Builder, item: Item) -> Result<Vec<String>> {
    let [variable, value, weight] = item.fields(["variable", "value", "weight"], false)?;
    let x = lookup::variable(builder, variable)?;
    Ok(vec![x.to_string(), lookup::value(builder, x, value)?.to_string(), word(weight)])
}
