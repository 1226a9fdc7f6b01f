//! The simplex method for the master problem of column generation. Its floats only guide a search.

use crate::solver::tuning::TOLERANCE;

/// The weights of the rows under which the least weighted column is greatest, and its value.
/// There is a column, and all have the same length.
pub fn maximin_weights(columns: &[Vec<f64>]) -> (Vec<f64>, f64) {
    let (rows, width) = (columns[0].len(), columns.len());
    let largest = columns.iter().flatten().fold(f64::MIN_POSITIVE, |most, it| most.max(it.abs()));
    // With entries moved into 1…3, the dual maximises Σy subject to Ay ≤ 1.
    let constraint = |row: usize| {
        let entries = columns.iter().map(|column| column[row] / largest + 2.0);
        entries.chain((0..rows).map(|slack| f64::from(slack == row))).chain([1.0]).collect()
    };
    let mut tableau: Vec<Vec<f64>> = (0..rows).map(constraint).collect();
    let last = width + rows;
    tableau.push((0..=last).map(|column| if column < width { -1.0 } else { 0.0 }).collect());
    for _ in 0..4 * last {
        let gains = &tableau[rows];
        let entering = (0..last).min_by(|&a, &b| gains[a].total_cmp(&gains[b]));
        let Some(entering) = entering.filter(|&column| gains[column] < -TOLERANCE) else {
            break;
        };
        let ratio = |row: usize| tableau[row][last] / tableau[row][entering];
        let limiting = (0..rows).filter(|&row| tableau[row][entering] > TOLERANCE);
        let Some(leaving) = limiting.min_by(|&a, &b| ratio(a).total_cmp(&ratio(b))) else { break };
        let pivot: Vec<f64> =
            tableau[leaving].iter().map(|it| it / tableau[leaving][entering]).collect();
        for row in &mut tableau {
            let factor = row[entering];
            row.iter_mut().zip(&pivot).for_each(|(entry, pivot)| *entry -= factor * pivot);
        }
        tableau[leaving] = pivot;
    }
    let duals = tableau[rows][width..last].iter().map(|dual| dual.max(0.0));
    let total = duals.clone().sum::<f64>().max(f64::MIN_POSITIVE);
    (duals.map(|dual| dual / total).collect(), (1.0 / total - 2.0) * largest)
}
