//! Signals, job control and hang-ups.

use std::sync::mpsc::Sender;
use std::time::Duration;
use std::{io, thread};

use rustix::event::{PollFd, PollFlags, poll};
use rustix::{process, termios};
use signal_hook::consts::{SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP};
use signal_hook::iterator::Signals;
use signal_hook::low_level;

use super::{Message, Session};
use crate::tui::app::Flow;

const GRACE: Duration = Duration::from_secs(2);

pub(super) fn watch(inbox: &Sender<Message>) -> io::Result<()> {
    let mut signals = Signals::new([SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP, SIGCONT])?;
    let sender = inbox.clone();
    thread::Builder::new().spawn(move || {
        for signal in signals.forever() {
            let _ = sender.send(Message::Signal(signal));
            if ![SIGTSTP, SIGCONT].contains(&signal) {
                // The main loop ends the process first, unless it is stuck writing to a stalled terminal.
                thread::sleep(GRACE);
                let _ = low_level::emulate_default_handler(signal);
            }
        }
    })?;
    let sender = inbox.clone();
    thread::Builder::new().spawn(move || {
        wait_for_hang_up();
        sender.send(Message::HungUp)
    })?;
    Ok(())
}

/// A terminal can go away with no SIGHUP, as when it is not the controlling one.
fn wait_for_hang_up() {
    let terminal = io::stdout();
    while termios::tcgetwinsize(&terminal).is_ok() {
        let mut watched = [PollFd::new(&terminal, PollFlags::HUP)];
        if poll(&mut watched, None).is_ok() && watched[0].revents().contains(PollFlags::HUP) {
            return;
        }
        // Reached after a signal, and on systems that cannot poll a terminal.
        thread::sleep(Duration::from_millis(500));
    }
}

/// Restores the terminal, then does what the signal would have done: stop, or end the process.
pub(crate) fn obey(signal: i32, session: &mut Session) -> Flow {
    if signal == SIGCONT {
        return session.resume().map_or(Flow::Quit, |()| Flow::Changed);
    }
    session.pause();
    low_level::emulate_default_handler(signal).map_or(Flow::Quit, |()| Flow::Unchanged)
}

/// Does for Ctrl-Z what the terminal does outside raw mode: signals the whole foreground job, so
/// that a script which started feria stops too.
pub(crate) fn suspend(session: &mut Session) {
    session.pause();
    let is_foreground = termios::tcgetpgrp(io::stdout()) == Ok(process::getpgrp());
    if !is_foreground || process::kill_current_process_group(process::Signal::TSTP).is_err() {
        obey(SIGTSTP, session);
    }
}
