//! The words that open a text to count from another day: `Tuesday after`, `next Friday`, `in 100 days`.

use super::asides::Asides;
use super::tokens::distance;
use super::words::{self, Scanner, Unit, Word};
use crate::engine::{Direction, Weekday, WeekdayFrom};

/// What an opening says, and the rest of the text.
pub(super) struct Opening<'a> {
    pub asides: Asides,
    /// True if the day to count from must follow, as in `Tuesday after`. False if none may, as in `next Friday`.
    pub needs_day: bool,
    pub rest: &'a str,
}

impl<'a> Opening<'a> {
    pub(super) fn of(text: &'a str) -> Option<Self> {
        let mut text = Scanner::new(text);
        text.attempt(|text| word(text, "on"));
        text.attempt(|text| word(text, "the"));
        let by_weekday = |weekday: WeekdayFrom| Asides { weekday_from: Some(weekday), ..Asides::default() };
        let by_days = |days: i64| Asides { distance: Some(days), ..Asides::default() };
        let (asides, needs_day) = None
            .or_else(|| Some((by_weekday(text.attempt(weekday_from_day)?), true)))
            .or_else(|| Some((by_weekday(text.attempt(weekday_from_origin)?), false)))
            .or_else(|| Some((by_days(text.attempt(days_from_day)?), true)))
            .or_else(|| Some((by_days(text.attempt(days_from_origin)?), false)))?;
        Some(Self { asides, needs_day, rest: text.rest() })
    }
}

/// `Sunday before`, `27th Sunday after`, `last Friday before` or a charter's `Tuesday next after`.
fn weekday_from_day(text: &mut Scanner<'_>) -> Option<WeekdayFrom> {
    let is_last = text.attempt(|text| word(text, "last")).is_some();
    let count = if is_last { 1 } else { text.attempt(ordinal).unwrap_or(1) };
    let weekday = weekday(text)?;
    text.attempt(|text| word(text, "next"));
    let direction = direction(text, ["before", "after"])?;
    // The last Sunday after Trinity is not the first.
    (!is_last || direction == Direction::Earlier).then_some(WeekdayFrom { count, weekday, direction })
}

/// `next Friday` or `last Friday`.
fn weekday_from_origin(text: &mut Scanner<'_>) -> Option<WeekdayFrom> {
    let direction = direction(text, ["last", "next"])?;
    Some(WeekdayFrom { count: 1, weekday: weekday(text)?, direction })
}

/// `100 days from`, `2 weeks after` or `3 days before`.
fn days_from_day(text: &mut Scanner<'_>) -> Option<i64> {
    let days = distance(text.spaces())?;
    let from = text.attempt(|text| word(text, "from")).map(|()| Direction::Later);
    Some(days * from.or_else(|| direction(text, ["before", "after"]))?.sign())
}

/// `in 100 days` or `100 days ago`.
fn days_from_origin(text: &mut Scanner<'_>) -> Option<i64> {
    let is_ahead = text.attempt(|text| word(text, "in")).is_some();
    let days = distance(text.spaces())?;
    if is_ahead { Some(days) } else { word(text, "ago").map(|()| -days) }
}

fn word(text: &mut Scanner<'_>, wanted: &str) -> Option<()> {
    text.spaces().letters().eq_ignore_ascii_case(wanted).then_some(())
}

fn direction(text: &mut Scanner<'_>, [earlier, later]: [&str; 2]) -> Option<Direction> {
    let earlier = text.attempt(|text| word(text, earlier)).map(|()| Direction::Earlier);
    earlier.or_else(|| word(text, later).map(|()| Direction::Later))
}

/// `27th` or `twenty-seventh`.
fn ordinal(text: &mut Scanner<'_>) -> Option<u8> {
    let digits = text.spaces().digits();
    match (digits, words::read(text)?.word?) {
        (None, Word::Ordinal(count)) => Some(count),
        (Some(count), Word::Suffix(Unit::Ordinal)) => count.value.try_into().ok().filter(|&count| count > 0),
        _ => None,
    }
}

fn weekday(text: &mut Scanner<'_>) -> Option<Weekday> {
    let meanings = words::read(text.spaces()).filter(|meanings| meanings.word == Some(Word::Weekday))?;
    text.eat(".");
    if let [weekday] = meanings.weekdays[..] { Some(weekday) } else { None }
}
