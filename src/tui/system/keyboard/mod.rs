//! A Unix terminal's keys, clicks and pastes, read from its bytes.
//!
//! crossterm's reader is not used here. It takes ESC ESC, or an ESC that ends a read, as one Esc, and
//! the rest of an arrow, a click or a paste then runs as commands.

mod cutter;
mod meaning;
#[cfg(test)]
mod tests;

use std::fs::File;
use std::io::{self, IsTerminal};
use std::os::fd::AsFd;

use crossterm::event::Event;
use nix::errno::Errno;
use nix::sys::select::{FdSet, select};
use nix::sys::time::{TimeVal, TimeValLike};
use nix::unistd::{dup2_stdin, read};

use cutter::Cutter;

const ESC: u8 = 0x1b;
const DEL: u8 = 0x7f;
const PASTE_START: &[u8] = b"\x1b[200~";
const PASTE_END: &[u8] = b"\x1b[201~";

pub(crate) struct Keyboard {
    cutter: Cutter,
}

impl Keyboard {
    /// Keys are always read from descriptor 0. A new one could be past what `select` can watch.
    pub(crate) fn open() -> io::Result<Self> {
        if !io::stdin().is_terminal() {
            dup2_stdin(File::options().read(true).write(true).open("/dev/tty")?)?;
        }
        Ok(Self { cutter: Cutter::default() })
    }

    /// Waits for bytes, or for a pause that settles those already read.
    pub(crate) fn read(&mut self) -> io::Result<Vec<Event>> {
        let mut patience = self.cutter.patience().map(|time| TimeVal::milliseconds(time.as_millis() as i64));
        let terminal = io::stdin();
        let mut readable = FdSet::new();
        readable.insert(terminal.as_fd());
        // macOS cannot `poll` /dev/tty.
        match select(None, &mut readable, None, None, patience.as_mut()) {
            Ok(0) => return Ok(self.cutter.pause()),
            Err(Errno::EINTR) => return Ok(Vec::new()),
            result => result?,
        };
        let mut bytes = [0; 4096];
        // Not through `Stdin`'s buffer, where `select` would not see what is left.
        match read(&terminal, &mut bytes)? {
            0 => Err(io::ErrorKind::UnexpectedEof.into()),
            length => Ok(self.cutter.feed(&bytes[..length])),
        }
    }
}
