//! Dates and workings as lines of text, shared by the screen and the commands.

mod board;
mod charset;
mod document;
mod handout;
mod latex;
pub mod words;

pub use board::{Board, Row, Step};
pub use charset::{Charset, ascii_cell};
pub use document::{Markup, Table, markdown_row, wrap};
pub use handout::{Worksheet, explanation};
