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
