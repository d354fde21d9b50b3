//! Where a list comes from: a file, or a pipe or a terminal, which can pause.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Read};
use std::path::Path;
use std::sync::mpsc;
use std::time::Duration;
use std::{mem, thread};

use encoding_rs_io::DecodeReaderBytesBuilder;

use crate::cli::{Failure, Outcome};
use crate::text::escape;

/// Large, so that threads are woken seldom.
const CHUNK_BYTES: usize = 256 * 1024;
/// Much longer than a busy machine leaves between two writes of one stream.
const PAUSE: Duration = Duration::from_millis(250);

pub(super) struct Source<'a> {
    /// Missing for standard input.
    path: Option<&'a Path>,
    input: Box<dyn Read + Send>,
    chunk: Vec<u8>,
}

impl<'a> Source<'a> {
    pub(super) fn open(path: Option<&'a Path>) -> Result<Self, Failure> {
        let bytes: Box<dyn Read + Send> = match path {
            Some(name) => Box::new(File::open(name).map_err(|error| cannot_read(path, &error))?),
            None => Box::new(io::stdin()),
        };
        let input = decode(bytes).map_err(|error| cannot_read(path, &error))?;
        Ok(Self { path, input, chunk: vec![0; CHUNK_BYTES] })
    }

    /// The next of the text, which is empty only at the end.
    pub(super) fn read(&mut self) -> Result<&[u8], Failure> {
        let length = self.input.read(&mut self.chunk);
        self.text(length)
    }

    /// The same, but calls `on_pause` if the text is slow to come. A file never pauses, however slow its disk.
    pub(super) fn read_noticing_pause(
        &mut self,
        on_pause: impl FnOnce() -> Outcome,
    ) -> Result<&[u8], Failure> {
        let path = self.path;
        if path.unwrap_or(Path::new("/dev/stdin")).is_file() {
            return self.read();
        }
        // No read with a time limit works on every platform, so another thread does the waiting. It is never joined,
        // so that an error in `on_pause` does not wait for it.
        let (mut input, mut chunk) =
            (mem::replace(&mut self.input, Box::new(io::empty())), mem::take(&mut self.chunk));
        let (sender, reading) = mpsc::channel();
        let read = move || {
            let length = input.read(&mut chunk);
            sender.send((input, chunk, length))
        };
        thread::Builder::new().spawn(read).map_err(|error| cannot_read(path, &error))?;
        let (input, chunk, length) = match reading.recv_timeout(PAUSE) {
            Ok(read) => read,
            Err(_) => {
                on_pause()?;
                reading.recv().expect("a read does not panic")
            }
        };
        (self.input, self.chunk) = (input, chunk);
        self.text(length)
    }

    fn text(&self, length: io::Result<usize>) -> Result<&[u8], Failure> {
        length.map(|length| &self.chunk[..length]).map_err(|error| cannot_read(self.path, &error))
    }
}

/// Drops a byte-order mark, and turns marked UTF-16 into UTF-8. Other bytes pass through.
fn decode(bytes: Box<dyn Read + Send>) -> io::Result<Box<dyn Read + Send>> {
    let mut bytes = BufReader::new(bytes);
    match bytes.fill_buf()? {
        // A terminal would wait for more if it were read again after Ctrl-D.
        [] => Ok(Box::new(io::empty())),
        [b'P', b'K', 3, 4, ..] | [0xd0, 0xcf, 0x11, 0xe0, ..] => {
            Err(io::Error::other("it is a workbook or an archive, so save it as CSV"))
        }
        [1..=255, 0, ..] | [0, 1..=255, ..] | [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => {
            Err(io::Error::other("it is UTF-32, or UTF-16 with no byte-order mark, so save it as UTF-8"))
        }
        // Every mark begins so. The decoder waits for three bytes, which a typed line may not have.
        [0xef..=0xff, ..] => {
            Ok(Box::new(DecodeReaderBytesBuilder::new().utf8_passthru(true).strip_bom(true).build(bytes)))
        }
        _ => Ok(Box::new(bytes)),
    }
}

fn cannot_read(path: Option<&Path>, error: &io::Error) -> Failure {
    let source = path.map_or("standard input".into(), |path| escape(&path.to_string_lossy()));
    Failure::NoAnswer(format!("cannot read {source}: {error}; give a text file of dates"))
}
