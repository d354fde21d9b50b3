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
        .shows("2 of 2 (1 at second try) · streak 0");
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
    explorer
        .shows("The round is over")
        .shows("0 of 10 at the first try, 9 at the second")
        .shows("To work on: counting from 0 = Sunday.");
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
    open("today").press("3ebuild⏎5").shows("cd: Christmas Day").press("→15").shows("dw: any date");
}

#[test]
fn second_tries_count_and_the_list_says_what_it_hides() {
    let mut explorer = open("today");
    explorer.press("5⏎");
    for _ in 0..10 {
        explorer.answer(1).answer(0).press("⏎");
    }
    explorer.shows("0 of 10 at the first try, 10 at the second").hides("10 of 10").hides("missed");
    let large =
        |score| crate::tui::widgets::banner(score, Default::default(), (76, 4).into(), Charset::Unicode);
    let shows_large =
        |score| large(score).iter().all(|line| explorer.text().contains(line.to_string().trim()));
    assert!(shows_large("0 of 10") && !shows_large("10 of 10"));
    for keys in ["", "↓↓↓↓↓", "↓↓↓↓↓"] {
        let text = explorer.press(keys).text();
        let count = |piece: &str| piece.split(' ').nth(1)?.parse::<usize>().ok();
        let hidden: usize = text.split(['↑', '↓']).skip(1).filter_map(count).sum();
        assert!(hidden > 0);
        assert_eq!(text.matches("· second try").count() + hidden, 10, "{text}");
    }
}

#[test]
fn the_correction_after_a_second_miss_is_about_the_slip_that_was_found() {
    let mut explorer = open("today");
    let year = asked(explorer.press("ff5⏎")).year();
    let quotient = (year + 2 + year / 4 - year / 100 + year / 400) / 7;
    explorer
        .press(&format!("{quotient}⏎{quotient}⏎"))
        .shows("would come from giving the quotient for the remainder. mod 7 is what")
        .hides("Counting from 0");
}

#[test]
fn changing_the_menu_loses_no_round_without_saying_so() {
    let mut explorer = open("today");
    let question = asked(explorer.press("5⏎").answer(0).press("⏎"));
    explorer.press("⎋→").shows("Enter drops the paused round").press("←").shows("Enter resumes").press("⏎");
    assert_eq!(asked(explorer.shows("Question 2 of 10")), question);
    explorer.press("⎋→⏎").shows("Question 1 of 10").shows("New Year's Day");
}

#[test]
fn no_span_of_years_is_offered_twice() {
    for (when, count) in [("today", 5), ("1776", 6)] {
        let mut explorer = open(when);
        explorer.press("5↓↓");
        let years = |explorer: &mut Explorer| {
            explorer.highlights()[1].split([',', '▸']).next().unwrap().trim().to_owned()
        };
        let offered: std::collections::HashSet<_> = (0..count).map(|_| years(explorer.press("→"))).collect();
        assert_eq!(offered.len(), count, "{offered:?}");
        explorer.shows("1583 to 2400");
    }
}

#[test]
fn a_paused_round_keeps_its_century_and_the_menu_says_so() {
    let mut explorer = open("1776");
    let question = asked(explorer.press("5↓↓←").shows("1700 to 1799, the selected century").press("⏎"));
    explorer.press("⎋1g1250⏎5").shows("1700 to 1799, the paused round's century").shows("Enter resumes");
    assert_eq!(asked(explorer.press("⏎")), question);
    explorer.press("⎋x").shows("1200 to 1299, the selected century").press("⏎");
    assert_eq!(asked(&explorer).year() / 100, 12);
}

#[test]
fn a_remainder_over_six_is_told_the_range_and_costs_no_try() {
    let mut explorer = open("today");
    explorer.press("5↓↓↓→⏎");
    // Two wrong tries pass each term and the sum.
    for _ in 0..30 {
        if !explorer.text().contains("Type the remainder") {
            explorer.press("99⏎");
        }
    }
    explorer.press("7⏎").shows("is 0 to 6.").hides("Try once more");
}
