//! The output of a list: one line for each row, and a message for each that fails.

use std::io;

use serde_json::json;

use crate::cli::answer::{Converted, Question};
use crate::cli::notes::{self, Asked, Mixture, Note, Told};
use crate::cli::{Console, Context, Failure, Format, Outcome};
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
    mixture: Mixture,
    told: Told,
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
            mixture: Mixture::default(),
            told: Told::default(),
            is_typed: false,
        }
    }

    pub(super) fn answer(&mut self, text: &str, reading: &Reading) -> io::Result<()> {
        self.has_read_date = true;
        let asked = self.question.asks(self.format);
        notes::doubts(text, reading, asked, self.context, |note| self.note(self.line, note));
        if let Some((line, note)) = self.mixture.read(self.line, reading, self.context) {
            self.note(line, note);
        }
        match self.question.answer(reading) {
            Ok(answer) => {
                if let (Asked::BareDate, Some(Converted::Date(day, _))) = (asked, answer.converted)
                    && let Some(note) = self.mixture.answered(self.line, day.calendar())
                {
                    self.note(self.line, note);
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

    /// The first note of each kind stands for the rest.
    pub(super) fn note(&mut self, line: i64, note: Note) {
        if let Some(note) = self.told.if_new(note, Note::is_like) {
            self.console.note(&format!("line {line}: {note}; later lines like it get no note"));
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
