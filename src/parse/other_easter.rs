//! The note that a place kept another Easter than the one that was given.

use crate::engine::{Church, Easter, LocalCalendar, LocalDate, Reckoning, Reform, Year};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct OtherEaster {
    reform: Reform,
    used: Church,
    kept: Church,
    had_changed_calendars: bool,
    /// The day that the place kept.
    day: LocalDate,
}

impl OtherEaster {
    /// For the day that is so many `days` after Easter, read in `reckoning` with no church named.
    pub(crate) fn new(year: Year, days: i64, reckoning: Reckoning, reform: Reform) -> Option<Self> {
        let place = Reckoning::Local(reform);
        let used = Easter::new(year, None, reckoning).ok()?;
        let kept = Easter::new(year, reform.is_orthodox().then_some(Church::Orthodox), place).ok()?;
        (kept != used).then_some(Self {
            reform,
            used: used.church,
            kept: kept.church,
            had_changed_calendars: place.day(kept.date.jdn()).ok()?.calendar() == LocalCalendar::Gregorian,
            day: place.day(kept.date.jdn() + days).ok()?,
        })
    }

    /// `subject` is what a church's name is written before: the feast, or the year.
    pub(crate) fn in_words(self, subject: &str) -> String {
        let Self { reform, used, kept, had_changed_calendars, day } = self;
        let place = reform.place_name();
        let why = match kept {
            Church::Western => format!("{place} had given that up"),
            Church::Orthodox if had_changed_calendars => {
                format!("the church in {place} did not change its rule")
            }
            Church::Orthodox if used == kept => format!("{place} applied it to Swedish dates"),
            Church::Orthodox => format!("{place} had not yet changed calendars"),
        };
        // England kept the Julian rule until its reform, and was not Orthodox.
        let mend = if kept == Church::Western || had_changed_calendars {
            format!("write {} before the {subject}", kept.name())
        } else {
            "name the place and no calendar".into()
        };
        format!(
            "this is by the {} rule, but {why}: there the {} rule gives {} {}; {mend} for that day",
            used.calendar(),
            kept.calendar(),
            day.name(),
            day.calendar()
        )
    }
}
