//! Systems with no signals or job control, where closing the console ends the process.

use std::io;
use std::sync::mpsc::Sender;

use crossterm::event::{self, DisableMouseCapture, EnableMouseCapture, Event};

use super::Message;

pub(super) const MOUSE_ON: EnableMouseCapture = EnableMouseCapture;
pub(super) const MOUSE_OFF: DisableMouseCapture = DisableMouseCapture;

/// A Windows console gives whole keys.
pub(super) struct Keyboard;

impl Keyboard {
    pub(super) fn open() -> io::Result<Self> {
        Ok(Self)
    }

    pub(super) fn read(&mut self) -> io::Result<Vec<Event>> {
        Ok(vec![event::read()?])
    }
}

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
