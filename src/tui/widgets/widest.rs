//! The dates whose workings take the most room. A table that is laid out for them holds still for every date in
//! a year of the same length.

use crate::engine::{Calendar, Date, DayName, Month, Year};
use crate::notation::number;

/// 31 December of the two furthest years that are as long as any of `years`: 9999 and 9998, for 2026. It takes two,
/// since ny divides the year before, and a quotient has its most places only for an odd number.
pub(crate) fn dates(calendar: Calendar, years: &[i64]) -> [Date; 2] {
    // Early in year 0 the quotients are negative, as in year −1.
    let years = years.iter().map(|&year| if year == 0 { -1 } else { year });
    let longest = years.max_by_key(|&year| number(year).chars().count()).unwrap_or(1);
    let power = 10_i64.pow(longest.abs().ilog10() + 1);
    [1, 2].map(|less| {
        let year = Year::nearest(longest.signum() * (power - less));
        Date::nearest(calendar, DayName::new(year, Month::December, 31))
    })
}
