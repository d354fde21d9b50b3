//! Where the user has been, and what they typed to get there.

use super::overlays::Purpose;
use super::selection::Selection;
use super::views::Bookmark;

/// How many of each are remembered.
const LONGEST: usize = 200;

/// Somewhere that `u` goes back to.
#[derive(Clone, Copy, Debug)]
pub(super) struct Stop {
    pub selection: Selection,
    /// The lesson and its step, if leaving lost them.
    pub lesson: Option<Bookmark>,
}

#[derive(Debug, Default)]
pub(super) struct Trail {
    stops: Vec<Stop>,
    dates: Vec<String>,
    patterns: Vec<String>,
}

impl Trail {
    pub(super) fn note_jump(&mut self, before: &Selection, now: &Selection) {
        if !now.is_at(before) {
            remember(&mut self.stops, Stop { selection: *before, lesson: None });
        }
    }

    /// If it was a jump that lost the lesson, one `u` undoes both.
    pub(super) fn note_lost_lesson(&mut self, before: Selection, lesson: Bookmark) {
        self.stops.pop_if(|stop| stop.selection == before && stop.lesson.is_none());
        remember(&mut self.stops, Stop { selection: before, lesson: Some(lesson) });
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
