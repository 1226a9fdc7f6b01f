//! Reads cfn files, with or without tags.

use rustc_hash::FxHashMap;

use super::item::Item;
use super::table::{self, Fitted};
use super::{BOUND_MARK, global, lookup, stand_in_name, widened};
use crate::formats::builder::Builder;
use crate::formats::error::{FormatError, Result, quoted};
use crate::formats::global::{Global, add_all};
use crate::formats::{costs, tokens};
use crate::model::{Cell, Constraint, OFFSET_NAME, Problem, Semiring, Source, Value, limits};

struct Function<'a> {
    /// Among all the file's functions, global ones included.
    position: usize,
    name: String,
    scope: Vec<usize>,
    /// A table, or the name of the function that has it.
    costs: Item<'a>,
    fitted: Option<Fitted>,
}

enum Definition<'a> {
    /// A default, and costs.
    Table(Option<Item<'a>>, Item<'a>),
    /// A type, and parameters.
    Global(Item<'a>, Option<Item<'a>>),
}

pub(in crate::formats) fn read(text: &str, remarks: &mut Vec<String>) -> Result<Problem> {
    let error = match Item::root(text) {
        Ok(root) => return read_root(root, remarks),
        Err(error) => error,
    };
    // toulbar2 never looks for the last bracket, and some of its own examples lack it.
    let closed = format!("{text}\n}}");
    let root = Item::root(&closed).map_err(|_| error)?;
    remarks.push("The file lacks its last closing bracket, and was read as if it had it.".into());
    read_root(root, remarks)
}

fn read_root(root: Item, remarks: &mut Vec<String>) -> Result<Problem> {
    let has_tags = root.children("a problem")?.next().is_some_and(|first| !first.is_group());
    let [header, variables, functions] =
        root.fields(["problem", "variables", "functions"], has_tags)?;
    let [title, must_be] = header.fields(["name", "mustbe"], has_tags)?;
    let (maximise, bound, precision) = read_bound(must_be)?;
    let title = title.name()?;
    let (title, bound) = true_bound(&title, &bound, maximise).unwrap_or((&title, bound));
    let mut builder = Builder::new(Semiring::WEIGHTED);
    builder.problem.about.title = title.to_owned();
    read_variables(variables, &mut builder, remarks)?;
    let (functions, globals) = read_functions(functions, &mut builder, has_tags, maximise)?;
    let owned = functions.iter().filter_map(|function| function.fitted.as_ref());
    let miscounted = Semiring::WEIGHTED.combine_all(owned.map(|fitted| &fitted.miscounted));
    if !miscounted.is_zero() && !miscounted.is_infinite() {
        remarks.push(format!(
            "toulbar2 1.4 reports totals {miscounted} higher than this file's exact sums: it \
             counts the least cost of a dense table over four or more variables twice."
        ));
    }
    let (shift, lifts) = add_constraints(functions, &mut builder)?;

    if builder.problem.distinct_cells().any(|cell| cell.low().places() as usize > precision) {
        remarks.push(format!(
            "Some costs have more than the {precision} decimals of “mustbe”. They were kept \
             exactly, where toulbar2 would cut them off."
        ));
    }
    let bound = bound.negated_if(maximise).plus(&shift);
    let top = bound.max(Value::ZERO);
    add_all(&globals, &mut builder, &top, remarks)?;
    let problem = &mut builder.problem;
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

/// The name and the bound of one of our exports whose bound had to be widened.
fn true_bound<'a>(name: &'a str, written: &Value, maximise: bool) -> Option<(&'a str, Value)> {
    let (name, bound) = name.rsplit_once(BOUND_MARK)?;
    let bound = Value::parse_signed(bound).ok()?;
    (widened(&bound, maximise)? == *written).then_some((name, bound))
}

fn read_variables(group: Item, builder: &mut Builder, remarks: &mut Vec<String>) -> Result<()> {
    let mut misleading = None;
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
        let variable = &builder.problem.variables[builder.problem.variables.len() - 1];
        let mut values = domain.children("").into_iter().flatten().enumerate();
        let size = variable.domain.len();
        if values.any(|(position, value)| lookup::is_misleading(value.bare(), position, size)) {
            misleading.get_or_insert_with(|| quoted(&variable.name));
        }
    }
    remarks.extend(misleading.map(|name| {
        format!(
            "The values of {name} have numbers for names. As in toulbar2, a number in a tuple is \
             a position from 0, not a name."
        )
    }));
    Ok(())
}

fn read_functions<'a>(
    group: Item<'a>,
    builder: &mut Builder,
    has_tags: bool,
    maximise: bool,
) -> Result<(Vec<Function<'a>>, Vec<Global>)> {
    let (mut items, mut functions, mut globals) =
        (group.children("the functions")?, vec![], vec![]);
    while let Some(first) = items.next() {
        let (name, body) = match first.is_group() {
            true => (String::new(), first),
            false => (first.name()?.into(), items.next().ok_or_else(|| first.missing("scope"))?),
        };
        let position = functions.len() + globals.len();
        let mut read = || {
            let (scope, definition) = function_parts(body, has_tags)?;
            let scope = scope.children("a scope")?.take(limits::VARIABLES + 1);
            let scope: Vec<usize> =
                scope.map(|x| lookup::variable(builder, x)).collect::<Result<_>>()?;
            match definition {
                Definition::Global(kind, parameters) => {
                    let mut global = global::read(builder, scope, (kind, parameters), maximise)?;
                    global.place = place(position, &name);
                    globals.push(global);
                }
                Definition::Table(default, costs) => {
                    builder.reserve(&scope)?;
                    let read = || table::read(builder, &scope, (default, costs), maximise);
                    let fitted = costs.is_group().then(read).transpose()?;
                    functions.push(Function { position, name: name.clone(), scope, costs, fitted });
                }
            }
            Ok(())
        };
        read().map_err(|error| body.locate(error).within(&place(position, &name)))?;
    }
    Ok((functions, globals))
}

fn place(position: usize, name: &str) -> String {
    let name = if name.is_empty() { String::new() } else { format!(" {}", quoted(name)) };
    format!("function {}{name}", position + 1)
}

/// The scope, and the rest.
fn function_parts(body: Item<'_>, has_tags: bool) -> Result<(Item<'_>, Definition<'_>)> {
    let [scope, default, costs, kind, parameters] = if has_tags {
        body.tagged(["scope", "defaultcost", "costs", "type", "params"])?
    } else {
        match body.positional("a function")? {
            [scope, costs, None] => [scope, None, costs, None, None],
            [scope, Some(kind), parameters] if Value::parse_signed(kind.bare()).is_err() => {
                [scope, None, None, Some(kind), parameters]
            }
            [scope, default, costs] => [scope, default, costs, None, None],
        }
    };
    let scope = scope.ok_or_else(|| body.missing("scope"))?;
    Ok(match kind {
        Some(kind) => (scope, Definition::Global(kind, parameters)),
        None => (scope, Definition::Table(default, costs.ok_or_else(|| body.missing("costs"))?)),
    })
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
    for (index, function) in functions.iter().enumerate() {
        let &Function { position, ref name, ref scope, costs, ref fitted } = function;
        let locate = |error| costs.locate(error).within(&place(position, name));
        let fitted = match fitted {
            Some(fitted) => fitted,
            None => shared(index, &costs.name()?).ok_or_else(|| {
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
