//! The feasts that a place kept, marked and browsed.

use super::*;

#[test]
fn a_places_grid_marks_the_christmas_and_the_easter_that_it_kept() {
    let month = |when: &str, code: &str| {
        let mut explorer = open_in(when, code);
        explorer.resize(140, 40).press("b");
        explorer
    };
    month("2027-01-20", "RU").shows(" 7✦");
    month("2027-12-20", "RU").hides("25✦");
    month("2027-12-20", "GR").shows("25✦");
    month("2027-01-20", "GR").hides(" 7✦");
    month("1724-04-20", "DE").shows(" 9†").hides("16†");
    month("1724-04-20", "FR").shows("16†").hides(" 9†");
    month("1705-04-20", "SE").shows(" 2‡").hides(" 9‡");
    // Both rules give this day.
    month("2028-04-20", "GR").shows("16‡");
    month("2028-04-20", "FR").shows("16†");
}

#[test]
fn the_year_list_greys_the_christmas_that_the_place_did_not_keep() {
    // Gregorian 25 December 2027 is a Saturday, and the Julian a Friday.
    for (code, kept, other) in [("RU", 2, 1), ("GR", 1, 2), ("GB", 1, 2)] {
        let explorer = open_in("2027-06-01", code);
        let (left, y) = explorer.find("2027  Fri  Sat  Thu  Fri");
        let is_grey = |column: u16| {
            explorer.buffer[(left + 1 + 10 * column, y)].style().fg == crate::tui::theme::MUTED.fg
        };
        assert_eq!([is_grey(kept), is_grey(other)], [false, true], "{code}");
    }
}

#[test]
fn the_julian_rules_easter_is_called_orthodox_only_where_it_was() {
    for (when, code, label) in [
        ("2027", "", "‡ Orthodox Easter:"),
        ("2027", "GR", "‡ Orthodox Easter:"),
        ("1760", "GB", "‡ Orthodox Easter:"),
        ("1700", "GB", "‡ Easter, Julian rule:"),
        ("1500", "", "‡ Easter, Julian rule:"),
        ("1929", "RO", "‡ Easter, Julian rule:"),
        ("1802", "SE", "† Easter in Sweden: 25 April"),
    ] {
        open_in(when, code).resize(100, 30).press("2").says(label);
    }
    open("today").press("?").shows("Julian rule (Orthodox)");
}

#[test]
fn n_walks_from_one_easter_to_the_next() {
    let mut explorer = open("today");
    explorer
        .resize(100, 30)
        .press("/easter⏎")
        .shows("28 March 2027 Gregorian =")
        .press("n")
        .shows("16 April 2028 Gregorian =");
    explorer.press("NN").shows("5 April 2026 Gregorian =");
    open_in("today", "GR").resize(100, 30).press("/easter⏎").shows("2 May 2027 Gregorian =");
    open_in("today", "RU").resize(100, 30).press("/christmas⏎").shows("7 January 2027 Gregorian =");
    open("1500").resize(100, 30).press("/easter⏎").shows("19 April 1500 Julian =");
    open("today").resize(100, 30).press("/easter 25 march⏎").shows("25 March 2035 Gregorian =");
    open("2699")
        .press("/both easters")
        .says("No later match found. A search stops at 10000 years.")
        .press("⏎N")
        .shows("2698");
    open("today").press("/easter 21 march").says("No year from AD 1 to 10000 has Easter on 21 March");
    open("today").press("/easter 25 march monday").says("has Easter on Monday 25 March");
}

#[test]
fn a_lesson_for_cd_works_the_christmas_that_was_kept_and_says_which() {
    let mut explorer = open_in("2027-06-01", "RU");
    explorer.press("3ff").shows("Christmas Day 2026 Julian").says("is 7 Jan 2027 Gregorian");
    explorer.press("gChristmas 2028⏎").shows("Christmas Day 2027 Julian");
    explorer.press("gWestern Christmas 2028⏎").shows("25 December 2028 Gregorian");
}
