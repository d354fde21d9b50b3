//! The feasts that have no one date in every calendar: those that move with Easter, and Orthodox Christmas.

use super::{Reader, whole_day};
use crate::engine::{Church, Easter, LocalDate, Month, Reckoning, Year, YearMonth, julian_christmas_in};
use crate::parse::phrase::Phrase;
use crate::parse::{Basis, Naming, ReadError, Reading};

impl Reader {
    pub(super) fn movable_feast(
        &self,
        named_church: Option<Church>,
        days: i8,
        phrase: &Phrase,
    ) -> Result<Reading, ReadError> {
        let year = self.year_or_origin(phrase)?;
        let (reckoning, basis) = self.reckoning_of_feast(year, phrase);
        let jdn = Easter::new(year, named_church, reckoning)?.date.jdn() + i64::from(days);
        let naming = Naming::FromEaster { named_church };
        Ok(Reading { naming, ..whole_day(reckoning.day(jdn)?, reckoning, basis, phrase) })
    }

    /// So many days after the Julian 25 December that falls in the year named.
    pub(super) fn orthodox_christmas(&self, days: i64, phrase: &Phrase) -> Result<Reading, ReadError> {
        let year = self.year_or_origin(phrase)?;
        let (reckoning, basis) = self.reckoning_of_feast(year, phrase);
        let day = reckoning.day(orthodox_christmas_in(year, reckoning)?.jdn() + days)?;
        Ok(Reading { naming: Naming::OrthodoxChristmas, ..whole_day(day, reckoning, basis, phrase) })
    }

    fn reckoning_of_feast(&self, year: Year, phrase: &Phrase) -> (Reckoning, Basis) {
        match self.reckoning_of(phrase) {
            (_, Basis::Assumed) => {
                (self.chosen.unwrap_or(Reckoning::default_for_feasts(year)), Basis::Assumed)
            }
            stated => stated,
        }
    }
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
