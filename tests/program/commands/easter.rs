//! `feria easter`.

use crate::{out, run};

#[test]
fn easter_comes_in_either_calendar() {
    let dates = ["", "--to julian", "-c julian", "-c julian --to gregorian"]
        .map(|options| out(&format!("easter 2026 {options}")));
    assert_eq!(dates, ["2026-04-05", "2026-03-23", "2026-03-30", "2026-04-12"]);
    for (arguments, first_year) in [("1582", "1583"), ("325 -c julian", "326"), ("325 --both", "326")] {
        let run = run(&format!("easter {arguments}"));
        assert!(run.status == 1 && run.err.contains(first_year), "{}", run.err);
    }
}

#[test]
fn a_julian_date_and_a_place_that_kept_the_other_rule_get_notes() {
    assert_eq!(run("easter 2026").err, "");
    assert!(
        run("easter 2026 -c julian")
            .err
            .contains("is a Julian date; in today's civil calendar, the Gregorian, it is 2026-04-12")
    );
    assert!(
        run("easter 1750 --reform GB")
            .err
            .contains("Britain had not yet changed calendars: the Julian rule gives 1750-04-15 Julian")
    );
    assert!(run("easter 2024 --reform GR").err.contains("the Julian rule gives 2024-05-05 Gregorian"));
    assert!(
        run("easter 2024 --reform GB -c julian")
            .err
            .contains("the Gregorian rule gives 2024-03-31 Gregorian")
    );
    assert!(!run("easter 2024 --reform GB").err.contains("rule"));
}
