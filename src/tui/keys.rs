//! The one table of keys. It drives the keyboard, the footer and the help.

use crossterm::event::{KeyCode, KeyCode::Char, KeyEvent, KeyModifiers};

use super::action::Action::{self, *};
use super::action::View;
use crate::engine::Direction::{Earlier, Later};

/// What has the keyboard.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Scope {
    View(View),
    /// A quiz answer being typed.
    Answer,
    /// A quiz question that has been marked.
    Marked,
    /// The end of a quiz round.
    Results,
    Prompt,
    Picker,
    Manual,
}

pub(super) struct Binding {
    scopes: &'static [Scope],
    keys: &'static [(KeyCode, Action)],
    pub label: &'static str,
    /// For the footer, which leaves the binding out if this is empty.
    pub hint: &'static str,
    pub help: &'static str,
}

impl Binding {
    /// What a click on the footer does.
    pub(super) fn action(&self) -> Option<Action> {
        self.keys
            .first()
            .map(|&(_, action)| action)
            .filter(|first| self.keys.iter().all(|(_, action)| action == first))
    }
}

const MONTH: Scope = Scope::View(View::Month);
const YEAR: Scope = Scope::View(View::Year);
const LESSON: Scope = Scope::View(View::Lesson);
const CYCLE: Scope = Scope::View(View::Cycle);
const QUIZ: Scope = Scope::View(View::Quiz);
const BROWSING: &[Scope] = &[MONTH, YEAR, CYCLE];
const DATED: &[Scope] = &[MONTH, YEAR, LESSON, CYCLE];
const VIEWS: &[Scope] = &[MONTH, YEAR, LESSON, CYCLE, QUIZ, Scope::Marked, Scope::Results];

type Keys = &'static [(KeyCode, Action)];
const ARROWS: Keys = &[
    (KeyCode::Left, Across(-1)),
    (KeyCode::Right, Across(1)),
    (KeyCode::Up, Down(-1)),
    (KeyCode::Down, Down(1)),
    (Char('h'), Across(-1)),
    (Char('l'), Across(1)),
    (Char('k'), Down(-1)),
    (Char('j'), Down(1)),
];
const UP_DOWN: Keys =
    &[(KeyCode::Up, Down(-1)), (KeyCode::Down, Down(1)), (Char('k'), Down(-1)), (Char('j'), Down(1))];
const PAGES: Keys = &[(KeyCode::PageUp, Page(-1)), (KeyCode::PageDown, Page(1))];
const TABS: Keys = &[(KeyCode::Tab, Pane(1)), (KeyCode::BackTab, Pane(-1))];
const YEARS: Keys = &[(Char('-'), Years(-1)), (Char('+'), Years(1)), (Char('='), Years(1))];
const REFORM: Keys = &[(Char('r'), PickReform)];
const ENTER: Keys = &[(KeyCode::Enter, Confirm)];
const ESCAPE: Keys = &[(KeyCode::Esc, Back)];

const fn bind(
    scopes: &'static [Scope],
    label: &'static str,
    hint: &'static str,
    help: &'static str,
    keys: Keys,
) -> Binding {
    Binding { scopes, keys, label, hint, help }
}

/// In the footer's order of importance. It always keeps the last two of a scope.
#[rustfmt::skip]
pub(super) const BINDINGS: &[Binding] = &[
    bind(&[MONTH], "←↓↑→", "move", "move in the pane; h j k l", ARROWS),
    bind(&[YEAR], "←↓↑→", "move", "day and week; h j k l", ARROWS),
    bind(&[CYCLE], "←↓↑→", "move", "move on the map; h j k l", ARROWS),
    bind(&[QUIZ], "←↓↑→", "choose", "choose the questions", ARROWS),
    bind(&[CYCLE], "Tab", "page", "next page; Shift goes back", TABS),
    // Presentation clickers send the page keys.
    bind(&[LESSON], "Space", "next", "next step; → Enter PgDn", &[(Char(' '), Across(1)), (KeyCode::Right, Across(1)),
        (Char('l'), Across(1)), (KeyCode::Enter, Across(1)), (KeyCode::PageDown, Across(1))]),
    bind(&[LESSON], "←", "back", "step back; PgUp", &[(KeyCode::Left, Across(-1)), (Char('h'), Across(-1)),
        (KeyCode::Backspace, Across(-1)), (KeyCode::PageUp, Across(-1))]),
    bind(&[LESSON], "a", "all", "show all the steps", &[(Char('a'), RevealAll), (KeyCode::End, RevealAll)]),
    bind(&[LESSON], "e", "lessons", "choose from the course", &[(Char('e'), PickLesson)]),
    bind(&[LESSON], "Home", "", "start the lesson again", &[(KeyCode::Home, Restart)]),
    bind(&[LESSON], "↓↑", "", "point at a term", UP_DOWN),
    bind(&[QUIZ], "Enter", "start", "start or resume a round", ENTER),
    bind(&[QUIZ], "x", "clear", "drop the round", &[(Char('x'), Restart)]),
    bind(&[Scope::Marked], "Enter", "next", "next question", &[(KeyCode::Enter, Confirm), (Char(' '), Confirm)]),
    bind(&[Scope::Results], "Enter", "new round", "start a new round", ENTER),
    bind(&[Scope::Results], "↓↑", "choose", "choose a missed question", UP_DOWN),
    bind(&[Scope::Marked, Scope::Results], "e", "lesson", "see the question worked", &[(Char('e'), Explain)]),
    bind(&[MONTH, YEAR], "- +", "year", "year", YEARS),
    bind(DATED, "g", "go to", "go to a date or a year", &[(Char('g'), GoTo)]),
    bind(BROWSING, "/", "find", "find, like friday 13", &[(Char('/'), Find)]),
    bind(BROWSING, "n N", "", "next and previous match", &[(Char('n'), NextMatch(Later)), (Char('N'), NextMatch(Earlier))]),
    bind(BROWSING, "r", "reform", "follow a place's reform", REFORM),
    bind(&[MONTH], "Tab", "pane", "next pane; Shift goes back", TABS),
    bind(DATED, "c", "calendar", "which calendar leads", &[(Char('c'), SwapLead)]),
    bind(&[MONTH, LESSON], "f", "formula", "formula: dw, ny, cd", &[(Char('f'), NextFormula)]),
    bind(BROWSING, "m", "mark", "measure from this day", &[(Char('m'), ToggleMark)]),
    bind(DATED, "u", "undo jump", "back to before a jump", &[(Char('u'), Return)]),
    bind(&[YEAR], "w", "weeks", "ISO week numbers", &[(Char('w'), ToggleWeeks)]),
    bind(&[MONTH, YEAR], "s", "pairing", "same day or same date", &[(Char('s'), TogglePairing)]),
    bind(&[LESSON], "r", "reform", "follow a place's reform", REFORM),
    bind(&[MONTH, YEAR], "b", "both", "one calendar or both", &[(Char('b'), ToggleBoth)]),
    bind(DATED, "t", "today", "go to today", &[(Char('t'), Today)]),
    bind(&[MONTH], "w", "weeks", "ISO week numbers", &[(Char('w'), ToggleWeeks)]),
    bind(DATED, "[ ]", "month", "month", &[(Char('['), Months(-1)), (Char(']'), Months(1))]),
    bind(&[LESSON, CYCLE], "- +", "year", "year", YEARS),
    bind(&[CYCLE], ", .", "day", "day", &[(Char(','), Days(-1)), (Char('.'), Days(1))]),
    bind(DATED, "< >", "century", "century", &[(Char('<'), Years(-100)), (Char('>'), Years(100))]),
    bind(&[MONTH], "PgUp PgDn", "", "month, or a page of years", PAGES),
    bind(&[YEAR, CYCLE], "PgUp PgDn", "", "month", PAGES),
    bind(&[YEAR], "Enter", "", "open the month", &[(KeyCode::Enter, Show(View::Month))]),
    bind(VIEWS, "1 to 5", "", "change view", &[(Char('1'), Show(View::Month)), (Char('2'), Show(View::Year)),
        (Char('3'), Show(View::Lesson)), (Char('4'), Show(View::Cycle)), (Char('5'), Show(View::Quiz))]),
    bind(&[MONTH, YEAR, LESSON, CYCLE, QUIZ], "Esc", "", "clear a find or mark; back", ESCAPE),
    bind(&[Scope::Marked, Scope::Results], "Esc", "menu", "back to the menu", ESCAPE),
    bind(VIEWS, "?", "help", "this help", &[(Char('?'), Help)]),
    bind(VIEWS, "q", "quit", "quit; Ctrl-C from anywhere", &[(Char('q'), Quit)]),

    bind(&[Scope::Answer], "Enter", "check", "check the answer", ENTER),
    bind(&[Scope::Answer], "Tab", "hint", "a hint", &[(KeyCode::Tab, Hint)]),
    bind(&[Scope::Answer], "Esc", "leave", "leave the answer", ESCAPE),
    bind(&[Scope::Answer], "?", "help", "this help", &[(Char('?'), Help)]),

    bind(&[Scope::Picker], "↓↑", "choose", "choose", &[(KeyCode::Up, Down(-1)), (KeyCode::Down, Down(1)),
        (KeyCode::BackTab, Down(-1)), (KeyCode::Tab, Down(1)), (KeyCode::PageUp, Down(-10)), (KeyCode::PageDown, Down(10))]),
    bind(&[Scope::Prompt, Scope::Picker], "Enter", "go", "go there", ENTER),
    bind(&[Scope::Prompt], "↓↑", "earlier entries", "earlier entries", &[(KeyCode::Up, Down(-1)), (KeyCode::Down, Down(1))]),
    bind(&[Scope::Prompt, Scope::Picker], "Esc", "cancel", "cancel", ESCAPE),

    bind(&[Scope::Manual], "↓↑", "scroll", "scroll", UP_DOWN),
    bind(&[Scope::Manual], "Esc", "close", "close", &[(KeyCode::Esc, Back), (Char('?'), Back), (KeyCode::Enter, Back)]),
    bind(&[Scope::Manual], "q", "quit", "quit", &[(Char('q'), Quit)]),
];

/// What leads the footer while something is being found.
pub(super) const WHILE_FINDING: &[Binding] = &[
    bind(BROWSING, "n", "next", "", &[(Char('n'), NextMatch(Later))]),
    bind(BROWSING, "N", "previous", "", &[(Char('N'), NextMatch(Earlier))]),
    bind(BROWSING, "Esc", "clear", "", ESCAPE),
];

pub(super) fn bindings(scope: Scope) -> impl Iterator<Item = &'static Binding> {
    BINDINGS.iter().filter(move |binding| binding.scopes.contains(&scope))
}

pub(super) fn action(scope: Scope, key: KeyEvent) -> Option<Action> {
    // Windows reports AltGr, which many keyboards need for `[`, as Ctrl and Alt together.
    const ALT_GR: KeyModifiers = KeyModifiers::CONTROL.union(KeyModifiers::ALT);
    let bound = |code: KeyCode| {
        bindings(scope)
            .flat_map(|binding| binding.keys)
            .find(|&&(bound, _)| bound == code)
            .map(|&(_, action)| action)
    };
    match (key.modifiers - KeyModifiers::SHIFT, key.code) {
        (KeyModifiers::CONTROL, Char('c')) => Some(Quit),
        (KeyModifiers::CONTROL, Char('z')) => Some(Suspend),
        (KeyModifiers::CONTROL, Char('l')) => Some(Repaint),
        // What some terminals send for Backspace and Shift-Tab.
        (KeyModifiers::CONTROL, Char('h')) => bound(KeyCode::Backspace),
        (KeyModifiers::ALT, KeyCode::Tab) => bound(KeyCode::BackTab),
        (KeyModifiers::NONE | ALT_GR, code) => bound(code),
        _ => None,
    }
}
