//! Teaching that needs no terminal: lessons, reasons, exercises, marking and handouts.

mod build;
mod course;
mod diagnosis;
mod exercises;
mod handouts;
mod part;
mod question;
mod reasons;
mod round;
mod slips;
#[cfg(test)]
mod tests;
mod worked;
mod zeller;

pub(crate) use build::{Build, Scene};
pub(crate) use course::{Lesson, Topic, course};
pub(crate) use exercises::{Examiner, Syllabus};
pub(crate) use handouts::{Worksheet, explanation};
pub(crate) use part::{Mode, Part};
pub(crate) use question::{Mark, Question, Remark};
pub(crate) use round::Round;
pub(crate) use worked::{Stage, Turn, shorthand};
pub(crate) use zeller::Zeller;

pub(crate) const MOD_MEANING: &str = "\"mod 7\" keeps the remainder after dividing by 7.";
