//! The calendars' years against the seasons'. These are averages, and hold only in historical times.

use crate::engine::{Calendar, Date, DayName, Month, Year};

/// A year's length is counted in these parts of a day.
pub(crate) const PARTS_OF_A_DAY: i64 = 10_000;
/// The mean tropical year.
pub(crate) const SEASONS_YEAR: i64 = 3_652_422;
/// The Council of Nicaea, in whose time the church took the equinox to be 21 March.
pub(crate) const NICAEA: Year = Year::nearest(325);

pub(crate) fn mean_year(calendar: Calendar) -> i64 {
    let years = calendar.cycle_years();
    let [start, end] = [0, years].map(|year| church_equinox(calendar, Year::nearest(year)).jdn());
    (end - start) * PARTS_OF_A_DAY / years
}

/// The years in which a calendar falls a day behind the seasons.
pub(crate) fn years_to_drift_a_day(calendar: Calendar) -> i64 {
    PARTS_OF_A_DAY / (mean_year(calendar) - SEASONS_YEAR)
}

/// The date that Easter is reckoned from.
pub(crate) fn church_equinox(calendar: Calendar, year: Year) -> Date {
    Date::nearest(calendar, DayName::new(year, Month::March, 21))
}

/// Roughly when the equinox came, by the Julian calendar. It counts from the church's date, and the sky was
/// mostly a day earlier.
pub(crate) fn julian_equinox(year: Year) -> Date {
    let drift = (year.get() - NICAEA.get()) * (mean_year(Calendar::Julian) - SEASONS_YEAR);
    let days_early = (drift + PARTS_OF_A_DAY / 2).div_euclid(PARTS_OF_A_DAY);
    let jdn = church_equinox(Calendar::Julian, year).jdn() - days_early;
    Date::from_jdn(Calendar::Julian, jdn).expect("historical times are far from the ends of the range")
}
