//! `feria find` and `feria between`, against counting days.

use serde_json::json;

use crate::{FERIA, command, finish, out, run};

const WEEKDAYS: [&str; 7] = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];

type Name = (i64, u8, u8);

fn iso((year, month, day): Name) -> String {
    format!("{}{:04}-{month:02}-{day:02}", if year < 0 { "-" } else { "" }, year.abs())
}

/// Every day from Julian 1 January 101 BC to the end of 1950, one after another, for a place whose last
/// Julian day was followed by its first Gregorian one.
fn count_days(last_julian: Name, first_gregorian: Name, is_swedish: bool) -> Vec<Name> {
    let tomorrow = |&(year, month, day): &Name| {
        let is_leap =
            year % 4 == 0 && ((year, month, day) <= last_julian || year % 100 != 0 || year % 400 == 0);
        let length = match (month, year) {
            (2, 1700) if is_swedish => 28,
            (2, 1712) if is_swedish => 30,
            (2, _) => 28 + u8::from(is_leap),
            (4 | 6 | 9 | 11, _) => 30,
            _ => 31,
        };
        Some(match (year, month, day) {
            today if today == last_julian => first_gregorian,
            _ if day < length => (year, month, day + 1),
            _ if month < 12 => (year, month + 1, 1),
            _ => (year + 1, 1, 1),
        })
    };
    std::iter::successors(Some((-100, 1, 1)), tomorrow).take_while(|&(year, ..)| year <= 1950).collect()
}

fn places() -> [(&'static str, Vec<Name>); 4] {
    [
        ("--reform GB", count_days((1752, 9, 2), (1752, 9, 14), false)),
        ("--reform RU", count_days((1918, 1, 31), (1918, 2, 14), false)),
        ("--reform SE", count_days((1753, 2, 17), (1753, 3, 1), true)),
        ("-c julian", count_days((9999, 1, 1), (9999, 1, 1), false)),
    ]
}

#[test]
fn find_lists_the_days_that_counting_finds() {
    for (options, days) in places() {
        // The Battle of Hastings was on a Saturday.
        let hastings = days.iter().position(|&day| day == (1066, 10, 14)).unwrap() as i64;
        let weekday = |place: usize| WEEKDAYS[(place as i64 - hastings + 5).rem_euclid(7) as usize];
        for (pattern, wanted, month, day) in [
            ("friday 13", "friday", None, 13),
            ("the 31st, Tuesday", "tuesday", None, 31),
            ("3 thu", "thursday", None, 3),
            ("29 feb sunday", "sunday", Some(2), 29),
            ("25 december on a monday", "monday", Some(12), 25),
            ("saturday new year", "saturday", Some(1), 1),
        ] {
            let is_match = |&(place, name): &(usize, &Name)| {
                weekday(place) == wanted && name.2 == day && month.is_none_or(|month| month == name.1)
            };
            let expected: Vec<_> =
                days.iter().enumerate().filter(is_match).map(|(_, &name)| iso(name)).collect();
            assert_eq!(
                out(&format!("find {pattern} --from -0100 --to 1950 {options}")),
                expected.join("\n"),
                "{pattern} {options}"
            );
        }
    }
}

#[test]
fn between_gives_the_days_that_counting_finds() {
    for (options, days) in places() {
        for (from, to) in [(0, 749_000), (36_000, 37_000), (676_700, 676_500), (657_000, 662_000), (5, 5)] {
            let between = out(&format!("between {} and {} {options}", iso(days[from]), iso(days[to])));
            assert_eq!(between, (to as i64 - from as i64).to_string(), "{options}");
        }
    }
    assert_eq!(out("between 2 Sep 1752 AND 14 Sep 1752 --reform GB"), "1");
    assert_eq!(out("between today and -3 weeks"), "-21");
    let mut quoted = command(FERIA);
    quoted.args(["between", "4 Oct 1582 O.S.", "15 Oct 1582 N.S.", "--format", "json"]);
    assert_eq!(
        finish(quoted, b"").json(),
        json!({
            "from": "1582-10-04", "from_calendar": "julian",
            "to": "1582-10-15", "to_calendar": "gregorian", "days": 1,
            "years": 0, "months": 0, "remaining_days": 1,
        })
    );
    assert_eq!(run("between 4 July 1776 today").status, 2);
}

#[test]
fn an_age_counts_whole_months_in_the_later_dates_calendar() {
    for (dates, age) in [
        ("11 Feb 1731/32 and 14 Dec 1799", "67 years, 9 months, 22 days"),
        ("14 Dec 1799 and 11 Feb 1731/32", "67 years, 9 months, 22 days"),
        ("2023-01-31 and 2023-02-28", "1 month"),
        ("2023-01-31 and 2023-03-01", "1 month, 1 day"),
        ("2023-01-31 and 2023-03-30", "1 month, 30 days"),
        ("2000-02-29 and 2001-02-28", "1 year"),
        ("2000-02-29 and 2000-02-29", "0 days"),
        // Augustus, and no year 0.
        ("23 Sep 63 BC and 19 Aug AD 14 -c julian", "75 years, 10 months, 27 days"),
        ("2 Sep 1752 and 13 Oct 1752 --reform GB", "1 month"),
        ("30 Jan 1712 and 30 Feb 1712 --reform SE", "1 month"),
        ("29 Jan 1712 and 30 Feb 1712 --reform SE", "1 month, 1 day"),
    ] {
        assert_eq!(out(&format!("between {dates} --ymd")), age, "{dates}");
    }
    assert!(out("between 2000-01-01 and 2001-03-04 --ymd --format csv").ends_with(",428,1,2,3"));
    // The first Julian day is before the Gregorian years begin.
    let beyond = "between 1 Jan 1000000000000 BC O.S. and 2000-01-01";
    assert!(run(&format!("{beyond} --format json")).json()["years"].is_null());
    assert!(run(&format!("{beyond} --ymd")).err.contains("leave out --ymd"));
}

#[test]
fn find_gives_ten_from_today_or_a_whole_span_with_both_ends() {
    let next = out("find friday 13");
    assert!(next.lines().count() == 10 && *next >= *chrono::Local::now().format("%F").to_string());
    assert_eq!(out("find friday 13 --from 2026-02-13 --to 2026-03"), "2026-02-13\n2026-03-13");
    assert_eq!(
        out("find friday 13 --from 2026 --to 2030 --count 1 --format csv"),
        "2026-02-13,gregorian,Friday"
    );
    assert_eq!(run("find 29 feb --from 1897 --count 1 --format json").json()["date"], "1904-02-29");
    // The last year is 1999 over again, whose one Friday the 13th was in August.
    assert_eq!(out("find friday 13 --from 999999999999"), "+999999999999-08-13");
    assert_eq!(run("find friday 13 --to 1900").status, 2);
}

#[test]
fn a_pattern_that_can_never_match_says_so() {
    for pattern in ["30 feb", "31 april monday", "friday 32", "friday 0", "monday 30 feb --reform SE"] {
        let run = run(&format!("find {pattern}"));
        assert!(run.status == 1 && run.out.is_empty() && run.err.contains("never"), "{pattern}: {}", run.err);
    }
    assert_eq!(out("find 30 feb --reform SE --from 1000"), "1712-02-30");
    assert_eq!(out("find 30 feb --reform SE"), "");
    assert!(run("find friday 2026").err.contains("like friday 13"));
}

#[test]
fn find_counts_weekdays_through_the_days_that_happened() {
    for (options, days) in places() {
        let hastings = days.iter().position(|&day| day == (1066, 10, 14)).unwrap();
        // Hastings was on a Saturday, so this is every Thursday, grouped by month.
        let thursdays: Vec<_> = days[hastings + 5..].iter().step_by(7).filter(|day| day.0 >= 1700).collect();
        let months = || thursdays.chunk_by(|one, other| one.1 == other.1);
        let cases: [(_, Vec<_>); 3] = [
            ("3rd thursday", months().filter_map(|month| month.get(2)).collect()),
            ("fifth thu", months().filter_map(|month| month.get(4)).collect()),
            (
                "last thursday of feb",
                months().filter_map(|month| month.last()).filter(|day| day.1 == 2).collect(),
            ),
        ];
        for (pattern, expected) in cases {
            let expected: Vec<_> = expected.into_iter().map(|&&day| iso(day)).collect();
            let found = out(&format!("find {pattern} --from 1700 --to 1950 {options}"));
            assert_eq!(found, expected.join("\n"), "{pattern} {options}");
        }
    }
}
