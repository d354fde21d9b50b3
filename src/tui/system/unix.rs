//! Signals, job control and hang-ups.
//!
//! Signals are blocked and waited for, rather than handled. That leaves each its default action for
//! when the terminal has been given back, and the kernel then does just what it would for any program:
//! it discards a stop that no shell could undo, and lets `kill` end a stopped job.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::Sender;
use std::time::Duration;
use std::{io, thread};

use nix::sys::signal::Signal::{self, *};
use nix::sys::signal::{SigSet, kill, raise};
use nix::unistd::Pid;
use rustix::event::{PollFd, PollFlags, poll};
use rustix::{process, termios};

use super::{Message, session};

const GRACE: Duration = Duration::from_secs(2);
const ENDINGS: [Signal; 4] = [SIGHUP, SIGINT, SIGQUIT, SIGTERM];

/// Whether the coming stop is Ctrl-Z's, and so is meant for the whole job.
static IS_FOR_JOB: AtomicBool = AtomicBool::new(false);

/// A signal that ends the process.
pub(crate) struct Ending(Signal);

impl Ending {
    pub(crate) fn obey(self) {
        let Self(signal) = self;
        let _ = SigSet::from(signal).thread_unblock().and_then(|()| raise(signal));
    }
}

/// Must be called before there is any other thread, so that all inherit the mask.
pub(super) fn watch(inbox: &Sender<Message>) -> io::Result<()> {
    wait_for_foreground()?;
    let awaited: SigSet = ENDINGS.into_iter().chain([SIGTSTP, SIGCONT, SIGWINCH]).collect();
    // With the last two blocked, no other thread can stop the process by touching the terminal.
    (awaited | SIGTTIN | SIGTTOU).thread_block()?;
    let sender = inbox.clone();
    thread::Builder::new().spawn(move || {
        while let Ok(signal) = awaited.wait() {
            let _ = sender.send(answer(signal));
            if ENDINGS.contains(&signal) {
                // The main loop ends the process first, unless it is stuck writing to a stalled terminal.
                thread::sleep(GRACE);
                Ending(signal).obey();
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

fn answer(signal: Signal) -> Message {
    match signal {
        // crossterm misses these while it waits for the rest of a key that it cannot read.
        SIGWINCH => Message::Resized,
        SIGCONT if is_foreground() => Message::Resumed,
        SIGTSTP | SIGCONT => step_aside(signal).map_or(Message::HungUp, |()| Message::Resumed),
        _ => Message::End(Ending(signal)),
    }
}

/// Gives the terminal back, stops, and returns when the job is in the foreground again.
fn step_aside(signal: Signal) -> io::Result<()> {
    session::give_back();
    let defaults: SigSet = ENDINGS.into_iter().chain([SIGTSTP, SIGTTOU]).collect();
    defaults.thread_unblock()?;
    if signal == SIGTSTP {
        // As the terminal would outside raw mode, so that a script which started feria stops too.
        let is_for_job = IS_FOR_JOB.swap(false, Ordering::SeqCst)
            && termios::tcgetpgrp(io::stdout()) == Ok(process::getpgrp());
        kill(if is_for_job { Pid::from_raw(0) } else { Pid::this() }, SIGTSTP)?;
    }
    wait_for_foreground()?;
    Ok(defaults.thread_block()?)
}

/// Draining changes nothing, but the kernel stops a background job that asks for it.
fn wait_for_foreground() -> io::Result<()> {
    if is_foreground() { Ok(()) } else { Ok(rustix::io::retry_on_intr(|| termios::tcdrain(io::stdout()))?) }
}

/// A terminal that is not the controlling one has no background.
pub(super) fn is_foreground() -> bool {
    termios::tcgetpgrp(io::stdout()).map_or(true, |group| group == process::getpgrp())
}

/// A terminal can go away with no SIGHUP, as when it is not the controlling one.
fn wait_for_hang_up() {
    let terminal = io::stdout();
    while termios::tcgetwinsize(&terminal).is_ok() {
        let mut watched = [PollFd::new(&terminal, PollFlags::HUP)];
        if poll(&mut watched, None).is_ok() && watched[0].revents().contains(PollFlags::HUP) {
            return;
        }
        // Reached on systems that cannot poll a terminal.
        thread::sleep(Duration::from_millis(500));
    }
}

pub(crate) fn suspend() {
    IS_FOR_JOB.store(true, Ordering::SeqCst);
    let _ = kill(Pid::this(), SIGTSTP);
}
