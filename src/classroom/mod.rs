//! Teaching that needs no terminal: examples, reasons, exercises, marking and handouts.

mod examples;
mod exercises;
mod handouts;
mod question;
mod reasons;
mod score;

pub(crate) use examples::Example;
pub(crate) use exercises::{Examiner, Syllabus};
pub(crate) use handouts::{Worksheet, explanation};
pub(crate) use question::{Entry, Mode, Part, Question};
pub(crate) use score::Score;
