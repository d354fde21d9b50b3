//! The name of a day, apart from any calendar.

use std::fmt;

use crate::engine::{Date, Month, Year, YearMonth};

/// A year, month and day as written. A calendar or a place decides which day it means, if any.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct DayName {
    pub year: Year,
    pub month: Month,
    pub day: u8,
}

impl DayName {
    pub(crate) const fn new(year: Year, month: Month, day: u8) -> Self {
        Self { year, month, day }
    }

    pub(crate) const fn year_month(self) -> YearMonth {
        YearMonth { year: self.year, month: self.month }
    }

    /// `y`, `m` and `d`.
    pub(crate) const fn numbers(self) -> [i64; 3] {
        [self.year.get(), self.month.number() as i64, self.day as i64]
    }

    /// `15 October 1582`.
    pub(crate) fn in_words(self) -> String {
        format!("{} {}", self.day, self.year_month())
    }

    /// `30 January 1648/49`, for a name in the later year.
    pub(crate) fn with_dual_year(self) -> String {
        format!("{} {} {}", self.day, self.month, self.year.as_dual())
    }

    /// `YYYY-MM-DD`, for years 0 to 9999. Padding numbers with `write!` would take most of the time that
    /// converting a list does.
    pub(crate) fn short_iso(self) -> Option<[u8; 10]> {
        let year = u16::try_from(self.year.get()).ok().filter(|&year| year <= 9999)?;
        let pair = |number: u8| [b'0' + number / 10, b'0' + number % 10];
        let [[y1, y2], [y3, y4], [m1, m2], [d1, d2]] =
            [(year / 100) as u8, (year % 100) as u8, self.month.number(), self.day].map(pair);
        Some([y1, y2, y3, y4, b'-', m1, m2, b'-', d1, d2])
    }

    /// Whether this name comes before 15 October 1582, when no place was Gregorian yet.
    pub(crate) fn is_before_any_reform(self) -> bool {
        self < Date::FIRST_GREGORIAN.name()
    }

    /// Whether the day fell in the old year where years began on 25 March.
    pub(crate) fn is_before_lady_day(self) -> bool {
        (self.month, self.day) < (Month::March, 25)
    }
}

impl YearMonth {
    pub(crate) const fn day(self, day: u8) -> DayName {
        DayName::new(self.year, self.month, day)
    }
}

/// ISO 8601, with a sign on years outside 0 to 9999.
impl fmt::Display for DayName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.short_iso() {
            Some(digits) => f.write_str(str::from_utf8(&digits).map_err(|_| fmt::Error)?),
            None => write!(f, "{:+05}-{:02}-{:02}", self.year.get(), self.month.number(), self.day),
        }
    }
}
