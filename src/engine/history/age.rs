//! The time between two days in years, months and days.

use crate::engine::{DateError, LocalDate, Reckoning};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Age {
    pub years: i64,
    pub months: i64,
    pub days: i64,
}

impl Age {
    /// Counts whole months from the earlier day, in the calendar of the later one. A day that a month
    /// lacks becomes its last. Fails if that calendar has no name for the earlier day.
    pub(crate) fn between(one: LocalDate, other: LocalDate) -> Result<Self, DateError> {
        let (earlier, later) = if one.jdn() <= other.jdn() { (one, other) } else { (other, one) };
        let reckoning = Reckoning::from(later.calendar());
        let (start, end) = (reckoning.day(earlier.jdn())?.name(), later.name());
        let days_left_after = |months: i64| {
            let month = start.year_month().plus(months).expect("it lies between the two days");
            later.jdn() - reckoning.nearest(month.day(start.day)).jdn()
        };
        let mut months = 12 * (end.year.get() - start.year.get()) + i64::from(end.month.number())
            - i64::from(start.month.number());
        if days_left_after(months) < 0 {
            months -= 1;
        }
        Ok(Self { years: months / 12, months: months % 12, days: days_left_after(months) })
    }
}
