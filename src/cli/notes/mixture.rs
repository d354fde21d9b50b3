//! Dates that are in doubt only beside each other: a plain one that is read as Gregorian though another is Old
//! Style, and the answers of a list that are not all in one calendar.

use super::Note;
use super::doubts::is_gregorian_by_default;
use crate::cli::Context;
use crate::engine::{Calendar, DayName, LocalCalendar, Month, Reckoning, Year, is_shared_date};
use crate::parse::{Basis, Naming, Reading};

/// From this day on, the places that wrote dual years were Gregorian.
const BRITISH_REFORM: DayName = DayName::new(Year::nearest(1752), Month::September, 14);
/// By this day, every place that feria knows was Gregorian.
const AFTER_LAST_REFORM: DayName = DayName::new(Year::nearest(1924), Month::January, 1);

/// The note on one of two dates, if the `other` suggests that it is Old Style too.
pub(crate) fn beside(reading: &Reading, other: &Reading, context: &Context) -> Option<Note> {
    if other.naming == Naming::DualYear {
        plain_before(BRITISH_REFORM, reading, context).map(|plain| Note::BesideDualYear(plain, None))
    } else if other.basis == Basis::Stated && other.reckoning == Reckoning::Pure(Calendar::Julian) {
        plain_before(AFTER_LAST_REFORM, reading, context).map(Note::BesideOldStyle)
    } else {
        None
    }
}

/// What the lines of a list have shown so far, each with the first line that showed it.
#[derive(Debug, Default)]
pub(crate) struct Mixture {
    dual_year: Option<i64>,
    plain: Option<(i64, DayName)>,
    answer: Option<(i64, LocalCalendar)>,
}

impl Mixture {
    /// Once there has been a dual year and a plain date that may be Old Style, gives that date's line and note.
    pub(crate) fn read(&mut self, line: i64, reading: &Reading, context: &Context) -> Option<(i64, Note)> {
        if reading.naming == Naming::DualYear {
            self.dual_year.get_or_insert(line);
        } else if self.plain.is_none() {
            self.plain = plain_before(BRITISH_REFORM, reading, context).map(|name| (line, name));
        }
        let (dual_line, (plain_line, plain)) = self.dual_year.zip(self.plain)?;
        Some((plain_line, Note::BesideDualYear(plain, Some(dual_line))))
    }

    /// Gives a note for an answer that is in another calendar than the first.
    pub(crate) fn answered(&mut self, line: i64, calendar: LocalCalendar) -> Option<Note> {
        let (first_line, first) = *self.answer.get_or_insert((line, calendar));
        (calendar != first).then_some(Note::BothWays { calendar, first, first_line })
    }
}

/// The date as it was written, if it comes before `end`, is Gregorian only by default, and is another day as Julian.
fn plain_before(end: DayName, reading: &Reading, context: &Context) -> Option<DayName> {
    Some(reading.written)
        .filter(|&name| name < end && is_gregorian_by_default(reading, context) && !is_shared_date(name))
}
