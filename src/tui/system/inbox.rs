//! One queue for everything that the main loop waits on.

use std::sync::mpsc::{self, Receiver};
use std::time::Duration;
use std::{io, thread};

use crossterm::event::{self, Event};

use super::platform;

pub(crate) enum Message {
    Input(Event),
    #[cfg_attr(not(unix), allow(dead_code))]
    Signal(i32),
    HungUp,
}

pub(crate) struct Inbox(Receiver<Message>);

impl Inbox {
    /// Input is read on its own thread, because crossterm's read never returns once the terminal
    /// has gone. That thread is never joined; it ends with the process.
    pub(crate) fn open() -> io::Result<Self> {
        let (sender, receiver) = mpsc::channel();
        platform::watch(&sender)?;
        // crossterm starts to listen for resizes at its first poll, which must precede the first frame.
        event::poll(Duration::ZERO)?;
        thread::Builder::new().spawn(move || {
            while event::read().is_ok_and(|event| sender.send(Message::Input(event)).is_ok()) {}
            let _ = sender.send(Message::HungUp);
        })?;
        Ok(Self(receiver))
    }

    /// Sleeps until a message comes or the time is up, then gives all that are waiting.
    pub(crate) fn wait(&self, longest: Duration) -> impl Iterator<Item = Message> {
        self.0.recv_timeout(longest).into_iter().chain(self.0.try_iter())
    }
}
