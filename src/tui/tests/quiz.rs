//! The Quiz view.

use chrono::{Datelike, NaiveDate};

use super::*;

/// The date in the question's title.
fn asked(explorer: &Explorer) -> NaiveDate {
    let text = explorer.text();
    let date = text.split("Which weekday is ").nth(1).unwrap().split(" Gregorian").next().unwrap();
    let date = date.replace("Christmas Day", "25 December");
    NaiveDate::parse_from_str(&date, "%d %B %Y").unwrap()
}

impl Explorer {
    /// Enters the weekday so many days after the right one.
    fn answer(&mut self, days_late: u64) -> &mut Self {
        let day = asked(self) + chrono::Days::new(days_late);
        self.press(&format!("{}⏎", day.weekday()))
    }
}

#[test]
fn naming_weekdays_keeps_score_streak_and_time() {
    let mut explorer = open("today");
    explorer.now = Duration::from_secs(500);
    explorer.press("5⏎q1⏎").shows("› q1").shows("Type a weekday").shows("score 0 of 0").press("⌫⌫");
    explorer.now += Duration::from_secs(65);
    explorer.answer(0).shows("Right.").shows("1 of 1 · streak 1 · time 1:05");
    explorer
        .press("⏎")
        .answer(3)
        .shows("Try once more")
        .answer(0)
        .shows("second try")
        .shows("1 of 2 · streak 0");
    let question = asked(explorer.press("⏎"));
    explorer.press("⎋").shows("best streak 1").shows("Enter resumes").press("1").shows("Years").press("5⏎");
    assert_eq!(asked(&explorer), question);
}

#[test]
fn a_hint_always_shows_and_a_question_mark_is_help() {
    let mut explorer = open("today");
    explorer.press("5⏎zz⏎⇥").shows("Hint:").press("?").shows("Help · Quiz").press("⎋⎋").shows("hints 1");
}

#[test]
fn a_round_ends_with_the_slip_and_opens_its_misses_in_the_lesson() {
    let mut explorer = open("today");
    let first = asked(explorer.press("5⏎"));
    explorer
        .answer(1)
        .shows("counting from 0 = Sunday")
        .answer(1)
        .press("e")
        .shows(&first.format("%-d %B %Y").to_string())
        .shows("step 1 of");
    let second = asked(explorer.press("⎋").shows("Question 1 of 10").press("⏎"));
    for _ in 1..10 {
        explorer.answer(1).answer(0).press("⏎");
    }
    explorer.shows("The round is over").shows("0 of 10 right").shows("To work on: counting from 0 = Sunday.");
    explorer
        .press("↓e")
        .shows(&second.format("%-d %B %Y Gregorian").to_string())
        .press("5⏎")
        .shows("Question 1 of 10");
}

#[test]
fn an_answer_that_no_slip_explains_is_blamed_on_nothing() {
    open("today").press("5↓↓↓→⏎99⏎").shows("Not 99. Try once more.").hides("come from");
}

#[test]
fn every_row_is_typed_and_the_last_wants_a_name() {
    let mut explorer = open("today");
    let date = asked(explorer.press("ff5↓↓↓→⏎"));
    let (y, sum) = (date.year(), date.year() + 2 + date.year() / 4 - date.year() / 100 + date.year() / 400);
    explorer
        .press(&format!("{y}⏎"))
        .shows("Copy the constant")
        .press("2⏎0⏎0⏎")
        .shows(&format!("⌊y/4⌋ = ⌊{y}/4⌋ = "));
    explorer
        .press(&format!("-{}⏎{}⏎{}⏎", y / 100, y / 400, sum + y / 100 * 2))
        .shows("adding a subtracted term");
    explorer.press(&format!("{sum}⏎{0}⏎{0}⏎", sum % 7)).shows("Type the day's name").press("⌫").answer(0);
    explorer.shows("All was right first time except ⌊y/4⌋ and the sum.").shows("score 0 of 1");
    explorer.press("⎋x").shows("Ten questions");
}

#[test]
fn the_quiz_starts_on_the_formula_last_used() {
    open("today").press("3e⏎5").shows("cd: Christmas Day").press("→15").shows("dw: any date");
}
