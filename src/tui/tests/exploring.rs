//! The Month and Year views, the prompt and the reform picker.

use crossterm::event::KeyEventKind;

use super::*;
use crate::tui::keys;
use crate::tui::keys::BINDINGS;

#[test]
fn going_to_the_papers_seven_digit_year() {
    let mut explorer = open("1582-10-15");
    explorer.shows("Friday 15 October 1582 Gregorian = 5 October 1582 Julian · 10 days apart").shows("2008");
    explorer.press("gMarch 30, 1000000").shows("→ Thursday 30 March 1000000 Gregorian");
    explorer.press("⏎").shows("1242540").shows("5 Thursday");
}

#[test]
fn moving_by_month_or_year_remembers_the_day() {
    open("2023-01-31").press("]").shows("28 February 2023").press("⇟").shows("31 March 2023");
    open("2000-02-29").press("<").shows("28 February 1900").press("++++").shows("29 February 1904");
    open("2023-01-31").press("]←]").shows("27 March 2023").press("jl").shows("4 April 2023");
}

#[test]
fn the_scroller_moves_by_year_and_page_and_stops_at_the_end() {
    open("1582-10-15").press("⇤↓").shows("15 October 1583").press("⇟").shows("▸1599");
    open("1900").shows("▸1900°");
    open("999999999999-12-31").press("→").shows("past the end").press("⇤⇟").shows("▸999999999999");
}

#[test]
fn pairing_by_date_compares_weekdays() {
    let mut explorer = open("2026-12-25");
    explorer.press("s").shows("Friday").shows("Julian 25 Dec is a Thursday, 13 days later");
    explorer.press("c").shows("Thursday 25 Dec").shows("13 days earlier");
    explorer.press("s").shows("= 7 January 2027 Gregorian").press("b").hides("Gregorian · Jan");
    open("29 Feb 1900 O.S.").press("s").shows("no such date in Gregorian").shows("there is no 29 Feb");
    open("31 Dec 999999999999 O.S.").shows("out of range in Gregorian");
}

#[test]
fn a_short_formula_pane_never_hides_a_term_silently() {
    let mut explorer = open("1582-10-15");
    explorer.resize(80, 23).shows("/4800⌋").shows("2008 → 6 Fri").hides("more; sum");
    explorer.resize(80, 20).hides("/4800⌋").shows("4 more; sum").press("⇥↓↓↓↓↓↓↓").shows("/4800⌋");
}

#[test]
fn a_narrow_screen_keeps_every_pane_within_reach() {
    let mut explorer = open("1582-10-15");
    explorer.resize(44, 24).shows("Gregorian · October").shows("2008").hides("Years");
    explorer.press("⇥").shows("Every month is taken").press("⇥").shows("▸1582").shows("2008");
    explorer.resize(44, 12).shows("▸1582").hides("2008").press("⇤").shows("2008");
}

#[test]
fn the_prompt_keeps_bad_text_for_correcting() {
    let mut explorer = open("today");
    explorer.press("g31 April 2020⏎").shows("› 31 April 2020").shows("✗ April has 30 days");
    explorer.press("←←←←←←←←←←←⌫0").hides("✗").press("⏎").shows("Thursday 30 April 2020");
    explorer.press("gq").shows("› q").press("⎋").hides("Go to").press("t").shows("20 Dec 2026");
}

#[test]
fn pasted_text_is_escaped_and_a_huge_paste_refused() {
    let mut explorer = open("today");
    explorer.send(&Event::Paste("4 July\n1776\r\n".into()));
    explorer.shows("→ Thursday 4 July 1776");
    explorer.send(&Event::Paste("9".repeat(1_000_000)));
    explorer.shows("too long").shows("› 4 July 1776").hides("999");
    explorer.send(&Event::Paste("\u{1b}[2J".into()));
    explorer.shows("1776\\u{1b}[2J");
}

#[test]
fn the_mouse_picks_days_years_terms_and_tabs() {
    let mut explorer = open("1582-10-15");
    explorer.click("31              │").shows("10 November 1582 Gregorian = 31 October 1582 Julian");
    explorer.click("1589").shows("10 November 1589");
    explorer.send(&mouse(MouseEventKind::ScrollDown, explorer.find("1585")));
    explorer.send(&mouse(MouseEventKind::ScrollUp, explorer.find("Mo Tu")));
    explorer.shows("10 October 1590").click("−⌊3m/7⌋").shows("4 before");
    explorer.click("Cycle").shows("28 years to a row");
}

#[test]
fn the_cursor_steps_across_every_kind_of_gap() {
    let mut britain = open("today");
    britain.press("rgb⏎").shows("14 September 1752 Gregorian").shows("3–13 Sep skipped").shows("!1752");
    britain.press("←").shows("Wednesday 2 Sep").shows("┏ Britain · Sep 1752").press("↓").shows("20 Sep 1752");
    britain.press("rno ref⏎").hides("skipped").hides("Britain ·");
    open("today").press("rrussia⏎").shows("1–13 Feb skipped").press("←").shows("31 January 1918 Julian");
    open("today").press("rdenm⏎").shows("19–29 Feb skipped").press("→").shows("1 March 1700 Gregorian");
    open("today").press("rzurich⏎").shows("1–11 Jan skipped").press("←").shows("31 December 1700 Julian");
    open("today").press("rus⏎").shows("British America");
    open("today").press("ruk⏎").shows("Britain · Sep 1752").press("rLuzern⏎").shows("22 January 1584");
    open("today").press("rjapan⏎").shows("Nothing matches");
}

#[test]
fn the_formula_follows_the_calendar_in_force() {
    // Britain's 1752 began on a Julian Wednesday and had a Gregorian Christmas, on a Monday.
    let mut britain = open_in("1752-06-01", "GB");
    britain
        .press("bf")
        .shows("4 Wednesday")
        .shows("Cariño's New Year paper prints")
        .press("f")
        .shows("2 Monday");
    open_in("1712-02-30", "SE").shows("30 February 1712 Swedish").shows("worked as Julian 29 Feb 1712");
    open_in("1700-02-28", "FI").shows("29 Feb left out").press("→").shows("1 March 1700 Swedish");
    open_in("1701-06-01", "CH").press("f").shows("The reform skipped 1 Jan 1701");
}

#[test]
fn britain_shows_dual_years_until_lady_day() {
    open_in("1732-03-24", "GB").shows("24 March 1731/32").press("→").shows("25 March 1732");
    open_in("1751-01-01", "US").shows("1750/51").press("+").shows("1 January 1752");
    open_in("1732-03-24", "SE").hides("1731/32");
}

#[test]
fn the_year_view_marks_the_feasts_in_both_calendars() {
    let mut explorer = open("2024-02-29");
    explorer.press("2").resize(140, 40).shows("31†").shows("5‡").shows("22‡").shows("29*");
    explorer.shows("31 March Gregorian = 18 March Julian").shows("5 May Gregorian = 22 April Julian");
    explorer.shows("day 60 · ISO week 9").resize(200, 50).shows("JDN 2460370");
    explorer.resize(80, 24).press("b").hides("December").press("]]]]]").shows("December").hides("January");
    open("1500").press("2").shows("Easter by the Gregorian rule is reckoned from 1583 on");
}

#[test]
fn the_mark_for_today_follows_the_clock() {
    let mut explorer = open("today");
    assert!(!explorer.app.set_today(date(2026, 12, 20)));
    assert!(explorer.app.set_today(date(2026, 12, 21)));
    explorer.resize(100, 30).shows("21•").hides("20•");
}

#[test]
fn releases_do_nothing_and_control_keys_work_anywhere() {
    let mut explorer = open("today");
    let release = KeyEvent::new_with_kind(KeyCode::Char('q'), KeyModifiers::NONE, KeyEventKind::Release);
    assert_eq!(explorer.send(&Event::Key(release)), Flow::Unchanged);
    for keys in ["", "g", "r", "?", "5⏎"] {
        let control = |letter| Event::Key(KeyEvent::new(KeyCode::Char(letter), KeyModifiers::CONTROL));
        assert_eq!(open("today").press(keys).send(&control('c')), Flow::Quit);
        assert_eq!(open("today").press(keys).send(&control('z')), Flow::Suspend);
    }
}

#[test]
fn the_manual_lists_every_key() {
    let manual = include_str!("../../../docs/keys.md");
    for binding in BINDINGS {
        assert!(manual.contains(&format!("`{}`", binding.label)), "{}", binding.label);
    }
}

#[test]
fn the_prompt_takes_a_missing_year_from_the_selected_day() {
    open("1900-06-01")
        .press("gchristmas⏎")
        .shows("Tuesday 25 December 1900")
        .press("gmarch⏎")
        .shows("1 March 1900");
}

#[test]
fn labels_name_the_place_and_the_rule() {
    open_in("1752-09-14", "GB")
        .shows("Britain · Sep 1752")
        .resize(140, 40)
        .shows("Britain · September 1752 · Julian → Gregorian");
    open_in("1583-01-12", "NL").shows("NL · Jan 1583");
    open_in("1200", "IT").press("2").shows("Easter, Julian rule:").hides("Orthodox");
    open("1900-06-01")
        .shows("Gregorian    Julian")
        .hides(" Jul ")
        .press("g3/4/1900")
        .shows("name the month.")
        .hides("--order");
    open("today").shows("- + year").shows("/ find").shows("r reform").hides("pairing");
}

#[test]
fn large_cells_give_each_day_its_number_in_the_other_calendar() {
    let mut explorer = open("1582-10-15");
    let (column, row) = explorer.resize(140, 40).find("(Oct)");
    // Julian 1 October is Gregorian 11 October.
    assert!(
        explorer.lines()[usize::from(row) - 1]
            .chars()
            .skip(column.into())
            .collect::<String>()
            .trim_start()
            .starts_with("11 ")
    );
    explorer.resize(80, 24).hides("(Oct)");
}

#[test]
fn the_helps_columns_are_two_cells_apart() {
    for view in View::ALL {
        let text = open("today").press(&format!("{}?", view as usize + 1)).text();
        for binding in keys::bindings(keys::Scope::View(view)) {
            let is_apart = ["  ", " ┃"].iter().any(|end| text.contains(&format!("  {}{end}", binding.help)));
            assert!(is_apart, "{}\n{text}", binding.help);
        }
    }
}
