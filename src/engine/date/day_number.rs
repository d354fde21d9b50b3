//! Julian day numbers, in constant time.
//!
//! Years are counted from March here, which puts each leap day last. The months from March then
//! follow a pattern of 153 days in every five.

use crate::engine::{Calendar, DayName, Month, Year};

const DAYS_IN_4_YEARS: i64 = 1461;
const DAYS_IN_400_YEARS: i64 = 146_097;

/// The day number of 1 March of year 0.
const fn epoch(calendar: Calendar) -> i64 {
    match calendar {
        Calendar::Gregorian => 1_721_120,
        Calendar::Julian => 1_721_118,
    }
}

pub(crate) const fn from_name(calendar: Calendar, name: DayName) -> i64 {
    let month = name.month.number() as i64;
    let year = if month < 3 { name.year.get() - 1 } else { name.year.get() };
    let leap_days = match calendar {
        Calendar::Gregorian => year.div_euclid(4) - year.div_euclid(100) + year.div_euclid(400),
        Calendar::Julian => year.div_euclid(4),
    };
    let days_before_month = (153 * ((month + 9) % 12) + 2) / 5;
    epoch(calendar) + 365 * year + leap_days + days_before_month + name.day as i64 - 1
}

/// The day's name, unless its year is out of range.
pub(super) fn to_name(calendar: Calendar, jdn: i64) -> Option<DayName> {
    // Counting in quarter days makes the average century and the average year whole numbers. Each day
    // is stood for by its last quarter, which puts the longest century and year at the end of their cycles.
    let mut quarters = jdn.checked_sub(epoch(calendar))?.checked_mul(4)? + 3;
    let mut year = 0;
    if calendar == Calendar::Gregorian {
        year = 100 * quarters.div_euclid(DAYS_IN_400_YEARS);
        quarters = quarters.rem_euclid(DAYS_IN_400_YEARS) / 4 * 4 + 3;
    }
    year += quarters.div_euclid(DAYS_IN_4_YEARS);
    let day_of_year = quarters.rem_euclid(DAYS_IN_4_YEARS) / 4;
    let months_from_march = (5 * day_of_year + 2) / 153;
    let day = day_of_year - (153 * months_from_march + 2) / 5 + 1;
    let month = Month::ALL[(months_from_march as usize + 2) % 12];
    let year = Year::new(year + i64::from(month < Month::March)).ok()?;
    Some(DayName::new(year, month, day as u8))
}
