//! One line of a list, which may be a row saved by a spreadsheet.

use super::{ReadError, Reader, Reading};

impl Reader {
    /// The date on one line of a list.
    #[inline]
    pub(crate) fn line(&self, line: &str) -> Result<Reading, ReadError> {
        let may_have_cells = line.bytes().any(|byte| matches!(byte, b',' | b';' | b'\t' | b'|' | b'"'));
        if may_have_cells { only_cell(line, |cell| self.date(cell)) } else { self.date(line) }
    }
}

/// Reads the line's date with `read`, and refuses a line of several columns.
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
