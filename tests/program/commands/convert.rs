//! `feria convert`.

use serde_json::json;

use crate::{feed, notes, out, run};

#[test]
fn convert_has_four_destinations() {
    for (arguments, expected) in [
        ("1582-10-15", "1582-10-05"),
        ("-c julian 1582-10-05", "1582-10-15"),
        ("JDN 2451545", "2000-01-01"),
        ("-4712-01-01 -c julian --to jdn", "0"),
        ("1752-09-13 -c gregorian --reform GB --to local", "1752-09-02"),
        ("1752-09-03 O.S. --reform GB --to local", "1752-09-14"),
        ("1712-02-29 -c julian --reform fi --to local", "1712-02-30"),
        ("1923-02-16 O.S. --reform GR --to local", "1923-03-01"),
        ("1799-12-24 --reform 1800-01-05", "1800-01-04"),
    ] {
        assert_eq!(out(&format!("convert {arguments}")), expected, "{arguments}");
    }
    assert!(
        run("convert 1732-02-22 N.S. --to local --reform GB")
            .err
            .contains("11 February 1731/32 Julian in Britain")
    );
    assert_eq!(
        run("convert 1752-09-02 --to local --reform GB").err,
        "note: 2 September 1752 is already Julian, the calendar then used in Britain\n"
    );
    assert!(run("convert 999999999999-12-31 -c julian").err.contains("Gregorian date is outside"));
    assert_eq!(
        run("convert 1582-10-15 --format json").json(),
        json!({
            "date": "1582-10-15", "calendar": "gregorian", "weekday": "Friday",
            "converted": "1582-10-05", "to": "julian",
        })
    );
}

#[test]
fn a_feast_that_is_turned_to_julian_unasked_is_said_to_be_julian() {
    let note =
        "note: 2027-04-19 is a Julian date; in today's civil calendar, the Gregorian, it is 2027-05-02\n";
    for line in
        ["convert orthodox easter 2027", "convert Orthodox Easter 2027 Greece", "easter 2027 -c julian"]
    {
        assert_eq!(run(line).err, note, "{line}");
    }
    for feast in ["Christmas 2027", "Orthodox Christmas 2027", "New Year 2027", "Good Friday 2027 +1 day"] {
        assert!(run(&format!("convert {feast}")).err.contains("is a Julian date"), "{feast}");
        for options in ["--to julian", "--format json", "-c julian"] {
            assert_eq!(notes(&format!("convert {feast} {options}")), "", "{feast} {options}");
        }
    }
    assert_eq!(notes("convert 25 December 2027"), "");
    let list = feed("convert", b"2027-01-01\nEaster 2027\nEaster 2028\n");
    assert!(list.err.starts_with("note: line 2: 2027-03-15 is a Julian") && list.err.lines().count() == 1);
}
