//! `feria weekday`, and the ways of writing a date.

use chrono::{Datelike, Local};

use crate::{FERIA, command, feed, finish, notes, out, rows, run};

#[test]
fn every_sample_date_is_read() {
    for row in rows(include_str!("../../data/dates.tsv")) {
        let date = format!("{} {}", row[0], row[1]);
        let answers = ["convert --to gregorian", "convert --to julian", "weekday"]
            .map(|ask| out(&format!("FERIA_CALENDAR=gregorian {ask} {date}")));
        assert_eq!(answers, row[2..], "{date}");
    }
}

#[test]
fn every_sample_refusal_gives_its_reason() {
    let reasons = [
        "1900 is not a Gregorian leap year, so its February has 28 days; the date exists in the Julian",
        "April has 30 days",
        "months run from 1 to 12",
        "3 April or March 4: name the month, or give --order",
        "write 1982 or AD 82",
        "there is no 0 BC: 1 BC is followed by AD 1, and year 0 is 1 BC",
        "did you mean October?",
        "a Thursday in Gregorian, and a Wednesday in Julian",
        "from 1 January to 24 March",
        "must be consecutive",
        "supported range of years, -999,999,999,999 to 999,999,999,999",
        "supported range of years",
        "skipped in Italy, where 4 October was followed by 15 October",
        "Sweden left this leap day out",
        "no such reform: `feria reforms`",
    ];
    let table = include_str!("../../data/refusals.tsv");
    assert_eq!(rows(table).count(), reasons.len());
    for (row, reason) in rows(table).zip(reasons) {
        let run = run(&format!("weekday {} {}", row[0], row[1]));
        assert_eq!(
            (run.status, run.out.as_str()),
            (if row[1].contains("JP") { 2 } else { 1 }, ""),
            "{row:?}"
        );
        assert!(run.err.contains(reason), "{}", run.err);
    }
}

#[test]
fn an_early_date_gets_a_note_only_if_it_is_written_as_iso() {
    let hastings = run("weekday 1066-10-14");
    assert_eq!((hastings.out.as_str(), hastings.err.lines().count()), ("Saturday\n", 1));
    assert!(hastings.err.ends_with("as an ISO 8601 date it is a Sunday; add Gregorian for that day\n"));
    assert!(run("explain 1582-10-14").err.contains("Thursday"));
    for quiet in [
        "14 Oct 1066",
        "1066/10/14",
        "10661014",
        "1066-10-14T12:00Z",
        "Saturday 1066-10-14",
        "1582-10-15",
        "1066-10-14 -c gregorian",
        "1066-10-14 Gregorian",
        "1066-10-14 --reform GB",
        "JDN 0",
    ] {
        assert_eq!(notes(&format!("weekday {quiet}")), "", "{quiet}");
    }
}

#[test]
fn every_sample_spelling_is_read_or_refused() {
    let tables = [
        include_str!("../../data/spellings.tsv"),
        include_str!("../../data/shapes.tsv"),
        include_str!("../../data/phrases.tsv"),
    ];
    for row in tables.into_iter().flat_map(rows) {
        let mut feria = command(FERIA);
        if row[2] == "refused" {
            feria.arg("weekday");
        } else {
            feria.env("FERIA_CALENDAR", "gregorian").args(["convert", "--to", "gregorian"]);
        }
        feria.arg(row[0]).args(row[1].split_whitespace());
        let run = finish(feria, b"");
        let expected = if row[2] == "refused" { (1, "") } else { (0, row[2]) };
        assert_eq!((run.status, run.out.trim_end()), expected, "{row:?}: {}", run.err);
    }
}

#[test]
fn a_date_with_no_year_is_in_this_one_with_a_note_but_not_in_a_list() {
    let year = Local::now().year();
    for text in ["25 dec", "christmas"] {
        let alone = run(&format!("convert {text} --to gregorian"));
        assert_eq!(alone.out, format!("{year}-12-25\n"));
        assert!(alone.err.contains(&format!("this year was taken: {year}")), "{}", alone.err);
        let listed = feed("weekday", text.as_bytes());
        assert!(listed.status == 1 && listed.err.contains("year is missing"), "{}", listed.err);
    }
    assert!(out("march").contains(&format!("March {year}")));
}

#[test]
fn the_century_comes_from_an_option_or_a_variable_and_is_never_assumed() {
    assert_eq!(feed("FERIA_CENTURY_FROM=1930 convert --to gregorian", b"3/15/87\n").out, "1987-03-15\n");
    assert!(run("weekday 3/15/87").err.contains("--century-from"));
    assert_eq!(run("weekday 3/15/87 --century-from 30").status, 2);
}

#[test]
fn notes_are_about_the_date_that_was_written_before_a_distance() {
    assert!(notes("weekday 1 Sep 1752 +40 days").contains("it is a Sunday"));
    assert!(run("weekday 25 dec +40 days").err.ends_with(&format!("taken: {}\n", Local::now().year())));
    assert_eq!(feed("convert --to gregorian", b"9 Jan 1891 +40 days\n").out, "1891-02-18\n");
}

#[test]
fn the_note_on_a_negative_year_says_bc() {
    assert!(notes("convert -0043-03-15").contains("a Friday (17 March 44 BC Julian)"));
}
