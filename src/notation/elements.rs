//! The parts of a printed page, in no particular markup.

use super::Equation;
use crate::engine::Working;

pub(crate) enum Element {
    Title(String),
    Heading(String),
    Paragraph(String),
    Equations(Working, Vec<Equation>),
    /// Numbered, each with a place for the answer.
    Questions(Vec<String>),
    Table(Table),
}

/// Rows under a header. In text, the last column is prose and wraps.
pub(crate) struct Table {
    pub header: Vec<&'static str>,
    pub rows: Vec<Vec<String>>,
}
