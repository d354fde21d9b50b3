//! Days that keep coming round, like Friday the 13th, and the search for them.

use std::fmt;

use crate::engine::{Calendar, DayName, LocalDate, Month, Reckoning, Weekday, Year, YearMonth};

/// A day of every month, or of every year, on one weekday or on any.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Pattern {
    pub weekday: Option<Weekday>,
    pub month: Option<Month>,
    pub day: u8,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Direction {
    Earlier,
    Later,
}

impl Direction {
    pub(crate) const fn sign(self) -> i64 {
        match self {
            Self::Earlier => -1,
            Self::Later => 1,
        }
    }
}

impl Pattern {
    pub(crate) fn matches(self, day: LocalDate) -> bool {
        self.covers(day.name().month, day.name().day)
            && self.weekday.is_none_or(|weekday| weekday == day.weekday())
    }

    /// Whether this day of the year is one that matches when its weekday is right.
    pub(crate) fn covers(self, month: Month, day: u8) -> bool {
        day == self.day && self.month.is_none_or(|own| own == month)
    }

    /// The most days that its month ever has.
    pub(crate) fn longest_month(self) -> u8 {
        self.month.map_or(31, |month| Calendar::Julian.month_length(Year::nearest(0), month))
    }

    pub(crate) fn can_match(self, reckoning: Reckoning) -> bool {
        self.search(reckoning, 0, Direction::Later).next().is_some()
    }

    pub(crate) fn in_year(self, reckoning: Reckoning, year: Year) -> impl Iterator<Item = LocalDate> {
        let months = Month::ALL.into_iter().filter(move |&month| self.month.is_none_or(|own| own == month));
        months.filter_map(move |month| self.in_month(reckoning, YearMonth { year, month }))
    }

    /// The matches from the day numbered `jdn` on, nearest first, to the end of the supported years.
    /// A day that its month can have comes on every weekday within 40 years, so each step is short.
    pub(crate) fn search(
        self,
        reckoning: Reckoning,
        jdn: i64,
        direction: Direction,
    ) -> impl Iterator<Item = LocalDate> {
        let (sign, stride) = (direction.sign(), if self.month.is_some() { 12 } else { 1 });
        let edge = DayName::new(
            if jdn < 0 { Year::MIN } else { Year::MAX },
            if jdn < 0 { Month::January } else { Month::December },
            1,
        );
        let start = reckoning.day(jdn).map_or(edge, LocalDate::name);
        // Any other day could only be the one 30 February, which Sweden had.
        let (start, count) = match (1..=self.longest_month()).contains(&self.day) {
            true => (start, i64::MAX),
            false => (LocalDate::SWEDISH_EXTRA_DAY, 1),
        };
        let start = YearMonth { year: start.year, month: self.month.unwrap_or(start.month) };
        (0..count)
            .map_while(move |steps| start.plus(sign * stride * steps))
            .filter_map(move |month| self.in_month(reckoning, month))
            .filter(move |day| sign * (day.jdn() - jdn) >= 0)
    }

    fn in_month(self, reckoning: Reckoning, month: YearMonth) -> Option<LocalDate> {
        reckoning.find(month.day(self.day)).ok().filter(|&day| self.matches(day))
    }
}

/// `Friday the 13th`, `Sunday 25 December` or `29 February`.
impl fmt::Display for Pattern {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let suffix = match self.day {
            1 | 21 | 31 => "st",
            2 | 22 => "nd",
            3 | 23 => "rd",
            _ => "th",
        };
        let day = self
            .month
            .map_or_else(|| format!("the {}{suffix}", self.day), |month| format!("{} {month}", self.day));
        f.pad(&self.weekday.map_or(day.clone(), |weekday| format!("{weekday} {day}")))
    }
}
