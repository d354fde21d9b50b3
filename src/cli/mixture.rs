//! A dual year shows that its source is Old Style, but a plain date beside it is still read as Gregorian.

use super::{Context, notes};
use crate::engine::{DayName, Month, Year};
use crate::parse::{Naming, Reading};

/// From this day on, the places that wrote dual years were Gregorian.
const BRITISH_REFORM: DayName = DayName::new(Year::nearest(1752), Month::September, 14);

/// Watches a run of dates for the first dual year, and for the first plain date that may be Old Style too.
#[derive(Debug, Default)]
pub(super) struct Mixture {
    dual_at: Option<i64>,
    plain: Option<(i64, DayName)>,
}

/// The positions of the first dual year and the first such plain date, and that date as it was written.
#[derive(Clone, Copy, Debug)]
pub(super) struct Mixed {
    pub dual_at: i64,
    pub plain_at: i64,
    pub plain: DayName,
}

impl Mixture {
    /// Takes the date at some position in the run. Gives `Some` only once, as soon as both have been seen.
    #[inline]
    pub(super) fn add(&mut self, position: i64, reading: &Reading, context: &Context) -> Option<Mixed> {
        let is_first_of_its_kind = if reading.naming == Naming::DualYear {
            self.dual_at.is_none()
        } else {
            self.plain.is_none() && may_be_old_style(reading, context)
        };
        if is_first_of_its_kind { self.record(position, reading) } else { None }
    }

    /// Runs at most twice. Kept apart from `add`, which runs for every line of a list.
    #[cold]
    fn record(&mut self, position: i64, reading: &Reading) -> Option<Mixed> {
        if reading.naming == Naming::DualYear {
            self.dual_at = Some(position);
        } else {
            self.plain = Some((position, reading.written()));
        }
        let (plain_at, plain) = self.plain?;
        Some(Mixed { dual_at: self.dual_at?, plain_at, plain })
    }
}

fn may_be_old_style(reading: &Reading, context: &Context) -> bool {
    notes::is_gregorian_by_default(reading, context) && reading.written() < BRITISH_REFORM
}

/// `dual_year` says which one is meant, as in `the dual year on line 3`.
pub(super) fn note(plain: DayName, dual_year: &str) -> String {
    format!(
        "{} was read as Gregorian, but {dual_year} is Old Style; if both are, give -c julian or --reform GB",
        plain.in_words()
    )
}
