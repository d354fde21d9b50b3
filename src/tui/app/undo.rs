//! What `u` does. In the Lesson view it shows what that view showed before. Elsewhere it goes back to before the
//! last jump, except straight after leaving a lesson that had begun, when it returns there.

use super::App;
use crate::tui::trail::Bookmark;
use crate::tui::view::View;

impl App {
    pub(super) fn bookmark(&self) -> Bookmark {
        Bookmark { lesson: self.lesson.clone(), selection: self.selection, jumps: self.trail.jumps.clone() }
    }

    /// Only what the view has shown is kept, so any number of moves elsewhere are one change to the lesson.
    pub(super) fn undo_in_lesson(&mut self) {
        let shown = self.bookmark();
        while self.bookmark().looks_like(&shown) {
            if let Some(earlier) = self.trail.take_last_lesson() {
                self.return_to_lesson(earlier);
            } else if !self.undo_jump() {
                self.return_to_lesson(shown);
                self.notice = vec!["There is nothing to undo.".into()];
                return;
            }
        }
    }

    /// `left_lesson` has a value only if the key before this one left a lesson.
    pub(super) fn undo_elsewhere(&mut self, left_lesson: Option<View>) {
        if let Some(home) = left_lesson {
            (self.view, self.home) = (View::Lesson, home);
        } else if !self.undo_jump() {
            self.notice = vec!["There is no jump to go back from.".into()];
        }
    }

    /// Returns whether there was one.
    fn undo_jump(&mut self) -> bool {
        let Some(earlier) = self.trail.take_last_jump() else { return false };
        self.select(|selection| selection.return_to(&earlier));
        true
    }

    fn return_to_lesson(&mut self, bookmark: Bookmark) {
        self.select(|selection| selection.return_to_lesson(&bookmark.selection));
        (self.lesson, self.trail.jumps) = (bookmark.lesson, bookmark.jumps);
    }
}
