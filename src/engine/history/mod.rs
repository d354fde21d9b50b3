//! What places and churches did with the calendars.

pub(super) mod age;
pub(super) mod choice;
pub(super) mod easter;
pub(super) mod feast;
pub(super) mod local_date;
pub(super) mod reckoning;
pub(super) mod reform;
pub(crate) mod seasons;
