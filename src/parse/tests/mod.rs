//! Kinds of input beyond the samples in `tests/data`, which run against the real binary.

mod asides;
mod damage;
mod doubts;
mod feasts;
mod places;
mod refusals;
mod shapes;
mod spellings;

use chrono::NaiveDate;
use proptest::prelude::*;

use super::*;
use crate::doubts::{Asked, Doubter};
use crate::engine::{Calendar, Choice, Place, Reform};
use crate::test_support::{any_date, date, seeded};

fn reader() -> Reader {
    Reader::new(date(2026, 12, 20))
}

/// For the tests of forms, whose expected dates are Gregorian in every century.
fn proleptic() -> Reader {
    choosing(Reckoning::Pure(Calendar::Gregorian))
}

fn with_order(order: Order) -> Reader {
    Reader { order: Some(order), ..reader() }
}

fn notes(code: &str, text: &str) -> String {
    all_notes(following(code), text).join("\n")
}

/// The remarks and the doubts on a date, which must be answered.
#[track_caller]
fn all_notes(reader: Reader, text: &str) -> Vec<String> {
    let (doubter, reading) = (Doubter::new(reader, Asked::Days), reader.date(text).unwrap());
    let remarks = doubter.remarks(text, &reading).into_iter().map(|remark| remark.to_string());
    remarks.chain(doubter.doubts(text, &reading).iter().map(ToString::to_string)).collect()
}

fn gregorian(reader: Reader, text: &str) -> String {
    let date = reader.date(text).map(|read| read.day.date().convert(Calendar::Gregorian).unwrap());
    date.map_or_else(|error| error.with_options(), |date| date.to_string())
}

/// Each expectation is a Gregorian date, or part of the refusal.
#[track_caller]
fn check(reader: Reader, cases: &[(&str, &str)]) {
    let wrong = cases.iter().map(|&(text, expected)| (text, gregorian(reader, text), expected));
    let is_date = |expected: &str| expected.parse::<NaiveDate>().is_ok();
    let wrong: Vec<_> = wrong
        .filter(
            |(_, found, expected)| {
                if is_date(expected) { found != expected } else { !found.contains(expected) }
            },
        )
        .collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

fn following(code: &str) -> Reader {
    Reader { chosen: Choice { calendar: None, reform: Reform::by_code(code) }, ..reader() }
}

fn choosing(reckoning: Reckoning) -> Reader {
    Reader { chosen: Choice::default().with(reckoning), ..reader() }
}

fn one_line(reader: &Reader, line: &str) -> Result<Reading, ReadError> {
    Reader { reads_places: false, ..*reader }.line(line)
}

fn outcome(result: Result<Reading, ReadError>) -> String {
    result.map_or_else(
        |error| error.with_options(),
        |read| format!("{:?} {} {}", read.extent, read.day.name(), read.day.calendar()),
    )
}

#[test]
fn one_date_is_read_however_it_is_spelled() {
    for text in [
        "  15   OCTOBER\t1582 ",
        "15\u{a0}Oct\u{202f}1582",
        "\u{feff}1582–10–15",
        "１５８２／１０／１５",
        "15oct1582",
        "15-Oct.-1582",
        "15 - 10 - 1582",
        "1582.10.15.",
        "1582 Oct 15",
        "15821015",
        "15.X.1582",
        "Fri., the 15th of October, A.D. 1582",
        "October 15,1582",
        "15 October 1582 C.E. (new style)",
        "15th 10 1582",
        "1582-10-15T23:59:59.999-05:00",
        "1582-10-15t00:00z",
        "1582:10:15 09:30:00",
        "10/15/1582 at 9:30 PM",
        "Fri Oct 15 09:30:00 CEST 1582",
        "Fri, 15 Oct 1582 09:30:00 +0100",
        "jdn 2,299,161",
    ] {
        assert_eq!(outcome(reader().date(text)), "Day 1582-10-15 Gregorian", "{text}");
    }
}

#[test]
fn eras_signs_and_suffixes_are_understood() {
    for (text, expected) in [
        ("March 15, 44 B.C.", "Day -0043-03-15 Gregorian"),
        ("15 March 44 B.C. O.S.", "Day -0043-03-15 Julian"),
        ("44BC 15 March", "Day -0043-03-15 Gregorian"),
        ("15 March −43 o.s.", "Day -0043-03-15 Julian"),
        ("15/03/44 bce", "Day -0043-03-15 Gregorian"),
        ("August 19 AD 14", "Day 0014-08-19 Gregorian"),
        ("25 Dec 800 (Julian calendar)", "Day 0800-12-25 Julian"),
        ("4 Jul 1776", "Day 1776-07-04 Gregorian"),
        ("30 February 1712 Swedish", "Day 1712-02-30 Swedish"),
        ("Feb 11, 1731/1732", "Day 1732-02-11 Julian"),
        ("24/3/1699–1700", "Day 1700-03-24 Julian"),
        ("March 30,1,000,000", "Day +1000000-03-30 Gregorian"),
        ("1 Jan 1000000000000 BC", "Day -999999999999-01-01 Gregorian"),
        ("tomorrow", "Day 2026-12-21 Gregorian"),
        ("today O.S.", "Day 2026-12-07 Julian"),
        ("JDN -1 Julian", "Day -4713-12-31 Julian"),
        ("Oct 1582", "Month 1582-10-01 Gregorian"),
        ("1582-10", "Month 1582-10-01 Gregorian"),
        ("10/1582", "Month 1582-10-01 Gregorian"),
        ("1,000,000", "Year +1000000-01-01 Gregorian"),
        ("44 BC", "Year -0043-01-01 Gregorian"),
        ("0", "Year 0000-01-01 Gregorian"),
    ] {
        assert_eq!(outcome(proleptic().when(text)), expected, "{text}");
    }
}

#[test]
fn nothing_is_guessed() {
    for (text, expected) in [
        ("03.04.1900", "3 April or March 4"),
        ("15 Oct 82", "1982 or AD 82"),
        ("82-10-15", "1982 or AD 82"),
        ("1/2/03", "2003 or AD 3"),
        ("15 October", "year is missing"),
        ("2024-25-03", "months run from 1 to 12"),
        ("13/13/2024", "months run from 1 to 12"),
        ("30 Feb 1712", "add the word Swedish"),
        ("0 May 2024", "from 1 to 31"),
        ("20121312", "read as YYYYMMDD"),
        ("October 1582", "whole month"),
        ("1582", "whole year"),
        ("15 March -44 BC", "not both"),
        ("1 Jan AD 0", "no AD 0"),
        ("15 May June 1582", "more than one month"),
        ("15 May 1582 O.S. N.S.", "more than one calendar"),
        ("11 Feb 1731/32 N.S.", "always Julian"),
        ("25 March 1731/32", "24 March"),
        ("1582-10-15T25:61", "not a time"),
        ("JDN 2299160.5", "one whole number"),
        ("JDN 99999999999999999999", "supported range"),
        ("Tuesday 15 October 1582", "a Friday in Gregorian, not a Tuesday"),
        ("Monday today", "a Sunday in Gregorian, not a Monday"),
        ("15 Ocotber 1582", "did you mean October?"),
        ("15\u{1b}[31m Oct 1582", "\"\\u{1b}\" cannot"),
        ("", "no date"),
    ] {
        let message = outcome(reader().date(text));
        assert!(message.contains(expected), "{text}: {message}");
    }

    let day_first = Reader { order: Some(Order::DayFirst), ..reader() };
    assert!(outcome(day_first.date("10/15/1582")).contains("no month 15"));
}

#[test]
fn short_years_are_literal_only_where_a_year_is_expected() {
    assert_eq!(outcome(reader().year("82")), "Year 0082-01-01 Julian");
    assert_eq!(outcome(reader().month_or_year("9 12")), "Month 0012-09-01 Julian");
    assert!(outcome(reader().month_or_year("15/10/82")).contains("ambiguous"));
    assert!(outcome(reader().when("82")).contains("ambiguous"));
}

#[test]
fn a_line_holds_one_date() {
    for line in ["\"October 15, 1582\"", "October 15, 1582", "Friday, October 15, 1582,,", "\t1582-10-15;"] {
        assert_eq!(outcome(one_line(&reader(), line)), "Day 1582-10-15 Gregorian", "{line}");
    }
    for line in [
        "1582-10-15,Friday",
        "1582-10-15\tRome",
        "1582-10-15;1",
        "1582-10-15,1582-10-16",
        "Gregory,15 October 1582",
        "7,1582-10-15",
        "\"October 15\",\"1582\"",
        "date,event",
    ] {
        assert_eq!(one_line(&reader(), line), Err(ReadError::SeveralColumns), "{line}");
    }
    assert!(outcome(one_line(&reader(), "February 30,1900")).contains("28 days"));
}

#[test]
fn the_short_cut_agrees_with_the_full_reader_in_every_calendar_and_place() {
    let places = Place::all().iter().map(|place| Reckoning::Local(place.reform()));
    let reckonings = Calendar::BOTH.map(Reckoning::Pure).into_iter().chain(places);
    for chosen in reckonings.chain([Reckoning::Historical]) {
        let reader = choosing(chosen);
        let reform_year = chosen.reform().map(|reform| reform.first_gregorian().year().get());
        for year in [0, 1500, 1582, 1700, 1712, 1900, 9999].into_iter().chain(reform_year) {
            for (month, day) in (0..=13).flat_map(|month| (0..=32).map(move |day| (month, day))) {
                let text = format!("{year:04}-{month:02}-{day:02}");
                assert_eq!(reader.plain_iso(&text), reader.date(&text).ok(), "{text} in {chosen:?}");
            }
        }
    }
    assert_eq!(reader().plain_iso("1900-01-1a"), None);
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn printed_dates_read_back(date in any_date()) {
        let in_words = format!("{} {} {}", date.weekday(), date.name().in_words(), date.calendar());
        let same_calendar = choosing(Reckoning::Pure(date.calendar()));
        prop_assert_eq!(reader().date(&in_words).map(|read| read.day.date()), Ok(date));
        for text in [date.to_string(), format!("JDN {}", date.jdn())] {
            prop_assert_eq!(same_calendar.date(&text).map(|read| read.day.date()), Ok(date));
        }
    }

    #[test]
    fn the_reader_never_panics_or_echoes_a_control_character(
        text in prop_oneof![
            ".{0,30}",
            "([0-9]{1,4}|[0-9]{18,21}|[-+/.,:_()'@ \"\t\u{1b}−—é年]|feb|mon|bc|ad|th|jd|today|os|swedish|t|z|w|\
             easter|trinity|sunday after | days ago|next |in |of|day|9:30|last|mar|year|x|, UK| Paris|1 May 1650 ){0,12}",
        ]
    ) {
        for read in [Reader::when, Reader::date, Reader::year, Reader::month_or_year, one_line] {
            prop_assert!(!outcome(read(&reader(), &text)).contains(char::is_control));
        }
        let refusal = reader().pattern(&text).err().map(|error| error.to_string());
        prop_assert!(!refusal.unwrap_or_default().contains(char::is_control));
    }
}

#[test]
fn a_date_with_no_year_is_in_the_origins_year_whatever_its_calendar() {
    // The Julian calendar was still in 2026 that day.
    let reader = Reader { origin: Some(date(2027, 1, 1).into()), ..reader() };
    for (text, expected) in [("25 Oct O.S.", "Day 2027-10-25 Julian"), ("25 Oct", "Day 2027-10-25 Gregorian")]
    {
        assert_eq!(outcome(reader.date(text)), expected);
    }
}
