//! Why a date cannot be made.

use crate::engine::{Calendar, Month, Year};

const RANGE: &str = "the supported range of years, -999,999,999,999 to 999,999,999,999";

/// Why a date does not exist or cannot be converted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum DateError {
    /// The year is not between [`Year::MIN`] and [`Year::MAX`].
    #[error("the year is outside {RANGE}")]
    YearOutOfRange,
    /// The month is not from 1 to 12.
    #[error("there is no month {0}: months run from 1 to 12")]
    NoSuchMonth(u8),
    /// The day is 0 or past the end of its month.
    #[error("{month} has {length} days in {year}: give a day from 1 to {length}")]
    NoSuchDay {
        /// The year asked for.
        year: Year,
        /// The month asked for.
        month: Month,
        /// How many days that month has.
        length: u8,
    },
    /// The date is 29 February in a common year.
    #[error("{year} is not a {calendar} leap year, so its February has 28 days")]
    NoLeapDay {
        /// The calendar asked for.
        calendar: Calendar,
        /// The year asked for.
        year: Year,
    },
    /// The day falls outside the supported years in this calendar.
    #[error("that day's {0} date is outside {RANGE}")]
    ConversionOutOfRange(Calendar),
    /// The day is outside the range of chrono's `NaiveDate`.
    #[error("the date is outside chrono's range, about 262,000 years either side of year 0")]
    BeyondChrono,
}
