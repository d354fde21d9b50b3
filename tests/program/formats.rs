//! The formats that go in, as people and programs write them, and the fields that come out.

use std::collections::BTreeMap;

use crate::{FERIA, check_cases, command, feed, finish, rows};

#[test]
fn each_format_has_the_fields_that_the_manual_lists() {
    check_cases(include_str!("../data/output-fields.jsonl"));
}

/// Each case is a text and its Gregorian date.
fn assert_read_alone_and_in_a_list(options: &str, cases: &[(&str, &str)]) {
    let list: String = cases.iter().map(|(text, _)| format!("{text}\n")).collect();
    let listed = feed(&format!("FERIA_CALENDAR=gregorian convert --to gregorian {options}"), list.as_bytes());
    assert_eq!(listed.out.lines().count(), cases.len());
    for (&(text, expected), in_list) in cases.iter().zip(listed.out.lines()) {
        let mut feria = command(FERIA);
        feria
            .env("FERIA_CALENDAR", "gregorian")
            .args(["convert", "--to", "gregorian", text])
            .args(options.split_whitespace());
        let alone = finish(feria, b"");
        assert_eq!([alone.out.trim_end(), in_list], [expected; 2], "{text}: {}", alone.err);
    }
}

#[test]
fn a_date_is_read_with_weekdays_times_and_marks_around_it() {
    let table = include_str!("../data/dates-with-asides.tsv");
    let cases: Vec<_> = rows(table).map(|row| (row[0], row[1])).collect();
    assert_read_alone_and_in_a_list("", &cases);
}

#[test]
fn the_formats_of_programs_and_locales_are_read() {
    let mut by_options = BTreeMap::<_, Vec<_>>::new();
    for row in rows(include_str!("../data/locale-formats.tsv")) {
        by_options.entry(row[1]).or_default().push((row[0], row[2]));
    }
    for (options, cases) in by_options {
        assert_read_alone_and_in_a_list(options, &cases);
    }
}
