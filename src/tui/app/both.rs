//! What `b` does, which depends on the view and its room. The footer says it, and `App` does it.

use super::App;
use crate::tui::action::Setting;
use crate::tui::areas;
use crate::tui::selection::{Room, Shown};
use crate::tui::view::View;
use crate::tui::views::{month, year};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Toggle {
    ShowSecond(Shown),
    HideSecond,
    /// Between the Year view's table and its grids.
    TurnTo(year::Page),
    /// With the reason.
    Impossible(&'static str),
}

impl App {
    pub(crate) fn toggle(&self) -> Toggle {
        let (selection, body) = (&self.selection, areas::body(self.size));
        let room = match self.view {
            View::Year => return Toggle::TurnTo(self.year_page().other()),
            View::Cycle => self.cycle.room_for_both(selection, body),
            View::Month | View::Lesson | View::Quiz if selection.is_out_of_range() => {
                return Toggle::Impossible("The other calendar has no date for this day.");
            }
            View::Month | View::Lesson | View::Quiz => month::room_for_both(body),
        };
        match (room, selection.shown) {
            (Room::TooLittle, _) => Toggle::Impossible("Widen the window to see both calendars."),
            (Room::IfSqueezed, Shown::One | Shown::BothIfRoom) => Toggle::ShowSecond(Shown::Both),
            (Room::Enough, Shown::One) => Toggle::ShowSecond(Shown::BothIfRoom),
            (Room::Enough, Shown::BothIfRoom) | (_, Shown::Both) => Toggle::HideSecond,
        }
    }

    fn year_page(&self) -> year::Page {
        self.year.page(&self.selection, areas::body(self.size))
    }

    /// Week numbers widen the grids, which must not turn the Year view's page while it is being looked at.
    pub(super) fn switch(&mut self, setting: Setting) {
        let (page, view) = (self.year_page(), self.view);
        self.select(|selection| selection.switch(setting, view));
        if self.view == View::Year && self.year_page() != page {
            self.year.asked = Some(page);
        }
    }

    pub(super) fn toggle_both(&mut self) {
        match self.toggle() {
            Toggle::ShowSecond(shown) => self.selection.shown = shown,
            Toggle::HideSecond => self.selection.shown = Shown::One,
            Toggle::TurnTo(page) => self.year.asked = Some(page),
            Toggle::Impossible(reason) => {
                self.notice = vec![reason.into()];
                self.selection.shown = Shown::BothIfRoom;
            }
        }
    }
}
