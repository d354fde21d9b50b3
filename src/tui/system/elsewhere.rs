//! Systems with no signals or job control, where closing the console ends the process.

use std::io;
use std::sync::mpsc::Sender;

use super::Message;

pub(crate) enum Ending {}

impl Ending {
    pub(crate) fn raise_again(self) {}
}

pub(super) fn watch(_inbox: &Sender<Message>) -> io::Result<()> {
    Ok(())
}

pub(super) fn is_foreground() -> bool {
    true
}

pub(crate) fn suspend() {}
