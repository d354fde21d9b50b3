//! The note that a place keeps a feast on another day than the one that was given.

use super::days::orthodox_christmas_in;
use super::{Naming, Reading};
use crate::engine::{Calendar, Church, Easter, LocalDate, Month, Reckoning, Reform, Year};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct OtherFeast {
    reform: Reform,
    custom: Custom,
    /// The day that the reading would be by that custom.
    day: LocalDate,
}

/// What the place goes by, and the reading did not.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Custom {
    OrthodoxEaster,
    WesternEaster,
    /// Easter before the place's reform. England kept this rule, and was not Orthodox.
    JulianRule,
    JulianRuleOnSwedishDates,
    /// `year` is the one that it falls in. `has_distance` is true of `Christmas 2027 +1 day`.
    JulianChristmas {
        feast: &'static str,
        year: Year,
        has_distance: bool,
    },
}

impl OtherFeast {
    /// `None` unless the text gave a feast by its name alone, and the place's is another day.
    pub(super) fn new(reading: &Reading, reform: Reform) -> Option<Self> {
        let (custom, jdn) = match reading.naming {
            Naming::FromEaster { named_church: None, days } => easter(reading, days, reform)?,
            Naming::FromEaster { .. } | Naming::OrthodoxChristmas => return None,
            _ => christmas(reading, reform)?,
        };
        let day = Reckoning::Local(reform).day(jdn + reading.distance).ok()?;
        (day.jdn() != reading.day.jdn()).then_some(Self { reform, custom, day })
    }

    /// `subject` is what a church's name is written before: the feast, or the year. `weekday` is said only of
    /// Christmas, since the two Easters share theirs.
    pub(crate) fn in_words(self, subject: &str, weekday: &str) -> String {
        let (place, day) = (self.reform.place_name(), format!("{} {}", self.day.name(), self.day.calendar()));
        match self.custom {
            Custom::OrthodoxEaster => format!(
                "{place} keeps Orthodox Easter, which gives {day}, and this answer is Western; for that day, \
                 write Orthodox before the {subject}"
            ),
            Custom::WesternEaster => format!(
                "{place} had changed to Western Easter, which gives {day}, and this answer is by the Julian \
                 rule; for that day, write Western before the {subject}"
            ),
            Custom::JulianRule => format!(
                "{place} still kept the Julian rule, which gives {day}, and this answer is by the Gregorian; \
                 for that day, name the place and no calendar"
            ),
            Custom::JulianRuleOnSwedishDates => format!(
                "{place} applied the Julian rule to Swedish dates, which gives {day}; for that day, name the \
                 place and no calendar"
            ),
            Custom::JulianChristmas { feast, year, has_distance } => format!(
                "some Orthodox churches keep the Julian Christmas, which gives {day}{weekday}; for that day, \
                 write Orthodox {feast} {year}{}",
                if has_distance { " and the same distance" } else { "" }
            ),
        }
    }

    pub(super) const fn day(self) -> LocalDate {
        self.day
    }
}

/// The place's custom, and the number of the day that is so many `days` after its Easter.
fn easter(reading: &Reading, days: i8, reform: Reform) -> Option<(Custom, i64)> {
    let year = reading.written.year;
    let (used, kept) = (Easter::new(year, None, reading.reckoning).ok()?, Easter::kept(year, reform).ok()?);
    let custom = match kept.church {
        Church::Western => Custom::WesternEaster,
        Church::Orthodox if kept.date.jdn() >= reform.first_gregorian().jdn() => Custom::OrthodoxEaster,
        Church::Orthodox if used.church == kept.church => Custom::JulianRuleOnSwedishDates,
        Church::Orthodox => Custom::JulianRule,
    };
    Some((custom, kept.date.jdn() + i64::from(days)))
}

/// The same for the Gregorian Christmas or its Eve, in an Orthodox place after its reform.
fn christmas(reading: &Reading, reform: Reform) -> Option<(Custom, i64)> {
    let name = reading.written;
    let (feast, days) = match (name.month, name.day) {
        (Month::December, 24) if reading.is_feast => ("Christmas Eve", -1),
        (Month::December, 25) if reading.is_feast => ("Christmas", 0),
        _ => return None,
    };
    let is_in_doubt = reform.is_orthodox()
        && reform.calendar_on(name) == Calendar::Gregorian
        && reading.reckoning != Reckoning::Pure(Calendar::Julian);
    if !is_in_doubt {
        return None;
    }
    // The year of a reform has no Julian Christmas, so the next is offered.
    let in_year = |year: Year| orthodox_christmas_in(year, Reckoning::Local(reform)).ok();
    let day = in_year(name.year).or_else(|| in_year(name.year.plus(1)?))?;
    let custom =
        Custom::JulianChristmas { feast, year: day.name().year, has_distance: reading.distance != 0 };
    Some((custom, day.jdn() + days))
}
