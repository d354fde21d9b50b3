//! The rows of a CSV or TSV, cut into cells.

use csv_core::{ReadRecordResult, Reader, ReaderBuilder};

use super::dittos::{self, Setting};

/// One row's cells, stored end to end so that the next row can reuse the space.
#[derive(Clone, Debug, Default)]
pub(super) struct Row {
    bytes: Vec<u8>,
    ends: Vec<usize>,
    /// As it was written.
    pub text: String,
    /// The line that it begins on, counted from 1.
    pub line: i64,
    /// Whether a quote ran on past its line, and closed in the middle of a cell.
    pub has_stray_quote: bool,
}

/// Uses the csv crate's parser directly. That crate's own `Reader` would pass over the blank lines that
/// the output must keep, and has no limit on a row.
pub(super) struct RowReader {
    parser: Reader,
    delimiter: u8,
    lines_fed: i64,
    row: Row,
    is_mid_row: bool,
    /// The most cells that a row has had.
    widest: usize,
}

impl RowReader {
    pub(super) fn new(delimiter: u8) -> Self {
        Self {
            parser: ReaderBuilder::new().delimiter(delimiter).build(),
            delimiter,
            lines_fed: 0,
            row: Row::default(),
            is_mid_row: false,
            widest: 0,
        }
    }

    /// Whether a quoted cell has run on past the last line.
    pub(super) const fn is_mid_row(&self) -> bool {
        self.is_mid_row
    }

    /// Where the next line's row begins.
    pub(super) const fn row_line(&self) -> i64 {
        if self.is_mid_row { self.row.line } else { self.lines_fed + 1 }
    }

    /// The bytes that the current row takes.
    pub(super) const fn size(&self) -> usize {
        self.row.bytes.len() + self.row.ends.len()
    }

    /// Whether a line can be fed only along with the next one, if there is one.
    pub(super) fn needs_next_line(&self, line: &str) -> bool {
        self.has_dittos() && dittos::is_in_doubt(line)
    }

    /// Takes a line, and returns the row if it ends there.
    pub(super) fn feed(&mut self, line: &str, next_line: Option<&str>) -> Option<&Row> {
        let setting = Setting {
            continues_after: self.is_mid_row.then_some(self.row.cell_count()),
            widest: self.widest,
            next_line,
        };
        let line = if self.has_dittos() { dittos::quoted(line, setting) } else { line.into() };
        self.lines_fed += 1;
        if self.is_mid_row {
            self.row.has_stray_quote |= self.closes_mid_cell(&line);
        } else {
            self.row.line = self.lines_fed;
            self.row.has_stray_quote = false;
            self.row.text.clear();
            self.row.bytes.clear();
            self.row.ends.clear();
            // The parser says nothing of a blank line, which here is a row with no cells.
            self.is_mid_row = !line.is_empty();
        }
        self.row.text.push_str(&line);
        self.row.text.push('\n');
        self.parse(line.as_bytes());
        self.parse(b"\n");
        self.widest = self.widest.max(self.row.cell_count());
        (!self.is_mid_row).then_some(&self.row)
    }

    const fn has_dittos(&self) -> bool {
        self.delimiter == b'\t'
    }

    /// For a line that begins inside quotes, where `""` stands for a quotation mark.
    fn closes_mid_cell(&self, line: &str) -> bool {
        line.replace("\"\"", "").split_once('"').is_some_and(|(_, rest)| {
            rest.bytes().take_while(|&byte| byte != self.delimiter).any(|byte| byte != b' ')
        })
    }

    fn parse(&mut self, mut input: &[u8]) {
        let mut length = self.row.bytes.len();
        self.row.bytes.resize(length + input.len(), 0);
        // A row with more cells than this takes more turns.
        let mut ends = [0; 8];
        while !input.is_empty() {
            let (result, taken, written, ended) =
                self.parser.read_record(input, &mut self.row.bytes[length..], &mut ends);
            input = &input[taken..];
            length += written;
            self.row.ends.extend_from_slice(&ends[..ended]);
            if result == ReadRecordResult::Record {
                self.is_mid_row = false;
            }
        }
        self.row.bytes.truncate(length);
    }
}

impl Row {
    pub(super) const fn cell_count(&self) -> usize {
        self.ends.len()
    }

    /// The number of cells up to the last that is not empty.
    pub(super) fn used_cells(&self) -> usize {
        self.cells().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
    }

    pub(super) fn is_blank(&self) -> bool {
        self.used_cells() == 0
    }

    pub(super) fn is_filled(&self, index: usize) -> bool {
        self.get(index).is_some_and(|cell| !cell.is_empty())
    }

    /// For each delimiter, whether a space follows it, as one follows a sentence's punctuation. Before an empty
    /// cell there is no telling.
    pub(super) fn spacing(&self) -> impl Iterator<Item = Option<bool>> {
        self.ends.windows(2).map(|cell| self.bytes[cell[0]..cell[1]].first().map(|&first| first == b' '))
    }

    pub(super) fn is_tight(&self) -> bool {
        self.spacing().any(|is_spaced| is_spaced != Some(true))
    }

    pub(super) fn untrimmed(&self, index: usize) -> Option<&str> {
        let end = *self.ends.get(index)?;
        let start = if index == 0 { 0 } else { self.ends[index - 1] };
        str::from_utf8(&self.bytes[start..end]).ok()
    }

    /// A cell without the spaces around it.
    pub(super) fn get(&self, index: usize) -> Option<&str> {
        let cell = self.untrimmed(index)?.trim_matches(super::is_space);
        // Excel's way to write empty text.
        Some(if cell == "=\"\"" { "" } else { cell })
    }

    pub(super) fn cells(&self) -> impl DoubleEndedIterator<Item = &str> + ExactSizeIterator {
        (0..self.cell_count()).map(|index| self.get(index).unwrap_or_default())
    }
}
