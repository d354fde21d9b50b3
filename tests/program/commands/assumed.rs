//! The notes on a calendar that was assumed, or mixed with another.

use crate::{feed, notes, out, run};

#[test]
fn a_plain_day_is_offered_as_julian_until_britain_changed_but_not_in_the_weeks_of_the_reform() {
    for (date, offer) in [
        ("14 Oct 1582", "as is likely before October 1582, it is a Sunday"),
        ("1 Jan 1583", "as in Britain until 1752, it is a Tuesday"),
        ("2 Sep 1752", "as in Britain until 1752, it is a Wednesday"),
    ] {
        for command in ["weekday", "convert", "explain"] {
            assert!(notes(&format!("{command} {date}")).contains(offer), "{command} {date}");
        }
    }
    assert!(notes("convert 5 November 1605").contains("a Tuesday (1605-11-15 Gregorian)"));
    for line in [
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
        let run =
            feed(&format!("weekday --reform GR {options}"), b"Christmas 2026\nEaster 2027\nEaster 2029\n");
        let lines: Vec<_> = run.err.lines().map(|note| &note[..12]).collect();
        assert_eq!(lines, ["note: line 1", "note: line 2"]);
    }
}

#[test]
fn find_notes_a_search_that_is_gregorian_by_default_before_the_reform() {
    for span in ["--from 1307 --to 1307", "--from 1307-10 --to 1307-10", "--from 1307-01-01", "--from 1582"] {
        let notes = notes(&format!("find friday 13 {span}"));
        assert_eq!(notes.matches("-c julian").count(), 1, "{span}: {notes}");
    }
    assert!(out("find friday 13 --from 1307 --to 1307 -c julian").contains("1307-10-13"));
    for span in ["1583", "1307 -c gregorian", "1307 -c julian", "1307 --format csv", "1307 --format json"] {
        assert_eq!(notes(&format!("find friday 13 --from {span}")), "", "{span}");
    }
}

#[test]
fn convert_notes_an_answer_that_is_gregorian_by_default_before_the_reform() {
    // The eclipse of Thales, and Easter by the Julian rule.
    for (text, julian, option, mended) in [
        ("JD 1507900.13", "28 May 585 BC", "-c julian", "-0584-05-28"),
        ("Easter 1500", "1500-04-19", "--to julian", "1500-04-19"),
    ] {
        for run in
            [run(&format!("convert {text}")), feed("convert", format!("{text}\n").repeat(2).as_bytes())]
        {
            assert_eq!(run.err.lines().count(), 1, "{}", run.err);
            assert!(run.err.contains(&format!("({option}) that day is {julian}")), "{}", run.err);
        }
        assert_eq!(out(&format!("convert {text} {option}")), mended);
    }
    for line in [
        "convert JDN 2299161",
        "convert JDN 0 N.S.",
        "convert JDN 0 -c gregorian",
        "convert JDN 0 --to gregorian",
        "convert JDN 0 --format json",
        "convert 14 Oct 1066 O.S.",
        "weekday JDN 0",
        "weekday Easter 1500",
    ] {
        assert_eq!(notes(line), "", "{line}");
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
    let shared = notes("between 1 June 1600 and 1 June 1601");
    assert_eq!(shared.lines().count(), 1, "{shared}");
    assert!(shared.contains("add O.S. for that day, and to the second date too"), "{shared}");

    // Russia's 1918 had no Julian 25 December, so "Orthodox Christmas 1918" is refused there.
    let apart = notes("between Christmas 1930 Russia and Christmas 1918 Russia");
    let [first, second] = apart.lines().collect::<Vec<_>>()[..] else { panic!("{apart}") };
    assert!(first.ends_with("write Orthodox before the feast"), "{first}");
    assert!(second.ends_with("add O.S. for that day"), "{second}");
}

#[test]
fn find_notes_a_gregorian_pattern_in_a_span_that_is_not() {
    for (span, is_noted) in [
        ("--from 1700,OS --to 1700,OS", true),
        ("--from 1307,OS --format csv", true),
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
fn a_list_that_is_converted_both_ways_is_noted_once_where_the_output_cannot_show_it() {
    let register = "1 Sep 1752\n2 Sep 1752\n14 Sep 1752\n15 Sep 1752\n";
    for (options, list) in [
        ("--reform GB", register),
        ("--reform GB --column 1", register),
        ("", "1 May 1900 O.S.\n\n1 May 1900\n"),
    ] {
        let notes = feed(&format!("convert {options}"), list.as_bytes()).err;
        assert!(
            notes.starts_with("note: line 3: this answer is Julian, but line 1's is Gregorian"),
            "{notes}"
        );
        assert_eq!(notes.lines().count(), 1);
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
