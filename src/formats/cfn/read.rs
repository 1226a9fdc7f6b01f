//! Reads cfn files, with or without tags.

use rustc_hash::FxHashMap;

use super::item::Item;
use super::stand_in_name;
use super::table::{self, Fitted};
use crate::formats::builder::Builder;
use crate::formats::error::{FormatError, Result, quoted};
use crate::formats::{costs, tokens};
use crate::model::{Cell, Constraint, OFFSET_NAME, Problem, Semiring, Source, Value, limits};

struct Function<'a> {
    name: String,
    scope: Vec<usize>,
    /// A table, or the name of the function that has it.
    costs: Item<'a>,
    fitted: Option<Fitted>,
}

pub(in crate::formats) fn read(text: &str, remarks: &mut Vec<String>) -> Result<Problem> {
    let root = Item::root(text)?;
    let has_tags = root.children("a problem")?.next().is_some_and(|first| !first.is_group());
    let [header, variables, functions] =
        root.fields(["problem", "variables", "functions"], has_tags)?;
    let [title, must_be] = header.fields(["name", "mustbe"], has_tags)?;
    let (maximise, bound, precision) = read_bound(must_be)?;
    let mut builder = Builder::new(Semiring::WEIGHTED);
    builder.problem.about.title = title.name()?.into_owned();
    read_variables(variables, &mut builder)?;
    let functions = read_functions(functions, &mut builder, has_tags, maximise)?;
    let owned = functions.iter().filter_map(|function| function.fitted.as_ref());
    let miscounted = Semiring::WEIGHTED.combine_all(owned.map(|fitted| &fitted.miscounted));
    if !miscounted.is_zero() && !miscounted.is_infinite() {
        remarks.push(format!(
            "toulbar2 1.4 reports totals {miscounted} higher than this file's exact sums: it \
             counts the least cost of a dense table over four or more variables twice."
        ));
    }
    let (shift, lifts) = add_constraints(functions, &mut builder)?;

    let problem = &mut builder.problem;
    if problem.distinct_cells().any(|cell| cell.low().places() as usize > precision) {
        remarks.push(format!(
            "Some costs have more than the {precision} decimals of “mustbe”. They were kept \
             exactly, where toulbar2 would round them."
        ));
    }
    let bound = bound.negated_if(maximise).plus(&shift);
    let top = bound.max(Value::ZERO);
    costs::apply_bound(problem, top, remarks);
    if maximise || !shift.is_zero() {
        let offset = shift.negated_if(!maximise);
        let source = Source { negated: maximise, power_of_ten: 0, offset, lifts };
        remarks.push(source.remark());
        problem.about.source = Some(source);
    }
    builder.finish()
}

/// Whether the file maximises, its bound, and the bound's decimals as written.
fn read_bound(item: Item) -> Result<(bool, Value, usize)> {
    let expected = || item.expected("a bound such as <100.0 or >-5.0");
    let number = item.bare().strip_prefix(['<', '>']).ok_or_else(expected)?;
    let precision = number.split_once('.').map_or(0, |(_, decimals)| decimals.len());
    Ok((
        item.bare().starts_with('>'),
        Value::parse_signed(number).map_err(|_| expected())?,
        precision,
    ))
}

fn read_variables(group: Item, builder: &mut Builder) -> Result<()> {
    let mut items = group.children("the variables")?;
    while let Some(first) = items.next() {
        let (name, domain) = if first.is_group() || tokens::integer(first.bare()).is_some() {
            (builder.next_name(), first)
        } else {
            (first.name()?.into_owned(), items.next().ok_or_else(|| first.missing("domain"))?)
        };
        match tokens::integer(domain.bare()) {
            Some(size) => builder.add_numbered_variable(Some(name), tokens::magnitude(size)),
            None => {
                let values = domain.children("a list of values or a size")?;
                let values = values.take(limits::DOMAIN_VALUES + 1).map(|v| Ok(v.name()?.into()));
                builder.add_variable(name, values.collect::<Result<_>>()?)
            }
        }
        .map_err(|error| first.locate(error))?;
    }
    Ok(())
}

fn read_functions<'a>(
    group: Item<'a>,
    builder: &mut Builder,
    has_tags: bool,
    maximise: bool,
) -> Result<Vec<Function<'a>>> {
    let (mut items, mut functions) = (group.children("the functions")?, Vec::new());
    while let Some(first) = items.next() {
        let (name, body) = match first.is_group() {
            true => (String::new(), first),
            false => (first.name()?.into(), items.next().ok_or_else(|| first.missing("scope"))?),
        };
        let mut read = || {
            let (scope, default, costs) = function_parts(body, has_tags)?;
            let scope = scope.children("a scope")?.take(limits::VARIABLES + 1);
            let scope: Vec<usize> = scope.map(|x| variable(x, builder)).collect::<Result<_>>()?;
            builder.reserve(&scope)?;
            let fitted =
                costs.is_group().then(|| table::read(builder, &scope, (default, costs), maximise));
            Ok(Function { name: name.clone(), scope, costs, fitted: fitted.transpose()? })
        };
        let function = read().map_err(|e| body.locate(e).within(&place(functions.len(), &name)))?;
        functions.push(function);
    }
    Ok(functions)
}

fn place(position: usize, name: &str) -> String {
    let name = if name.is_empty() { String::new() } else { format!(" {}", quoted(name)) };
    format!("function {}{name}", position + 1)
}

/// The scope, the default and the costs.
fn function_parts(
    body: Item<'_>,
    has_tags: bool,
) -> Result<(Item<'_>, Option<Item<'_>>, Item<'_>)> {
    let [scope, default, costs, kind, _] = if has_tags {
        body.tagged(["scope", "defaultcost", "costs", "type", "params"])?
    } else {
        match body.positional("a function")? {
            [scope, costs, None] => [scope, None, costs, None, None],
            [scope, Some(kind), _] if Value::parse_signed(kind.bare()).is_err() => {
                [scope, None, None, Some(kind), None]
            }
            [scope, default, costs] => [scope, default, costs, None, None],
        }
    };
    if let Some(kind) = kind {
        return Err(kind.locate(costs::global_function(kind.bare())));
    }
    let scope = scope.ok_or_else(|| body.missing("scope"))?;
    Ok((scope, default, costs.ok_or_else(|| body.missing("costs"))?))
}

/// A variable by name or else by position.
fn variable(item: Item, builder: &Builder) -> Result<usize> {
    let name = item.name()?;
    match builder.find_variable(&name) {
        None if tokens::integer(&name).is_some() => {
            tokens::index(&name, "a variable", builder.problem.variables.len())
        }
        _ => builder.variable(&name),
    }
}

/// Resolves shared tables, and gives the sum of all shifts and that of each constraint.
fn add_constraints(functions: Vec<Function>, builder: &mut Builder) -> Result<(Value, Vec<Value>)> {
    let mut owners: FxHashMap<&str, Vec<usize>> = FxHashMap::default();
    for (position, function) in functions.iter().enumerate().filter(|(_, f)| f.fitted.is_some()) {
        owners.entry(&function.name).or_default().push(position);
    }
    // Names repeat, so the owner is the next function of that name, or else the last.
    let shared = |position: usize, name: &str| {
        let owners = owners.get(name)?;
        let owner = owners.get(owners.partition_point(|&owner| owner < position)).or(owners.last());
        functions[*owner?].fitted.as_ref()
    };
    let (mut shift, mut lifts) = (Value::ZERO, vec![]);
    for (position, Function { name, scope, costs, fitted }) in functions.iter().enumerate() {
        let locate = |error| costs.locate(error).within(&place(position, name));
        let fitted = match fitted {
            Some(fitted) => fitted,
            None => shared(position, &costs.name()?).ok_or_else(|| {
                locate(FormatError::expected("costs or the name of a function", costs.bare()))
            })?,
        };
        costs::check_shared(&builder.problem.scope_sizes(scope), &fitted.sizes).map_err(locate)?;
        shift = shift.plus(&fitted.shift);
        if name != OFFSET_NAME || fitted.table.palette() != [Cell::single(Value::ZERO)] {
            let name = if *name == stand_in_name(position) { String::new() } else { name.clone() };
            let constraint = Constraint::new(scope.clone(), fitted.table.clone());
            builder.problem.constraints.push(Constraint { name, ..constraint });
            lifts.push(fitted.shift.clone());
        }
    }
    Ok((shift, lifts))
}
