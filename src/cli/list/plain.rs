//! A list of one date a line.

use std::io;

use super::answers::Answers;
use super::batch::Batch;
use super::lines::Line;
use super::{Consumer, delimiter};
use crate::cli::{Failure, Outcome};
use crate::parse::{ReadError, Reading, Word, around_word, is_delimiter};
use crate::text::quote;

#[derive(Debug, Default)]
pub(super) struct PlainList {
    waiting: Batch,
    progress: Progress,
}

impl Consumer for PlainList {
    const LONGEST_LINE: usize = 1024;

    fn take(&mut self, line: Line<'_>, answers: &mut Answers<'_>) -> Outcome {
        let Line::Text(text) = line else {
            self.pause(answers)?;
            return Ok(self.progress.take_overlong(answers)?);
        };
        self.waiting.push(text);
        // No line is routine until a date has been answered.
        if !answers.memory.has_read_date || self.waiting.is_full() { self.pause(answers) } else { Ok(()) }
    }

    fn is_undecided(&self) -> bool {
        false
    }

    fn pause(&mut self, answers: &mut Answers<'_>) -> Outcome {
        for run in self.waiting.runs(&answers.memory, answers.line) {
            answers.pass_on(&run.output, run.lines)?;
            match run.next {
                Some((text, Ok(reading))) => self.progress.take_date(text, &reading, answers)?,
                Some((text, Err(error))) => self.progress.take_other(text, &error, answers)?,
                None => {}
            }
        }
        self.waiting.clear();
        Ok(())
    }

    fn finish(mut self, answers: &mut Answers<'_>) -> Outcome {
        self.pause(answers)?;
        match self.progress.feast_as_heading {
            Some(line) if !answers.memory.has_read_date => {
                Err(Failure::NoAnswer(format!("line {line}: {}", ReadError::NoYear)))
            }
            _ => answers.outcome(),
        }
    }
}

/// How far the list has come, which decides whether a line may be a heading.
#[derive(Debug, Default)]
struct Progress {
    has_begun: bool,
    /// A title and a heading may both come first, but only with a blank line between.
    is_after_heading: bool,
    has_offered_column: bool,
    /// The line of a heading such as `Trinity`. With no date under it, it was a date with no year.
    feast_as_heading: Option<i64>,
}

impl Progress {
    fn take_date(&mut self, text: &str, reading: &Reading, answers: &mut Answers<'_>) -> io::Result<()> {
        answers.line += 1;
        self.has_begun = true;
        answers.answer(text, reading)
    }

    fn take_overlong(&mut self, answers: &mut Answers<'_>) -> io::Result<()> {
        answers.line += 1;
        self.has_begun = true;
        let longest = PlainList::LONGEST_LINE;
        answers.refuse(&format!("the line is over {longest} bytes: one date a line is expected"))
    }

    /// A line that is no date: a blank, a heading, a row of a table or a mistake.
    fn take_other(&mut self, text: &str, error: &ReadError, answers: &mut Answers<'_>) -> io::Result<()> {
        answers.line += 1;
        // A spreadsheet writes an empty row as delimiters, or as `=""`.
        let is_padding = |c: char| super::is_space(c) || c == '"' || is_delimiter(c);
        if matches!(text.replace("=\"", "").trim_matches(is_padding), "" | super::MISSING) {
            self.is_after_heading = false;
            return answers.leave_gap("the line is blank");
        }
        if answers.line == 1 && delimiter::declared(text).is_some() {
            return answers.leave_gap("the line names a delimiter");
        }
        let has_digit = text.contains(char::is_numeric);
        // A line with a digit may be a mistaken date. Any other with a delimiter in it goes with the rows before it.
        let is_row = *error == ReadError::SeveralColumns
            || answers.passed_over > 0 && !has_digit && error.is_about_form() && text.contains(is_delimiter);
        let is_feast = *error == ReadError::NoYear && around_word(text, Word::is_feast).is_some();
        let is_heading = !self.has_begun
            && !self.is_after_heading
            && (is_feast || !matches!(error, ReadError::NoYear | ReadError::NotADay(..)))
            && !has_digit;
        self.has_begun = !is_heading;
        self.is_after_heading = is_heading;
        if is_row {
            if answers.passed_over == 0 {
                answers.console.error(&format!("line {}: {}", answers.line, ReadError::SeveralColumns));
            }
            answers.passed_over += 1;
            answers.leave_gap(&ReadError::SeveralColumns.to_string())
        } else if is_heading {
            self.feast_as_heading = is_feast.then_some(answers.line);
            answers.console.note(&format!(
                "line {}: {} was taken as a heading",
                answers.line,
                quote(text.trim())
            ));
            answers.leave_gap("the line is a heading")
        } else {
            // Until a date has been read, a comma and a space may yet turn out to divide columns.
            let may_be_row = !answers.memory.has_read_date && error.is_about_form() && text.contains(", ");
            let offers_column = may_be_row && answers.passed_over == 0 && !self.has_offered_column;
            self.has_offered_column |= offers_column;
            let hint =
                if offers_column { "; if this is a table, choose its dates with --column" } else { "" };
            answers.refuse(&format!("{}{hint}", error.with_options()))
        }
    }
}
