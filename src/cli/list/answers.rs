//! The output of a list: one line for each row, and a message for each that fails.

use std::io::{self, Write};

use serde_json::json;

use super::memory::Memory;
use crate::cli::answer::{Answer, Question};
use crate::cli::notes::{self, ONCE};
use crate::cli::records::calendar_id;
use crate::cli::{Console, Context, Failure, Format, Outcome};
use crate::doubts::{Doubter, Mend, Remark};
use crate::parse::{Reader, Reading};

pub(super) struct Answers<'a> {
    pub context: &'a Context,
    pub console: &'a mut Console,
    pub reader: &'a Reader,
    pub memory: Memory,
    /// Where the row being answered begins.
    pub line: i64,
    rows: i64,
    unreadable: i64,
    /// Rows of a table that was given with no `--column`. One message covers them all.
    pub passed_over: i64,
}

impl<'a> Answers<'a> {
    pub(super) fn new(
        question: Question,
        format: Format,
        context: &'a Context,
        reader: &'a Reader,
        console: &'a mut Console,
    ) -> Self {
        let memory = Memory::new(question, format, Doubter::new(*reader, question.asked()));
        Self { context, console, reader, memory, line: 0, rows: 0, unreadable: 0, passed_over: 0 }
    }

    pub(super) fn answer(&mut self, text: &str, reading: &Reading) -> io::Result<()> {
        let answer = match self.memory.question.answer(reading) {
            Ok(answer) => answer,
            Err(error) => return self.refuse(&error.to_string()),
        };
        if !self.memory.is_routine(text, reading, &answer)
            && let Err(cause) = self.take_note(text, reading, &answer)
        {
            return self.refuse(&cause);
        }
        self.rows += 1;
        answer.write(self.memory.format, Some(self.line), self.console)?;
        if self.memory.is_typed {
            notes::read_as(&[*reading], self.context, self.console);
        }
        Ok(())
    }

    /// Passes on the answers to some routine lines.
    pub(super) fn pass_on(&mut self, output: &[u8], lines: i64) -> io::Result<()> {
        (self.line, self.rows) = (self.line + lines, self.rows + lines);
        self.console.out.write_all(output)
    }

    /// Tells and remembers whatever is new in a line, or gives the cause for refusing it.
    fn take_note(&mut self, text: &str, reading: &Reading, answer: &Answer) -> Result<(), String> {
        let (memory, line) = (&mut self.memory, self.line);
        memory.has_read_date = true;
        if let Some(date) = memory.bare_date(reading, answer) {
            let (first, first_line) = *memory.first_bare_date.get_or_insert((date, line));
            if !date.may_follow(first) {
                return Err(format!(
                    "this answer would be {}, but line {first_line}'s is {}: give --to gregorian or --to julian",
                    date.calendar, first.calendar
                ));
            }
        }
        memory.track_conversion(reading, answer, line);
        for remark in self.memory.remarks(text, reading) {
            self.remark(&remark);
        }
        for doubt in self.memory.told.new_doubts(&self.memory.doubter, text, reading) {
            let option = match doubt.mend {
                Mend::AddMark(_, calendar) => format!(", or give -c {} for all lines", calendar_id(calendar)),
                Mend::Rewrite(_) | Mend::Calendar(_) => String::new(),
            };
            self.console.note(&format!("line {line}: {doubt}{option}{ONCE}"));
        }
        Ok(())
    }

    pub(super) fn remark(&mut self, remark: &Remark) {
        if self.memory.told.add_remark(remark) {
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
        match (self.memory.format, self.memory.question) {
            (Format::Json, _) => self.console.json_line(&json!({ "error": cause, "line": self.line })),
            // Programs that read CSV drop a blank line, and so move the later answers to other rows.
            (Format::Csv, Question::Weekday) => self.console.line(",,"),
            (Format::Csv, Question::Convert(_)) => self.console.line(",,,,"),
            _ => self.console.line(""),
        }
    }

    pub(super) fn outcome(&mut self) -> Outcome {
        let missed = self.memory.missed_conversion.filter(|_| !self.memory.has_converted);
        if let Some((converted, line)) = missed {
            let (assumed, other) = (converted.calendar(), converted.calendar().other());
            self.console.error(&format!(
                "no date changed, since they were taken as {assumed} already: if they are {other}, give -c {}, \
                 which gives {converted} for line {line}; if not, give -c {}",
                calendar_id(other),
                calendar_id(assumed)
            ));
        }
        match (self.unreadable, self.passed_over) {
            (0, 0) if missed.is_none() => Ok(()),
            (0, _) => Err(Failure::AlreadyReported),
            (count, more) => {
                Err(Failure::NoAnswer(format!("{} of {} lines could not be read", count + more, self.rows)))
            }
        }
    }
}
