//! One line of a list, which may be a row saved by a spreadsheet.

use memchr::memchr_iter;

use super::{Reader, calendar};
use crate::engine::{DayName, Month, Year};
use crate::parse::{
    Basis, Expected, Extent, Naming, ReadError, Reading, Spelling, Word, around_word, towns_in,
};
use crate::text::quote;

/// What may divide the cells of a list or a sheet. Where two fit a sheet equally, the first is taken.
pub(crate) const DELIMITERS: [u8; 4] = *b"\t;,|";

pub(crate) fn is_delimiter(character: char) -> bool {
    DELIMITERS.map(char::from).contains(&character)
}

impl Reader {
    /// The date on one line of a list. A line of several columns is refused.
    #[inline(always)]
    pub(crate) fn line(&self, line: &str) -> Result<Reading, ReadError> {
        if let Some(reading) = self.plain_iso(line) {
            return Ok(reading);
        }
        let has_delimiter = line.bytes().any(|byte| byte == b'"' || is_delimiter(byte.into()));
        let mut result = if has_delimiter { self.row(line) } else { self.date(line) };
        name_the_town(line, &mut result);
        result
    }

    /// The date in one cell of a sheet.
    pub(crate) fn cell(&self, cell: &str) -> Result<Reading, ReadError> {
        if let Some(reading) = self.plain_iso(cell) {
            return Ok(reading);
        }
        let mut result = self.date(cell);
        name_the_town(cell, &mut result);
        result
    }

    /// A line that may have been saved by a spreadsheet.
    fn row(&self, line: &str) -> Result<Reading, ReadError> {
        let line = unpadded(line);
        if let Some(cell) = unquoted(line) {
            return self.date(&cell);
        }
        let result = self.date(line);
        if self.has_columns(line, &result) { Err(ReadError::SeveralColumns) } else { result }
    }

    /// The one short cut, for the bulk of most lists: exactly `YYYY-MM-DD`, naming a day that exists.
    #[inline(always)]
    pub(in crate::parse) fn plain_iso(&self, line: &str) -> Option<Reading> {
        let &[y1, y2, y3, y4, b'-', m1, m2, b'-', d1, d2] = line.as_bytes() else { return None };
        let pair = |tens: u8, ones: u8| {
            (tens.is_ascii_digit() && ones.is_ascii_digit()).then(|| (tens - b'0') * 10 + (ones - b'0'))
        };
        let year = Year::nearest(i64::from(pair(y1, y2)?) * 100 + i64::from(pair(y3, y4)?));
        let name = DayName::new(year, Month::new(pair(m1, m2)?).ok()?, pair(d1, d2)?);
        let (reckoning, day) = calendar::find(self.chosen.reckoning(), name).ok()?;
        Some(Reading {
            extent: Extent::Day,
            day,
            reckoning,
            place: None,
            expected: Expected::Day,
            basis: Basis::Assumed,
            mark: None,
            weekday: None,
            naming: Naming::SingleYear,
            spelling: Spelling::Iso,
            feast: None,
            has_feast_beside: false,
            has_remark: false,
            has_year: true,
            written: name,
            distance: 0,
            weekday_from: None,
        })
    }

    /// `result` is that of reading the whole line as one date.
    fn has_columns(&self, line: &str, result: &Result<Reading, ReadError>) -> bool {
        if line.bytes().any(|byte| byte != b',' && is_delimiter(byte.into())) {
            return true;
        }
        // A comma is also punctuation, as in `October 15, 1582`. It divides columns where it touches a quote.
        // With no space after it, it also does in a line that is no date, and in `1582-10-15,Friday` and
        // `Christmas,2026-12-25`.
        let is_between_cells = |before: &str, after: &str| {
            after.starts_with('"') || before.ends_with('"') && !after.starts_with(' ')
        };
        let is_date = |text: &str| self.date(text).is_ok();
        let divides = |before: &str, after: &str| {
            is_between_cells(before, after)
                || match result {
                    Ok(_) if after.starts_with(' ') => false,
                    Ok(_) => {
                        after.starts_with(char::is_alphabetic) && is_date(before)
                            || around_word(before, Word::is_feast).is_some() && is_date(after)
                    }
                    Err(error) => error.is_about_form() && !after.starts_with(char::is_whitespace),
                }
        };
        memchr_iter(b',', line.as_bytes()).any(|comma| divides(&line[..comma], &line[comma + 1..]))
    }
}

/// Says that an unknown word after a date may be a town, in place of offering a month for it.
fn name_the_town(text: &str, result: &mut Result<Reading, ReadError>) {
    if let Err(refusal @ ReadError::UnknownWord(_)) = result
        && let Some(town) = towns_in(text, Expected::Day).first()
    {
        *refusal = ReadError::TownInList(quote(town));
    }
}

/// The text of a line of one cell, without what a spreadsheet has put round it.
pub(crate) fn only_cell(line: &str) -> String {
    unquoted(unpadded(line)).unwrap_or_else(|| unpadded(line).into())
}

/// Spreadsheets pad short rows with empty cells.
fn unpadded(line: &str) -> &str {
    line.trim_matches(|c: char| c.is_whitespace() || is_delimiter(c))
}

/// The text of a line that is one quoted cell, in which CSV doubles any quotation mark.
fn unquoted(line: &str) -> Option<String> {
    let inside = line.strip_prefix('"')?.strip_suffix('"')?;
    let is_one_cell = inside.split("\"\"").all(|piece| !piece.contains('"'));
    is_one_cell.then(|| inside.replace("\"\"", "\""))
}
