//! The table of shapes, and the kinds of text that must not slip into one.

use chrono::{Datelike, NaiveDate, TimeDelta};

use super::*;
use crate::engine::Year;
use crate::parse::asides::Asides;
use crate::parse::shapes::{DATES, PATTERNS};

#[test]
fn each_shape_is_the_first_to_fit_its_own_example() {
    let reader = Reader {
        origin: Some(date(2026, 12, 20).into()),
        century_from: Some(Year::nearest(1930)),
        ..with_order(Order::DayFirst)
    };
    for (table, expected) in [(DATES, Expected::Any), (PATTERNS, Expected::Pattern)] {
        for shape in table {
            let mut tokens = tokens::Tokens::new();
            tokens::tokenise(shape.example, &mut tokens).unwrap();
            Asides::default().take_from(&mut tokens, expected).unwrap();
            let first = table.iter().find(|shape| shape.fits(&tokens));
            assert_eq!(first.map(|first| first.name), Some(shape.name), "{}", shape.example);
            let is_read = match expected {
                Expected::Pattern => reader.pattern(shape.example).is_ok(),
                _ => reader.when(shape.example).is_ok(),
            };
            assert!(is_read, "{}", shape.example);
        }
    }
}

#[test]
fn the_nth_weekday_matches_chrono() {
    for day in NaiveDate::from_ymd_opt(1899, 1, 1).unwrap().iter_days().take(3 * 366) {
        let nth = day.day0() as usize / 7;
        let is_last = (day + TimeDelta::days(7)).month() != day.month();
        let counts =
            [["1st", "2nd", "3rd", "4th", "5th"][nth], ["first", "second", "third", "fourth", "fifth"][nth]];
        for count in counts.into_iter().chain(is_last.then_some("last")) {
            let text = format!("the {count} {}", day.format("%A in %B %Y"));
            check(reader(), &[(&text, &day.to_string())]);
        }
    }
}

#[test]
fn a_count_of_weekdays_is_never_taken_for_a_day_of_the_month() {
    check(
        reader(),
        &[
            // 6 January 2020 was a Monday, and 4 November 2027 is a Thursday.
            ("6th Monday of January 2020", "\"Monday\" has no"),
            ("4th Thursday November 2027", "2027-11-25"),
            ("2027, 4th Thu of Nov", "2027-11-25"),
            ("1er lundi de mai 2020", "2020-05-04"),
            ("4th Thursday 2027", "name its month"),
            ("last Friday 2024", "name its month"),
            ("July 4th Thursday 1776", "1776-07-04"),
            ("5th Monday of February 2023", "February 2023 has no 5th Monday"),
            ("2nd Do of May 2020", "two things"),
        ],
    );
    let pattern =
        |text| reader().pattern(text).map_or_else(|error| error.to_string(), |found| found.to_string());
    for (text, meaning) in [
        ("2nd tuesday", "2nd Tuesday"),
        ("last monday of may", "last Monday of May"),
        ("Tuesday the 2nd", "Tuesday the 2nd"),
        ("13th friday", "Friday the 13th"),
        ("2 tuesday", "Tuesday the 2nd"),
        ("july 4th thursday", "Thursday 4 July"),
        ("29 sunday feb", "Sunday 29 February"),
        ("mar 13", "13 March"),
        ("do 13", "that could be Thursday or Sunday: write the weekday in full"),
    ] {
        assert_eq!(pattern(text), meaning);
    }
}

#[test]
fn ranges_and_other_near_dates_are_refused() {
    check(
        Reader { origin: Some(date(2026, 12, 20).into()), ..reader() },
        &[
            ("2011-03/04", "write it like 1582-10-15"),
            ("2011/03-04", "write it like"),
            ("2011-03 - 04", "write it like"),
            ("3-14/2011", "write it like"),
            ("12-25.-2157", "write it like"),
            ("8-10 May", "do not make"),
            ("2é mai 1900", "\"é\" has no"),
            ("1 year ago", "a distance needs a sign"),
            ("3 weeks", "a distance needs a sign"),
            ("45000", "spreadsheet"),
        ],
    );
}

#[test]
fn a_short_weekday_may_have_any_of_its_meanings() {
    let monday = NaiveDate::from_ymd_opt(2022, 3, 14).unwrap();
    for week in [
        "Mo Di Mi Do Fr Sa So",
        "ma di wo do vr za zo",
        "lun mar mer jeu ven sam dim",
        "lun mar mié jue vie sáb dom",
        "mån tis ons tors fre lör sön",
        "月 火 水 木 金 土 日",
    ] {
        for (name, day) in week.split(' ').zip(monday.iter_days()) {
            for format in ["NAME. %d/%m/%Y", "NAME, %-d mar %Y", "NAME %F", "%Y/%-m/%-d(NAME)"] {
                let text = day.format(format).to_string().replace("NAME", name);
                check(reader(), &[(&text, &day.to_string())]);
            }
        }
    }
    check(reader(), &[("mar 17/03/2022", "not a Tuesday"), ("Do 16.3.2022", "not a Thursday or Sunday")]);
}

#[test]
fn a_calendar_in_brackets_must_be_that_of_its_own_name() {
    check(
        reader(),
        &[
            ("27 February [N.S. 12 March] 1917", "1917-03-12"),
            ("12 March 1917 (O.S. 27 February)", "1917-03-12"),
            ("March 12 [O.S. February 27], 1917", "1917-03-12"),
            ("22 [O.S. 11] February 1732", "1732-02-22"),
            ("February 22, 1732 [O.S. February 11, 1731/32]", "1732-02-22"),
            ("7 January 1918 [O.S. 25 December]", "1918-01-07"),
            ("27 February [O.S. 12 March] 1917", "Julian 12 March 1917 is Gregorian 25 March 1917"),
            ("7 January [O.S. 25 December] 1918", "give each its own year"),
            ("27 February (O.S. 1917)", "1917-03-12"),
        ],
    );
    assert_eq!(outcome(reader().date("12 March [O.S. 27 February] 1917")), "Day 1917-03-12 Gregorian");
}

#[test]
fn a_distance_counts_from_the_date_that_is_written() {
    check(
        reader(),
        &[
            ("Friday 9 Jan 1891 + 40 days", "1891-02-18"),
            ("1891-01-09+1 week", "1891-01-16"),
            ("1891-01-09 09:30 +2 days", "1891-01-11"),
            ("28 Feb 1900 O.S. +2 days", "1900-03-14"),
            ("today - 3 weeks", "2026-11-29"),
            ("Jan 1891 +40 days", "whole month"),
            ("9 Jan 1891 +1 day Friday", "\"Friday\" has no"),
            ("+1 day 9 Jan 1891", "\"+1 day\" has no"),
            ("+40 days", "in a list a date"),
            ("999999999999-12-31 +1 day", "supported range"),
        ],
    );
    check(following("SE"), &[("1 March 1712 -1 day", "1712-03-11")]);
}

#[test]
fn a_two_digit_year_falls_in_the_hundred_years_that_are_given() {
    let reader = Reader { century_from: Some(Year::nearest(1930)), ..reader() };
    for year in 1930..2030 {
        let text = format!("15-Oct-{:02}", year % 100);
        check(reader, &[(&text, &format!("{year}-10-15"))]);
    }
    check(
        reader,
        &[
            ("4 July '76", "1976-07-04"),
            ("Oct-15-29", "2029-10-15"),
            ("87-03-15", "1987-03-15"),
            ("21-03-15", "first or last"),
            ("15 Oct 0029", "0029-10-13"),
            ("15 Oct 9", "2009 or AD 9"),
            ("May 8-10, 87", "too many"),
        ],
    );
    check(
        Reader { order: Some(Order::DayFirst), ..reader },
        &[("21-03-15", "2015-03-21"), ("32/01/03", "ambiguous")],
    );
    assert_eq!(outcome(reader.year("82")), "Year 0082-01-01 Julian");
}

#[test]
fn any_zone_is_passed_over_but_no_calendar_is() {
    check(
        reader(),
        &[
            ("2024-02-29 UTC", "2024-02-29"),
            ("2024-02-29+0100", "2024-02-29"),
            ("2024-02-29T12:00[Etc/GMT+1]", "2024-02-29"),
            ("2024-02-29T12:00+09:00[Japan]", "2024-02-29"),
            ("Thu Feb 29 2024 12:00:00 GMT+1300 (New Zealand Daylight Time)", "2024-02-29"),
            ("Thu Feb 29 2024 12:00:00 GMT+0900 (한국 표준시)", "2024-02-29"),
            ("Feb 29 12:00:00,2024", "2024-02-29"),
            ("2024-02-29 12:00 +0100 (Julain)", "did you mean Julian?"),
            ("2024-02-29 12:00 +0100 (Russian calendar)", "\"Russian calendar\""),
            ("2024-02-29T12:00Z[u-ca=hebrew]", "\"u\""),
        ],
    );
}

#[test]
fn days_of_march_are_never_taken_for_a_tuesday_in_another_month() {
    let forms = [
        "Mar A-B, Y",
        "Mar A, B, Y",
        "Mar A B Y",
        "Mar A/B Y",
        "Mar. A - B Y",
        "Mar Y A-B",
        "Y A-B Mar",
        "Mar A - Apr Y",
        "Mar-Apr B, Y",
        "Mar/Apr B Y",
    ];
    for (first, second) in (1..=30).flat_map(|first| (first + 1..=31).map(move |second| (first, second))) {
        for form in forms {
            let text = form
                .replace("Apr", "apr")
                .replace('A', &first.to_string())
                .replace('B', &second.to_string())
                .replace('Y', "2025");
            for reader in [reader(), with_order(Order::DayFirst), with_order(Order::MonthFirst)] {
                let refusal = outcome(reader.date(&text));
                // `Mar 1/14 2025` is one day in both calendars.
                let is_double = form == "Mar A/B Y" && second - first == 13;
                assert!(
                    refusal.starts_with("Day") == is_double && !refusal.contains("Tuesday"),
                    "{text}: {refusal}"
                );
            }
        }
    }
    let tuesdays = [
        "mar 15/02/2022",
        "mar 15-02-2022",
        "mar 15.2 2022",
        "mar 15 02 2022",
        "mar. 15 févr. 2022",
        "mar, 15-feb-2022",
        "mar 2022-02-15",
        "mar 2022 02 15",
        "15.02.2022 mar",
    ];
    check(reader(), &tuesdays.map(|text| (text, "2022-02-15")));
}

#[test]
fn the_order_and_the_century_are_not_overruled() {
    for text in ["1799 12/3", "1799, 12.3", "1799, 12 3"] {
        check(with_order(Order::DayFirst), &[(text, "1799-03-12")]);
        check(with_order(Order::MonthFirst), &[(text, "1799-12-03")]);
        check(reader(), &[(text, "ambiguous")]);
    }
    check(
        with_order(Order::DayFirst),
        &[("1799-12-03", "1799-12-03"), ("1799 25/3", "1799-03-25"), ("1799, 12/25", "1799-12-25")],
    );
    let century = Reader { century_from: Some(Year::nearest(1930)), ..reader() };
    let in_doubt =
        ["8 maj -45", "May 8, -45", "-45-05-08", "18/5 -45"].map(|text| (text, "could be 1945 or 46 BC"));
    check(century, &in_doubt);
    check(century, &[("8 May -0045", "-0045-05-06"), ("8 May 46 BC", "-0045-05-06")]);
    check(reader(), &[("8 maj -45", "-0045-05-06")]);
}

#[test]
fn a_bracket_that_touches_a_day_holds_only_its_other_name() {
    let doubles = ["3(16) марта 1912", "March 3(16), 1912", "16[3] March 1912", "1912 March 3(16)"];
    check(reader(), &doubles.map(|text| (text, "1912-03-16")));
    check(reader(), &[("1(5) March 1912", "different days")]);
    let century = Reader { century_from: Some(Year::nearest(1930)), ..reader() };
    let split =
        ["May 18(60)", "8 May 18(60)", "8 May 1(8)60", "1(2)-3-1912", "1912-03-1(6)", "8 May 1912(13)"];
    check(century, &split.map(|text| (text, "divides a number")));
}

#[test]
fn two_names_in_numbers_are_read_as_with_a_named_month() {
    for (in_numbers, in_words, day) in [
        ("15(28).04.1922", "15(28) April 1922", "1922-04-28"),
        ("15 (28).4.1922 г.", "15 (28) April 1922", "1922-04-28"),
        ("28/15.04.1922", "28/15 April 1922", "1922-04-28"),
        ("25.10(07.11).1917", "25 Oct (7 Nov) 1917", "1917-11-07"),
        ("25.10. (7.11.) 1917 O.S.", "25 Oct (7 Nov) 1917 O.S.", "1917-11-07"),
        ("25.12(07.01).1918", "25 Dec (7 Jan) 1918", "1918-01-07"),
        ("01.02.1900 (13.02.1900)", "1 Feb 1900 (13 Feb 1900)", "1900-02-13"),
        ("25.12.1917(07.01.1918)", "25 Dec 1917 (7 Jan 1918)", "1918-01-07"),
        ("07.11.1917 [O.S. 25.10]", "7 Nov 1917 [O.S. 25 Oct]", "1917-11-07"),
        ("15(27).04.1922", "15(27) April 1922", "different days"),
        ("25.10(08.11).1917", "25 Oct (8 Nov) 1917", "different days"),
    ] {
        for reader in [reader(), with_order(Order::MonthFirst), following("RU")] {
            check(reader, &[(in_numbers, day)]);
            assert_eq!(reader.date(in_numbers), reader.date(in_words), "{in_numbers}");
        }
    }
    // The dot after a bracket is still a missing digit elsewhere, and a bracket still divides no number.
    check(
        reader(),
        &[
            ("May (15).860", "something missing"),
            ("1(5.10.1582)", "different days"),
            ("15.1(0.1582)", "divides a number"),
        ],
    );
}
