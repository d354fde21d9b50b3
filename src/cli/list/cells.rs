//! One row of a CSV or TSV, cut into cells.

use csv_core::{ReadFieldResult, Reader, ReaderBuilder};

/// This is the csv crate's own parser. Its `Reader` would pass over the blank lines that the output
/// must keep, and has no limit on a row.
pub(super) struct Cells {
    pub delimiter: u8,
    parser: Reader,
    /// The row's cells end to end, and where each ends.
    bytes: Vec<u8>,
    ends: Vec<usize>,
    /// Whether the row goes on in the next line.
    pub is_in_quotes: bool,
}

impl Cells {
    pub(super) fn new(delimiter: u8) -> Self {
        let parser = ReaderBuilder::new().delimiter(delimiter).build();
        Self { delimiter, parser, bytes: Vec::new(), ends: Vec::new(), is_in_quotes: false }
    }

    /// Adds a line to the unfinished row, or begins a new one.
    pub(super) fn feed(&mut self, line: &str) {
        if !self.is_in_quotes {
            self.bytes.clear();
            self.ends.clear();
        }
        self.is_in_quotes |= !line.is_empty();
        let mut length = self.bytes.len();
        self.bytes.resize(length + line.len() + 1, 0);
        for mut input in [line.as_bytes(), b"\n"] {
            while !input.is_empty() {
                let (result, taken, written) = self.parser.read_field(input, &mut self.bytes[length..]);
                (input, length) = (&input[taken..], length + written);
                if let ReadFieldResult::Field { record_end } = result {
                    self.ends.push(length);
                    self.is_in_quotes = !record_end;
                }
            }
        }
        self.bytes.truncate(length);
    }

    pub(super) fn size(&self) -> usize {
        self.bytes.len() + self.ends.len()
    }

    pub(super) fn count(&self) -> usize {
        self.ends.len()
    }

    pub(super) fn get(&self, index: usize) -> Option<&str> {
        let start = index.checked_sub(1).map_or(Some(&0), |before| self.ends.get(before))?;
        str::from_utf8(&self.bytes[*start..*self.ends.get(index)?])
            .ok()
            .map(|cell| cell.trim_matches(super::is_space))
    }

    pub(super) fn iter(&self) -> impl DoubleEndedIterator<Item = &str> + ExactSizeIterator {
        (0..self.count()).map(|index| self.get(index).unwrap_or_default())
    }

    /// The number of cells up to the last that is not empty.
    pub(super) fn width(&self) -> usize {
        self.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
    }
}
