//! Cutting a stream into lines, in constant memory.

use encoding_rs::WINDOWS_1252;

use crate::cli::{Failure, Outcome};

/// A line that runs on for this long is taken to have no end.
const ENDLESS: usize = 16 * 1024 * 1024;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Line<'a> {
    Text(&'a str),
    /// Given as soon as that is known, which may be long before the line ends.
    TooLong,
}

/// Cuts chunks of bytes at LF, CR LF or CR. A line that is not UTF-8 is taken as Windows-1252.
#[derive(Debug)]
pub(super) struct Splitter {
    longest: usize,
    /// The current line so far, up to the longest that is kept.
    line: Vec<u8>,
    /// Its length, counting what was not kept.
    length: usize,
    is_after_return: bool,
}

impl Splitter {
    pub(super) const fn new(longest: usize) -> Self {
        Self { longest, line: Vec::new(), length: 0, is_after_return: false }
    }

    pub(super) fn feed(&mut self, chunk: &[u8], mut take: impl FnMut(Line<'_>) -> Outcome) -> Outcome {
        // One check of a whole chunk is much quicker than one for each line.
        let valid_text = str::from_utf8(chunk).ok();
        let mut start = 0;
        for end in memchr::memchr2_iter(b'\n', b'\r', chunk) {
            let is_whole_line = self.length == 0;
            let is_half_an_ending =
                self.is_after_return && is_whole_line && start == end && chunk[end] == b'\n';
            if is_half_an_ending {
                // The CR of this CR LF has ended the line already.
            } else if let Some(text) = valid_text
                && is_whole_line
                && end - start <= self.longest
            {
                take(Line::Text(&text[start..end]))?;
            } else {
                self.add(&chunk[start..end], &mut take)?;
                self.end_line(&mut take)?;
            }
            self.is_after_return = chunk[end] == b'\r';
            start = end + 1;
        }
        self.add(&chunk[start..], &mut take)
    }

    /// Gives the last line, if no line ending followed it.
    pub(super) fn finish(mut self, mut take: impl FnMut(Line<'_>) -> Outcome) -> Outcome {
        if self.length == 0 { Ok(()) } else { self.end_line(&mut take) }
    }

    fn add(&mut self, text: &[u8], take: &mut impl FnMut(Line<'_>) -> Outcome) -> Outcome {
        let had_room = self.length <= self.longest;
        self.length += text.len();
        if self.length <= self.longest {
            self.line.extend_from_slice(text);
        } else if had_room {
            take(Line::TooLong)?;
        } else if self.length > ENDLESS {
            let message = "that line seems to have no end, so the rest was not read: \
                           give a text file with one date a line";
            return Err(Failure::NoAnswer(message.into()));
        }
        Ok(())
    }

    fn end_line(&mut self, take: &mut impl FnMut(Line<'_>) -> Outcome) -> Outcome {
        if self.length <= self.longest {
            match str::from_utf8(&self.line) {
                Ok(text) => take(Line::Text(text))?,
                Err(_) => take(Line::Text(&WINDOWS_1252.decode_without_bom_handling(&self.line).0))?,
            }
        }
        self.line.clear();
        self.length = 0;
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
                assert!(splitter.line.len() <= 1024);
            }
            splitter.finish(&mut take).unwrap();
            assert_eq!(lines, ["a", "", "bé", "c", "", &longest, "!", "last"], "chunks of {size}");
        }
    }
}
