//! Answering many lines at once. Most lines are routine, so a large batch is shared among threads.
//!
//! The functions that a routine `YYYY-MM-DD` line passes through are `#[inline(always)]`, since handing a date from one
//! to the next costs more than their work.

use std::mem::take;
use std::ops::Range;
use std::sync::LazyLock;

use rayon::prelude::*;
use rayon::{ThreadPool, ThreadPoolBuilder};

use super::memory::Memory;
use crate::cli::Console;
use crate::parse::{ReadError, Reading};

/// Fewer lines than this are answered sooner than threads could be woken. A typed list never has so many.
const FEWEST_TO_SHARE: usize = 2000;
/// Small, so that the threads finish together.
const LINES_IN_A_SHARE: usize = 256;
/// Keeps memory small, however short the lines are.
const MOST_LINES: usize = 32_768;
/// More would only wait for the one thread that cuts the lines.
const MOST_THREADS: usize = 8;

/// Started for the first large batch. With one core, or no threads to be had, there is none.
static POOL: LazyLock<Option<ThreadPool>> = LazyLock::new(|| {
    let cores = std::thread::available_parallelism().ok().map(usize::from).filter(|&cores| cores > 1)?;
    ThreadPoolBuilder::new().num_threads(cores.min(MOST_THREADS)).use_current_thread().build().ok()
});

/// Lines that are waiting to be read, stored end to end so that the next batch can reuse the space.
#[derive(Debug, Default)]
pub(super) struct Batch {
    text: String,
    lines: Vec<Range<usize>>,
}

/// The answers to some routine lines, and then any line that must wait its turn.
pub(super) struct Run<'a> {
    pub output: Vec<u8>,
    pub lines: i64,
    pub next: Option<(&'a str, Result<Reading, ReadError>)>,
}

impl Batch {
    pub(super) fn is_full(&self) -> bool {
        self.lines.len() >= MOST_LINES
    }

    pub(super) fn push(&mut self, line: &str) {
        self.lines.push(self.text.len()..self.text.len() + line.len());
        self.text.push_str(line);
    }

    /// All the lines, in order. The list has had `lines_before` others.
    pub(super) fn runs(&self, memory: &Memory, lines_before: i64) -> impl Iterator<Item = Run<'_>> + use<'_> {
        let share = |(index, lines): (usize, &[Range<usize>])| {
            let texts = lines.iter().map(|range| &self.text[range.clone()]);
            runs(texts, lines_before + (index * LINES_IN_A_SHARE) as i64, memory)
        };
        let pool = if self.lines.len() >= FEWEST_TO_SHARE { POOL.as_ref() } else { None };
        let shares: Vec<Vec<Run<'_>>> = match pool {
            Some(pool) => {
                pool.install(|| self.lines.par_chunks(LINES_IN_A_SHARE).enumerate().map(share).collect())
            }
            None => self.lines.chunks(LINES_IN_A_SHARE).enumerate().map(share).collect(),
        };
        shares.into_iter().flatten()
    }

    pub(super) fn clear(&mut self) {
        self.text.clear();
        self.lines.clear();
    }
}

fn runs<'a>(texts: impl Iterator<Item = &'a str>, lines_before: i64, memory: &Memory) -> Vec<Run<'a>> {
    let (mut runs, mut console, mut lines) = (Vec::new(), Console::in_memory(), 0);
    for (line, text) in (lines_before + 1..).zip(texts) {
        let result = memory.doubter.reader.line(text);
        if let Ok(reading) = &result
            && let Ok(answer) = memory.question.answer(reading)
            && memory.is_routine(text, reading, &answer)
        {
            answer.write(memory.format, Some(line), &mut console).expect("memory can always be written to");
            lines += 1;
        } else {
            runs.push(Run {
                output: take(&mut console.out),
                lines: take(&mut lines),
                next: Some((text, result)),
            });
        }
    }
    runs.push(Run { output: console.out, lines, next: None });
    runs
}
