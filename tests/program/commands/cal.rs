//! `feria cal`.

use crate::{out, run};

#[test]
fn cal_lays_out_months() {
    let lines =
        |arguments: &str| out(&format!("cal {arguments}")).lines().map(String::from).collect::<Vec<_>>();
    assert_eq!(
        lines("9 1752 --reform GB --week-start sun")[2..4],
        ["Su Mo Tu We Th Fr Sa", "       1  2 14 15 16"]
    );
    assert_eq!(lines("feb 1712 --reform se")[7], "26 27 28 29 30");
    assert_eq!(lines("1 2021 --weeks")[3], "53               1  2  3");
    assert_eq!(lines("1 2021 --weeks --week-start sunday")[4], " 1   3  4  5  6  7  8  9");
    assert_eq!(lines("10 1582 --both")[3], "             1  2  3    1  2  3  4  5  6  7");
    assert_eq!(
        lines("-3 1 2000")[0].split_whitespace().collect::<Vec<_>>().join(" "),
        "December 1999 January 2000 February 2000"
    );
    assert_eq!(lines("3 -43 -c julian")[0].trim(), "March 44 BC");
    assert_eq!(run("cal 1000000 --format json").json()["months"].as_array().unwrap().len(), 12);
    assert!(run("cal 1 2021 --weeks -c julian").err.contains("Gregorian"));
    assert_eq!(out("15 October 1582"), out("cal 10 1582"));
}
