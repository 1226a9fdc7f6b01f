//! `ivscsp values`.

use super::Failure;
use super::advice::with_assignments;
use super::output::table;
use super::sets::Level;
use super::solving::{Solving, pins};
use crate::api::{ExplainValue, FindValues, Values, VariableValues};
use crate::notions::{Notion, Pin};

pub(super) const EXAMPLES: &str = "\
Examples:
  ivscsp values problem.json --notion PO
  ivscsp values problem.json --notion PO --pin X1=b --why X2=b";

#[derive(clap::Args)]
pub(super) struct Command {
    #[command(flatten)]
    solving: Solving,
    /// The set
    #[arg(long, default_value = "PO")]
    notion: Notion,
    #[command(flatten)]
    level: Level,
    /// Look only at the members with these values; may be repeated
    #[arg(long, value_name = "X=a,Y=b")]
    pin: Vec<String>,
    /// Say instead why this value is ruled out, or is not
    #[arg(long, value_name = "X=a")]
    why: Option<String>,
}

impl Command {
    pub(super) fn run(self) -> Result<(), Failure> {
        let Command { solving, notion, level: Level { alpha }, pin, why } = self;
        let mut session = solving.open()?;
        let problem = session.problem().clone();
        let pinned = pins(&problem, "--pin", &pin.join(","))?;
        let among = FindValues { notion, alpha, pins: pinned, with_shares: solving.json };
        let Some(why) = why else {
            let values = solving.ask(&mut session, among.clone())?.named(&problem);
            return solving.print(&values, || describe(&values, &among.pins));
        };
        let [value] = pins(&problem, "--why", &why)?[..] else {
            return Err("--why: expected one variable=value".into());
        };
        let it = solving.ask(&mut session, ExplainValue { among, value })?;
        let named = [("Assignment", it.example.as_ref()), ("Rival", it.rival.as_ref())];
        solving.print(&it, || with_assignments(&problem, &it.text, named))
    }
}

fn describe(values: &Values, pins: &[Pin]) -> String {
    let in_use = values.variables.iter().enumerate().filter(|(_, it)| !it.used.is_empty());
    let rows = in_use.map(|(x, variable)| row(variable, pins.iter().any(|pin| pin.0 == x)));
    format!("{}\n\n{}", values.text, table(&rows.collect::<Vec<_>>()))
}

fn row(
    VariableValues { name, used, undecided, .. }: &VariableValues,
    is_pinned: bool,
) -> Vec<String> {
    let state = match (used.len(), undecided.len()) {
        _ if is_pinned => "pinned",
        (1, 0) => "settled",
        (1, _) => "undecided",
        _ => "open",
    };
    let mut text = used.join(", ");
    if !undecided.is_empty() {
        text += &format!("; perhaps {}", undecided.join(", "));
    }
    vec![name.clone(), state.to_owned(), text]
}
