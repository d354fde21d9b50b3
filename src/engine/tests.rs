//! The parts of the engine that the library does not export. `tests/library.rs` has the rest.

use chrono::{Datelike, NaiveDate};

use super::Calendar::{Gregorian, Julian};
use super::Weekday::*;
use super::*;

fn year(number: i64) -> Year {
    Year::new(number).unwrap()
}

fn name(y: i64, month: u8, day: u8) -> DayName {
    DayName::new(year(y), Month::new(month).unwrap(), day)
}

fn place(code: &str) -> Reckoning {
    Reckoning::Local(Reform::by_code(code).unwrap())
}

fn day_numbers(reckoning: Reckoning, y: i64, month: u8) -> Vec<u8> {
    reckoning.days(name(y, month, 1).year_month()).map(|day| day.name().day).collect()
}

#[test]
fn every_reform_joins_the_two_dates_in_its_row() {
    let rows: Vec<[&str; 4]> = tsv::rows(include_str!("../../assets/reforms.tsv")).collect();
    assert_eq!(rows.len(), 35);
    for [code, _, last_julian, first_gregorian] in rows {
        let reform = Reform::by_code(&code.to_lowercase()).unwrap();
        assert_eq!(reform.last_julian().to_string(), last_julian, "{code}");
        assert_eq!(reform.first_gregorian().to_string(), first_gregorian, "{code}");
    }
}

#[test]
fn every_place_names_each_day_once_and_in_order() {
    for place in Place::all() {
        let reckoning = Reckoning::Local(place.reform());
        let mut jdn = Date::new(Julian, 1580, 1, 1).unwrap().jdn();
        for months in 0..12 * 350 {
            for day in reckoning.days(name(1580, 1, 1).year_month().plus(months).unwrap()) {
                assert_eq!((day.jdn(), reckoning.day(jdn)), (jdn, Ok(day)), "{}", place.code);
                jdn += 1;
            }
        }
        assert_eq!(jdn, Date::new(Gregorian, 1930, 1, 1).unwrap().jdn());
    }
}

#[test]
fn gaps_fall_anywhere_in_a_month() {
    assert_eq!(day_numbers(place("GB"), 1752, 9)[..4], [1, 2, 14, 15]);
    assert_eq!(day_numbers(place("RU"), 1918, 2), Vec::from_iter(14..=28));
    assert_eq!(day_numbers(place("DK"), 1700, 2), Vec::from_iter(1..=18));
    assert_eq!(day_numbers(place("CH"), 1701, 1), Vec::from_iter(12..=31));

    let reform = Reform::starting(Date::new(Gregorian, 1800, 1, 5).unwrap()).unwrap();
    assert_eq!(reform.skipped(), (name(1799, 12, 25), name(1800, 1, 4)));
    assert_eq!(day_numbers(Reckoning::Local(reform), 1799, 12), Vec::from_iter(1..=24));
    assert_eq!(place("DK").reform().unwrap().days_skipped(), 11);
}

#[test]
fn a_skipped_day_is_not_the_same_as_an_impossible_one() {
    assert!(matches!(place("DK").find(name(1700, 2, 29)), Err(MissingDay::Skipped(_))));
    assert!(matches!(place("DK").find(name(1700, 2, 30)), Err(MissingDay::NoSuchDate(_))));
    assert!(matches!(place("FI").find(name(1700, 2, 29)), Err(MissingDay::SwedishLeapDay(_))));
    assert!(matches!(place("SE").find(name(1708, 2, 30)), Err(MissingDay::NoSuchDate(_))));
}

#[test]
fn sweden_ran_a_day_ahead_until_30_february() {
    let julian = |y, m, d| place("SE").find(name(y, m, d)).unwrap().date().to_string();
    assert_eq!(julian(1700, 2, 28), "1700-02-28");
    assert_eq!(julian(1700, 3, 1), "1700-02-29");
    assert_eq!(julian(1709, 6, 28), "1709-06-27");
    assert_eq!(julian(1712, 2, 30), "1712-02-29");
    assert_eq!(julian(1712, 3, 1), "1712-03-01");
}

#[test]
fn the_day_of_the_year_counts_only_days_that_happened() {
    let last = |code, y| place(code).day_of_year(place(code).find(name(y, 12, 31)).unwrap());
    assert_eq!([last("GB", 1752), last("SE", 1712), last("CH", 1701)], [355, 367, 354]);
}

#[test]
fn week_numbers_match_chrono() {
    for date in NaiveDate::from_ymd_opt(1600, 1, 1).unwrap().iter_days().take(146_097) {
        assert_eq!(iso_week(Date::from(date).into()), Some(date.iso_week().week() as u8), "{date}");
    }
    assert_eq!(iso_week(Date::new(Julian, 2026, 1, 1).unwrap().into()), None);
}

#[test]
fn easter_falls_on_its_published_dates() {
    let western =
        ["1583-04-10", "1818-03-22", "1943-04-25", "1954-04-18", "1981-04-19", "2026-04-05", "2285-03-22"];
    let orthodox = ["2008-04-27", "2010-04-04", "2016-05-01", "2024-05-05", "2026-04-12"];
    for (rule, dates) in [(Gregorian, &western[..]), (Julian, &orthodox[..])] {
        for date in dates {
            let easter = Easter::by_rule(rule, year(date[..4].parse().unwrap())).unwrap().date;
            assert_eq!(easter.convert(Gregorian).unwrap().to_string(), *date);
        }
    }
    assert!(Easter::by_rule(Gregorian, year(1582)).is_err());
    assert!(Easter::by_rule(Julian, year(325)).is_err());
    assert_eq!(Easter::by_rule(Gregorian, Year::MAX).unwrap().date.weekday(), Sunday);
}

#[test]
fn tallies_match_the_known_counts() {
    let counts = |calendar, what| Monday.week().map(|day| Tally::new(calendar, what).on(day));
    for feast in [Recurring::Yearly(Month::January, 1), Recurring::Yearly(Month::December, 25)] {
        assert_eq!(counts(Gregorian, feast), [56, 58, 57, 57, 58, 56, 58]);
        assert_eq!(counts(Julian, feast), [4; 7]);
    }
    assert_eq!(counts(Gregorian, Recurring::Monthly(13)), [685, 685, 687, 684, 688, 684, 687]);
    assert_eq!(counts(Gregorian, Recurring::Yearly(Month::February, 29)).iter().sum::<u16>(), 97);
}

#[test]
fn like_years_match_chrono() {
    let pattern = |y| [1, 3].map(|month| NaiveDate::from_ymd_opt(y, month, 1).unwrap().weekday());
    for y in 1890..2110 {
        let next = (y + 1..).find(|&other| pattern(other) == pattern(y)).unwrap();
        assert_eq!(like_years(Gregorian, year(y.into()), Direction::Later).next(), Some(year(next.into())));
        assert_eq!(like_years(Gregorian, year(next.into()), Direction::Earlier).next(), Some(year(y.into())));
    }
    assert_eq!(like_years(Julian, Year::MAX, Direction::Later).next(), None);
}

#[test]
fn an_age_agrees_with_adding_months_in_chrono() {
    let days = |first: i32, step: usize| {
        chrono::NaiveDate::from_ymd_opt(first, 1, 1).unwrap().iter_days().take(1200).step_by(step)
    };
    for born in days(1896, 5) {
        for now in days(1899, 7).filter(|&now| now >= born) {
            let after = |months| born + chrono::Months::new(months);
            let months = (0..).take_while(|&months| after(months) <= now).last().unwrap();
            let expected = (i64::from(months / 12), i64::from(months % 12), (now - after(months)).num_days());
            let age = Age::between(Date::from(born).into(), Date::from(now).into()).unwrap();
            assert_eq!((age.years, age.months, age.days), expected, "{born} to {now}");
        }
    }
}
