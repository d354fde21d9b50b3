//! How the screen is divided. Drawing needs it, and so do the keys that depend on a view's room.

use super::prelude::*;

/// The header, the body and the footer.
pub(super) fn rows(screen: Rect) -> [Rect; 3] {
    Layout::vertical([Length(1), Fill(1), Length(1)]).areas(screen)
}

/// Where the view goes on a screen of this size.
pub(super) fn body(screen: Size) -> Rect {
    let [_, body, _] = rows(screen.into());
    body
}
