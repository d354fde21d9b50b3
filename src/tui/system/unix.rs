//! Signals, job control and hang-ups.
//!
//! One thread waits for signals with `sigwait`, and no handler is installed for stopping or ending.
//! Once the terminal has been given back the signal is raised again, and the kernel takes its usual
//! action. So, as with any program, `kill` ends a stopped job, and Ctrl-Z does nothing when there is no
//! shell to return to.

use std::os::fd::AsFd;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::Sender;
use std::time::Duration;
use std::{fs, io, thread};

use crossterm::style::Print;
use nix::errno::Errno;
use nix::poll::{PollFd, PollFlags, PollTimeout, poll};
use nix::sys::signal::Signal::{self, *};
use nix::sys::signal::{SigSet, kill, raise};
use nix::sys::termios::{tcdrain, tcgetattr};
use nix::unistd::{Pid, getpgrp, tcgetpgrp};

pub(super) use super::keyboard::Keyboard;
use super::{Message, session};

/// Reports of buttons and the wheel (1000), in decimal (1006). crossterm would ask for every movement too.
pub(super) const MOUSE_ON: Print<&str> = Print("\x1b[?1000h\x1b[?1006h");
pub(super) const MOUSE_OFF: Print<&str> = Print("\x1b[?1006l\x1b[?1000l");

/// How long the main loop gets to restore the terminal after a signal that ends the process.
const GRACE: Duration = Duration::from_secs(2);
const ENDINGS: [Signal; 4] = [SIGHUP, SIGINT, SIGQUIT, SIGTERM];

/// Whether the coming stop is Ctrl-Z's, and so is meant for the whole job.
static IS_FOR_JOB: AtomicBool = AtomicBool::new(false);

/// A signal that ends the process.
pub(crate) struct Ending(Signal);

impl Ending {
    /// Ends the process by the same signal, so that its parent sees why it ended.
    pub(crate) fn raise_again(self) {
        let Self(signal) = self;
        let _ = SigSet::from(signal).thread_unblock().and_then(|()| raise(signal));
    }
}

/// Must be called before there is any other thread, so that all inherit the mask.
pub(super) fn watch(inbox: &Sender<Message>) -> io::Result<()> {
    wait_for_foreground()?;
    // macOS discards a blocked signal whose action is to be ignored, as SIGWINCH's is by default.
    // With a handler, whose flag nobody reads, it reaches `sigwait`.
    signal_hook::flag::register(SIGWINCH as i32, Arc::default())?;
    let ignored = ignored_signals();
    let heeded = ENDINGS.into_iter().chain([SIGTSTP]).filter(|&signal| !ignored.contains(signal));
    let awaited: SigSet = heeded.chain([SIGCONT, SIGWINCH]).collect();
    // Unless blocked, SIGTTIN and SIGTTOU stop a background job that touches the terminal.
    (awaited | SIGTTIN | SIGTTOU).thread_block()?;
    let sender = inbox.clone();
    thread::Builder::new().spawn(move || {
        while let Ok(signal) = awaited.wait() {
            let _ = sender.send(message_for(signal));
            if ENDINGS.contains(&signal) {
                // The main loop ends the process first, unless it is stuck writing to a stalled terminal.
                thread::sleep(GRACE);
                Ending(signal).raise_again();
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

/// Those that the process was started with ignored, as by `nohup`. Linux hands a blocked signal to `sigwait`
/// even so. macOS and the BSDs discard it, and so need no such list.
fn ignored_signals() -> SigSet {
    let status = fs::read_to_string("/proc/self/status").unwrap_or_default();
    let mask = status.lines().find_map(|line| line.strip_prefix("SigIgn:"));
    let mask = mask.and_then(|hex| u128::from_str_radix(hex.trim(), 16).ok()).unwrap_or(0);
    // The lowest bit stands for signal 1.
    Signal::iterator().filter(|&signal| mask & (1 << (signal as i32 - 1)) != 0).collect()
}

#[expect(clippy::wildcard_enum_match_arm, reason = "every other awaited signal is one of `ENDINGS`")]
fn message_for(signal: Signal) -> Message {
    match signal {
        SIGWINCH => Message::Resized,
        SIGCONT if is_foreground() => Message::Resumed,
        SIGTSTP | SIGCONT => stop_until_foreground(signal).map_or(Message::HungUp, |()| Message::Resumed),
        _ => Message::End(Ending(signal)),
    }
}

/// Gives the terminal back, stops, and returns when the job is in the foreground again.
fn stop_until_foreground(signal: Signal) -> io::Result<()> {
    session::give_back();
    let defaults: SigSet = ENDINGS.into_iter().chain([SIGTSTP, SIGTTOU]).collect();
    defaults.thread_unblock()?;
    if signal == SIGTSTP {
        // Ctrl-Z stops the whole process group (pid 0), so that a script which started feria stops too.
        let is_for_job = IS_FOR_JOB.swap(false, Ordering::SeqCst) && tcgetpgrp(io::stdout()) == Ok(getpgrp());
        kill(if is_for_job { Pid::from_raw(0) } else { Pid::this() }, SIGTSTP)?;
    }
    wait_for_foreground()?;
    Ok(defaults.thread_block()?)
}

/// The kernel stops a background job that calls `tcdrain`, and the call returns after `fg`.
fn wait_for_foreground() -> io::Result<()> {
    if is_foreground() {
        return Ok(());
    }
    loop {
        match tcdrain(io::stdout()) {
            Err(Errno::EINTR) => continue,
            result => return Ok(result?),
        }
    }
}

/// Job control applies only to the controlling terminal, so any other counts as the foreground.
pub(super) fn is_foreground() -> bool {
    tcgetpgrp(io::stdout()).map_or(true, |group| group == getpgrp())
}

/// A terminal can go away with no SIGHUP, as when it is not the controlling one.
fn wait_for_hang_up() {
    let terminal = io::stdout();
    while tcgetattr(&terminal).is_ok() {
        let mut watched = [PollFd::new(terminal.as_fd(), PollFlags::POLLHUP)];
        if poll(&mut watched, PollTimeout::NONE).is_ok()
            && watched[0].revents().is_some_and(|events| events.contains(PollFlags::POLLHUP))
        {
            return;
        }
        // Reached on systems that cannot poll a terminal.
        thread::sleep(Duration::from_millis(500));
    }
}

/// Does what Ctrl-Z does outside raw mode.
pub(crate) fn suspend() {
    IS_FOR_JOB.store(true, Ordering::SeqCst);
    let _ = kill(Pid::this(), SIGTSTP);
}
