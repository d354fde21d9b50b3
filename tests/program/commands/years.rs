//! `feria years`.

use serde_json::json;

use crate::{out, run};

#[test]
fn years_lists_both_calendars() {
    assert_eq!(
        out("years 1582 1582 --format csv"),
        "year,gregorian_leap,gregorian_new_year,gregorian_christmas,\
         julian_leap,julian_new_year,julian_christmas\n\
         1582,false,Friday,Saturday,false,Monday,Tuesday"
    );
    let century = &run("years 1899 1900 --format json").json()[1];
    assert_eq!(
        json!([century["gregorian_leap"], century["julian_leap"], century["gregorian_christmas"]]),
        json!([false, true, "Tuesday"])
    );
    assert_eq!(out("years -3 3"), out("years 4 BC AD 3"));
    assert_eq!(out("years -3 3"), out("years 4 BC to AD 3"));
    assert!(run("years 50 to BC 10").err.contains("AD 50 is after 10 BC"));
}

#[test]
fn a_span_may_begin_with_from() {
    for (spoken, plain) in [
        ("years from 1895 to 1905", "years 1895 1905"),
        ("years From 4 BC to AD 3", "years -3 3"),
        ("easter from 2027 to 2030", "easter 2027 2030"),
        ("easter Orthodox from 2027 to 2030 in Greece", "easter Orthodox 2027 2030 Greece"),
    ] {
        assert_eq!(out(spoken), out(plain));
    }
    for line in ["years from 1895", "years 1895 to from 1905", "easter from 2027"] {
        assert_ne!(run(line).status, 0, "{line}");
    }
}

#[test]
fn a_long_text_that_is_no_span_is_refused() {
    for (command, mend) in [("years", "give two years"), ("easter", "easter takes a year or two")] {
        let run = run(&format!("{command} {}", "junk ".repeat(1000)));
        assert!(run.status != 0 && run.err.contains(mend), "{}", run.err);
    }
}
