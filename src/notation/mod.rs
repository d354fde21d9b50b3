//! Dates and workings as lines of text, shared by the screen and the commands.

mod charset;
mod document;
mod elements;
mod equation;
pub(crate) mod latex;
mod term_text;
pub(crate) mod words;

pub(crate) use charset::{Charset, ascii_cell};
pub(crate) use document::{Markup, markdown_header, markdown_row, wrap};
pub(crate) use elements::{Element, Table};
pub(crate) use equation::{Equation, Fractions, Typesetter};
pub(crate) use term_text::{Body, Form, Fraction, TermText, Variables, decimal, number, operand};
