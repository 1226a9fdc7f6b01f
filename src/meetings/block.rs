//! Where the fields of a block from a spreadsheet go in one of a plan's tables.

/// A row and a column.
pub type Place = (usize, usize);

/// The fields of a block with the names of rows down one side and of columns along the other,
/// whichever way round. `None` unless every heading is such a name.
pub fn by_headings<'a>(
    fields: &'a [Vec<String>],
    rows: &[&str],
    columns: &[&str],
) -> Option<Vec<(Place, &'a str)>> {
    let (top, body) = fields.split_first()?;
    let placed = |down: &[&str], across: &[&str], turn: fn(Place) -> Place| {
        let field = |line: &'a Vec<String>, at: usize| {
            let place = (position(down, &line[0])?, position(across, top.get(at)?)?);
            Some((turn(place), &*line[at]))
        };
        let all = body.iter().flat_map(|line| (1..line.len()).map(move |at| field(line, at)));
        all.collect::<Option<Vec<_>>>().filter(|it| !it.is_empty())
    };
    placed(rows, columns, |place| place).or_else(|| placed(columns, rows, |(a, b)| (b, a)))
}

fn position(names: &[&str], heading: &str) -> Option<usize> {
    let loosely = || names.iter().position(|it| it.to_lowercase() == heading.to_lowercase());
    names.iter().position(|it| *it == heading).or_else(loosely)
}

/// The fields from `start` rightwards and downwards, in a table of this size.
pub fn by_position(
    fields: &[Vec<String>],
    start: Place,
    size: Place,
) -> Result<Vec<(Place, &str)>, String> {
    let (rows, columns) = (fields.len(), fields.iter().map(Vec::len).max().unwrap_or(0));
    let room = (size.0 - start.0, size.1 - start.1);
    if rows > room.0 || columns > room.1 {
        return Err(format!(
            "the block has {rows} × {columns} cells, but from here the table has {} × {}",
            room.0, room.1
        ));
    }
    let lines = fields.iter().zip(start.0..);
    let placed = lines.flat_map(|(line, row)| {
        line.iter().zip(start.1..).map(move |(text, column)| ((row, column), &**text))
    });
    Ok(placed.collect())
}
