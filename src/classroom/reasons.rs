//! Why each term is there, in a sentence or two that must be true for every date.
//!
//! None names a weekday, so that a lesson can show them while the class is still guessing.

use crate::engine::{DayName, Month, Role, WorkedTerm, Year};
use crate::notation::words::{self, Wording};
use crate::notation::{number, operand};

/// What a term counts, in a few words.
pub(crate) const fn label(role: Role, wording: Wording) -> &'static str {
    let (long, short) = match role {
        Role::Months => ("months of 31 days", "months"),
        Role::Constant => ("a fixed start", "fixed start"),
        Role::Day => ("day of the month", "day"),
        Role::ShortMonths => ("short months", "short months"),
        Role::February => ("shorter February", "February"),
        Role::YearsAndLeapDays => ("years, leap days", "years, leaps"),
        Role::Years => ("one for each year", "years"),
        Role::LeapDays => ("leap days", "leap days"),
        Role::Centuries => ("centuries", "centuries"),
        Role::FourthCenturies => ("every 400th year", "400th years"),
    };
    match wording {
        Wording::Long => long,
        Wording::Short => short,
    }
}

impl WorkedTerm {
    /// A sentence or two on why the term is there, using the date's numbers.
    pub fn meaning(&self) -> String {
        let DayName { year, month, day } = self.name;
        let (y, count, is_before_march) = (year.get(), self.term.floor(self.name), month < Month::March);
        let tally = || tally(count, y - i64::from(is_before_march));
        match self.role() {
            Role::Day => format!("Each day moves the weekday on by one, and this is day {day}."),
            Role::Months => format!(
                "Every month is taken as 31 days, three more than four weeks, and {month} is month {}.",
                month.number()
            ),
            Role::ShortMonths if count == 0 => format!("A day comes off for each month shorter than 31 days, but the year has none before {month}."),
            Role::ShortMonths => format!("A day comes off for each month shorter than 31 days, and the year has {count} before {month}."),
            Role::February if is_before_march => "A 28-day February is 2 days shorter still, but that counts only from March.".into(),
            Role::February => "A 28-day February is 2 days shorter still, so 2 more come off from March on. Leap days are counted separately.".into(),
            Role::YearsAndLeapDays => format!(
                "50y/40 is y + y/4: a day for each year, and one more for every fourth. That is {} + {} days{}.",
                number(y),
                operand(count - y),
                if is_before_march && y % 4 == 0 { ", as m−3 leaves out this fourth year until March" } else { "" }
            ),
            Role::Years => format!("365 days are 52 weeks and a day, so each year moves the weekday on by one, and this is year {}.", number(y)),
            Role::LeapDays => format!("This adds a leap day for every fourth year: {}.", tally()),
            Role::Centuries => format!("This takes off a leap day for every century year: {}. The next term returns one in four.", tally()),
            Role::FourthCenturies => format!("This returns the leap day of every year that 400 divides: {}.", tally()),
            Role::Constant => format!("A fixed {} lines the count up with the real week.", number(self.value())),
        }
    }
}

/// What a floor has counted by the end of February in the year `last`.
fn tally(count: i64, last: i64) -> String {
    let days = words::days(count);
    match last {
        2.. => format!("{days} for the years AD 1 to {}", Year::nearest(last)),
        1 => format!("{days} for AD 1, where the count starts"),
        0 => format!("{days}, as the count starts with AD 1"),
        -1 => format!("{days}, counting back through 1 BC"),
        _ => format!("{days}, counting back from 1 BC to {}", Year::nearest(last + 1)),
    }
}
