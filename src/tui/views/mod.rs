//! The five views. Each owns its state, and hands back the actions that are not its own.

mod cycle;
mod lesson;
mod month;
mod quiz;
pub(super) mod year;

pub(super) use cycle::CycleView;
pub(super) use lesson::LessonView;
pub(super) use month::MonthView;
pub(super) use quiz::QuizView;
