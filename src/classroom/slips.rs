//! The slips that people really make, each of which predicts an answer.

use super::part::Part;
use crate::engine::{DayName, Formula, Month, Role, Term, Working};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Slip {
    FirstDecimal,
    SundayAsZero,
    RoundedToNearest,
    RoundedTowardZero,
    /// One subtracted term, or with `None` all of them.
    Added(Option<Role>),
    ForgotFactor,
    GaveQuotient,
    EarlyLeapDay,
    OtherCalendar,
}

impl Slip {
    /// Of slips that fit equally well, the earlier is named first.
    pub(super) const ALL: [Self; 12] = [
        Self::FirstDecimal,
        Self::SundayAsZero,
        Self::RoundedToNearest,
        Self::RoundedTowardZero,
        Self::Added(None),
        Self::Added(Some(Role::ShortMonths)),
        Self::Added(Some(Role::February)),
        Self::Added(Some(Role::Centuries)),
        Self::ForgotFactor,
        Self::GaveQuotient,
        Self::EarlyLeapDay,
        Self::OtherCalendar,
    ];

    pub(crate) const fn name(self) -> &'static str {
        match self {
            Self::FirstDecimal => "taking the first decimal for the remainder",
            Self::SundayAsZero => "counting from 0 = Sunday",
            Self::RoundedToNearest => "rounding to the nearest",
            Self::RoundedTowardZero => "rounding toward zero",
            Self::Added(_) => "adding a subtracted term",
            Self::ForgotFactor => "forgetting the factor 2",
            Self::GaveQuotient => "giving the quotient for the remainder",
            Self::EarlyLeapDay => "taking the leap day too early",
            Self::OtherCalendar => "using the other calendar",
        }
    }

    pub(crate) const fn advice(self) -> &'static str {
        match self {
            Self::FirstDecimal => "A decimal is no remainder: 17 / 7 is 2.4…, but 17 − 7 × 2 leaves 3.",
            Self::SundayAsZero => "In these formulas 0 is Saturday, and 1 is Sunday.",
            Self::RoundedToNearest => "The brackets always round down: ⌊4.9⌋ is 4.",
            Self::RoundedTowardZero => "Below zero, down is away from zero: ⌊−4.1⌋ is −5.",
            Self::Added(_) => "A term with a minus in front is taken away.",
            Self::ForgotFactor => "In 2⌊(m+7)/10⌋, round down and then double.",
            Self::GaveQuotient => "mod 7 is what is left over, from 0 to 6: 23 mod 7 is 2, not 3.",
            Self::EarlyLeapDay => "In January and February, this year's leap day does not count yet.",
            Self::OtherCalendar => {
                "Each calendar has its own constant, and only the Gregorian has century terms."
            }
        }
    }

    /// What someone who makes only this slip would enter, where that is not the right answer.
    pub(super) fn predict(self, part: Part, working: &Working) -> Option<i64> {
        let (name, sum) = (working.date().name(), working.sum());
        let predicted = match (part, self) {
            (Part::Term(_), Self::Added(_)) => return None,
            (Part::Term(term), Self::OtherCalendar) => {
                let other = other_terms(working).iter().find(|other| other.role == term.role());
                other.map_or(0, |other| other.value(name)) * term.term.factor.signum()
            }
            (Part::Term(term), _) => self.value(term.term, working) * term.term.factor.signum(),
            // A wrong term is corrected before the sum is asked for, so only a slip in adding changes it.
            (Part::Sum, Self::Added(_)) => self.sum(working),
            // A calculator shows the same decimals for a negative sum as for its size.
            (Part::Remainder | Part::WholeWorking, Self::FirstDecimal) => (sum % 7).abs() * 10 / 7,
            (Part::Remainder | Part::WholeWorking, Self::GaveQuotient) => sum.div_euclid(7),
            (Part::Weekday | Part::WholeWorking, Self::SundayAsZero) => (sum + 1).rem_euclid(7),
            (Part::WholeWorking, _) => self.sum(working).rem_euclid(7),
            (Part::Sum | Part::Remainder | Part::Weekday, _) => return None,
        };
        (predicted != part.answer(working)).then_some(predicted)
    }

    fn sum(self, working: &Working) -> i64 {
        match self {
            Self::OtherCalendar => {
                other_terms(working).iter().map(|term| term.value(working.date().name())).sum()
            }
            _ => working.terms().map(|term| self.value(term.term, working)).sum(),
        }
    }

    /// What a term adds for someone who makes this slip.
    fn value(self, term: Term, working: &Working) -> i64 {
        let name = working.date().name();
        let (top, bottom) = (term.numerator.at(name), term.divisor);
        let counts_leap_days = matches!(
            term.role,
            Role::YearsAndLeapDays | Role::LeapDays | Role::Centuries | Role::FourthCenturies
        );
        match self {
            // Adds a half, away from zero, before dividing.
            Self::RoundedToNearest => term.factor * ((2 * top + top.signum() * bottom) / (2 * bottom)),
            Self::RoundedTowardZero => term.factor * (top / bottom),
            Self::Added(role) if role.is_none_or(|role| role == term.role) => {
                term.factor.abs() * term.floor(name)
            }
            Self::ForgotFactor => term.factor.signum() * term.floor(name),
            Self::EarlyLeapDay if counts_leap_days && working.formula() == Formula::Ny => {
                term.factor * (top + 1).div_euclid(bottom)
            }
            Self::EarlyLeapDay if counts_leap_days => {
                term.value(DayName { month: name.month.max(Month::March), ..name })
            }
            _ => term.value(name),
        }
    }
}

fn other_terms(working: &Working) -> &'static [Term] {
    working.formula().terms(working.date().calendar().other())
}
