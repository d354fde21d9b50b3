//! The day of a feast, and checking a feast that is written beside a date.

use super::{JULIAN, Reader, whole_day};
use crate::engine::{Calendar, Choice, Church, Date, Easter, Feast, LocalDate, Reckoning, Reform, Year};
use crate::parse::phrase::Phrase;
use crate::parse::{Basis, Naming, ReadError, Reading};

impl Reader {
    /// What the feast's name and the year would be read as.
    pub(crate) fn feast(&self, feast: Feast, year: Year) -> Result<Reading, ReadError> {
        Ok(Reading { has_year: true, ..self.feast_day(feast, year, &Phrase::default())? })
    }

    /// One that moves goes by that year's Easter or Advent. A fixed one must fall in the year just once.
    pub(super) fn feast_day(&self, feast: Feast, year: Year, phrase: &Phrase) -> Result<Reading, ReadError> {
        let (mut reckoning, basis) = self.reckoning_of(phrase);
        // The default refuses no day, and its short year of 1582 had no Orthodox Christmas.
        let is_short_year = reckoning == Reckoning::Historical && Reform::FIRST.touches(year);
        if is_short_year && feast.days_in(reckoning, year, self.chosen).is_empty() {
            reckoning = JULIAN;
        }
        let choice = self.chosen.with(reckoning);
        let (day, naming) = if let (None, Some((jdn, easter))) = (feast.date(), feast.of_year(year, choice)?)
        {
            (
                reckoning.day(jdn)?,
                easter.map_or(Naming::Other, |easter| Naming::FromEaster { rule: easter.rule }),
            )
        } else {
            let day = only_day(feast, year, choice)?;
            let is_own_date = feast.date() == Some((day.name().month, day.name().day));
            (
                day,
                if is_own_date && phrase.fields.name.year.is_some() {
                    Naming::SingleYear
                } else {
                    Naming::Other
                },
            )
        };
        Ok(Reading { naming, feast: Some(feast), ..whole_day(day, reckoning, basis, phrase) })
    }

    /// Checks that a date is the day of the `feast` that is written beside it, in either calendar or church.
    pub(super) fn check_feast(&self, reading: &Reading, feast: Feast) -> Result<(), ReadError> {
        let (day, reckoning, year) = (reading.day, reading.reckoning, reading.written.year);
        let own = self.chosen.with(reckoning);
        let perhaps = own.reform.and_then(|reform| Easter::perhaps_as_in(reform, year)).map(Reckoning::Local);
        let others = Calendar::BOTH.map(Reckoning::Pure).into_iter().chain(perhaps);
        let choices = [own].into_iter().chain(others.map(|other| Choice::default().with(other)));
        let orthodox = feast.of(Church::Orthodox).filter(|_| feast.named_church().is_none());
        let ways = choices.map(|choice| (feast, choice)).chain(orthodox.map(|feast| (feast, own)));
        let days = ways.flat_map(|(feast, choice)| feast.days_in(reckoning, year, choice));
        if days.clone().any(|kept| kept == day) {
            return Ok(());
        }
        let mut days: Vec<LocalDate> = days.collect();
        days.sort_by_key(|day| day.jdn());
        days.dedup();
        // As with a weekday, the date may be in the other calendar.
        let twin = Date::named(day.date().calendar().other(), day.name()).ok().filter(|twin| {
            reading.basis == Basis::Assumed
                && reading.is_written_day()
                && days.iter().any(|day| day.jdn() == twin.jdn())
        });
        Err(ReadError::WrongFeast { days, twin })
    }
}

fn only_day(feast: Feast, year: Year, choice: Choice) -> Result<LocalDate, ReadError> {
    let days_in = |year: Year| feast.days_in(choice.reckoning(), year, choice);
    match days_in(year)[..] {
        [day] => Ok(day),
        [] => {
            let before = year.plus(-1).and_then(|year| days_in(year).pop());
            let after = year.plus(1).and_then(|year| days_in(year).first().copied());
            Err(ReadError::FeastNotInYear { feast, year, nearest: before.into_iter().chain(after).collect() })
        }
        ref days => Err(ReadError::FeastTwice { feast, days: days.into() }),
    }
}
