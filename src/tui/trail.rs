//! Where the user has been, and what they typed to get there.

use std::rc::Rc;

use super::overlays::Purpose;
use super::selection::Selection;
use super::views::LessonState;
use crate::text::{as_typed, escape};

/// How many of each are remembered.
const LONGEST: usize = 200;

/// A lesson as the Lesson view showed it, with its date and the jumps that had led there.
#[derive(Debug)]
pub(super) struct Bookmark {
    pub lesson: LessonState,
    pub selection: Selection,
    pub jumps: Rc<Vec<Selection>>,
}

impl Bookmark {
    /// Whether the Lesson view shows the same for both.
    pub(super) fn looks_like(&self, other: &Self) -> bool {
        let header = |it: &Self| {
            (it.selection.chosen(), it.lesson.is_local(&it.selection).then(|| it.selection.lead()))
        };
        // The first step of Build dw names a leap year that it passes over.
        let year = |it: &Self| (!it.lesson.has_begun()).then(|| it.selection.year());
        self.lesson.is_at(&other.lesson) && header(self) == header(other) && year(self) == year(other)
    }
}

#[derive(Debug, Default)]
pub(super) struct Trail {
    /// The selection before each jump. The bookmarks of a lesson's steps share one copy.
    pub jumps: Rc<Vec<Selection>>,
    lessons: Vec<Bookmark>,
    dates: Vec<String>,
    patterns: Vec<String>,
}

impl Trail {
    /// The date on the command line is the first entry, so that it can be edited as its note advises.
    pub(super) fn new(opening: &str) -> Self {
        let entry = escape(&as_typed(opening).collect::<String>());
        Self { dates: Vec::from_iter((!entry.is_empty()).then_some(entry)), ..Self::default() }
    }

    pub(super) fn note_jump(&mut self, before: &Selection, now: &Selection) {
        if !now.is_at(before) {
            remember(Rc::make_mut(&mut self.jumps), *before);
        }
    }

    pub(super) fn take_last_jump(&mut self) -> Option<Selection> {
        Rc::make_mut(&mut self.jumps).pop()
    }

    pub(super) fn note_lesson(&mut self, shown: Bookmark) {
        self.lessons.pop_if(|last| last.looks_like(&shown));
        remember(&mut self.lessons, shown);
    }

    pub(super) fn take_last_lesson(&mut self) -> Option<Bookmark> {
        self.lessons.pop()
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
