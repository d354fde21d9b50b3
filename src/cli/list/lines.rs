//! Cutting a stream into lines, in constant memory.

use super::decode;
use crate::cli::{Failure, Outcome};

/// A line that runs on for this long is taken to have no end.
const ENDLESS: usize = 16 << 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Line<'a> {
    Text(&'a str),
    /// Given as soon as that is known, which may be long before the line ends.
    TooLong,
}

/// Cuts chunks of bytes at LF, CR LF or CR.
#[derive(Debug)]
pub(super) struct Splitter {
    longest: usize,
    /// The start of a line that a chunk ended in, and that line's length so far, which may be more.
    unfinished: Vec<u8>,
    length: usize,
    is_after_return: bool,
}

impl Splitter {
    pub(super) const fn new(longest: usize) -> Self {
        Self { longest, unfinished: Vec::new(), length: 0, is_after_return: false }
    }

    pub(super) fn feed(&mut self, chunk: &[u8], mut take: impl FnMut(Line<'_>) -> Outcome) -> Outcome {
        // Checking a whole chunk for UTF-8 is much quicker than checking each line.
        let (whole, mut start) = (str::from_utf8(chunk).ok(), 0);
        for end in memchr::memchr2_iter(b'\n', b'\r', chunk) {
            let is_half_an_ending =
                self.is_after_return && start == end && self.length == 0 && chunk[end] == b'\n';
            match whole {
                _ if is_half_an_ending => {}
                Some(text) if self.length == 0 && end - start <= self.longest => {
                    take(Line::Text(&text[start..end]))?
                }
                _ => {
                    self.keep(&chunk[start..end], &mut take)?;
                    self.end_line(&mut take)?;
                }
            }
            (self.is_after_return, start) = (chunk[end] == b'\r', end + 1);
        }
        self.keep(&chunk[start..], &mut take)
    }

    /// Gives the last line, if no line ending followed it.
    pub(super) fn finish(mut self, mut take: impl FnMut(Line<'_>) -> Outcome) -> Outcome {
        if self.length == 0 { Ok(()) } else { self.end_line(&mut take) }
    }

    fn keep(&mut self, piece: &[u8], take: &mut impl FnMut(Line<'_>) -> Outcome) -> Outcome {
        let had_room = self.length <= self.longest;
        self.length += piece.len();
        if self.length <= self.longest {
            self.unfinished.extend_from_slice(piece);
        } else if had_room {
            take(Line::TooLong)?;
        } else if self.length > ENDLESS {
            return Err(Failure::NoAnswer("that line seems to have no end, so the rest was not read: give a text file with one date a line".into()));
        }
        Ok(())
    }

    fn end_line(&mut self, take: &mut impl FnMut(Line<'_>) -> Outcome) -> Outcome {
        if std::mem::take(&mut self.length) <= self.longest {
            take(Line::Text(&decode::text(&self.unfinished)))?;
        }
        self.unfinished.clear();
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lines_are_the_same_wherever_the_chunks_end() {
        let (longest, too_long) = ("x".repeat(1024), "y".repeat(5000));
        let input = format!("a\r\n\r\nbé\rc\n\n{longest}\r\n{too_long}\r\nlast");
        for size in [1, 2, 3, 7, 1024, 10_000] {
            let (mut splitter, mut lines) = (Splitter::new(1024), Vec::new());
            let mut take = |line: Line<'_>| {
                lines.push(if let Line::Text(text) = line { text } else { "!" }.to_owned());
                Ok(())
            };
            for chunk in input.as_bytes().chunks(size) {
                splitter.feed(chunk, &mut take).unwrap();
                assert!(splitter.unfinished.len() <= 1024);
            }
            splitter.finish(&mut take).unwrap();
            assert_eq!(lines, ["a", "", "bé", "c", "", &longest, "!", "last"], "chunks of {size}");
        }
    }
}
