//! Finding, measuring and returning.

use super::*;

#[test]
fn a_find_previews_goes_on_and_back_and_clears() {
    let mut explorer = open("today");
    explorer.press("/13 fri").shows("→ next: Friday 13 August 2027").press("⏎");
    explorer.shows("Friday 13 August 2027").resize(100, 30).shows("13◂").resize(80, 24);
    explorer
        .press("n")
        .shows("13 October 2028")
        .press("NN")
        .shows("13 November 2026")
        .shows("▸2026  3 times◂");
    explorer
        .press("2")
        .resize(66, 24)
        .shows("13◂")
        .press("⎋")
        .hides("◂")
        .shows("Easter")
        .press("n")
        .shows("Press / to start");
    explorer.press("/30 feb⏎").shows("can never match");
    open("999999999999-12-01")
        .press("/friday 13")
        .shows("No later match found. A search stops at 10000 years.")
        .press("⏎")
        .shows("No later match found.")
        .press("N")
        .shows("13 Aug");
}

#[test]
fn matches_are_marked_for_each_calendar() {
    // Christmas 2022 was a Sunday; the Julian one of 2023 fell on Sunday 7 January 2024.
    let mut explorer = open("2020");
    explorer.press("/sunday christmas⏎").shows("▸2022      Sun◂      Sat").shows(" 2023      Mon       Sun◂");
    // So were those of 1988, 1994, 2005 and 2011.
    explorer.press("4").shows("25 December").shows("▄ a match").shows("1988 █·····█··········█·····█····");
}

#[test]
fn the_headline_measures_from_the_mark() {
    let mut explorer = open("2026-06-01");
    explorer
        .press("m+")
        .shows("365 days after the mark (1 year)")
        .resize(100, 30)
        .shows("(1 year; 52 weeks and 1 day)")
        .press("-←")
        .shows("1 day before the mark");
    explorer
        .press("↓↓")
        .shows("13 days after")
        .resize(100, 30)
        .shows("1■")
        .resize(30, 10)
        .shows("13 days")
        .resize(80, 24)
        .press("⎋")
        .hides("the mark");
    open_in("1752-09-02", "GB")
        .press("mg14 Sep 1752⏎")
        .shows("1 day after the mark")
        .press("←m")
        .hides("mark");
}

#[test]
fn the_prompt_takes_distances_and_recalls_entries() {
    let mut explorer = open("2026-01-01");
    explorer.press("g+100 days⏎").shows("11 April 2026").press("g-3 weeks⏎").shows("21 March 2026");
    explorer
        .press("gma↑")
        .shows("› -3 weeks")
        .press("↑")
        .shows("› +100 days")
        .press("↑↑")
        .shows("› 2026-01-01")
        .press("↓↓↓")
        .shows("› ma")
        .press("↑⏎")
        .shows("28 February 2026");
    explorer.press("/↑").hides("weeks");
}

#[test]
fn u_undoes_each_kind_of_jump_in_turn() {
    let mut explorer = open("1900-02-28");
    explorer.press("g4 July 1776 O.S.⏎t/fri 13⏎rbritain⏎");
    explorer
        .shows("14 September 1752")
        .press("u")
        .hides("Britain")
        .shows("Friday 13")
        .press("u")
        .shows("20 Dec 2026 Gregorian =");
    explorer
        .press("u")
        .shows("4 July 1776 Julian =")
        .press("u")
        .shows("28 February 1900 Gregorian =")
        .press("u")
        .shows("no jump");
}

#[test]
fn a_find_can_count_weekdays() {
    let mut explorer = open("today");
    explorer.press("/last monday of may").shows("→ next: Monday 31 May 2027").press("⏎").shows("31◂");
    explorer.shows("╭ last Monday of May").shows("▸2027   31 May◂").press("n").shows("29 May 2028");
}

#[test]
fn orthodox_christmas_can_be_gone_to_and_found() {
    open("today").press("gorthodox christmas 2027⏎").shows("7 January 2027 Gregorian = 25 December 2026");
    let mut explorer = open("today");
    explorer
        .press("/orthodox christmas⏎n")
        .shows("7 January 2028")
        .shows("7 Jan◂   25 Dec◂")
        .shows("╭ Orthodox Christmas");
}

#[test]
fn the_preview_gives_its_notes() {
    open_in("today", "GB").press("g30 January 1648").shows("a Tuesday;").shows("write 30 January 1648/49");
    open_in("today", "GB").press("3g30 January 1648").hides("Tuesday");
    open("today").press("g2024-02-29 12:00 (foo bar)").shows("\"(foo bar)\" was ignored");
    open("today").press("g15 janvier 1421 (n. st.)").shows("Wednesday").shows("15 January 1421 Julian");
    open("today").press("g1799 12/3").says("12 March or December 3").hides("--order");
    open("today").press("g25 декабря (7 января) 1917").shows("January 1918");
    open_in("today", "GR").press("gGood Friday 2024").shows("Friday 3 May 2024");
    open("today").press("gRussia 7 November 1917").shows("and then one place").hides("--reform");
    open("today").press("/friday 13 Russia").shows("press Esc and then r").hides("--reform");
}

#[test]
fn a_pattern_with_a_year_is_not_told_of_the_commands_options() {
    open("today").press("/friday 13 2027⏎").shows("and nothing more").hides("--from");
}
