//! The days of the feasts that move with Easter and of Orthodox Christmas, and checking any feast beside a date.

use super::{GREGORIAN, JULIAN, Reader, whole_day};
use crate::engine::{
    Church, Date, DayName, Easter, LocalDate, Month, Reckoning, Year, YearMonth, julian_christmas_in,
};
use crate::parse::phrase::Phrase;
use crate::parse::{Basis, Naming, ReadError, Reading, Word};

impl Reader {
    pub(super) fn movable_feast(
        &self,
        named_church: Option<Church>,
        days: i8,
        phrase: &Phrase,
    ) -> Result<Reading, ReadError> {
        let year = self.year_or_origin(phrase)?;
        let (reckoning, basis) = self.reckoning_of(phrase);
        let jdn = Easter::new(year, named_church, reckoning)?.date.jdn() + i64::from(days);
        let naming = Naming::FromEaster { named_church };
        Ok(Reading { naming, ..whole_day(reckoning.day(jdn)?, reckoning, basis, phrase) })
    }

    /// So many days after the Julian 25 December that falls in the year named.
    pub(super) fn orthodox_christmas(&self, days: i64, phrase: &Phrase) -> Result<Reading, ReadError> {
        let year = self.year_or_origin(phrase)?;
        let (reckoning, basis) = self.reckoning_of(phrase);
        let day = reckoning.day(orthodox_christmas_in(year, reckoning)?.jdn() + days)?;
        Ok(Reading { naming: Naming::OrthodoxChristmas, ..whole_day(day, reckoning, basis, phrase) })
    }
}

/// Checks that a date is the day of the `feast` that is written beside it.
pub(super) fn check(reading: &Reading, feast: Word) -> Result<(), ReadError> {
    let (day, days) = (reading.day, days_of(feast, reading));
    let is_feast = |jdn: i64| days.iter().any(|day| day.jdn() == jdn);
    if is_feast(day.jdn()) {
        return Ok(());
    }
    // As with a weekday, the date may be in the other calendar.
    let twin = Date::named(day.date().calendar().other(), day.name()).ok().filter(|twin| {
        reading.basis == Basis::Assumed && reading.naming == Naming::SingleYear && is_feast(twin.jdn())
    });
    Err(ReadError::WrongFeast { days, twin })
}

/// The days of the reading's year on which either church, or its own place, keeps a feast.
fn days_of(feast: Word, reading: &Reading) -> Vec<LocalDate> {
    let kept = |reckoning: Reckoning, year: Year| match feast {
        Word::Feast(month, day) => Some(reckoning.find(DayName::new(year, month, day)).ok()?.jdn()),
        Word::FromEaster(church, days) => {
            Some(Easter::new(year, church, reckoning).ok()?.date.jdn() + i64::from(days))
        }
        _ => {
            let day = if feast == Word::OrthodoxChristmasEve { 24 } else { 25 };
            Some(JULIAN.find(DayName::new(year, Month::December, day)).ok()?.jdn())
        }
    };
    let mut days = Vec::new();
    for reckoning in [GREGORIAN, JULIAN, reading.reckoning] {
        let Ok(same_day) = reckoning.day(reading.day.jdn()) else { continue };
        // A year of one calendar overlaps two of the other.
        let years = (-1..=1).filter_map(|step| same_day.name().year.plus(step));
        let found = years.filter_map(|year| reading.reckoning.day(kept(reckoning, year)?).ok());
        days.extend(found.filter(|day| day.name().year == reading.written.year));
    }
    days.sort_by_key(|day| day.jdn());
    days.dedup();
    days
}

/// The one Julian 25 December that falls in a year of `reckoning`.
fn orthodox_christmas_in(year: Year, reckoning: Reckoning) -> Result<LocalDate, ReadError> {
    let mut found =
        Month::ALL.into_iter().filter_map(|month| julian_christmas_in(reckoning, YearMonth { year, month }));
    match (found.next(), found.next()) {
        (Some(day), None) => Ok(day),
        (first, _) => Err(ReadError::NotOneChristmas { year, reckoning, is_twice: first.is_some() }),
    }
}
