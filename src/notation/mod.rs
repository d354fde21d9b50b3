//! Dates and workings as lines of text, shared by the screen and the commands.

mod board;
mod charset;
mod document;
mod handout;
mod latex;
pub(crate) mod words;

pub(crate) use board::{Board, Row, Step};
pub(crate) use charset::{Charset, ascii_cell};
pub(crate) use document::{Markup, Table, markdown_header, markdown_row, wrap};
pub(crate) use handout::{Worksheet, explanation};
