//! What a list remembers of its earlier lines, and what a line would add to that.

use crate::cli::Format;
use crate::cli::answer::{Answer, Converted, Question};
use crate::doubts::{Doubter, Remark, Told};
use crate::engine::{Date, LocalCalendar};
use crate::parse::{Naming, Reading};

pub(super) struct Memory {
    pub question: Question,
    pub format: Format,
    pub doubter: Doubter,
    pub told: Told,
    /// Whether someone is typing the list, and so is told how each line was read.
    pub is_typed: bool,
    pub has_read_date: bool,
    /// The first answer that is a date with no calendar beside it, and its line.
    pub first_bare_date: Option<(BareDate, i64)>,
    /// Whether `--to` has changed any date.
    pub has_converted: bool,
    /// The first line that came back as it was, and what it would have given if it were in the other calendar.
    pub missed_conversion: Option<(Date, i64)>,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct BareDate {
    pub calendar: LocalCalendar,
    is_from_day_number: bool,
}

impl BareDate {
    /// Day numbers are converted out of no calendar, so a list of them may run across a reform.
    pub(super) fn may_follow(self, first: Self) -> bool {
        self.calendar == first.calendar || self.is_from_day_number && first.is_from_day_number
    }
}

impl Memory {
    pub(super) fn new(question: Question, format: Format, doubter: Doubter) -> Self {
        Self {
            question,
            format,
            doubter,
            told: Told::default(),
            is_typed: false,
            has_read_date: false,
            first_bare_date: None,
            has_converted: false,
            missed_conversion: None,
        }
    }

    /// Whether a line needs only its answer written: it brings no note, no refusal and nothing to remember. Later
    /// lines cannot change that, so such lines can be answered out of turn.
    #[inline(always)]
    pub(super) fn is_routine(&self, text: &str, reading: &Reading, answer: &Answer) -> bool {
        let follows_first =
            |date: BareDate| self.first_bare_date.is_some_and(|(first, _)| date.may_follow(first));
        self.has_read_date
            && !self.is_typed
            && self.bare_date(reading, answer).is_none_or(follows_first)
            && (self.has_converted || !is_converted(reading, answer) && self.first_miss(reading).is_none())
            && self.doubter.reasons(reading).all(|reason| self.told.has_reason(reason))
            && self.remarks(text, reading).all(|remark| self.told.has_remark(&remark))
    }

    pub(super) fn bare_date(&self, reading: &Reading, answer: &Answer) -> Option<BareDate> {
        let Some(Converted::Date(day, _)) = answer.converted else { return None };
        let date =
            BareDate { calendar: day.calendar(), is_from_day_number: reading.naming == Naming::DayNumber };
        self.question.gives_bare_date(self.format).then_some(date)
    }

    #[inline(always)]
    pub(super) fn remarks(&self, text: &str, reading: &Reading) -> impl Iterator<Item = Remark> + use<> {
        self.doubter
            .remarks(text, reading)
            .into_iter()
            .chain(self.question.remark_on_feast(reading, self.format))
    }

    pub(super) fn track_conversion(&mut self, reading: &Reading, answer: &Answer, line: i64) {
        self.has_converted |= is_converted(reading, answer);
        if let Some(date) = self.first_miss(reading) {
            self.missed_conversion = Some((date, line));
        }
    }

    fn first_miss(&self, reading: &Reading) -> Option<Date> {
        if self.missed_conversion.is_some() {
            None
        } else {
            self.question.missed_conversion(reading, &self.doubter.reader)
        }
    }
}

fn is_converted(reading: &Reading, answer: &Answer) -> bool {
    let Some(Converted::Date(day, _)) = answer.converted else { return false };
    day != reading.day || reading.naming == Naming::DayNumber
}
