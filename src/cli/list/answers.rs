//! The output of a list: one line for each row, and a message for each that fails.

use std::io;

use serde_json::json;

use crate::cli::answer::{Converted, Question};
use crate::cli::notes::{self, ONCE};
use crate::cli::{Console, Context, Failure, Format, Outcome};
use crate::doubts::{Doubter, Reason, Remark, Told};
use crate::engine::LocalCalendar;
use crate::parse::{Reader, Reading};

pub(super) struct Answers<'a> {
    question: Question,
    format: Format,
    pub context: &'a Context,
    pub console: &'a mut Console,
    pub reader: &'a Reader,
    /// Where the row being answered begins.
    pub line: i64,
    rows: i64,
    unreadable: i64,
    /// Rows of a table that was given with no `--column`. One message covers them all.
    pub passed_over: i64,
    pub has_read_date: bool,
    doubter: Doubter,
    reasons: Told<Reason>,
    remarks: Told<Remark>,
    /// The line and the calendar of the first bare date to be given as an answer.
    first_date: Option<(i64, LocalCalendar)>,
    /// Whether someone is typing the list, and so is told how each line was read.
    pub is_typed: bool,
}

impl<'a> Answers<'a> {
    pub(super) fn new(
        question: Question,
        format: Format,
        context: &'a Context,
        reader: &'a Reader,
        console: &'a mut Console,
    ) -> Self {
        Self {
            question,
            format,
            context,
            console,
            reader,
            line: 0,
            rows: 0,
            unreadable: 0,
            passed_over: 0,
            has_read_date: false,
            doubter: Doubter::new(*reader, context.reform, question.asked()),
            reasons: Told::new(),
            remarks: Told::new(),
            first_date: None,
            is_typed: false,
        }
    }

    pub(super) fn answer(&mut self, text: &str, reading: &Reading) -> io::Result<()> {
        self.has_read_date = true;
        if !self.doubter.has_nothing_new(reading, &self.reasons) {
            self.tell_notes(text, reading);
        }
        match self.question.answer(reading) {
            Ok(answer) => {
                if let Some(Converted::Date(day, _)) = answer.converted
                    && self.question.gives_bare_date(self.format)
                {
                    self.remark_on_bare_date(reading, day.calendar());
                }
                self.rows += 1;
                answer.write(self.format, Some(self.line), self.console)?;
            }
            Err(error) => self.refuse(&error.to_string())?,
        }
        if self.is_typed {
            notes::read_as(&[*reading], self.context, self.console);
        }
        Ok(())
    }

    fn tell_notes(&mut self, text: &str, reading: &Reading) {
        for remark in self.doubter.remarks(text, reading) {
            self.remark(&remark);
        }
        for doubt in self.doubter.doubts(text, reading, &mut self.reasons) {
            let option = doubt.mend.option().map(|option| format!(", or give {option} for all lines"));
            self.console.note(&format!("line {}: {doubt}{}{ONCE}", self.line, option.unwrap_or_default()));
        }
    }

    fn remark_on_bare_date(&mut self, reading: &Reading, calendar: LocalCalendar) {
        if let Some(remark) = self.doubter.remark_on_bare_answer(reading) {
            self.remark(&remark);
        }
        let (first_line, first) = *self.first_date.get_or_insert((self.line, calendar));
        if calendar != first {
            self.remark(&Remark::BothWays { calendar, first, first_line });
        }
    }

    pub(super) fn remark(&mut self, remark: &Remark) {
        if self.remarks.add(remark) {
            self.console.note(&format!("line {}: {remark}{ONCE}", self.line));
        }
    }

    pub(super) fn refuse(&mut self, cause: &str) -> io::Result<()> {
        self.unreadable += 1;
        self.console.error(&format!("line {}: {cause}", self.line));
        self.leave_gap(cause)
    }

    /// Keeps the output in line with the input.
    pub(super) fn leave_gap(&mut self, cause: &str) -> io::Result<()> {
        self.rows += 1;
        match self.format {
            Format::Json => self.console.json_line(&json!({ "error": cause, "line": self.line })),
            _ => self.console.line(""),
        }
    }

    pub(super) fn outcome(&self) -> Outcome {
        match (self.unreadable, self.passed_over) {
            (0, 0) => Ok(()),
            (0, _) => Err(Failure::AlreadyReported),
            (count, more) => {
                Err(Failure::NoAnswer(format!("{} of {} lines could not be read", count + more, self.rows)))
            }
        }
    }
}
