//! Which calendar a date is in: the one that its text names; else its place's; else what was chosen; else Julian
//! before 15 October 1582 and Gregorian from then on. `Reader::read_with_place` has made the place the choice.

use super::doubles::FIRST_DOUBTFUL_DUAL_YEAR;
use super::{GREGORIAN, JULIAN, Reader};
use crate::engine::{DayName, LocalCalendar, LocalDate, MissingDay, Month, Reckoning, Year};
use crate::parse::phrase::Phrase;
use crate::parse::shapes::Subject;
use crate::parse::{Basis, Expected, ReadError, Reading};

const LAST_JULIAN: DayName = DayName::new(Year::nearest(1582), Month::October, 4);

impl Reader {
    pub(super) fn reckoning_of(&self, phrase: &Phrase) -> (Reckoning, Basis) {
        let is_from_software =
            phrase.asides.is_timestamp || matches!(phrase.fields.subject, Some(Subject::DayOfYear(_)));
        match phrase.asides.calendar {
            Some(calendar) => (calendar.into(), Basis::Stated),
            None if is_from_software && !self.chosen.is_made() => (GREGORIAN, Basis::Stated),
            None => (self.chosen.reckoning(), Basis::Assumed),
        }
    }

    /// For a phrase that was refused: its Julian reading, if its calendar is in doubt and the weekday or the feast
    /// beside it fits that one.
    pub(super) fn as_julian(&self, phrase: &Phrase, expected: Expected) -> Option<Reading> {
        let has_check = !phrase.asides.weekdays.is_empty() || phrase.asides.feast_beside.is_some();
        if !has_check || self.reckoning_of(phrase).0 != Reckoning::Historical {
            return None;
        }
        let mut marked = *phrase;
        marked.asides.calendar = Some(LocalCalendar::Julian);
        self.checked(&marked, expected).ok().filter(|julian| julian.spelling.may_be_julian(julian.written))
    }

    /// `year` is the later of the two.
    pub(super) fn reckoning_of_dual(&self, year: Year, phrase: &Phrase) -> Result<Reckoning, ReadError> {
        let (reckoning, basis) = self.reckoning_of(phrase);
        match (year.get(), basis) {
            (_, Basis::Stated) if reckoning == JULIAN => Ok(JULIAN),
            (..FIRST_DOUBTFUL_DUAL_YEAR, Basis::Stated) => Err(ReadError::DualNotJulian),
            (..FIRST_DOUBTFUL_DUAL_YEAR, _) => Ok(JULIAN),
            (FIRST_DOUBTFUL_DUAL_YEAR, _) if basis == Basis::Stated || self.chosen.is_made() => Ok(reckoning),
            (FIRST_DOUBTFUL_DUAL_YEAR, _) => Err(ReadError::DualInDoubt),
            _ => Err(ReadError::DualTooLate),
        }
    }
}

/// The day with this name, and what it was read in. The default refuses no day, so 5 to 14 October 1582 are Julian.
#[inline(always)]
pub(super) fn find(reckoning: Reckoning, name: DayName) -> Result<(Reckoning, LocalDate), MissingDay> {
    let is_in_gap = reckoning == Reckoning::Historical && name.is_before_any_reform() && name > LAST_JULIAN;
    let reckoning = if is_in_gap { JULIAN } else { reckoning };
    Ok((reckoning, reckoning.find(name)?))
}
