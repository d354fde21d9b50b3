//! Systems with no signals or job control, where closing the console ends the process.

use std::io;
use std::sync::mpsc::Sender;

use super::{Message, Session};
use crate::tui::app::Flow;

pub(crate) fn watch(_inbox: &Sender<Message>) -> io::Result<()> {
    Ok(())
}

pub(crate) fn obey(_signal: i32, _session: &mut Session) -> Flow {
    Flow::Quit
}

pub(crate) fn suspend(_session: &mut Session) {}
