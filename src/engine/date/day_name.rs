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

    /// The displayed form, made without the formatting machinery, since a list needs millions.
    #[inline(always)]
    pub(crate) fn iso(self, buffer: &mut [u8; 19]) -> &[u8] {
        let pair = |value: u8| [b'0' + value / 10 % 10, b'0' + value % 10];
        let (year, [m1, m2], [d1, d2]) = (self.year.get(), pair(self.month.number()), pair(self.day));
        buffer[13..].copy_from_slice(&[b'-', m1, m2, b'-', d1, d2]);
        let (size, mut start) = (year.unsigned_abs(), 9);
        buffer[9..11].copy_from_slice(&pair((size / 100 % 100) as u8));
        buffer[11..13].copy_from_slice(&pair((size % 100) as u8));
        let mut rest = size / 10_000;
        while rest > 0 {
            start -= 1;
            (buffer[start], rest) = (b'0' + (rest % 10) as u8, rest / 10);
        }
        if !(0..=9999).contains(&year) {
            start -= 1;
            buffer[start] = if year < 0 { b'-' } else { b'+' };
        }
        &buffer[start..]
    }

    /// `15 October 1582`.
    pub(crate) fn in_words(self) -> String {
        format!("{} {}", self.day, self.year_month())
    }

    /// Whether this name comes before 15 October 1582, when no place was Gregorian yet.
    #[inline(always)]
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
        f.write_str(&String::from_utf8_lossy(self.iso(&mut [0; 19])))
    }
}
