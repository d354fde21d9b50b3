//! The feasts that have no one date in every calendar: those that move with Easter, and Orthodox Christmas.

use super::{JULIAN, Reader, whole_day};
use crate::engine::{Church, Date, Month, Reckoning, YearMonth, julian_christmas_in};
use crate::parse::phrase::Phrase;
use crate::parse::{Basis, Naming, ReadError, Reading};

impl Reader {
    pub(super) fn movable_feast(
        &self,
        named_church: Option<Church>,
        days: i8,
        phrase: &Phrase,
    ) -> Result<Reading, ReadError> {
        let (year, (reckoning, basis)) = (self.year_or_origin(phrase)?, self.reckoning_of(phrase));
        let church = named_church.unwrap_or(Church::customary(reckoning, year));
        let easter = church.easter(year)?;
        let reckoning = self.reckoning_of_feast(easter.name().is_before_any_reform(), phrase);
        let reading = whole_day(reckoning.day(easter.jdn() + i64::from(days))?, reckoning, basis, phrase);
        let naming = Naming::FromEaster { church, is_church_named: named_church.is_some(), days };
        Ok(Reading { naming, ..reading })
    }

    /// So many days after the Julian 25 December that falls in the year named, which is a year of the calendar
    /// being read.
    pub(super) fn orthodox_christmas(&self, days: i64, phrase: &Phrase) -> Result<Reading, ReadError> {
        let (year, (_, basis)) = (self.year_or_origin(phrase)?, self.reckoning_of(phrase));
        let reckoning = self.reckoning_of_feast(year <= Date::FIRST_GREGORIAN.year(), phrase);
        let mut found = Month::ALL
            .into_iter()
            .filter_map(|month| julian_christmas_in(reckoning, YearMonth { year, month }));
        match (found.next(), found.next()) {
            (Some(day), None) => Ok(whole_day(reckoning.day(day.jdn() + days)?, reckoning, basis, phrase)),
            (first, _) => Err(ReadError::NotOneChristmas { year, reckoning, is_twice: first.is_some() }),
        }
    }

    /// Before there was a Gregorian calendar, only someone who asks for it wants its date.
    fn reckoning_of_feast(&self, is_before_reform: bool, phrase: &Phrase) -> Reckoning {
        match self.reckoning_of(phrase) {
            (_, Basis::Assumed) if is_before_reform && self.chosen.is_none() => JULIAN,
            (reckoning, _) => reckoning,
        }
    }
}
