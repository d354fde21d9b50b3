//! Helpers shared by the unit tests.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::engine::{Calendar, Date, Year};

pub(crate) fn date(year: i64, month: u8, day: u8) -> Date {
    Date::new(Calendar::Gregorian, year, month, day).unwrap()
}

pub(crate) fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig { cases, rng_seed: RngSeed::Fixed(1582), failure_persistence: None, ..Default::default() }
}

/// Dates from the whole range, with its ends and the historical years well represented.
pub(crate) fn any_date() -> impl Strategy<Value = Date> {
    let (min, max) = (Year::MIN.get(), Year::MAX.get());
    let years = prop_oneof![min..=max, -200..2200i64, Just(min), Just(max)];
    (prop::sample::select(&Calendar::BOTH[..]), years, 1..=12u8, 1..=31u8)
        .prop_filter_map("no such date", |(calendar, year, month, day)| {
            Date::new(calendar, year, month, day).ok()
        })
}
