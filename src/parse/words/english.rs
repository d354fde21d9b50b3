//! The words that are read only in English.

use super::word::{Count, Link, Word};

/// Spellings are divided by commas. The words of one may be joined by a space, dot, hyphen or apostrophe.
const FIXED: &[(&str, Word)] = &[
    ("swedish, swedish calendar, swedish style", Word::Swedish),
    ("yesterday", Word::DaysFromToday(-1)),
    ("today, now", Word::DaysFromToday(0)),
    ("tomorrow", Word::DaysFromToday(1)),
    ("jdn, j d n, julian day number", Word::Count(Count::DayNumber)),
    ("jd, j d, julian day", Word::Count(Count::JulianDate)),
    ("mjd", Word::Count(Count::ModifiedJulianDate)),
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
