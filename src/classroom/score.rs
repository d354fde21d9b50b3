//! The tally of one sitting.

use std::time::Duration;

use crate::engine::WorkedTerm;
use crate::notation::Form;

#[derive(Clone, Debug, Default)]
pub(crate) struct Score {
    pub asked: u32,
    pub right: u32,
    pub streak: u32,
    pub best_streak: u32,
    pub hints: u32,
    /// Spent with an answer open.
    pub time: Duration,
    terms: Vec<TermRecord>,
}

#[derive(Clone, Debug)]
pub(crate) struct TermRecord {
    pub symbols: String,
    pub tries: u32,
    pub misses: u32,
    /// The term as it stood in the last question where it went wrong.
    pub last_miss: Option<WorkedTerm>,
}

impl Score {
    pub(crate) fn record_question(&mut self, is_right: bool) {
        self.asked += 1;
        self.right += u32::from(is_right);
        self.streak = if is_right { self.streak + 1 } else { 0 };
        self.best_streak = self.best_streak.max(self.streak);
    }

    pub(crate) fn record_term(&mut self, term: WorkedTerm, is_right: bool) {
        let symbols = term.text(Form::Original).unsigned();
        let index = self.terms.iter().position(|record| record.symbols == symbols).unwrap_or_else(|| {
            self.terms.push(TermRecord { symbols, tries: 0, misses: 0, last_miss: None });
            self.terms.len() - 1
        });
        let record = &mut self.terms[index];
        record.tries += 1;
        if !is_right {
            record.misses += 1;
            record.last_miss = Some(term);
        }
    }

    /// The term missed most often; of those, the one tried least.
    pub(crate) fn weakest(&self) -> Option<&TermRecord> {
        self.terms
            .iter()
            .filter(|record| record.misses > 0)
            .max_by_key(|record| (record.misses, u32::MAX - record.tries))
    }

    pub(crate) fn clock(&self) -> String {
        format!("{}:{:02}", self.time.as_secs() / 60, self.time.as_secs() % 60)
    }
}
