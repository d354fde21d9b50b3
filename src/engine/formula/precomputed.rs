//! The fast path: dw, worked at compile time for every month of one cycle.
//!
//! A whole cycle adds a multiple of 7 to the sum, and `d` is a term by itself. So a date's weekday
//! is that of "day 0" of the same month in the first cycle, plus `d`.

use super::term;
use crate::engine::{Calendar, DayName, Formula, Month, Weekday, Year};

/// Before every supported year, and the start of a cycle in both calendars.
const FIRST_YEAR: i64 = Year::MIN.get().div_euclid(400 * 28) * 400 * 28;

static GREGORIAN: [[MonthFacts; 12]; 400] = cycle(Calendar::Gregorian);
static JULIAN: [[MonthFacts; 12]; 28] = cycle(Calendar::Julian);

/// The weekday of each sum that a day 0 and a day of the month can make.
static WEEKDAYS: [Weekday; 7 + 31] = {
    let mut weekdays = [Weekday::Saturday; 7 + 31];
    let mut sum = 0;
    while sum < weekdays.len() {
        weekdays[sum] = Weekday::from_sum(sum as i64);
        sum += 1;
    }
    weekdays
};

/// One look-up both checks a date and names its weekday.
#[derive(Clone, Copy)]
pub(crate) struct MonthFacts {
    length: u8,
    day_0: Weekday,
}

impl MonthFacts {
    pub(crate) const fn length(self) -> u8 {
        self.length
    }

    pub(crate) const fn weekday(self, day: u8) -> Weekday {
        WEEKDAYS[self.day_0.remainder() as usize + day as usize]
    }
}

pub(crate) const fn month(calendar: Calendar, year: Year, month: Month) -> MonthFacts {
    let count = (year.get() - FIRST_YEAR) as u64;
    let months = match calendar {
        Calendar::Gregorian => &GREGORIAN[(count % 400) as usize],
        Calendar::Julian => &JULIAN[(count % 28) as usize],
    };
    months[month as usize - 1]
}

const fn cycle<const YEARS: usize>(calendar: Calendar) -> [[MonthFacts; 12]; YEARS] {
    let mut table = [[MonthFacts { length: 0, day_0: Weekday::Saturday }; 12]; YEARS];
    let mut index = 0;
    while index < YEARS * 12 {
        let (year, month) = (Year::nearest(index as i64 / 12), Month::ALL[index % 12]);
        let sum = term::sum(Formula::Dw.terms(calendar), DayName::new(year, month, 0));
        table[index / 12][index % 12] =
            MonthFacts { length: calendar.month_length(year, month), day_0: Weekday::from_sum(sum) };
        index += 1;
    }
    table
}
