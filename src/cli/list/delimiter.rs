//! Deciding what divides a sheet's cells. The opening lines are cut at each delimiter, and not at all. Of the cuts
//! that have the wanted column, one with a header is taken, or else the one with most dates in it. If another cuts
//! the same rows and gives the column a different date, the sheet is refused.

use std::collections::BTreeSet;

use super::cut::{self, Cut};
use super::plan::Plan;
use super::rows::Row;
use crate::cli::values::Column;
use crate::parse::{DELIMITERS, Reader};
use crate::text::quote;

/// For a sheet of one column. UTF-8 has no such byte.
const NONE: u8 = 0xff;

/// One way to read the wanted column.
pub(super) struct Choice {
    cut: Cut,
    pub plan: Plan,
    has_header: bool,
    /// Each date's line, and its day number. Quoted line breaks can give two cuts different rows.
    dates: BTreeSet<(i64, i64)>,
}

/// The delimiter in Excel's opening line, `sep=;`.
pub(super) fn declared(line: &str) -> Option<u8> {
    let (key, value) = line.trim_matches('"').split_once('=')?;
    value.bytes().next().filter(|delimiter| key.eq_ignore_ascii_case("sep") && delimiter.is_ascii())
}

/// How cells are divided: `at tabs`.
fn how_divided(delimiter: u8) -> String {
    match delimiter {
        NONE => "not at all".into(),
        b'\t' => "at tabs".into(),
        _ => format!("at {}", quote(&char::from(delimiter).to_string())),
    }
}

/// `known` is the delimiter that an option or the sheet itself has named.
pub(super) fn choose(
    opening: &str,
    column: &Column,
    known: Option<u8>,
    reader: &Reader,
) -> Result<Choice, String> {
    let cuts = known.map_or_else(|| every_cut(opening), |delimiter| vec![Cut::new(opening, delimiter)]);
    let (mut choices, mut without_column) = (Vec::new(), Vec::new());
    for cut in cuts {
        // A name that fills its line is no sign of any delimiter.
        let is_sign = |plan: &Plan| plan.named_cells() != Some(1) || cut.delimiter == known.unwrap_or(NONE);
        match cut.plan(column, reader)?.filter(is_sign) {
            Some(plan) => choices.push(Choice::new(cut, plan, reader)),
            None => without_column.push(cut),
        }
    }

    // In reverse, so that the first of equals wins.
    let rank = |&index: &usize| (choices[index].has_header, choices[index].dates.len());
    let Some(best_index) = (0..choices.len()).rev().max_by_key(rank) else {
        return Err(no_such_column(&without_column, column, reader));
    };
    let best = choices.remove(best_index);
    match choices.iter().find_map(|other| Some((other, other.contradicts(&best)?))) {
        None => Ok(best),
        Some((other, line)) => Err(format!(
            "line {line}: column {column} depends on whether the row is divided {} or {}: give --delimiter, \
             or for one date a line leave out --column",
            how_divided(best.plan.delimiter),
            how_divided(other.plan.delimiter)
        )),
    }
}

/// Lists the columns of the cut that is most like a table.
fn no_such_column(cuts: &[Cut], column: &Column, reader: &Reader) -> String {
    let likeliest =
        cuts.iter().rev().max_by_key(|cut| (has_header(cut, reader), cut::usual_count(&cut.rows)));
    likeliest.expect("there is always a cut").no_such_column(column)
}

/// A delimiter that divides no row would only repeat the last cut.
fn every_cut(opening: &str) -> Vec<Cut> {
    let cuts = DELIMITERS.into_iter().map(|delimiter| Cut::new(opening, delimiter));
    let dividing = cuts.filter(|cut| cut.rows.iter().any(|row| row.cell_count() > 1));
    dividing.chain([Cut::new(opening, NONE)]).collect()
}

/// Whether the usual row has two cells or more, and the first that has as many is made of headings.
fn has_header(cut: &Cut, reader: &Reader) -> bool {
    let usual = cut::usual_count(&cut.rows);
    let mut rows = cut.rows.iter().filter(|row| !row.is_blank());
    let Some(first) = rows.find(|row| row.cell_count() >= usual) else { return false };
    if first.is_tight() {
        return usual > 1 && first.cells().all(cut::could_be_heading);
    }
    // With a space after its commas it may be a title, such as `Table 1, burials` or `Baptisms, St Mary`. So it must
    // have no digit, and a row of data must be next.
    let has_digit = first.cells().any(|cell| cell.contains(char::is_numeric));
    let is_data = |next: &Row| next.cell_count() == first.cell_count() && cut::has_date(next, reader);
    usual > 1 && !has_digit && rows.next().is_some_and(is_data)
}

impl Choice {
    fn new(cut: Cut, plan: Plan, reader: &Reader) -> Self {
        let data = cut.rows[plan.titles..].iter();
        let dates = data.filter_map(|row| Some((row.line, cut::day(row, plan.column, reader)?))).collect();
        Self { has_header: has_header(&cut, reader), cut, plan, dates }
    }

    /// The first line on which this cut gives a date that `best` does not, if it cuts all of `best`'s dated rows.
    fn contradicts(&self, best: &Self) -> Option<i64> {
        let row_at = |line: i64| self.cut.rows.iter().find(|row| row.line == line);
        let is_cut =
            |&(line, _): &(i64, i64)| row_at(line).is_none_or(|row| row.cell_count() > self.plan.column);
        // A header outweighs a cut that only takes a row whole, or cuts at a sentence's comma or inside quotes.
        let is_outweighed = |row: &Row| {
            let is_prose = self.plan.delimiter == b','
                && row.spacing().take(self.plan.column.max(1)).any(|it| it == Some(true));
            let splits_quotes = row.cells().any(|cell| cell.matches('"').count() % 2 == 1);
            best.has_header && !self.has_header && (row.cell_count() == 1 || is_prose || splits_quotes)
        };
        let mut lines = self.dates.difference(&best.dates).map(|&(line, _)| line);
        lines.find(|&line| !row_at(line).is_some_and(is_outweighed)).filter(|_| best.dates.iter().all(is_cut))
    }

    pub(super) fn has_dates(&self) -> bool {
        !self.dates.is_empty()
    }

    /// One row with a date could be a title.
    pub(super) fn is_table(&self) -> bool {
        let whole_rows = self.cut.rows.iter().filter(|row| row.cell_count() == self.plan.row_cells);
        self.plan.row_cells > 1 && whole_rows.count() > 1
    }

    /// `reading column 2 ("Born") from line 4, with rows divided at tabs`.
    pub(super) fn in_words(&self) -> String {
        let Self { cut: Cut { rows, .. }, plan, .. } = self;
        let heading = plan.header.and_then(|header| rows[header].get(plan.column));
        let first = rows[plan.titles..].iter().find(|row| !row.is_blank());
        format!(
            "reading column {}{}{}, with rows divided {}",
            plan.column + 1,
            heading.map(|name| format!(" ({})", quote(name))).unwrap_or_default(),
            first.map(|row| format!(" from line {}", row.line)).unwrap_or_default(),
            how_divided(plan.delimiter)
        )
    }
}
