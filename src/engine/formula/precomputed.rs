//! The fast path: dw, worked at compile time for every month of one cycle.
//!
//! A whole cycle adds a multiple of 7 to the sum, and `d` is a term by itself. So a date's weekday
//! is that of "day 0" of the same month in the first cycle, plus `d`.

use super::term;
use crate::engine::{Calendar, DayName, Formula, Month, Weekday, Year};

static GREGORIAN: [[MonthFacts; 12]; 400] = cycle(Calendar::Gregorian);
static JULIAN: [[MonthFacts; 12]; 28] = cycle(Calendar::Julian);

/// `n mod 7` as a weekday, for every `n` that a remainder plus a day of the month can reach.
static WEEKDAYS: [Weekday; 64] = {
    let mut weekdays = [Weekday::Saturday; 64];
    let mut sum = 0;
    while sum < weekdays.len() {
        weekdays[sum] = Weekday::from_sum(sum as i64);
        sum += 1;
    }
    weekdays
};

/// A month's length is kept beside its remainder, so one look-up both checks a date and names its day.
#[derive(Clone, Copy)]
pub(crate) struct MonthFacts {
    length: u8,
    remainder_of_day_0: u8,
}

impl MonthFacts {
    #[inline(always)]
    pub(crate) const fn length(self) -> u8 {
        self.length
    }

    #[inline(always)]
    pub(crate) const fn weekday(self, day: u8) -> Weekday {
        WEEKDAYS[(self.remainder_of_day_0 + day) as usize % WEEKDAYS.len()]
    }
}

#[inline(always)]
pub(crate) const fn month(calendar: Calendar, year: Year, month: Month) -> MonthFacts {
    // Whole cycles of both calendars. Adding them makes the year unsigned, which divides faster.
    const WHOLE_CYCLES: i64 = 400 * 28 * 100_000_000;
    let year = (year.get() + WHOLE_CYCLES) as u64;
    let months = match calendar {
        Calendar::Gregorian => &GREGORIAN[(year % 400) as usize],
        Calendar::Julian => &JULIAN[(year % 28) as usize],
    };
    months[month as usize - 1]
}

const fn cycle<const YEARS: usize>(calendar: Calendar) -> [[MonthFacts; 12]; YEARS] {
    let mut table = [[MonthFacts { length: 0, remainder_of_day_0: 0 }; 12]; YEARS];
    let mut index = 0;
    while index < YEARS * 12 {
        let (year, month) = (Year::nearest(index as i64 / 12), Month::ALL[index % 12]);
        let sum = term::sum(Formula::Dw.terms(calendar), DayName::new(year, month, 0));
        table[index / 12][index % 12] = MonthFacts {
            length: calendar.month_length(year, month),
            remainder_of_day_0: Weekday::from_sum(sum).remainder(),
        };
        index += 1;
    }
    table
}
