//! The commands about optimality and dominance.

use super::Failure;
use super::advice::heading;
use super::output::table;
use super::solving::{Solving, assignment, pins};
use crate::api::{
    Analyze, Compare, Comparison, Explain, Find, Finding, Memberships, Overview, Reasons, Test,
};
use crate::model::{Problem, Value, assignment_text};
use crate::notions::{Notion, Relation};
use crate::wording::Phrases;

const NOTIONS: &str = "Notions: NO PO NEC POS ID WID LO UO LLO ULO IO NDTOP NSDTOP PDTOP PSDTOP";
const ASSIGNMENTS: &str = "An assignment is a,a,b or X1=a,X2=a,X3=b or a label of the file. \
Put a name with a comma in double quotes: '\"x,y\",b'.";

#[derive(clap::Args)]
pub(super) struct Level {
    /// The level of NEC and POS
    #[arg(long, value_name = "A", allow_hyphen_values = true, value_parser = Value::parse_signed)]
    pub alpha: Option<Value>,
}

#[derive(clap::Subcommand)]
pub(super) enum Command {
    /// Count and list the optimality sets
    #[command(after_help = format!("{NOTIONS}\n\nWithout --timeout, counting stops after {} s and gives lower bounds.\n\n\
        Example:\n  ivscsp analyze problem.json --notion NO,PO,NEC --alpha 0.5", Analyze::DEFAULT_COUNTING.as_secs()))]
    Analyze {
        #[command(flatten)]
        solving: Solving,
        /// The sets wanted [default: all, with NEC and POS if --alpha is given]
        #[arg(long, value_name = "NO,PO", value_delimiter = ',')]
        notion: Vec<Notion>,
        #[command(flatten)]
        level: Level,
        /// The most members to list per set; counts are not capped
        #[arg(long, value_name = "N", default_value_t = Analyze::DEFAULT_LIMIT)]
        limit: usize,
        /// Count and list only the members with these values
        #[arg(long, value_name = "X=a,Y=b")]
        pin: Option<String>,
    },
    /// Find one member of a set
    #[command(after_help = format!("{NOTIONS}\n\nExample:\n  ivscsp find problem.json --notion LO --json"))]
    Find {
        #[command(flatten)]
        solving: Solving,
        /// The set
        #[arg(long)]
        notion: Notion,
        #[command(flatten)]
        level: Level,
    },
    /// Test an assignment for every notion
    #[command(after_help = format!("{ASSIGNMENTS}\n\nExample:\n  ivscsp test problem.json a,a,b --alpha 0.5"))]
    Test {
        #[command(flatten)]
        solving: Solving,
        /// The assignment to test
        #[arg(allow_hyphen_values = true)]
        assignment: String,
        /// The sets wanted [default: all, with NEC and POS if --alpha is given]
        #[arg(long, value_name = "NO,PO", value_delimiter = ',')]
        notion: Vec<Notion>,
        #[command(flatten)]
        level: Level,
    },
    /// Say in which ways one assignment dominates another
    #[command(after_help = format!("{ASSIGNMENTS}\n\nExample:\n  ivscsp compare problem.json a,a,a b,b,b"))]
    Compare {
        #[command(flatten)]
        solving: Solving,
        /// The assignment that may dominate
        #[arg(allow_hyphen_values = true)]
        first: String,
        /// The assignment that may be dominated
        #[arg(allow_hyphen_values = true)]
        second: String,
    },
    /// Say why an assignment is or is not in a set; --json adds a witness scenario
    #[command(after_help = format!("{NOTIONS}\n{ASSIGNMENTS}\n\nExample:\n  ivscsp explain problem.json a,a,a --notion NO"))]
    Explain {
        #[command(flatten)]
        solving: Solving,
        /// The assignment to explain
        #[arg(allow_hyphen_values = true)]
        assignment: String,
        /// The set
        #[arg(long)]
        notion: Notion,
        #[command(flatten)]
        level: Level,
    },
}

impl Command {
    pub(super) fn run(self) -> Result<(), Failure> {
        match self {
            Command::Analyze { solving, notion: notions, level: Level { alpha }, limit, pin } => {
                let counting = solving.timeout.is_none().then_some(Analyze::DEFAULT_COUNTING);
                let request = |problem: &Problem| {
                    let pins = pins(problem, "--pin", &pin.unwrap_or_default())?;
                    Ok(Analyze { notions, alpha, pins, limit, counting })
                };
                solving.run(request, describe_overview)
            }
            Command::Find { solving, notion, level: Level { alpha } } => solving.run(
                |_| Ok(Find { notion, alpha }),
                |problem, it| describe_finding(problem, notion, it),
            ),
            Command::Test {
                solving,
                assignment: text,
                notion: notions,
                level: Level { alpha },
            } => {
                let request = |problem: &Problem| {
                    Ok(Test { assignment: assignment(problem, &text)?, notions, alpha })
                };
                solving.run(request, describe_memberships)
            }
            Command::Compare { solving, first, second } => solving.run(
                |problem| {
                    Ok(Compare {
                        first: assignment(problem, &first)?,
                        second: assignment(problem, &second)?,
                    })
                },
                |_, comparison| describe_comparison(&first, &second, comparison),
            ),
            Command::Explain { solving, assignment: text, notion, level: Level { alpha } } => {
                solving.run(
                    |problem| {
                        Ok(Explain {
                            assignment: assignment(problem, &text)?,
                            notion,
                            alpha,
                            with_scenario: true,
                        })
                    },
                    |problem, reasons| describe_reasons(problem, notion, reasons),
                )
            }
        }
    }
}

fn describe_overview(problem: &Problem, overview: &Overview) -> String {
    let (phrases, mut text) = (Phrases(problem), String::new());
    for (end, optimum) in [("Worst", &overview.worst_optimum), ("Best", &overview.best_optimum)] {
        let value =
            optimum.as_ref().map_or("not proved in time".to_owned(), |it| phrases.number(it));
        text += &format!("{end}-case optimum: {value}\n");
        if optimum.as_ref().is_some_and(|it| problem.semiring.is_bottom(it)) {
            text += &format!(
                "  Nothing is feasible in the {} case, so every assignment ties there.\n",
                end.to_lowercase()
            );
        }
    }
    let mut rows = vec![["Set", "Meaning", "Count", "Members"].map(String::from).to_vec()];
    for (notion, set) in &overview.sets {
        let count = match (set.exact, set.count.as_str()) {
            (true, count) => count.to_owned(),
            (false, "0") => "none found yet".to_owned(),
            (false, count) => format!("at least {count}"),
        };
        let mut members: Vec<String> =
            set.members.iter().map(|it| assignment_text::write(it)).collect();
        let is_whole = set.exact && set.count == members.len().to_string();
        if !is_whole && !members.is_empty() {
            members.push("…".to_owned());
        }
        if members.iter().map(|it| it.len() + 2).sum::<usize>() < 48 {
            members = vec![members.join("  ")];
        }
        let mut heading =
            vec![notion.to_string(), notion.name_in(&problem.semiring).to_owned(), count];
        for line in members {
            rows.push(
                [std::mem::replace(&mut heading, vec![String::new(); 3]), vec![line]].concat(),
            );
        }
    }
    format!("{text}\n{}", table(&rows))
}

fn describe_interval(problem: &Problem, worst: &Value, best: &Value) -> String {
    let phrases = Phrases(problem);
    format!("Worst case: {}\nBest case:  {}\n", phrases.number(worst), phrases.number(best))
}

fn describe_finding(problem: &Problem, notion: Notion, finding: &Finding) -> String {
    let (Some(names), Some(worst), Some(best)) =
        (&finding.assignment, &finding.worst, &finding.best)
    else {
        return match finding.exact {
            true => format!("{notion} is empty."),
            false => {
                format!("Time ran out: no member of {notion} was found yet, and there may be one.")
            }
        };
    };
    let mut text =
        format!("{}\n{}", assignment_text::write(names), describe_interval(problem, worst, best));
    if let (Some(value), Some(_)) = (&finding.source_value, &problem.about.source) {
        // Unlike `parse`, this takes a product of any length.
        let number = serde_json::from_value(value.as_str().into());
        let value = number.map_or_else(|_| value.clone(), |it| Phrases(problem).number(&it));
        text += &format!("On the file's own scale: {value}\n");
    }
    if let Some(bound) = &finding.bound {
        let bound = Phrases(problem).number(bound);
        text += &format!(
            "Time ran out: this is not proved to be in {notion}. The optimum is no better than {bound}.\n"
        );
    } else if problem.semiring.is_bottom(best) {
        text += "This assignment is not feasible in any scenario.\n";
    }
    text
}

fn answer(holds: Option<bool>) -> String {
    holds.map_or("not proved in time", |holds| if holds { "yes" } else { "no" }).to_owned()
}

fn describe_memberships(problem: &Problem, memberships: &Memberships) -> String {
    let row = |(notion, &member): (&Notion, _)| {
        vec![notion.to_string(), notion.name_in(&problem.semiring).to_owned(), answer(member)]
    };
    let rows: Vec<_> = memberships.sets.iter().map(row).collect();
    format!(
        "{}\n{}",
        describe_interval(problem, &memberships.worst, &memberships.best),
        table(&rows)
    )
}

fn describe_comparison(first: &str, second: &str, comparison: &Comparison) -> String {
    let row = |it: Relation| {
        vec![it.adverb().to_owned(), it.meaning().to_owned(), answer(Some(comparison.holds(it)))]
    };
    format!("Does {first} dominate {second}?\n\n{}", table(&Relation::ALL.map(row)))
}

fn describe_reasons(problem: &Problem, notion: Notion, reasons: &Reasons) -> String {
    let verdict = if reasons.member { "In" } else { "Not in" };
    let Reasons { text, worst_computation: worst, best_computation: best, .. } = reasons;
    let name = notion.name_in(&problem.semiring);
    let mut text = format!(
        "{verdict} {notion} ({name}).\n{text}\n\nWorst case: {worst}\nBest case:  {best}\n"
    );
    text.extend(reasons.rival.iter().map(|rival| {
        format!("{:<11} {}\n", heading(problem, "Rival", rival), assignment_text::write(rival))
    }));
    text
}
