//! A date that ends with its place, in each command.

use crate::{feed, out, run};

#[test]
fn each_date_is_read_in_its_own_place_whatever_the_options() {
    for options in ["", "-c julian", "-c gregorian", "--reform RU"] {
        assert_eq!(out(&format!("between 23 April 1616 Spain and 23 April 1616 England {options}")), "10");
    }
    assert_eq!(out("between 23 April 1616 England and 23 April 1616"), "-10");
    assert_eq!(out("convert 23 April 1616 Spain --to local --reform GB"), "1616-04-13");
    assert_eq!(run("weekday 14 Oct 1066 England").err, "");
}

#[test]
fn a_closing_place_prints_what_the_option_would() {
    for (question, place) in [
        ("cal September 1752", "Britain"),
        ("cal 1712 --format json", "Sweden"),
        ("weekday 30 January 1648", "England"),
        ("weekday 5 Sep 1752", "Wales"),
        ("convert 25 Oct 1917", "Russia"),
        ("explain 30 Feb 1712", "Finland"),
        ("easter 1802", "Sweden"),
        ("easter 2024", "Greece"),
        ("years 1750 1755", "Britain"),
        ("February 1918", "Russia"),
    ] {
        let [named, chosen] = [" ", " --reform "].map(|link| run(&[question, place].join(link)));
        assert_eq!(
            (named.status, named.out, named.err),
            (chosen.status, chosen.out, chosen.err),
            "{question}"
        );
    }
    assert!(out("cal September 1752 Britain").contains("1  2 14 15"));
}

#[test]
fn every_command_names_the_row_that_a_wider_name_was_taken_for() {
    for question in ["weekday 1 May 1650", "cal 1650", "easter 1650", "years 1650 1651", "explain 1 May 1650"]
    {
        assert!(
            run(&format!("{question} Germany")).err.contains("Germany (Protestant states)"),
            "{question}"
        );
    }
    assert!(run("find friday 13 --from 1650,Germany").err.contains("Germany (Protestant states)"));
}

#[test]
fn a_list_or_a_sheet_takes_no_place() {
    for options in ["", "--column 1"] {
        let run = feed(&format!("weekday {options}"), b"1 May 1616\n23 April 1616 England\n");
        assert_eq!((run.status, run.out.as_str()), (1, "Sunday\n\n"));
        assert!(run.err.contains("give --reform GB"), "{}", run.err);
    }
}
