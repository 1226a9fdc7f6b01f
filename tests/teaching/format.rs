use ivscsp::formats::lesson::{self, Claim, Means, Solution, Way};
use ivscsp::notions::Notion;

/// The example of the manual.
fn sample() -> &'static str {
    let manual = include_str!("../../docs/teaching.md");
    manual.split("```json\n").nth(1).unwrap().split("```").next().unwrap()
}

#[test]
fn the_lesson_in_the_manual_is_read() {
    let lesson = lesson::read(sample()).unwrap();
    let [first, second] = &lesson.steps[..] else { panic!() };
    assert_eq!((first.show.notion, first.show.select.clone()), (Some(Notion::No), Some(vec![0])));
    let task = second.task.as_ref().unwrap();
    assert_eq!(task.means, Means::Edit { way: Way::Narrow, cells: 1, tables: vec![] });
    assert_eq!((&task.goal[0].claim, task.goal[0].holds), (&Claim::In(Notion::No, None), true));
    let Some(Solution::Edited(solved)) = &task.solution else { panic!() };
    assert_eq!(solved.constraints[0].table.get(1).to_string(), "[25, 40]");
}

#[test]
fn a_number_of_cells_may_be_written_with_a_point() {
    let text = sample().replace("\"narrow\"", "\"narrow\", \"cells\": 2.0");
    let task = lesson::read(&text).unwrap().steps.remove(1).task.unwrap();
    assert_eq!(task.means, Means::Edit { way: Way::Narrow, cells: 2, tables: vec![] });
}

#[test]
fn mistakes_name_their_place_and_cause() {
    for (right, wrong, message) in [
        ("ivscsp-lesson", "ivscsp", "line 2: expected a lesson"),
        (
            "lesson\", \"version\": 1",
            "lesson\", \"version\": 2, \"quiz\": 1",
            "version 2, which is newer",
        ),
        ("\"title\"", "\"titel\"", "line 3: unknown key “titel”; did you mean “title”?"),
        ("[\"bus\", [10, 40]]", "[\"tram\", 1]", "line 7, constraint"),
        (
            "\"select\": \"bike\"",
            "\"select\": \"car\"",
            "line 12, step 1: “way” has no value “car”",
        ),
        ("\"select\": \"bike\"", "\"tab\": \"Mop\"", "unknown tab “Mop”; did you mean “Map”?"),
        ("\"narrow\"", "\"narow\"", "step 2: unknown means “narow”; did you mean “narrow”?"),
        ("\"narrow\"", "\"narrow\", \"cells\": 0", "a number of cells, 1 or more"),
        ("\"narrow\"", "\"scenario\", \"cells\": 1", "only limit a task that edits"),
        ("\"narrow\"", "\"select\"", "names no assignment"),
        ("\"in\": \"NO\"", "\"in\": \"ON\"", "“ON” is not a notion"),
        ("\"in\": \"NO\"", "\"in\": \"NEC\"", "the key “alpha” is missing"),
        ("\"in\": \"NO\"", "\"in\": \"NO\", \"alpha\": 1", "means nothing for NO"),
        ("\"in\": \"NO\"", "\"in\": \"NO\", \"not_in\": \"PO\"", "exactly one of the keys"),
        ("\"in\": \"NO\"", "\"dominates\": \"bus\"", "the key “relation” is missing"),
        ("{\"assignment\": \"bike\", \"in\": \"NO\"}", "", "at least one"),
        ("\"assignment\": \"bike\", ", "", "the key “assignment” is missing"),
        ("\"table\": \"way\"", "\"table\": \"road\"", "unknown table “road”"),
        ("\"[25, 40]\"", "\"soon\"", "“soon” is not a number"),
    ] {
        assert!(sample().contains(right), "{right}");
        let error = lesson::read(&sample().replace(right, wrong)).unwrap_err().to_string();
        assert!(error.contains(message), "{wrong}: {error}");
    }
}

#[test]
fn a_file_cut_off_anywhere_is_refused() {
    let text = sample().trim_end();
    assert!(text.char_indices().all(|(end, _)| lesson::read(&text[..end]).is_err()));
}
