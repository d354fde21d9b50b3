//! Standard output and standard error, in the chosen character set.

use std::io::{self, BufWriter, Stdout, Write};

use anstream::AutoStream;
use serde_json::Value;

use crate::notation::Charset;

const BUFFER_BYTES: usize = 64 * 1024;

pub(super) struct Console<Out = BufWriter<AutoStream<Stdout>>> {
    /// Bytes written here pass through unchanged, except that `AutoStream` turns an escape sequence
    /// into calls that a classic Windows console understands.
    pub out: Out,
    pub charset: Charset,
}

impl Console<Vec<u8>> {
    /// For answers that are written out of turn. They are ASCII in every locale.
    pub(super) const fn in_memory() -> Self {
        Self { out: Vec::new(), charset: Charset::Ascii }
    }
}

impl<Out: Write> Console<Out> {
    pub(super) fn text(&mut self, text: &str) -> io::Result<()> {
        self.out.write_all(self.charset.text(text).as_bytes())
    }

    pub(super) fn line(&mut self, text: &str) -> io::Result<()> {
        self.text(text)?;
        self.out.write_all(b"\n")
    }

    pub(super) fn json_line(&mut self, value: &Value) -> io::Result<()> {
        self.json(value)?;
        self.out.write_all(b"\n")
    }

    /// In ASCII, JSON has escapes rather than stand-ins, so that it means the same in every locale.
    pub(super) fn json(&mut self, value: &Value) -> io::Result<()> {
        let text = value.to_string();
        if self.charset == Charset::Unicode {
            return self.text(&text);
        }
        for unit in text.encode_utf16() {
            match u8::try_from(unit) {
                Ok(byte) if byte.is_ascii() => self.out.write_all(&[byte])?,
                _ => write!(self.out, "\\u{unit:04x}")?,
            }
        }
        Ok(())
    }
}

impl Console {
    pub(super) fn new(charset: Charset) -> Self {
        // Whether to use colour at all is decided in `Context`.
        Self { out: BufWriter::with_capacity(BUFFER_BYTES, AutoStream::always(io::stdout())), charset }
    }

    pub(super) fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }

    pub(super) fn note(&mut self, text: &str) {
        self.tell(&format!("note: {text}"));
    }

    pub(super) fn error(&mut self, text: &str) {
        self.tell(&format!("error: {text}"));
    }

    /// A line on standard error that is neither a note nor an error, and is dim if it may be styled.
    pub(super) fn tell_quietly(&mut self, text: &str, is_styled: bool) {
        let [dim, undim] = if is_styled { ["\x1b[2m", "\x1b[22m"] } else { [""; 2] };
        self.tell(&format!("{dim}{text}{undim}"));
    }

    /// Writes a line to standard error, after the results so far. A failed flush will fail again at
    /// the end, and a failure to write to standard error cannot be reported, so both are ignored.
    pub(super) fn tell(&mut self, text: &str) {
        let _ = self.flush();
        let _ =
            AutoStream::always(io::stderr()).write_all(format!("{}\n", self.charset.text(text)).as_bytes());
    }
}
