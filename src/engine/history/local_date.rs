//! A day under the name that some calendar or place gave it.

use std::fmt;

use crate::engine::{Calendar, Date, DayName, Month, Weekday, Year};

/// The first and last days of the Swedish calendar, which called them 1 March and 30 February.
const SWEDISH_FIRST: Date = Date::known(Calendar::Julian, 1700, 2, 29);
const SWEDISH_LAST: Date = Date::known(Calendar::Julian, 1712, 2, 29);
/// The leap day that Sweden left out.
pub(super) const SWEDISH_MISSING_DAY: DayName = SWEDISH_FIRST.name();

/// The calendar in force on some day.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum LocalCalendar {
    Gregorian,
    Julian,
    /// One day ahead of the Julian calendar, from 1700 to 1712.
    Swedish,
}

impl LocalCalendar {
    pub(crate) const fn name(self) -> &'static str {
        match self {
            Self::Gregorian => Calendar::Gregorian.name(),
            Self::Julian => Calendar::Julian.name(),
            Self::Swedish => "Swedish",
        }
    }
}

impl From<Calendar> for LocalCalendar {
    fn from(calendar: Calendar) -> Self {
        match calendar {
            Calendar::Gregorian => Self::Gregorian,
            Calendar::Julian => Self::Julian,
        }
    }
}

impl fmt::Display for LocalCalendar {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// A day and its name. The name is the date's own, except in the Swedish calendar.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct LocalDate {
    date: Date,
    is_swedish: bool,
}

impl LocalDate {
    /// The day that made up for the one that Sweden left out.
    pub(crate) const SWEDISH_EXTRA_DAY: DayName = DayName::new(Year::nearest(1712), Month::February, 30);

    /// What Sweden called a Julian date.
    pub(super) fn in_sweden(date: Date) -> Self {
        Self { date, is_swedish: (SWEDISH_FIRST.jdn()..=SWEDISH_LAST.jdn()).contains(&date.jdn()) }
    }

    /// The day that had this name in the Swedish calendar, if one did.
    pub(crate) fn swedish(name: DayName) -> Option<Self> {
        let jdn = match Date::named(Calendar::Julian, name) {
            Ok(julian) => julian.jdn() - 1,
            // Only 30 February is a Swedish name and no Julian one. Any other fails the check below.
            Err(_) => SWEDISH_LAST.jdn(),
        };
        let day = Self::in_sweden(Date::from_jdn(Calendar::Julian, jdn).ok()?);
        (day.is_swedish && day.name() == name).then_some(day)
    }

    pub(crate) fn name(self) -> DayName {
        if self.is_swedish { swedish_name(self.date) } else { self.date.name() }
    }

    /// The date that the formulas use: for a Swedish name, the Julian date of the same day.
    pub(crate) const fn date(self) -> Date {
        self.date
    }

    pub(crate) fn calendar(self) -> LocalCalendar {
        if self.is_swedish { LocalCalendar::Swedish } else { self.date.calendar().into() }
    }

    pub(crate) const fn weekday(self) -> Weekday {
        self.date.weekday()
    }

    pub(crate) const fn jdn(self) -> i64 {
        self.date.jdn()
    }
}

impl From<Date> for LocalDate {
    fn from(date: Date) -> Self {
        Self { date, is_swedish: false }
    }
}

/// A Swedish day had the Julian name of the day after it, except that the last was 30 February.
fn swedish_name(date: Date) -> DayName {
    match Date::from_jdn(Calendar::Julian, date.jdn() + 1) {
        Ok(next) if date != SWEDISH_LAST => next.name(),
        _ => LocalDate::SWEDISH_EXTRA_DAY,
    }
}
