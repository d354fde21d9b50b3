//! The terminal and the operating system.

mod inbox;
#[cfg(unix)]
mod keyboard;
mod session;

#[cfg_attr(unix, path = "unix.rs")]
#[cfg_attr(not(unix), path = "elsewhere.rs")]
mod platform;

pub(super) use inbox::{Inbox, Message};
pub(super) use platform::suspend;
pub(super) use session::Session;
