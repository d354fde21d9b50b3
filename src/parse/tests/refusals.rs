//! A refusal names its cause, and its advice leads to the day that was meant.

use super::*;

#[test]
fn a_refusal_names_its_true_cause() {
    let reader = Reader { origin: Some(date(2026, 12, 20).into()), ..reader() };
    let distances = [
        "+1 month",
        "-2 months",
        "+1 year",
        "1 month ago",
        "today - 1 month",
        "9 Jan 1891 + 1 month",
        "2024-01-01 +3 years",
    ];
    check(reader, &distances.map(|text| (text, "a distance is in days or weeks")));
    check(reader, &["EST", "25 Dec EST", "PST 2024-02-29"].map(|text| (text, "is a time zone")));
    check(reader, &["00.03.1850", "03/00/1850", "00.00.1850", "1850-00-00"].map(|text| (text, "not known")));
    check(
        reader,
        &[
            ("2024-02-29 EST", "2024-02-29"),
            ("EST 1850", "not exact"),
            ("4 July 1776 est.", "not exact"),
            ("(SE) 1 March 1705", "--reform SE"),
            ("15 March -43 year", "-0043-03-13"),
        ],
    );
}

#[test]
fn a_weekday_beside_a_movable_feast_is_offered_before_it_or_after() {
    for (feast, weekday, [later, earlier]) in [
        ("Pentecost", "Friday", ["2024-05-24", "2024-05-17"]),
        ("Easter", "Tuesday", ["2024-04-02", "2024-03-26"]),
        ("Orthodox Easter", "Saturday", ["2024-05-11", "2024-05-04"]),
        ("Ascension", "Sunday", ["2024-05-12", "2024-05-05"]),
    ] {
        for (opening, day) in [(format!("{weekday} after"), later), (format!("{weekday} before"), earlier)] {
            let (refused, mended) = (format!("{feast} {weekday} 2024"), format!("{opening} {feast} 2024"));
            check(reader(), &[(&refused, &opening), (&mended, day)]);
        }
    }
}

#[test]
fn half_a_name_is_never_to_be_taken_out() {
    check(
        reader(),
        &[
            ("Easter 2024 Orthodox", "\"Orthodox\" belongs straight before a feast"),
            ("Easter (western) 2024 old style", "\"Western\" belongs"),
            ("Orthodox Bright Monday 2024", "word \"Bright\""),
            ("Orthodox Eastr 2024", "did you mean Easter?"),
            ("1 May 1700 old", "write the whole of it"),
            ("Whit Friday 2024", "\"Whit\" only begins"),
        ],
    );
}

#[test]
fn a_date_with_its_time_run_on_is_no_year() {
    check(reader(), &["20240310135536", "202403101355"].map(|text| (text, "write 2024-03-10, or put a T")));
    check(reader(), &["20240310T135536", "20240310T1355"].map(|text| (text, "2024-03-10")));
    check(reader(), &[("99999999999999", "supported range"), ("1 May 20240310135536", "supported range")]);
}

#[test]
fn a_place_is_offered_only_for_a_slip_or_for_its_country() {
    let offered = |text| {
        let message = place(text).unwrap_err().to_string();
        let is_offered =
            |code: &&str| [";", ")"].iter().any(|end| message.contains(&format!(" is {code}{end}")));
        Place::all().iter().map(|place| place.code).filter(is_offered).collect::<Vec<_>>().join(" ")
    };
    for (text, codes) in [("Britian", "GB"), ("Rusia", "RU"), ("Portu", "PT"), ("Switz", "CH")] {
        assert_eq!(offered(text), codes);
    }
    for text in ["Prussia", "Australia", "Siberia", "Romagna", "JP", ""] {
        assert_eq!(offered(text), "", "{text}");
    }
}

#[test]
fn a_pattern_is_refused_with_examples_of_patterns() {
    let too_many = "1 ".repeat(30);
    for text in ["agree", "", "friday 13 $", "at 13", "old", "13 CET", "+1 month", "JDN x", "13 T", &too_many]
    {
        let message = reader().pattern(text).unwrap_err().to_string();
        let (_, examples) = message.split_once(" like ").expect(&message);
        for example in examples.replace(" or ", ", ").split(", ") {
            assert!(reader().pattern(example).is_ok(), "{text}: {message}");
        }
    }
    let refusal = |text| reader().pattern(text).unwrap_err().to_string();
    assert!(
        refusal("agree").starts_with("\"agree\"") && refusal("firday 13").ends_with("did you mean Friday?")
    );
}
