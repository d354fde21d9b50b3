//! A formula checked against counting days, over one whole cycle.

use super::NY_JULIAN_AS_PRINTED;
use super::term::{self, Term};
use crate::engine::{Calendar, Date, DayName, Formula, Month, Weekday};

/// A list of terms that claims to give weekdays.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Claim {
    pub formula: Formula,
    pub calendar: Calendar,
    terms: &'static [Term],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Mismatch {
    pub name: DayName,
    pub counted: Weekday,
    pub claimed: Weekday,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Verdict {
    pub claim: Claim,
    pub days_in_cycle: i64,
    /// What one cycle adds to the sum, if that is the same for every date.
    pub gain_per_cycle: Option<i64>,
    pub checked: u32,
    pub wrong: u32,
    pub first_mismatch: Option<Mismatch>,
}

impl Verdict {
    /// Right for one cycle, and sure to repeat with the calendar.
    pub(crate) fn holds(&self) -> bool {
        self.wrong == 0
            && self.days_in_cycle % 7 == 0
            && self.gain_per_cycle.is_some_and(|gain| gain % 7 == 0)
    }
}

impl Claim {
    pub(crate) const PRINTED_JULIAN_NY: Self =
        Self { formula: Formula::Ny, calendar: Calendar::Julian, terms: NY_JULIAN_AS_PRINTED };

    /// The six formulas that every answer comes from.
    pub(crate) fn in_use() -> Vec<Self> {
        let both = |formula: Formula| {
            Calendar::BOTH.map(|calendar| Self { formula, calendar, terms: formula.terms(calendar) })
        };
        Formula::ALL.into_iter().flat_map(both).collect()
    }

    pub(crate) fn check(self) -> Verdict {
        let mut verdict = Verdict {
            claim: self,
            days_in_cycle: 0,
            gain_per_cycle: self.gain_per_cycle(),
            checked: 0,
            wrong: 0,
            first_mismatch: None,
        };
        for (name, counted) in count_one_cycle(self.calendar) {
            verdict.days_in_cycle += 1;
            if self.formula.subject(name) != name {
                continue;
            }
            verdict.checked += 1;
            let claimed = Weekday::from_sum(term::sum(self.terms, name));
            if claimed != counted {
                verdict.wrong += 1;
                verdict.first_mismatch.get_or_insert(Mismatch { name, counted, claimed });
            }
        }
        verdict
    }

    /// A whole number can be taken out of a floor, so a term gains a fixed amount when its
    /// divisor divides what the cycle adds to its numerator.
    fn gain_per_cycle(self) -> Option<i64> {
        let gain = |term: &Term| {
            let added = term.numerator.y * self.calendar.cycle_years();
            (added % term.divisor == 0).then_some(term.factor * added / term.divisor)
        };
        self.terms.iter().map(gain).sum()
    }
}

/// Steps a day at a time, using no formula, from the recorded weekdays either side of the
/// first reform: Thursday 4 October 1582 was followed by Friday 15 October.
fn count_one_cycle(calendar: Calendar) -> impl Iterator<Item = (DayName, Weekday)> {
    let reform = Date::FIRST_GREGORIAN.name();
    let (first, weekday) = match calendar {
        Calendar::Gregorian => (reform, Weekday::Friday),
        Calendar::Julian => (DayName { day: 4, ..reform }, Weekday::Thursday),
    };
    let tomorrow = move |&(name, weekday): &(DayName, Weekday)| {
        let next = if name.day < calendar.month_length(name.year, name.month) {
            DayName { day: name.day + 1, ..name }
        } else {
            name.year_month().plus(1)?.day(1)
        };
        let years_passed = next.year.get() - reform.year.get();
        let is_back_at_start =
            (years_passed, next.month, next.day) == (calendar.cycle_years(), Month::October, first.day);
        (!is_back_at_start).then_some((next, weekday.plus(1)))
    };
    std::iter::successors(Some((first, weekday)), tomorrow)
}
