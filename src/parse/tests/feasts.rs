//! Feasts, fixed and movable.

use chrono::{Datelike, NaiveDate, TimeDelta};

use super::*;
use crate::engine::Direction;

#[test]
fn feasts_follow_the_calendar_and_the_place() {
    check(
        reader(),
        &[
            ("Xmas 1900", "1900-12-25"),
            ("new years day, 2027", "2027-01-01"),
            ("New Year’s 2027", "2027-01-01"),
            ("1900 Christmas", "1900-12-25"),
            ("Easter Sunday 1916", "1916-04-23"),
            ("Easter 1500", "1500-04-29"),
            ("Easter 2024 O.S.", "2024-05-05"),
            ("Orthodox Christmas 1582", "1583-01-04"),
            ("Christmas 1900 O.S. England", "1901-01-07"),
            ("Christmas 1930 O.S. Greece", "1931-01-07"),
            ("Christmas 1700 N.S. England", "1700-12-25"),
            ("Christmas 1900 N.S. Russia", "1900-01-06"),
            ("Christmas AD 82", "0082-12-23"),
            ("Easter, Monday 1916", "Monday after"),
            ("Orthodox Epiphany 2024", "2024-01-19"),
            ("Orthodox Lent 2024", "\"Lent\""),
            ("Orthodox New Year 2024", "write Old New Year, or leave out Orthodox"),
            ("Western Pascha 2024", "write Easter, or"),
            ("Orthodox Michaelmas 2024", "no Orthodox Michaelmas: leave out Orthodox"),
            ("Christmas 82", "1982 or AD 82"),
            ("Western Easter 1500", "from 1583"),
            ("Easter 200", "from AD 326"),
            ("Christmas 24 1900", "more than one day"),
        ],
    );
    check(
        following("GB"),
        &[
            ("Easter 1752", "1752-04-09"),
            ("Easter 1753", "1753-04-22"),
            ("Western Easter 1750", "1750-03-29"),
        ],
    );
}

#[test]
fn movable_feasts_keep_their_distance_from_either_easter() {
    let feasts = [
        ("Ash Wednesday", -46),
        ("Palm Sunday", -7),
        ("Good Friday", -2),
        ("Easter Monday", 1),
        ("Ascension", 39),
        ("Ascension Day", 39),
        ("Pentecost", 49),
        ("Whitsun", 49),
        ("Whit Sunday", 49),
    ];
    for (church, easter) in [
        ("", "2024-03-31"),
        ("Western ", "2026-04-05"),
        ("Orthodox ", "2024-05-05"),
        ("Orthodox ", "2026-04-12"),
    ] {
        let easter: NaiveDate = easter.parse().unwrap();
        for (feast, days) in feasts.into_iter().skip(usize::from(church == "Orthodox ")) {
            check(
                reader(),
                &[(
                    &format!("{church}{feast} {}", easter.year()),
                    &(easter + TimeDelta::days(days)).to_string(),
                )],
            );
        }
    }
    check(
        reader(),
        &[
            ("Good Friday 2024 O.S.", "2024-05-03"),
            ("New Year's Eve 1999", "1999-12-31"),
            ("Xmas Eve 1914 O.S.", "1915-01-06"),
        ],
    );
}

#[test]
fn orthodox_christmas_is_the_one_in_the_year_named() {
    for (year, day) in [(1583, 4), (1700, 4), (1701, 5), (1900, 6), (1901, 7), (2100, 7), (2101, 8)] {
        check(reader(), &[(&format!("Orthodox Christmas {year}"), &format!("{year}-01-0{day}"))]);
    }
    assert_eq!(outcome(reader().date("Orthodox Christmas 1100")), "Day 1100-12-25 Julian");
    // Russia's 1918 began after one and ended before the next.
    check(
        following("RU"),
        &[
            ("Orthodox Christmas 1917", "1918-01-07"),
            (
                "Orthodox Christmas 1918",
                "no day of 1918, and the nearest is 25 December 1917 Julian or 7 January 1919 Gregorian",
            ),
            ("Orthodox Christmas 1919", "1919-01-07"),
        ],
    );
    let pattern = reader().pattern("orthodox christmas sunday").unwrap();
    let found = pattern.search(reader().chosen, date(2000, 1, 1).jdn(), Direction::Later).take(12);
    let sundays = (2000..)
        .map(|year| NaiveDate::from_ymd_opt(year, 1, 7).unwrap())
        .filter(|day| day.weekday() == chrono::Weekday::Sun);
    assert_eq!(
        found.map(|day| day.name().to_string()).collect::<Vec<_>>(),
        sundays.take(12).map(|day| day.to_string()).collect::<Vec<_>>()
    );
}

#[test]
fn orthodox_christmas_has_an_eve() {
    check(
        reader(),
        &[("Orthodox Christmas Eve 2024", "2024-01-06"), ("orthodox xmas eve 1900", "1900-01-05")],
    );
    assert_eq!(outcome(reader().date("Orthodox Christmas Eve 1100")), "Day 1100-12-24 Julian");
}

#[test]
fn a_feast_beside_a_date_must_be_kept_on_that_day() {
    check(
        reader(),
        &[
            ("Good Friday, 14 April 1865", "1865-04-14"),
            ("on Good Friday, the 14th of April 1865", "1865-04-14"),
            ("1865-04-14 (Good Friday)", "1865-04-14"),
            ("April 23, 1916, Easter Sunday, Dublin, Ireland", "1916-04-23"),
            ("Easter Sunday, April 23, 1916 +1 day", "1916-04-24"),
            ("1 May 1900 Easter Ross, Scotland", "1900-05-01"),
            ("1 May 1900 Caster, England", "1900-05-01"),
            ("1900 Christmas Paris, France", "1900-12-25"),
            ("Easter, 31 March 2024", "2024-03-31"),
            ("Easter, 5 May 2024", "2024-05-05"),
            ("Easter, 22 April 2024 O.S.", "2024-05-05"),
            ("Easter 2 April 1705 Sweden", "1705-04-12"),
            ("Christmas, 7 January 2027", "2027-01-07"),
            ("Orthodox Christmas Eve, 6 January 2027", "2027-01-06"),
            ("Christmas Day, 25 December 1066 England", "1066-12-31"),
            ("New Year's Eve, 31.12.1999", "1999-12-31"),
            ("Good Friday, 21 April 1865", "on 14 April 1865 Gregorian: check the date"),
            ("Easter, 7 April 2024", "on 31 March 2024 Gregorian or 5 May 2024 Gregorian"),
            ("Western Easter, 5 May 2024", "on 31 March 2024 Gregorian:"),
            ("Orthodox Christmas, 25 December 2027", "on 7 January 2027 Gregorian:"),
            ("Easter, 19 April 1500", "1500-04-29"),
            ("Easter, 29 April 1500", "add Gregorian"),
            ("Easter, 31 March 1605", "1605-04-10"),
            ("Easter, 19 April 1500 O.S.", "1500-04-29"),
            ("Easter, 5 April AD 33", "no day for that feast"),
            ("Easter Tuesday, April 23, 1916", "not a Tuesday"),
            ("Good Friday, April 1865", "more than one day"),
            ("Easter Christmas 1865", "more than one day"),
            ("13 April 1865 +1 day Good Friday", "no meaning where it stands"),
        ],
    );
    assert!(reader().pattern("Christmas 25 December").is_err());
}

#[test]
fn a_feast_that_fits_only_one_reading_settles_a_doubt() {
    for text in
        ["Ash Wednesday, 16 February 1648 O.S.", "Easter, 10 April 1605", "Easter, 31 March 2024 Greece"]
    {
        assert_eq!(notes("", text), "", "{text}");
    }
    assert!(notes("", "Christmas Day, 25 December 1605").contains("add O.S."));
    // A town that is named after a feast is no check on the date.
    assert!(notes("", "30 Jan 1648 Easter Ross, England").contains("write 30 January 1648/49"));
}

#[test]
fn a_column_of_feasts_beside_their_dates_is_still_a_table() {
    for line in ["Christmas,2026-12-25", "2026-12-25,Christmas", "Good Friday,14 April 1865"] {
        assert_eq!(one_line(&reader(), line), Err(ReadError::SeveralColumns), "{line}");
    }
    assert!(one_line(&reader(), "Christmas Day, December 25,1776").is_ok());
}

#[test]
fn a_feasts_name_takes_no_town() {
    let towns = [
        "Trinity",
        "Corpus Christi, Texas",
        "Advent, Cornwall",
        "Holy Trinity",
        "Lady",
        "Lammas",
        "Trinity Bay",
    ];
    for town in towns.into_iter().chain(["Easter Compton", "Christmas, Florida", "Ash"]) {
        for link in [" ", ", ", " in ", " at ", ", in "] {
            let text = format!("3 May 1700{link}{town}, England");
            check(reader(), &[(&text, "1700-05-14")]);
            assert!(notes("", &text).contains(town.split(',').next().unwrap()), "{text}");
        }
    }
    for text in ["1850 Corpus Christi, USA", "1850 in Trinity Bay, USA"] {
        assert_eq!(outcome(reader().year(text)), "Year 1850-01-01 Gregorian");
    }
    check(
        reader(),
        &[
            ("1850 Corpus Christi, France", "1850-05-30"),
            ("3 May 1850 Trinity Sunday, England", "check the date"),
            ("3 May 1850 Lady Day, England", "check the date"),
            ("3 May 1850 Trinity England", "check the date"),
        ],
    );
}

#[test]
fn a_weekday_before_or_after_a_day_is_never_that_day() {
    let christmas = NaiveDate::from_ymd_opt(2022, 12, 25).unwrap();
    for start in christmas.iter_days().take(7) {
        for weekday in christmas.iter_days().take(7) {
            for (word, step) in [("after", 1), ("before", -1)] {
                let days = (1..).map(|days| start + TimeDelta::days(step * days));
                let same: Vec<_> = days.filter(|day| day.weekday() == weekday.weekday()).take(27).collect();
                for (opening, day) in [("", same[0]), ("the 2nd ", same[1]), ("twenty-seventh ", same[26])] {
                    let text = format!("{opening}{} {word} {start}", weekday.format("%A"));
                    check(reader(), &[(&text, &day.to_string())]);
                }
            }
        }
    }
    check(
        reader(),
        &[
            // The day of Bach's "Wachet auf".
            ("27th Sunday after Trinity 1731 Germany", "1731-11-25"),
            ("on Tuesday next after Michaelmas 1417", "1417-10-14"),
            ("last Friday before Christmas 2027", "2027-12-24"),
            ("Monday after 2 Sep 1752 England", "1752-09-18"),
            ("Tuesday after 1st Monday in November 2028", "2028-11-07"),
            ("Sunday after Easter 2027 +1 day", "2027-04-05"),
            ("2 weeks before 3 May 1850", "1850-04-19"),
            ("Sunday after Monday 3 May 1850", "not a Monday"),
            ("Sunday after May 1850", "whole month"),
            ("Sunday after", "no date"),
            ("last Sunday after Trinity 1731", "not exact"),
            ("0th Sunday after Trinity 1731", "not exact"),
            ("after 3 May 1850", "not exact"),
            ("next Friday", "a date to count from"),
        ],
    );
    assert!(notes("GB", "Friday after Candlemas 1648").contains("write Friday after 2 February 1648/49"));
}

#[test]
fn days_are_counted_from_the_origin_unless_the_text_says_today() {
    // A Friday. Today is Sunday 20 December 2026.
    let reader = Reader { origin: Some(date(1850, 5, 3).into()), ..reader() };
    check(
        reader,
        &[
            ("next Friday", "1850-05-10"),
            ("last Friday", "1850-04-26"),
            ("Next Sat", "1850-05-04"),
            ("in 100 days", "1850-08-11"),
            ("100 days ago", "1850-01-23"),
            ("1 day ago", "1850-05-02"),
            ("2 weeks ago England", "1850-04-19"),
            ("100 days from today", "2027-03-30"),
            ("last Friday in May", "1850-05-31"),
            ("3 ago 1850", "1850-08-03"),
            ("next Friday 1850", "\"next\""),
            ("1 month ago", "in days or weeks"),
        ],
    );
}
