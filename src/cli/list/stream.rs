//! A sheet's rows, each answered or refused, once there is a plan.

use super::answers::Answers;
use super::cut::{self, Cut};
use super::dittos::is_ditto;
use super::lines::Line;
use super::plan::Plan;
use super::rows::{Row, RowReader};
use crate::cli::{Failure, Outcome};
use crate::doubts::Remark;
use crate::parse::Reader;

/// In bytes. No more than this is held for the plan, either.
pub(super) const LONGEST_ROW: usize = 1024 * 1024;
/// Ends each refusal that a wrong delimiter could have caused.
pub(super) const OTHER_MEND: &str = "if the cells were wrongly divided, give --delimiter";
const SHIFT_MEND: &str = "put quotes round any cell that holds the delimiter, or give --delimiter";
const BACKSLASH_QUOTE: &str =
    r#"a quote is written \", which joins two cells: write it "", as R does with qmethod = "double""#;

pub(super) struct Stream {
    plan: Plan,
    rows: RowReader,
    /// A line that cannot be cut until the next has been seen.
    held: Option<String>,
    rows_read: usize,
}

impl Stream {
    pub(super) fn new(plan: Plan) -> Self {
        Self { plan, rows: RowReader::new(plan.delimiter), held: None, rows_read: 0 }
    }

    pub(super) fn take(&mut self, line: Line<'_>, answers: &mut Answers<'_>) -> Outcome {
        let text = if let Line::Text(text) = line { Some(text) } else { None };
        self.read_held(text, answers)?;
        self.held = text.filter(|text| self.rows.needs_next_line(text)).map(String::from);
        if self.held.is_some() { Ok(()) } else { self.read(line, None, answers) }
    }

    pub(super) fn finish(&mut self, answers: &mut Answers<'_>) -> Outcome {
        self.read_held(None, answers)?;
        if self.rows.is_mid_row() {
            return Err(Failure::NoAnswer(format!(
                "line {}: a quote opens in this row and is never closed: close it, or take it out; {OTHER_MEND}",
                answers.line
            )));
        }
        Ok(())
    }

    fn read_held(&mut self, next_line: Option<&str>, answers: &mut Answers<'_>) -> Outcome {
        self.held.take().map_or(Ok(()), |held| self.read(Line::Text(&held), next_line, answers))
    }

    fn read(&mut self, line: Line<'_>, next_line: Option<&str>, answers: &mut Answers<'_>) -> Outcome {
        answers.line = self.rows.row_line();
        let Line::Text(text) = line else { return Err(too_long(answers.line)) };
        let Some(row) = self.rows.feed(text, next_line) else {
            return if self.rows.size() > LONGEST_ROW { Err(too_long(answers.line)) } else { Ok(()) };
        };
        if row.has_stray_quote {
            // How many rows it has swallowed is not known, so later answers could not be kept in line.
            return Err(Failure::NoAnswer(format!(
                "line {}: a quote opens in this row and closes inside a cell of a later line, so the rest was not \
                 read: close it, or take it out; {OTHER_MEND}",
                row.line
            )));
        }
        self.rows_read += 1;
        if may_end_inside_cell(row, self.plan) {
            answers.remark(&Remark::DittoMark);
        }
        // Before the titles, since such a row may have lost the date that would have shown it to be data.
        if is_moved_by_backslash(row, self.plan) {
            return Ok(answers.refuse(BACKSLASH_QUOTE)?);
        }
        if self.rows_read > self.plan.titles {
            return answer(row, self.plan, answers);
        }
        let is_header = self.plan.header == Some(self.rows_read - 1);
        if let Some(remark) = remark_on_title(row, is_header, self.plan, answers.reader) {
            answers.console.note(&format!("line {}: {remark}", row.line));
        }
        Ok(answers.leave_gap("the row is a title or the header")?)
    }
}

/// Whether the column would hold something else if `\"` were a quotation mark, as R writes one, and that gives a
/// row of no worse a length. In CSV a backslash means nothing.
fn is_moved_by_backslash(row: &Row, plan: Plan) -> bool {
    if !row.text.contains('\\') {
        return false;
    }
    let lengths = row.cell_count().min(plan.row_cells)..=plan.row_cells;
    let as_r_means = Cut::new(&row.text.replace(r#"\""#, r#""""#), plan.delimiter);
    matches!(&as_r_means.rows[..], [other] if lengths.contains(&other.cell_count()) && other.get(plan.column) != row.get(plan.column))
}

/// Whether the ditto mark that ends a row of a TSV may really have opened a quoted cell.
fn may_end_inside_cell(row: &Row, plan: Plan) -> bool {
    plan.delimiter == b'\t'
        && row.cell_count() < plan.row_cells
        && row.cells().next_back().is_some_and(is_ditto)
}

/// Why a row that comes before the data may have been data itself, if it may.
fn remark_on_title(row: &Row, is_header: bool, plan: Plan, reader: &Reader) -> Option<&'static str> {
    // With no name to mark the header, a title that has digits in the column could have been data.
    let has_digit = row.get(plan.column).is_some_and(|cell| cell.contains(char::is_numeric));
    if plan.named_cells().is_none() && has_digit {
        return Some("this was taken as a title or the header");
    }
    (!is_header && cut::has_date(row, reader)).then_some(
        "this row has a date, but was taken as a title; if it is data, give its table a file of its own",
    )
}

fn answer(row: &Row, plan: Plan, answers: &mut Answers<'_>) -> Outcome {
    if let Some(shift) = shift(row, plan) {
        return Ok(answers.refuse(&format!("the row has {shift}: {}", mend_for_shift(row, plan)))?);
    }
    match row.get(plan.column) {
        None if row.used_cells() > 0 => {
            answers.refuse(&format!(
                "the row ends before column {}: add the missing cells, or give --delimiter",
                plan.column + 1
            ))?;
        }
        None | Some("" | super::MISSING) => answers.leave_gap("the cell is empty")?,
        Some(cell) if is_ditto(cell) => answers.refuse("the cell is a ditto mark: write the date out")?,
        Some(cell) => match answers.reader.cell(cell) {
            Ok(reading) => answers.answer(cell, &reading)?,
            Err(error) => answers.refuse(&error.with_options())?,
        },
    }
    Ok(())
}

/// How a row's length shows that its cells may have shifted, if it does.
fn shift(row: &Row, plan: Plan) -> Option<String> {
    // What was taken for the header of a numbered column may be only a title, with fewer cells than the data.
    match plan.named_cells().or(plan.header.map(|_| plan.row_cells)) {
        Some(cells) if row.cell_count() > cells && row.used_cells() > cells => {
            Some(format!("{} cells and the header {cells}", row.used_cells()))
        }
        // In `Lovelace, Ada,1815-12-10,` the empty cell may be the last column's, and not padding.
        _ if plan.header_cells.is_some_and(|cells| row.cell_count() > cells && row.used_cells() <= cells)
            && [true, false]
                .iter()
                .all(|&is_spaced| row.spacing().take(plan.column).any(|it| it == Some(is_spaced))) =>
        {
            Some("more cells than the header, and a space after only some of its delimiters".into())
        }
        // Nothing stands before the first column to shift it.
        _ if row.cell_count() > plan.row_cells && plan.column > 0 && !row.is_blank() => {
            Some(format!("{} cells and its neighbours {}", row.cell_count(), plan.row_cells))
        }
        _ => None,
    }
}

fn mend_for_shift(row: &Row, plan: Plan) -> String {
    if plan.named_cells().is_some_and(|cells| cells + 1 == plan.row_cells)
        && row.used_cells() == plan.row_cells
    {
        let number = plan.column + 2;
        format!(
            "if each row opens with a name that has no heading, as R writes them, give --column {number}; \
             if not, {SHIFT_MEND}"
        )
    } else {
        SHIFT_MEND.into()
    }
}

pub(super) fn too_long(line: i64) -> Failure {
    Failure::NoAnswer(format!(
        "line {line}: the row is over {LONGEST_ROW} bytes, so the rest was not read: look there for a quote \
         that is not closed; {OTHER_MEND}"
    ))
}
