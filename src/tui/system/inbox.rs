//! One queue for everything that the main loop waits on.

use std::sync::mpsc::{self, Receiver, SendError, Sender};
use std::time::Duration;
use std::{io, thread};

use crossterm::event::Event;

use super::platform::{self, Keyboard};

#[cfg_attr(not(unix), allow(dead_code))]
pub(crate) enum Message {
    Input(Event),
    Resized,
    /// The job is in the foreground again.
    Resumed,
    End(platform::Ending),
    HungUp,
}

pub(crate) struct Inbox(Receiver<Message>);

impl Inbox {
    /// Input is read on its own thread, since a read may never return.
    /// That thread is never joined; it ends with the process.
    pub(crate) fn open() -> io::Result<Self> {
        let (sender, receiver) = mpsc::channel();
        platform::watch(&sender)?;
        let keyboard = Keyboard::open()?;
        thread::Builder::new().spawn(move || forward_input(keyboard, &sender))?;
        Ok(Self(receiver))
    }

    /// Sleeps until a message comes or the time is up, then gives all that are waiting.
    pub(crate) fn wait(&self, longest: Duration) -> impl Iterator<Item = Message> {
        self.0.recv_timeout(longest).into_iter().chain(self.0.try_iter())
    }
}

fn forward_input(mut keyboard: Keyboard, inbox: &Sender<Message>) -> Result<(), SendError<Message>> {
    // Reading also fails while the job is in the background, and the job may return to the foreground
    // before that is checked. So only two failures in a row mean that the terminal has gone.
    let mut failures = 0;
    while failures < 2 {
        match keyboard.read() {
            Ok(events) => {
                failures = 0;
                for event in events {
                    let is_resize = matches!(event, Event::Resize(..));
                    inbox.send(if is_resize { Message::Resized } else { Message::Input(event) })?;
                }
            }
            Err(_) => {
                failures = if platform::is_foreground() { failures + 1 } else { 0 };
                thread::sleep(Duration::from_millis(20));
            }
        }
    }
    inbox.send(Message::HungUp)
}
