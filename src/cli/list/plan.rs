//! Finding a sheet's header, the column that is meant and the first row of data, once its cells are known.

use super::cut::{self, Cut};
use super::rows::Row;
use crate::cli::values::Column;
use crate::parse::{self, ReadError, Reader};
use crate::text::{fold, quote};

/// How many of a header's names a message lists.
const NAMES_LISTED: usize = 12;
/// What people write in place of a date, and never as a heading.
const NO_DATE: [&str; 9] = ["unknown", "not known", "n/a", "na", "none", "null", "missing", "tba", "tbd"];

/// How to read a sheet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Plan {
    pub delimiter: u8,
    /// Counted from 0.
    pub column: usize,
    /// The header's place among the rows, if there is one.
    pub header: Option<usize>,
    /// The rows before the data, the header included.
    pub titles: usize,
    pub header_cells: Option<usize>,
    /// Whether the header has the wanted name. If not, a title may have been taken for it.
    is_by_name: bool,
    /// The number that a row of data should have, counting empty ones at its end.
    pub row_cells: usize,
}

impl Plan {
    /// The number of cells in a header that is known by its name.
    pub(super) fn named_cells(self) -> Option<usize> {
        self.header_cells.filter(|_| self.is_by_name)
    }
}

/// Where a column's data are, by the indices of cells and rows.
struct Found {
    column: usize,
    header: Option<usize>,
    first_row: usize,
    is_by_name: bool,
}

/// Why a row with the wanted name may not be the header, the strongest first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Objections {
    has_no_other_name: bool,
    is_shorter_than_most: bool,
    holds_a_date: bool,
    has_no_date_beneath: bool,
}

impl Cut {
    /// `None` if there is no such column. A number past the last column may be a name, such as `2024`.
    pub(super) fn plan(&self, wanted: &Column, reader: &Reader) -> Result<Option<Plan>, String> {
        let found = match wanted {
            Column::Number(number) if self.rows.iter().any(|row| row.cell_count() >= number.get()) => {
                Some(self.find_by_number(number.get() - 1, reader))
            }
            Column::Number(number) => self.find_by_name(&number.to_string(), reader)?,
            Column::Name(name) => self.find_by_name(name, reader)?,
        };
        Ok(found.map(|Found { column, header, first_row, is_by_name }| {
            let header_cells = header.map(|header| self.rows[header].cell_count());
            Plan {
                delimiter: self.delimiter,
                column,
                header,
                titles: first_row,
                header_cells,
                is_by_name,
                row_cells: row_cells(&self.rows[first_row..], column, header_cells),
            }
        }))
    }

    /// The name may also stand in a title or a preamble, so the header is the first row with it that meets the
    /// weakest objections.
    fn find_by_name(&self, name: &str, reader: &Reader) -> Result<Option<Found>, String> {
        let place = |(index, row): (usize, &Row)| Some((index, columns_named(row, name).next()?));
        let named: Vec<(usize, usize)> = self.rows.iter().enumerate().filter_map(place).collect();
        let usual = cut::usual_count(&self.rows);
        let objections = |&&(index, column): &&(usize, usize)| {
            let next = named.iter().find(|&&(later, same)| later > index && same == column);
            let beneath = &self.rows[index + 1..next.map_or(self.rows.len(), |&(later, _)| later)];
            let row = &self.rows[index];
            Objections {
                has_no_other_name: row.used_cells() == 1,
                is_shorter_than_most: row.cell_count() < usual,
                holds_a_date: cut::has_date(row, reader),
                has_no_date_beneath: beneath.iter().all(|row| cut::day(row, column, reader).is_none()),
            }
        };
        let Some(&(header, column)) = named.iter().min_by_key(objections) else { return Ok(None) };
        if let Some(second) = columns_named(&self.rows[header], name).nth(1) {
            let (first, second) = (column + 1, second + 1);
            return Err(format!(
                "columns {first} and {second} are both called {}: give --column a number",
                quote(name)
            ));
        }
        Ok(Some(Found { column, header: Some(header), first_row: header + 1, is_by_name: true }))
    }

    /// The data begin under the header, or else with something like a date or written in place of one.
    fn find_by_number(&self, column: usize, reader: &Reader) -> Found {
        let is_data = |&index: &usize| {
            self.rows[index].get(column).is_some_and(|cell| is_like_date(cell, reader))
                || self.has_no_date_at(index, column)
        };
        let first_from = |start: usize| (start..self.rows.len()).find(is_data);
        let first = first_from(0).unwrap_or(self.rows.len());
        let first = self
            .header_after_preamble(first, reader)
            .and_then(|header| first_from(header + 1))
            .unwrap_or(first);
        let header = likeliest_header(&self.rows[..first]).filter(|(_, row)| row.used_cells() > 1);
        // With a space after its commas, the header may be only a title above a narrower table.
        let sooner = header.and_then(|(index, header)| {
            let is_data = |row: &Row| {
                row.is_filled(column) && (header.is_tight() || row.cell_count() == header.cell_count())
            };
            (index + 1..first).find(|&later| is_data(&self.rows[later]))
        });
        let header = header.map(|(index, _)| index);
        Found { column, header, first_row: sooner.unwrap_or(first), is_by_name: false }
    }

    /// Whether a cell under some heading stands for a missing date, as `unknown` and `?` do. A sheet of one column has
    /// no shape to show its header, so there a line in lower case straight under another is data too.
    fn has_no_date_at(&self, index: usize, column: usize) -> bool {
        let (above, row) = (&self.rows[..index], &self.rows[index]);
        let Some(cell) = row.get(column).filter(|cell| !cell.is_empty()) else { return false };
        let is_stand_in = !cell.contains(char::is_alphanumeric) || NO_DATE.contains(&fold(cell).as_str());
        let goes_on = row.used_cells() == 1
            && cell.starts_with(char::is_lowercase)
            && above.last().is_some_and(|row| !row.is_blank());
        (is_stand_in || goes_on) && above.iter().any(|row| row.is_filled(column))
    }

    /// A row of names after a blank one, wider than any before, shows that the date at `first` was in a preamble.
    fn header_after_preamble(&self, first: usize, reader: &Reader) -> Option<usize> {
        let so_far = self.rows.iter().take(first + 1).map(Row::used_cells).max()?;
        let index = (first + 1..self.rows.len()).find(|&index| self.rows[index].used_cells() > so_far)?;
        let (header, beneath) = (&self.rows[index], &self.rows[index + 1..]);
        let is_header = self.rows[index - 1].is_blank()
            && !cut::has_date(header, reader)
            && header.cell_count() == cut::usual_count(beneath);
        is_header.then_some(index)
    }

    pub(super) fn no_such_column(&self, wanted: &Column) -> String {
        let Some((_, header)) = likeliest_header(&self.rows).filter(|(_, row)| !row.is_blank()) else {
            return format!("there is no column {wanted}, as the sheet opens with no cells: check the file");
        };
        let names: Vec<String> =
            header.cells().take(header.used_cells().min(NAMES_LISTED)).map(quote).collect();
        format!(
            "there is no column {wanted}: give --column a number from 1 to {}, or one of {}; if the sheet has \
             other columns, give --delimiter",
            header.used_cells(),
            names.join(", ")
        )
    }
}

/// Some programs end each row with a delimiter, but not the header. Then none has the header's length.
fn row_cells(data: &[Row], column: usize, header_cells: Option<usize>) -> usize {
    let Some(least) = header_cells else { return cut::usual_count(data) };
    let filled = data.iter().filter(|row| row.is_filled(column));
    filled.map(Row::cell_count).filter(|&count| count >= least).min().unwrap_or(least)
}

fn columns_named(row: &Row, name: &str) -> impl Iterator<Item = usize> {
    let plain = |text: &str| fold(text).split_whitespace().collect::<Vec<&str>>().join(" ");
    let name = plain(name);
    row.cells().enumerate().filter(move |(_, cell)| plain(cell) == name).map(|(index, _)| index)
}

/// The first of the widest rows, and its index. A title's punctuation has spaces after it, and counts for less.
fn likeliest_header(rows: &[Row]) -> Option<(usize, &Row)> {
    rows.iter()
        .enumerate()
        .rev()
        .max_by_key(|(_, row)| (row.used_cells() > 1 && row.is_tight(), row.used_cells()))
}

/// A date, or a mistake for one, as against a title such as `Report 2024` or a heading such as `Date2`.
fn is_like_date(cell: &str, reader: &Reader) -> bool {
    match reader.date(cell) {
        Ok(_) => true,
        Err(ReadError::UnknownWord(word)) if parse::nearest(&word).is_none() => false,
        Err(
            ReadError::HalfAName(_)
            | ReadError::PlaceInDate(_)
            | ReadError::StrayZone(_)
            | ReadError::NotADay(..),
        ) => false,
        // `1 May` has no more digits than a heading.
        Err(ReadError::NoYear) => cell.contains(char::is_numeric),
        Err(_) => !cut::could_be_heading(cell),
    }
}
