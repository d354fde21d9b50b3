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
        " Scotland, UK",
        " Basel, Switzerland",
        " at Stratford-upon-Avon, Warwickshire, England",
        " (London, U.K.)",
        ", , , Virginia, United States of America",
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
    let julian = choosing(Reckoning::Pure(Calendar::Julian));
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
                // A date that is written anew keeps its place.
                let own_notes =
                    notes("GR", &placed).replace(&format!(" {name} for that day"), " for that day");
                assert!(own_notes.ends_with(&notes(place.code, text)), "{placed}");
            }
        }
    }
}

#[test]
fn a_divided_country_is_noted_unless_the_text_names_a_calendar_or_a_part() {
    for (name, date, part) in [
        ("(Belgium)", "20 Jan 1583", "Liège"),
        ("Austria", "1 Dec 1583", "Salzburg"),
        ("Czech Republic", "1 May 1584", "Moravia"),
        ("Hungary", "1 May 1589", "Transylvania"),
        ("Berlin, Germany", "1 May 1650", "Catholic"),
        ("in the Netherlands", "1 May 1650", "provinces"),
        ("USA", "1 May 1650", "colonies"),
        ("Nuremberg, Bavaria, Germany", "1 May 1650", "Protestant parts"),
        ("Arnhem, Holland", "1 May 1650", "provinces"),
        ("Zug, Switzerland", "1 May 1800", "cantons"),
        ("Poland", "1 May 1900", "Russian rule"),
        ("Romania", "1 May 1900", "Transylvania"),
    ] {
        let is_noted = |date: &str| notes("", &format!("{date} {name}")).contains(part);
        assert!(is_noted(date), "{name}");
        for date in ["4 Oct 1582", "1 May 1920", &format!("{date} O.S."), &format!("{date} N.S.")] {
            assert!(!is_noted(date), "{date} {name}");
        }
    }
    for name in ["England", "DE-BY", "Basel, Switzerland", "Germany (Protestant states)", "British America"] {
        assert_eq!(notes("", &format!("1 May 1650 {name}")), "", "{name}");
    }
}

#[test]
fn a_date_that_an_orthodox_place_makes_julian_is_offered_new_style() {
    for name in ["Russia", "Greece", "Bulgaria", "Serbia", "Ukraine"] {
        // The day that Tolstoy died, by the books.
        let note = notes("", &format!("20 November 1910 {name}"));
        assert!(
            note.starts_with("if the source is New Style") && note.contains("a Sunday; add N.S."),
            "{note}"
        );
        for date in [
            "1 May 1582",
            "1 May 1924",
            "1 May 1900 O.S.",
            "1 May 1900 N.S.",
            "Easter 1900",
            "Christmas 1900",
            "New Year 1900",
            "29 Feb 1900",
        ] {
            assert_eq!(notes("", &format!("{date} {name}")), "", "{date} {name}");
        }
    }
    assert_eq!(notes("RU", "20 November 1910"), "");
    assert_eq!(all_notes(reader(), "10 June 1700 Romania").len(), 1);
    assert_eq!(all_notes(reader(), "10 June 1700 Sibiu, Romania").len(), 2);
}

#[test]
fn a_place_anywhere_else_is_refused() {
    for text in ["England 23 April 1616", "23 April England 1616", "1 May 1600 Bavaria Germany", "in England"]
    {
        let refusal = reader().when(text).unwrap_err();
        assert!(refusal.with_keys().ends_with("write the date first and then one place"), "{refusal}");
    }
    check(
        reader(),
        &[
            ("1 May 1700 New England", "no reform for \"New England\""),
            ("1 May 1700 South America", "no reform for \"South America\""),
            ("23 April 1616 (England", "no partner"),
            ("8 May 186- England", "something missing"),
            ("1 May 1600 PT", "1600-05-01"),
        ],
    );
}

#[test]
fn only_a_countrys_own_rows_count_before_it_and_the_other_parts_are_named() {
    for (address, code, passed_over) in [
        ("Scotland, UK", "GB-SCT", ""),
        ("England, United Kingdom", "GB", ""),
        ("Holland, the Netherlands", "NL", ""),
        ("Basel, Switzerland", "CH", ""),
        ("Kriens, Lucerne, Switzerland", "CH-LU", "Kriens"),
        ("Munich, Bavaria, Germany", "DE-BY", "Munich"),
        ("Prague, Czech Republic", "CZ", "Prague"),
        ("Greece, New York, USA", "US", "Greece+New York"),
        ("Holland, MI, USA", "US", "Holland+MI"),
        ("Bavaria, England", "GB", "Bavaria"),
        // Each begins with, holds or is close to a word of dates.
        ("New York, USA", "US", "New York"),
        ("St Albans, England", "GB", "St Albans"),
        ("West Ham, England", "GB", "West Ham"),
        ("Mont Saint-Michel, France", "FR", "Mont Saint-Michel"),
        ("Saint-Julien, France", "FR", "Saint-Julien"),
        ("Lyon (Saint-Julien), France", "FR", "Lyon (Saint-Julien)"),
        ("Le Havre, France", "FR", "Le Havre"),
        ("'s-Gravenhage, Holland", "NL", "'s-Gravenhage"),
        ("Augusta, Georgia, USA", "US", "Augusta+Georgia"),
        ("Washington, D.C., USA", "US", "Washington+D.C."),
        ("Castlebar, Mayo, Ireland", "IE", "Castlebar+Mayo"),
    ] {
        for date in ["2 May 1650", "1650-05-02,", "2 May 1650 N.S.", "Easter 1650", "May 1650 in", "1650"] {
            let text = format!("{date} {address}");
            // After a year alone, Augusta is a slip for August.
            if text.starts_with("1650 Augusta") {
                continue;
            }
            let reading = reader().when(&text);
            assert_eq!(reading.as_ref().map(|read| read.place.unwrap().code), Ok(code), "{text}");
            let date = date.trim_end_matches(" in");
            assert_eq!(outcome(reading), outcome(following(code).when(date)), "{text}");
        }
        assert_eq!(
            towns_in(&format!("2 May 1650 {address}"), Expected::Day).join("+"),
            passed_over,
            "{address}"
        );
    }
    assert_eq!(place("Basel, Switzerland").unwrap().code, "CH");
    assert!(place("Paris, France").is_err());
}

#[test]
fn no_part_of_a_date_is_passed_over_as_a_town() {
    check(
        reader(),
        &[
            ("14 July 1789 Friday, France", "not a Friday"),
            ("14 July 1789 Friday, Paris, France", "not a Friday"),
            ("14 July 1789 Tuesday, Paris, France", "1789-07-14"),
            ("1916 Easter Monday Dublin, Ireland", "1916-04-24"),
            ("14 July 1789 or before, France", "not exact"),
            ("14 July 1789? Paris, France", "not exact"),
            ("14 Jully 1789 Paris, France", "did you mean July?"),
            ("25 Oct 1917 Gregorain, Russia", "did you mean Gregorian?"),
            ("31 Feb 1789 Paris, France", "28 days"),
            ("5 Sep 1752 London, England", "skipped in Britain"),
            ("29 Feb 1700 N.S. London, England", "exists in the Julian"),
            ("8 May 186x London, England", "something missing"),
            ("7 Nov 1917 Petrograd N.S., Russia", "write it before the place"),
            ("7 Nov 1917 Petrograd, New Style, Russia", "write it before the place"),
            ("7 Nov 1917 Petrograd [ Gregorian ], Russia", "write it before the place"),
            ("1 May 1700 Paris (julien), France", "write it before the place"),
            ("1 May 1700 Paris (julien calendar), France", "write it before the place"),
            ("1 May 1700 Paris (O.S. date), France", "write it before the place"),
            ("1 May 1800 Turku (Swedish, Åbo), Finland", "1800-05-01"),
            ("1 May 1800 Lyon [Julien quarter], France", "1800-05-01"),
            ("15 March 440 Rome BC, Italy", "write it before the place"),
        ],
    );
    assert!(outcome(reader().when("1752 Sepember, England")).ends_with("did you mean September?"));
}

#[test]
fn a_calendar_may_come_after_the_place() {
    for place in ["England", "in England.", "(England)", "London, England", "Saint-Julien, France", "U.K."] {
        for (mark, day) in [
            (" O.S.", "1752-09-16"),
            (", Old Style", "1752-09-16"),
            (" (os)", "1752-09-16"),
            (" calendrier julien", "1752-09-16"),
            (" N.S.", "1752-09-05"),
            (" [Gregorian calendar].", "1752-09-05"),
        ] {
            check(reader(), &[(&format!("5 Sep 1752 {place}{mark}"), day)]);
        }
    }
    check(
        reader(),
        &[
            ("1 Sep 1752 +4 days England O.S.", "1752-09-16"),
            ("1 March 1705 Finland Swedish", "1705-03-11"),
            ("5 Sep 1752 N.S. England O.S.", "more than one calendar"),
            ("5 Sep 1752 England (O.S.", "no partner"),
            ("15 March 440 Italy BC", "write it before the place"),
            ("1 May 1700 France, Saint-Julien", "no reform for \"Saint-Julien\""),
        ],
    );
}

#[test]
fn a_town_or_a_country_with_no_row_gets_advice_that_suits_both() {
    for text in
        ["today Paris", "July 1789 in Paris", "1 May 1720 Dover, DE", "1 June 1920 Wales, Ontario, Canada"]
    {
        let refusal = reader().when(text).unwrap_err();
        assert!(refusal.to_string().contains("take the place out and add O.S. if"), "{refusal}");
        assert!(
            refusal.with_options().contains("`feria reforms`") && refusal.with_keys().ends_with(" then r")
        );
    }
    check(
        reader(),
        &[
            ("14 July 1789 Paris, Frnace", "did you mean France"),
            ("14 July 1789 Tusday", "did you mean Tuesday?"),
        ],
    );
}

#[test]
fn a_line_of_a_list_takes_no_place() {
    assert_eq!(one_line(&reader(), "1616-04-23,England"), Err(ReadError::SeveralColumns));
    assert!(outcome(one_line(&reader(), "23 April 1616 England")).contains("give --reform GB"));
    let list = Reader { reads_places: false, ..reader() };
    for result in [list.line("14 July 1789 Paris"), list.cell("14 July 1789 Paris, France")] {
        assert!(outcome(result).starts_with("\"Paris\" may be a town or a country: take it out"));
    }
}

#[test]
fn nothing_before_a_country_is_passed_over_where_it_would_change_the_answer() {
    check(
        reader(),
        &[
            ("1 May 1700 Paris (calendar Julian), France", "write it before the place"),
            ("1 May 1700 Paris (Julian reckoning), France", "write it before the place"),
            ("1 May 1700 Paris Julian, France", "write it before the place"),
            ("1 May 1700 plus ten days, England", "is no town"),
            ("1 May 1700 the following Sunday, England", "unknown month or word"),
            ("1 May 1700 London, or soon after, England", "is no town"),
            ("Easter 1700 Next Year, England", "unknown month or word"),
            ("1 June 1850 Sitka, Alaska, USA", "Julian, until October 1867: write O.S. or N.S."),
            ("1 June 1850 Sitka, AK, United States", "until October 1867"),
            ("1 June 1650 Strasbourg, Alsace, France", "Julian until 1682"),
            ("1 June 1850 Helsinki, Finland, Russia", "their own calendars"),
            ("1 June 1650 St. John's, NL", "may be Newfoundland"),
            ("1 June 1750 Os, Norway", "a town or a mark"),
            ("1 June 1750, Os, Hordaland, Norway", "a town or a mark"),
            // The near misses.
            ("1 June 1850 Sitka, Alaska, USA O.S.", "1850-06-13"),
            ("18 October 1867 Sitka, Alaska, USA", "1867-10-18"),
            ("1 June 1500 Strasbourg, Alsace, France", "1500-06-11"),
            ("1 June 1700 Strasbourg, Alsace, France", "1700-06-01"),
            ("1 June 1650 NL", "1650-06-01"),
            ("1 June 1650 Amsterdam, Netherlands", "1650-06-01"),
            ("1 June 1850 Amsterdam, NL", "1850-06-01"),
            ("1 June 1650 London, UK", "1650-06-11"),
            ("1 June 1750 OS, Norway", "1750-06-12"),
            ("1 June 1750 os, Norway", "1750-06-12"),
            ("1 June 1650 Rainy Day, Cornwall, England", "1650-06-11"),
            ("1 June 1650 Week St Mary, England", "1650-06-11"),
            ("1 June 1650 Stoke by Nayland, England", "1650-06-11"),
            ("1 June 1650 San Giuliano, Italy", "1650-06-01"),
            ("1 June 1650 Monte Giuliano Alto, Italy", "1650-06-01"),
        ],
    );
}
