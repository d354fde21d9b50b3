//! A date, a month or a year that ends with a place.

use super::*;

#[test]
fn a_place_may_follow_a_date_in_any_of_the_usual_ways() {
    for ending in [
        " England",
        " england.",
        ", England",
        ",England",
        " in England",
        ", In\u{a0}England",
        " (England)",
        " [in England].",
        " in the United Kingdom",
        " UK",
        " GB-SCT",
        " Germany (Protestant states)",
        " (Germany (Protestant states))",
        " Zu\u{308}rich",
    ] {
        // Shakespeare died ten days after Cervantes was buried, on the same date.
        check(reader(), &[(&format!("23 April 1616{ending}"), "1616-05-03")]);
    }
    check(
        reader(),
        &[("23 April 1616 Spain", "1616-04-23"), ("1616-04-23 in the Netherlands", "1616-04-23")],
    );
    assert_eq!(outcome(reader().when("September 1752 Britain")), "Month 1752-09-01 Julian");
    assert_eq!(outcome(reader().year("1918, Russia")), "Year 1918-01-01 Julian");
}

#[test]
fn every_name_reads_a_date_as_choosing_its_place_would_whatever_is_chosen() {
    let texts = [
        "4 Oct 1582",
        "5 Sep 1752",
        "30 Feb 1712",
        "30 January 1648",
        "30 January 1648 O.S.",
        "1 Feb 1752/3",
        "13 Sep 1752 N.S.",
        "15 janvier 1421 a. st.",
        "Good Friday 1744",
        "JDN 2342000",
        "9 Jan 1891 +40 days",
    ];
    let julian = Reader { chosen: Some(Reckoning::Pure(Calendar::Julian)), ..reader() };
    for place in Place::all() {
        let local = following(place.code);
        for (name, text) in
            place.names().filter(|&name| name != place.code).flat_map(|name| texts.map(|text| (name, text)))
        {
            let placed = format!("{text} {name}");
            for reader in [reader(), julian, following("RU")] {
                assert_eq!(outcome(reader.date(&placed)), outcome(local.date(text)), "{placed}");
            }
            if local.date(text).is_ok() {
                assert!(cautions("GR", &placed).ends_with(&cautions(place.code, text)), "{placed}");
            }
        }
    }
}

#[test]
fn a_name_that_covers_more_than_its_row_is_noted() {
    for (name, row) in [
        ("Germany", "Germany (Protestant states)"),
        ("in the Netherlands", "Netherlands (Holland)"),
        ("(Belgium)", "Belgium (Brabant, Flanders)"),
        ("USA", "British America"),
        ("Czechia", "Bohemia"),
    ] {
        assert!(cautions("", &format!("1 May 1650 {name}")).contains(row), "{name}");
    }
    for name in ["England", "Holland", "Bavaria", "Spain", "Germany (Protestant states)", "British America"] {
        assert_eq!(cautions("", &format!("1 May 1650 {name}")), "", "{name}");
    }
}

#[test]
fn a_place_anywhere_else_is_refused() {
    for text in
        ["England 23 April 1616", "23 April England 1616", "1 May 1600 Bavaria, Germany", "in England"]
    {
        let refusal = reader().when(text).unwrap_err();
        assert!(refusal.without_options().ends_with("write the date first and then one place"), "{refusal}");
    }
    check(
        reader(),
        &[
            ("1 May 1700 New England", "only begins a name"),
            ("1 May 1700 South America", "word \"South\""),
            ("23 April 1616 (England", "no partner"),
            ("8 May 186- England", "something missing"),
            ("1 May 1500 PT", "1500-05-01"),
        ],
    );
}

#[test]
fn a_line_of_a_list_takes_no_place() {
    assert_eq!(one_line(&reader(), "1616-04-23,England"), Err(ReadError::SeveralColumns));
    assert!(outcome(one_line(&reader(), "23 April 1616 England")).contains("give --reform GB"));
}
