//! The signs beside special days and years. Each has its own shape, to be told apart without colour.

use crate::engine::{Calendar, Church, DayName, LocalDate, Month, Reckoning, Year};
use crate::tui::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Badge {
    pub sign: &'static str,
    pub style: Style,
    meaning: &'static str,
    /// Whether it is on one and the same day in both calendars.
    pub is_shared: bool,
}

pub(crate) const TODAY: Badge = Badge::new("•", theme::TODAY, "today").shared();
pub(crate) const FEAST: Badge = Badge::new("✦", theme::FEAST, "New Year, Christmas");
const WESTERN: Badge = Badge::new("†", theme::EASTER, "Easter, Gregorian rule").shared();
const ORTHODOX: Badge = Badge::new("‡", theme::EASTER, "Easter, Julian rule").shared();
pub(crate) const FOUND: Badge = Badge::new("◂", theme::FOUND.underlined(), "found");
const MARKED: Badge = Badge::new("■", theme::STRONG.underlined(), "marked").shared();
pub(crate) const LEAP: Badge = Badge::new("*", theme::LEAP, "leap");
pub(crate) const JULIAN_LEAP: Badge = Badge::new("°", theme::LEAP, "leap only in Julian");
pub(crate) const REFORM: Badge = Badge::new("!", theme::NOTE, "reform");

pub(crate) const BESIDE_EASTER: [Badge; 3] = [TODAY, FEAST, LEAP];
pub(crate) const OF_DAYS: [Badge; 7] = [TODAY, FEAST, LEAP, FOUND, MARKED, WESTERN, ORTHODOX];
pub(crate) const OF_YEARS: [Badge; 3] = [LEAP, JULIAN_LEAP, REFORM];

impl Badge {
    const fn new(sign: &'static str, style: Style, meaning: &'static str) -> Self {
        Self { sign, style, meaning, is_shared: false }
    }

    const fn shared(self) -> Self {
        Self { is_shared: true, ..self }
    }

    pub(crate) fn span(self) -> Span<'static> {
        Span::styled(self.sign, self.style.not_underlined())
    }
}

pub(crate) const fn easter(church: Church) -> Badge {
    match church {
        Church::Western => WESTERN,
        Church::Orthodox => ORTHODOX,
    }
}

/// The most important badge that the day has.
pub(crate) fn of_day(day: LocalDate, reckoning: Reckoning, selection: &Selection) -> Option<Badge> {
    if selection.sought.is_some_and(|sought| sought.matches(reckoning, day)) {
        return Some(FOUND);
    }
    if selection.is_marked(day) {
        return Some(MARKED);
    }
    if day.jdn() == selection.today.jdn() {
        return Some(TODAY);
    }
    let calendar = day.date().calendar();
    // The calendar's own church comes first, for when the two Easters coincide.
    let churches = [calendar, calendar.other()].map(Church::using);
    match (day.name().month, day.name().day) {
        (Month::January, 1) | (Month::December, 25) => Some(FEAST),
        (Month::February, 29..) => Some(LEAP),
        _ => churches.into_iter().find(|church| church.keeps_easter_on(day)).map(easter),
    }
}

/// New Year, Christmas and the Easters, with the calendar's own church first. The year may overlap two years of a
/// church's calendar, and the Easters of both are given, so some repeat or lie outside it.
pub(crate) fn feasts(reckoning: Reckoning, year: Year) -> impl Iterator<Item = LocalDate> {
    let fixed = [DayName::new(year, Month::January, 1), DayName::new(year, Month::December, 25)];
    let ends = [reckoning.first_day_of_year(year), reckoning.last_day_of_year(year)].map(LocalDate::date);
    let easters = move |calendar: Calendar| {
        ends.into_iter()
            .filter_map(move |end| Church::using(calendar).easter(end.convert(calendar).ok()?.year()).ok())
    };
    let own = ends[0].calendar();
    let easters =
        easters(own).chain(easters(own.other())).filter_map(move |easter| reckoning.day(easter.jdn()).ok());
    fixed.into_iter().filter_map(move |name| reckoning.find(name).ok()).chain(easters)
}

pub(crate) fn of_year(year: Year) -> Option<Badge> {
    match Calendar::BOTH.map(|calendar| calendar.is_leap(year)) {
        [true, _] => Some(LEAP),
        [false, true] => Some(JULIAN_LEAP),
        [false, false] => None,
    }
}

pub(crate) fn legend(badges: &[Badge]) -> Line<'static> {
    let entry = |(index, badge): (usize, &Badge)| {
        let gap = Span::raw(if index == 0 { "" } else { "  " });
        [gap, badge.span(), Span::styled(format!(" {}", badge.meaning), theme::MUTED)]
    };
    badges.iter().enumerate().flat_map(entry).collect()
}
