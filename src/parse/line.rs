//! One line of a list, which may be a row saved by a spreadsheet.

use super::arrange::Expected;
use super::phrase::Phrase;
use super::{Basis, Extent, ReadError, Reader, Reading, grammar};
use crate::engine::{DayName, Month, Year};

impl Reader {
    /// Hands `then` the date on one line of a list. Returning it would cost more than reading it.
    #[inline(always)]
    pub(crate) fn line<T>(&self, line: &str, then: impl FnOnce(Result<&Reading, ReadError>) -> T) -> T {
        match &self.plain_iso(line) {
            Some(reading) => then(Ok(reading)),
            None => self.any_line(line, then),
        }
    }

    /// Kept out of line, so that the loop over plain dates stays small.
    #[inline(never)]
    fn any_line<T>(&self, line: &str, then: impl FnOnce(Result<&Reading, ReadError>) -> T) -> T {
        let mut phrase = Phrase::default();
        if grammar::read(line, &mut phrase).is_ok()
            && !phrase.may_be_cells
            && let Ok(reading) = &self.interpret(&mut phrase, Expected::Day)
        {
            return then(Ok(reading));
        }
        then(only_cell(line, |cell| self.date(cell)).as_ref().map_err(ReadError::clone))
    }

    /// The one short cut, for the bulk of most lists: exactly `YYYY-MM-DD`, naming a day that exists.
    #[inline(always)]
    pub(super) fn plain_iso(&self, line: &str) -> Option<Reading> {
        let &[y1, y2, y3, y4, b'-', m1, m2, b'-', d1, d2] = line.as_bytes() else { return None };
        let pair = |tens: u8, ones: u8| {
            (tens.is_ascii_digit() && ones.is_ascii_digit()).then(|| (tens - b'0') * 10 + (ones - b'0'))
        };
        let year = Year::nearest(i64::from(pair(y1, y2)?) * 100 + i64::from(pair(y3, y4)?));
        let (name, reckoning) =
            (DayName::new(year, Month::new(pair(m1, m2)?).ok()?, pair(d1, d2)?), self.reckoning());
        Some(Reading {
            extent: Extent::Day,
            day: reckoning.find(name).ok()?,
            reckoning,
            basis: Basis::Assumed,
            has_year: true,
        })
    }
}

/// Reads the line's date with `read`, and refuses a line of several columns.
#[inline(never)]
fn only_cell(line: &str, read: impl Fn(&str) -> Result<Reading, ReadError>) -> Result<Reading, ReadError> {
    // Spreadsheets pad short rows with empty cells.
    let line = line.trim_matches(|c: char| c.is_whitespace() || c == ',' || c == ';');
    if let Some(cell) = line.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'))
        && !cell.contains('"')
    {
        return read(cell);
    }
    if line.contains(['\t', ';', '|']) || line.contains("\",") || line.contains(",\"") {
        return Err(ReadError::SeveralColumns);
    }
    // A comma is also punctuation, as in `October 15, 1582`. It divides columns where a whole
    // date ends or starts at it, or where it has no space after it in a line that is no date.
    let mut commas = line.match_indices(',').map(|(place, _)| (&line[..place], &line[place + 1..]));
    let is_date = |text: &str| read(text).is_ok();
    let result = read(line);
    let is_several = match &result {
        Ok(_) => commas.any(|(before, after)| after.starts_with(char::is_alphabetic) && is_date(before)),
        Err(error) if error.is_about_form() => {
            commas.any(|(before, after)| !after.starts_with(' ') || is_date(before) || is_date(after))
        }
        Err(_) => false,
    };
    if is_several { Err(ReadError::SeveralColumns) } else { result }
}
