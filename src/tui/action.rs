//! What a key or a click asks for, sorted by who handles it.
//!
//! Each handler matches its own enum in full, so an action that nobody handles does not compile.
//! A number in an action is a distance: negative is back, left or up.

use super::view::View;
use crate::engine::{Direction, LocalDate, Pattern, Reckoning, Reform, Working, Year};
use crate::parse::Reading;

/// Handled by `App`, which passes the last six on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Action {
    Quit,
    Suspend,
    Repaint,
    Show(View),
    Open(Popup),
    /// Esc in the Month, Year and Cycle views.
    Back,
    Undo,
    NextMatch(Direction),
    ToggleBoth,
    Move(Move),
    Switch(Setting),
    Month(MonthAction),
    Year(YearAction),
    Lesson(LessonAction),
    Cycle(CycleAction),
    Quiz(QuizAction),
    Overlay(OverlayAction),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Popup {
    Help,
    GoTo,
    Find,
    Reforms,
    Lessons,
}

/// A change of the selected day.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Move {
    Days(i64),
    Months(i64),
    Years(i64),
    Today,
    ToYear(Year),
    /// A day that was clicked in the grid of this reckoning.
    ToDay(Reckoning, LocalDate),
    /// The same, but that reckoning takes the lead.
    Visit(Reckoning, LocalDate),
    SwapLead,
}

impl Move {
    /// Whether `u` should undo it. A step is undone by the opposite key.
    pub(crate) const fn is_jump(self) -> bool {
        match self {
            Self::Today | Self::ToYear(_) | Self::ToDay(..) | Self::Visit(..) => true,
            Self::Days(_) | Self::Months(_) | Self::Years(_) | Self::SwapLead => false,
        }
    }
}

/// Something that the views share, and that one key steps through.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Setting {
    Pairing,
    Mark,
    WeekNumbers,
    Formula,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum MonthAction {
    Across(i64),
    Down(i64),
    Page(i64),
    Pane(i64),
    Terms(i64),
    ClickTerm(usize),
    ClickYear(Year),
    ClickDay(Reckoning, LocalDate),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum YearAction {
    Down(i64),
    ClickDay(Reckoning, LocalDate),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum LessonAction {
    /// The next step, or after the last, the next lesson.
    Next,
    Step(i64),
    FirstStep,
    LastStep,
    PointAtTerm(i64),
    OtherCalendar,
    Back,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum CycleAction {
    Across(i64),
    Down(i64),
    TurnPage(i64),
    ClickPage(usize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum QuizAction {
    MenuRow(i64),
    MenuValue(i64),
    ClickMenuRow(usize),
    /// Starts a round, or resumes the one that is paused.
    Start,
    DropRound,
    Check,
    Hint,
    NextQuestion,
    ChooseMiss(i64),
    ClickMiss(usize),
    OpenInLesson,
    Back,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum OverlayAction {
    Down(i64),
    ClickRow(usize),
    Confirm,
    Close,
}

/// What a view or an overlay asks of `App`, after dealing with an action.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Request {
    Move(Move),
    GoTo(Reading),
    Find(Pattern),
    /// With `None`, to follow no reform.
    Follow(Option<Reform>),
    /// The entry at this index in the course.
    Teach(usize),
    /// To open a quiz question in the Lesson view.
    Work(Working),
    /// To teach the same written date in the other calendar.
    OtherCalendar,
    Open(Popup),
    /// To close the overlay, or to leave the view.
    Leave,
}
