//! Where the user has been, and what they typed to get there.

use super::overlays::Purpose;
use super::selection::Selection;
use super::view::View;
use super::views::LessonState;
use crate::text::escape;

/// How many of each are remembered.
const LONGEST: usize = 200;

/// Somewhere that `u` goes back to.
#[derive(Debug)]
pub(super) enum Stop {
    BeforeJump(Selection),
    Lesson(Bookmark),
}

/// A lesson as it stood, with its date, the view on show and the view that Esc led to.
#[derive(Debug)]
pub(super) struct Bookmark {
    pub lesson: LessonState,
    pub selection: Selection,
    pub view: View,
    pub home: View,
}

#[derive(Debug, Default)]
pub(super) struct Trail {
    stops: Vec<Stop>,
    dates: Vec<String>,
    patterns: Vec<String>,
}

impl Trail {
    /// The date on the command line is the first entry, so that it can be edited as its note advises.
    pub(super) fn new(opening: &str) -> Self {
        let entry = escape(&opening.replace(char::is_whitespace, " "));
        Self { dates: Vec::from_iter((!entry.is_empty()).then_some(entry)), ..Self::default() }
    }

    pub(super) fn note_jump(&mut self, before: &Selection, now: &Selection) {
        if !now.is_at(before) {
            remember(&mut self.stops, Stop::BeforeJump(*before));
        }
    }

    /// If it was a jump that changed the lesson, one `u` undoes both.
    pub(super) fn note_lesson(&mut self, before: Bookmark) {
        self.stops
            .pop_if(|stop| matches!(stop, Stop::BeforeJump(selection) if *selection == before.selection));
        remember(&mut self.stops, Stop::Lesson(before));
    }

    pub(super) fn step_back(&mut self) -> Option<Stop> {
        self.stops.pop()
    }

    /// What was typed into this kind of prompt before, oldest first.
    pub(super) fn entries(&self, purpose: Purpose) -> &[String] {
        if let Purpose::Find(_) = purpose { &self.patterns } else { &self.dates }
    }

    pub(super) fn note_entry(&mut self, purpose: Purpose, text: &str) {
        let entries = if let Purpose::Find(_) = purpose { &mut self.patterns } else { &mut self.dates };
        entries.retain(|entry| entry != text);
        remember(entries, text.into());
    }
}

fn remember<T>(items: &mut Vec<T>, item: T) {
    if items.len() == LONGEST {
        items.remove(0);
    }
    items.push(item);
}
