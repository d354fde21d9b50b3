//! What a frame leaves behind for reading the next event. It is the state of every `StatefulWidget`.

use crossterm::event::{MouseButton, MouseEvent, MouseEventKind};
use ratatui::layout::{Position, Rect};

use super::action::Action;

#[derive(Clone, Debug, Default)]
pub(crate) struct Regions {
    clicks: Vec<(Rect, Action)>,
    /// With the actions for turning up and down.
    wheels: Vec<(Rect, [Action; 2])>,
    /// How far the list in front scrolls: a page of years, or the help's hidden rows.
    pub scroll_extent: u16,
    /// Whether the Year view could show both calendars whole.
    pub has_room_for_both: bool,
    pub caret: Option<Position>,
}

impl Regions {
    pub(super) fn on_click(&mut self, area: Rect, action: Action) {
        self.clicks.push((area, action));
    }

    pub(super) fn on_wheel(&mut self, area: Rect, action: fn(i64) -> Action) {
        self.wheels.push((area, [action(-1), action(1)]));
    }

    pub(super) fn action(&self, mouse: MouseEvent) -> Option<Action> {
        fn topmost<T: Copy>(regions: &[(Rect, T)], mouse: MouseEvent) -> Option<T> {
            regions
                .iter()
                .rev()
                .find(|(area, _)| area.contains((mouse.column, mouse.row).into()))
                .map(|&(_, found)| found)
        }
        match mouse.kind {
            MouseEventKind::Down(MouseButton::Left) => topmost(&self.clicks, mouse),
            MouseEventKind::ScrollUp => topmost(&self.wheels, mouse).map(|[up, _]| up),
            MouseEventKind::ScrollDown => topmost(&self.wheels, mouse).map(|[_, down]| down),
            _ => None,
        }
    }
}
