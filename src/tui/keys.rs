//! The one table of keys. It drives the keyboard, the footer and the help.

use crossterm::event::KeyCode::{
    BackTab, Backspace, Char, Down, End, Enter, Esc, Home, Left, PageDown, PageUp, Right, Tab, Up,
};
use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

use super::action::{
    Action, CycleAction, LessonAction, MonthAction, Move, OverlayAction, Popup, QuizAction, Setting,
    YearAction,
};
use super::view::View;
use crate::engine::Direction::{Earlier, Later};

/// What has the keyboard.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Scope {
    View(View),
    /// A quiz answer being typed.
    Answer,
    /// A quiz question that has been graded.
    Graded,
    /// The end of a quiz round.
    Results,
    Prompt,
    Picker,
    Help,
}

/// Some keys, and the action of any one of them.
type Meaning = (&'static [KeyCode], Action);

pub(super) struct Binding {
    scopes: &'static [Scope],
    pub meanings: &'static [Meaning],
    pub label: &'static str,
    /// For the footer, which leaves the binding out if this is empty, and rewords a few to suit the moment.
    pub hint: &'static str,
    pub help: &'static str,
}

impl Binding {
    /// What a click on its hint does. A pair such as `- +` has no one action.
    pub(super) const fn click_action(&self) -> Option<Action> {
        if let [(_, action)] = self.meanings { Some(*action) } else { None }
    }
}

const MONTH: Scope = Scope::View(View::Month);
const YEAR: Scope = Scope::View(View::Year);
const LESSON: Scope = Scope::View(View::Lesson);
const CYCLE: Scope = Scope::View(View::Cycle);
const QUIZ: Scope = Scope::View(View::Quiz);
const BROWSING: &[Scope] = &[MONTH, YEAR, CYCLE];
const DATED: &[Scope] = &[MONTH, YEAR, LESSON, CYCLE];
const VIEWS: &[Scope] = &[MONTH, YEAR, LESSON, CYCLE, QUIZ, Scope::Graded, Scope::Results];

const LEFT: &[KeyCode] = &[Left, Char('h')];
const RIGHT: &[KeyCode] = &[Right, Char('l')];
const UP: &[KeyCode] = &[Up, Char('k')];
const DOWN: &[KeyCode] = &[Down, Char('j')];

const YEAR_KEYS: &[Meaning] =
    &[(&[Char('-')], Action::Move(Move::Years(-1))), (&[Char('+'), Char('=')], Action::Move(Move::Years(1)))];
const CENTURY_KEYS: &[Meaning] =
    &[(&[Char('<')], Action::Move(Move::Years(-100))), (&[Char('>')], Action::Move(Move::Years(100)))];
const REFORM_KEY: &[Meaning] = &[(&[Char('r')], Action::Open(Popup::Reforms))];
const BOTH_KEY: &[Meaning] = &[(&[Char('b')], Action::ToggleBoth)];
const WEEKS_KEY: &[Meaning] = &[(&[Char('w')], Action::Switch(Setting::WeekNumbers))];
const UNDO_KEY: &[Meaning] = &[(&[Char('u')], Action::Undo)];
const HELP_KEY: &[Meaning] = &[(&[Char('?')], Action::Open(Popup::Help))];
const QUIT_KEY: &[Meaning] = &[(&[Char('q')], Action::Quit)];

const fn bind(
    scopes: &'static [Scope],
    label: &'static str,
    hint: &'static str,
    help: &'static str,
    meanings: &'static [Meaning],
) -> Binding {
    Binding { scopes, meanings, label, hint, help }
}

/// In order of importance. A narrow footer drops hints from the end.
#[rustfmt::skip]
pub(super) const BINDINGS: &[Binding] = &[
    bind(&[MONTH], "←↓↑→", "move", "move in the pane; h j k l", &[
        (LEFT, Action::Month(MonthAction::Across(-1))),
        (RIGHT, Action::Month(MonthAction::Across(1))),
        (UP, Action::Month(MonthAction::Down(-1))),
        (DOWN, Action::Month(MonthAction::Down(1))),
    ]),
    bind(&[YEAR], "←↓↑→", "move", "a day, or a row; h j k l", &[
        (LEFT, Action::Move(Move::Days(-1))),
        (RIGHT, Action::Move(Move::Days(1))),
        (UP, Action::Year(YearAction::Down(-1))),
        (DOWN, Action::Year(YearAction::Down(1))),
    ]),
    bind(&[CYCLE], "←↓↑→", "move", "move on the page; h j k l", &[
        (LEFT, Action::Cycle(CycleAction::Across(-1))),
        (RIGHT, Action::Cycle(CycleAction::Across(1))),
        (UP, Action::Cycle(CycleAction::Down(-1))),
        (DOWN, Action::Cycle(CycleAction::Down(1))),
    ]),
    bind(&[CYCLE], "Tab", "page", "next page; Shift goes back", &[
        (&[Tab], Action::Cycle(CycleAction::TurnPage(1))),
        (&[BackTab], Action::Cycle(CycleAction::TurnPage(-1))),
    ]),

    // Presentation clickers send the page keys.
    bind(&[LESSON], "Space", "next", "go on; → Enter PgDn", &[
        (&[Char(' '), Right, Char('l'), Enter, PageDown], Action::Lesson(LessonAction::Next)),
    ]),
    bind(&[LESSON], "←", "back", "step back; PgUp", &[
        (&[Left, Char('h'), Backspace, PageUp], Action::Lesson(LessonAction::Step(-1))),
    ]),
    bind(&[LESSON], "a", "all", "show all the steps", &[
        (&[Char('a'), End], Action::Lesson(LessonAction::LastStep)),
    ]),
    bind(&[LESSON], "e", "lessons", "choose from the course", &[
        (&[Char('e')], Action::Open(Popup::Lessons)),
    ]),
    bind(&[LESSON], "Home", "", "start the lesson again", &[
        (&[Home], Action::Lesson(LessonAction::FirstStep)),
    ]),
    bind(&[LESSON], "↓↑", "", "point at a term", &[
        (UP, Action::Lesson(LessonAction::PointAtTerm(-1))),
        (DOWN, Action::Lesson(LessonAction::PointAtTerm(1))),
    ]),

    bind(&[QUIZ], "←↓↑→", "choose", "choose the questions", &[
        (LEFT, Action::Quiz(QuizAction::MenuValue(-1))),
        (RIGHT, Action::Quiz(QuizAction::MenuValue(1))),
        (UP, Action::Quiz(QuizAction::MenuRow(-1))),
        (DOWN, Action::Quiz(QuizAction::MenuRow(1))),
    ]),
    bind(&[QUIZ], "Enter", "start", "start or resume a round", &[
        (&[Enter], Action::Quiz(QuizAction::Start)),
    ]),
    bind(&[QUIZ], "x", "clear", "drop the round", &[(&[Char('x')], Action::Quiz(QuizAction::DropRound))]),
    bind(&[Scope::Graded], "Enter", "next", "next question", &[
        (&[Enter, Char(' ')], Action::Quiz(QuizAction::NextQuestion)),
    ]),
    bind(&[Scope::Results], "Enter", "new round", "start a new round", &[
        (&[Enter], Action::Quiz(QuizAction::Start)),
    ]),
    bind(&[Scope::Results], "↓↑", "choose", "choose a question", &[
        (UP, Action::Quiz(QuizAction::ChooseMiss(-1))),
        (DOWN, Action::Quiz(QuizAction::ChooseMiss(1))),
    ]),
    bind(&[Scope::Graded, Scope::Results], "e", "lesson", "see the question worked", &[
        (&[Char('e')], Action::Quiz(QuizAction::OpenInLesson)),
    ]),

    bind(&[MONTH, YEAR], "- +", "year", "year", YEAR_KEYS),
    bind(&[YEAR], "< >", "century", "century", CENTURY_KEYS),
    bind(DATED, "g", "go to", "go to a date or a place", &[(&[Char('g')], Action::Open(Popup::GoTo))]),
    bind(BROWSING, "/", "find", "find, like friday 13", &[(&[Char('/')], Action::Open(Popup::Find))]),
    bind(BROWSING, "n N", "", "next and previous match", &[
        (&[Char('n')], Action::NextMatch(Later)),
        (&[Char('N')], Action::NextMatch(Earlier)),
    ]),
    bind(BROWSING, "r", "reform", "follow a place's reform", REFORM_KEY),
    bind(&[MONTH], "Tab", "pane", "next pane; Shift goes back", &[
        (&[Tab], Action::Month(MonthAction::Pane(1))),
        (&[BackTab], Action::Month(MonthAction::Pane(-1))),
    ]),
    bind(BROWSING, "c", "calendar", "choose the other calendar", &[
        (&[Char('c')], Action::Move(Move::SwapLead)),
    ]),
    bind(&[LESSON], "c", "calendar", "this date, other calendar", &[
        (&[Char('c')], Action::Lesson(LessonAction::OtherCalendar)),
    ]),
    bind(&[MONTH, LESSON], "f", "formula", "any date, New Year, Xmas", &[
        (&[Char('f')], Action::Switch(Setting::Formula)),
    ]),
    bind(BROWSING, "m", "mark", "measure, or find an age", &[(&[Char('m')], Action::Switch(Setting::Mark))]),
    bind(BROWSING, "u", "undo jump", "back to before a jump", UNDO_KEY),
    bind(&[LESSON], "u", "undo", "undo a step or a change", UNDO_KEY),
    bind(&[YEAR], "w", "weeks", "ISO week numbers", WEEKS_KEY),
    bind(&[MONTH, YEAR], "s", "same date", "compare same day, or date", &[
        (&[Char('s')], Action::Switch(Setting::Pairing)),
    ]),
    bind(&[LESSON], "r", "reform", "follow a place's reform", REFORM_KEY),
    bind(&[MONTH, CYCLE], "b", "both", "one calendar or both", BOTH_KEY),
    bind(&[YEAR], "b", "page", "the table or the grids", BOTH_KEY),
    bind(DATED, "t", "today", "go to today", &[(&[Char('t')], Action::Move(Move::Today))]),
    bind(&[MONTH], "w", "weeks", "ISO week numbers", WEEKS_KEY),
    bind(DATED, "[ ]", "month", "month", &[
        (&[Char('[')], Action::Move(Move::Months(-1))),
        (&[Char(']')], Action::Move(Move::Months(1))),
    ]),
    bind(&[LESSON, CYCLE], "- +", "year", "year", YEAR_KEYS),
    bind(&[CYCLE], ", .", "day", "day", &[
        (&[Char(',')], Action::Move(Move::Days(-1))),
        (&[Char('.')], Action::Move(Move::Days(1))),
    ]),
    bind(&[MONTH, LESSON, CYCLE], "< >", "century", "century", CENTURY_KEYS),
    bind(&[MONTH], "PgUp PgDn", "", "month, or a page of years", &[
        (&[PageUp], Action::Month(MonthAction::Page(-1))),
        (&[PageDown], Action::Month(MonthAction::Page(1))),
    ]),
    bind(&[YEAR, CYCLE], "PgUp PgDn", "", "month", &[
        (&[PageUp], Action::Move(Move::Months(-1))),
        (&[PageDown], Action::Move(Move::Months(1))),
    ]),
    bind(&[YEAR], "Enter", "", "open the month", &[(&[Enter], Action::Show(View::Month))]),
    bind(VIEWS, "1 to 5", "", "change view", &[
        (&[Char('1')], Action::Show(View::Month)),
        (&[Char('2')], Action::Show(View::Year)),
        (&[Char('3')], Action::Show(View::Lesson)),
        (&[Char('4')], Action::Show(View::Cycle)),
        (&[Char('5')], Action::Show(View::Quiz)),
    ]),
    bind(BROWSING, "Esc", "", "clear a find or mark; back", &[(&[Esc], Action::Back)]),
    bind(&[LESSON], "Esc", "", "stop pointing; back", &[(&[Esc], Action::Lesson(LessonAction::Back))]),
    bind(&[QUIZ], "Esc", "", "back to the Month view", &[(&[Esc], Action::Quiz(QuizAction::Back))]),
    bind(&[Scope::Graded, Scope::Results], "Esc", "menu", "back to the menu", &[
        (&[Esc], Action::Quiz(QuizAction::Back)),
    ]),
    bind(VIEWS, "?", "help", "this help", HELP_KEY),
    bind(VIEWS, "q", "quit", "quit; Ctrl-C from anywhere", QUIT_KEY),

    bind(&[Scope::Answer], "Enter", "check", "check the answer", &[
        (&[Enter], Action::Quiz(QuizAction::Check)),
    ]),
    bind(&[Scope::Answer], "Tab", "hint", "a hint", &[(&[Tab], Action::Quiz(QuizAction::Hint))]),
    bind(&[Scope::Answer], "Esc", "leave", "leave the answer", &[(&[Esc], Action::Quiz(QuizAction::Back))]),
    bind(&[Scope::Answer], "?", "help", "this help", HELP_KEY),

    bind(&[Scope::Picker], "↓↑", "choose", "choose", &[
        (&[Up, BackTab], Action::Overlay(OverlayAction::Down(-1))),
        (&[Down, Tab], Action::Overlay(OverlayAction::Down(1))),
        (&[PageUp], Action::Overlay(OverlayAction::Down(-10))),
        (&[PageDown], Action::Overlay(OverlayAction::Down(10))),
    ]),
    bind(&[Scope::Prompt, Scope::Picker], "Enter", "go", "go there", &[
        (&[Enter], Action::Overlay(OverlayAction::Confirm)),
    ]),
    bind(&[Scope::Prompt], "↓↑", "earlier entries", "earlier entries", &[
        (&[Up], Action::Overlay(OverlayAction::Down(-1))),
        (&[Down], Action::Overlay(OverlayAction::Down(1))),
    ]),
    bind(&[Scope::Prompt, Scope::Picker], "Esc", "cancel", "cancel", &[
        (&[Esc], Action::Overlay(OverlayAction::Close)),
    ]),

    bind(&[Scope::Help], "↓↑", "scroll", "scroll", &[
        (UP, Action::Overlay(OverlayAction::Down(-1))),
        (DOWN, Action::Overlay(OverlayAction::Down(1))),
    ]),
    bind(&[Scope::Help], "Esc", "close", "close", &[
        (&[Esc, Char('?'), Enter], Action::Overlay(OverlayAction::Close)),
    ]),
    bind(&[Scope::Help], "q", "quit", "quit", QUIT_KEY),
];

/// The hints that open the footer while something is being found.
pub(super) const WHILE_FINDING: &[Binding] = &[
    bind(BROWSING, "n", "next", "", &[(&[Char('n')], Action::NextMatch(Later))]),
    bind(BROWSING, "N", "previous", "", &[(&[Char('N')], Action::NextMatch(Earlier))]),
    bind(BROWSING, "Esc", "clear", "", &[(&[Esc], Action::Back)]),
];

pub(super) fn bindings(scope: Scope) -> impl Iterator<Item = &'static Binding> {
    BINDINGS.iter().filter(move |binding| binding.scopes.contains(&scope))
}

/// The key as a Unix terminal would send it. A Windows console also reports Shift, and a capital with Ctrl.
pub(super) fn plain(key: KeyEvent) -> KeyEvent {
    let modifiers = key.modifiers - KeyModifiers::SHIFT;
    let code = match (modifiers, key.code) {
        // Windows gives the layout's own letter: these are the Cyrillic and the Greek on the C key.
        (KeyModifiers::CONTROL, Char('c' | 'C' | 'с' | 'С' | 'ψ' | 'Ψ')) => {
            // With Shift it is the terminal's key for copying, and must not quit.
            return KeyEvent { code: Char('c'), ..key };
        }
        (KeyModifiers::CONTROL, Char(letter)) => Char(letter.to_ascii_lowercase()),
        (_, code) => code,
    };
    KeyEvent { code, modifiers, ..key }
}

/// A Unix terminal sends Alt as an Esc before the key, so Esc and a key in one read arrive as that key
/// with Alt. Returns the key by itself, if `key` may be such a pair.
pub(super) fn after_escape(key: KeyEvent) -> Option<KeyEvent> {
    let is_pair =
        cfg!(unix) && key.modifiers.contains(KeyModifiers::ALT) && matches!(key.code, Char(_) | Enter);
    is_pair.then_some(KeyEvent { modifiers: key.modifiers - KeyModifiers::ALT, ..key })
}

pub(super) fn action(scope: Scope, key: KeyEvent) -> Option<Action> {
    // Windows reports AltGr, which many keyboards need for `[`, as Ctrl and Alt together.
    const ALT_GR: KeyModifiers = KeyModifiers::CONTROL.union(KeyModifiers::ALT);
    let bound = |code: KeyCode| {
        bindings(scope)
            .flat_map(|binding| binding.meanings)
            .find(|(keys, _)| keys.contains(&code))
            .map(|&(_, action)| action)
    };
    match (key.modifiers, key.code) {
        (KeyModifiers::CONTROL, Char('c')) => Some(Action::Quit),
        (KeyModifiers::CONTROL, Char('z')) => Some(Action::Suspend),
        (KeyModifiers::CONTROL, Char('l')) => Some(Action::Repaint),
        // What some terminals send for Backspace and Shift-Tab.
        (KeyModifiers::CONTROL, Char('h')) => bound(Backspace),
        (KeyModifiers::ALT, Tab) => bound(BackTab),
        (KeyModifiers::NONE, code) => bound(code),
        (ALT_GR, code) if cfg!(windows) => bound(code),
        _ => None,
    }
}

#[cfg(test)]
#[allow(clippy::wildcard_enum_match_arm)]
mod tests {
    use super::*;

    #[test]
    fn a_key_has_one_meaning_in_a_scope_and_goes_to_whoever_has_the_keyboard() {
        for binding in BINDINGS {
            for (&scope, &(keys, meaning)) in
                binding.scopes.iter().flat_map(|scope| binding.meanings.iter().map(move |pair| (scope, pair)))
            {
                let owners: &[Scope] = match meaning {
                    Action::Month(_) => &[MONTH],
                    Action::Year(_) => &[YEAR],
                    Action::Lesson(_) => &[LESSON],
                    Action::Cycle(_) => &[CYCLE],
                    Action::Quiz(_) => &[QUIZ, Scope::Answer, Scope::Graded, Scope::Results],
                    Action::Overlay(_) => &[Scope::Prompt, Scope::Picker, Scope::Help],
                    _ => &[scope],
                };
                assert!(owners.contains(&scope), "{meaning:?} in {scope:?}");
                for &key in keys {
                    assert_eq!(action(scope, key.into()), Some(meaning), "{key} in {scope:?}");
                }
            }
        }
    }
}
