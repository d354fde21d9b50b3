//! Each kind of spelling, with the day that its writer meant or the reason for refusing it.

use chrono::{Datelike, NaiveDate};

use super::*;
use crate::engine::tsv;

#[test]
fn a_dash_is_a_sign_only_where_it_cannot_be_a_separator() {
    check(
        proleptic(),
        &[
            ("23/8/-1200", "-1200-08-23"),
            ("'-1200-08-23", "-1200-08-23"),
            ("23-8--1200", "-1200-08-23"),
            ("23.VIII.-1200", "-1200-08-23"),
            ("23. 8. -1200", "-1200-08-23"),
            ("Aug 23,-1200", "-1200-08-23"),
            ("23/8-1920", "1920-08-23"),
            ("Oct.-15-1582", "1582-10-15"),
            ("2001- 2- 3", "2001-02-03"),
            ("23 Aug.-1200", "could be a minus sign"),
            ("- 0043-03-15", "\"-\""),
            ("15 Oct+1582", "\"+\""),
            ("-15 Oct 1582", "more than one year"),
        ],
    );
}

#[test]
fn a_mark_that_may_hide_a_digit_is_named() {
    check(
        reader(),
        &[
            ("2- May 1860", "\"-\" may stand"),
            ("May 2_, 1860", "\"_\" may stand"),
            ("1860-05-2_", "\"_\""),
            ("8 May _860", "\"_\""),
            ("8 May 186- O.S.", "\"-\""),
            ("Tue_2 May 1860", "\"_\""),
            ("8 May 186..", "\".\""),
            ("8 May .860", "\".\""),
            ("8 May 186[ ]", "\"[\""),
            ("May [1]860", "divides a number"),
            ("x.8.1860", "\"x\""),
            ("5/186x", "\"x\""),
            ("8 May 186?", "\"?\" says"),
            ("8 May 186*", "\"*\""),
            ("May 1_860", "\"_\""),
            ("8 May 186)", "no partner"),
            ("1-th May 1860", "\"th\" has no"),
            ("May 2-ND, 1860", "\"ND\" has no"),
            ("1-е мая 1860", "1860-05-01"),
            ("3:e maj 1860", "1860-05-03"),
            ("4 July '76", "1976 or AD 76"),
            ("8 May [1860]", "1860-05-08"),
            ("'1860-05-08", "1860-05-08"),
            ("1860_05_08", "1860-05-08"),
        ],
    );
}

#[test]
fn a_word_counts_only_in_its_place() {
    check(
        reader(),
        &[
            ("10 mo 18 1680", "Quakers"),
            ("18 10 mon 1680", "Quakers"),
            ("1680 3 10th mo", "Quakers"),
            ("18th day 10th month 1680", "Quakers"),
            ("15 Oct 1582 old", "\"old\" only begins"),
            ("15 Oct 1582 of", "\"of\" has no"),
            ("15 Oct at 1582", "\"at\" has no"),
            ("15 on Oct 1582", "\"on\" has no"),
            ("15 Oct 1582 day", "\"day\" has no"),
            ("15 Oct 1582 09:30 next", "\"next\""),
            ("c. 15 Oct 1582", "not exact"),
            ("15 Oct 1582 09:30 +0100 (maybe)", "\"maybe\""),
            ("3 jui 1900", "two things"),
            ("Za 3 maa 1900", "1900-03-03"),
            ("@#DHEBREW@ 1 TSH 5700", "\"HEBREW\" is not"),
            ("Th 18 Oct 2018", "2018-10-18"),
            ("2018-10-15 Mo", "2018-10-15"),
            ("October 25 (O.S.), 1917", "1917-11-07"),
            ("25 Oct 1917 in the Julian calendar", "1917-11-07"),
            ("15 October, Friday, 1582", "1582-10-15"),
            ("4 July 1776 9:30 p.m. EST, on Thursday", "1776-07-04"),
            ("9am on 4 July 1776", "1776-07-04"),
        ],
    );
}

#[test]
fn dual_years_end_with_1752_3() {
    check(
        reader(),
        &[
            ("9 Jan 1751/2", "1752-01-20"),
            ("9 Jan 1752/3 O.S.", "1753-01-20"),
            ("9 Jan 1752/3 N.S.", "1753-01-09"),
            ("9 Jan 1752/53", "either calendar"),
            ("9 Jan 1753/4 N.S.", "ended with"),
            ("1731/32-02-11", "1732-02-22"),
            ("1731/32 Feb 11", "1732-02-22"),
            ("13.2.1731/2", "1732-02-24"),
            ("1701-02-03 04", "too many"),
            ("1701/02/03/04", "too many"),
            ("1701/02/03-04", "too many"),
            ("13.2.1731 32", "too many"),
        ],
    );
    check(following("RU"), &[("9 Jan 1752/3", "1753-01-20"), ("9 Jan 1850/1", "add O.S.")]);
}

#[test]
fn both_names_of_a_double_date_must_be_one_day() {
    check(
        reader(),
        &[
            ("October 4/14, 1582", "1582-10-14"),
            ("14/4 October 1582", "1582-10-14"),
            ("4./14. Oktober 1582", "1582-10-14"),
            ("Oct 25 / Nov 7, 1917", "1917-11-07"),
            ("25 Dec/7 Jan 1918", "1918-01-07"),
            ("25 Dec 1917/7 Jan 1918", "1918-01-07"),
            ("11/22 February 1731/32", "1732-02-22"),
            ("25 октября (7 ноября) 1917 года", "1917-11-07"),
            ("25 Oct/6 Nov 1917", "Julian 25 October 1917 is Gregorian 7 November 1917"),
            ("4-14 October 1582", "too many"),
            ("25 Dec 1918/7 Jan 1918", "different days"),
        ],
    );
}

#[test]
fn machines_spellings_are_read() {
    check(
        reader(),
        &[
            ("Date:   Tue Mar 3 19:35:34 2015 +0100", "2015-03-03"),
            ("Tue Mar 03 19:35:34 -0700 2015", "2015-03-03"),
            ("2015-03-03 19:35:34.123456789 +0400 +04 m=+0.000012", "2015-03-03"),
            ("03/Mar/2015:19:35:34 -0500", "2015-03-03"),
            ("Tue Mar 03 2015 19:35:34 GMT+0100 (Mitteleuropäische Normalzeit)", "2015-03-03"),
            ("2015-03-03T19:35+01:00[Europe/Paris]", "2015-03-03"),
            ("2015-03-03 19:35:34,123", "2015-03-03"),
            ("2015-03-03 19:35 +0100 (O.S.)", "2015-03-16"),
            ("20121012", "2012-10-12"),
            ("JD 2451545.499", "2000-01-01"),
            ("JD 2451545.50", "2000-01-02"),
            ("JD -0.5", "-4713-11-24"),
            ("JD -0.51", "-4713-11-23"),
            ("MJD 0", "1858-11-17"),
            ("MJD -0.25", "1858-11-16"),
            ("MJD 51544.99", "2000-01-01"),
            ("Julian day 2299161", "1582-10-15"),
            ("2023-366", "2023 has 365 days"),
            ("2020-W53", "a week and a day"),
            ("2020-W53-5 O.S.", "belong to the Gregorian"),
        ],
    );
}

#[test]
fn iso_week_and_ordinal_dates_match_chrono() {
    for day in NaiveDate::from_ymd_opt(1995, 1, 1).unwrap().iter_days().take(366 * 28) {
        for format in ["%G-W%V-%u", "%GW%V%u", "%Y-%j", "%Y%m%d", "%Y年%-m月%-d日"] {
            assert_eq!(gregorian(reader(), &day.format(format).to_string()), day.to_string());
        }
    }
}

#[test]
fn eight_languages_are_read_with_or_without_accents() {
    check(
        reader(),
        &[
            ("mardi le 14 juillet 1789", "1789-07-14"),
            ("1er AOUT 1914", "1914-08-01"),
            ("1er aou\u{302}t 1914", "1914-08-01"),
            ("3 févr. 1900", "1900-02-03"),
            ("Samstag, den 31. Marz 1685", "1685-03-31"),
            ("miércoles, 12 de octubre del 1892", "1892-10-12"),
            ("domenica 1º maggio 2022", "2022-05-01"),
            ("quinta-feira, 25 de abril de 1974", "1974-04-25"),
            ("zaterdag 5 mei 1945", "1945-05-05"),
            ("lördagen den 6 juni 2020", "2020-06-06"),
            ("среда, 12 АПРЕЛЯ 1961 г.", "1961-04-12"),
            ("9-го мая 1945 года", "1945-05-09"),
            ("82年10月15日", "1982 or AD 82"),
        ],
    );
    // Every whole name in the table keeps its meaning, whatever else it could be short for.
    for [meaning, languages @ ..] in
        tsv::rows::<{ words::COLUMNS }>(include_str!("../../../assets/words.tsv")).take(19)
    {
        let is_meant = |day: &NaiveDate| {
            day.day() > 12 && ["%B", "%A"].iter().any(|name| day.format(name).to_string() == meaning)
        };
        let day = NaiveDate::from_ymd_opt(2024, 1, 1).unwrap().iter_days().find(is_meant).unwrap();
        for word in
            languages.iter().flat_map(|words| words.split(' ')).filter(|word| word.chars().count() > 2)
        {
            let text = if meaning.ends_with("day") {
                format!("{word} {day}")
            } else {
                format!("{} {word} 2024", day.day())
            };
            assert_eq!(gregorian(reader(), &text), day.to_string(), "{text}");
        }
    }
}

#[test]
fn a_missing_year_is_the_origins_unless_something_could_be_one() {
    let reader = Reader { origin: Some(date(1900, 6, 1).into()), ..reader() };
    check(
        reader,
        &[
            ("25 dec", "1900-12-25"),
            ("Dec 25th", "1900-12-25"),
            ("easter", "1900-04-15"),
            ("12月25日", "1900-12-25"),
            ("25/12", "year is missing"),
            ("8 x", "year is missing"),
            ("Dec 82", "1982 or AD 82"),
            ("Dec '25", "2025 or AD 25"),
            ("15 March 12:00 -0043", "year is missing"),
            ("15 March BC", "year is missing"),
        ],
    );
    assert_eq!(outcome(reader.when("march")), "Month 1900-03-01 Gregorian");
    assert_eq!(outcome(reader.month_or_year("dec 25")), "Month 0025-12-01 Julian");
    assert_eq!(outcome(reader.month_or_year("20240325")), "Year +20240325-01-01 Gregorian");
}

#[test]
fn a_dotted_date_may_end_a_sentence() {
    check(
        reader(),
        &[
            ("2001.3.17..", "2001-03-17"),
            ("17. 3. 2001..", "2001-03-17"),
            ("17. 3. 186..", "may stand"),
            ("2001. 3. 17...", "may stand"),
        ],
    );
}

#[test]
fn every_day_of_the_month_may_be_a_word() {
    let ordinals = "first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth \
                    fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth twenty-first \
                    twenty-second twenty-third twenty-fourth twenty-fifth twenty-sixth twenty-seventh \
                    twenty-eighth twenty-ninth thirtieth thirty-first";
    for (day, word) in (1..).zip(ordinals.split(' ')) {
        for text in [
            format!("the {word} of May 1790"),
            format!("May {word}, 1790"),
            format!("{} day of May 1790", word.replace('-', " ")),
        ] {
            check(reader(), &[(&text, &format!("1790-05-{day:02}"))]);
        }
    }
    // 4 November 2027 is a Thursday, but Thanksgiving is likelier to be meant.
    check(
        reader(),
        &[
            ("November fourth Thursday 2027", "name its month"),
            ("first day of the tenth month 1680", "Quakers"),
        ],
    );
}
