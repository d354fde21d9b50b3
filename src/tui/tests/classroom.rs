//! The Lesson, Cycle and Quiz views.

use chrono::{Datelike, NaiveDate};

use super::*;

#[test]
fn no_lesson_names_a_weekday_before_its_last_step() {
    for keys in ["", "f", "ff", "c", "cf", "cff"] {
        let mut explorer = open("1582-10-15");
        explorer.press("3").press(keys);
        let last = explorer.lines()[1].rsplit(' ').next().unwrap().parse().unwrap();
        for step in 1..last {
            explorer.shows(&format!("step {step} of"));
            for weekday in Weekday::ALL {
                explorer.hides(weekday.name());
            }
            explorer.press(" ");
        }
        explorer.shows("Saturday").shows("█").press("←").hides("Saturday");
    }
    open("today").press("3g1582-10-15").hides("Friday").press("⎋?").hides("Friday");
}

#[test]
fn a_lesson_works_through_the_papers_lines() {
    let mut explorer = open("today");
    explorer.press("3e28 feb⏎").shows("where J").shows("│12y+m−3│").hides("1900,");
    explorer.press(" ").shows("y = 1900, m = 2, d = 28").press("  ").shows("⌊18.99916…⌋");
    explorer.press(" ").shows("6 + 4 + 28 − 0 − 0 + 2374 − 18 + 4");
    explorer.press("       ").shows("no leap day: 18 up to and including 1899");
    assert!(explorer.highlights().contains(&"18".into()));
    explorer.press("a").shows("2398 = 7 × 342 + 4");
    assert_eq!(explorer.highlights()[1..], ["4", "Wednesday"]);
    explorer.press("+").shows("step 1 of").hides("Wednesday");
}

#[test]
fn the_erratum_holds_for_any_year() {
    let mut explorer = open("today");
    explorer.press("3eerr⏎a").shows("= 3, Tuesday").shows("Christmas 1581 was a Monday");
    explorer.press("+a").shows("Christmas 1582 was a Tuesday").press("f").hides("As printed");
    open("1582 O.S.")
        .press("3f")
        .shows("The paper prints y + ⌊(y−1)/4⌋")
        .press("a")
        .shows("1977 → 3 Tuesday");
}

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

/// The date in the question's title.
fn asked(explorer: &Explorer) -> NaiveDate {
    let text = explorer.text();
    let date = text.split("Which weekday is ").nth(1).unwrap().split(" Gregorian").next().unwrap();
    let date = date.replace("Christmas Day", "25 December");
    NaiveDate::parse_from_str(&date, "%d %B %Y").unwrap()
}

#[test]
fn naming_weekdays_keeps_score_streak_and_time() {
    let mut explorer = open("today");
    explorer.now = Duration::from_secs(500);
    explorer.press("5⏎q1⏎").shows("› q1").shows("Type a weekday").shows("score 0 of 0").press("⌫⌫");
    explorer.now += Duration::from_secs(65);
    explorer
        .press(&format!("{}⏎", asked(&explorer).weekday()))
        .shows("Right.")
        .shows("1 of 1 · streak 1 · time 1:05");
    explorer.press("⏎⇥").shows("Hint:");
    explorer.press(&format!("{}⏎", asked(&explorer).weekday().pred())).shows("✗").shows("1 of 2 · streak 0");
    let question = asked(explorer.press("⏎"));
    explorer.press("⎋").shows("best streak 1 · hints 1").press("1").shows("Years").press("5⏎");
    assert_eq!(asked(&explorer), question);
}

#[test]
fn a_leap_day_counted_too_early_is_recognised() {
    let mut explorer = open("today");
    explorer.press("5⏎");
    while !(asked(&explorer).leap_year() && asked(&explorer).month() < 3) {
        explorer.press(&format!("{}⏎⏎", asked(&explorer).weekday()));
    }
    explorer.press(&format!("{}⏎", asked(&explorer).weekday().succ())).shows("counted before March?");
    explorer.press("⎋").shows("Weakest term: ⌊(50y+m−3)/40⌋");
}

#[test]
fn a_wrong_term_is_named_worked_and_remembered() {
    let mut explorer = open("today");
    let date = asked(explorer.press("5←↓↓↓→⏎"));
    let y = date.year();
    explorer
        .press(&format!("{y}⏎{}⏎", y / 4 + 1))
        .shows("The term ⌊y/4⌋ went wrong")
        .shows(&format!("⌊y/4⌋ = ⌊{y}/4⌋ = "));
    let sum = y + 2 + y / 4 - y / 100 + y / 400;
    explorer.press(&format!("-{}⏎{}⏎{sum}⏎{}⏎{}⏎", y / 100, y / 400, sum % 7, date.weekday()));
    explorer.shows("The weekday is right, but not ⌊y/4⌋.").shows("score 0 of 1");
    explorer.press("⎋").shows("Weakest term: ⌊y/4⌋, wrong 1 of 1.").press("x").shows("No answers yet");
}
