//! The calendar and the place that were asked for.

use crate::engine::{Calendar, DayName, Month, Reckoning, Reform, Year};

/// What options or keys have chosen, for the dates that name no calendar or place themselves.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Choice {
    pub calendar: Option<Calendar>,
    pub reform: Option<Reform>,
}

impl Choice {
    /// A calendar beats a place. With neither, dates are as history books have them.
    pub(crate) fn reckoning(self) -> Reckoning {
        self.calendar
            .map(Reckoning::Pure)
            .or(self.reform.map(Reckoning::Local))
            .unwrap_or(Reckoning::Historical)
    }

    pub(crate) const fn is_made(self) -> bool {
        self.calendar.is_some() || self.reform.is_some()
    }

    /// This choice, changed so that its reckoning is the given one. A calendar leaves the place as it was.
    pub(crate) fn with(self, reckoning: Reckoning) -> Self {
        match reckoning {
            Reckoning::Pure(calendar) => Self { calendar: Some(calendar), ..self },
            Reckoning::Local(reform) => Self { calendar: None, reform: Some(reform) },
            Reckoning::Historical => Self::default(),
        }
    }

    /// The place whose feasts are meant. Where a country's parts differed, choosing the calendar of the other parts
    /// chooses their feasts too, so that `Easter 1650 Germany N.S.` is the Catholic states'.
    pub(super) fn place_for_feasts(self, year: Year) -> Option<Reform> {
        let [first, last] =
            [(Month::January, 1), (Month::December, 31)].map(|(month, day)| DayName::new(year, month, day));
        let of_other_parts = self.reform?.place().and_then(|place| place.other_calendar(first, last));
        self.reform.filter(|_| of_other_parts.is_none_or(|(calendar, _)| Some(calendar) != self.calendar))
    }
}
