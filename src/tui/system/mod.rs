//! The terminal and the operating system.

mod inbox;
mod session;

#[cfg_attr(unix, path = "unix.rs")]
#[cfg_attr(not(unix), path = "elsewhere.rs")]
mod platform;

pub use inbox::{Inbox, Message};
pub use platform::{obey, suspend};
pub use session::Session;
