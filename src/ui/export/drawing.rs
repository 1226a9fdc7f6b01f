//! Builds an SVG document out of elements, so that users' text stays text.

use web_sys::{Element, XmlSerializer};

pub(super) const INK: &str = "#1d2127";
pub(super) const MUTED: &str = "#5c616a";
pub(super) const FAINT: &str = "#e3e0d8";
/// A generous width for one character of a [`Drawing`].
const CHARACTER_WIDTH: f64 = 8.0;

/// A figure in black on white.
pub(super) struct Drawing(Element);

impl Drawing {
    pub fn new() -> Option<Drawing> {
        let style = [("font-family", "Georgia, serif"), ("font-size", "13")];
        element("svg", &style).map(Drawing)
    }

    /// `anchor` is `start`, `middle` or `end`; `y` is the middle of the line.
    pub fn text(&self, (x, y): (f64, f64), anchor: &str, colour: &str, text: &str) {
        let (x, y) = (number(x), number(y + 4.5));
        let attributes = [("x", &*x), ("y", &y), ("text-anchor", anchor), ("fill", colour)];
        if let Some(label) = element("text", &attributes) {
            label.set_text_content(Some(text));
            self.0.append_child(&label).ok();
        }
    }

    pub fn line(&self, from: (f64, f64), to: (f64, f64), colour: &str, width: &str) {
        let path = format!("M{:.1} {:.1}L{:.1} {:.1}", from.0, from.1, to.0, to.1);
        let line = element("path", &[("d", &path), ("stroke", colour), ("stroke-width", width)]);
        line.map(|line| self.0.append_child(&line));
    }

    pub fn finish(self, title: &str, width: f64, height: f64) -> Option<String> {
        serialise(&self.0, title, [0.0, 0.0, width, height])
    }
}

/// The room that the longest of some texts needs.
pub(super) fn widest<'a>(texts: impl Iterator<Item = &'a String>) -> f64 {
    let length = |text: &String| text.chars().map(|c| 1 + usize::from(c >= '\u{2e80}')).sum();
    texts.map(length).max().unwrap_or(0usize) as f64 * CHARACTER_WIDTH
}

fn number(value: f64) -> String {
    format!("{value:.1}")
}

fn element(tag: &str, attributes: &[(&str, &str)]) -> Option<Element> {
    let element = gloo::utils::document()
        .create_element_ns(Some(yew::virtual_dom::vtag::SVG_NAMESPACE), tag)
        .ok()?;
    set_all(&element, attributes);
    Some(element)
}

fn set_all(element: &Element, attributes: &[(&str, &str)]) {
    for (name, value) in attributes {
        element.set_attribute(name, value).ok();
    }
}

/// Gives a detached `svg` a size, a title and a white ground, and writes it out.
pub(super) fn serialise(root: &Element, title: &str, view: [f64; 4]) -> Option<String> {
    let [x, y, width, height] = view.map(number);
    let view = format!("{x} {y} {width} {height}");
    set_all(root, &[("viewBox", &view), ("width", &width), ("height", &height)]);
    let size = [("x", &*x), ("y", &y), ("width", &width), ("height", &height)];
    let (ground, name) = (element("rect", &size)?, element("title", &[])?);
    set_all(&ground, &[("fill", "#fff"), ("stroke", "none")]);
    name.set_text_content(Some(title));
    root.prepend_with_node_2(&name, &ground).ok()?;
    let text = XmlSerializer::new().ok()?.serialize_to_string(root).ok()?;
    // XML has no way to write these, and one of them would make the file unreadable.
    Some(text.replace(|c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}'), " "))
}
