//! Dates and workings as lines of text, shared by the screen and the commands.

mod blocks;
mod charset;
mod document;
mod equation;
pub(crate) mod latex;
mod term_text;
pub(crate) mod words;

pub(crate) use blocks::{Block, Table};
pub(crate) use charset::{Charset, ascii_cell};
pub(crate) use document::{Markup, markdown_header, markdown_row, wrap};
pub(crate) use equation::{Fractions, Step, Typesetter, spaces};
pub(crate) use term_text::{Body, Form, Fraction, TermText, Variables, decimal, number, operand};
