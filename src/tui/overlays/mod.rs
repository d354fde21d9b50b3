//! The boxes that open over a view and take the keyboard.

mod help;
mod picker;
mod prompt;

use super::action::Action;
use super::keys::Scope;
use super::regions::Regions;
use super::widgets::Editor;
use crate::classroom::Lesson;
use crate::engine::{Pattern, Reform};
use crate::parse::Reading;

pub(super) use help::Help;
pub(super) use picker::Picker;
pub(super) use prompt::{Prompt, Purpose};

pub(super) enum Overlay {
    Prompt(Prompt),
    Help(Help),
    Picker(Picker),
}

/// What an overlay closes with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Choice {
    Day(Reading),
    Find(Pattern),
    Reform(Option<Reform>),
    Lesson(Lesson),
}

impl Overlay {
    pub(super) const fn scope(&self) -> Scope {
        match self {
            Self::Prompt(_) => Scope::Prompt,
            Self::Help(_) => Scope::Manual,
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

    pub(super) fn update(&mut self, action: Action, regions: &Regions) -> Option<Choice> {
        match (self, action) {
            (Self::Prompt(prompt), _) => prompt.update(action),
            (Self::Picker(picker), _) => picker.update(action),
            (Self::Help(help), Action::Down(rows)) => {
                help.scroll(rows, regions.scroll_extent);
                None
            }
            _ => None,
        }
    }
}
