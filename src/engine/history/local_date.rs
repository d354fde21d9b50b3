//! A day under the name that some calendar or place gave it.

use std::fmt;

use crate::engine::{Calendar, Date, DayName, Month, Weekday, Year};

/// The first and last days of the Swedish calendar, which called them 1 March and 30 February.
const SWEDISH_FIRST: Date = Date::known(Calendar::Julian, 1700, 2, 29);
const SWEDISH_LAST: Date = Date::known(Calendar::Julian, 1712, 2, 29);
/// The leap day that Sweden left out, and the extra day that made up for it.
pub(super) const SWEDISH_MISSING_DAY: DayName = SWEDISH_FIRST.name();
pub(super) const SWEDISH_EXTRA_DAY: DayName = DayName::new(Year::nearest(1712), Month::February, 30);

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
    name: DayName,
    date: Date,
}

impl LocalDate {
    /// What Sweden called a Julian date.
    pub(super) fn in_sweden(date: Date) -> Self {
        let name = if date == SWEDISH_LAST {
            SWEDISH_EXTRA_DAY
        } else if (SWEDISH_FIRST.jdn()..SWEDISH_LAST.jdn()).contains(&date.jdn()) {
            Date::from_jdn(Calendar::Julian, date.jdn() + 1).map_or(date.name(), Date::name)
        } else {
            date.name()
        };
        Self { name, date }
    }

    /// The day that had this name in the Swedish calendar, if one did.
    pub(crate) fn swedish(name: DayName) -> Option<Self> {
        let jdn = match Date::named(Calendar::Julian, name) {
            Ok(julian) => julian.jdn() - 1,
            Err(_) => SWEDISH_LAST.jdn(),
        };
        let day = Self::in_sweden(Date::from_jdn(Calendar::Julian, jdn).ok()?);
        (day.name == name && day.calendar() == LocalCalendar::Swedish).then_some(day)
    }

    pub(crate) const fn name(self) -> DayName {
        self.name
    }

    /// The date that the formulas use: for a Swedish name, the Julian date of the same day.
    pub(crate) const fn date(self) -> Date {
        self.date
    }

    pub(crate) fn calendar(self) -> LocalCalendar {
        if self.name == self.date.name() { self.date.calendar().into() } else { LocalCalendar::Swedish }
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
        Self { name: date.name(), date }
    }
}
