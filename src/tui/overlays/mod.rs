//! The boxes that open over a view and take the keyboard.

mod help;
mod opening_note;
mod picker;
mod preview;
mod prompt;

use ratatui::layout::Rect;

use super::action::{OverlayAction, Request};
use super::keys::Scope;
use super::widgets::Editor;

pub(super) use help::Help;
pub(super) use opening_note::OpeningNote;
pub(super) use picker::Picker;
pub(super) use prompt::{Prompt, Purpose};

pub(super) enum Overlay {
    Prompt(Prompt),
    Help(Help),
    Picker(Picker),
}

impl Overlay {
    pub(super) const fn scope(&self) -> Scope {
        match self {
            Self::Prompt(_) => Scope::Prompt,
            Self::Help(_) => Scope::Help,
            Self::Picker(_) => Scope::Picker,
        }
    }

    pub(super) fn editor(&mut self) -> Option<&mut Editor> {
        match self {
            Self::Prompt(prompt) => Some(&mut prompt.editor),
            Self::Help(_) => None,
            Self::Picker(picker) => Some(&mut picker.editor),
        }
    }

    /// `area` is that of the view beneath.
    pub(super) fn update(&mut self, action: OverlayAction, area: Rect) -> Option<Request> {
        match self {
            Self::Prompt(prompt) => prompt.update(action),
            Self::Picker(picker) => picker.update(action),
            Self::Help(help) => help.update(action, area),
        }
    }
}
