//! The five views. Each owns its state, and hands back the actions that are not its own.

mod cycle;
mod lesson;
mod month;
mod quiz;
pub mod year;

pub use cycle::CycleView;
pub use lesson::LessonView;
pub use month::MonthView;
pub use quiz::QuizView;
