//! Why each term is there, in one sentence.
//!
//! No sentence names a weekday, so that a lesson can show them while the class is still guessing.

use crate::engine::{DayName, Month, Role, WorkedTerm};
use crate::notation::{number, operand};

impl WorkedTerm {
    /// One sentence on why the term is there, using the date's numbers.
    pub fn meaning(&self) -> String {
        let Self { term, name } = *self;
        let DayName { year, month, day } = name;
        let (y, count) = (year.get(), term.floor(name));
        let before_march = month < Month::March;
        let last_counted = y - i64::from(before_march);
        let tally = match last_counted {
            0.. => format!("{count} up to and including {last_counted}"),
            _ => format!("{}, counting back from year 0 to {}", number(count), number(last_counted)),
        };
        match term.role {
            Role::Day => format!("Each day moves the weekday on by one, and this is day {day}."),
            Role::Months => format!(
                "Every month is taken as 31 days, three more than four weeks, and {month} is month {}.",
                month.number()
            ),
            Role::ShortMonths if count == 0 => {
                format!("A day comes back off after each short month, but none is over by {month}.")
            }
            Role::ShortMonths => {
                format!("A day comes back off after each short month: {count} before {month}.")
            }
            Role::February if before_march => {
                "February is two days shorter still, but that counts only from March.".into()
            }
            Role::February => {
                format!("February is two days shorter still and is over by {month}, so 2 more come off.")
            }
            Role::YearsAndLeapDays => format!(
                "One day for each year and one for every fourth year's leap day: {} + {}{}.",
                number(y),
                operand(count - y),
                if before_march && y % 4 == 0 {
                    ", since m−3 holds this year's back until March"
                } else {
                    ""
                }
            ),
            Role::Years => {
                format!("A year of 365 days is 52 weeks and a day, so each year adds one: {}.", number(y))
            }
            Role::LeapDays => format!("Every fourth year adds a leap day: {tally}."),
            Role::Centuries => format!("Century years have no leap day: {tally}."),
            Role::FourthCenturies => {
                format!("Every fourth century year keeps its leap day after all: {tally}.")
            }
            Role::Constant => {
                format!("A fixed {} lines the count up with the real week.", number(term.value(name)))
            }
        }
    }
}
