//! A program in a pseudo-terminal, with its output played into a terminal emulator.

use std::io::{Read, Write};
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::thread;
use std::time::{Duration, Instant};

use portable_pty::{Child, CommandBuilder, ExitStatus, MasterPty, PtySize, native_pty_system};
use rustix::process::{Pid, Signal, kill_process};

/// feria ends every frame with this.
pub(super) const END_OF_FRAME: &str = "\x1b[?2026l";

const PATIENCE: Duration = Duration::from_secs(60);

pub(super) struct Pty {
    pub master: Box<dyn MasterPty>,
    pub child: Box<dyn Child + Send + Sync>,
    pub reader: Box<dyn Read + Send>,
    pub writer: Box<dyn Write + Send>,
    pub emulator: vt100::Parser,
    pub output: Vec<u8>,
    /// Dropping it calls off the watchdog.
    pub watchdog: Sender<()>,
}

pub(super) fn program(path: &str, arguments: &str) -> CommandBuilder {
    let mut command = CommandBuilder::new(path);
    command.env_clear();
    // Otherwise it starts in the home folder, which a user may not have.
    command.cwd(std::env::temp_dir());
    command.args(arguments.split_whitespace());
    command.env("PATH", std::env::var_os("PATH").unwrap_or_default());
    command.env("TERM", "xterm-256color");
    command.env("LANG", "C.UTF-8");
    command
}

/// Waits for something that the terminal's output does not announce.
#[track_caller]
pub(super) fn wait_until(mut condition: impl FnMut() -> bool) {
    let start = Instant::now();
    while !condition() {
        assert!(start.elapsed() < PATIENCE, "the condition never held");
        thread::sleep(Duration::from_millis(2));
    }
}

pub(super) fn size(columns: u16, rows: u16) -> PtySize {
    PtySize { rows, cols: columns, ..PtySize::default() }
}

impl Pty {
    pub(super) fn spawn(command: CommandBuilder, columns: u16, rows: u16) -> Self {
        let pair = native_pty_system().openpty(size(columns, rows)).unwrap();
        let child = pair.slave.spawn_command(command).unwrap();
        let pid = Pid::from_raw(child.process_id().unwrap() as i32).unwrap();
        // Turns a hang into a failure, by ending the reads.
        let (watchdog, called_off) = mpsc::channel();
        thread::spawn(move || {
            if called_off.recv_timeout(PATIENCE) == Err(RecvTimeoutError::Timeout) {
                let _ = kill_process(pid, Signal::KILL);
            }
        });
        let (reader, writer) = (pair.master.try_clone_reader().unwrap(), pair.master.take_writer().unwrap());
        let emulator = vt100::Parser::new(rows.try_into().unwrap(), columns.try_into().unwrap(), 0);
        Self { master: pair.master, child, reader, writer, emulator, output: Vec::new(), watchdog }
    }

    pub(super) fn send(&mut self, keys: &str) -> &mut Self {
        self.writer.write_all(keys.as_bytes()).unwrap();
        self
    }

    /// Returns whether there may be more.
    fn read(&mut self) -> bool {
        let mut chunk = [0; 1 << 14];
        let length = self.reader.read(&mut chunk).unwrap_or(0);
        self.emulator.process(&chunk[..length]);
        self.output.extend(&chunk[..length]);
        length > 0
    }

    /// Reads until the emulator has been sent `sequence` this many times in all.
    #[track_caller]
    pub(super) fn wait_for_count(&mut self, sequence: &str, times: usize) -> &mut Self {
        while self.count(sequence) < times {
            assert!(self.read(), "{sequence:?} came only {} times", self.count(sequence));
        }
        self
    }

    pub(super) fn count(&self, sequence: &str) -> usize {
        String::from_utf8_lossy(&self.output).matches(sequence).count()
    }

    /// Reads until `text` is on the screen and no frame is half drawn.
    #[track_caller]
    pub(super) fn wait_for(&mut self, text: &str) -> &mut Self {
        loop {
            let screen = self.emulator.screen();
            let is_whole = !screen.alternate_screen() || self.output.ends_with(END_OF_FRAME.as_bytes());
            if is_whole && screen.contents().contains(text) {
                return self;
            }
            assert!(self.read(), "{text:?} never appeared in\n{}", self.emulator.screen().contents());
        }
    }

    pub(super) fn finish(&mut self) -> ExitStatus {
        while self.read() {}
        self.child.wait().unwrap()
    }
}
