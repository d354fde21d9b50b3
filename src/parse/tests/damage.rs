//! Valid dates are damaged, and the outcome is checked against what the text then says.

use chrono::{Datelike, NaiveDate};
use proptest::sample::Index;

use super::*;

/// A date, and one way to write it.
type Written = (NaiveDate, String);

/// chrono's formats, in each of which the year has four digits.
const FORMATS: [&str; 14] = [
    "%Y-%m-%d",
    "%Y/%-m/%-d",
    "%Y.%m.%d",
    "%Y_%m_%d",
    "%Y%m%d",
    "%-d %B %Y",
    "%B %-d, %Y",
    "%d-%b-%Y",
    "%-d. %B %Y",
    "%A, %-d %b %Y",
    "%d/%m/%Y",
    "%-d.%-m.%Y",
    "%Y %b %-d",
    "%Y-%m-%dT09:30",
];

fn written_date() -> impl Strategy<Value = Written> {
    (1000..3000i32, 1..=365u32, prop::sample::select(&FORMATS[..])).prop_map(|(year, ordinal, format)| {
        let day = NaiveDate::from_yo_opt(year, ordinal).unwrap();
        (day, day.format(format).to_string())
    })
}

/// The Gregorian year, month and day that the text is read as, by a reader that would supply a year.
fn read(text: &str) -> Option<(i64, u32, u32)> {
    let reader =
        Reader { order: Some(Order::DayFirst), origin: Some(date(2026, 12, 20).into()), ..proleptic() };
    let day = reader.date(text).ok()?.day.date().convert(Calendar::Gregorian).unwrap();
    Some((day.year().get(), day.month().number().into(), day.day().into()))
}

fn parts(day: NaiveDate) -> (i64, u32, u32) {
    (day.year().into(), day.month(), day.day())
}

/// `extra` put in at a space, or at either end.
fn insert(text: &str, extra: &str, place: Index) -> String {
    let mut words: Vec<_> = text.split(' ').collect();
    words.insert(place.index(words.len() + 1), extra);
    words.join(" ")
}

fn check_blanked_digit((day, text): Written, place: Index, blank: &str) {
    assert_eq!(read(&text), Some(parts(day)), "{text}");
    let digits: Vec<_> = text.match_indices(|c: char| c.is_ascii_digit()).collect();
    let &(at, _) = place.get(&digits);
    let damaged = format!("{}{blank}{}", &text[..at], &text[at + 1..]);
    // An x that stands alone where the month was is the Roman numeral.
    let october = (blank == "x" && day.month() < 10).then_some((day.year().into(), 10, day.day()));
    assert!([None, october].contains(&read(&damaged)), "{damaged}");
}

fn check_stray_sign((day, text): Written, place: Index) {
    let is_digit = |at: usize| text.as_bytes()[at].is_ascii_digit();
    let starts: Vec<_> =
        (0..text.len()).filter(|&at| is_digit(at) && (at == 0 || !is_digit(at - 1))).collect();
    let &at = place.get(&starts);
    let damaged = format!("{}-{}", &text[..at], &text[at..]);
    let negated = NaiveDate::from_ymd_opt(-day.year(), day.month(), day.day()).unwrap();
    let is_on_year = text[at..].starts_with(&day.year().to_string());
    let has_wrong_weekday = text.contains("day") && negated.weekday() != day.weekday();
    // Signed, eight digits are a year.
    let is_compact = text.len() == 8 && text.bytes().all(|byte| byte.is_ascii_digit());
    let says = (is_on_year && !has_wrong_weekday && !is_compact).then_some(parts(negated));
    assert_eq!(read(&damaged), says, "{damaged}");
}

fn check_stray_word((day, text): Written, word: &str, place: Index) {
    let damaged = insert(&text, word, place);
    let weekday = day.weekday().to_string().to_lowercase();
    let is_harmless = ["the", "of", "on", "in", "day", "year", "z"].contains(&word)
        || weekday.starts_with(word)
        || word == "easter" && weekday == "sun"
        // Sonnabend or Sonntag.
        || word == "son" && weekday.starts_with('s');
    assert!(read(&damaged).is_none_or(|found| is_harmless && found == parts(day)), "{damaged}");
}

const STRAY_WORDS: &str = "mo|we|sat|the|of|on|at|in|day|year|old|new|style|bef|abt|or|not|son|may|x|t|w|z|th|\
                           easter|jd|today|last|first|[f-h]{3,6}";

proptest! {
    #![proptest_config(seeded(4000))]

    #[test]
    fn a_blanked_digit_is_refused(date in written_date(), place: Index, blank in "[_?*x#]|\\[ ?\\]") {
        check_blanked_digit(date, place, &blank);
    }

    #[test]
    fn a_year_that_ends_in_a_dash_is_refused((day, text) in written_date()) {
        let year = day.year().to_string();
        let damaged = text.replacen(&year, &format!("{}-", &year[..3]), 1);
        prop_assert_eq!(read(&damaged), None, "{}", damaged);
    }

    #[test]
    fn a_stray_number_is_refused((_, text) in written_date(), stray in "[-+]?[0-9]{1,4}", place: Index) {
        let damaged = insert(&text, &stray, place);
        // After a time, a signed number is its zone.
        prop_assume!(!(text.contains(':') && damaged.starts_with(&text) && stray.starts_with(['-', '+'])));
        prop_assert_eq!(read(&damaged), None, "{}", damaged);
    }

    #[test]
    fn a_sign_counts_on_the_year_and_is_refused_elsewhere(date in written_date(), place: Index) {
        check_stray_sign(date, place);
    }

    #[test]
    fn a_stray_word_is_refused_or_changes_nothing(date in written_date(), word in STRAY_WORDS, place: Index) {
        // Beside these, eight digits are a year or a day number.
        prop_assume!(date.1.parse::<u32>().is_err() || !["easter", "jd"].contains(&&*word));
        check_stray_word(date, &word, place);
    }
}
