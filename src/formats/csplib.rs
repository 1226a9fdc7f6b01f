//! The instances of CSPLib problem 46, meeting scheduling: many to a file, with prose between them.

use crate::meetings::{Plan, limits};

/// What is wrong with a file, and where.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct CsplibError(pub String);

/// A line's position from 1, and its text without emphasis marks.
type Line<'a> = (usize, &'a str);

/// Whether a text looks like such a file.
pub fn is_csplib(text: &str) -> bool {
    lines(text).any(|(_, line)| setting_in(line, "NumberOfMeetings").is_some())
}

/// The numbers of the instances. A file without headings has the one instance 1.
pub fn instance_numbers(text: &str) -> Vec<u32> {
    let numbers: Vec<u32> = lines(text).filter_map(|(_, line)| heading(line)).collect();
    if numbers.is_empty() { vec![1] } else { numbers }
}

/// One instance, without preferences. `number` may be left out if there is only one.
pub fn read(text: &str, number: Option<u32>) -> Result<Plan, CsplibError> {
    let number = choose(&instance_numbers(text), number)?;
    let start = lines(text).position(|(_, line)| heading(line) == Some(number));
    let rest = lines(text).skip(start.map_or(0, |start| start + 1));
    let body: Vec<Line> = rest.take_while(|(_, line)| heading(line).is_none()).collect();
    let in_instance = |cause| CsplibError(format!("instance {number}: {cause}"));
    let mut plan = read_body(&body).map_err(in_instance)?;
    plan.title = format!("CSPLib 46, instance {number}");
    Ok(plan)
}

fn choose(numbers: &[u32], wanted: Option<u32>) -> Result<u32, CsplibError> {
    let (least, most) = (numbers.iter().min().unwrap_or(&1), numbers.iter().max().unwrap_or(&1));
    let held = match numbers.len() {
        1 => format!("the file holds only instance {least}"),
        count => format!("the file holds {count} instances, numbered {least} to {most}"),
    };
    let Some(number) = wanted.or((numbers.len() == 1).then_some(*least)) else {
        return Err(CsplibError(format!("{held}; choose one with --instance")));
    };
    match numbers.iter().filter(|&&other| other == number).count() {
        1 => Ok(number),
        0 => Err(CsplibError(format!("there is no instance {number}; {held}"))),
        _ => Err(CsplibError(format!("several instances have the number {number}"))),
    }
}

fn read_body(body: &[Line]) -> Result<Plan, String> {
    let meetings = setting(body, "NumberOfMeetings", limits::MEETINGS)?;
    let agents = setting(body, "NumberOfAgents", limits::AGENTS)?;
    let slots = setting(body, "DomainSize", limits::SLOTS)?;
    let (mut attendance, mut distances) = (vec![], vec![]);
    for &(position, line) in body {
        let Some((label, list)) = line.split_once(':') else { continue };
        let at_line = |cause| format!("line {position}: {cause}");
        if let Some(agent) = numbered(label, "Agents").or(numbered(label, "Agent")) {
            expect_next("agent", agent, attendance.len(), agents).map_err(at_line)?;
            let attended = numbers(list, "a meeting", meetings as u32 - 1).map_err(at_line)?;
            attendance.push(attended.into_iter().map(|meeting| meeting as usize).collect());
        } else if let Ok(row) = label.trim().parse() {
            expect_next("distance row", row, distances.len(), meetings).map_err(at_line)?;
            distances.push(distance_row(list, &distances, meetings).map_err(at_line)?);
        }
    }
    for (what, found, expected) in
        [("agents", attendance.len(), agents), ("distance rows", distances.len(), meetings)]
    {
        if found != expected {
            return Err(format!("expected {expected} {what}, found {found}"));
        }
    }
    distances.iter_mut().enumerate().for_each(|(meeting, row)| row.truncate(meeting));
    let plan = Plan::numbered(0, slots, attendance, distances);
    plan.check_size()?;
    Ok(plan)
}

fn expect_next(what: &str, found: u32, next: usize, count: usize) -> Result<(), String> {
    if next == count {
        Err(format!("{what} {found} is one more than the {count} announced"))
    } else if found as usize != next {
        Err(format!("expected {what} {next}, found {found}"))
    } else {
        Ok(())
    }
}

fn distance_row(list: &str, above: &[Vec<u32>], meetings: usize) -> Result<Vec<u32>, String> {
    let (row, own) = (numbers(list, "a distance", limits::DISTANCE)?, above.len());
    if row.len() != meetings {
        return Err(format!("expected {meetings} distances, found {}", row.len()));
    }
    match (0..own).find(|&other| row[other] != above[other][own]) {
        Some(other) => Err(format!(
            "the distance from meeting {own} to {other} is {}, but the way back is {}",
            row[other], above[other][own]
        )),
        None => Ok(row),
    }
}

fn numbers(list: &str, what: &str, most: u32) -> Result<Vec<u32>, String> {
    let words = list.split(|c: char| c.is_whitespace() || c == ',').filter(|w| !w.is_empty());
    words.map(|word| number_in(word, what, 0, most)).collect()
}

fn number_in(word: &str, what: &str, least: u32, most: u32) -> Result<u32, String> {
    word.parse().ok().filter(|number| (least..=most).contains(number)).ok_or_else(|| {
        let word: String = word.chars().take(20).collect();
        format!("{what} must be a whole number from {least} to {most}, not “{word}”")
    })
}

fn setting(body: &[Line], key: &str, most: u32) -> Result<usize, String> {
    let mut found = body.iter().filter_map(|&(at, line)| Some((at, setting_in(line, key)?)));
    let (position, word) = found.next().ok_or_else(|| format!("“{key} = …” is missing"))?;
    if let Some((again, _)) = found.next() {
        return Err(format!("line {again}: {key} was already given on line {position}"));
    }
    let number = number_in(word, key, 1, most).map_err(|cause| format!("line {position}: {cause}"));
    Ok(number? as usize)
}

fn setting_in<'a>(line: &'a str, key: &str) -> Option<&'a str> {
    let (name, value) = line.split_once('=')?;
    name.trim().eq_ignore_ascii_case(key).then_some(value.trim())
}

fn heading(line: &str) -> Option<u32> {
    numbered(line, "Instance")
}

/// The 3 of `Instance #3` or `Agents (3)`.
fn numbered(text: &str, word: &str) -> Option<u32> {
    let (start, rest) = text.split_at_checked(word.len())?;
    let number = rest.trim_matches(|c: char| c.is_whitespace() || "#():".contains(c));
    start.eq_ignore_ascii_case(word).then(|| number.parse().ok())?
}

fn lines(text: &str) -> impl Iterator<Item = Line<'_>> {
    let is_mark = |c: char| c.is_whitespace() || "*_#".contains(c);
    (1..).zip(text.lines().map(move |line| line.trim_matches(is_mark)))
}
