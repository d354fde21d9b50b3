//! The only place that asks the system for the date or for chance. Everything else is handed them.

use std::hash::{BuildHasher, RandomState};
use std::time::Duration;

use chrono::{Local, Timelike};

use crate::engine::Date;

pub(crate) fn today() -> Date {
    Local::now().date_naive().into()
}

pub(crate) fn until_midnight() -> Duration {
    Duration::from_secs(u64::from(24 * 60 * 60 - Local::now().num_seconds_from_midnight()))
}

/// Short enough to copy from a printed sheet.
pub(crate) fn fresh_seed() -> u64 {
    RandomState::new().hash_one(()) % 1_000_000
}
