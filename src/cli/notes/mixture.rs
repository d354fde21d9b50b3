//! Dates that are in doubt only beside each other. One may show that its source is Old Style, while a plain one
//! is still read as Gregorian.

use super::Note;
use super::doubts::is_gregorian_by_default;
use crate::cli::Context;
use crate::engine::{DayName, Month, Year};
use crate::parse::{Naming, Reading};

/// From this day on, the places that wrote dual years were Gregorian.
const BRITISH_REFORM: DayName = DayName::new(Year::nearest(1752), Month::September, 14);

/// The note on one of two dates, if the `other` suggests that it is Old Style too.
pub(crate) fn beside(reading: &Reading, other: &Reading, context: &Context) -> Option<Note> {
    let plain = plain_before(BRITISH_REFORM, reading, context)?;
    (other.naming == Naming::DualYear).then_some(Note::BesideDualYear(plain, None))
}

/// What the lines of a list have shown so far, each with the first line that showed it.
#[derive(Debug, Default)]
pub(crate) struct Mixture {
    dual_year: Option<i64>,
    plain: Option<(i64, DayName)>,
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
}

/// The date as it was written, if it is Gregorian only by default and comes before `end`.
fn plain_before(end: DayName, reading: &Reading, context: &Context) -> Option<DayName> {
    Some(reading.written).filter(|&name| name < end && is_gregorian_by_default(reading, context))
}
