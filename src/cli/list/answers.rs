//! The output of a list: one line for each row, and a message for each that fails.

use std::io;
use std::mem::{Discriminant, discriminant};

use serde_json::json;

use crate::cli::answer::Question;
use crate::cli::mixture::{self, Mixed, Mixture};
use crate::cli::{Console, Context, Failure, Format, Outcome, notes};
use crate::parse::{Caution, Reader, Reading};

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
    has_noted_early_date: bool,
    may_note_early_answer: bool,
    mixture: Mixture,
    /// The kinds of caution that have been noted.
    noted: Vec<Discriminant<Caution>>,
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
            has_noted_early_date: false,
            may_note_early_answer: question.gives_bare_date(format),
            mixture: Mixture::default(),
            noted: Vec::new(),
            is_typed: false,
        }
    }

    pub(super) fn answer(&mut self, text: &str, reading: &Reading) -> io::Result<()> {
        self.has_read_date = true;
        if !self.has_noted_early_date
            && let Some(note) = notes::early_date(reading, reading.written(), self.context)
        {
            self.has_noted_early_date = true;
            self.console.note(&format!("line {}: {note}; later lines are read the same way", self.line));
        }
        if self.may_note_early_answer
            && let Some(note) = notes::early_answer(reading, self.context)
        {
            self.may_note_early_answer = false;
            self.note_for_all(self.line, &note);
        }
        if let Some(Mixed { dual_at, plain_at, plain }) = self.mixture.add(self.line, reading, self.context) {
            self.note_for_all(plain_at, &mixture::note(plain, &format!("the dual year on line {dual_at}")));
        }
        for caution in Caution::all(text, reading, self.context.reform) {
            self.note_once(&caution);
        }
        match self.question.answer(reading) {
            Ok(answer) => {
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

    fn note_once(&mut self, caution: &Caution) {
        if !self.noted.contains(&discriminant(caution)) {
            self.noted.push(discriminant(caution));
            self.note_for_all(self.line, &caution.to_string());
        }
    }

    /// A note that also stands for every later line like this one.
    pub(super) fn note_for_all(&mut self, line: i64, note: &str) {
        self.console.note(&format!("line {line}: {note}; later lines like it get no note"));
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
