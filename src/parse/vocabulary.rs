//! The words that a date may hold.

use super::{ReadError, quote};
use crate::engine::{Calendar, Month, Reckoning, Reform, Weekday};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Era {
    Before,
    Common,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Word {
    Month(Month),
    Weekday(Weekday),
    Era(Era),
    Reckoning(Reckoning),
    DaysFromToday(i64),
    DayNumber,
    Filler,
}

const ROMAN_MONTHS: [&str; 12] = ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii"];

/// `word` must be in lower case.
pub(super) fn look_up(word: &str) -> Result<Word, ReadError> {
    let known = match word {
        "bc" | "bce" => Some(Word::Era(Era::Before)),
        "ad" | "ce" => Some(Word::Era(Era::Common)),
        "os" | "old" | "julian" => Some(Word::Reckoning(Reckoning::Pure(Calendar::Julian))),
        "ns" | "new" | "gregorian" => Some(Word::Reckoning(Reckoning::Pure(Calendar::Gregorian))),
        "swedish" => Reform::by_code("SE").map(Reckoning::Local).map(Word::Reckoning),
        "yesterday" => Some(Word::DaysFromToday(-1)),
        "today" | "now" => Some(Word::DaysFromToday(0)),
        "tomorrow" => Some(Word::DaysFromToday(1)),
        "jdn" | "jd" => Some(Word::DayNumber),
        "the" | "of" | "on" | "in" | "at" | "day" | "year" | "style" | "calendar" => Some(Word::Filler),
        _ => month(word).map(Word::Month).or_else(|| weekday(word).map(Word::Weekday)),
    };
    known.ok_or_else(|| {
        let names = Month::ALL.map(Month::name).into_iter().chain(Weekday::ALL.map(Weekday::name));
        let others = ["Gregorian", "Julian", "today", "tomorrow", "yesterday"];
        ReadError::UnknownWord { word: quote(word), closest: closest(word, names.chain(others)) }
    })
}

fn month(word: &str) -> Option<Month> {
    let is_meant = |month: &Month| {
        (word.len() >= 3 && begins(month.name(), word))
            || word == ROMAN_MONTHS[usize::from(month.number() - 1)]
    };
    Month::ALL.into_iter().find(is_meant)
}

/// A weekday's name, or at least its first two letters.
pub(crate) fn weekday(word: &str) -> Option<Weekday> {
    let word = if word.eq_ignore_ascii_case("weds") { "wed" } else { word };
    Weekday::ALL.into_iter().find(|weekday| word.len() >= 2 && begins(weekday.name(), word))
}

fn begins(name: &str, start: &str) -> bool {
    name.get(..start.len()).is_some_and(|head| head.eq_ignore_ascii_case(start))
}

/// The candidate that `word` is most likely a misspelling of.
pub(crate) fn closest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let word = word.to_lowercase();
    let distances =
        candidates.into_iter().map(|name| (strsim::osa_distance(&word, &name.to_lowercase()), name));
    let (distance, name) = distances.min_by_key(|&(distance, _)| distance)?;
    (distance <= name.len().div_ceil(3) && distance < word.len().div_ceil(2)).then_some(name)
}
