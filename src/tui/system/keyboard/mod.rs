//! A Unix terminal's keys, clicks and pastes, read from its bytes.
//!
//! crossterm's reader is not used here. It takes ESC ESC, or an ESC that ends a read, as one Esc, and
//! the rest of an arrow, a click or a paste then runs as commands.

mod cutter;
mod meaning;
#[cfg(test)]
mod tests;

use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::os::fd::AsFd;

use crossterm::event::Event;
use nix::errno::Errno;
use nix::sys::select::{FdSet, select};
use nix::sys::time::{TimeVal, TimeValLike};

use cutter::Cutter;

const ESC: u8 = 0x1b;
const DEL: u8 = 0x7f;
const PASTE_START: &[u8] = b"\x1b[200~";
const PASTE_END: &[u8] = b"\x1b[201~";

pub(crate) struct Keyboard {
    terminal: File,
    cutter: Cutter,
}

impl Keyboard {
    pub(crate) fn open() -> io::Result<Self> {
        let terminal = if io::stdin().is_terminal() {
            io::stdin().as_fd().try_clone_to_owned()?.into()
        } else {
            File::open("/dev/tty")?
        };
        Ok(Self { terminal, cutter: Cutter::default() })
    }

    /// Waits for bytes, or for a pause that settles those already read.
    pub(crate) fn read(&mut self) -> io::Result<Vec<Event>> {
        let mut patience = self.cutter.patience().map(|time| TimeVal::milliseconds(time.as_millis() as i64));
        let mut readable = FdSet::new();
        readable.insert(self.terminal.as_fd());
        // macOS cannot `poll` /dev/tty.
        match select(None, &mut readable, None, None, patience.as_mut()) {
            Ok(0) => return Ok(self.cutter.pause()),
            Err(Errno::EINTR) => return Ok(Vec::new()),
            result => result?,
        };
        let mut bytes = [0; 4096];
        match self.terminal.read(&mut bytes)? {
            0 => Err(io::ErrorKind::UnexpectedEof.into()),
            length => Ok(self.cutter.feed(&bytes[..length])),
        }
    }
}
