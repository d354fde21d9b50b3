//! Weighing which slip a student keeps making, and telling that from guessing.

use std::collections::HashSet;

use super::part::Part;
use super::slips::Slip;
use crate::engine::Working;

/// A guess matches a slip's answer about this often, since there are seven weekdays.
const LUCK: f64 = 1.0 / 7.0;
/// A slip is named only if a guesser would match it so well more rarely than this.
const RARE: f64 = 1.0 / 200.0;

/// A longer list of slips is no help to a student.
const MOST_NAMED: usize = 2;

/// How one slip has done over the first tries of a round.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Evidence {
    pub slip: Slip,
    /// Entries that the slip would have made wrong.
    pub chances: u32,
    /// Those of them that were just what the slip predicts.
    pub matches: u32,
}

#[derive(Clone, Debug)]
pub(crate) struct Diagnosis([Evidence; Slip::ALL.len()]);

impl Evidence {
    /// The chance that a guesser would match at least as often: the upper tail of a binomial distribution.
    fn luck(self) -> f64 {
        let exactly = |matches: u32| {
            let misses = self.chances - matches;
            let ways: f64 = (1..=matches).map(|count| f64::from(misses + count) / f64::from(count)).product();
            ways * LUCK.powi(matches as i32) * (1.0 - LUCK).powi(misses as i32)
        };
        (self.matches..=self.chances).map(exactly).sum()
    }

    /// Whether the slip has matched more than two thirds of its chances.
    const fn is_suspect(self) -> bool {
        3 * self.matches > 2 * self.chances
    }
}

impl Default for Diagnosis {
    fn default() -> Self {
        Self(Slip::ALL.map(|slip| Evidence { slip, chances: 0, matches: 0 }))
    }
}

impl Diagnosis {
    pub(super) fn record(&mut self, part: Part, working: &Working, given: i64) {
        for evidence in &mut self.0 {
            if let Some(predicted) = evidence.slip.predict(part, working) {
                evidence.chances += 1;
                evidence.matches += u32::from(predicted == given);
            }
        }
    }

    /// The slips that predict this entry, likeliest first.
    pub(super) fn fitting(&self, part: Part, working: &Working, given: i64) -> Vec<Slip> {
        let fitting = self.ranked(|evidence| evidence.slip.predict(part, working) == Some(given));
        fitting.into_iter().map(|evidence| evidence.slip).collect()
    }

    /// The slip that the round has shown, or two if its answers cannot tell them apart.
    pub(crate) fn weaknesses(&self) -> Vec<Evidence> {
        let mut ranked = self.ranked(|evidence| evidence.luck() < RARE);
        let best = ranked.first().copied();
        ranked.retain(|evidence| best.is_some_and(|best| evidence.luck() <= best.luck()));
        ranked
    }

    /// How well a question would test the suspected slips. It scores for each different set of answers
    /// that they predict, and again if that set has a wrong answer in it.
    pub(super) fn merit(&self, working: &Working, parts: &[Part]) -> usize {
        let predict =
            |evidence: &Evidence| parts.iter().map(|&part| evidence.slip.predict(part, working)).collect();
        let predictions: HashSet<Vec<Option<i64>>> =
            self.0.iter().filter(|evidence| evidence.is_suspect()).map(predict).collect();
        predictions.len() + predictions.iter().filter(|answers| answers.iter().any(Option::is_some)).count()
    }

    /// The likeliest few, in order. Of slips that share a name, only the likeliest is kept.
    fn ranked(&self, is_wanted: impl Fn(&Evidence) -> bool) -> Vec<Evidence> {
        let mut all: Vec<Evidence> = self.0.into_iter().filter(is_wanted).collect();
        all.sort_by(|one, other| one.luck().total_cmp(&other.luck()));
        let mut names = HashSet::new();
        all.retain(|evidence| names.insert(evidence.slip.name()));
        all.truncate(MOST_NAMED);
        all
    }
}
