//! `--column`: finding one column of a table whose delimiter, titles and header are not known.

use std::num::NonZeroUsize;

use super::answers::Answers;
use super::cells::Cells;
use super::lines::Line;
use crate::cli::values::Column;
use crate::cli::{Failure, Outcome};
use crate::parse::ReadError;
use crate::text::quote;

pub(super) const LONGEST_ROW: usize = 1 << 20;
/// Where several cut a row into as many cells, the last is believed.
const DELIMITERS: [u8; 3] = [b',', b';', b'\t'];
/// How far down the column is looked for.
const MOST_TITLES: usize = 100;

/// How like a date a cell is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Likeness {
    Title,
    FaultyDate,
    Date,
}

pub(super) struct Table<'a> {
    wanted: &'a Column,
    /// The row as each delimiter that is still possible would cut it.
    cuts: Vec<Cells>,
    /// The column, once it is found, and the number of cells in the header, if that is known.
    index: Option<usize>,
    width: Option<usize>,
    /// The lines of the rows before it. Their gaps are held back, so that a wrong column prints nothing.
    titles: Vec<i64>,
    /// The cells of the widest row so far, which is the likeliest header, and what divided them.
    header: Vec<String>,
    header_delimiter: u8,
    line: i64,
    is_mid_row: bool,
    has_data: bool,
}

impl<'a> Table<'a> {
    pub(super) fn new(wanted: &'a Column) -> Self {
        let cuts = DELIMITERS.map(Cells::new).into();
        Self {
            wanted,
            cuts,
            index: None,
            width: None,
            titles: Vec::new(),
            header: Vec::new(),
            header_delimiter: 0,
            line: 0,
            is_mid_row: false,
            has_data: false,
        }
    }

    pub(super) fn take(&mut self, line: Line<'_>, answers: &mut Answers<'_>) -> Outcome {
        self.line += 1;
        if !self.is_mid_row {
            answers.line = self.line;
        }
        let too_long = |line: i64| {
            Failure::NoAnswer(format!(
                "line {line}: the row is over {LONGEST_ROW} bytes, so the rest was not read: look there for a quote that is not closed"
            ))
        };
        let Line::Text(text) = line else { return Err(too_long(answers.line)) };
        if let Some(delimiter) = declared_delimiter(text).filter(|_| self.line == 1) {
            self.cuts = vec![Cells::new(delimiter)];
            self.titles.push(self.line);
            return Ok(());
        }
        // A delimiter that has finished with the row must not start another in the middle of it.
        self.cuts
            .iter_mut()
            .filter(|cut| cut.is_in_quotes || !self.is_mid_row)
            .for_each(|cut| cut.feed(text));
        self.is_mid_row = self.cuts.iter().any(|cut| cut.is_in_quotes);
        match self.index {
            _ if self.cuts.iter().any(|cut| cut.size() > LONGEST_ROW) => Err(too_long(answers.line)),
            _ if self.is_mid_row => Ok(()),
            Some(index) if self.cuts.len() == 1 => self.answer(0, index, answers),
            _ => self.search(answers),
        }
    }

    pub(super) fn finish(&mut self, answers: &mut Answers<'_>) -> Outcome {
        if self.is_mid_row {
            return Err(Failure::NoAnswer(format!(
                "line {}: a quote opens in this row and is never closed: close it, or take it out",
                answers.line
            )));
        }
        match self.wanted {
            _ if self.index.is_some() || self.header.is_empty() => self.release_titles(answers),
            Column::Number(number)
                if number.get() <= self.header.len() && self.titles.len() < MOST_TITLES =>
            {
                self.release_titles(answers)
            }
            _ => Err(self.not_found()),
        }
    }

    /// Looks at a row that may be a title, the header or the first of the data.
    fn search(&mut self, answers: &mut Answers<'_>) -> Outcome {
        let is_blank = self.cuts.iter().any(|cut| cut.width() == 0);
        // With no delimiter settled the table has one column so far, and its commas are the date's own.
        let uncut = self.cuts.len() - 1;
        let wanted = self.wanted;
        let data = match wanted {
            Column::Name(name) if !self.has_data && self.find_name(name)? => None,
            Column::Name(_) => Some(uncut).filter(|_| !is_blank),
            Column::Number(number) => self.find_number(*number, answers).or(self.has_data.then_some(uncut)),
        };
        if let Some((cut, index)) = data.zip(self.index) {
            return self.answer(cut, index, answers);
        }
        if let Some(cut) =
            self.cuts.iter().max_by_key(|cut| cut.width()).filter(|cut| cut.width() > self.header.len())
        {
            (self.header, self.header_delimiter) =
                (cut.iter().take(cut.width()).map(String::from).collect(), cut.delimiter);
        }
        self.titles.push(answers.line);
        match self.index {
            Some(_) => self.release_titles(answers),
            None if self.titles.len() >= MOST_TITLES && matches!(self.wanted, Column::Name(_)) => {
                Err(self.not_found())
            }
            None if self.titles.len() >= MOST_TITLES => self.release_titles(answers),
            None => Ok(()),
        }
    }

    /// Returns whether the row is the header. A name alone in its row may yet prove to be a title.
    fn find_name(&mut self, name: &str) -> Result<bool, Failure> {
        let plain = |text: &str| text.to_lowercase().split_whitespace().collect::<Vec<&str>>().join(" ");
        let places = |cut: &Cells| {
            (0..)
                .zip(cut.iter())
                .filter(|(_, cell)| plain(cell) == plain(name))
                .map(|(place, _)| place)
                .collect::<Vec<usize>>()
        };
        let Some(cut) = self.cuts.iter().filter(|cut| !places(cut).is_empty()).max_by_key(|cut| cut.count())
        else {
            return Ok(false);
        };
        if let [first, second, ..] = places(cut)[..] {
            return Err(Failure::NoAnswer(format!(
                "columns {} and {} are both called {}: give --column a number",
                first + 1,
                second + 1,
                quote(name)
            )));
        }
        (self.index, self.width) = (places(cut).pop(), Some(cut.count()));
        if cut.count() > 1 {
            self.settle(cut.delimiter);
        }
        Ok(true)
    }

    /// The cut by which the row is data: its cell looks like a date, or it follows a header of its shape.
    fn find_number(&mut self, number: NonZeroUsize, answers: &mut Answers<'_>) -> Option<usize> {
        let (index, header, delimiter) = (number.get() - 1, self.header.len(), self.header_delimiter);
        let rank = |cut: &Cells| {
            let cell = cut.get(index).filter(|cell| !cell.is_empty())?;
            let follows_header = cut.delimiter == delimiter && header > index.max(1) && cut.width() == header;
            Some(match answers.reader.date(cell) {
                Ok(_) => Likeness::Date,
                Err(_) if follows_header => Likeness::FaultyDate,
                Err(_) if !cell.contains(char::is_numeric) => return None,
                Err(ReadError::UnknownWord { closest: None, .. } | ReadError::NotADay(..)) => Likeness::Title,
                Err(_) => Likeness::FaultyDate,
            })
        };
        let (likeness, count, place) =
            (0..).zip(&self.cuts).filter_map(|(place, cut)| Some((rank(cut)?, cut.count(), place))).max()?;
        let found = self.cuts[place].delimiter;
        if likeness == Likeness::Title && !self.has_data {
            answers.console.note(&format!("line {}: this was taken as a title or the header", answers.line));
            return None;
        }
        (self.index, self.width) =
            (Some(index), (found == delimiter && header > 1).then_some(header.max(count)));
        if likeness == Likeness::Date && count > 1 {
            self.settle(found);
            return Some(0);
        }
        Some(place)
    }

    fn settle(&mut self, delimiter: u8) {
        self.cuts.retain(|cut| cut.delimiter == delimiter);
    }

    fn answer(&mut self, cut: usize, index: usize, answers: &mut Answers<'_>) -> Outcome {
        self.release_titles(answers)?;
        self.has_data = true;
        let row = &self.cuts[cut];
        Ok(match (row.get(index), self.width) {
            (_, Some(width)) if row.count() > width && row.width() > width => {
                answers.refuse(&format!("the row has {} cells and the header {width}: put quotes round any cell that holds the delimiter", row.width()))
            }
            (None, _) if row.width() > 0 => answers.refuse(&format!("the row ends before column {}: add the missing cells", index + 1)),
            (None | Some(""), _) => answers.leave_gap("the cell is empty"),
            (Some(cell), _) => match answers.reader.date(cell) { Ok(reading) => answers.answer(&reading), Err(error) => answers.refuse(&error.to_string()) },
        }?)
    }

    fn release_titles(&mut self, answers: &mut Answers<'_>) -> Outcome {
        let current = answers.line;
        for line in self.titles.drain(..) {
            answers.line = line;
            answers.leave_gap("the row is a title or the header")?;
        }
        answers.line = current;
        Ok(())
    }

    fn not_found(&self) -> Failure {
        let header = &self.header;
        let names: Vec<String> = header.iter().take(12).map(|name| quote(name)).collect();
        let wanted = match self.wanted {
            Column::Name(name) => quote(name),
            Column::Number(number) => format!("{number} with dates in it"),
        };
        Failure::NoAnswer(format!(
            "there is no column {wanted}: give --column a number from 1 to {}, or one of {}",
            header.len(),
            names.join(", ")
        ))
    }
}

/// The delimiter in Excel's opening line, `sep=;`.
pub(super) fn declared_delimiter(line: &str) -> Option<u8> {
    let (key, value) = line.trim_matches('"').split_once('=')?;
    value.bytes().next().filter(|delimiter| key.eq_ignore_ascii_case("sep") && delimiter.is_ascii())
}
