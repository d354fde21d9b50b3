//! A sheet's opening rows, as one delimiter cuts them.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::rows::{Row, RowReader};
use crate::parse::Reader;

/// How many of a row's cells with digits are tried as dates, so that a wide sheet takes no longer than another.
const CELLS_TRIED: usize = 30;

pub(super) struct Cut {
    pub delimiter: u8,
    pub rows: Vec<Row>,
}

impl Cut {
    pub(super) fn new(opening: &str, delimiter: u8) -> Self {
        let mut reader = RowReader::new(delimiter);
        let next_lines = opening.lines().skip(1).map(Some).chain([None]);
        let rows =
            opening.lines().zip(next_lines).filter_map(|(line, next)| reader.feed(line, next).cloned());
        Self { delimiter, rows: rows.collect() }
    }
}

/// The commonest number of cells among rows that are not blank, and of equals the least.
pub(super) fn usual_count(rows: &[Row]) -> usize {
    let mut tally = BTreeMap::<usize, usize>::new();
    for row in rows.iter().filter(|row| !row.is_blank()) {
        *tally.entry(row.cell_count()).or_default() += 1;
    }
    tally.into_iter().max_by_key(|&(count, rows)| (rows, Reverse(count))).map_or(0, |(count, _)| count)
}

/// The number of the day in a cell. One that still holds a tab or a semicolon is taken to be two cells, although
/// the reader would pass over those. Tabs after a date are padding, and in a divided row so are tabs before it.
pub(super) fn day(row: &Row, column: usize, reader: &Reader) -> Option<i64> {
    let cell = row.untrimmed(column)?.trim_end();
    let cell = if row.cell_count() > 1 { cell.trim_start() } else { cell };
    if cell.contains(['\t', ';']) {
        return None;
    }
    Some(reader.date(cell).ok()?.day.jdn())
}

/// Whether a cell has no digit, or else a letter and at most two, as `Address 1` has.
pub(super) fn could_be_heading(cell: &str) -> bool {
    match cell.matches(char::is_numeric).count() {
        0 => true,
        1 | 2 => cell.contains(char::is_alphabetic),
        _ => false,
    }
}

/// Whether any of the row's cells is a date.
pub(super) fn has_date(row: &Row, reader: &Reader) -> bool {
    let with_digits = row.cells().enumerate().filter(|(_, cell)| cell.contains(char::is_numeric));
    with_digits.take(CELLS_TRIED).any(|(column, _)| day(row, column, reader).is_some())
}
