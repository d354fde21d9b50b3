//! The Cycle view.

use chrono::{Datelike, NaiveDate};

use super::*;

#[test]
fn each_digit_of_the_map_is_a_years_remainder() {
    let mut explorer = open("today");
    explorer.press("4⇥");
    for first in (1848..2190).step_by(28) {
        let remainder =
            |year| (NaiveDate::from_ymd_opt(year, 12, 25).unwrap().weekday().num_days_from_sunday() + 1) % 7;
        let cell = |year| if year == 2026 { "◆".into() } else { remainder(year).to_string() };
        explorer.shows(&format!("{first} {}", (first..first + 28).map(cell).collect::<String>()));
    }
    // Every Julian row but the selected one, and the Gregorian rows of the 2100s.
    assert_eq!(explorer.text().matches("0123560134561234601245602345").count(), 12 + 3);
}

#[test]
fn the_map_has_a_key_and_picks_out_the_selected_years_weekday() {
    let mut explorer = open("today");
    explorer.press("4⇥").shows("Each digit is one year's weekday. Underlined").shows("◆ 2026: 6 Friday");
    // After the two tabs come the Gregorian Fridays and the Julian Thursdays.
    let lit = explorer.highlights().split_off(2).concat();
    assert!(lit.len() > 100 && lit.chars().all(|digit| "56◆".contains(digit)), "{lit}");
}

#[test]
fn no_page_repeats_another() {
    open("2026-12-25")
        .press("4")
        .shows("Christmas  The 13th")
        .press("⇥⇥")
        .shows("how often")
        .hides("is behind");
    open("today").press("4").resize(60, 20).shows("New Year  Christmas  20 December  The 13th  Drift");
    open("2026-12-24").press("4⇥⇥.").hides("24 December").press(".").shows("┏ Gregorian · 26 December");
}

#[test]
fn the_cursor_and_the_mouse_pick_a_year() {
    let mut explorer = open("today");
    explorer
        .press("4→")
        .shows("December 2027")
        .press("↓")
        .shows("December 2055")
        .press("↑←.")
        .shows("21 December 2026");
    let (column, row) = explorer.find("1904 ");
    explorer.send(&mouse(MouseEventKind::Down(MouseButton::Left), (column + 5 + 3, row)));
    explorer.shows("21 December 1907");
    open("999999999999").press("4↓").shows("past the end");
}

#[test]
fn the_legend_counts_the_selected_day() {
    let mut explorer = open("2024-02-29");
    let words = |explorer: &Explorer| explorer.text().split_whitespace().collect::<Vec<_>>().join(" ");
    explorer.press("4⇥⇥→").shows("2025: no such day").press("←");
    assert!(
        words(&explorer).contains("Gregorian years 14 13 15 13 15 13 14")
            && words(&explorer).contains("Julian years 1 1 1 1 1 1 1")
    );
    explorer
        .press("⇥")
        .shows("Friday    688  ■ ■ ■ ■")
        .press("⇥")
        .shows("2024: 13 days")
        .shows("1996")
        .click("2052")
        .shows("29 February 2052");
}
