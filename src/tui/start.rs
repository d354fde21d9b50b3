//! What the command line settles before the explorer opens.

use super::theme::Look;
use super::view::View;
use crate::engine::{Formula, Weekday};
use crate::parse::{Reader, Reading};

#[derive(Clone, Debug)]
pub(crate) struct Start {
    /// What to open at, as it was typed and as `reader` read it. With no text, that is today.
    pub text: String,
    pub reading: Reading,
    pub reader: Reader,
    pub week_start: Weekday,
    pub look: Look,
    pub has_mouse: bool,
    pub view: View,
    pub formula: Formula,
}
