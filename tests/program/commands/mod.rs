//! Each command's answers, formats and notes.

mod assumed;
mod cal;
mod convert;
mod easter;
mod explain;
mod find;
mod places;
mod reforms;
mod shell;
mod verify;
mod weekday;
mod worksheet;
mod years;
