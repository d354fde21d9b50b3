//! The twelve months, and a month of a given year.

use std::fmt;

use crate::engine::{DateError, Year};

/// A month of the year.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[allow(missing_docs)]
pub enum Month {
    January = 1,
    February,
    March,
    April,
    May,
    June,
    July,
    August,
    September,
    October,
    November,
    December,
}

impl Month {
    pub(crate) const ALL: [Self; 12] = {
        use Month::*;
        [January, February, March, April, May, June, July, August, September, October, November, December]
    };

    /// The month with this number, January being 1.
    pub const fn new(number: u8) -> Result<Self, DateError> {
        match number {
            1..=12 => Ok(Self::ALL[number as usize - 1]),
            _ => Err(DateError::NoSuchMonth(number)),
        }
    }

    /// The number from 1 to 12, which is `m` in the formulas.
    pub const fn number(self) -> u8 {
        self as u8
    }

    pub(crate) const fn name(self) -> &'static str {
        match self {
            Self::January => "January",
            Self::February => "February",
            Self::March => "March",
            Self::April => "April",
            Self::May => "May",
            Self::June => "June",
            Self::July => "July",
            Self::August => "August",
            Self::September => "September",
            Self::October => "October",
            Self::November => "November",
            Self::December => "December",
        }
    }

    pub(crate) fn short_name(self) -> &'static str {
        &self.name()[..3]
    }
}

impl fmt::Display for Month {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// One month of one year, in no particular calendar.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct YearMonth {
    pub year: Year,
    pub month: Month,
}

impl YearMonth {
    pub(crate) fn plus(self, months: i64) -> Option<Self> {
        let from_january = i64::from(self.month.number() - 1).checked_add(months)?;
        Some(Self {
            year: self.year.plus(from_january.div_euclid(12))?,
            month: Month::ALL[from_january.rem_euclid(12) as usize],
        })
    }
}

impl fmt::Display for YearMonth {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", self.month, self.year)
    }
}
