//! The one date reader, for the prompt, the commands and lists.
//!
//! Text becomes tokens, tokens are sorted into fields, the fields are arranged as a year, month
//! and day, and a reckoning finds the day. Each step refuses what it would have to guess.

mod arrange;
mod columns;
mod error;
mod fields;
#[cfg(test)]
mod tests;
mod time_of_day;
mod tokens;
mod vocabulary;

pub(crate) use error::{ReadError, escape, quote};
pub(crate) use vocabulary::{closest, weekday};

use crate::engine::{Calendar, Date, DayName, LocalDate, Month, Reckoning, Weekday, Year};
use arrange::{Arranged, ShortYears};
use fields::Fields;

/// How to read a date of three numbers that ends with the year.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Order {
    DayFirst,
    MonthFirst,
}

/// How much of the calendar some text names.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Extent {
    Day,
    Month,
    Year,
}

/// What settled the calendar of a reading.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Basis {
    /// The text named none, so the reader's own was used.
    Assumed,
    /// The text named one, or said something like "today".
    Stated,
    /// The text was a day number, which belongs to no calendar.
    DayNumber,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Reading {
    pub extent: Extent,
    /// The first day of the extent.
    pub day: LocalDate,
    pub reckoning: Reckoning,
    pub basis: Basis,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Reader {
    /// Used unless the text names a calendar.
    pub reckoning: Reckoning,
    pub order: Option<Order>,
    pub today: Date,
}

impl Reader {
    /// A date, a month or a year.
    pub(crate) fn when(&self, text: &str) -> Result<Reading, ReadError> {
        let fields = Fields::read(text)?;
        match arrange::compact(&fields)[..] {
            [name, ..] => Err(ReadError::DateOrYear { name, year: fields.numbers[0].value }),
            [] => self.read(&fields, ShortYears::Refused),
        }
    }

    /// As [`Self::when`], where a year is expected, so that `82` can only mean AD 82.
    pub(crate) fn month_or_year(&self, text: &str) -> Result<Reading, ReadError> {
        self.read(&Fields::read(text)?, ShortYears::Literal)
    }

    pub(crate) fn year(&self, text: &str) -> Result<Reading, ReadError> {
        match self.month_or_year(text)? {
            reading if reading.extent == Extent::Year => Ok(reading),
            _ => Err(ReadError::NotAYear(quote(text))),
        }
    }

    pub(crate) fn date(&self, text: &str) -> Result<Reading, ReadError> {
        let fields = Fields::read(text)?;
        let reading = match arrange::compact(&fields)[..] {
            [] => self.read(&fields, ShortYears::Refused)?,
            [name] => self.resolve(&fields, Arranged { extent: Extent::Day, name, is_dual: false })?,
            [one, other, ..] => return Err(ReadError::AmbiguousDigits(one, other)),
        };
        match reading.extent {
            Extent::Day => Ok(reading),
            extent => Err(ReadError::NotADay(extent, reading.day.name())),
        }
    }

    /// The date on one line of a list.
    pub(crate) fn line(&self, line: &str) -> Result<Reading, ReadError> {
        match self.plain_iso(line.as_bytes()) {
            Some(day) => {
                Ok(Reading { extent: Extent::Day, day, reckoning: self.reckoning, basis: Basis::Assumed })
            }
            None => columns::only_cell(line, |cell| self.date(cell)),
        }
    }

    /// A short cut for the bulk of most lists: exactly `YYYY-MM-DD`, naming a day that exists.
    #[inline(always)]
    pub(crate) fn plain_iso(&self, line: &[u8]) -> Option<LocalDate> {
        let &[y1, y2, y3, y4, b'-', m1, m2, b'-', d1, d2] = line else { return None };
        let pair = |tens: u8, ones: u8| {
            (tens.is_ascii_digit() && ones.is_ascii_digit()).then(|| (tens - b'0') * 10 + (ones - b'0'))
        };
        let year = Year::nearest(i64::from(pair(y1, y2)?) * 100 + i64::from(pair(y3, y4)?));
        let name = DayName::new(year, Month::new(pair(m1, m2)?).ok()?, pair(d1, d2)?);
        self.reckoning.find(name).ok()
    }

    fn read(&self, fields: &Fields, short_years: ShortYears) -> Result<Reading, ReadError> {
        let (jdn, basis) = if let Some(jdn) = fields.day_number()? {
            (jdn, Basis::DayNumber)
        } else if let Some(days) = fields.days_from_today()? {
            (self.today.jdn() + days, Basis::Stated)
        } else {
            return self.resolve(fields, arrange::arrange(fields, self.order, short_years)?);
        };
        let reckoning = fields.reckoning.unwrap_or(self.reckoning);
        let day = reckoning.day(jdn)?;
        match fields.weekday {
            Some(written) if written != day.weekday() => {
                Err(ReadError::WrongWeekday { day, twin: None, written })
            }
            _ => Ok(Reading { extent: Extent::Day, day, reckoning, basis }),
        }
    }

    fn resolve(&self, fields: &Fields, arranged: Arranged) -> Result<Reading, ReadError> {
        const JULIAN: Reckoning = Reckoning::Pure(Calendar::Julian);
        let Arranged { extent, name, is_dual } = arranged;
        let (reckoning, basis) = match fields.reckoning {
            None | Some(JULIAN) if is_dual => (JULIAN, Basis::Stated),
            Some(_) if is_dual => return Err(ReadError::DualNotJulian),
            Some(stated) => (stated, Basis::Stated),
            None => (self.reckoning, Basis::Assumed),
        };
        let day = match extent {
            Extent::Day => reckoning.find(name).map_err(|missing| ReadError::Missing { missing, name })?,
            Extent::Month | Extent::Year => reckoning.nearest(name),
        };
        check_weekday(fields.weekday, extent, day)?;
        Ok(Reading { extent, day, reckoning, basis })
    }
}

/// A weekday that does not fit often means that the date is in the other calendar.
fn check_weekday(written: Option<Weekday>, extent: Extent, day: LocalDate) -> Result<(), ReadError> {
    match written {
        Some(_) if extent != Extent::Day => Err(ReadError::NotADay(extent, day.name())),
        Some(written) if written != day.weekday() => {
            let twin = Date::named(day.date().calendar().other(), day.name()).ok();
            Err(ReadError::WrongWeekday { day, twin, written })
        }
        _ => Ok(()),
    }
}
