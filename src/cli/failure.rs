//! How a command fails, and the exit status of each way.

use std::io::{self, ErrorKind};
use std::process::ExitCode;

use super::console::Console;
use crate::engine::DateError;
use crate::parse::ReadError;

pub(super) type Outcome = Result<(), Failure>;

#[derive(Debug, thiserror::Error)]
pub(super) enum Failure {
    #[error("{0}")]
    Usage(String),
    /// The command was used rightly, but there is no answer to give.
    #[error("{0}")]
    NoAnswer(String),
    #[error("the cause has been given")]
    AlreadyReported,
    #[error("{}", .0.with_options())]
    Unreadable(#[from] ReadError),
    #[error(transparent)]
    NoSuchDate(#[from] DateError),
    #[error("cannot write the output: {0}")]
    Output(#[from] io::Error),
}

impl Failure {
    pub(super) fn status(&self) -> u8 {
        match self {
            // The reader, such as `head`, has all that it wants.
            Self::Output(error) if error.kind() == ErrorKind::BrokenPipe => 0,
            Self::Usage(_) => 2,
            _ => 1,
        }
    }

    pub(super) fn report(self, console: &mut Console) -> ExitCode {
        if self.status() != 0 && !matches!(self, Self::AlreadyReported) {
            console.error(&self.to_string());
        }
        // Answers given before the failure still count.
        let _ = console.flush();
        self.status().into()
    }
}
