//! Lines out of a file, however it was saved.

use std::borrow::Cow;
use std::io::{self, Cursor, Read};

use encoding_rs::{UTF_16BE, UTF_16LE, WINDOWS_1252};
use encoding_rs_io::DecodeReaderBytesBuilder;

pub(super) const LONGEST_LINE: usize = 1024;

/// Drops a byte-order mark and turns UTF-16 into UTF-8. Other bytes pass through.
pub(super) fn decode(mut source: Box<dyn Read>) -> io::Result<Box<dyn Read>> {
    let mut start = Vec::new();
    source.by_ref().take(4).read_to_end(&mut start)?;
    let encoding = match start[..] {
        [0xff, 0xfe, 0, 0] | [0, 0, 0xfe, 0xff] => {
            return Err(io::Error::other("it is UTF-32, not UTF-8 or UTF-16"));
        }
        // With no mark, UTF-16 shows itself by the zero half of each Latin letter or digit.
        [0xff, 0xfe, ..] | [1..=0xff, 0, ..] => UTF_16LE,
        [0xfe, 0xff, ..] | [0, 1..=0xff, ..] => UTF_16BE,
        _ => {
            let unmarked = start.strip_prefix("\u{feff}".as_bytes()).unwrap_or(&start).to_vec();
            return Ok(Box::new(Cursor::new(unmarked).chain(source)));
        }
    };
    let whole = Cursor::new(start).chain(source);
    Ok(Box::new(DecodeReaderBytesBuilder::new().encoding(Some(encoding)).strip_bom(true).build(whole)))
}

/// A line that is not UTF-8 is taken as Windows-1252.
pub(super) fn text(line: &[u8]) -> Cow<'_, str> {
    str::from_utf8(line).map_or_else(|_| WINDOWS_1252.decode_without_bom_handling(line).0, Cow::Borrowed)
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Line<'a> {
    Bytes(&'a [u8]),
    TooLong,
}

impl<'a> Line<'a> {
    fn new(bytes: &'a [u8]) -> Self {
        if bytes.len() > LONGEST_LINE { Self::TooLong } else { Self::Bytes(bytes) }
    }
}

/// Cuts chunks of bytes at LF, CR LF or CR.
#[derive(Debug, Default)]
pub(super) struct Splitter {
    /// The start of a line that a chunk ended in: at most one byte more than a line may have.
    unfinished: Vec<u8>,
    is_after_return: bool,
}

impl Splitter {
    pub(super) fn feed(
        &mut self,
        chunk: &[u8],
        mut take: impl FnMut(Line<'_>) -> io::Result<()>,
    ) -> io::Result<()> {
        let mut start = 0;
        for end in memchr::memchr2_iter(b'\n', b'\r', chunk) {
            let piece = &chunk[start..end];
            if !self.unfinished.is_empty() {
                self.keep(piece);
                take(Line::new(&self.unfinished))?;
                self.unfinished.clear();
            } else if !(piece.is_empty() && self.is_after_return && chunk[end] == b'\n') {
                take(Line::new(piece))?;
            }
            self.is_after_return = chunk[end] == b'\r';
            start = end + 1;
        }
        self.keep(&chunk[start..]);
        Ok(())
    }

    /// Gives the last line, if no line ending followed it.
    pub(super) fn finish(self, mut take: impl FnMut(Line<'_>) -> io::Result<()>) -> io::Result<()> {
        if self.unfinished.is_empty() { Ok(()) } else { take(Line::new(&self.unfinished)) }
    }

    fn keep(&mut self, piece: &[u8]) {
        let room = LONGEST_LINE + 1 - self.unfinished.len();
        self.unfinished.extend_from_slice(&piece[..piece.len().min(room)]);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lines_are_the_same_wherever_the_chunks_end() {
        let (longest, too_long) = ("x".repeat(1024), "y".repeat(5000));
        let input = format!("a\r\n\r\nbb\rc\n\n{longest}\r\n{too_long}\r\nlast");
        for size in [1, 2, 3, 7, 1024, 10_000] {
            let (mut splitter, mut lines) = (Splitter::default(), Vec::new());
            let mut take = |line: Line<'_>| {
                lines.push(if let Line::Bytes(bytes) = line { text(bytes).into_owned() } else { "!".into() });
                Ok(())
            };
            for chunk in input.as_bytes().chunks(size) {
                splitter.feed(chunk, &mut take).unwrap();
                assert!(splitter.unfinished.len() <= 1025);
            }
            splitter.finish(&mut take).unwrap();
            assert_eq!(lines, ["a", "", "bb", "c", "", &longest, "!", "last"], "chunks of {size}");
        }
    }
}
