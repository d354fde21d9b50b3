//! The signs beside special days and years. Each has its own shape, to be told apart without colour.

use crate::engine::{
    Calendar, Choice, Church, DayName, Easter, Feast, LocalDate, Month, Reckoning, TooEarly, Weekday, Year,
};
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
const GREGORIAN_EASTER: Badge = Badge::new("†", theme::EASTER, "Easter, Gregorian rule").shared();
const JULIAN_EASTER: Badge = Badge::new("‡", theme::EASTER, "Easter, Julian rule (Orthodox)").shared();
pub(crate) const FOUND: Badge = Badge::new("◂", theme::FOUND.underlined(), "found");
const MARKED: Badge = Badge::new("■", theme::STRONG.underlined(), "marked").shared();
pub(crate) const LEAP: Badge = Badge::new("*", theme::LEAP, "leap");
pub(crate) const JULIAN_LEAP: Badge = Badge::new("°", theme::LEAP, "leap only in Julian");
pub(crate) const REFORM: Badge = Badge::new("!", theme::NOTE, "reform");

pub(crate) const BESIDE_EASTER: [Badge; 3] = [TODAY, FEAST, LEAP];
pub(crate) const OF_DAYS: [Badge; 7] = [TODAY, FEAST, LEAP, FOUND, MARKED, GREGORIAN_EASTER, JULIAN_EASTER];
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

pub(crate) const fn easter(rule: Calendar) -> Badge {
    match rule {
        Calendar::Gregorian => GREGORIAN_EASTER,
        Calendar::Julian => JULIAN_EASTER,
    }
}

/// The most important badge that the day has.
pub(crate) fn of_day(day: LocalDate, reckoning: Reckoning, selection: &Selection) -> Option<Badge> {
    if selection.is_found(reckoning, day) {
        return Some(FOUND);
    }
    if selection.is_marked(day) {
        return Some(MARKED);
    }
    if day.jdn() == selection.today.jdn() {
        return Some(TODAY);
    }
    let is_easter = |rule: &Calendar| {
        let easter =
            day.date().convert(*rule).ok().and_then(|date| marked_easter(*rule, date.year(), selection).ok());
        easter.is_some_and(|easter| easter.date.jdn() == day.jdn())
    };
    match (day.name().month, day.name().day) {
        (Month::January, 1) => Some(FEAST),
        _ if is_christmas(reckoning, day.jdn()) => Some(FEAST),
        (Month::February, 29..) => Some(LEAP),
        _ if day.weekday() == Weekday::Sunday => {
            rules(reckoning, day).into_iter().find(is_easter).map(easter)
        }
        _ => None,
    }
}

/// The rules for Easter, with the one that belongs to a calendar or a place on this day first.
fn rules(reckoning: Reckoning, day: LocalDate) -> [Calendar; 2] {
    let own = if reckoning.church() == Church::Orthodox { Calendar::Julian } else { day.date().calendar() };
    [own, own.other()]
}

/// The day that a rule's badge marks: the rule's own, unless the place on show kept another in its stead.
pub(crate) fn marked_easter(rule: Calendar, year: Year, selection: &Selection) -> Result<Easter, TooEarly> {
    let kept = selection.reform().and_then(|reform| Easter::kept(Reckoning::Local(reform), year).ok());
    kept.filter(|kept| kept.rule == rule).map_or_else(|| Easter::by_rule(rule, year), Ok)
}

/// Whether a calendar, or a place's main church, has Christmas on the day with this number.
pub(crate) fn is_christmas(reckoning: Reckoning, jdn: i64) -> bool {
    reckoning
        .of_church()
        .day(jdn)
        .is_ok_and(|day| Feast::christmas().date() == Some((day.name().month, day.name().day)))
}

/// New Year, Christmas and the Easters. The year may overlap two years of a rule's calendar, and the Easters of both
/// are given, so some repeat or lie outside it.
pub(crate) fn feasts(
    reckoning: Reckoning,
    year: Year,
    selection: &Selection,
) -> impl Iterator<Item = LocalDate> {
    let new_year = reckoning.find(DayName::new(year, Month::January, 1));
    let christmas = Feast::christmas().days_in(reckoning, year, Choice::default().with(reckoning));
    let ends = [reckoning.first_day_of_year(year), reckoning.last_day_of_year(year)];
    let easters = rules(reckoning, ends[0]).into_iter().flat_map(move |rule| {
        let years = ends.into_iter().filter_map(move |end| Some(end.date().convert(rule).ok()?.year()));
        years
            .filter_map(move |year| reckoning.day(marked_easter(rule, year, selection).ok()?.date.jdn()).ok())
    });
    new_year.into_iter().chain(christmas).chain(easters)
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
