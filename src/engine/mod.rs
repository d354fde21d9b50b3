//! Calendars, dates and the formulas. No terminal, no I/O, no clock and no floating point.

mod calendar;
mod cycle;
mod data;
mod date;
mod day_number;
mod easter;
mod error;
mod example;
mod exercise;
mod formula;
mod local_date;
mod meaning;
mod month;
mod name;
mod page;
mod proof;
mod reckoning;
mod reform;
mod table;
mod term;
#[cfg(test)]
mod tests;
mod weekday;
mod working;
mod written;
mod year;

pub use calendar::Calendar;
pub use date::Date;
pub use error::DateError;
pub use formula::Formula;
pub use month::Month;
pub use weekday::Weekday;
pub use working::{WorkedTerm, Working};
pub use year::Year;

pub(crate) use cycle::{Recurring, Tally, days_apart, twin_years};
pub(crate) use easter::Church;
pub(crate) use example::Example;
pub(crate) use exercise::{Examiner, Syllabus};
pub(crate) use local_date::{LocalDate, System};
pub(crate) use month::YearMonth;
pub(crate) use name::DayName;
pub(crate) use page::{Page, iso_week};
pub(crate) use proof::{Claim, Verdict};
pub(crate) use reckoning::{Irregularity, Missing, Reckoning};
pub(crate) use reform::{Place, Reform};
pub(crate) use term::Role;
pub(crate) use written::{Body, Form, Fraction, Written, number, operand};
