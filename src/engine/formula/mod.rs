//! Cariño's formulas. Each is written here once, and everything else is derived from these lists.

pub(super) mod cycle;
pub(super) mod partial;
pub(super) mod precomputed;
pub(super) mod proof;
pub(super) mod term;
pub(super) mod working;

use std::fmt;

use crate::engine::{Calendar, Date, DayName, Month, Weekday, Working, Year};
use term::{Linear, Role::*, Term};

const ZERO: Linear = Linear::ZERO;
const Y: Linear = Linear { y: 1, ..ZERO };
const LAST_YEAR: Linear = Linear { y: 1, constant: -1, ..ZERO };

/// `J = (12y+m−3)/1200`, the paper's shorthand in the century terms of dw.
pub(crate) const J_NUMERATOR: Linear = Linear { y: 12, m: 1, d: 0, constant: -3 };
pub(crate) const J_DIVISOR: i64 = 1200;

const MONTHS: Term = Term::new(Months, 1, Linear { m: 3, ..ZERO }, 1);
const DAY: Term = Term::new(Day, 1, Linear { d: 1, ..ZERO }, 1);
const SHORT_MONTHS: Term = Term::new(ShortMonths, -1, Linear { m: 3, ..ZERO }, 7);
const FEBRUARY: Term = Term::new(February, -2, Linear { m: 1, constant: 7, ..ZERO }, 10);
const YEARS_AND_LEAP_DAYS: Term =
    Term::new(YearsAndLeapDays, 1, Linear { y: 50, m: 1, d: 0, constant: -3 }, 40);
const YEARS: Term = Term::new(Years, 1, Y, 1);

const DW_GREGORIAN: &[Term] = &[
    MONTHS,
    Term::constant(4),
    DAY,
    SHORT_MONTHS,
    FEBRUARY,
    YEARS_AND_LEAP_DAYS,
    Term::new(Centuries, -1, J_NUMERATOR, J_DIVISOR),
    Term::new(FourthCenturies, 1, J_NUMERATOR, 4 * J_DIVISOR),
];
const DW_JULIAN: &[Term] = &[MONTHS, Term::constant(2), DAY, SHORT_MONTHS, FEBRUARY, YEARS_AND_LEAP_DAYS];

const NY_GREGORIAN: &[Term] = &[
    YEARS,
    Term::constant(1),
    Term::new(LeapDays, 1, LAST_YEAR, 4),
    Term::new(Centuries, -1, LAST_YEAR, 100),
    Term::new(FourthCenturies, 1, LAST_YEAR, 400),
];
const NY_JULIAN: &[Term] = &[YEARS, Term::constant(-1), Term::new(LeapDays, 1, LAST_YEAR, 4)];
/// One weekday late in every year. It is shown, but no answer comes from it.
const NY_JULIAN_AS_PRINTED: &[Term] = &[YEARS, Term::new(LeapDays, 1, LAST_YEAR, 4)];

const CD_GREGORIAN: &[Term] = &[
    YEARS,
    Term::constant(2),
    Term::new(LeapDays, 1, Y, 4),
    Term::new(Centuries, -1, Y, 100),
    Term::new(FourthCenturies, 1, Y, 400),
];
const CD_JULIAN: &[Term] = &[YEARS, Term::new(LeapDays, 1, Y, 4)];

/// One of Dave Ryan T. Cariño's formulas, each of which has a Gregorian and a Julian form.
///
/// It displays as its short name: `dw`, `ny` or `cd`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Formula {
    /// The weekday of any date.
    Dw,
    /// The weekday of New Year's Day. The Julian form is corrected; see [`Working::as_printed`].
    Ny,
    /// The weekday of Christmas Day.
    Cd,
}

impl Formula {
    pub(crate) const ALL: [Self; 3] = [Self::Dw, Self::Ny, Self::Cd];

    /// Works the formula in `date`'s calendar. ny and cd take only the year from the date.
    ///
    /// ```
    /// use feria::{Calendar, Date, Formula, Weekday};
    ///
    /// let working = Formula::Cd.work(Date::new(Calendar::Gregorian, 1900, 1, 1)?);
    /// let values: Vec<i64> = working.terms().map(|term| term.value()).collect();
    /// assert_eq!(values, [1900, 2, 475, -19, 4]);
    /// assert_eq!((working.sum(), working.weekday()), (2362, Weekday::Tuesday));
    /// assert_eq!(working.date().to_string(), "1900-12-25");
    /// # Ok::<(), feria::DateError>(())
    /// ```
    pub fn work(self, date: Date) -> Working {
        let subject = Date::nearest(date.calendar(), self.subject(date.name()));
        Working::new(self, subject, self.terms(date.calendar()))
    }

    /// Works the formula for its own day of `year`, which for dw is 1 January.
    pub(crate) fn work_year(self, calendar: Calendar, year: Year) -> Working {
        self.work(Date::nearest(calendar, DayName::new(year, Month::January, 1)))
    }

    pub(crate) fn weekday_in(self, calendar: Calendar, year: Year) -> Weekday {
        self.work_year(calendar, year).weekday()
    }

    /// The day that the formula answers for when it is given `name`.
    pub(crate) const fn subject(self, name: DayName) -> DayName {
        match self {
            Self::Dw => name,
            Self::Ny => DayName::new(name.year, Month::January, 1),
            Self::Cd => DayName::new(name.year, Month::December, 25),
        }
    }

    pub(crate) const fn terms(self, calendar: Calendar) -> &'static [Term] {
        match (self, calendar) {
            (Self::Dw, Calendar::Gregorian) => DW_GREGORIAN,
            (Self::Dw, Calendar::Julian) => DW_JULIAN,
            (Self::Ny, Calendar::Gregorian) => NY_GREGORIAN,
            (Self::Ny, Calendar::Julian) => NY_JULIAN,
            (Self::Cd, Calendar::Gregorian) => CD_GREGORIAN,
            (Self::Cd, Calendar::Julian) => CD_JULIAN,
        }
    }

    pub(crate) const fn name(self) -> &'static str {
        match self {
            Self::Dw => "dw",
            Self::Ny => "ny",
            Self::Cd => "cd",
        }
    }

    pub(crate) const fn purpose(self) -> &'static str {
        match self {
            Self::Dw => "any date",
            Self::Ny => "New Year's Day",
            Self::Cd => "Christmas Day",
        }
    }
}

impl fmt::Display for Formula {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}
