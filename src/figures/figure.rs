//! A finished drawing, and the same as a document that needs nothing of the page.

use super::{Escaped, Pen, Tenths};

/// The style sheet of every figure but the canvas. The page carries it too.
const FIGURES_STYLE: &str = include_str!("../../www/styles/figures.css");
const TOKENS: &str = include_str!("../../www/styles/base.css");
const MARGIN: f64 = 8.0;

/// A drawing with all that is needed to show it or to save it.
#[derive(Clone, PartialEq)]
pub struct Figure {
    /// Its name.
    pub title: String,
    /// What it shows, for those who cannot see it.
    pub description: Option<String>,
    /// The class of its `svg`.
    pub class: &'static str,
    /// The style sheet that knows its classes.
    pub style: &'static str,
    /// Its left, top, width and height.
    pub bounds: [f64; 4],
    /// What lies inside its `svg`.
    pub markup: String,
}

impl Figure {
    /// What a pen has drawn to the right of the origin and below it.
    pub fn new(title: &str, class: &'static str, (width, height): (f64, f64), pen: Pen) -> Figure {
        let (title, bounds) = (title.to_owned(), [0.0, 0.0, width, height]);
        Figure { title, description: None, class, style: FIGURES_STYLE, bounds, markup: pen.0 }
    }

    /// A standalone SVG document, dark on white whatever the page's colours are.
    pub fn document(&self) -> String {
        let [x, y, width, height] = self.bounds;
        let [x, y, width, height] =
            [x - MARGIN, y - MARGIN, width + 2.0 * MARGIN, height + 2.0 * MARGIN].map(Tenths);
        let Figure { title, class, markup, .. } = self;
        let size = format!(r#"width="{width}" height="{height}""#);
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"{class}\" {size} \
             viewBox=\"{x} {y} {width} {height}\"><title>{}</title><style>{}</style>\
             <rect x=\"{x}\" y=\"{y}\" {size} fill=\"#fff\"/>{markup}</svg>",
            Escaped(title),
            Escaped(&self.plain_style()),
        )
    }

    /// The style sheet with each token's light value written out, since slide programs know no
    /// `var()`, and with the colours of the notions that appear.
    fn plain_style(&self) -> String {
        let mut style = self.style.to_owned();
        for line in TOKENS.lines().map(str::trim) {
            let Some((name, value)) = line.split_once(": ") else { continue };
            let pair = value.strip_prefix("light-dark(").and_then(|pair| pair.split_once(','));
            let value = pair.map_or(value.trim_end_matches(';'), |(light, _)| light);
            match name.strip_suffix(" { --notion") {
                Some(class) if self.markup.contains(&class[1..]) => {
                    style += &format!("{class} {{ color: {value} }}");
                }
                _ => style = style.replace(&format!("var({name})"), value),
            }
        }
        style
    }
}
