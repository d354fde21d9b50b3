//! The Cycle view.

use super::*;

#[test]
fn the_cycle_view_counts_the_selected_day() {
    let mut explorer = open("2024-02-29");
    explorer.press("4⇥⇥");
    assert_eq!(
        explorer.highlights()[2..16],
        ["15", "1", "13", "1", "15", "1", "13", "1", "14", "1", "14", "1", "13", "1"]
    );
    explorer
        .press("⇥")
        .shows("Fri  688")
        .shows("2024: 13 days")
        .shows("1996")
        .click("2052")
        .shows("29 February 2052");
}
