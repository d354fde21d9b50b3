//! Easter Sunday by the Gregorian and the Julian rule, and the one that a place kept.

use std::sync::LazyLock;

use crate::engine::{
    Calendar, Church, Date, DayName, Direction, Reckoning, Reform, Weekday, Year, seasons, tsv,
};

const TABLE: &str = include_str!("../../../assets/easters.tsv");

static EXCEPTIONS: LazyLock<Vec<Exception>> =
    LazyLock::new(|| tsv::rows(TABLE).map(Exception::from_row).collect());

/// One year's Easter Sunday.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Easter {
    /// The rule that gave it, by its calendar. England kept Western feasts by the Julian rule until 1752.
    pub rule: Calendar,
    pub date: Date,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("Easter by the {} rule is reckoned from {} on", .0, Easter::first_year(*.0))]
pub(crate) struct TooEarly(pub Calendar);

/// An Easter that some places kept on another day than their rule gives. Places are listed by their codes.
struct Exception {
    places: &'static str,
    name: DayName,
    rule: Calendar,
    perhaps: &'static str,
}

impl Exception {
    fn from_row([places, easter, rule, perhaps, _source]: [&'static str; 5]) -> Self {
        let rule = if rule == "julian" { Calendar::Julian } else { Calendar::Gregorian };
        Self { places, name: tsv::gregorian(easter).name(), rule, perhaps }
    }

    /// That of `year`, if `column` lists the place.
    fn find(year: Year, reform: Reform, column: fn(&Self) -> &str) -> Option<&'static Self> {
        let code = reform.place()?.code;
        EXCEPTIONS
            .iter()
            .find(|row| row.name.year == year && column(row).split(' ').any(|listed| listed == code))
    }
}

impl Easter {
    /// The first Easter after the Gregorian reform, or after the Council of Nicaea.
    pub(crate) const fn first_year(rule: Calendar) -> Year {
        Year::nearest(match rule {
            Calendar::Gregorian => 1583,
            Calendar::Julian => 326,
        })
    }

    /// The Sunday after the church's first full moon of spring, which comes from tables and not from the sky.
    pub(crate) fn by_rule(rule: Calendar, year: Year) -> Result<Self, TooEarly> {
        if year < Self::first_year(rule) {
            return Err(TooEarly(rule));
        }
        let full_moon = seasons::church_equinox(rule, year).jdn() + days_to_full_moon(rule, year.get());
        let date = Date::from_jdn(rule, Weekday::Sunday.next_from(full_moon, Direction::Later));
        Ok(Self { rule, date: date.expect("the day is in the same year") })
    }

    /// The one that was kept where days were named by `reckoning`: by the rule of the calendar in use that spring,
    /// except that an Orthodox place keeps the Julian rule.
    pub(crate) fn kept(reckoning: Reckoning, year: Year) -> Result<Self, TooEarly> {
        if let Some(row) =
            reckoning.reform().and_then(|reform| Exception::find(year, reform, |row| row.places))
        {
            return Ok(Self { rule: row.rule, date: reckoning.nearest(row.name).date() });
        }
        let julian = Self::by_rule(Calendar::Julian, year)?;
        if year < Self::first_year(Calendar::Gregorian) || reckoning.church() == Church::Orthodox {
            return Ok(julian);
        }
        match reckoning.calendar_at(julian.date.jdn()) {
            Calendar::Julian => Ok(julian),
            Calendar::Gregorian => Self::by_rule(Calendar::Gregorian, year),
        }
    }

    /// Another place whose Easter this one may have kept in `year`, where sources differ or are silent.
    pub(crate) fn perhaps_as_in(reform: Reform, year: Year) -> Option<Reform> {
        Reform::by_code(Exception::find(year, reform, |row| row.perhaps)?.places.split(' ').next()?)
    }
}

/// Gauss's count of the days from 21 March, by the moon's cycle of 19 years.
const fn days_to_full_moon(rule: Calendar, year: i64) -> i64 {
    let (lunar_year, century) = (year % 19, year / 100);
    let julian = 19 * lunar_year + 15;
    if let Calendar::Julian = rule {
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
