//! The public library against the papers, day counting and chrono.

use chrono::{Datelike, NaiveDate};
use feria::Calendar::{Gregorian, Julian};
use feria::{Calendar, Date, DateError, Formula, Year};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

const MAX: i64 = 999_999_999_999;

fn month_length(calendar: Calendar, year: i64, month: u8) -> u8 {
    let leap = year % 4 == 0 && (calendar == Julian || year % 100 != 0 || year % 400 == 0);
    [31, 28 + u8::from(leap), 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][usize::from(month) - 1]
}

/// Every day of years −4999 to 4999, with a day number found by counting from the 1582 reform.
fn counted_days(calendar: Calendar) -> impl Iterator<Item = ((i64, u8, u8), i64)> {
    let days = (-4999..=4999).flat_map(move |year| {
        (1..=12).flat_map(move |month| {
            (1..=month_length(calendar, year, month)).map(move |day| (year, month, day))
        })
    });
    let day_2299161 = (1582, 10, if calendar == Gregorian { 15 } else { 5 });
    let before = days.clone().position(|day| day == day_2299161).unwrap();
    days.zip(2_299_161 - before as i64..)
}

/// Day 2,299,161 was a Friday, which is remainder 6.
fn remainder_of(jdn: i64) -> u8 {
    (jdn - 2_299_161 + 6).rem_euclid(7) as u8
}

#[test]
fn the_papers_examples_come_out_term_by_term() {
    let rows: Vec<_> = include_str!("../assets/examples.tsv").lines().skip(2).collect();
    assert_eq!(rows.len(), 7);
    for row in rows {
        let cells: Vec<_> = row.split('\t').collect();
        let formula = [Formula::Dw, Formula::Ny, Formula::Cd].into_iter().find(|f| f.to_string() == cells[0]);
        let parts: Vec<i64> = cells[1].split('-').map(|part| part.parse().unwrap()).collect();
        let working =
            formula.unwrap().work(Date::new(Gregorian, parts[0], parts[1] as u8, parts[2] as u8).unwrap());
        let terms = cells[2].replace("+ ", "").replace("− 0", "0").replace("− ", "-");
        let values: Vec<_> = working.terms().map(|term| term.value().to_string()).collect();
        assert_eq!(values.join(" "), terms, "{row}");
        assert_eq!([working.sum().to_string(), working.weekday().to_string()], cells[3..5], "{row}");
    }
}

#[test]
fn the_six_formulas_read_as_published_and_corrected() {
    let symbols = |formula: Formula, calendar| {
        let working = formula.work(Date::new(calendar, 2000, 1, 1).unwrap());
        working.terms().map(|term| term.symbols()).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(symbols(Formula::Dw, Gregorian), "3m 4 d −⌊3m/7⌋ −2⌊(m+7)/10⌋ ⌊(50y+m−3)/40⌋ −⌊J⌋ ⌊J/4⌋");
    assert_eq!(symbols(Formula::Dw, Julian), "3m 2 d −⌊3m/7⌋ −2⌊(m+7)/10⌋ ⌊(50y+m−3)/40⌋");
    assert_eq!(symbols(Formula::Ny, Gregorian), "y 1 ⌊(y−1)/4⌋ −⌊(y−1)/100⌋ ⌊(y−1)/400⌋");
    assert_eq!(symbols(Formula::Ny, Julian), "y −1 ⌊(y−1)/4⌋");
    assert_eq!(symbols(Formula::Cd, Gregorian), "y 2 ⌊y/4⌋ −⌊y/100⌋ ⌊y/400⌋");
    assert_eq!(symbols(Formula::Cd, Julian), "y ⌊y/4⌋");
}

#[test]
fn every_day_of_ten_thousand_years_matches_day_counting() {
    for calendar in [Gregorian, Julian] {
        for ((year, month, day), jdn) in counted_days(calendar) {
            let date = Date::new(calendar, year, month, day).unwrap();
            assert_eq!((date.jdn(), Date::from_jdn(calendar, jdn)), (jdn, Ok(date)));
            assert_eq!(date.weekday().remainder(), remainder_of(jdn), "{date:?}");
            assert_eq!(Formula::Dw.work(date).remainder(), remainder_of(jdn), "{date:?}");
            match (month, day) {
                (1, 1) => assert_eq!(Formula::Ny.work(date).remainder(), remainder_of(jdn), "{date:?}"),
                (12, 25) => assert_eq!(Formula::Cd.work(date).remainder(), remainder_of(jdn), "{date:?}"),
                _ => {}
            }
            if day == month_length(calendar, year, month) {
                assert!(Date::new(calendar, year, month, day + 1).is_err(), "{date:?}");
            }
        }
    }
}

#[test]
fn every_gregorian_day_of_ten_thousand_years_matches_chrono() {
    let first = NaiveDate::from_ymd_opt(-4999, 1, 1).unwrap();
    for naive in first.iter_days().take_while(|date| date.year() < 5000) {
        let date = Date::new(Gregorian, naive.year().into(), naive.month() as u8, naive.day() as u8).unwrap();
        assert_eq!(u32::from(date.weekday().remainder()), naive.weekday().days_since(chrono::Weekday::Sat));
        assert_eq!((Date::from(naive), NaiveDate::try_from(date)), (date, Ok(naive)));
    }
}

#[test]
fn the_printed_julian_ny_is_one_day_late_in_every_year() {
    for ((year, ..), jdn) in counted_days(Julian).filter(|&((_, month, day), _)| (month, day) == (1, 1)) {
        let printed = Formula::Ny.work(Date::new(Julian, year, 1, 1).unwrap()).as_printed().unwrap();
        assert_eq!(printed.remainder(), remainder_of(jdn + 1), "{year}");
    }
    assert_eq!(Formula::Ny.work(Date::new(Gregorian, 1582, 1, 1).unwrap()).as_printed(), None);
}

#[test]
fn leaving_the_range_is_an_error() {
    for year in [MAX + 1, -MAX - 1, i64::MAX, i64::MIN] {
        assert_eq!(Date::new(Julian, year, 1, 1), Err(DateError::YearOutOfRange));
    }
    let (first, last) = (Date::new(Julian, -MAX, 1, 1).unwrap(), Date::new(Julian, MAX, 12, 31).unwrap());
    for jdn in [first.jdn() - 1, last.jdn() + 1, i64::MAX, i64::MIN, i64::MAX / 4] {
        assert_eq!(Date::from_jdn(Julian, jdn), Err(DateError::ConversionOutOfRange(Julian)));
    }
    for date in [first, last] {
        assert_eq!(date.convert(Gregorian), Err(DateError::ConversionOutOfRange(Gregorian)));
        assert_eq!(NaiveDate::try_from(date), Err(DateError::BeyondChrono));
    }
    assert_eq!(Date::new(Julian, 1, 13, 1), Err(DateError::NoSuchMonth(13)));
    assert!(Date::new(Julian, 1, 1, 0).is_err());
}

fn dates() -> impl Strategy<Value = Date> {
    let years = prop_oneof![-MAX..=MAX, -3000..3000i64, Just(Year::MIN.get()), Just(Year::MAX.get())];
    (prop_oneof![Just(Gregorian), Just(Julian)], years, 1..=12u8, 1..=31u8).prop_map(
        |(calendar, year, month, day)| {
            Date::new(calendar, year, month, day.min(month_length(calendar, year, month))).unwrap()
        },
    )
}

fn seeded() -> ProptestConfig {
    ProptestConfig {
        cases: 4000,
        rng_seed: RngSeed::Fixed(1582),
        failure_persistence: None,
        ..Default::default()
    }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn conversions_round_trip(date in dates()) {
        prop_assert_eq!(Date::from_jdn(date.calendar(), date.jdn()), Ok(date));
        match (date.convert(Gregorian), date.convert(Julian)) {
            (Ok(gregorian), Ok(julian)) => {
                prop_assert_eq!(gregorian.convert(Julian), Ok(julian));
                prop_assert_eq!(julian.convert(Gregorian), Ok(gregorian));
                prop_assert_eq!(gregorian.weekday(), julian.weekday());
            }
            _ => prop_assert!(date.calendar() == Julian && date.year().get().abs() > 999_979_000_000),
        }
    }

    #[test]
    fn a_workings_sum_gives_the_weekday_and_the_fast_path_agrees(date in dates()) {
        for formula in [Formula::Dw, Formula::Ny, Formula::Cd] {
            let working = formula.work(date);
            let sum: i64 = working.terms().map(|term| term.value()).sum();
            prop_assert_eq!(working.sum(), sum);
            prop_assert_eq!(sum.rem_euclid(7) as u8, remainder_of(working.date().jdn()));
            prop_assert_eq!(working.weekday(), working.date().weekday());
        }
    }
}
