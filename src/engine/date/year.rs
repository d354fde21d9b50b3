//! A year within the supported range.

use std::fmt;

use crate::engine::DateError;

/// An astronomical year: 0 is 1 BC and −43 is 44 BC.
///
/// It displays as people write it.
///
/// ```
/// # use feria::Year;
/// assert_eq!(Year::new(-43)?.to_string(), "44 BC");
/// assert_eq!(Year::new(79)?.to_string(), "AD 79");
/// assert_eq!(Year::new(1582)?.to_string(), "1582");
/// # Ok::<(), feria::DateError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Year(i64);

impl Year {
    /// The earliest year, −999,999,999,999.
    pub const MIN: Self = Self(-999_999_999_999);
    /// The latest year, 999,999,999,999.
    pub const MAX: Self = Self(999_999_999_999);

    /// Checks that `year` is between [`Year::MIN`] and [`Year::MAX`].
    pub const fn new(year: i64) -> Result<Self, DateError> {
        if Self::MIN.0 <= year && year <= Self::MAX.0 {
            Ok(Self(year))
        } else {
            Err(DateError::YearOutOfRange)
        }
    }

    /// The astronomical number, which is `y` in the formulas.
    pub const fn get(self) -> i64 {
        self.0
    }

    /// The supported year nearest to `year`.
    pub(crate) const fn nearest(year: i64) -> Self {
        match Self::new(year) {
            Ok(year) => year,
            Err(_) if year < 0 => Self::MIN,
            Err(_) => Self::MAX,
        }
    }

    pub(crate) fn plus(self, years: i64) -> Option<Self> {
        Self::new(self.0.checked_add(years)?).ok()
    }

    /// `1731/32` for 1732, and `1699/1700` for 1700.
    pub(crate) fn as_dual(self) -> String {
        match self.0 % 100 {
            0 => format!("{}/{}", self.0 - 1, self.0),
            last_digits => format!("{}/{last_digits:02}", self.0 - 1),
        }
    }

    /// Every year from this one to `last`, both included.
    pub(crate) fn through(self, last: Self) -> impl Iterator<Item = Self> {
        (self.0..=last.0).map(Self)
    }
}

impl fmt::Display for Year {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&match self.0 {
            ..=0 => format!("{} BC", 1 - self.0),
            1..=999 => format!("AD {}", self.0),
            _ => self.0.to_string(),
        })
    }
}
