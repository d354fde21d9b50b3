//! A checked date in one calendar.

pub(super) mod calendar;
pub(super) mod day_name;
pub(super) mod day_number;
pub(super) mod error;
pub(super) mod month;
pub(super) mod month_weeks;
pub(super) mod nth_weekday;
pub(super) mod pattern;
pub(super) mod weekday;
pub(super) mod year;

use std::fmt;

use chrono::{Datelike, NaiveDate};

use crate::engine::formula::precomputed;
use crate::engine::{Calendar, DateError, DayName, Month, Weekday, Year};

/// The day number of the day that chrono counts as 0, 31 December 1 BC.
const CHRONO_EPOCH: i64 = 1_721_425;

/// A date that exists in its calendar. It displays as ISO 8601, with an astronomical year.
///
/// Two dates are equal when calendar and name both match. Compare [`Date::jdn`] to ask whether
/// they are the same day, or which came first.
///
/// ```
/// use feria::{Calendar, Date, Weekday};
///
/// let ides = Date::new(Calendar::Julian, -43, 3, 15)?;
/// assert_eq!(ides.weekday(), Weekday::Wednesday);
/// assert_eq!(ides.to_string(), "-0043-03-15");
/// assert!(Date::new(Calendar::Gregorian, 1900, 2, 29).is_err());
/// # Ok::<(), feria::DateError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Date {
    calendar: Calendar,
    year: Year,
    month: Month,
    day: u8,
}

impl Date {
    /// 15 October 1582, the day the Gregorian calendar began.
    pub(crate) const FIRST_GREGORIAN: Self = Self::known(Calendar::Gregorian, 1582, 10, 15);

    /// Checks an astronomical year, a month from 1 and a day from 1.
    // Inlined with `named`, so that a caller's loop makes no call for each date.
    #[inline]
    pub const fn new(calendar: Calendar, year: i64, month: u8, day: u8) -> Result<Self, DateError> {
        match (Year::new(year), Month::new(month)) {
            (Ok(year), Ok(month)) => Self::named(calendar, DayName::new(year, month, day)),
            (Err(error), _) | (_, Err(error)) => Err(error),
        }
    }

    #[inline]
    pub(crate) const fn named(calendar: Calendar, name: DayName) -> Result<Self, DateError> {
        let DayName { year, month, day } = name;
        let length = precomputed::month(calendar, year, month).length();
        if 1 <= day && day <= length {
            Ok(Self::unchecked(calendar, name))
        } else if day == 29 {
            Err(DateError::NoLeapDay { calendar, year })
        } else {
            Err(DateError::NoSuchDay { year, month, length })
        }
    }

    /// The date in `name`'s month that is nearest to its day.
    pub(crate) fn nearest(calendar: Calendar, name: DayName) -> Self {
        let day = name.day.clamp(1, calendar.month_length(name.year, name.month));
        Self::unchecked(calendar, DayName { day, ..name })
    }

    /// `name` must exist in `calendar`.
    const fn unchecked(calendar: Calendar, DayName { year, month, day }: DayName) -> Self {
        Self { calendar, year, month, day }
    }

    /// For constants, where a wrong date stops the build.
    pub(crate) const fn known(calendar: Calendar, year: i64, month: u8, day: u8) -> Self {
        match Self::new(calendar, year, month, day) {
            Ok(date) => date,
            Err(_) => panic!("no such date"),
        }
    }

    /// The date that has this Julian day number.
    pub fn from_jdn(calendar: Calendar, jdn: i64) -> Result<Self, DateError> {
        let name = day_number::to_name(calendar, jdn).ok_or(DateError::ConversionOutOfRange(calendar))?;
        Ok(Self::unchecked(calendar, name))
    }

    /// The calendar that the date belongs to.
    pub const fn calendar(self) -> Calendar {
        self.calendar
    }

    /// The year.
    pub const fn year(self) -> Year {
        self.year
    }

    /// The month.
    pub const fn month(self) -> Month {
        self.month
    }

    /// The day of the month, from 1.
    pub const fn day(self) -> u8 {
        self.day
    }

    pub(crate) const fn name(self) -> DayName {
        DayName::new(self.year, self.month, self.day)
    }

    /// The weekday, by the dw formula. [`Formula::work`](super::Formula::work) shows how.
    pub const fn weekday(self) -> Weekday {
        precomputed::month(self.calendar, self.year, self.month).weekday(self.day)
    }

    /// The Julian day number: days since Julian 1 January 4713 BC.
    pub const fn jdn(self) -> i64 {
        day_number::from_name(self.calendar, self.name())
    }

    /// The same day in `calendar`. This fails only near the ends of the range of years.
    ///
    /// ```
    /// # use feria::{Calendar, Date};
    /// let reform = Date::new(Calendar::Gregorian, 1582, 10, 15)?;
    /// assert_eq!(reform.convert(Calendar::Julian)?.to_string(), "1582-10-05");
    /// # Ok::<(), feria::DateError>(())
    /// ```
    pub fn convert(self, calendar: Calendar) -> Result<Self, DateError> {
        Self::from_jdn(calendar, self.jdn())
    }
}

impl fmt::Display for Date {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.name().to_string())
    }
}

/// Gives a Gregorian date.
impl From<NaiveDate> for Date {
    fn from(date: NaiveDate) -> Self {
        let year = Year::nearest(date.year().into());
        let name = DayName::new(year, Month::ALL[date.month0() as usize], date.day() as u8);
        Self::unchecked(Calendar::Gregorian, name)
    }
}

/// Gives the same day, so a Julian date is converted.
impl TryFrom<Date> for NaiveDate {
    type Error = DateError;

    fn try_from(date: Date) -> Result<Self, DateError> {
        let days = i32::try_from(date.jdn() - CHRONO_EPOCH).ok();
        days.and_then(Self::from_num_days_from_ce_opt).ok_or(DateError::BeyondChrono)
    }
}
