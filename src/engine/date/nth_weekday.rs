//! A day that is found by counting a weekday through its month, like the fourth Thursday, or from another day.

use std::fmt;

use crate::engine::{Direction, LocalDate, Reckoning, Weekday, YearMonth};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Nth {
    First,
    Second,
    Third,
    Fourth,
    Fifth,
    Last,
}

impl Nth {
    const COUNTED: [Self; 5] = [Self::First, Self::Second, Self::Third, Self::Fourth, Self::Fifth];

    /// From 1 to 5.
    pub(crate) fn new(number: i64) -> Option<Self> {
        Self::COUNTED.get(usize::try_from(number - 1).ok()?).copied()
    }

    const fn name(self) -> &'static str {
        match self {
            Self::First => "1st",
            Self::Second => "2nd",
            Self::Third => "3rd",
            Self::Fourth => "4th",
            Self::Fifth => "5th",
            Self::Last => "last",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct NthWeekday {
    pub nth: Nth,
    pub weekday: Weekday,
}

impl NthWeekday {
    /// Only days that happened are counted, so a reform's gap is passed over.
    pub(crate) fn find(self, reckoning: Reckoning, month: YearMonth) -> Option<LocalDate> {
        let mut days = reckoning.days(month).filter(|day| day.weekday() == self.weekday);
        match Nth::COUNTED.iter().position(|&nth| nth == self.nth) {
            Some(index) => days.nth(index),
            None => days.last(),
        }
    }
}

impl fmt::Display for NthWeekday {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", self.nth.name(), self.weekday)
    }
}

/// The `27th Sunday after` of `27th Sunday after Trinity`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct WeekdayFrom {
    pub count: u8,
    pub weekday: Weekday,
    pub direction: Direction,
}

impl WeekdayFrom {
    /// Counting from the day numbered `jdn`, which is never counted itself.
    pub(crate) fn count_from(self, jdn: i64) -> i64 {
        self.weekday.next_from(jdn, self.direction) + 7 * self.direction.sign() * i64::from(self.count - 1)
    }
}

impl fmt::Display for WeekdayFrom {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.count > 1 {
            write!(f, "{}{} ", self.count, ordinal_suffix(self.count))?;
        }
        write!(f, "{} {}", self.weekday, if self.direction == Direction::Later { "after" } else { "before" })
    }
}

pub(super) const fn ordinal_suffix(number: u8) -> &'static str {
    match (number % 10, number % 100) {
        (_, 11..=13) => "th",
        (1, _) => "st",
        (2, _) => "nd",
        (3, _) => "rd",
        _ => "th",
    }
}
