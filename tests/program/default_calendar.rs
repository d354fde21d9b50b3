//! With nothing named, a date is Julian before 15 October 1582 and Gregorian from then on.

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed, TestRunner};

use crate::doubts::{Ask, MONTHS, Question, WEEKDAYS, alone, count, in_a_list, iso};
use crate::{check_cases, feed, notes, out, run};

const SPELLINGS: [&str; 10] = [
    "{y}-{m}-{d}",
    "{y}/{m}/{d}",
    "{y}{m}{d}",
    "{d} {M} {y}",
    "{M} {d}, AD {y}",
    "{W}, {d} {M} {y}",
    "{d}-{M}-{y} 09:30",
    "{y}年{m}月{d}日",
    "JDN {j}",
    "{d} {M} {y} +0 days",
];

/// The day by the rule, counted from 15 October 1582.
fn by_the_rule(date: [i64; 3]) -> i64 {
    count(if date < [1582, 10, 15] { "julian" } else { "gregorian" }, date)
}

fn check_spellings(ask: Ask, cases: u32) {
    let near_the_reform = (Just(1582_i64), 9..=10_i64, 1..=28_i64);
    let dates = prop_oneof![(1000..2100_i64, 1..=12_i64, 1..=28_i64), near_the_reform];
    let config =
        Config { cases, rng_seed: RngSeed::Fixed(1066), failure_persistence: None, ..Config::default() };
    let outcome = TestRunner::new(config).run(&(dates, select(&SPELLINGS[..])), |((y, m, d), spelling)| {
        let day = by_the_rule([y, m, d]);
        let text = spelling
            .replace("{y}", &format!("{y:04}"))
            .replace("{m}", &format!("{m:02}"))
            .replace("{d}", &format!("{d:02}"))
            .replace("{M}", MONTHS[m as usize - 1])
            .replace("{W}", WEEKDAYS[day.rem_euclid(7) as usize])
            .replace("{j}", &(2_299_161 + day).to_string());
        let question = Question { text, place: String::new(), options: String::new() };
        prop_assert_eq!(ask(&question).map(|(day, _)| day), Some(day), "{:?}", question);
        Ok(())
    });
    assert!(outcome.is_ok(), "{outcome:?}");
}

#[test]
fn every_spelling_of_a_date_gives_one_day() {
    check_spellings(alone, 300);
    check_spellings(in_a_list, 300);
    #[cfg(unix)]
    check_spellings(crate::doubts::in_the_prompt, 100);
}

#[test]
fn each_case_has_its_answer() {
    check_cases(include_str!("../data/defaults.jsonl"));
}

#[test]
fn what_find_and_easter_print_reads_back_as_the_same_day() {
    for options in ["", "-c julian", "-c gregorian", "--reform GB", "--reform SE", "--reform RU"] {
        let easters = out(&format!("easter 326 2100 {options}"));
        let days = feed(&format!("convert --to jdn {options}"), easters.as_bytes()).out;
        assert_eq!(days.trim_end(), out(&format!("easter 326 2100 --to jdn {options}")), "{options}");
        let found = out(&format!("find friday 13 --from 1500 --to 1950 {options}"));
        let weekdays = feed(&format!("weekday {options}"), found.as_bytes()).out;
        assert_eq!(weekdays, "Friday\n".repeat(found.lines().count()), "{options}");
    }
    let is_friday = |date: &[i64; 3]| by_the_rule(*date) % 7 == 0 && date[..2] != [1582, 10];
    let fridays =
        (1500..=1700).flat_map(|year| (1..=12).map(move |month| [year, month, 13])).filter(is_friday);
    assert!(out("find friday 13 --from 1500 --to 1700").lines().filter_map(iso).eq(fridays));
}

#[test]
fn commands_print_what_the_first_reform_gives() {
    for line in [
        "cal 10 1582",
        "cal 1582 --both --format json",
        "explain 4 Oct 1582",
        "explain 1582 --formula ny",
        "explain 1582 --formula cd",
        "between 1 Jan 1500 and 1 Jan 1600 --ymd",
        "find 10 --from 1582 --to 1582 --format csv",
        "convert 4/14 October 1582",
        "weekday 2nd Monday of October 1582 --format csv",
    ] {
        assert_eq!(out(line), out(&format!("{line} --reform 1582-10-15")), "{line}");
    }
}

#[test]
fn what_only_software_writes_is_gregorian_unless_something_is_chosen() {
    for text in ["1066-10-14T09:30", "10661014T0930Z", "1066-287", "1066-W41-7"] {
        let run = run(&format!("weekday {text} --format csv"));
        assert_eq!((run.out.as_str(), run.err.as_str()), ("1066-10-14,gregorian,Sunday\n", ""), "{text}");
    }
    assert_eq!(out("weekday 1066-10-14T09:30 -c julian"), "Saturday");
    assert_eq!(out("weekday 1066-287 --reform GB"), "Saturday");
}

#[test]
fn a_weekday_chooses_the_julian_calendar_only_while_that_is_in_doubt() {
    for (text, answer) in [
        ("Monday 15 October 1582", "1582-10-15,julian,Monday\n"),
        ("Thursday 29 February 1700", "1700-02-29,julian,Thursday\n"),
        ("Wednesday 2 September 1752", "1752-09-02,julian,Wednesday\n"),
        ("Thursday 3 September 1752", ""),
        ("воскресенье 9 января 1905", "1905-01-09,julian,Sunday\n"),
        ("Sunday 9 January 1905", ""),
        ("Tuesday 5 November 1605 N.S.", ""),
        ("Tuesday 5 November 1605 -c gregorian", ""),
        ("Tuesday 5 November 1605 Spain", ""),
    ] {
        assert_eq!(run(&format!("weekday {text} --format csv")).out, answer, "{text}");
    }
}

#[test]
fn a_date_with_no_year_in_between_is_the_nearest_that_keeps_the_order() {
    for (dates, days) in [
        ("25 dec and 25 dec", 0),
        ("1 March 1896 and 29 feb", 2920),
        ("29 feb and 1 March 1903", 2556),
        ("25 dec and 6 jan 1915", 12),
        ("3 Jan 1917 N.S. and 25 dec O.S.", 4),
        ("1 May 2026 and easter", 331),
        ("1 March 2024 and easter -46 days", 369),
        ("25 sep and 20 oct 1582", 15),
        ("25 dec 1914 and Wednesday 6 jan", 12),
    ] {
        assert_eq!(out(&format!("between {dates}")), days.to_string(), "{dates}");
    }
    assert!((0..366).contains(&out("between today and new year").parse::<i64>().unwrap()));
    assert_eq!(run("between 25 dec 1914 and Monday 6 jan").status, 1);
    assert_eq!(notes("between 3 March and 9 April 1865"), "");
}

#[test]
fn convert_refuses_to_give_a_date_back_only_where_its_calendar_was_assumed() {
    for (text, mark, converted, option) in [
        ("25 October 1917 to gregorian", "O.S.", "1917-11-07", "-c gregorian"),
        ("1066-10-14 --to julian", "Gregorian", "1066-10-08", "-c julian"),
    ] {
        let refused = run(&format!("convert {text}"));
        let advice = format!("add {mark}, which gives {converted}; if not, give {option}\n");
        assert!(
            refused.status == 1 && refused.out.is_empty() && refused.err.ends_with(&advice),
            "{}",
            refused.err
        );
        assert_eq!(out(&format!("convert {mark} {text}")), converted);
        assert_eq!(run(&format!("convert {text} {option}")).status, 0);
    }
    for text in [
        "Thursday 25 October 1917",
        "25 October 1917 France",
        "25 October 1917 --reform FR",
        "Christmas 1917",
        "4th Thursday of October 1917",
        "1917-10-25T09:30",
        "1 May AD 250",
        "JDN 2421527",
        "today",
    ] {
        assert_eq!(run(&format!("convert {text} --to gregorian")).status, 0, "{text}");
    }
    for options in ["to gregorian", "--to gregorian --column 1", "--to gregorian --format csv"] {
        let list = |lines: &str| feed(&format!("convert {options}"), lines.as_bytes());
        let unchanged = list("25 Oct 1917\nEaster 1918\n");
        assert!(
            unchanged.status == 1 && unchanged.err.contains("1917-11-07 for line 1"),
            "{}",
            unchanged.err
        );
        assert_eq!([list("1 Jan 1950\n25 Oct 1917 O.S.\n").status, list("Easter 1918\n").status], [0, 0]);
    }
    assert_eq!(feed("convert", b"JDN 2299160\nJDN 2299161\n").out, "1582-10-04\n1582-10-15\n");
}
