//! The days of the week, numbered as the formulas number them.

use std::fmt;

use crate::engine::Direction;

/// A day of the week. The order is the formulas' own: 0 is Saturday and 6 is Friday.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[allow(missing_docs)]
pub enum Weekday {
    Saturday,
    Sunday,
    Monday,
    Tuesday,
    Wednesday,
    Thursday,
    Friday,
}

impl Weekday {
    pub(crate) const ALL: [Self; 7] = {
        use Weekday::*;
        [Saturday, Sunday, Monday, Tuesday, Wednesday, Thursday, Friday]
    };

    /// The remainder that stands for this day: 0 for Saturday up to 6 for Friday.
    pub const fn remainder(self) -> u8 {
        self as u8
    }

    pub(crate) const fn from_sum(sum: i64) -> Self {
        Self::ALL[sum.rem_euclid(7) as usize]
    }

    pub(crate) const fn plus(self, days: i64) -> Self {
        Self::from_sum(self as i64 + days)
    }

    /// How many days, from 0 to 6, this day comes after `earlier`.
    pub(crate) const fn days_after(self, earlier: Self) -> u8 {
        (self as u8 + 7 - earlier as u8) % 7
    }

    /// The number of the nearest day that way with this weekday, never the day numbered `jdn` itself.
    pub(crate) const fn next_from(self, jdn: i64, direction: Direction) -> i64 {
        let (sign, start) = (direction.sign(), Self::Monday.plus(jdn));
        jdn + sign * ((sign * (self as i64 - start as i64) - 1).rem_euclid(7) + 1)
    }

    /// The seven days, beginning with this one.
    pub(crate) fn week(self) -> [Self; 7] {
        std::array::from_fn(|days| self.plus(days as i64))
    }

    pub(crate) const fn name(self) -> &'static str {
        const NAMES: [&str; 7] =
            ["Saturday", "Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday"];
        NAMES[self as usize]
    }

    pub(crate) fn short_name(self) -> &'static str {
        &self.name()[..3]
    }
}

impl fmt::Display for Weekday {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}
