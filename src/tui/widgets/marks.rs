//! The signs beside special days and years. Each has its own shape, so colour is only a help.

use crate::engine::{Calendar, Church, LocalDate, Month, Year};
use crate::tui::prelude::*;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Mark {
    pub sign: &'static str,
    pub style: Style,
    meaning: &'static str,
}

const TODAY: Mark = Mark { sign: "•", style: theme::TODAY, meaning: "today" };
const FEAST: Mark = Mark { sign: "✦", style: theme::FEAST, meaning: "New Year, Christmas" };
const WESTERN: Mark = Mark { sign: "†", style: theme::EASTER, meaning: "Easter, Gregorian rule" };
const ORTHODOX: Mark = Mark { sign: "‡", style: theme::EASTER, meaning: "Easter, Julian rule" };
pub(crate) const FOUND: Mark = Mark { sign: "◂", style: theme::FOUND.underlined(), meaning: "found" };
const MARKED: Mark = Mark { sign: "■", style: theme::STRONG.underlined(), meaning: "marked" };
pub(crate) const LEAP: Mark = Mark { sign: "*", style: theme::LEAP, meaning: "leap" };
pub(crate) const JULIAN_LEAP: Mark = Mark { sign: "°", style: theme::LEAP, meaning: "Julian only" };
pub(crate) const REFORM: Mark = Mark { sign: "!", style: theme::NOTE, meaning: "reform" };

pub(crate) const BESIDE_EASTER: [Mark; 3] = [TODAY, FEAST, LEAP];
pub(crate) const OF_DAYS: [Mark; 7] = [TODAY, FEAST, LEAP, FOUND, MARKED, WESTERN, ORTHODOX];
pub(crate) const OF_YEARS: [Mark; 3] = [LEAP, JULIAN_LEAP, REFORM];

impl Mark {
    pub(crate) fn span(self) -> Span<'static> {
        Span::styled(self.sign, self.style.not_underlined())
    }
}

pub(crate) const fn easter(church: Church) -> Mark {
    match church {
        Church::Western => WESTERN,
        Church::Orthodox => ORTHODOX,
    }
}

pub(crate) fn of_day(day: LocalDate, selection: &Selection) -> Option<Mark> {
    let calendar = day.date().calendar();
    match (day.name().month, day.name().day) {
        _ if selection.sought.is_some_and(|sought| sought.matches(day)) => Some(FOUND),
        _ if selection.mark == Some(day.jdn()) => Some(MARKED),
        _ if day.jdn() == selection.today.jdn() => Some(TODAY),
        (Month::January, 1) | (Month::December, 25) => Some(FEAST),
        (Month::February, 29..) => Some(LEAP),
        // When the two Easters coincide, each calendar shows its own.
        _ => [calendar, calendar.other()]
            .map(Church::using)
            .into_iter()
            .find(|church| church.keeps_easter_on(day))
            .map(easter),
    }
}

pub(crate) fn of_year(year: Year) -> Option<Mark> {
    match Calendar::BOTH.map(|calendar| calendar.is_leap(year)) {
        [true, _] => Some(LEAP),
        [false, true] => Some(JULIAN_LEAP),
        [false, false] => None,
    }
}

pub(crate) fn legend(marks: &[Mark]) -> Line<'static> {
    let entry = |(place, mark): (usize, &Mark)| {
        let gap = Span::raw(if place == 0 { "" } else { "  " });
        [gap, mark.span(), Span::styled(format!(" {}", mark.meaning), theme::MUTED)]
    };
    marks.iter().enumerate().flat_map(entry).collect()
}
