//! `--column`: one column of a spreadsheet. The opening lines are held until there is a plan, and then they
//! and all the rest go through one parser.

use super::Consumer;
use super::answers::Answers;
use super::delimiter::{self, Choice};
use super::dittos::is_ditto;
use super::lines::Line;
use super::plan::Plan;
use super::rows::{Row, RowReader};
use crate::cli::values::Column;
use crate::cli::{Failure, Outcome, notes};
use crate::parse::{DELIMITERS, Reader};

/// In bytes. No more than this is held for the plan, either.
const LONGEST_ROW: usize = 1024 * 1024;
/// How many lines the plan is made from, and how many if those have no date in the column.
const OPENING_LINES: usize = 100;
const MOST_OPENING_LINES: usize = 1000;
/// Ends each refusal that a wrong delimiter could have caused.
const OTHER_MEND: &str = "if the cells were wrongly divided, give --delimiter";

pub(super) struct Sheet<'a> {
    column: &'a Column,
    /// What the option or the sheet's first line has named.
    delimiter: Option<u8>,
    /// The lines that are being held, and how many they are.
    opening: String,
    opening_lines: usize,
    /// Present once there is a plan.
    stream: Option<Stream>,
}

impl Consumer for Sheet<'_> {
    const LONGEST_LINE: usize = LONGEST_ROW;

    fn take(&mut self, line: Line<'_>, answers: &mut Answers<'_>) -> Outcome {
        match (&mut self.stream, line) {
            (Some(stream), line) => stream.take(line, answers),
            (None, Line::Text(text)) => self.hold(text, answers),
            (None, Line::TooLong) if self.opening.is_empty() => Err(too_long(1)),
            (None, Line::TooLong) => self.start(answers)?.take(line, answers),
        }
    }

    fn is_undecided(&self) -> bool {
        !self.opening.is_empty()
    }

    fn pause(&mut self, answers: &mut Answers<'_>) -> Outcome {
        // Any other delimiter in the text could yet prove to be the real one.
        let found = DELIMITERS.into_iter().filter(|&delimiter| self.opening.contains(char::from(delimiter)));
        if self.is_undecided()
            && (self.delimiter.is_some() || found.count() == 1)
            && self.choose(answers.reader).is_ok_and(|choice| choice.is_table() && choice.has_dates())
        {
            self.start(answers)?;
        }
        Ok(())
    }

    fn finish(mut self, answers: &mut Answers<'_>) -> Outcome {
        let stream = match &mut self.stream {
            Some(stream) => stream,
            None if self.opening.is_empty() => return Ok(()),
            None => self.start(answers)?,
        };
        stream.read_held(None, answers)?;
        if stream.rows.is_mid_row() {
            return Err(Failure::NoAnswer(format!(
                "line {}: a quote opens in this row and is never closed: close it, or take it out; {OTHER_MEND}",
                answers.line
            )));
        }
        if !answers.has_read_date {
            let wanted = self.column;
            return Err(Failure::NoAnswer(format!(
                "no date could be read in column {wanted}: check that it is the one that you meant; {OTHER_MEND}"
            )));
        }
        answers.outcome().map_err(|failure| match failure {
            Failure::NoAnswer(count) => Failure::NoAnswer(format!("{count}; {OTHER_MEND}")),
            other => other,
        })
    }
}

impl<'a> Sheet<'a> {
    pub(super) const fn new(column: &'a Column, delimiter: Option<u8>) -> Self {
        Self { column, delimiter, opening: String::new(), opening_lines: 0, stream: None }
    }

    fn hold(&mut self, text: &str, answers: &mut Answers<'_>) -> Outcome {
        if self.opening.is_empty() {
            self.delimiter = self.delimiter.or_else(|| delimiter::declared(text));
        }
        self.opening.push_str(text);
        self.opening.push('\n');
        self.opening_lines += 1;
        let is_enough = match self.opening_lines {
            OPENING_LINES => self.choose(answers.reader).is_ok_and(|choice| choice.has_dates()),
            lines => lines == MOST_OPENING_LINES,
        };
        if is_enough || self.opening.len() > LONGEST_ROW {
            self.start(answers)?;
        }
        Ok(())
    }

    fn choose(&self, reader: &Reader) -> Result<Choice, String> {
        delimiter::choose(&self.opening, self.column, self.delimiter, reader)
    }

    /// Makes the plan from the lines that were held, and answers them.
    fn start(&mut self, answers: &mut Answers<'_>) -> Result<&mut Stream, Failure> {
        let choice = self.choose(answers.reader).map_err(Failure::NoAnswer)?;
        notes::to_watcher(&choice.in_words(), answers.context, answers.console);
        let (plan, rows) = (choice.plan, RowReader::new(choice.plan.delimiter));
        let stream = self.stream.insert(Stream { plan, rows, held: None, rows_read: 0 });
        for line in std::mem::take(&mut self.opening).lines() {
            stream.take(Line::Text(line), answers)?;
        }
        Ok(stream)
    }
}

struct Stream {
    plan: Plan,
    rows: RowReader,
    /// A line that cannot be cut until the next has been seen.
    held: Option<String>,
    rows_read: usize,
}

impl Stream {
    fn take(&mut self, line: Line<'_>, answers: &mut Answers<'_>) -> Outcome {
        let text = if let Line::Text(text) = line { Some(text) } else { None };
        self.read_held(text, answers)?;
        self.held = text.filter(|text| self.rows.needs_next_line(text)).map(String::from);
        if self.held.is_some() { Ok(()) } else { self.read(line, None, answers) }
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
        if self.rows_read > self.plan.titles {
            return answer(row, self.plan, answers);
        }
        // With no name to mark the header, a title that has digits in the column could have been data.
        let has_digit = row.get(self.plan.column).is_some_and(|cell| cell.contains(char::is_numeric));
        if self.plan.named_cells.is_none() && has_digit {
            answers.console.note(&format!("line {}: this was taken as a title or the header", answers.line));
        }
        Ok(answers.leave_gap("the row is a title or the header")?)
    }
}

fn answer(row: &Row, plan: Plan, answers: &mut Answers<'_>) -> Outcome {
    if let Some(shift) = shift(row, plan) {
        let cause = format!(
            "the row has {shift}: put quotes round any cell that holds the delimiter, or give --delimiter"
        );
        return Ok(answers.refuse(&cause)?);
    }
    match row.get(plan.column) {
        None if row.used_cells() > 0 => {
            answers.refuse(&format!(
                "the row ends before column {}: add the missing cells, or give --delimiter",
                plan.column + 1
            ))?;
        }
        None | Some("") => answers.leave_gap("the cell is empty")?,
        Some(cell) if is_ditto(cell) => answers.refuse("the cell is a ditto mark: write the date out")?,
        Some(cell) => match answers.reader.date(cell) {
            Ok(reading) => answers.answer(cell, &reading)?,
            Err(error) => answers.refuse(&error.to_string())?,
        },
    }
    Ok(())
}

/// How a row's length shows that its cells may have shifted, if it does.
fn shift(row: &Row, plan: Plan) -> Option<String> {
    // What was taken for the header of a numbered column may be only a title, with fewer cells than the data.
    match plan.named_cells.or(plan.header.map(|_| plan.row_cells)) {
        Some(cells) if row.cell_count() > cells && row.used_cells() > cells => {
            Some(format!("{} cells and the header {cells}", row.used_cells()))
        }
        // Nothing stands before the first column to shift it.
        _ if row.cell_count() > plan.row_cells && plan.column > 0 && !row.is_blank() => {
            Some(format!("{} cells and its neighbours {}", row.cell_count(), plan.row_cells))
        }
        _ => None,
    }
}

fn too_long(line: i64) -> Failure {
    Failure::NoAnswer(format!(
        "line {line}: the row is over {LONGEST_ROW} bytes, so the rest was not read: look there for a quote \
         that is not closed; {OTHER_MEND}"
    ))
}
