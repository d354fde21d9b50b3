//! The notes on a calendar that was assumed, or mixed with another.

use crate::{feed, notes, out, run};

#[test]
fn a_plain_day_is_offered_as_julian_until_britain_changed_but_not_in_the_weeks_of_the_reform() {
    for (date, offer) in [
        ("31 января 1918", "as in Russia until 1918, it is a Wednesday"),
        ("1 Jan 1583", "as in Britain until 1752, it is a Tuesday"),
        ("2 Sep 1752", "as in Britain until 1752, it is a Wednesday"),
    ] {
        for command in ["weekday", "convert", "explain"] {
            assert!(notes(&format!("{command} {date}")).contains(offer), "{command} {date}");
        }
    }
    assert!(notes("convert 5 November 1605").contains("a Tuesday (1605-11-15 Gregorian)"));
    for line in [
        "weekday 14 Oct 1582",
        "weekday 1 февраля 1918",
        "weekday 15 Oct 1582",
        "weekday 31 Dec 1582",
        "weekday 3 Sep 1752",
        "weekday 5 November 1605 Spain",
        "weekday 5 November 1605 --reform ES",
        "weekday 5 November 1605 N.S.",
        "cal November 1605",
        "cal 1605",
        "years 1600 1610",
        "easter 1605",
        "find friday 13 --from 1605-01-01",
        "explain 1605 --formula ny",
    ] {
        assert_eq!(notes(line), "", "{line}");
    }
}

#[test]
fn between_notes_a_plain_date_beside_a_dual_year() {
    for (dates, days, which) in [
        ("20 March 1720/21 and 27 March 1721", "-4", "second"),
        ("27 March 1721 and 20 March 1720/21", "4", "first"),
        ("20 March 1720/21 and Easter 1721", "13", "second"),
    ] {
        let run = run(&format!("between {dates}"));
        assert_eq!((run.out.trim_end(), run.err.lines().count()), (days, 1), "{dates}");
        assert!(run.err.contains(&format!("the {which} date: if that is Julian")), "{}", run.err);
    }
    for mend in ["-c julian", "--reform GB", "O.S.", "England"] {
        let run = run(&format!("between 20 March 1720/21 and 27 March 1721 {mend}"));
        assert_eq!((run.out.as_str(), run.err.as_str()), ("7\n", ""), "{mend}");
    }
    assert_eq!(out("between 20 March 1720/21 England and 27 March 1721"), "7");
    for other in
        ["14 Sep 1752", "27 March 1721 N.S.", "27 March 1721 -c gregorian", "JDN 2349730", "1 Feb 1721/2"]
    {
        assert_eq!(notes(&format!("between 20 March 1720/21 and {other}")), "", "{other}");
    }
}

#[test]
fn a_list_or_a_sheet_tells_each_reason_once() {
    for options in ["", "--column 1", "--format json"] {
        for (list, first) in
            [("1720-12-30\n1800-01-01\n2 Jan 1720/21\n", 1), ("20 March 1720/21\n27 March 1721\n", 2)]
        {
            let run = feed(&format!("weekday {options}"), list.repeat(3).as_bytes());
            assert_eq!((run.status, run.err.lines().count()), (0, 1), "{}", run.err);
            assert!(run.err.starts_with(&format!("note: line {first}: if that is Julian")), "{}", run.err);
            let mended = feed(&format!("weekday -c julian {options}"), list.as_bytes());
            assert_eq!((mended.status, mended.err.as_str()), (0, ""));
        }
    }
}

#[test]
fn between_notes_an_old_style_date_beside_a_plain_one_before_1924() {
    for (dates, is_noted) in [
        ("1 Jan 1917 and 25 Oct 1917 O.S.", true),
        ("25 Oct 1917 Julian and 31 Dec 1923", true),
        ("25 Oct 1917 O.S. and 1 Jan 1924", false),
        ("25 Oct 1917 O.S. and 1 Jan 1917 N.S.", false),
        ("25 Oct 1917 O.S. and 1 Jan 1917 O.S.", false),
        ("25 Oct 1917 O.S. and 1 Jan 1917 -c gregorian", false),
        ("25 Oct 1917 O.S. and JDN 2421230", false),
    ] {
        let notes = notes(&format!("between {dates}"));
        assert_eq!(notes.lines().count(), usize::from(is_noted), "{dates}: {notes}");
        assert_eq!(notes.contains("like the date beside it"), is_noted, "{dates}");
    }
}

#[test]
fn between_gives_one_note_for_both_dates_only_if_one_mark_mends_both() {
    // 1700 has a leap day only in the Julian calendar.
    let shared = notes("between 1 June 1699 and 1 June 1700");
    assert_eq!(
        shared,
        "note: both dates: if each is Julian, as in Britain until 1752, the count is 366; add O.S. to each\n"
    );
    assert_eq!(notes("between 1 June 1600 and 1 June 1601"), "");
    assert!(
        notes("between 1 June 1750 and 1 June 1760 --ymd").contains("the age is 9 years, 11 months, 20 days")
    );
}

#[test]
fn find_notes_a_gregorian_pattern_in_a_span_that_is_not() {
    for (span, is_noted) in [
        ("--from 1700,OS --to 1700,OS", true),
        ("--from 1607,OS --format csv", true),
        ("--from 1307,OS", false),
        ("--from 1700 --to 1700,OS", true),
        ("--from 1700,England --to 1700,Scotland", true),
        ("--from 1705,Swedish --to 1707", true),
        ("--from 1800,OS --reform GB", true),
        ("--from 1700,OS --reform GB", false),
        ("--from 1700,OS -c julian", false),
        ("--from 1700,OS -c gregorian", false),
        ("--from 1700,NS", false),
    ] {
        let notes = notes(&format!("find friday 13 {span}"));
        assert_eq!(notes.matches("give -c julian").count(), usize::from(is_noted), "{span}: {notes}");
        assert_eq!(notes.contains("is Julian, as the span suggests"), is_noted, "{span}: {notes}");
    }
}

#[test]
fn a_list_that_is_converted_both_ways_is_refused_where_the_output_cannot_show_it() {
    let register = "1 Sep 1752\n2 Sep 1752\n14 Sep 1752\n15 Sep 1752\n";
    for (options, list) in [
        ("--reform GB", register),
        ("--reform GB --column 1", register),
        ("", "1 May 1900 O.S.\n\n1 May 1900\n"),
    ] {
        let run = feed(&format!("convert {options}"), list.as_bytes());
        assert!(
            run.err.starts_with(
                "error: line 3: this answer would be Julian, but line 1's is Gregorian: give --to"
            )
        );
        assert_eq!((run.status, run.out.lines().nth(2)), (1, Some("")));
    }
    for options in
        ["--reform GB --to gregorian", "--reform GB --to local", "--reform GB --format csv", "-c julian"]
    {
        let run = feed(&format!("convert {options}"), register.as_bytes());
        assert_eq!((run.status, run.err.as_str()), (0, ""), "{options}");
    }
}

#[test]
fn no_other_calendar_is_offered_where_the_two_agree() {
    for (date, is_noted) in
        [("0200-02-28", true), ("0200-03-01", false), ("0300-02-28", false), ("0300-03-01", true)]
    {
        for line in [
            format!("weekday {date}"),
            format!("weekday {date} N.S."),
            format!("between 1 May 1900 O.S. and {date}"),
        ] {
            assert_eq!(notes(&line).contains("note:"), is_noted, "{line}");
        }
    }
    assert_eq!(notes("convert JDN 1812000"), "");
}
