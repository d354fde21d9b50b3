//! The whole program: lists, start-up, frames and idling. It reads `/proc`, so it needs Linux.
//! A peer that is not installed is left out.

#[cfg(target_os = "linux")]
mod linux;

fn main() {
    #[cfg(target_os = "linux")]
    linux::run();
}
