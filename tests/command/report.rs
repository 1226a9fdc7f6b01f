//! Answers in the problem's own words, and the page that hands them over.

use ivscsp::formats::workbook::{self, Sheet};
use ivscsp::formats::{self, archive, link};
use ivscsp::model::assignment_text;
use ivscsp::wording::Phrases;
use serde_json::json;

use crate::{answer, run};

fn converted(sheet: &str, flags: &str) -> String {
    run(&format!("convert tests/fixtures/sheets/{sheet} {flags}"), "").unwrap()
}

fn projects() -> String {
    let sheet = "Project,Cost,Profit\nCRM,40,50 to 90\nWebsite,20,25 to 45\nExport,60,10 to 100\nAudit,30,-9 to -5\n";
    run("convert - --choose any --use Profit --within Cost=70", sheet).unwrap()
}

fn written(arguments: &str, name: &str, input: &str) -> Vec<u8> {
    let path = format!("{}/{name}", env!("CARGO_TARGET_TMPDIR"));
    run(&format!("{arguments} --out {path}"), input).unwrap();
    std::fs::read(path).unwrap()
}

#[test]
fn a_report_recommends_in_plain_words() {
    let said = run("report -", &projects()).unwrap();
    // Export alone can gain 100, when these two gain 75.
    for part in [
        "Do CRM and Website; spends 60 of 70",
        "gains between 75 and 135",
        "by at most 25.",
        "Leave in any case — Audit.",
    ] {
        assert!(said.contains(part), "{part}: {said}");
    }
    assert!(!said.contains("PO") && !said.contains("Not proved"), "{said}");
    let pinned = answer("report - --pin Export=yes", &projects());
    assert_eq!(pinned["assignment"], json!(["no", "no", "yes", "no"]));
    assert!(pinned.to_string().contains("Taken as decided — Export: yes."));
}

#[test]
fn a_report_says_what_it_has_not_proved() {
    let large = run("generate meetings --seed 1 --meetings 120 --agents 60", "").unwrap();
    let report = answer("report - --timeout 0", &large);
    assert_eq!(report["exact"], false);
    assert!(report.to_string().contains("Not proved in the time allowed"));
    let report = answer("report -", "semiring,weighted\nvariable,A,1..2\nrule,A > 2\n");
    assert!(
        report["assignment"].is_null()
            && report.to_string().contains("nothing meets all the rules")
    );
}

#[test]
fn the_page_keeps_text_as_text_and_links_to_its_problem() {
    let problem =
        projects().replace("Website", "<script>&").replace("<script>& =", "\\\"<script>&\\\" =");
    let page = String::from_utf8(written(
        "report - --site https://example.org/a\"b/",
        "report.html",
        &problem,
    ))
    .unwrap();
    assert!(
        page.contains("Do CRM and &#60;script&#62;&#38;") && !page.contains("<script"),
        "{page}"
    );
    let (_, address) = page.split_once("href=\"https://example.org/a&#34;b/#").unwrap();
    let (linked, _) = link::read(address.split('"').next().unwrap()).unwrap().unwrap();
    assert_eq!(linked, formats::read("p.json", problem.as_bytes()).unwrap().problem);
    assert!(run("report FIGURE --site javascript:x", "").unwrap_err().contains("https://"));
}

#[test]
fn the_workbook_opens_on_the_report_and_lists_members_first() {
    let cells =
        archive::unpack(&written("results -", "projects.xlsx", &projects()), 1 << 20).unwrap();
    let [summary, list] = &workbook::from_text(&String::from_utf8(cells).unwrap()).unwrap()[..]
    else {
        panic!("two sheets")
    };
    let row = |sheet: &Sheet, row| {
        Vec::from_iter(sheet.cells.iter().filter(|it| it.0.row == row).map(|it| it.1.text()))
            .join("|")
    };
    assert_eq!(row(summary, 1), "Recommendation|Do CRM and Website; spends 60 of 70");
    assert!(row(list, 0).contains("|Possibly optimal (PO)|"));
    assert!(row(list, 1).starts_with("yes|yes|no|no|75|135|no|yes"));
    // Nothing, four alone, and three pairs keep within the budget.
    assert_eq!(list.cells.last().unwrap().0.row, 8);
}

#[test]
fn whatever_an_assignment_is_called_reads_back_in_any_case() {
    let chores = converted("more-rows.csv", "--choose different --transpose");
    let running = std::fs::read_to_string(crate::FIGURE).unwrap();
    for text in [projects(), converted("shifts.csv", "--choose each --at-most 3"), chores, running]
    {
        let problem = formats::read("p.json", text.as_bytes()).unwrap().problem;
        let phrases = Phrases(&problem);
        for s in problem.assignments().take(300) {
            let title = Some(phrases.title(&s)).filter(|it| !it.contains('…'));
            for name in [phrases.worded(&s), phrases.in_full(&s)].into_iter().chain(title) {
                for name in [name.to_uppercase(), name] {
                    assert_eq!(assignment_text::parse(&problem, &name).as_ref(), Ok(&s), "{name}");
                }
            }
        }
    }
}

#[test]
fn a_choice_that_never_wins_is_called_a_compromise() {
    let ways = "semiring,weighted\nunknown,w,0,1\nvariable,Way,left,middle,right\nconstraint,Way,value\n,left,10*w\n,middle,6\n,right,10 - 10*w\n";
    let said = run("report -", ways).unwrap();
    assert!(
        said.contains("Recommendation\n  middle\n") && said.contains("is a compromise"),
        "{said}"
    );
    assert!(!run("report -", &projects()).unwrap().contains("compromise"));
}

#[test]
fn a_name_keeps_its_own_and() {
    let meal = "semiring,weighted\nvariable,Main,fish and chips,pie,steak\nvariable,Drink,tea\nconstraint,Main,low,high\n,fish and chips,1,5\n,pie,2,4\n,steak,9,9\n";
    let said = run("report -", meal).unwrap();
    assert!(said.contains("Main (fish and chips or pie)"), "{said}");
}
