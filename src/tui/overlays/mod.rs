//! The boxes that open over a view and take the keyboard.

mod go_to;
mod help;
mod picker;

use super::action::Action;
use super::keys::Scope;
use super::regions::Regions;
use super::widgets::Editor;
use crate::classroom::Lesson;
use crate::engine::Reform;
use crate::parse::Reading;

pub(super) use go_to::GoTo;
pub(super) use help::Help;
pub(super) use picker::Picker;

pub(super) enum Overlay {
    GoTo(GoTo),
    Help(Help),
    Picker(Picker),
}

/// What an overlay closes with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Choice {
    Day(Reading),
    Reform(Option<Reform>),
    Lesson(Lesson),
}

impl Overlay {
    pub(super) const fn scope(&self) -> Scope {
        match self {
            Self::GoTo(_) => Scope::Prompt,
            Self::Help(_) => Scope::Manual,
            Self::Picker(_) => Scope::Picker,
        }
    }

    pub(super) fn editor(&mut self) -> Option<&mut Editor> {
        match self {
            Self::GoTo(prompt) => Some(&mut prompt.editor),
            Self::Help(_) => None,
            Self::Picker(picker) => Some(&mut picker.editor),
        }
    }

    pub(super) fn update(&mut self, action: Action, regions: &Regions) -> Option<Choice> {
        match (self, action) {
            (Self::GoTo(prompt), Action::Confirm) => prompt.confirm(),
            (Self::Picker(picker), _) => picker.update(action),
            (Self::Help(help), Action::Down(rows)) => {
                help.scroll(rows, regions.scroll_extent);
                None
            }
            _ => None,
        }
    }
}
