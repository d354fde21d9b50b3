//! Each place's feasts, against other algorithms for Easter and the days that the sources give.

use crate::doubts::count;
use crate::{check_cases, feed, notes, out, run};

/// The day number of the Gregorian Easter, by the anonymous algorithm of 1876.
fn gregorian_easter(year: i64) -> i64 {
    let (golden, century, rest) = (year % 19, year / 100, year % 100);
    let moon = (19 * golden + century - century / 4 - (century - (century + 8) / 25 + 1) / 3 + 15) % 30;
    let to_sunday = (32 + 2 * (century % 4) + 2 * (rest / 4) - moon - rest % 4) % 7;
    let march_22 = 1_721_141 + 365 * year + year / 4 - year / 100 + year / 400;
    march_22 + moon + to_sunday - 7 * ((golden + 11 * moon + 22 * to_sunday) / 451)
}

/// The day number of the Julian Easter, by Meeus's algorithm, which is not the program's.
fn julian_easter(year: i64) -> i64 {
    let moon = (19 * (year % 19) + 15) % 30;
    let to_sunday = (2 * (year % 4) + 4 * (year % 7) - moon + 34) % 7;
    let march_22 = 1_721_139 + 365 * year + year / 4;
    march_22 + moon + to_sunday
}

const ORTHODOX: [&str; 6] = ["BG", "RU", "UA", "RS", "RO", "GR"];
/// Western and Orthodox days from Easter.
const MOVING: [(&str, Option<i64>, Option<i64>); 22] = [
    ("Septuagesima", Some(-63), None),
    ("Sexagesima Sunday", Some(-56), None),
    ("Quinquagesima", Some(-49), None),
    ("Clean Monday", None, Some(-48)),
    ("Shrove Tuesday", Some(-47), None),
    ("Mardi Gras", Some(-47), None),
    ("Ash Wednesday", Some(-46), None),
    ("Palm Sunday", Some(-7), Some(-7)),
    ("Maundy Thursday", Some(-3), Some(-3)),
    ("Holy Thursday", Some(-3), Some(-3)),
    ("Good Friday", Some(-2), Some(-2)),
    ("Holy Saturday", Some(-1), Some(-1)),
    ("Easter", Some(0), Some(0)),
    ("Pascha", None, Some(0)),
    ("Easter Monday", Some(1), Some(1)),
    ("Ascension", Some(39), Some(39)),
    ("Pentecost", Some(49), Some(49)),
    ("Whitsun", Some(49), Some(49)),
    ("Whit Monday", Some(50), Some(50)),
    ("Pentecost Monday", Some(50), Some(50)),
    ("Trinity", Some(56), Some(49)),
    ("Corpus Christi", Some(60), None),
];

fn jdn(calendar: &str, date: [i64; 3]) -> i64 {
    2_299_161 + count(calendar, date)
}

/// From the sources that `assets/easters.tsv` names.
fn exception(code: &str, year: i64) -> Option<i64> {
    let (calendar, month, day) = match (code, year) {
        ("DE" | "CH", 1724) => ("gregorian", 4, 9),
        ("DE" | "CH" | "DK" | "NO" | "SE" | "FI", 1744) => ("gregorian", 3, 29),
        ("SE" | "FI", 1705 | 1709 | 1711) => return Some(julian_easter(year) - 7),
        ("SE" | "FI", 1740..=1752) | ("RO", 1926 | 1929) => return Some(gregorian_easter(year)),
        ("SE" | "FI", 1802 | 1805 | 1818) | ("FI", 1825 | 1829 | 1845) => {
            return Some(gregorian_easter(year) + 7);
        }
        _ => return None,
    };
    Some(jdn(calendar, [year, month, day]))
}

/// Each place's code, and the number of its first Gregorian day.
fn places() -> Vec<(String, i64)> {
    let place = |place: &serde_json::Value| {
        let first = crate::doubts::iso(place["first_gregorian"].as_str().unwrap()).unwrap();
        (place["code"].as_str().unwrap().into(), jdn("gregorian", first))
    };
    run("reforms --format json").json().as_array().unwrap().iter().map(place).collect()
}

/// Each case is a text, and its day number unless it is refused.
fn check_days(code: &str, cases: &[(String, Option<i64>)]) {
    let list: String = cases.iter().map(|(text, _)| format!("{text}\n")).collect();
    let answers = feed(&format!("convert --to jdn --reform {code}"), list.as_bytes()).out;
    assert_eq!(answers.lines().count(), cases.len());
    for ((text, day), answer) in cases.iter().zip(answers.lines()) {
        assert_eq!(answer.parse().ok(), *day, "{text} {code}");
    }
}

#[test]
fn each_case_has_its_answer() {
    check_cases(include_str!("../data/feasts.jsonl"));
}

#[test]
fn every_place_has_its_own_churchs_moving_feasts_and_the_other_churchs_own() {
    for (code, first_gregorian) in places() {
        let is_orthodox = ORTHODOX.contains(&code.as_str());
        let mut cases = Vec::new();
        for year in 1570..=2040 {
            let western = if year < 1583 { julian_easter(year) } else { gregorian_easter(year) };
            let is_julian = is_orthodox || julian_easter(year) < first_gregorian;
            let own = exception(&code, year).unwrap_or(if is_julian { julian_easter(year) } else { western });
            let [west, east] = if is_orthodox { [western, own] } else { [own, julian_easter(year)] };
            for (name, in_west, in_east) in MOVING {
                let [in_west, in_east] = [in_west.map(|days| west + days), in_east.map(|days| east + days)];
                cases.push((
                    format!("{name} {year}"),
                    if is_orthodox { in_east.or(in_west) } else { in_west.or(in_east) },
                ));
                cases.extend(in_east.map(|day| (format!("Orthodox {name} {year}"), Some(day))));
            }
            cases.extend((year > 1582).then(|| (format!("Western Easter {year}"), Some(western))));
        }
        check_days(&code, &cases);
    }
}

#[test]
fn every_place_has_its_fixed_feasts_in_the_calendar_that_they_were_kept_by() {
    let of_both = [("Christmas Eve", 12, 24), ("Christmas", 12, 25), ("Epiphany", 1, 6)];
    let western = [
        ("Candlemas", 2, 2),
        ("Lady Day", 3, 25),
        ("Lammas", 8, 1),
        ("Michaelmas", 9, 29),
        ("Martinmas", 11, 11),
    ];
    let civil =
        [("New Year", 1, 1), ("Ides of March", 3, 15), ("Boxing Day", 12, 26), ("New Year's Eve", 12, 31)];
    for (code, first_gregorian) in places() {
        let is_orthodox = ORTHODOX.contains(&code.as_str());
        let new_christmas = match code.as_str() {
            "GR" | "RO" => 1924,
            "BG" => 1968,
            "UA" => 2023,
            _ => i64::MAX,
        };
        let mut cases = Vec::new();
        for year in [1500, 1620, 1740, 1900, 1925, 1967, 1969, 2022, 2024] {
            let own = if jdn("gregorian", [year, 1, 1]) < first_gregorian { "julian" } else { "gregorian" };
            let in_west = if year < 1582 { "julian" } else { "gregorian" };
            let mut add = |name: &str, day: i64| cases.push((format!("{name} {year}"), Some(day)));
            // The Julian day that falls in the place's year.
            let julian =
                |month, day| jdn("julian", [year - i64::from(own == "gregorian" && month == 12), month, day]);
            for (name, month, day) in of_both {
                let is_julian = is_orthodox && year < new_christmas;
                add(name, if is_julian { julian(month, day) } else { jdn(own, [year, month, day]) });
            }
            for (name, month, day) in western {
                add(name, jdn(if is_orthodox { in_west } else { own }, [year, month, day]));
            }
            for (name, month, day) in civil {
                add(name, jdn(own, [year, month, day]));
            }
            add("Old New Year", julian(1, 1));
            let christmas = jdn(if is_orthodox { in_west } else { own }, [year, 12, 25]);
            // The fourth Sunday before Christmas. Day 6 was a Sunday.
            add("Advent", (0..christmas).rev().filter(|day| day % 7 == 6).nth(3).unwrap());
        }
        if is_orthodox && new_christmas < i64::MAX {
            cases.push((format!("Christmas {new_christmas}"), None));
            cases.push((format!("Epiphany {new_christmas}"), Some(jdn("julian", [new_christmas, 1, 6]))));
        }
        check_days(&code, &cases);
    }
}

#[test]
fn cd_works_the_25_december_that_the_feast_was_kept_by() {
    for (question, date, calendar, weekday) in [
        ("2027 Russia", "2026-12-25", "julian", "Thursday"),
        ("Christmas 2027 Russia", "2026-12-25", "julian", "Thursday"),
        ("Orthodox Christmas 2027", "2026-12-25", "julian", "Thursday"),
        ("Western Christmas 2027 Russia", "2027-12-25", "gregorian", "Saturday"),
        ("2027 Greece", "2027-12-25", "gregorian", "Saturday"),
        ("1900 Russia", "1900-12-25", "julian", "Monday"),
        ("1918 Russia", "1918-12-25", "julian", "Tuesday"),
        ("2023 Ukraine", "2023-12-25", "gregorian", "Monday"),
        ("7 January 2023 Ukraine", "2022-12-25", "julian", "Saturday"),
    ] {
        let working = run(&format!("explain {question} --formula cd --format json")).json();
        assert_eq!(
            ["date", "calendar", "weekday"].map(|field| &working[field]),
            [date, calendar, weekday],
            "{question}"
        );
    }
    assert!(out("explain 2027 Russia --formula cd").contains("Julian 25 Dec 2026 is 7 Jan 2027 Gregorian"));
}

#[test]
fn find_takes_any_feast_with_a_weekday_or_a_date() {
    let found = |pattern: &str| {
        let dates = out(&format!("find {pattern} --from 1583 --to 3000"));
        let days = feed("convert --to jdn", dates.as_bytes()).out;
        days.lines().map(|day| day.parse().unwrap()).collect::<Vec<i64>>()
    };
    let years = || 1583..=3000;
    assert_eq!(found("easter"), years().map(gregorian_easter).collect::<Vec<_>>());
    assert_eq!(
        found("orthodox good friday"),
        years().map(|year| julian_easter(year) - 2).collect::<Vec<_>>()
    );
    let shared = years().filter(|&year| gregorian_easter(year) == julian_easter(year));
    assert_eq!(found("Both Easters"), shared.map(julian_easter).collect::<Vec<_>>());
    let earliest = years().filter(|&year| gregorian_easter(year) == jdn("gregorian", [year, 3, 22]));
    assert_eq!(found("easter on march 22"), earliest.map(gregorian_easter).collect::<Vec<_>>());
    let sundays = years().map(|year| jdn("gregorian", [year, 9, 29])).filter(|day| day % 7 == 6);
    assert_eq!(found("michaelmas sunday"), sundays.collect::<Vec<_>>());
    assert_eq!(out("find christmas 2023 Ukraine"), "2023-01-07\n2023-12-25");
}

#[test]
fn find_says_when_a_pattern_is_impossible_or_does_not_come_again() {
    for pattern in
        ["easter 21 march", "easter friday", "good friday 1 june", "orthodox advent", "christmas 7 january"]
    {
        assert_eq!(run(&format!("find {pattern}")).status, 1, "{pattern}");
    }
    let last = run("find both easters --from 2690");
    assert!(
        last.out.ends_with("2698-04-24\n") && last.err.contains("10000 years after 2698"),
        "{}",
        last.err
    );
    assert!(notes("find both easters --from 3000 --to 999999999").contains("10000 years after 3000"));
    // The Julian rule's Easter drifts through the Gregorian year.
    assert_eq!(out("find orthodox easter 1 august --from 12000 --count 1").len(), "+12345-08-01".len());
}

#[test]
fn a_year_after_a_pattern_is_the_span() {
    for year in ["2027", "1307", "44 BC", "AD 79", "1700 England"] {
        let (span, ends) = (format!("find friday 13 {year}"), year.replace(' ', ","));
        assert_eq!(out(&span), out(&format!("find friday 13 --from {ends} --to {ends}")), "{year}");
    }
    assert_eq!(out("find friday 13 october in 1307"), "1307-10-13");
    assert_eq!(run("find friday 13 2027 --to 2030").status, 2);
    assert_eq!(out("find friday 13 --century-from 2000").lines().count(), 10);
}
