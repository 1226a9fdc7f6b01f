//! Turns what a pen has drawn into what it draws now, and leaves alone the elements that are the
//! same. Laying out SVG text is slow, and an edit changes little of it.

use web_sys::Element;

/// `parent` shows `old`, and is made to show `new`.
pub fn patch(parent: &Element, old: &str, new: &str) {
    let (before, after) = (elements(old), elements(new));
    let nodes = std::iter::successors(parent.first_element_child(), Element::next_element_sibling);
    let nodes = Vec::from_iter(nodes);
    // Something else, such as a translator, has changed the drawing.
    if nodes.len() != before.len() {
        return parent.set_inner_html(new);
    }
    if before.len() == after.len() {
        let pairs = nodes.iter().zip(before.into_iter().zip(after));
        for (node, (old, new)) in pairs.filter(|(_, (old, new))| old != new) {
            match group(old).zip(group(new)) {
                Some(((start, old), (same, new))) if start == same => patch(node, old, new),
                _ => node.set_outer_html(new),
            }
        }
        return;
    }
    let head = before.iter().zip(&after).take_while(|(a, b)| a == b).count();
    let tail = before[head..].iter().rev().zip(after[head..].iter().rev());
    let tail = tail.take_while(|(a, b)| a == b).count();
    if head + tail == 0 {
        return parent.set_inner_html(new);
    }
    let middle = after[head..after.len() - tail].concat();
    nodes[head..before.len() - tail].iter().for_each(Element::remove);
    match nodes.get(before.len() - tail) {
        Some(next) => next.insert_adjacent_html("beforebegin", &middle).ok(),
        None => parent.insert_adjacent_html("beforeend", &middle).ok(),
    };
}

/// The outermost elements. A pen escapes every angle bracket that is not part of a tag.
fn elements(markup: &str) -> Vec<&str> {
    let (mut found, mut depth, mut start, mut end) = (vec![], 0, 0, 0);
    for tag in markup.split_inclusive('>') {
        end += tag.len();
        if tag.contains("</") {
            depth -= 1;
        } else if !tag.ends_with("/>") {
            depth += 1;
        }
        if depth == 0 {
            found.push(&markup[std::mem::replace(&mut start, end)..end]);
        }
    }
    found
}

/// A group's attributes and its content.
fn group(element: &str) -> Option<(&str, &str)> {
    element.strip_prefix("<g")?.strip_suffix("</g>")?.split_once('>')
}
