//! A formula evaluated for one date.

use super::term::{self, Term};
use super::{J_NUMERATOR, NY_JULIAN_AS_PRINTED};
use crate::engine::{Calendar, Date, DayName, Formula, Role, Weekday};

/// A formula evaluated for one date, term by term.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Working {
    formula: Formula,
    date: Date,
    terms: &'static [Term],
}

impl Working {
    pub(super) const fn new(formula: Formula, date: Date, terms: &'static [Term]) -> Self {
        Self { formula, date, terms }
    }

    /// The formula that was worked.
    pub const fn formula(&self) -> Formula {
        self.formula
    }

    /// The date that the answer is for: 1 January for ny, and 25 December for cd.
    pub const fn date(&self) -> Date {
        self.date
    }

    /// The terms, in the order of the papers.
    pub fn terms(&self) -> impl ExactSizeIterator<Item = WorkedTerm> + use<> {
        let name = self.date.name();
        self.terms.iter().map(move |&term| WorkedTerm { term, name })
    }

    /// The total of the terms' values.
    pub const fn sum(&self) -> i64 {
        term::sum(self.terms, self.date.name())
    }

    /// The sum mod 7, which is never negative.
    pub const fn remainder(&self) -> u8 {
        self.weekday().remainder()
    }

    /// The weekday that the remainder stands for.
    pub const fn weekday(&self) -> Weekday {
        Weekday::from_sum(self.sum())
    }

    /// The working as the paper prints it, where that differs. Only the Julian ny does: the
    /// printed form lacks the `− 1` and is one weekday late in every year.
    ///
    /// ```
    /// use feria::{Calendar, Date, Formula, Weekday};
    ///
    /// let working = Formula::Ny.work(Date::new(Calendar::Julian, 1582, 1, 1)?);
    /// assert_eq!(working.weekday(), Weekday::Monday);
    /// assert_eq!(working.as_printed().map(|wrong| wrong.weekday()), Some(Weekday::Tuesday));
    /// # Ok::<(), feria::DateError>(())
    /// ```
    pub fn as_printed(&self) -> Option<Self> {
        let has_erratum = self.formula == Formula::Ny && self.date.calendar() == Calendar::Julian;
        has_erratum.then_some(Self { terms: NY_JULIAN_AS_PRINTED, ..*self })
    }

    /// Whether the formula has both an original and a simplified form.
    pub(crate) fn uses_j(&self) -> bool {
        self.terms().any(|term| term.uses_j())
    }
}

/// One term of a [`Working`]. Its texts are for people to read, and use `−`, `×`, `⌊` and `⌋`.
///
/// ```
/// use feria::{Calendar, Date, Formula};
///
/// let working = Formula::Dw.work(Date::new(Calendar::Gregorian, 1900, 2, 28)?);
/// let centuries = working.terms().nth(6).unwrap();
/// assert_eq!(centuries.symbols(), "−⌊J⌋");
/// assert_eq!(centuries.substituted(), "−⌊(12×1900+2−3)/1200⌋");
/// assert_eq!(centuries.quotient(), Some((22799, 1200)));
/// assert_eq!(centuries.value(), -18);
/// # Ok::<(), feria::DateError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct WorkedTerm {
    pub(crate) term: Term,
    pub(crate) name: DayName,
}

impl WorkedTerm {
    /// The exact numerator and denominator inside the floor, for a term that has one.
    pub const fn quotient(&self) -> Option<(i64, i64)> {
        match self.term.divisor {
            1 => None,
            divisor => Some((self.term.numerator.at(self.name), divisor)),
        }
    }

    /// What the term adds to the sum, sign included.
    pub const fn value(&self) -> i64 {
        self.term.value(self.name)
    }

    pub(crate) fn uses_j(&self) -> bool {
        self.term.numerator == J_NUMERATOR
    }

    pub(crate) const fn role(&self) -> Role {
        self.term.role
    }
}
