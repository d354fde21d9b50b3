//! Marks of a calendar or an era, zones and brackets.

use super::*;
use crate::engine::tsv;

#[test]
fn every_mark_of_a_calendar_or_an_era_counts_bare_and_in_a_bracket_after_a_time() {
    let rows = tsv::rows::<{ words::COLUMNS }>(include_str!("../../../assets/words.tsv"));
    let meanings = [
        ("Julian", "1685-03-31"),
        ("Old Style", "1685-03-31"),
        ("ancien style", "1685-03-31"),
        ("Gregorian", "1685-03-21"),
        ("New Style", "1685-03-21"),
        ("BC", "-1684-03-21"),
        ("AD", "1685-03-21"),
    ];
    let mut count = 0;
    for [meaning, cells @ ..] in rows {
        let Some(&(_, day)) = meanings.iter().find(|&&(name, _)| name == meaning) else { continue };
        for spelling in cells.iter().flat_map(|cell| cell.split_whitespace()) {
            for mark in [spelling.replace('-', " "), spelling.replace('-', ". ") + "."] {
                for text in [
                    format!("21 March 1685 {mark}"),
                    format!("21.03.1685, 12:00 ({mark})"),
                    format!("1685-03-21T12:00Z [{mark}]"),
                ] {
                    check(proleptic(), &[(&text, day)]);
                    let notes = notes("", &text);
                    assert!(!notes.contains("ignored"), "{text}");
                    // Only in English does the mark suggest the year from 25 March.
                    assert_eq!(notes.contains("25 March"), meaning == "Old Style", "{text}");
                    count += 1;
                }
            }
        }
    }
    assert!(count > 600);
    // These only look like the start of one.
    check(
        reader(),
        &[
            ("1700 May 1st N.S.", "1700-05-01"),
            ("1st V 1700", "1700-05-01"),
            ("15 Apr Julian 1700", "1700-04-26"),
            ("1700-05-01 9 a.m.", "1700-05-01"),
        ],
    );
}

#[test]
fn a_bracket_that_is_not_clearly_a_zone_is_named() {
    for zone in [
        "PST",
        "GMT+05:30",
        "Europe/Paris",
        "Pacific Time",
        "Mitteleuropäische Normalzeit",
        "heure normale d’Europe centrale",
        "hora estándar de Europa central",
        "centraleuropeisk normaltid",
        "Москва, стандартное время",
        "日本標準時",
    ] {
        assert_eq!(notes("", &format!("2024-02-29 12:00 ({zone})")), "", "{zone}");
    }
    for remark in ["(stary styl)", "[Japan]", "(before noon, probably)", "(vanha luku)", "(foo/bar)"] {
        for text in [
            format!("2024-02-29 12:00 {remark}"),
            format!("Feb 29 12:00 UTC {remark} 2024"),
            format!("2024-02-29 UTC {remark}"),
        ] {
            assert!(notes("", &text).starts_with(&format!("\"{remark}\" was ignored")), "{text}");
        }
    }
    assert!(notes("", "2024-02-29 12:00 (bell\u{7}s)").contains("bell\\u{7}s"));
}

#[test]
fn an_offset_with_no_time_needs_a_colon_or_an_iso_date_and_a_zones_form() {
    for number in 0..2400 {
        for offset in [format!("+{number}"), format!("+{number:02}"), format!("+{number:04}")] {
            let is_zone = match offset.len() - 1 {
                2 => number <= 14,
                4 => number / 100 <= 14 && [0, 30, 45].contains(&(number % 100)),
                _ => false,
            };
            assert_eq!(reader().date(&format!("2024-01-01{offset}")).is_ok(), is_zone, "{offset}");
            for date in ["1 Jan 2024", "13.1.2024", "2024/1/1", "2024-01-01 "] {
                assert!(reader().date(&format!("{date}{offset}")).is_err(), "{date}{offset}");
            }
        }
    }
    check(
        reader(),
        &[
            ("1 Jan 2024+14:00", "2024-01-01"),
            ("1 Jan 2024 UTC+14", "2024-01-01"),
            ("1 Jan 2024+14", "a time zone or a distance"),
        ],
    );
}

#[test]
fn a_japanese_weekday_may_follow_the_day_with_no_space() {
    for (day, weekday) in (21..).zip("月火水木金土日".chars()) {
        for ending in ["曜日", "曜", "", "曜日 9:30", "曜日 England"] {
            check(reader(), &[(&format!("2026年12月{day}日{weekday}{ending}"), &format!("2026-12-{day}"))]);
        }
    }
    check(reader(), &[("2026年12月25日土曜日", "not a Saturday"), ("2026年12月27日曜日", "2026-12-27")]);
}
