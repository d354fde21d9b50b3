//! Any size, any year, any input.

use std::collections::HashSet;

use proptest::collection::vec;
use proptest::prelude::*;
use ratatui::style::Color;

use super::*;
use crate::classroom::Lesson;
use crate::test_support::{any_date, seeded};
use crate::tui::keys::Scope;

/// Keys that reach each view, pane and overlay.
const SCENES: &[&str] = &[
    "",
    "⇥↓↓↓↓↓",
    "⇤",
    "f⇥",
    "sw",
    "2w",
    "3",
    "3          ",
    "3a",
    "3e⏎",
    "3e⏎ ",
    "3e⏎  ",
    "3e⏎     ",
    "3e⏎      ",
    "3e⏎a",
    "3ebuild⏎",
    "3ebuild⏎      ",
    "3ebuild⏎g999999999999⏎      ",
    "3ebuild dw⏎     ",
    "3ebuild dw⏎        ",
    "3ebuild dw⏎g-999999999999⏎                  ",
    "3ebuild dw⏎g999999999999⏎                   ",
    "3ebuild dw⏎g44 BC⏎                      ",
    "3ebuild dw⏎a←",
    "3ezel⏎g999999999999-02-28⏎a",
    "4",
    "4⇤",
    "4⇤⇤",
    "/fri 13",
    "/fri 13⏎",
    "m/29 feb sun⏎4",
    "2b",
    "4b",
    "5↓↓←",
    "5↓↓←⏎⇥",
    "5↓↓←⏎1⏎1⏎",
    RESULTS,
    "5↓↓←↓→⏎1⏎1⏎1⏎1⏎1⏎",
    "?",
    "g1900-02-29⏎",
    "r",
    "3e",
    ERRATUM,
];
/// Stands for a whole round of the quiz, whose keys depend on its questions.
pub(super) const RESULTS: &str = "results";
const ERRATUM: &str = "3eerr⏎g999999999999⏎a";
const DATES: [&str; 3] = ["999999999999-12-31", "1 March 1000000000000 BC", "15 March 44 BC O.S."];

impl Explorer {
    pub(super) fn reach(&mut self, scene: &str) -> &mut Self {
        if scene != RESULTS {
            return self.press(scene);
        }
        self.press("5↓↓←⏎");
        for _ in 0..30 {
            match self.app.scope() {
                Scope::Answer => self.press("1⏎"),
                Scope::Graded => self.press("⏎"),
                _ => break,
            };
        }
        self.shows("The round is over")
    }
}

fn long_numbers(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_ascii_digit()).filter(|digits| digits.len() >= 3)
}

/// A number cut short is one that the roomiest screens never show.
fn check_sizes(sizes: &[(u16, u16)]) {
    let prepare = |(when, scene): (&'static str, &'static str)| {
        let mut explorer = open(when);
        let roomy = explorer.resize(400, 220).text() + &explorer.reach(scene).text();
        let overlay = explorer.app.overlay.take();
        // At the second size, the Year view has its table.
        let roomy = roomy + &explorer.resize(400, 220).text() + &explorer.resize(130, 25).text();
        explorer.app.overlay = overlay;
        let mut whole: HashSet<_> = long_numbers(&roomy).map(String::from).collect();
        if explorer.app.lesson.lesson() == Lesson::Build {
            // A narrower picture has shorter rows, which start in other years.
            let years = (-600..600).filter_map(|offset| explorer.app.selection.year().plus(offset));
            whole.extend(years.map(|year| year.to_string().replace(|c: char| !c.is_ascii_digit(), "")));
        }
        (when, scene, explorer, whole)
    };
    // Every scene is drawn at one size before the next, so that they share the cache of layouts.
    let check = |first: usize| {
        let mut cases: Vec<_> = DATES
            .iter()
            .flat_map(|&when| SCENES.iter().map(move |&scene| (when, scene)))
            .map(prepare)
            .collect();
        for &(width, height) in sizes.iter().skip(first).step_by(2) {
            for (when, scene, explorer, whole) in &mut cases {
                let text = explorer.resize(width, height).text();
                let cut = long_numbers(&text).find(|&number| !whole.contains(number));
                assert_eq!(cut, None, "{when} after {scene:?} at {width}×{height}:\n{text}");
            }
        }
    };
    std::thread::scope(|threads| {
        threads.spawn(|| check(0));
        check(1);
    });
}

#[test]
fn no_number_is_cut_short_at_the_sizes_where_layouts_change() {
    let widths = [0, 1, 29, 30, 31, 37, 44, 52, 59, 60, 66, 79, 80, 109, 110, 120];
    let heights = [0, 1, 9, 10, 12, 15, 18, 23, 24, 33, 40];
    let mut sizes: Vec<_> =
        widths.into_iter().flat_map(|width| heights.map(|height| (width, height))).collect();
    sizes.extend([(300, 10), (30, 100), (300, 100)]);
    check_sizes(&sizes);
}

#[test]
fn too_small_a_screen_asks_for_room() {
    open("today")
        .resize(29, 24)
        .shows("more room")
        .resize(80, 9)
        .shows("30×10")
        .resize(30, 10)
        .shows("Sun 20 Dec 2026");
}

#[test]
fn ascii_has_a_stand_in_for_every_symbol() {
    for &scene in SCENES {
        let mut explorer = open_in("1712-02-30", "SE");
        explorer.reach(scene);
        for (width, height) in [(80, 24), (140, 40), (30, 10)] {
            explorer.app.look.charset = Charset::Unicode;
            let question_marks = explorer.resize(width, height).text().matches('?').count();
            explorer.app.look.charset = Charset::Ascii;
            let text = explorer.resize(width, height).text();
            assert!(text.is_ascii() && text.matches('?').count() == question_marks, "{text}");
        }
    }
}

#[test]
fn ascii_signs_that_meet_are_kept_apart() {
    let mut explorer = open("1900-06-15");
    explorer.app.look.charset = Charset::Ascii;
    // The rulers' pointer is not Christmas, and a border is not a lit year.
    let rulers = explorer.press("2").lines();
    assert!(rulers[3].contains('^') && !rulers[5].contains('^') && rulers[5].matches('|').count() == 3);
    let map = explorer.press("4").lines();
    assert!(map[4].contains('#') && !map[3].contains('#') && map.iter().all(|line| !line.starts_with('#')));
}

#[test]
fn selection_and_focus_show_without_colour() {
    let mut explorer = open("1582-10-15");
    explorer.app.look.has_colour = false;
    explorer.resize(80, 24).shows("┏ Gregorian");
    assert_eq!(explorer.highlights(), ["1 Month", "5", "15"]);
    explorer.press("⇥").shows("┏ Why Friday?").shows("╭ Gregorian").press("⇥").shows("┏ Years");
    for &scene in SCENES {
        let mut explorer = open("1582-10-15");
        explorer.app.look.has_colour = false;
        let cells = &explorer.reach(scene).resize(80, 24).buffer.content;
        assert!(cells.iter().all(|cell| (cell.fg, cell.bg) == (Color::Reset, Color::Reset)));
    }
}

/// WCAG's relative luminance.
fn luminance(channels: [u8; 3]) -> f64 {
    let linear = |channel: u8| match f64::from(channel) / 255.0 {
        level @ ..0.04045 => level / 12.92,
        level => ((level + 0.055) / 1.055).powf(2.4),
    };
    channels.into_iter().zip([0.2126, 0.7152, 0.0722]).map(|(channel, weight)| weight * linear(channel)).sum()
}

#[test]
fn all_text_in_the_dark_and_light_themes_has_the_contrast_for_a_projector() {
    let brightness = |colour: Color, background: [u8; 3]| {
        let level = |step: u8| if step == 0 { 0 } else { 55 + 40 * step };
        0.05 + luminance(match colour {
            Color::Reset => background,
            Color::Indexed(grey @ 232..) => [8 + 10 * (grey - 232); 3],
            Color::Indexed(index @ 16..) => {
                [(index - 16) / 36, (index - 16) / 6 % 6, (index - 16) % 6].map(level)
            }
            _ => panic!("{colour} depends on the terminal"),
        })
    };
    for (theme, background, least) in [(Theme::Dark, [0x16, 0x16, 0x1e], 7.0), (Theme::Light, [0xff; 3], 4.5)]
    {
        let mut pairs = HashSet::new();
        for &scene in SCENES.iter().chain(&["2", "ritaly⏎2"]) {
            let mut explorer = open_in("1712-02-30", "SE");
            explorer.app.look.theme = theme;
            let cells = &explorer.reach(scene).resize(140, 40).buffer.content;
            // The edge of a ruler's month is no text.
            let text =
                cells.iter().filter(|cell| cell.fg != Color::Reset && !("▉"..="▏").contains(&cell.symbol()));
            pairs.extend(text.map(|cell| (cell.fg, cell.bg)));
        }
        // Ten inks, and the text on five tints.
        assert_eq!(pairs.len(), 10 + 5, "{pairs:?}");
        for (ink, ground) in pairs {
            let ratio = brightness(ink, background) / brightness(ground, background);
            assert!(ratio.max(1.0 / ratio) >= least, "{ink} on {ground} in {theme:?}: {ratio}");
        }
    }
}

fn any_key() -> impl Strategy<Value = Event> {
    use KeyCode::*;
    let letters: Vec<_> = "12345 abcefghjklmnNrstuwx/,.?[]-+<>0漢".chars().map(Char).collect();
    let others = vec![
        Enter, Enter, Esc, Tab, BackTab, Left, Right, Up, Down, PageUp, PageDown, Home, End, Backspace,
        Delete,
    ];
    prop_oneof![prop::sample::select(letters), prop::sample::select(others)].prop_map(key)
}

fn any_event() -> impl Strategy<Value = Event> {
    let kinds =
        vec![MouseEventKind::Down(MouseButton::Left), MouseEventKind::ScrollUp, MouseEventKind::ScrollDown];
    let click =
        (prop::sample::select(kinds), 0..100u16, 0..30u16).prop_map(|(kind, x, y)| mouse(kind, (x, y)));
    let date = any_date().prop_map(|date| format!("{date} {}", date.calendar()));
    let paste = prop_oneof![".{0,150}", "(fri|sun) (13|31|29 feb|christmas)|[-+][0-9]{1,15} days", date];
    prop_oneof![
        16 => any_key(),
        4 => click,
        1 => paste.prop_map(Event::Paste),
        1 => (0..160u16, 0..50u16).prop_map(|(width, height)| Event::Resize(width, height)),
    ]
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn random_use_never_panics_or_draws_a_control_character(
        start in any_date(),
        events in vec(any_event(), 120),
    ) {
        let mut explorer = open(&format!("{start} {}", start.calendar()));
        for event in events {
            if let Event::Resize(width, height) = event {
                explorer.resize(width, height);
            }
            explorer.send(&event);
            prop_assert!(!explorer.lines().concat().contains(char::is_control));
            let selection = explorer.app.selection;
            prop_assert_eq!(selection.lead().day(selection.day().jdn()), Ok(selection.day()));
        }
    }

    #[test]
    fn keys_mean_the_same_in_a_burst_as_singly(size in (30..220u16, 10..60u16), keys in vec(any_key(), 40)) {
        let (singly, in_a_burst) = both_speeds(size, &keys);
        prop_assert_eq!(singly, in_a_burst);
    }
}

/// The screen after a frame for each key, and after one frame for them all.
fn both_speeds((width, height): (u16, u16), keys: &[Event]) -> (String, String) {
    let [mut singly, mut burst] = ["today"; 2].map(open);
    singly.resize(width, height);
    burst.resize(width, height);
    for key in keys {
        singly.send(key);
        burst.app.handle(key, &burst.regions, burst.now);
    }
    (singly.text(), burst.resize(width, height).text())
}

#[test]
fn keys_that_depend_on_the_screens_size_need_no_frame_between_them() {
    let [two, b, help] = ['2', 'b', '?'].map(KeyCode::Char);
    for (size, codes) in [
        ((200, 50), [two, b]),
        ((44, 24), [KeyCode::BackTab, KeyCode::PageDown]),
        ((50, 14), [help, KeyCode::Down]),
    ] {
        let (singly, in_a_burst) = both_speeds(size, &codes.map(key));
        assert_eq!(singly, in_a_burst);
        assert_ne!(singly, both_speeds(size, &[key(codes[0])]).0);
    }
}
