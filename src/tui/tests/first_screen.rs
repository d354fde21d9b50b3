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
    let dw =
        &["months", "fixed start", "day", "short months", "shorter Feb", "years, leap", "centuries", "400th"]
            [..];
    for (keys, words) in [("", dw), ("f", yearly), ("ff", yearly)] {
        for (width, height) in SIZES {
            let mut explorer = open("today");
            explorer.press(keys).resize(width, height).shows("0 is Saturday").shows("Tab").shows("sum");
            for word in words {
                explorer.shows(word);
            }
        }
    }
    open("today").resize(60, 20).shows("remainder").shows("1 Sun    1 Sun");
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
        .shows("−⌊(12y+m−3)/1200⌋")
        .hides("⌊J");
}

#[test]
fn each_column_gives_its_own_year() {
    open("1900-01-01").hides("y = ").resize(100, 30).shows("y = 1900").shows("y = 1899");
}

#[test]
fn the_year_list_has_a_rule_wherever_the_gap_changes() {
    for (width, height) in [(80, 24), (120, 36), (200, 50)] {
        for (year, rule) in [
            ("1900", "13 days apart, was 12"),
            ("300", "1 day apart, was 0"),
            ("101 BC", "2 days apart, was 3"),
        ] {
            let mut explorer = open(year);
            let (_, row) = explorer.resize(width, height).shows("° leap only in Julian").find(rule);
            assert!(explorer.lines()[usize::from(row) - 1].contains(&format!("{year}°")));
        }
        open("2000").resize(width, height).hides(", was ");
    }
}

#[test]
fn a_months_title_keeps_what_makes_it_true() {
    for width in 30..130 {
        for (when, code, owners, month) in [
            ("1752-12-31", "GB", ["Britain", "GB"], "1752"),
            ("1584-12-31", "CH-LU", ["Lucerne", "CH-LU"], "1584"),
            ("1732-02-01", "US", ["British America", "US"], "1731/32"),
            ("-4713-11-24 Gregorian", "", ["Gregorian"; 2], "4714 BC"),
            ("-999999999-01-01", "", ["Julian"; 2], "1000000000 BC"),
        ] {
            let text = open_in(when, code).resize(width, 24).text();
            let border =
                |left: char, right: char| text.split(left).nth(1).unwrap().split(right).next().unwrap();
            let (title, footnote) = (border('┏', '┓'), border('┗', '┛'));
            assert!(title.contains(month), "{text}");
            assert!(owners.iter().any(|owner| title.contains(owner) || footnote.contains(owner)), "{text}");
        }
    }
    open("25 Oct 1917 O.S.").press("m+").resize(44, 24).shows("25 Oct 1918 O.S.");
}

#[test]
fn a_working_for_another_day_than_the_headlines_says_why_at_every_width() {
    for width in 30..130 {
        open_in("1705-01-01", "SE")
            .resize(width, 24)
            .press("f")
            .shows("a day earlier")
            .press("f")
            .shows("a day earlier");
        open_in("1712-02-30", "SE").resize(width, 24).shows("orked as Julian 29 Feb");
        open_in("1701-06-01", "CH").resize(width, 24).press("f").shows("skipped");
    }
}

#[test]
fn a_date_that_one_calendar_lacks_is_no_input_error() {
    for (when, code, keys, missing) in [
        ("1712-02-30", "SE", "s", "30 Feb"),
        ("29 Feb 1900 O.S.", "", "s", "29 Feb"),
        ("1752-09-02", "GB", "sc→", "3 Sep"),
    ] {
        let mut explorer = open_in(when, code);
        explorer.press(keys).shows(&format!("there is no {missing}")).hides("give a").hides("add O.S.");
        assert_eq!(explorer.text().matches("Mo Tu").count(), 2);
    }
    open_in("1712-02-30", "SE").press("3c").shows("The Gregorian calendar has no 30 February 1712.");
}

#[test]
fn today_is_marked_alike_in_both_months() {
    for day in 14..=31 {
        for width in [80, 100, 140] {
            let mut explorer = open(&format!("2026-12-{day}"));
            explorer.app.set_today(date(2026, 12, day));
            let text = explorer.resize(width, 30).text();
            let [gregorian, julian] = [day, day - 13].map(|day| {
                [format!(" {day}•"), format!("• {day} is today")].map(|mark| text.contains(&mark))
            });
            assert!(gregorian == julian && gregorian.contains(&true), "{text}");
        }
    }
}

#[test]
fn the_preview_gives_the_day_in_both_calendars() {
    open("today")
        .press("g25 Oct 1917 O.S.")
        .shows("→ Wednesday 25 October 1917 Julian")
        .shows("= 7 November 1917 Gregorian");
    open("today").press("g4 Oct 1582 N.S.").shows("= 24 September 1582 Julian");
    open("today").press("/fri 13").shows("= 31 July 2027 Julian");
    open("today").press("g31 Dec 999999999999 O.S.").shows("out of range in Gregorian");
}

#[test]
fn the_year_list_lights_neither_calendar_while_sweden_had_its_own() {
    let explorer = open_in("1706", "SE");
    let julian_feasts =
        |year: &str| [16, 21].map(|offset| explorer.style_of(&format!("│ {year}"), offset + 2).fg);
    let (lit, grey) = (Some(ratatui::style::Color::Reset), theme::MUTED.fg);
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
    open("2026-06-15").press("2").resize(60, 20).shows("2025 ╵ 2026").shows("Dec").hides("Easter");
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
fn the_footer_offers_b_where_a_calendar_is_hidden_and_it_does_what_it_says() {
    for (view, second) in [("1", "Julian · Dec"), ("4", "Julian · 1 January")] {
        for (width, height) in SIZES {
            for keys in ["", "b", "bb", "/1 jan⏎t"] {
                let mut explorer = open("today");
                let text = explorer.resize(width, height).press(view).press(keys).text();
                assert_eq!(text.contains("b show"), !text.contains(second), "{text}");
                assert!(!text.contains("b hide") || text.contains(second), "{text}");
                assert_ne!(explorer.press("b").text().contains(second), text.contains(second), "{text}");
            }
        }
    }
    open("today").resize(44, 12).hides("b show").press("b").shows("Widen the window");
}

#[test]
fn the_hidden_cursor_rests_on_the_focus() {
    for (keys, text) in [
        ("", "15 16"),
        ("→", "16 17"),
        ("⇥↓↓", "day of month"),
        ("⇤↓", "▸1583"),
        ("2b↓", "22 23"),
        ("2↓", "▸November"),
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

#[test]
fn the_selected_day_is_never_underlined() {
    for when in ["today", "2026-12-25", "2024-02-29"] {
        for keys in ["", "→←m", "2b"] {
            let mut explorer = open(when);
            // On a Sunday, today has room for its dot.
            explorer.app.set_today(date(2026, 12, 22));
            let cells = &explorer.press(if when == "today" { "t" } else { "" }).press(keys).buffer.content;
            assert!(
                !cells.iter().any(|cell| cell.modifier.contains(Modifier::REVERSED | Modifier::UNDERLINED))
            );
        }
    }
}

#[test]
fn an_early_date_is_offered_the_day_that_adding_old_style_gives() {
    for (text, day, offer) in [
        ("5 November 1605", "5 November 1605", "a Tuesday"),
        ("9 января 1905", "9 January 1905", "a Sunday"),
        ("2 Nov 1605 +3 days", "5 November 1605", "a Tuesday"),
        ("1st Tuesday of November 1605", "5 November 1605", "Tuesday 5 November 1605 Julian"),
    ] {
        let mut explorer = open(text);
        explorer.resize(68, 24).press("g↑").says(&format!("{offer}; add O.S.")).hides("┃ = ");
        explorer
            .press(" O.S.")
            .hides("add O.S.")
            .press("⏎")
            .resize(140, 40)
            .shows(&format!("{day} Julian ="));
        open(text).press("3g↑").says(&format!("it is {day} Julian; add O.S."));
    }
    for text in [
        "1 May AD 250",
        "JDN 2000000",
        "Easter 1500",
        "15 Oct 1582",
        "14 October 1066",
        "Tuesday 5 November 1605",
    ] {
        open(text).press("g↑").hides("add O.S.").shows("┃ = ");
    }
}

#[test]
fn any_opening_date_can_be_recalled_and_shortened() {
    open("1 May 1650\tLon\u{1b}don, England").press("g↑").shows(r"› 1 May 1650 Lon\u{1b}don, England");
    let long = format!("1 May 1650 {}, England", "Llan".repeat(30));
    open(&long).press("g↑⌫⌫⌫⌫⌫⌫⌫").hides("England");
}

#[test]
fn the_prompt_reads_a_date_with_invisible_marks_and_draws_none_of_them() {
    for mark in ['\u{200e}', '\u{200f}', '\u{200b}', '\u{ad}', '\u{2060}', '\u{feff}'] {
        let copied = format!("{mark}4 {mark}Ju{mark}ly {mark}1776{mark}");
        let mut pasted = open("today");
        pasted.send(&Event::Paste(copied.clone()));
        for explorer in [&mut pasted, open("today").press("g").press(&copied), open(&copied).press("g↑")] {
            explorer.shows("› 4 July 1776").shows("→ Thursday 4 July 1776").hides(&mark.to_string());
        }
    }
}
