//! The Lesson view.

use super::*;
use crate::classroom::{Build, Picture, SLIDES};

impl Explorer {
    /// Presses Space until `text` shows.
    #[track_caller]
    fn step_to(&mut self, text: &str) -> &mut Self {
        for _ in 0..30 {
            if !self.text().contains(text) {
                self.press(" ");
            }
        }
        self.shows(text)
    }
}

#[test]
fn no_lesson_gives_its_answer_before_the_last_step() {
    for keys in ["", "f", "ff", "c", "cf", "cff"] {
        let mut explorer = open("1582-10-15");
        explorer.press("3").press(keys);
        while !explorer.text().contains("Which day is it?") {
            for weekday in Weekday::ALL {
                explorer.hides(weekday.name());
            }
            explorer.press(" ");
        }
        assert_eq!(explorer.shows("Saturday").hides("█").highlights(), ["3 Lesson"]);
        assert_eq!(explorer.press(" ").shows("█").highlights().len(), 3);
    }
    open("today").press("3g1582-10-15").hides("Friday").press("⎋?").hides("Friday");
}

#[test]
fn a_lesson_works_through_the_papers_lines() {
    let mut explorer = open("today");
    explorer.press("3").shows("New here? Press e").shows("keeps the remainder");
    explorer.press("e28 feb⏎").hides("J =").shows("│12y+m−3│").hides("1900,");
    explorer.press(" ").shows("y = 1900, m = 2, d = 28").press("  ").shows("⌊18.99916…⌋");
    explorer.press(" ").shows("6 + 4 + 28 − 0 − 0 + 2374 − 18 + 4");
    explorer.press(" ").shows("What is 3m there for?").hides("31 days").step_to("50y/40 is");
    explorer.says("does not count yet: 475 becomes 474. That is 1900 + 474.").step_to("a century is 1200");
    assert!(explorer.says("18 days for the years AD 1 to 1899").highlights().contains(&"18".into()));
    explorer.step_to("2398 / 7 is 342.57…").press("a").shows("2398 = 7 × 342 + 4");
    assert_eq!(explorer.highlights()[1..], ["4", "Wednesday"]);
    explorer.press("+").shows("step 1 of").hides("Wednesday");
}

#[test]
fn the_erratum_holds_for_any_year() {
    let mut explorer = open("today");
    explorer.press("3eerr⏎a").shows("= 3, Tuesday").shows("Christmas 1581 is a Monday");
    explorer.press("+a").shows("Christmas 1582 is a Tuesday").press("f").hides("As printed");
    open("1582 O.S.")
        .press("3f")
        .shows("New Year paper prints y + ⌊(y−1)/4⌋")
        .press("a")
        .shows("1977 → 3 Tuesday");
}

#[test]
fn a_lesson_leaves_the_calendar_as_it_found_it() {
    open("today")
        .press("3eerr⏎")
        .shows("1582 Julian")
        .press("g4 July 1776⏎a")
        .shows("4 July 1776 Gregorian")
        .shows("= 5 ");
    open("today").press("3eerr⏎g1 Jan 1990⏎").shows("New Year's Day 1990 Gregorian");
    open("today")
        .press("c3e28 feb⏎")
        .shows("28 February 1900 Gregorian")
        .press("g1 May 1900⏎")
        .shows("1 May 1900 Julian");
    open_in("today", "GB")
        .press("3echristmas 1582⏎")
        .shows("1582 Gregorian")
        .press("g2 Sep 1752⏎")
        .shows("2 September 1752 Julian");
}

#[test]
fn a_whole_date_turns_a_feasts_lesson_to_dw_and_a_year_does_not() {
    let mut explorer = open("today");
    explorer
        .press("3ffg1990⏎")
        .shows("Christmas Day 1990")
        .press("gchristmas 1991⏎")
        .shows("Christmas Day 1991");
    explorer.press("g9 May 1990⏎").shows("9 May 1990 Gregorian").shows("dw = (");
}

#[test]
fn building_follows_the_date_and_the_calendar() {
    let mut explorer = open("today");
    explorer
        .press("3ebuild⏎")
        .shows("Build the Christmas formula · Gregorian")
        .press("   ")
        .shows("Right from 1900 to 2099");
    explorer
        .press(" ")
        .shows("about the year 2100?")
        .shows("✗")
        .press("g1776⏎   ")
        .shows("Right from 1700 to 1799");
    explorer
        .press("c")
        .shows("· Julian")
        .shows("step 1 of 5")
        .press("a")
        .shows("Right for ever")
        .shows("the paper has none");
}

#[test]
fn in_a_build_lesson_a_year_moves_the_known_day_and_a_date_is_worked() {
    let mut explorer = open("today");
    explorer
        .press("3ebuild dw⏎")
        .says("1 July 2026 is a Wednesday")
        .press("g1777⏎")
        .says("1 July 1777 is a Tuesday");
    explorer.press("g2012⏎").says("1 July 2011 is a Friday").says("2012 is a leap year");
    for lesson in ["ebuild⏎", "ebuild dw⏎"] {
        let mut explorer = open("today");
        explorer
            .press("3")
            .press(lesson)
            .press("g14 March 2012⏎")
            .shows("14 March 2012 Gregorian")
            .hides("Wednesday");
    }
    open("today").press("3ebuild dw⏎g1 July 2026⏎").hides("Build").hides("Wednesday");
}

/// Both Build lessons on their first step, after each of these keys.
fn builds(starts: [&str; 6]) -> impl Iterator<Item = (Explorer, Build)> {
    let opened = |lesson, keys| {
        let mut explorer = open("today");
        let selection = explorer.press(lesson).press(keys).app.selection;
        (explorer, Build::new(selection.taught, selection.calendar(), selection.year()))
    };
    starts.into_iter().flat_map(move |keys| ["3ebuild⏎", "3ebuild dw⏎"].map(|lesson| opened(lesson, keys)))
}

#[test]
fn every_step_of_building_fits_80_by_24() {
    let starts = ["", "c", "g44 BC⏎", "cg44 BC⏎", "g1952⏎", "g1900⏎"];
    for (mut explorer, build) in builds(starts) {
        for scene in (0..build.steps()).map(|step| build.scene(step)) {
            explorer.says(&scene.text).says(&scene.question.unwrap_or_default());
            match scene.picture {
                Picture::Strip(strip) => {
                    for row in strip.rows {
                        explorer.says(&format!("{} {}", row.label, row.cells[..4].join(" "))).shows("Dec");
                    }
                }
                Picture::Table(_, rows) => {
                    for (_, cells) in rows {
                        explorer.says(&cells[1..].join(" "));
                    }
                }
                Picture::Span { .. } => {
                    explorer.shows(") mod 7").shows("right").shows(" = 7 × ");
                }
                Picture::KnownDay => {
                    explorer.shows("█");
                }
            }
            explorer.press(" ");
        }
    }
    open("today")
        .press("3ebuild dw⏎")
        .step_to("3m/7")
        .says("Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec");
}

#[test]
fn every_year_and_month_that_a_caption_names_is_in_its_picture() {
    let starts = ["", "c", "g1952⏎", "g1900⏎", "g1650⏎", "g2399⏎"];
    for (mut explorer, build) in builds(starts) {
        for scene in (0..build.steps()).map(|step| build.scene(step)) {
            if let Picture::Span { .. } = scene.picture {
                let text = explorer.resize(80, 24).text();
                let across = if text.contains("Jan  Feb") { 1 } else { 50 };
                let label = |line: &str| line.split_whitespace().next()?.parse::<i64>().ok();
                let rows: Vec<_> =
                    text.lines().filter(|line| line.contains(['█', '·'])).filter_map(label).collect();
                let words = scene.text.split([' ', '.', ',']);
                for year in words.filter_map(|word| word.parse::<i64>().ok()).filter(|year| *year > 1000) {
                    assert!(rows.contains(&(year / across * across)), "{year}\n{text}");
                }
                assert!(text.lines().all(|line| line.trim() != "…"), "{text}");
                let has_dots_for_years = across > 1 && text.contains("· wrong");
                assert!(
                    scene.question.is_some() || text.contains("a dot is a year") == has_dots_for_years,
                    "{text}"
                );
            } else if let Picture::Strip(_) = scene.picture {
                for width in [50, 60, 72, 80] {
                    let lines = explorer.resize(width, 24).lines();
                    let heading = lines.iter().find(|line| line.contains("Jan ")).unwrap();
                    for month in crate::engine::Month::ALL
                        .into_iter()
                        .filter(|month| scene.text.contains(month.name()))
                    {
                        assert!(heading.contains(month.short_name()), "{month}\n{}", explorer.text());
                    }
                }
            }
            explorer.press(" ");
        }
    }
}

#[test]
fn the_opening_lesson_lights_one_day_at_a_time_and_has_no_other_calendar() {
    let mut explorer = open("today");
    assert_eq!(explorer.press("3e⏎   ").highlights()[1..], ["5", "15"]);
    assert_eq!(explorer.press(" ").highlights()[1..], ["29*"]);
    explorer
        .resize(140, 40)
        .shows("e lessons  ? help")
        .press("c")
        .shows("Why two calendars")
        .shows("step 5 of");
}

#[test]
fn each_lesson_offers_the_next_which_opens_on_its_own_example() {
    let titles = [
        "Why two calendars",
        "Build the Christmas formula · Gregorian",
        "Christmas Day 1900 Gregorian",
        "Build dw · Gregorian",
        "28 February 1900 Gregorian",
        "New Year's Day 1900 Gregorian",
        "The erratum · New Year's Day 1582 Julian",
        "Zeller · 28 February 1900 Gregorian",
    ];
    for mut explorer in [open("15 March 44 BC O.S."), open_in("30 Feb 1712", "SE")] {
        explorer.press("3e⏎");
        for title in titles {
            explorer.shows(title).shows("step 1 of").shows("Space next  ");
            explorer.press("a").shows("Space next lesson: ").press(" ");
        }
        explorer
            .shows("20 December 2026")
            .press("a")
            .shows("Space choose a lesson")
            .press(" ")
            .shows("Lessons, in");
    }
}

#[test]
fn c_keeps_the_written_date() {
    open("today")
        .press("3enew year 1900⏎c")
        .shows("New Year's Day 1900 Julian")
        .press("c")
        .shows("1900 Gregorian");
    open("today").press("3e28 feb⏎c").shows("28 February 1900 Julian").shows("typed dates are Julian");
    open("today").press("3ezel⏎c").shows("Zeller · 28 February 1900 Julian");
    open_in("today", "GB").press("3ebuild dw⏎c").shows("Build dw · Julian").says("1 July 2026 is a Tuesday");
    open("today").press("3eerr⏎c").shows("New Year's Day 1582 Gregorian").hides("As printed");
    open("29 Feb 1900 O.S.").press("3c").shows("29 February 1900 Julian").shows("has no 29 February 1900");
}

#[test]
fn a_bc_year_has_its_y_beside_it() {
    open("15 March 44 BC O.S.").press("3").shows("44 BC Julian (y = −43)").press("ff").shows("(y = −43)");
    open("today")
        .press("3ebuild⏎g44 BC⏎")
        .says("Christmas Day 44 BC (y = −43)")
        .press("  ")
        .says("41 BC (y = −40)?");
}

#[test]
fn no_step_is_empty() {
    let mut explorer = open("1900");
    explorer.press("3ff");
    while !explorer.app.lesson.is_finished() {
        explorer.hides("y is the year").hides("What is 2 there").press(" ");
    }
    explorer.shows("step 13 of 13");
}

#[test]
fn zeller_shifts_january_and_february_only() {
    let mut explorer = open("1900-02-28");
    explorer
        .press("3ezel⏎ ")
        .shows("Y = 1899, M = 14, d = 28")
        .shows("y = 1900, m = 2, d = 28")
        .hides("Wednesday");
    // 28 + 39 + 1899 + 474 − 18 + 4.
    assert_eq!(explorer.press("a").shows("2426").shows("2398").text().matches("4 Wednesday").count(), 2);
    explorer.press("] ").shows("Y = 1900, M = 3");
}

/// Presses what each row of the lesson plans says. What it quotes of the screen must be there, and the
/// answer must not. A question on the screen must be the row's.
#[test]
fn the_lesson_plans_keep_their_promises_and_their_time() {
    let plans: Vec<_> = include_str!("../../../docs/classroom.md").split("| Minute |").skip(1).collect();
    assert_eq!(plans.len(), 3);
    let quoted = |cell: &'static str| cell.split('"').skip(1).step_by(2);
    for plan in plans {
        let mut explorer = open("today");
        explorer.press("3");
        let rows = plan.lines().skip(2).take_while(|line| line.starts_with('|'));
        let rows: Vec<Vec<_>> = rows.map(|line| line.split('|').collect()).collect();
        let minutes: Vec<usize> = rows.iter().map(|row| row[1].trim().parse().unwrap()).chain([45]).collect();
        assert!(rows.len() >= 10 && rows[0][4].contains("strip of weekdays"));
        for (row, span) in rows.iter().zip(minutes.windows(2)) {
            for press in row[2].split(", ") {
                let key = press.split('`').nth(1).unwrap();
                let times = press.split_once('×').map_or(1, |(_, times)| times.trim().parse().unwrap());
                explorer.press(&key.replace("Enter", "⏎").replace("Space", " ").repeat(times));
                // Only to take up where the last lesson ended.
                assert!(times == 1 || span[0] == 0, "it passes over a step: {row:?}");
            }
            let least_minutes = if row[4].contains("whole sum") { 10 } else { 1 };
            assert!(span[1] >= span[0] + least_minutes, "too little time: {row:?}");
            assert!(quoted(row[3]).count() > 0, "{row:?}");
            for promise in quoted(row[3]) {
                explorer.says(promise);
            }
            let words = explorer.text().split_whitespace().collect::<Vec<_>>().join(" ");
            if let Some((before, _)) = words.rsplit_once("? Space ") {
                let question = before.rsplit(['.', '?']).next().unwrap().trim();
                assert!(row[4].contains(question), "{row:?} does not ask {question:?}");
            }
            assert!(quoted(row[5]).all(|answer| !words.contains(answer)), "{row:?}\n{}", explorer.text());
        }
    }
}

#[test]
fn the_closing_question_lands_on_its_answer() {
    let (_, question) =
        include_str!("../../../docs/classroom.md").split_once("In the Year view, go to `").unwrap();
    let mut explorer = open("today");
    explorer.press(&format!("2g{}⏎{}", question.split('`').next().unwrap(), ">".repeat(32)));
    explorer.shows("= 31 January 5201").press(">").shows("25 December 5300 Julian = 1 February 5301");
}

#[test]
fn build_dw_begins_within_fifty_steps_and_every_example_is_listed() {
    let mut explorer = open("today");
    explorer.press("3e⏎");
    assert!((0..50).any(|_| explorer.press(" ").text().contains("Build dw · ")));
    explorer.press("e");
    for example in [
        "Christmas Day 1582",
        "Christmas Day 1900",
        "Day 1583",
        "Year's Day 1900",
        "15 October 1582",
        "28 February 1900",
        "30 March 1000000",
    ] {
        explorer.shows(example);
    }
    explorer.press("christmas 1582⏎a").shows("next lesson: 15 October 1582");
}

#[test]
fn the_opening_lesson_fits_and_shows_its_pictures() {
    let pictures =
        ["5 h 49 min", "1582 ● ·", "Italy", "1 2 3 4 15 16 17", "28 29*", "14", "╵ 2027", "any date"];
    for (width, height) in [(60, 20), (80, 24), (140, 40)] {
        // Nothing that was chosen elsewhere reaches it.
        let mut explorer = open_in("1712-02-30", "SE");
        explorer.resize(width, height).press("wm/fri 15⏎3e⏎");
        for (slide, picture) in SLIDES.into_iter().map(|slide| slide()).zip(pictures) {
            explorer.says(&slide.text).says(&slide.question.unwrap_or_default()).hides("◂").hides("Wk");
            if height >= 24 {
                explorer.says(picture);
            }
            explorer.press(" ");
        }
    }
}

#[test]
fn a_build_says_that_it_keeps_to_a_pure_calendar() {
    // In Sweden, 1 July 1705 was the Saturday before.
    for lesson in ["3ebuild⏎", "3ebuild dw⏎"] {
        let mut explorer = open_in("1705", "SE");
        explorer.press(lesson).press("g1705⏎").says("in the Julian calendar,").says("whatever Sweden did");
        for width in 30..140 {
            let header = explorer.resize(width, 24).lines().remove(0);
            assert!(header.contains("typed dates") || !header.contains('S'), "{header}");
        }
    }
}

#[test]
fn january_and_february_are_lit_where_y_over_4_is_wrong() {
    let mut explorer = open("today");
    explorer.press("3ebuild dw⏎").step_to("y/4, rounded down");
    // March's true step up, and then the two misses.
    assert_eq!(explorer.highlights()[1..], ["507", "507", "507"]);
    let (x, y) = explorer.find("y/4, rounded down");
    let lit: Vec<_> =
        (x..80).filter(|&x| explorer.buffer[(x, y)].modifier.contains(Modifier::REVERSED)).collect();
    assert_eq!(
        [lit[0], lit[3]],
        ["Jan", "Feb"].map(|month| explorer
            .lines()
            .iter()
            .find(|line| line.contains("Dec"))
            .unwrap()
            .find(month)
            .unwrap() as u16)
    );
    explorer.press("  ").says("20279/10").says("20279/40 = 506.975").hides("50y");
    explorer.press(" ").says("81120/40 = 2028").says("101399/40 = 2534.975").says("2534 = 2028 + 506");
}

#[test]
fn the_erratum_gives_no_verdict_before_its_last_step() {
    let mut explorer = open("today");
    explorer.press("3eerr⏎");
    while !explorer.app.lesson.is_finished() {
        explorer.hides("orrect").hides("✓").hides("late").press(" ");
    }
    explorer.shows("As printed ✗ a day late");
}

#[test]
fn new_year_says_why_it_takes_y_minus_1() {
    open("today").press("3enew year 1900⏎ ").says("divides y−1").says("has not yet come");
}

#[test]
fn the_erratum_names_one_year_even_in_the_first() {
    open("today")
        .resize(140, 40)
        .press("3eerr⏎g-999999999999⏎a")
        .shows("The erratum · New Year's Day 999999999999 BC")
        .shows("so New Year's Day 999999999999 BC");
}

#[test]
fn the_last_sentence_says_which_calendar_its_date_is_in() {
    // Sweden's own 29 February 1712 was the Thursday before.
    open_in("30 Feb 1712", "SE").resize(140, 40).press("3a").shows("29 February 1712 Julian is a Friday.");
}

#[test]
fn the_quiz_says_how_to_return() {
    let mut explorer = open("today");
    explorer.press("3ebuild dw⏎").press(&" ".repeat(8));
    explorer.press("5u").shows("3 returns to the lesson").press("⏎⎋3").shows("step 9 of 30");
    explorer.press("5⏎").hides("returns").click("3 Lesson").press("5").shows("Esc, then 3, returns");
}

#[test]
fn a_lessons_own_formula_stays_in_the_lesson() {
    for lesson in ["christmas", "new year", "erratum"] {
        let mut explorer = open("today");
        let in_lesson = explorer.press("3e").press(lesson).press("⏎ ").text();
        explorer.press("1").shows("m−3");
        assert_eq!(explorer.press("3").text(), in_lesson);
        explorer
            .press("1g4 July 1776⏎")
            .shows("Why Thursday?")
            .hides("Christmas Day")
            .hides("New Year's Day");
        explorer.press("3").shows("4 July 1776").shows("m−3");
        assert_eq!(explorer.press("u").text(), in_lesson);
    }
}

#[test]
fn the_formula_pane_keeps_the_formula_that_was_last_chosen() {
    open("today").press("f3echristmas⏎1g4 July 1776⏎").shows("New Year's Day 1776");
    // In a lesson, `f` goes on from the lesson's formula, and elsewhere from the pane's.
    open("today").press("3enew year⏎f1g4 July 1776⏎").shows("Christmas Day 1776");
    open("today").press("3echristmas⏎1fg4 July 1776⏎").shows("New Year's Day 1776");
    open("today").press("ff3g4 July 1776⏎").shows("m−3").press("1").shows("Christmas Day 1776");
}
