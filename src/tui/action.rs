//! Everything that a key or the mouse can ask for.

use crate::engine::{Direction, LocalDate, Reckoning, Working, Year};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum View {
    Month,
    Year,
    Lesson,
    Cycle,
    Quiz,
}

impl View {
    pub(crate) const ALL: [Self; 5] = [Self::Month, Self::Year, Self::Lesson, Self::Cycle, Self::Quiz];

    pub(crate) const fn name(self) -> &'static str {
        match self {
            Self::Month => "Month",
            Self::Year => "Year",
            Self::Lesson => "Lesson",
            Self::Cycle => "Cycle",
            Self::Quiz => "Quiz",
        }
    }
}

/// Numbers are distances: negative is back, left or up.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Action {
    Quit,
    Suspend,
    Repaint,
    Back,
    Confirm,
    Show(View),

    Help,
    GoTo,
    Find,
    Return,
    PickReform,
    PickLesson,

    // What these move is up to the view or overlay in front.
    Across(i64),
    Down(i64),
    Page(i64),
    Pane(i64),
    Terms(i64),
    Choose(usize),
    RevealAll,
    Restart,
    Hint,
    Explain,
    /// Opens a working in the Lesson.
    Teach(Working),

    Days(i64),
    Months(i64),
    Years(i64),
    Today,
    NextMatch(Direction),
    ToggleMark,
    SelectDay(Reckoning, LocalDate),
    SelectYear(Year),
    SwapLead,
    ToggleBoth,
    InsistOnBoth,
    TogglePairing,
    ToggleWeeks,
    NextFormula,
}

/// `index` moved by `distance` among `count` things, stopping at the ends.
pub(super) fn stop_at_ends(index: usize, distance: i64, count: usize) -> usize {
    index.saturating_add_signed(distance as isize).min(count.saturating_sub(1))
}

/// The option `distance` places from `current`, going round at the ends.
pub(super) fn cycle<T: Copy + PartialEq>(options: &[T], current: T, distance: i64) -> T {
    let index = options.iter().position(|&option| option == current).unwrap_or(0);
    options[(index as i64 + distance).rem_euclid(options.len() as i64) as usize]
}

/// The first of `count` rows to show, so that `selected` is in the middle of the `visible` ones.
pub(super) fn first_visible(selected: usize, count: usize, visible: u16) -> usize {
    selected.saturating_sub(usize::from(visible) / 2).min(count.saturating_sub(visible.into()))
}
