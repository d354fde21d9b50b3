//! The explorer. An event becomes an action, the action changes the state, and the state is drawn.

// A wildcard arm would let a new action, request or view go unhandled without a word.
// The lint sees only a match on an enum alone, and not one on a tuple.
#![warn(clippy::wildcard_enum_match_arm)]

mod action;
mod app;
mod areas;
mod footer;
mod header;
mod keys;
mod lists;
mod overlays;
mod prelude;
mod regions;
mod screen;
mod selection;
mod start;
mod system;
#[cfg(test)]
#[allow(clippy::wildcard_enum_match_arm)]
mod tests;
mod theme;
mod trail;
mod view;
mod views;
mod widgets;

use std::io;
use std::time::{Duration, Instant};

use crate::clock;
use app::{App, Flow};
use regions::Regions;
use system::{Inbox, Message, Session};

pub(crate) use start::Start;
pub(crate) use theme::{Look, Theme};
pub(crate) use view::View;

/// Timers stand still while a computer sleeps, so the date is looked at this often as well.
const DATE_CHECK: Duration = Duration::from_secs(60);

pub(crate) fn run(start: Start) -> io::Result<()> {
    let inbox = Inbox::open()?;
    let mut session = Session::open(start.has_mouse)?;
    let mut app = App::new(start, clock::today(), clock::fresh_seed(), session.size());
    let opened = Instant::now();
    let mut regions = Regions::default();
    let mut is_stale = true;
    loop {
        is_stale |= app.set_today(clock::today());
        if is_stale {
            // Off Unix, a resize is reported only while the mouse is captured.
            if cfg!(not(unix)) {
                session.measure()?;
                app.size = session.size();
            }
            session.draw(|frame| {
                regions = screen::draw(&app, frame);
                regions.hidden_cursor()
            })?;
            is_stale = false;
        }
        // Everything that is waiting is taken before the next frame, so a held key builds no backlog.
        for message in inbox.wait(clock::until_midnight().min(DATE_CHECK)) {
            let flow = match message {
                Message::Input(event) => app.handle(&event, &regions, opened.elapsed()),
                Message::Resized => Flow::Repaint,
                Message::Resumed => {
                    session.resume()?;
                    Flow::Repaint
                }
                Message::End(ending) => {
                    drop(session);
                    ending.raise_again();
                    return Ok(());
                }
                Message::HungUp => return Err(io::Error::other("it has gone away")),
            };
            match flow {
                Flow::Unchanged => {}
                Flow::Changed => is_stale = true,
                Flow::Repaint => {
                    session.repaint()?;
                    app.size = session.size();
                    is_stale = true;
                }
                Flow::Suspend => system::suspend(),
                Flow::Quit => return Ok(()),
            }
        }
    }
}
