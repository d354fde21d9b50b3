//! Where the mouse can act on a frame, and where its cursor goes. Widgets fill it in as they render.

use crossterm::event::{MouseButton, MouseEvent, MouseEventKind};
use ratatui::layout::{Position, Rect};

use super::action::Action;

#[derive(Clone, Debug, Default)]
pub(crate) struct Regions {
    /// Later regions lie on top of earlier ones. `None` takes a click and does nothing with it.
    clicks: Vec<(Rect, Option<Action>)>,
    /// With the actions for turning up and down.
    wheels: Vec<(Rect, [Action; 2])>,
    /// Where the cursor shows, in a text field.
    pub caret: Option<Position>,
    focus: Option<Position>,
}

impl Regions {
    /// Names what has the focus, so that a screen reader or a magnifier can follow it.
    pub(super) fn focus_on(&mut self, area: Rect) {
        self.focus = Some(area.as_position());
    }

    /// Where to leave the cursor while it is hidden.
    pub(super) fn hidden_cursor(&self) -> Option<Position> {
        self.focus.filter(|_| self.caret.is_none())
    }

    pub(super) fn on_click(&mut self, area: Rect, action: Action) {
        self.clicks.push((area, Some(action)));
    }

    pub(super) fn ignore_clicks(&mut self, area: Rect) {
        self.clicks.push((area, None));
    }

    pub(super) fn on_wheel(&mut self, area: Rect, action: fn(i64) -> Action) {
        self.wheels.push((area, [action(-1), action(1)]));
    }

    #[expect(clippy::wildcard_enum_match_arm, reason = "feria has no use for other mouse events")]
    pub(super) fn action(&self, mouse: MouseEvent) -> Option<Action> {
        fn topmost<T: Copy>(regions: &[(Rect, T)], mouse: MouseEvent) -> Option<T> {
            regions
                .iter()
                .rev()
                .find(|(area, _)| area.contains((mouse.column, mouse.row).into()))
                .map(|&(_, found)| found)
        }
        match mouse.kind {
            MouseEventKind::Down(MouseButton::Left) => topmost(&self.clicks, mouse).flatten(),
            MouseEventKind::ScrollUp => topmost(&self.wheels, mouse).map(|[up, _]| up),
            MouseEventKind::ScrollDown => topmost(&self.wheels, mouse).map(|[_, down]| down),
            _ => None,
        }
    }
}
