//! Why each term is there, in a sentence or two that must be true for every date.
//!
//! None names a weekday, so that a lesson can show them while the class is still guessing.

use crate::engine::{DayName, Month, Role, WorkedTerm, Year};
use crate::notation::words::{self, Wording};
use crate::notation::{number, operand};

const IN_1200_MONTHS: &str = "12y+m−3 counts months from a March, and a century is 1200 of them. ";
const IN_4800_MONTHS: &str = "12y+m−3 counts months from a March, and 400 years are 4800 of them. ";

/// What a term counts, in a few words.
pub(crate) const fn label(role: Role, wording: Wording) -> &'static str {
    let (long, short) = match role {
        Role::Months => ("months of 31 days", "months of 31"),
        Role::Constant => ("a fixed start", "fixed start"),
        Role::Day => ("day of the month", "day of month"),
        Role::ShortMonths => ("short months", "short months"),
        Role::February => ("shorter February", "shorter Feb"),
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
                "Every month is taken as 31 days, which is 3 over four weeks, and {month} is month {}.",
                month.number()
            ),
            Role::ShortMonths => short_months(count, month),
            Role::February => february(is_before_march),
            Role::YearsAndLeapDays => years_and_leap_days(y, count - y, is_before_march),
            Role::Years => format!(
                "365 days are 52 weeks and a day, so each year moves the weekday on by one, \
                 and this is year {}.",
                number(y)
            ),
            Role::LeapDays => format!("This adds a leap day for every fourth year: {}.", tally()),
            Role::Centuries => {
                let months = if self.uses_j() { IN_1200_MONTHS } else { "" };
                format!("{months}A leap day comes off for every century year: {}.", tally())
            }
            Role::FourthCenturies => {
                let months = if self.uses_j() { IN_4800_MONTHS } else { "" };
                format!("{months}Every 400th year keeps its leap day, so those come back: {}.", tally())
            }
            Role::Constant => {
                format!("A fixed {} lines the count up with the real week.", number(self.value()))
            }
        }
    }
}

fn short_months(count: i64, month: Month) -> String {
    let count = if count == 0 { "none".into() } else { count.to_string() };
    format!(
        "A day comes off for each short month, and the year has {count} before {month}. \
         3m/7 is a slope that rounds down to that count; its 7 is not the week's."
    )
}

fn february(is_before_march: bool) -> String {
    let effect = if is_before_march {
        "0 before March, so nothing comes off yet."
    } else {
        "1 from March on, so 2 more come off. Leap days are counted separately."
    };
    format!("A 28-day February is 2 days shorter still. (m+7)/10 rounds down to {effect}")
}

fn years_and_leap_days(y: i64, leap_days: i64, is_before_march: bool) -> String {
    let sum = format!("{} + {}", number(y), operand(leap_days));
    let result = if is_before_march && y % 4 == 0 {
        format!(
            ", so this fourth year's does not count yet: {} becomes {}. That is {sum}",
            number(y / 4),
            number(leap_days)
        )
    } else {
        format!(". That is {sum}")
    };
    format!(
        "50y/40 is y + y/4: a day for each year, and a leap day for every fourth. \
         The nudge m−3 holds each leap day back until March{result}."
    )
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
