//! Labels that a newcomer can read, that are true, and that fit.

use ratatui::layout::Position;

use super::*;
use crate::tui::theme;

const SIZES: [(u16, u16); 7] = [(30, 24), (44, 24), (60, 20), (80, 24), (100, 30), (120, 36), (140, 40)];

impl Explorer {
    /// The text that starts under the hidden cursor.
    fn at_cursor(&self) -> String {
        let Position { x, y } = self.regions.hidden_cursor().unwrap();
        self.lines()[usize::from(y)].chars().skip(x.into()).collect()
    }

    fn style_of(&self, text: &str, offset: u16) -> ratatui::style::Style {
        let (x, y) = self.find(text);
        self.buffer[(x + offset, y)].style()
    }
}

#[test]
fn every_line_of_the_formula_has_words_at_every_size() {
    let yearly = &["year", "fixed start", "leap days", "centuries", "400th"][..];
    let dw = &[
        "months",
        "fixed start",
        "day",
        "short months",
        "February",
        "years, leap",
        "centuries",
        "400th",
    ][..];
    for (keys, words) in [("", dw), ("f", yearly), ("ff", yearly)] {
        for (width, height) in SIZES {
            let mut explorer = open("today");
            explorer.press(keys).resize(width, height).shows("0 is Saturday").shows("Tab").shows("sum");
            for word in words {
                explorer.shows(word);
            }
        }
    }
    open("today").resize(60, 20).shows("remainder").shows("1 Sunday");
    open("today")
        .shows("· today")
        .shows("Why Sunday?")
        .shows("left after ÷ 7")
        .shows("⌊ ⌋ rounds down")
        .hides("JDN")
        .hides("NY");
    open("today")
        .press("ff")
        .shows("Why is Christmas Day 2026 a Friday?")
        .resize(100, 30)
        .press("f")
        .shows("J is (12y+m−3)/1200");
}

#[test]
fn each_column_gives_its_own_year() {
    open("1900-01-01").hides("y = ").resize(100, 30).shows("y = 1900").shows("y = 1899");
}

#[test]
fn the_year_list_shows_a_gap_that_changes() {
    let mut explorer = open("1900-01-01");
    for (width, height) in [(120, 36), (140, 40)] {
        explorer.resize(width, height).shows("12 days apart").shows("12→13");
        assert_eq!(explorer.text().matches('→').count(), 2, "the other is in the footer");
    }
}

#[test]
fn the_year_list_lights_neither_calendar_while_sweden_had_its_own() {
    let explorer = open_in("1706", "SE");
    let julian_feasts =
        |year: &str| [17, 22].map(|offset| explorer.style_of(&format!("│ {year}"), offset + 2).fg);
    let (lit, grey) = (theme::accent(Calendar::Julian).fg, theme::MUTED.fg);
    assert_eq!(julian_feasts("1699 "), [lit, lit]);
    assert_eq!(julian_feasts("1700°"), [lit, grey]);
    assert_eq!(julian_feasts("1705 "), [grey, grey]);
    assert_eq!(julian_feasts("1712*"), [grey, lit]);
}

#[test]
fn a_lesson_shows_a_swedish_date_as_sweden_wrote_it() {
    let large_letters = |explorer: &mut Explorer| explorer.press("3").lines()[3..7].to_vec();
    let swedish = large_letters(&mut open_in("1 March 1705", "SE"));
    assert!(swedish.concat().contains('█'));
    assert_eq!(swedish, large_letters(&mut open("1 March 1705")));
    assert_ne!(large_letters(&mut open_in("30 Feb 1712", "SE")), large_letters(&mut open("29 Feb 1712")));
}

#[test]
fn all_twelve_months_come_before_the_notes() {
    open("2026-06-15").press("2").resize(100, 30).shows("January").shows("December").shows("† Easter");
    open("2026-06-15")
        .press("2")
        .resize(60, 20)
        .shows("† Easter, Gregorian rule")
        .shows("‡ Easter, Julian rule");
}

#[test]
fn the_two_months_are_alike_and_no_badge_joins_two_numbers() {
    for width in 52..170 {
        let mut explorer = open("2026-12-01");
        let lines = explorer.resize(width, 40).lines();
        let heading = lines.iter().find(|line| line.contains("Mo")).unwrap();
        let weeks: Vec<_> = heading.split("Mo").skip(1).map(|rest| rest.find("Su")).collect();
        assert!(weeks.iter().all(|week| *week == weeks[0]), "{heading}");
        for view in ["1", "2"] {
            let text: Vec<char> = explorer.press(view).text().chars().collect();
            let is_joined =
                |run: &[char]| run[0].is_numeric() && "✦•†‡*".contains(run[1]) && run[2].is_numeric();
            assert!(!text.windows(3).any(is_joined), "{}", explorer.text());
        }
    }
    assert!(open("2026-12-01").style_of("25 26 27  ┃", 0).add_modifier.contains(Modifier::UNDERLINED));
}

#[test]
fn the_typeset_formula_keeps_to_one_line() {
    for (width, height) in [(120, 36), (140, 40)] {
        let lines = open("today").resize(width, height).lines();
        let formulas: Vec<_> = lines.iter().filter(|line| line.contains("dw = (")).collect();
        assert!(!formulas.is_empty() && formulas.iter().all(|line| line.contains(") mod 7")), "{formulas:?}");
    }
}

#[test]
fn b_shows_both_calendars_or_says_why_not() {
    let mut explorer = open("today");
    explorer
        .resize(60, 20)
        .hides("Julian · Dec")
        .press("b")
        .shows("Julian · Dec")
        .press("b")
        .hides("Julian · Dec");
    explorer.resize(44, 24).press("b").shows("Widen the window").press("2b").shows("Widen the window");
}

#[test]
fn the_hidden_cursor_rests_on_the_focus() {
    for (keys, text) in [
        ("", "15 16"),
        ("→", "16 17"),
        ("⇥↓↓", "day of the month"),
        ("⇤↓", "▸1583"),
        ("2↓", "22 23"),
        ("3  ", "Put the numbers"),
        ("4", "◆"),
        ("5↓", "◂ Gregorian"),
        ("?", "Weekdays come"),
    ] {
        let under = open("1582-10-15").press(keys).at_cursor();
        assert!(under.starts_with(text), "{keys}: {under}");
    }
    assert_eq!(open("today").press("r").regions.hidden_cursor(), None);
}

#[test]
fn the_formulas_title_names_the_calendar_where_the_places_feast_was_another_day() {
    // Sweden kept Christmas 1705 on the Monday, and Zürich had no 1 January 1701.
    open_in("1705", "SE").resize(100, 30).press("ff").shows("Why is Christmas Day 1705 Julian a Tuesday?");
    open_in("1701-06-01", "CH").resize(100, 30).press("f").shows("New Year's Day 1701 Gregorian a Saturday?");
}
