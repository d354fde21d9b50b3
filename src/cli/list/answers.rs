//! The output of a list: one line for each row, and a message for each that fails.

use std::io;

use serde_json::json;

use crate::cli::answer::{Converted, Question};
use crate::cli::notes::{self, ONCE};
use crate::cli::records::calendar_id;
use crate::cli::{Console, Context, Failure, Format, Outcome};
use crate::doubts::{Doubter, Mend, Remark, Told};
use crate::engine::{Date, LocalCalendar};
use crate::parse::{Naming, Reader, Reading};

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
    told: Told,
    first_bare_date: Option<BareDate>,
    conversion: Conversion,
    /// Whether someone is typing the list, and so is told how each line was read.
    pub is_typed: bool,
}

/// An answer that is a date with no calendar beside it.
#[derive(Clone, Copy, Debug)]
struct BareDate {
    line: i64,
    calendar: LocalCalendar,
    is_from_day_number: bool,
}

/// Whether `--to` has done anything yet.
#[derive(Clone, Copy, Debug)]
enum Conversion {
    NoneYet,
    /// This line came back as it was, and would have given this date if it were in the other calendar.
    Missed(i64, Date),
    Made,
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
            doubter: Doubter::new(*reader, question.asked()),
            told: Told::default(),
            first_bare_date: None,
            conversion: Conversion::NoneYet,
            is_typed: false,
        }
    }

    pub(super) fn answer(&mut self, text: &str, reading: &Reading) -> io::Result<()> {
        self.has_read_date = true;
        let answer = match self.question.answer(reading) {
            Ok(answer) => answer,
            Err(error) => return self.refuse(&error.to_string()),
        };
        if let Some(Converted::Date(day, _)) = answer.converted {
            if let Some(first) = self.opposite_answer(reading, day.calendar()) {
                return self.refuse(&format!(
                    "this answer would be {}, but line {}'s is {}: give --to gregorian or --to julian",
                    day.calendar(),
                    first.line,
                    first.calendar
                ));
            }
            self.track_conversion(reading, day != reading.day);
        }
        self.tell_notes(text, reading);
        self.rows += 1;
        answer.write(self.format, Some(self.line), self.console)?;
        if self.is_typed {
            notes::read_as(&[*reading], self.context, self.console);
        }
        Ok(())
    }

    /// The first answer, if this one would stand under it in another calendar with nothing to say so. A list of day
    /// numbers is converted out of no calendar, so it may run across a reform.
    fn opposite_answer(&mut self, reading: &Reading, calendar: LocalCalendar) -> Option<BareDate> {
        if !self.question.gives_bare_date(self.format) {
            return None;
        }
        let is_from_day_number = reading.naming == Naming::DayNumber;
        let first =
            *self.first_bare_date.get_or_insert(BareDate { line: self.line, calendar, is_from_day_number });
        (calendar != first.calendar && !(is_from_day_number && first.is_from_day_number)).then_some(first)
    }

    fn track_conversion(&mut self, reading: &Reading, has_changed: bool) {
        if has_changed || reading.naming == Naming::DayNumber {
            self.conversion = Conversion::Made;
        } else if let Conversion::NoneYet = self.conversion
            && let Some(converted) = self.question.missed_conversion(reading, self.reader)
        {
            self.conversion = Conversion::Missed(self.line, converted);
        }
    }

    fn tell_notes(&mut self, text: &str, reading: &Reading) {
        for remark in self.doubter.remarks(text, reading) {
            self.remark(&remark);
        }
        if let Some(remark) = self.question.remark_on_feast(reading, self.format) {
            self.remark(&remark);
        }
        for reason in self.doubter.reasons(reading) {
            if let Some(doubt) = self.told.new_doubt(&self.doubter, reason, text, reading) {
                let option = match doubt.mend {
                    Mend::AddMark(_, calendar) => {
                        format!(", or give -c {} for all lines", calendar_id(calendar))
                    }
                    Mend::Rewrite(_) | Mend::Calendar(_) => String::new(),
                };
                self.console.note(&format!("line {}: {doubt}{option}{ONCE}", self.line));
            }
        }
    }

    pub(super) fn remark(&mut self, remark: &Remark) {
        if self.told.is_new(remark) {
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
            // Programs that read CSV drop a blank line, and so move the later answers to other rows.
            Format::Csv => {
                self.console.line(if let Question::Weekday = self.question { ",," } else { ",,,," })
            }
            _ => self.console.line(""),
        }
    }

    pub(super) fn outcome(&mut self) -> Outcome {
        if let Conversion::Missed(line, converted) = self.conversion {
            let (assumed, other) = (converted.calendar(), converted.calendar().other());
            self.console.error(&format!(
                "no date changed, since they were taken as {assumed} already: if they are {other}, give -c {}, \
                 which gives {converted} for line {line}; if not, give -c {}",
                calendar_id(other),
                calendar_id(assumed)
            ));
        }
        match (self.unreadable, self.passed_over) {
            (0, 0) if matches!(self.conversion, Conversion::Missed(..)) => Err(Failure::AlreadyReported),
            (0, 0) => Ok(()),
            (0, _) => Err(Failure::AlreadyReported),
            (count, more) => {
                Err(Failure::NoAnswer(format!("{} of {} lines could not be read", count + more, self.rows)))
            }
        }
    }
}
