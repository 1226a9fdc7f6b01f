//! The room that text needs. Widths are generous estimates, so that a layout is the same in every
//! browser and in an export.

/// The width of a line of text at a font size.
pub fn text_width(text: &str, font_size: f64) -> f64 {
    let ems = |character| match character {
        ' ' | '.' | ',' | 'i' | 'j' | 'l' | 'I' | '\'' => 0.31,
        '[' | ']' | 'f' | 'r' | 't' | '-' => 0.4,
        'm' | 'w' | 'M' | 'W' | '∞' | '…' | '%' | '@' => 0.95,
        '\u{1100}'.. => 1.05,
        _ if char::is_uppercase(character) => 0.72,
        _ => 0.61,
    };
    text.chars().map(ems).sum::<f64>() * font_size
}
