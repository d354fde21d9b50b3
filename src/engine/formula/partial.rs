//! A formula built a term at a time, and how far each part of it stays right.

use super::term::{self, Role, Term};
use crate::engine::date::day_number;
use crate::engine::{Date, DayName, Formula, Weekday, WorkedTerm, YearMonth};

/// From the days outwards, which is the order in which the terms are missed.
const ORDER: [Role; 9] = {
    use Role::*;
    [Day, Months, ShortMonths, February, YearsAndLeapDays, Years, LeapDays, Centuries, FourthCenturies]
};

/// Some of a formula's terms, with the constant that makes them right on one known day.
#[derive(Clone, Debug)]
pub(crate) struct Partial {
    pub formula: Formula,
    pub known: Date,
    /// The last term to be added.
    pub newest: Role,
    pub constant: i64,
    terms: Vec<Term>,
}

/// The unbroken span around the known day in which a partial formula is right. It is counted in
/// months, since `d` is always right within one; for a yearly formula, in that formula's month.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Reach {
    pub first: YearMonth,
    pub last: YearMonth,
    /// Where it fails, just outside each end.
    pub fails_before: Option<YearMonth>,
    pub fails_after: Option<YearMonth>,
}

impl Reach {
    pub(crate) fn is_endless(self) -> bool {
        self.fails_before.is_none() && self.fails_after.is_none()
    }

    pub(crate) fn contains(self, month: YearMonth) -> bool {
        self.is_endless() || (self.first..=self.last).contains(&month)
    }
}

impl Partial {
    /// The first term alone, then the first two, and so on to the whole formula.
    pub(crate) fn each(formula: Formula, known: Date) -> Vec<Self> {
        let all = formula.terms(known.calendar());
        let roles: Vec<Role> =
            ORDER.into_iter().filter(|&role| all.iter().any(|term| term.role == role)).collect();
        let partial = |(place, &newest): (usize, &Role)| {
            let terms = all.iter().copied().filter(|term| roles[..=place].contains(&term.role)).collect();
            Self { formula, known, newest, constant: 0, terms }.anchored_on(known)
        };
        roles.iter().enumerate().map(partial).collect()
    }

    /// The same terms, made right on another day.
    pub(crate) fn anchored_on(&self, known: Date) -> Self {
        let shortfall =
            i64::from(self.truth(known.name()).remainder()) - term::sum(&self.terms, known.name());
        Self { known, constant: shortfall.rem_euclid(7), ..self.clone() }
    }

    /// In the paper's order, where a constant comes second.
    pub(crate) fn terms(&self) -> Vec<WorkedTerm> {
        let mut terms = self.terms.clone();
        if self.constant != 0 {
            terms.insert(1, Term::constant(self.constant));
        }
        terms.into_iter().map(|term| WorkedTerm { term, name: self.known.name() }).collect()
    }

    pub(crate) fn says(&self, name: DayName) -> Weekday {
        Weekday::from_sum(term::sum(&self.terms, name) + self.constant)
    }

    /// By counting days, with no formula: day number 0 was a Monday.
    pub(crate) fn truth(&self, name: DayName) -> Weekday {
        Weekday::Monday.plus(day_number::from_name(self.known.calendar(), name))
    }

    /// How many days early it is in this month, from 0 to 6.
    pub(crate) fn error(&self, month: YearMonth) -> u8 {
        let name = self.formula.subject(month.day(1));
        self.truth(name).days_after(self.says(name))
    }

    /// The months from the known day's, one way or the other, for a whole cycle.
    pub(crate) fn months(&self, direction: i64) -> impl Iterator<Item = YearMonth> + use<> {
        let (start, stride) =
            (self.known.name().year_month(), if self.formula == Formula::Dw { 1 } else { 12 });
        (0..=12 * self.known.calendar().cycle_years() / stride)
            .map_while(move |count| start.plus(direction * stride * count))
    }

    pub(crate) fn reach(&self) -> Reach {
        let [(first, fails_before), (last, fails_after)] = [-1, 1].map(|direction| {
            let mut end = self.known.name().year_month();
            let failure = self.months(direction).find(|&month| {
                let is_wrong = self.error(month) != 0;
                end = if is_wrong { end } else { month };
                is_wrong
            });
            (end, failure)
        });
        Reach { first, last, fails_before, fails_after }
    }
}
