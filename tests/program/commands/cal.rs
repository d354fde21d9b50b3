//! `feria cal`.

use crate::{notes, out, run};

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
    assert_eq!(lines("10 1582 --both -c gregorian")[3], "             1  2  3    1  2  3  4  5  6  7");
    assert_eq!(
        lines("-3 1 2000")[0].split_whitespace().collect::<Vec<_>>().join(" "),
        "December 1999 January 2000 February 2000"
    );
    assert_eq!(lines("3 -43 -c julian")[0].trim(), "March 44 BC");
    assert_eq!(run("cal 1000000 --format json").json()["months"].as_array().unwrap().len(), 12);
    assert!(run("cal 1 2021 --weeks -c julian").err.contains("Gregorian"));
    assert_eq!(out("15 October 1582"), out("cal 10 1582"));
}

#[test]
fn cal_takes_the_habits_of_other_calendars() {
    let months = |arguments: &str| {
        let json = run(&format!("cal {arguments} --format json")).json();
        let all: Vec<_> = json["months"]
            .as_array()
            .unwrap()
            .iter()
            .map(|month| format!("{}/{}", month["month"], month["year"]))
            .collect();
        format!("{} from {}", all.len(), all[0])
    };
    for (arguments, expected) in [
        ("-y 5 2020", "12 from 1/2020"),
        ("-n 4 11 2020", "4 from 11/2020"),
        ("-A2 -B 1 1 2020", "4 from 12/2019"),
        ("-yA 1 2020", "13 from 1/2020"),
        ("-3w 1 2020", "3 from 12/2019"),
        ("-3c julian 1 2020", "3 from 12/2019"),
    ] {
        assert_eq!(months(arguments), expected, "{arguments}");
    }
    assert!(months("feb").starts_with("1 from 2/20") && out("cal -w").contains("Wk"));
    assert!(out("cal 15 Oct 1582 --color always").contains("\x1b[7m15\x1b[27m"));
}

#[test]
fn cal_says_what_to_do_instead() {
    for (arguments, status, advice) in [
        ("-J", 2, "use -c julian"),
        ("-3e", 2, "feria easter"),
        ("--vertical", 2, "no equivalent"),
        ("-z", 2, "unexpected argument"),
        ("-1", 0, "read as the year 2 BC"),
        ("9 1752", 0, "--reform GB shows the gap"),
    ] {
        let run = run(&format!("cal {arguments}"));
        assert!(
            run.status == status && run.err.contains(advice) && !run.err.contains("-- -"),
            "{arguments}: {}",
            run.err
        );
    }
    assert_eq!(notes("cal 9 1752 --reform GB") + &notes("cal 8 1752") + &notes("cal 10 1582"), "");
}
