//! Digits with a decimal mark and marks between thousands, as people type them and spreadsheets show
//! them: `1,234.5`, `1.234,5` or `1'234`.

/// Marks that group thousands and never end the whole part.
const GROUPING: [char; 6] = [' ', '\u{a0}', '\u{2009}', '\u{202f}', '\'', '’'];

/// What a number's spelling tells about its writer's decimal mark, the least first.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Mark {
    /// It has none.
    Silent,
    /// As in `1,200`, which may be a thousand times smaller than it looks.
    Depends(char),
    /// It can only be this one.
    Shows(char),
}

/// The length of the digits at the start of `text`, with the marks between them.
pub fn length(text: &str) -> usize {
    let digits_at = |at: usize| text[at..].bytes().take_while(u8::is_ascii_digit).count();
    let mut length = digits_at(0);
    while let Some(mark) = text[length..].chars().next() {
        let digits = digits_at(length + mark.len_utf8());
        if !(matches!(mark, '.' | ',') && digits > 0 || GROUPING.contains(&mark) && digits == 3) {
            break;
        }
        length += mark.len_utf8() + digits;
    }
    length
}

/// A numeral with a decimal point and no other mark, if that is all that the text is. `decimal` is
/// the mark to assume where the spelling leaves it open.
pub fn plain(numeral: &str, decimal: char) -> Option<(String, Mark)> {
    if numeral.is_empty() || length(numeral) < numeral.len() {
        return None;
    }
    let mut marks = numeral.chars().filter(|c| !c.is_ascii_digit());
    let Some(first) = marks.next() else { return Some((numeral.to_owned(), Mark::Silent)) };
    let last = marks.next_back();
    let ungrouped = |whole: &str| is_grouped(whole, first).then(|| whole.replace(first, ""));
    match (first, last) {
        (_, Some(point @ ('.' | ','))) if point != first => {
            let (whole, decimals) = numeral.rsplit_once(point)?;
            Some((format!("{}.{decimals}", ungrouped(whole)?), Mark::Shows(point)))
        }
        ('.' | ',', None) => Some(match ungrouped(numeral) {
            Some(whole) if first != decimal => (whole, Mark::Depends(first)),
            Some(_) => (numeral.replace(first, "."), Mark::Depends(first)),
            None => (numeral.replace(first, "."), Mark::Shows(first)),
        }),
        ('.', _) => Some((ungrouped(numeral)?, Mark::Shows(','))),
        (',', _) => Some((ungrouped(numeral)?, Mark::Shows('.'))),
        _ => Some((ungrouped(numeral)?, Mark::Silent)),
    }
}

/// In threes or, as in India, in twos before the last three.
fn is_grouped(whole: &str, mark: char) -> bool {
    let groups: Vec<&str> = whole.split(mark).collect();
    let [first, middle @ .., last] = &groups[..] else { return false };
    (1..=3).contains(&first.len())
        && !first.starts_with('0')
        && last.len() == 3
        && [3, 2].iter().any(|&size| middle.iter().all(|group| group.len() == size))
}
