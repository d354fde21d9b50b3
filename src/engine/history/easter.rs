//! Easter Sunday by the Gregorian and the Julian rule, and which of them a place went by.

use crate::engine::{Calendar, Date, LocalDate, Reckoning, Reform, Weekday, Year, seasons};

/// One year's Easter Sunday, and the church whose rule gave it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Easter {
    pub church: Church,
    /// In the church's own calendar.
    pub date: Date,
}

impl Easter {
    /// A church that is `named` goes by its own rule. With none, this is the Easter that was kept in `reckoning`.
    pub(crate) fn new(year: Year, named: Option<Church>, reckoning: Reckoning) -> Result<Self, TooEarly> {
        let church = named.unwrap_or_else(|| Church::customary(reckoning, year));
        let full_moon = church.full_moon(year)?;
        // Sweden took the full moon's Julian date as a Swedish one, which came a day sooner.
        let in_sweden =
            LocalDate::swedish(full_moon.name()).filter(|_| named.is_none() && reckoning.is_swedish());
        Ok(Self { church, date: sunday_after(in_sweden.map_or(full_moon, LocalDate::date)) })
    }

    /// That of the place's main church, which in an Orthodox place did not change with the calendar.
    pub(crate) fn kept(year: Year, reform: Reform) -> Result<Self, TooEarly> {
        Self::new(year, reform.is_orthodox().then_some(Church::Orthodox), Reckoning::Local(reform))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Church {
    Western,
    Orthodox,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("Easter by the {} rule is reckoned from {} on", .0.calendar(), .0.first_year())]
pub(crate) struct TooEarly(pub Church);

impl Church {
    pub(crate) const BOTH: [Self; 2] = [Self::Western, Self::Orthodox];

    pub(crate) const fn name(self) -> &'static str {
        match self {
            Self::Western => "Western",
            Self::Orthodox => "Orthodox",
        }
    }

    pub(crate) fn by_name(name: &str) -> Option<Self> {
        Self::BOTH.into_iter().find(|church| church.name().eq_ignore_ascii_case(name))
    }

    /// The calendar that the church's rule is stated in.
    pub(crate) const fn calendar(self) -> Calendar {
        match self {
            Self::Western => Calendar::Gregorian,
            Self::Orthodox => Calendar::Julian,
        }
    }

    pub(crate) const fn using(calendar: Calendar) -> Self {
        match calendar {
            Calendar::Gregorian => Self::Western,
            Calendar::Julian => Self::Orthodox,
        }
    }

    /// The church whose rule belongs to the calendar in use that spring. The Gregorian rule also stands in for an
    /// astronomical Easter, which Sweden took up before it changed calendars.
    fn customary(reckoning: Reckoning, year: Year) -> Self {
        match reckoning {
            _ if year < Self::Western.first_year() => Self::Orthodox,
            Reckoning::Pure(calendar) => Self::using(calendar),
            Reckoning::Historical => Self::Western,
            Reckoning::Local(reform) if reform.astronomical_easter(year).is_some() => Self::Western,
            Reckoning::Local(reform) => match Self::Orthodox.easter(year) {
                Ok(easter) if easter.jdn() < reform.first_gregorian().jdn() => Self::Orthodox,
                _ => Self::Western,
            },
        }
    }

    /// The first Easter after the Gregorian reform, or after the Council of Nicaea.
    pub(crate) const fn first_year(self) -> Year {
        Year::nearest(match self {
            Self::Western => 1583,
            Self::Orthodox => 326,
        })
    }

    /// In the church's own calendar.
    pub(crate) fn easter(self, year: Year) -> Result<Date, TooEarly> {
        self.full_moon(year).map(sunday_after)
    }

    pub(crate) fn keeps_easter_on(self, day: LocalDate) -> bool {
        day.weekday() == Weekday::Sunday
            && day.date().convert(self.calendar()).is_ok_and(|date| self.easter(date.year()) == Ok(date))
    }

    /// The church's first full moon of spring, which comes from tables and not from the sky.
    fn full_moon(self, year: Year) -> Result<Date, TooEarly> {
        if year < self.first_year() {
            return Err(TooEarly(self));
        }
        Ok(later_that_spring(
            seasons::church_equinox(self.calendar(), year),
            self.days_to_full_moon(year.get()),
        ))
    }

    /// Gauss's count of the days from 21 March, by the moon's cycle of 19 years.
    fn days_to_full_moon(self, year: i64) -> i64 {
        let (lunar_year, century) = (year % 19, year / 100);
        let julian = 19 * lunar_year + 15;
        if self == Self::Orthodox {
            return julian % 30;
        }
        let (dropped_leap_days, lunar_drift) = (century - century / 4, (8 * century + 13) / 25);
        match (julian + dropped_leap_days - lunar_drift) % 30 {
            // The moon is never after 18 April, nor on that day twice in one cycle.
            29 => 28,
            28 if lunar_year > 10 => 27,
            days => days,
        }
    }
}

fn sunday_after(full_moon: Date) -> Date {
    later_that_spring(full_moon, (7 - full_moon.weekday().days_after(Weekday::Sunday)).into())
}

fn later_that_spring(date: Date, days: i64) -> Date {
    Date::from_jdn(date.calendar(), date.jdn() + days).expect("the day is in the same year")
}
