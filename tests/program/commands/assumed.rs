//! The notes on a calendar that was assumed, or mixed with another.

use crate::{feed, out, run};

#[test]
fn between_notes_a_dual_year_beside_a_date_that_is_gregorian_by_default() {
    for (dates, days) in [
        ("20 March 1720/21 and 27 March 1721", "-4"),
        ("27 March 1721 and 20 March 1720/21", "4"),
        ("20 March 1720/21 and Easter 1721", "13"),
        ("24 March 1750/51 and 13 Sep 1752", "528"),
    ] {
        let run = run(&format!("between {dates}"));
        assert_eq!((run.out.trim_end(), run.err.lines().count()), (days, 1), "{dates}");
        assert!(run.err.contains("dual year is Old Style; if both are, give -c julian or --reform GB"));
    }
    for mend in ["-c julian", "--reform GB", "O.S.", "England"] {
        let run = run(&format!("between 20 March 1720/21 and 27 March 1721 {mend}"));
        assert_eq!((run.out.as_str(), run.err.as_str()), ("7\n", ""), "{mend}");
    }
    assert_eq!(out("between 20 March 1720/21 England and 27 March 1721"), "7");
    for other in
        ["14 Sep 1752", "27 March 1721 N.S.", "27 March 1721 -c gregorian", "JDN 2349730", "1 Feb 1721/2"]
    {
        assert_eq!(run(&format!("between 20 March 1720/21 and {other}")).err, "", "{other}");
    }
}

#[test]
fn a_list_or_a_sheet_notes_it_once_in_either_order() {
    for options in ["", "--column 1", "--format json"] {
        for (list, plain, dual) in [
            ("1720-12-30\n1800-01-01\n2 Jan 1720/21\n", "line 1: 30 December 1720", "line 3"),
            ("20 March 1720/21\n27 March 1721\n", "line 2: 27 March 1721", "line 1"),
        ] {
            let run = feed(&format!("weekday {options}"), list.repeat(3).as_bytes());
            assert_eq!((run.status, run.err.lines().count()), (0, 1), "{}", run.err);
            assert!(
                run.err.contains(plain) && run.err.contains(&format!("dual year on {dual} ")),
                "{}",
                run.err
            );
            assert_eq!(feed(&format!("weekday -c julian {options}"), list.as_bytes()).err, "");
        }
    }
}

#[test]
fn find_notes_a_search_that_is_gregorian_by_default_before_the_reform() {
    for span in ["--from 1307 --to 1307", "--from 1307-10 --to 1307-10", "--from 1307-01-01", "--from 1582"] {
        let notes = run(&format!("find friday 13 {span}")).err;
        assert_eq!(notes.matches("-c julian").count(), 1, "{span}: {notes}");
    }
    assert!(out("find friday 13 --from 1307 --to 1307 -c julian").contains("1307-10-13"));
    for span in ["1583", "1307 -c gregorian", "1307 -c julian", "1307 --format csv", "1307 --format json"] {
        assert_eq!(run(&format!("find friday 13 --from {span}")).err, "", "{span}");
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
        assert_eq!(run(line).err, "", "{line}");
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
        let notes = run(&format!("between {dates}")).err;
        assert_eq!(notes.lines().count(), usize::from(is_noted), "{dates}: {notes}");
        assert_eq!(notes.contains("the other date is Old Style"), is_noted, "{dates}");
    }
}

#[test]
fn find_notes_a_gregorian_pattern_in_a_span_that_is_not() {
    for (span, is_noted) in [
        ("--from 1700,OS --to 1700,OS", true),
        ("--from 1307,OS --format csv", true),
        ("--from 1700 --to 1700,OS", true),
        ("--from 1700,England --to 1700,Scotland", true),
        ("--from 1800,OS --reform GB", true),
        ("--from 1700,OS --reform GB", false),
        ("--from 1700,OS -c julian", false),
        ("--from 1700,OS -c gregorian", false),
        ("--from 1700,NS", false),
    ] {
        let notes = run(&format!("find friday 13 {span}")).err;
        assert_eq!(notes.matches("give -c julian").count(), usize::from(is_noted), "{span}: {notes}");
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
    for options in ["--reform GB --to gregorian", "--reform GB --to local", "--reform GB --format csv", ""] {
        assert_eq!(feed(&format!("convert {options}"), register.as_bytes()).err, "", "{options}");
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
            assert_eq!(run(&line).err.contains("note:"), is_noted, "{line}");
        }
    }
    assert_eq!(run("convert JDN 1812000").err, "");
}
