//! Standard output and standard error, in the chosen character set.

use std::io::{self, Write};

use serde_json::Value;

use crate::notation::Charset;

const BATCH: usize = 1 << 16;

/// Writing to it directly passes bytes through unchanged.
pub(super) struct Console {
    /// Waiting to be written. A `BufWriter` is too slow for a list's many small pieces.
    output: Vec<u8>,
    pub charset: Charset,
}

impl Console {
    pub(super) fn new(charset: Charset) -> Self {
        Self { output: Vec::new(), charset }
    }

    pub(super) fn line(&mut self, text: &str) -> io::Result<()> {
        self.push(self.charset.text(text).as_bytes());
        self.end_line()
    }

    /// Adds to the current line.
    #[inline(always)]
    pub(super) fn push(&mut self, bytes: &[u8]) {
        self.output.extend_from_slice(bytes);
    }

    #[inline(always)]
    pub(super) fn end_line(&mut self) -> io::Result<()> {
        self.output.push(b'\n');
        if self.output.len() < BATCH { Ok(()) } else { self.flush() }
    }

    pub(super) fn json(&mut self, value: &Value) -> io::Result<()> {
        self.line(&self.json_text(value))
    }

    /// In ASCII, JSON has escapes rather than stand-ins, so that it means the same in every locale.
    pub(super) fn json_text(&self, value: &Value) -> String {
        let text = value.to_string();
        if self.charset == Charset::Unicode || text.is_ascii() {
            return text;
        }
        let escape = |unit: u16| match u8::try_from(unit) {
            Ok(byte) if byte.is_ascii() => char::from(byte).to_string(),
            _ => format!("\\u{unit:04x}"),
        };
        text.encode_utf16().map(escape).collect()
    }

    pub(super) fn note(&mut self, text: &str) {
        self.tell(&format!("note: {text}"));
    }

    pub(super) fn error(&mut self, text: &str) {
        self.tell(&format!("error: {text}"));
    }

    /// Writes a line to standard error, after the results so far. If that fails there is nobody
    /// left to tell, and a failed flush shows again at the next result.
    pub(super) fn tell(&mut self, text: &str) {
        let _ = self.flush();
        let _ = io::stderr().write_all(format!("{}\n", self.charset.text(text)).as_bytes());
    }
}

impl Write for Console {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.output.len() >= BATCH {
            self.flush()?;
        }
        self.push(bytes);
        Ok(bytes.len())
    }

    /// What could not be written is kept, so that the failure shows again.
    fn flush(&mut self) -> io::Result<()> {
        let mut stdout = io::stdout().lock();
        stdout.write_all(&self.output).and_then(|()| stdout.flush()).map(|()| self.output.clear())
    }
}
