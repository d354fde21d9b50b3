//! The Cycle view.

use chrono::{Datelike, NaiveDate};

use super::*;

#[test]
fn the_map_lights_the_years_that_share_the_selected_ones_weekday() {
    let mut explorer = open("today");
    explorer.press("4⇥").shows("◆ 2026: Friday  ▄ other Fridays").shows("each °, a dropped leap day");
    for first in (1848..2190).step_by(28) {
        let cell = |year: i32| match NaiveDate::from_ymd_opt(year, 12, 25).unwrap().weekday() {
            _ if year == 2026 => '◆',
            _ if year % 100 == 0 && year % 400 != 0 => '°',
            chrono::Weekday::Fri => '█',
            _ => '·',
        };
        explorer.shows(&format!("{first} {}", (first..first + 28).map(cell).collect::<String>()));
    }
    // Julian Christmas 2026 is a Thursday, as are those 6, 11 and 17 years from it in every row but its own.
    assert_eq!(explorer.text().matches("····█·····█··········█·····█ │").count(), 13);
}

#[test]
fn a_map_is_lit_in_its_own_calendars_colour() {
    for keys in ["", "+", "++", "+++", "⇥"] {
        let mut explorer = open("today");
        explorer.press("4").press(keys);
        for (columns, calendar) in [(0..40, Calendar::Gregorian), (40..80, Calendar::Julian)] {
            let cells = columns.flat_map(|x| (0..24).map(move |y| (x, y))).map(|at| &explorer.buffer[at]);
            let colours: std::collections::HashSet<_> =
                cells.filter(|cell| cell.symbol() == "█").map(|cell| Some(cell.fg)).collect();
            assert_eq!(colours, [crate::tui::theme::accent(calendar).fg].into());
        }
    }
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
        words(&explorer).contains("Gregorian years 15 13 15 13 14 14 13")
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

#[test]
fn the_legend_names_the_lit_weekday_however_long_its_name() {
    open("2025").press("4").shows("◆ 2025: Wednesday  ▄ Wednesdays").shows("▄ other Tuesdays");
    open("2025").resize(140, 40).press("4").shows("◆ 2025: Wednesday  ▄ other Wednesdays");
}

#[test]
fn a_swedish_new_years_day_is_mapped_in_the_julian_year_before() {
    // Julian 31 December 1711 was Gregorian 11 January 1712.
    let weekday = NaiveDate::from_ymd_opt(1712, 1, 11).unwrap().format("%A");
    let mut explorer = open_in("1712-01-01", "SE");
    explorer.press("4").shows("◆ 1712").press("⇥⇥").shows("Julian · 31 December").hides("◆ 1712");
    explorer.shows(&format!("◆ 1711: {weekday}"));
}

#[test]
fn left_and_right_move_a_century_along_the_drift() {
    let mut explorer = open("1900-06-15");
    explorer.press("4⇤→→").shows("15 June 2100").shows("2100: 14 days").press("←").shows("15 June 2000");
    explorer.press("↓.").shows("16 June 2001").press("⇤→").shows("17 June 2001");
}
