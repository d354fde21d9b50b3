//! Systems with no signals or job control, where closing the console ends the process.

use std::io;
use std::sync::mpsc::Sender;

use super::{Message, Session};
use crate::tui::app::Flow;

pub fn watch(_inbox: &Sender<Message>) -> io::Result<()> {
    Ok(())
}

pub fn obey(_signal: i32, _session: &mut Session) -> Flow {
    Flow::Quit
}

pub fn suspend(_session: &mut Session) {}
