//! The two calendars and their leap-year rules.

use std::fmt;

use crate::engine::{DayName, Month, Year};

/// A calendar, extended by its rule to every supported year.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Calendar {
    /// A leap day every fourth year, except in century years that 400 does not divide.
    Gregorian,
    /// A leap day every fourth year.
    Julian,
}

impl Calendar {
    pub(crate) const BOTH: [Self; 2] = [Self::Gregorian, Self::Julian];

    /// Whether `year` has a 29 February.
    pub const fn is_leap(self, year: Year) -> bool {
        let year = year.get();
        match self {
            Self::Gregorian => year % 4 == 0 && (year % 100 != 0 || year % 400 == 0),
            Self::Julian => year % 4 == 0,
        }
    }

    /// The number of days in a month.
    pub const fn month_length(self, year: Year, month: Month) -> u8 {
        match month {
            Month::February if self.is_leap(year) => 29,
            Month::February => 28,
            Month::April | Month::June | Month::September | Month::November => 30,
            _ => 31,
        }
    }

    /// The years after which dates and weekdays repeat together.
    pub(crate) const fn cycle_years(self) -> i64 {
        match self {
            Self::Gregorian => 400,
            Self::Julian => 28,
        }
    }

    /// What is written after a date to say that it is in this calendar.
    pub(crate) fn mark_after(self, name: DayName) -> &'static str {
        match self {
            // Before the reform, N.S. may mean only that the year began in January.
            Self::Gregorian if name.is_before_any_reform() => self.name(),
            Self::Gregorian => "N.S.",
            Self::Julian => "O.S.",
        }
    }

    pub(crate) const fn other(self) -> Self {
        match self {
            Self::Gregorian => Self::Julian,
            Self::Julian => Self::Gregorian,
        }
    }

    pub(crate) const fn name(self) -> &'static str {
        match self {
            Self::Gregorian => "Gregorian",
            Self::Julian => "Julian",
        }
    }
}

impl fmt::Display for Calendar {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}
