//! Zeller's congruence (Acta Mathematica 9, 1886), to set beside dw. No answer comes from it.

use crate::engine::{Calendar, Date, Linear, Month, Role, Term};
use crate::notation::{Form, TermText, Variables};

const ZERO: Linear = Linear::ZERO;
const Y: Linear = Linear { y: 1, ..ZERO };
const SHARED: [Term; 4] = [
    Term::new(Role::Day, 1, Linear { d: 1, ..ZERO }, 1),
    Term::new(Role::Months, 1, Linear { m: 13, constant: 13, ..ZERO }, 5),
    Term::new(Role::Years, 1, Y, 1),
    Term::new(Role::LeapDays, 1, Y, 4),
];
const GREGORIAN: [Term; 2] =
    [Term::new(Role::Centuries, -1, Y, 100), Term::new(Role::FourthCenturies, 1, Y, 400)];
const JULIAN: [Term; 1] = [Term::constant(5)];

#[derive(Clone, Copy, Debug)]
pub(crate) struct Zeller {
    calendar: Calendar,
    pub variables: Variables,
}

impl Zeller {
    pub(crate) fn new(date: Date) -> Self {
        let month = Self::month_number(date.month());
        let year = date.year().get() - i64::from(month > 12);
        Self {
            calendar: date.calendar(),
            variables: Variables { letters: ['Y', 'M', 'd'], values: [year, month, date.day().into()] },
        }
    }

    /// The condition that dw does without: January and February are months 13 and 14 of the year before.
    pub(crate) fn month_number(month: Month) -> i64 {
        i64::from(month.number()) + if month < Month::March { 12 } else { 0 }
    }

    pub(crate) fn terms(self) -> impl Iterator<Item = Term> {
        SHARED
            .iter()
            .chain(if self.calendar == Calendar::Gregorian { &GREGORIAN[..] } else { &JULIAN })
            .copied()
    }

    pub(crate) fn sum(self) -> i64 {
        self.terms()
            .map(|term| term.factor * term.numerator.of(self.variables.values).div_euclid(term.divisor))
            .sum()
    }

    pub(crate) fn text(self, term: Term, form: Form) -> TermText {
        TermText::new(term, self.variables, form)
    }
}
