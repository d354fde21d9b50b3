//! Dates, formulas and history. No terminal, no I/O, no clock and no floating point.

mod date;
mod formula;
mod history;
#[cfg(test)]
mod tests;
pub(crate) mod tsv;

pub use date::{Date, calendar::Calendar, error::DateError, month::Month, weekday::Weekday, year::Year};
pub use formula::Formula;
pub use formula::working::{WorkedTerm, Working};

pub(crate) use date::day_name::DayName;
pub(crate) use date::month::YearMonth;
pub(crate) use date::month_weeks::{MonthWeeks, iso_week};
pub(crate) use date::nth_weekday::{Nth, NthWeekday, WeekdayFrom};
pub(crate) use date::pattern::{DayRule, Direction, Pattern, YEARS_SEARCHED};
pub(crate) use formula::cycle::{Recurring, Tally, days_apart, is_shared_date, like_years, shared_dates};
pub(crate) use formula::partial::{Partial, Reach};
pub(crate) use formula::proof::{Claim, Verdict};
pub(crate) use formula::term::{Linear, Role, Term};
pub(crate) use formula::{J_DIVISOR, J_NUMERATOR};
pub(crate) use history::age::Age;
pub(crate) use history::choice::Choice;
pub(crate) use history::easter::{Easter, TooEarly};
pub(crate) use history::feast::{Church, Feast};
pub(crate) use history::local_date::{LocalCalendar, LocalDate};
pub(crate) use history::reckoning::{Irregularity, MissingDay, Reckoning};
pub(crate) use history::reform::{FIRST_DUAL_YEAR, Place, Reform};
pub(crate) use history::seasons;
