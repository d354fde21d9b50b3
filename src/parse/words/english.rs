//! The words that are read only in English.

use super::word::{Count, Link, Word};
use crate::engine::{Church, Month};

/// Spellings are divided by commas. The words of one may be joined by a space, dot, hyphen or apostrophe.
const FIXED: &[(&str, Word)] = &[
    ("swedish, swedish calendar, swedish style", Word::Swedish),
    ("yesterday", Word::DaysFromToday(-1)),
    ("today, now", Word::DaysFromToday(0)),
    ("tomorrow", Word::DaysFromToday(1)),
    ("jdn, j d n, julian day number", Word::Count(Count::DayNumber)),
    ("jd, j d, julian day", Word::Count(Count::JulianDate)),
    ("mjd", Word::Count(Count::ModifiedJulianDate)),
    ("christmas, christmas day, xmas, xmas day", Word::Feast(Month::December, 25)),
    ("new year, new years, new year s", Word::Feast(Month::January, 1)),
    ("new year day, new years day, new year s day", Word::Feast(Month::January, 1)),
    ("christmas eve, xmas eve", Word::Feast(Month::December, 24)),
    ("new year eve, new years eve, new year s eve", Word::Feast(Month::December, 31)),
    ("orthodox christmas, orthodox christmas day, orthodox xmas, orthodox xmas day", Word::OrthodoxChristmas),
    ("orthodox christmas eve, orthodox xmas eve", Word::OrthodoxChristmasEve),
    ("last", Word::Last),
    ("the, in", Word::Link(Link::The)),
    ("day", Word::Link(Link::Day)),
    ("year, anno", Word::Link(Link::Year)),
    ("date", Word::Link(Link::Heading)),
    ("t", Word::TimeLetter),
    ("w", Word::WeekLetter),
    ("month, mth", Word::NumberedMonth),
    ("days, week, weeks, months, years", Word::Duration),
    ("abt, about, approx, around, c, ca, cal, circa, est, int, maybe, or", Word::Approximate),
    ("aft, after, bef, before, bet, between, by, from, to, until", Word::Approximate),
];

/// The feasts that move with Easter, and their days from it.
const MOVABLE_FEASTS: &[(&str, i8)] = &[
    ("ash wednesday", -46),
    ("palm sunday", -7),
    ("good friday", -2),
    ("easter, easter day", 0),
    ("easter monday", 1),
    ("ascension, ascension day", 39),
    ("pentecost, whitsun, whitsunday, whit sunday", 49),
];
/// What may stand before a movable feast, to say whose Easter it goes by.
const CHURCHES: [(&str, Option<Church>); 3] =
    [("", None), ("western ", Some(Church::Western)), ("orthodox ", Some(Church::Orthodox))];

const ORDINALS: [&str; 20] = [
    "first",
    "second",
    "third",
    "fourth",
    "fifth",
    "sixth",
    "seventh",
    "eighth",
    "ninth",
    "tenth",
    "eleventh",
    "twelfth",
    "thirteenth",
    "fourteenth",
    "fifteenth",
    "sixteenth",
    "seventeenth",
    "eighteenth",
    "nineteenth",
    "twentieth",
];

/// Calls `add` with each spelling and its meaning.
pub(super) fn for_each(mut add: impl FnMut(&str, Word)) {
    for &(spellings, word) in FIXED {
        spellings.split(", ").for_each(|spelling| add(spelling, word));
    }
    for (opening, church) in CHURCHES {
        for &(names, days) in MOVABLE_FEASTS {
            names
                .split(", ")
                .for_each(|name| add(&format!("{opening}{name}"), Word::FromEaster(church, days)));
        }
    }
    let twenties = ORDINALS[..9].iter().map(|unit| format!("twenty {unit}"));
    let ordinals = ORDINALS
        .into_iter()
        .map(String::from)
        .chain(twenties)
        .chain(["thirtieth", "thirty first"].map(String::from));
    for (day, spelling) in (1..).zip(ordinals) {
        add(&spelling, Word::Ordinal(day));
    }
}
