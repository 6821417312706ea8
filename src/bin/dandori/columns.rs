//! Tables for a terminal.

use unicode_width::UnicodeWidthStr;

/// A line for each row. The first `names` columns are set to the left, and the rest to the right.
pub(crate) fn aligned(rows: &[Vec<String>], names: usize) -> Vec<String> {
    let width = |column: usize| rows.iter().filter_map(|row| Some(row.get(column)?.width())).max();
    let widths: Vec<usize> = (0..).map_while(width).collect();
    let pad = |(column, cell): (usize, &String)| {
        let gap = " ".repeat(widths[column] - cell.width());
        if column < names { format!("{cell}{gap}") } else { format!("{gap}{cell}") }
    };
    rows.iter()
        .map(|row| row.iter().enumerate().map(pad).collect::<Vec<_>>().join("  ").trim_end().to_owned())
        .collect()
}

/// To three decimals, with no zeros at the end.
pub(crate) fn rounded(value: f64) -> String {
    format!("{value:.3}").trim_end_matches('0').trim_end_matches('.').to_owned()
}
