//! Dates that historians write twice over: a dual year, `1731/32`, and one day in both calendars,
//! `4/14 October`.

use crate::engine::{Calendar, Date, DayName, Month, Year};
use crate::parse::ReadError;
use crate::parse::tokens::Number;

/// Britain began its years on 1 January from 1752, and had changed calendars by the next.
pub(super) const FIRST_DOUBTFUL_DUAL_YEAR: i64 = 1753;

/// The Julian date that a name stands for if its year began on 25 March, where that is another date.
/// As with dual years, the first century is left out.
pub(super) fn from_lady_day(name: DayName) -> Option<Date> {
    let year = name.year.plus(1).filter(|year| (102..FIRST_DOUBTFUL_DUAL_YEAR).contains(&year.get()))?;
    Date::named(Calendar::Julian, DayName { year, ..name }).ok().filter(|_| name.is_before_lady_day())
}

/// As [`same_day`], with the Julian name's year taken to begin on 25 March.
pub(super) fn same_day_from_lady_day(first: DayName, second: DayName, of_second: Calendar) -> Option<i64> {
    let (gregorian, julian) = if of_second == Calendar::Julian { (first, second) } else { (second, first) };
    same_day(gregorian, from_lady_day(julian)?.name(), Some(Calendar::Julian)).ok()
}

/// A dual year's second half is the year as we count it, from 1 January.
pub(super) fn in_later_year(name: DayName, second: Number) -> Result<DayName, ReadError> {
    let year = Year::new(name.year.get() + 1)?;
    let last_digits = year.get() % 10_i64.pow(second.digits.min(15).into());
    if year.get() < 2 || second.value != last_digits {
        Err(ReadError::DualNotConsecutive)
    } else if !name.is_before_lady_day() {
        Err(ReadError::DualOutOfSeason)
    } else {
        Ok(DayName { year, ..name })
    }
}

/// The year of a name in `month` that has none, when the day's other name is in `other_month` of `year`.
/// In `25 Dec/7 Jan 1918` the two differ.
pub(super) fn year_beside(month: Month, other_month: Month, year: Year) -> Year {
    match (month, other_month) {
        (Month::December, Month::January) => Year::nearest(year.get() - 1),
        (Month::January, Month::December) => Year::nearest(year.get() + 1),
        _ => year,
    }
}

/// The day number, if one name is Julian and the other the Gregorian name of the same day.
/// The text may have said which calendar the second is in.
pub(super) fn same_day(
    first: DayName,
    second: DayName,
    of_second: Option<Calendar>,
) -> Result<i64, ReadError> {
    let jdn = |calendar: Calendar, name: DayName| Date::named(calendar, name).map(Date::jdn).ok();
    let agreed =
        |calendar: Calendar| jdn(calendar, second).filter(|&day| Some(day) == jdn(calendar.other(), first));
    let (day, julian_name) = match of_second {
        Some(Calendar::Julian) => (agreed(Calendar::Julian), second),
        Some(Calendar::Gregorian) => (agreed(Calendar::Gregorian), first),
        None => (agreed(Calendar::Gregorian).or_else(|| agreed(Calendar::Julian)), first.min(second)),
    };
    if let Some(day) = day {
        return Ok(day);
    }
    let gregorian = Date::named(Calendar::Julian, julian_name)?.convert(Calendar::Gregorian)?;
    Err(ReadError::TwoDays(julian_name, gregorian.name()))
}
