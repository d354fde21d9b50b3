//! Days that keep coming round, like Friday the 13th, and the search for them.

use std::fmt;

use crate::engine::{
    Calendar, Date, DayName, LocalDate, Month, NthWeekday, Reckoning, Weekday, Year, YearMonth,
};

/// A day of every month, or of one month in every year.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Pattern {
    pub month: Option<Month>,
    pub rule: DayRule,
}

/// Which day of its month a pattern means.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum DayRule {
    /// The day with this number, if it falls on the weekday, or on any.
    Numbered(u8, Option<Weekday>),
    Counted(NthWeekday),
    /// The day that is 25 December in the Julian calendar, if it falls on the weekday, or on any.
    JulianChristmas(Option<Weekday>),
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
    pub(crate) fn matches(self, reckoning: Reckoning, day: LocalDate) -> bool {
        self.in_month(reckoning, day.name().year_month()) == Some(day)
    }

    /// Whether this day of the year can match, in a year when its weekday is right.
    pub(crate) fn covers(self, month: Month, day: u8) -> bool {
        self.is_in(month) && self.day().is_none_or(|own| own == day)
    }

    /// The day of the month, if that is the same for every match.
    pub(crate) const fn day(self) -> Option<u8> {
        match self.rule {
            DayRule::Numbered(day, _) => Some(day),
            DayRule::Counted(_) | DayRule::JulianChristmas(_) => None,
        }
    }

    /// Whether it comes round once a year, and not once a month.
    pub(crate) const fn is_yearly(self) -> bool {
        self.month.is_some() || matches!(self.rule, DayRule::JulianChristmas(_))
    }

    fn is_in(self, month: Month) -> bool {
        self.month.is_none_or(|own| own == month)
    }

    /// The most days that its month ever has.
    pub(crate) fn longest_month(self) -> u8 {
        self.month.map_or(31, |month| Calendar::Julian.month_length(Year::nearest(0), month))
    }

    pub(crate) fn can_match(self, reckoning: Reckoning) -> bool {
        self.search(reckoning, 0, Direction::Later).next().is_some()
    }

    pub(crate) fn in_year(self, reckoning: Reckoning, year: Year) -> impl Iterator<Item = LocalDate> {
        Month::ALL.into_iter().filter_map(move |month| self.in_month(reckoning, YearMonth { year, month }))
    }

    /// The matches from the day numbered `jdn` on, nearest first, to the end of the supported years.
    /// A day that its month can have comes on every weekday within 40 years, so each step is short.
    pub(crate) fn search(
        self,
        reckoning: Reckoning,
        jdn: i64,
        direction: Direction,
    ) -> impl Iterator<Item = LocalDate> {
        let sign = direction.sign();
        self.months_from(reckoning, jdn, sign)
            .filter_map(move |month| self.in_month(reckoning, month))
            .filter(move |day| sign * (day.jdn() - jdn) >= 0)
    }

    /// The months that could hold a match, starting in the year of the day numbered `jdn`.
    fn months_from(self, reckoning: Reckoning, jdn: i64, sign: i64) -> impl Iterator<Item = YearMonth> {
        let mut start = match reckoning.day(jdn) {
            Ok(day) => day.name().year_month(),
            Err(_) if jdn < 0 => YearMonth { year: Year::MIN, month: Month::January },
            Err(_) => YearMonth { year: Year::MAX, month: Month::December },
        };
        let mut count = i64::MAX;
        // A day that its month never has could only be the one 30 February, which Sweden had.
        if self.day().is_some_and(|day| day == 0 || day > self.longest_month()) {
            start = LocalDate::SWEDISH_EXTRA_DAY.year_month();
            count = 1;
        }
        start.month = self.month.unwrap_or(start.month);
        let stride = if self.month.is_some() { 12 } else { 1 };
        (0..count).map_while(move |steps| start.plus(sign * stride * steps))
    }

    fn in_month(self, reckoning: Reckoning, month: YearMonth) -> Option<LocalDate> {
        if !self.is_in(month.month) {
            return None;
        }
        let (day, weekday) = match self.rule {
            DayRule::Numbered(day, weekday) => (reckoning.find(month.day(day)).ok()?, weekday),
            DayRule::Counted(wanted) => (wanted.find(reckoning, month)?, None),
            DayRule::JulianChristmas(weekday) => (julian_christmas_in(reckoning, month)?, weekday),
        };
        weekday.is_none_or(|weekday| weekday == day.weekday()).then_some(day)
    }
}

/// The day of a month that is 25 December in the Julian calendar, if one is.
pub(crate) fn julian_christmas_in(reckoning: Reckoning, month: YearMonth) -> Option<LocalDate> {
    let julian_year = reckoning.first_day(month).date().convert(Calendar::Julian).ok()?.year();
    let christmas = Date::nearest(Calendar::Julian, DayName::new(julian_year, Month::December, 25));
    reckoning.day(christmas.jdn()).ok().filter(|day| day.name().year_month() == month)
}

/// `Friday the 13th`, `Sunday 25 December`, `29 February` or `last Monday of May`.
impl fmt::Display for Pattern {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let DayRule::Numbered(_, Some(weekday)) = self.rule {
            write!(f, "{weekday} ")?;
        }
        match (self.rule, self.month) {
            (DayRule::Numbered(day, _), Some(month)) => write!(f, "{day} {month}"),
            (DayRule::Numbered(day, _), None) => write!(f, "the {day}{}", ordinal_suffix(day)),
            (DayRule::Counted(wanted), Some(month)) => write!(f, "{wanted} of {month}"),
            (DayRule::Counted(wanted), None) => write!(f, "{wanted}"),
            (DayRule::JulianChristmas(None), _) => f.write_str("Orthodox Christmas"),
            (DayRule::JulianChristmas(Some(weekday)), _) => write!(f, "Orthodox Christmas on a {weekday}"),
        }
    }
}

const fn ordinal_suffix(day: u8) -> &'static str {
    match day {
        1 | 21 | 31 => "st",
        2 | 22 => "nd",
        3 | 23 => "rd",
        _ => "th",
    }
}
