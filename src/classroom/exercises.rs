//! Seeded questions for the quiz and the worksheets.

use std::collections::HashSet;
use std::ops::RangeInclusive;

use rand_pcg::Pcg32;
use rand_pcg::rand_core::Rng;

use crate::engine::{Calendar, Date, DayName, Formula, Month, Working, Year};

/// What to ask about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Syllabus {
    pub formula: Formula,
    pub calendar: Calendar,
    /// The ends of the span of years, both included.
    pub first: Year,
    pub last: Year,
}

/// An endless supply of questions.
///
/// A printed seed must keep giving its sheet, so the order of the draws here is fixed, and only
/// the generator's raw output is used, which is the same on every platform.
#[derive(Clone, Debug)]
pub(crate) struct Examiner {
    random: Pcg32,
    asked: HashSet<Date>,
}

impl Examiner {
    /// Draws before a repeat is accepted, as it must be in a short span of years.
    const ATTEMPTS: usize = 200;
    const CANDIDATES: usize = 32;

    pub(crate) fn new(seed: u64) -> Self {
        Self { random: Pcg32::new(seed, 0), asked: HashSet::new() }
    }

    pub(crate) fn ask(&mut self, syllabus: Syllabus) -> Working {
        let mut question = self.draw(syllabus);
        for _ in 0..Self::ATTEMPTS {
            if self.asked.insert(question.date()) {
                break;
            }
            question = self.draw(syllabus);
        }
        question
    }

    /// Draws a few questions, and asks the new one with the most merit.
    pub(crate) fn ask_best<Merit: Ord>(
        &mut self,
        syllabus: Syllabus,
        merit: impl Fn(&Working) -> Merit,
    ) -> Working {
        let drawn: Vec<Working> = (0..Self::CANDIDATES).map(|_| self.draw(syllabus)).collect();
        // `max_by_key` takes the last of equals, so reversing prefers the first drawn.
        let best = drawn
            .into_iter()
            .rev()
            .filter(|question| !self.asked.contains(&question.date()))
            .max_by_key(merit);
        let Some(best) = best else { return self.ask(syllabus) };
        self.asked.insert(best.date());
        best
    }

    /// Half the questions are where people slip: January and February of leap and century years.
    fn draw(&mut self, syllabus: Syllabus) -> Working {
        let (multiple, last_month) = match self.pick(1..=10) {
            1..=2 => (100, 2),
            3..=5 => (4, 2),
            _ => (1, 12),
        };
        let (first, last) = (syllabus.first.get(), syllabus.last.get());
        let multiples = (first - 1).div_euclid(multiple) + 1..=last.div_euclid(multiple);
        let year =
            if multiples.is_empty() { self.pick(first..=last) } else { multiple * self.pick(multiples) };
        let (year, month) = (Year::nearest(year), Month::ALL[self.pick(0..=last_month - 1) as usize]);
        let day = self.pick(1..=syllabus.calendar.month_length(year, month).into());
        syllabus.formula.work(Date::nearest(syllabus.calendar, DayName::new(year, month, day as u8)))
    }

    fn pick(&mut self, range: RangeInclusive<i64>) -> i64 {
        let choices = range.end().abs_diff(*range.start()) + 1;
        range.start() + (self.random.next_u64() % choices) as i64
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn questions_stay_in_their_span_and_lean_on_the_hard_months() {
        let mut examiner = Examiner::new(1);
        let syllabus = Syllabus {
            formula: Formula::Dw,
            calendar: Calendar::Gregorian,
            first: Year::nearest(-450),
            last: Year::nearest(2450),
        };
        let dates: Vec<_> = (0..1000).map(|_| examiner.ask(syllabus).date()).collect();
        let early_in_every =
            |n| dates.iter().filter(|date| date.month() < Month::March && date.year().get() % n == 0).count();
        assert!(dates.iter().all(|date| (-450..=2450).contains(&date.year().get())));
        assert!(early_in_every(4) > 400 && early_in_every(100) > 150);
        assert_eq!(dates.iter().collect::<HashSet<_>>().len(), 1000);

        let one_year = Syllabus {
            formula: Formula::Ny,
            first: Year::nearest(1901),
            last: Year::nearest(1901),
            ..syllabus
        };
        assert!((0..5).all(|_| examiner.ask(one_year).date().to_string() == "1901-01-01"));
    }
}
