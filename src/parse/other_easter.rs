//! The note that a place kept Easter by the other rule.

use std::fmt;

use crate::engine::{Church, LocalDate, Reckoning, Reform, Year};

/// The day that a place kept, where it did not go by the rule that was used.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct OtherEaster {
    reform: Reform,
    used: Church,
    pub(super) kept: Church,
    had_changed_calendars: bool,
    day: LocalDate,
}

impl OtherEaster {
    /// For the day that is so many `days` after Easter.
    pub(crate) fn new(used: Church, year: Year, days: i64, reform: Reform) -> Option<Self> {
        let place = Reckoning::Local(reform);
        let had_changed_calendars = Church::customary(place, year) == Church::Western;
        let kept =
            if had_changed_calendars && !reform.is_orthodox() { Church::Western } else { Church::Orthodox };
        let day = place.day(kept.easter(year).ok()?.jdn() + days).ok()?;
        (kept != used).then_some(Self { reform, used, kept, had_changed_calendars, day })
    }
}

impl fmt::Display for OtherEaster {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { reform, used, kept, had_changed_calendars, day } = *self;
        let place = reform.place_name();
        let why = match kept {
            Church::Western => format!("{place} had changed calendars by then"),
            Church::Orthodox if had_changed_calendars => {
                format!("the church in {place} did not change its rule")
            }
            Church::Orthodox => format!("{place} had not yet changed calendars"),
        };
        let (used, kept) = (used.calendar(), kept.calendar());
        write!(
            f,
            "this is by the {used} rule, but {why}: the {kept} rule gives {} {}",
            day.name(),
            day.calendar()
        )
    }
}
