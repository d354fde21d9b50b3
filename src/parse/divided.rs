//! The note that parts of a country, such as Germany, had another calendar than the row that stands for it.

use super::{Basis, Naming, Reading};
use crate::engine::{Date, Division, Easter, Place, Reckoning};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Divided {
    pub place: &'static Place,
    division: Division,
    /// The date in the other calendar that the same words name. A month, a year or a span has none.
    pub other: Option<Date>,
}

impl Divided {
    /// For the days from `first` to `last`, which may be one reading.
    pub(crate) fn new([first, last]: [&Reading; 2]) -> Option<Self> {
        let place = first.reckoning.reform().filter(|_| first.is_place_wider)?.place()?;
        let division = place.division.filter(|division| first.written.year <= division.until)?;
        if [first.basis, last.basis] != [Basis::Assumed; 2] || last.last_written().is_before_any_reform() {
            return None;
        }
        let calendar = place.reform().calendar_on(first.written).other();
        let other = match first.naming {
            _ if first.day != last.day => None,
            Naming::SingleYear { .. } => Some(Date::named(calendar, first.written).ok()?),
            Naming::FromEaster { named_church, days } => {
                let easter = Easter::new(first.written.year, named_church, Reckoning::Pure(calendar)).ok()?;
                Date::from_jdn(calendar, easter.date.jdn() + i64::from(days)).ok()
            }
            // It is one day in every calendar.
            Naming::DayNumber => return None,
            Naming::DualYear | Naming::SharedYear { .. } | Naming::OrthodoxChristmas | Naming::Other => None,
        };
        let is_same_day = other.is_some_and(|other| other.jdn() + first.distance == first.day.jdn());
        (!is_same_day).then_some(Self { place, division, other })
    }

    /// `weekday` is that of the other day.
    pub(super) fn in_words(self, weekday: &str) -> String {
        let why = format!("this follows {}, but {}", self.place.name, self.division.other_parts);
        let Some(other) = self.other else {
            return format!(
                "{why}; write O.S. or N.S. straight after the date to say which calendar is meant"
            );
        };
        let (calendar, mark) = (other.calendar(), other.calendar().style_mark());
        format!(
            "if the source is {calendar}, it means {} {mark}{weekday}: {why}; for that day, write {mark} \
             straight after the date",
            other.name().in_words()
        )
    }
}
