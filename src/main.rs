//! The `feria` program.

use std::process::ExitCode;

fn main() -> ExitCode {
    feria::run()
}
