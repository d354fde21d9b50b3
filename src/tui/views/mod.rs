//! The five views. Each is a widget, and most have a state whose `update` handles their own actions.

mod cycle;
mod lesson;
pub(super) mod month;
mod quiz;
pub(super) mod year;

pub(super) use cycle::{CycleState, CycleView};
pub(super) use lesson::{LessonState, LessonView};
pub(super) use month::{MonthState, MonthView};
pub(super) use quiz::{QuizState, QuizView};
pub(super) use year::{YearState, YearView};
