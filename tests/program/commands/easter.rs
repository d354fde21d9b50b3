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
