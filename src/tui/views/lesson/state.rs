//! Which lesson is being given, and how far it has come.

use crate::classroom::{
    Build, Erratum, ErratumStep, Lesson, SLIDES, Topic, WorkedStep, ZellerStep, course, topic_after,
};
use crate::engine::{Calendar, Date, Formula, Working};
use crate::tui::action::{LessonAction, Popup};
use crate::tui::prelude::*;

/// A kind of lesson, with its subject.
#[derive(Clone, Debug)]
pub(super) enum Script {
    TwoCalendars,
    Worked(Working),
    Build(Build),
    Zeller(Working),
    Erratum(Erratum),
}

impl Script {
    fn new(lesson: Lesson, selection: &Selection) -> Self {
        let working = selection.working(selection.taught);
        match lesson {
            Lesson::TwoCalendars => Self::TwoCalendars,
            Lesson::Worked => Self::Worked(working),
            Lesson::Build => {
                Self::Build(Build::new(working.formula(), working.date().calendar(), selection.year()))
            }
            Lesson::Zeller => Self::Zeller(working),
            Lesson::Erratum => Self::Erratum(Erratum::new(selection.year())),
        }
    }

    const fn lesson(&self) -> Lesson {
        match self {
            Self::TwoCalendars => Lesson::TwoCalendars,
            Self::Worked(_) => Lesson::Worked,
            Self::Build(_) => Lesson::Build,
            Self::Zeller(_) => Lesson::Zeller,
            Self::Erratum(_) => Lesson::Erratum,
        }
    }

    pub(super) fn subject(&self) -> Working {
        match self {
            Self::TwoCalendars => Formula::Dw.work(Date::FIRST_GREGORIAN),
            Self::Worked(working) | Self::Zeller(working) => *working,
            Self::Build(build) => build.formula().work(build.known()),
            Self::Erratum(erratum) => erratum.corrected,
        }
    }

    pub(super) fn steps(&self) -> usize {
        match self {
            Self::TwoCalendars => SLIDES.len(),
            Self::Worked(working) => WorkedStep::all(working).len(),
            Self::Build(build) => build.steps(),
            Self::Zeller(_) => ZellerStep::ALL.len(),
            Self::Erratum(_) => ErratumStep::ALL.len(),
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct LessonState {
    pub(super) script: Script,
    pub(super) step: usize,
    /// A term that the teacher is pointing at, out of turn.
    pub(super) pointer: Option<usize>,
    /// The last entry of the course to be opened. Trying other dates on the way does not lose it.
    topic_index: Option<usize>,
}

impl LessonState {
    pub(crate) fn new(selection: &Selection) -> Self {
        Self { script: Script::new(Lesson::Worked, selection), step: 0, pointer: None, topic_index: None }
    }

    pub(crate) fn start(&mut self, lesson: Lesson, topic_index: Option<usize>, selection: &Selection) {
        *self = Self { script: Script::new(lesson, selection), step: 0, pointer: None, topic_index };
    }

    /// Whether the two stand at the same point of the same lesson.
    pub(crate) fn is_at(&self, other: &Self) -> bool {
        // With no topic, the first step also shows "New here?".
        let subject = |state: &Self| (state.lesson(), state.script.subject(), state.topic_index.is_some());
        subject(self) == subject(other) && (self.step, self.pointer) == (other.step, other.pointer)
    }

    pub(crate) const fn has_begun(&self) -> bool {
        self.step > 0
    }

    /// Starts again if the lesson or its subject is new, so that no answer is left showing.
    pub(crate) fn change(&mut self, lesson: Lesson, selection: &Selection) {
        let script = Script::new(lesson, selection);
        if (lesson, script.subject()) != (self.lesson(), self.script.subject()) {
            self.go_to(0);
        }
        self.script = script;
    }

    pub(crate) const fn lesson(&self) -> Lesson {
        self.script.lesson()
    }

    pub(crate) fn calendar(&self) -> Calendar {
        self.script.subject().date().calendar()
    }

    /// Whether the lesson names its date as a place did.
    pub(crate) fn is_local(&self, selection: &Selection) -> bool {
        matches!(self.lesson(), Lesson::Worked | Lesson::Zeller) && selection.lead().reform().is_some()
    }

    pub(crate) const fn topic_index(&self) -> Option<usize> {
        self.topic_index
    }

    pub(crate) fn is_finished(&self) -> bool {
        self.step + 1 == self.script.steps()
    }

    pub(crate) fn next_topic(&self) -> Option<&'static Topic> {
        Some(&course()[self.next_index()?])
    }

    /// Whether this is the lesson about both calendars.
    pub(crate) fn is_opening(&self) -> bool {
        self.lesson() == Lesson::TwoCalendars
    }

    fn next_index(&self) -> Option<usize> {
        topic_after(self.topic_index?)
    }

    pub(crate) fn update(&mut self, action: LessonAction) -> Option<Request> {
        let steps = self.script.steps();
        match action {
            LessonAction::Next if self.is_finished() => {
                return Some(self.next_index().map_or(Request::Open(Popup::Lessons), Request::Teach));
            }
            LessonAction::Next => self.go_to(self.step + 1),
            LessonAction::Step(distance) => self.go_to(lists::stop_at_ends(self.step, distance, steps)),
            LessonAction::FirstStep => self.go_to(0),
            LessonAction::LastStep => self.go_to(steps - 1),
            LessonAction::PointAtTerm(distance) => self.point(distance),
            LessonAction::OtherCalendar if self.is_opening() => {}
            LessonAction::OtherCalendar => return Some(Request::OtherCalendar),
            LessonAction::Back if self.pointer.is_some() => self.pointer = None,
            LessonAction::Back => return Some(Request::Leave),
        }
        None
    }

    fn go_to(&mut self, step: usize) {
        self.step = step;
        self.pointer = None;
    }

    /// Only a worked lesson has terms to point at.
    fn point(&mut self, distance: i64) {
        if let Script::Worked(working) = self.script {
            let terms = working.terms().len();
            let first = if distance > 0 { 0 } else { terms - 1 };
            self.pointer =
                Some(self.pointer.map_or(first, |term| lists::stop_at_ends(term, distance, terms)));
        }
    }
}
