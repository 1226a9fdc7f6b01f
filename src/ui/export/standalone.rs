//! Turns an `svg` of the page into a document that needs no style sheet.

use wasm_bindgen::JsCast;
use web_sys::Element;

use super::descendants;
use super::drawing::serialise;

/// Each is written as an attribute where it differs from the parent's.
const INHERITED: [&str; 18] = [
    "fill",
    "fill-opacity",
    "stroke",
    "stroke-opacity",
    "stroke-width",
    "stroke-dasharray",
    "stroke-linecap",
    "stroke-linejoin",
    "marker-start",
    "marker-end",
    "paint-order",
    "font-family",
    "font-size",
    "font-style",
    "font-weight",
    "text-anchor",
    "dominant-baseline",
    "visibility",
];
const MARGIN: f64 = 8.0;

/// The figure in the light colours, whatever the page's are.
pub(super) fn document(svg: &Element, title: &str) -> Option<String> {
    let view = svg.get_attribute("viewBox")?;
    let view: Vec<f64> = view.split([' ', ',']).filter_map(|it| it.parse().ok()).collect();
    let [x, y, width, height] = view.try_into().ok()?;
    let copy: Element = svg.clone_node_with_deep(true).ok()?.unchecked_into();
    descendants(&copy, ".no-export").iter().for_each(Element::remove);
    let own_style = copy.get_attribute("style").unwrap_or_default();
    let light = format!("{own_style};color-scheme:light;color:var(--ink)");
    copy.set_attribute("style", &light).ok()?;
    // Beside the original, the copy is matched by the same rules.
    svg.after_with_node_1(&copy).ok()?;
    let mut elements = descendants(&copy, "*");
    elements.push(copy.clone());
    let looks: Vec<_> = elements.iter().map(|it| look(it, *it == copy)).collect();
    copy.remove();
    for (element, look) in elements.iter().zip(looks) {
        for name in ["class", "style", "role", "tabindex", "aria-pressed", "data-figure"] {
            element.remove_attribute(name).ok();
        }
        for name in INHERITED {
            element.remove_attribute(name).ok();
        }
        for (name, value) in look.unwrap_or_default() {
            element.set_attribute(name, &plain_colour(value)).ok();
        }
    }
    serialise(&copy, title, [x - MARGIN, y - MARGIN, width + 2.0 * MARGIN, height + 2.0 * MARGIN])
}

/// The attributes that say what the style sheets do to an element.
fn look(element: &Element, is_root: bool) -> Option<Vec<(&'static str, String)>> {
    let style = |element: &Element| gloo::utils::window().get_computed_style(element).ok()?;
    let (own, parent) = (style(element)?, style(&element.parent_element()?)?);
    let mut look = vec![];
    for name in INHERITED {
        let value = own.get_property_value(name).ok()?;
        if is_root || value != parent.get_property_value(name).ok()? {
            look.push((name, value));
        }
    }
    let (opacity, display) = (own.get_property_value("opacity"), own.get_property_value("display"));
    look.extend(opacity.ok().filter(|it| it != "1").map(|it| ("opacity", it)));
    look.extend(display.ok().filter(|it| it == "none").map(|it| ("display", it)));
    Some(look)
}

/// Browsers give a mixed colour as `color(srgb …)`, which drawing programs cannot read.
fn plain_colour(value: String) -> String {
    let Some(channels) = value.strip_prefix("color(srgb ") else { return value };
    let channels: Vec<f64> = channels.split([' ', ')']).filter_map(|it| it.parse().ok()).collect();
    let bytes = channels.iter().map(|channel| format!("{:02x}", (channel * 255.0).round() as u8));
    format!("#{}", bytes.collect::<String>())
}
