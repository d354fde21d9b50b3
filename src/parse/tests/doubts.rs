//! The notes on a date that could mean another day.

use super::*;

#[test]
fn a_year_that_may_be_one_short_is_noted_in_its_places_and_months() {
    assert!(notes("GB", "30 January 1648").contains("a Tuesday; write 30 January 1648/49"));
    for (code, text) in
        [("US", "1648-03-24"), ("IE", "1 Jan 1750 O.S."), ("GB-SCT", "1 Feb 1598"), ("GB", "1 Feb 1155")]
    {
        assert!(notes(code, text).contains("25 March"), "{text}");
    }
    for mark in ["O.S.", "(Old Style)"] {
        assert_offers(&format!("February 11, 1731 {mark}"), "11 February 1731/32", "1732-02-22");
    }
    assert!(notes("GB", "1 Feb 1699").contains("write 1 February 1699/1700"));
    let certain = [
        ("GB", "25 March 1648"),
        ("GB", "30 Jan 1648/9"),
        ("GB", "30 Jan 1648 N.S."),
        ("GB", "1 Feb 1751"),
        ("GB", "1 Feb 1154"),
        ("GB", "6 Jan 1066"),
        ("GB", "29 Feb 1648"),
        ("GB-SCT", "1 Feb 1599"),
        ("SE", "30 Jan 1648"),
        ("", "30 Jan 1648 Julian"),
        ("", "30 Jan 1648 a. St."),
        ("", "30 Jan 1648 ст. ст."),
        ("", "25 March 1648 O.S."),
        ("", "Sunday 30 Jan 1648 O.S."),
        ("", "30 Jan 1648 O.S. Sweden"),
        ("GB", "JDN 2323019"),
    ];
    for (code, text) in certain {
        assert_eq!(notes(code, text), "", "{text}");
    }
    for reader in [following("GB"), reader()] {
        check(reader, &[("Tuesday 30 January 1648", "write 30 January 1648/49")]);
        // Each has the weekday of the year after.
        check(
            reader,
            &[("Thursday 1 February 1200 O.S.", "1200/01"), ("Friday 1 February 1100 O.S.", "not a Friday")],
        );
        check(reader, &[("6 January 1065/66", "1066-01-12")]);
    }
    check(following("SE"), &[("Tuesday 30 January 1648", "not a Tuesday")]);
    check(
        reader(),
        &[
            ("20 March 1726 [N.S. 31 March 1727]", "1727-03-31"),
            ("31 March 1727 [O.S. 20 March 1725/26]", "different days"),
        ],
    );
}

#[test]
fn an_old_style_year_may_begin_on_lady_day_wherever_its_mark_stands() {
    // Washington's birthday.
    check(
        reader(),
        &[
            ("22 February 1732 (O.S. 11 February 1731)", "1732-02-22"),
            ("22 February 1732 (11 February 1731 O.S.)", "1732-02-22"),
            ("February 22, 1732 [February 11, 1731, Old Style]", "1732-02-22"),
            ("11 February 1731 (22 February 1732 N.S.)", "1732-02-22"),
            ("11 February 1731 O.S. (22 February 1732)", "1732-02-22"),
            ("22 February 1732 N.S. / 11 February 1731", "1732-02-22"),
            ("22 February 1732 (11 February 1731)", "different days"),
            ("22 February 1732 (11 February 1731 N.S.)", "different days"),
            ("22 February 1732 O.S. (11 February 1731)", "different days"),
            ("22 February 1732 (12 February 1731 O.S.)", "different days"),
            ("22 April 1732 (11 April 1731 O.S.)", "different days"),
        ],
    );
}

#[test]
fn only_an_easter_on_which_sources_differ_is_noted() {
    for place in Place::all() {
        for year in 1690..1850 {
            let is_due = match place.code {
                "DK" | "NO" => year == 1724,
                "IS" | "NL-GE" | "NL-UT" | "NL-FR" | "NL-DR" => year == 1724 || year == 1744,
                _ => false,
            };
            let note = notes(place.code, &format!("Good Friday {year}"));
            assert_eq!(note.contains("sources differ"), is_due, "{} {year}", place.code);
        }
    }
    assert!(notes("DK", "Easter 1724").ends_with("give the place as Germany (Protestant states)"));
    check(reader(), &[("Easter 1724 Germany (Protestant states)", "1724-04-09")]);
    check(
        following("DK"),
        &[("Easter, 9 April 1724", "1724-04-09"), ("Easter, 16 April 1724", "1724-04-16")],
    );
    assert_eq!(notes("DK", "Pascha 1724") + &notes("DK", "Western Easter 1724"), "");
}

/// The note must offer `advice`, which must be read as the Gregorian date `other`, with no further note.
#[track_caller]
fn assert_offers(text: &str, advice: &str, other: &str) {
    let (note, weekday) = (notes("", text), other.parse::<chrono::NaiveDate>().unwrap().format("%A"));
    assert!(note.contains(advice) && note.contains(&weekday.to_string()), "{text}: {note}");
    check(reader(), &[(advice, other)]);
    assert_eq!(notes("", advice), "");
}

#[test]
fn a_mark_of_style_before_the_reform_may_be_about_the_year() {
    for mark in ["(n. st.)", "N.S.", "nouveau style", "н. ст."] {
        check(reader(), &[(&format!("15 janvier 1421 {mark}"), "1421-01-15")]);
        assert_offers(&format!("15 janvier 1421 {mark}"), "15 January 1421 Julian", "1421-01-24");
    }
    assert_offers("14 Oct 1582 N.S.", "14 October 1582 Julian", "1582-10-24");
    for mark in ["(a. st.)", "v. s.", "Ancien style", "vieux style"] {
        assert_offers(&format!("15 janvier 1421 {mark}"), "15 January 1422 Julian", "1422-01-24");
        assert_offers(&format!("10 avril 1421 {mark}"), "10 April 1422 Julian", "1422-04-19");
    }
    for text in [
        "15 Oct 1582 N.S.",
        "15 Jan 1421 Gregorian",
        "15 janvier 1421 grégorien",
        "15 января 1421 по григорианскому календарю",
        "@#DGREGORIAN@ 15 JAN 1421",
        "15 Jan 1421 Julian",
        "25 avril 1421 v. s.",
        "15 janvier 1583 a. st.",
    ] {
        assert_eq!(notes("", text), "", "{text}");
    }
}

#[test]
fn a_french_year_runs_on_only_to_the_eve_of_the_next_easter() {
    // The Julian Easter was on 12 April 1422, 22 March 1478 and 25 April 1451.
    for (eve, easter) in [
        ("11 avril 1421", "12 avril 1421"),
        ("21 mars 1477", "22 mars 1477"),
        ("24 avril 1450", "25 avril 1450"),
    ] {
        assert!(notes("", &format!("{eve} a. st.")).contains("began at Easter"), "{eve}");
        assert_eq!(notes("", &format!("{easter} a. st.")), "", "{easter}");
    }
    assert_eq!(notes("", "20 avril 1421 a. st."), "");
}

#[test]
fn one_year_for_two_names_in_different_years_may_be_either_ones() {
    check(reader(), &[("25 декабря (7 января) 1917", "1917-01-07"), ("7 Jan/25 Dec 1918", "1919-01-07")]);
    for text in ["25 декабря (7 января) 1917", "Dec 25 / Jan 7, 1917", "7 Jan/25 Dec 1918"] {
        assert_offers(text, "25 December 1917 / 7 January 1918", "1918-01-07");
    }
    // A year later than the last, the calendars were 13 days apart.
    for text in ["25 Oct/7 Nov 1917", "25 December 1917 (7 January)", "25 Dec/6 Jan 1900"] {
        assert_eq!(notes("", text), "", "{text}");
    }
}

#[test]
fn two_numbers_after_a_year_that_is_set_apart_need_an_order_if_either_fits() {
    for text in ["1799 12/3", "1799, 12.3"] {
        check(reader(), &[(text, "12 March or December 3: name the month, or give --order")]);
        check(with_order(Order::DayFirst), &[(text, "1799-03-12"), ("1799 12/25", "1799-12-25")]);
        check(with_order(Order::MonthFirst), &[(text, "1799-12-03")]);
        for order in [Order::DayFirst, Order::MonthFirst] {
            assert_eq!(all_notes(with_order(order), text), [""; 0]);
        }
    }
    for text in ["1799-12-03", "1799 12 3", "1799 3/3", "1799 12/25", "1799 Dec 3"] {
        assert_eq!(notes("", text), "", "{text}");
    }
}
