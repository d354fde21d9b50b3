//! Where the user has been, and what they typed to get there.

use super::overlays::Choice;
use super::selection::Selection;

/// How many of each are remembered.
const LONGEST: usize = 200;

#[derive(Debug, Default)]
pub(super) struct Trail {
    /// The selection before each jump.
    places: Vec<Selection>,
    pub dates: Vec<String>,
    pub patterns: Vec<String>,
}

impl Trail {
    pub(super) fn note_jump(&mut self, before: &Selection, now: &Selection) {
        if !now.is_at(before) {
            remember(&mut self.places, *before);
        }
    }

    pub(super) fn step_back(&mut self) -> Option<Selection> {
        self.places.pop()
    }

    pub(super) fn note_entry(&mut self, choice: Choice, text: &str) {
        let entries = if let Choice::Find(_) = choice { &mut self.patterns } else { &mut self.dates };
        entries.retain(|entry| entry != text);
        remember(entries, text.into());
    }
}

fn remember<T>(items: &mut Vec<T>, item: T) {
    items.drain(..items.len().saturating_sub(LONGEST - 1));
    items.push(item);
}
