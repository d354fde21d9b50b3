//! Weighing which slip a student keeps making, and telling that from guessing.

use super::part::Part;
use super::slips::Slip;
use crate::engine::Working;

/// A guess matches a slip's answer about this often, since there are seven weekdays.
const LUCK: f64 = 1.0 / 7.0;
/// A slip is named only if a guesser would match it so well more rarely than this.
const RARE: f64 = 1.0 / 200.0;

/// How one slip has done over the first tries of a round.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Evidence {
    pub slip: Slip,
    /// Entries that the slip would have made wrong, and those that were wrong in just its way.
    pub chances: u32,
    pub matches: u32,
}

#[derive(Clone, Debug)]
pub(crate) struct Diagnosis([Evidence; Slip::ALL.len()]);

impl Evidence {
    /// How likely a guesser is to match at least as often.
    fn luck(self) -> f64 {
        let (mut exactly, mut at_least) = (LUCK.powi(self.chances as i32), 0.0);
        for matches in (self.matches..=self.chances).rev() {
            at_least += exactly;
            exactly *= f64::from(matches) / f64::from(self.chances - matches + 1) * (1.0 - LUCK) / LUCK;
        }
        at_least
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

    /// The slip that the round has shown, or several if its answers cannot tell them apart.
    pub(crate) fn weaknesses(&self) -> Vec<Evidence> {
        let mut ranked = self.ranked(|evidence| evidence.luck() < RARE);
        let best = ranked.first().copied();
        ranked.retain(|evidence| best.is_some_and(|best| evidence.luck() <= best.luck()));
        ranked
    }

    /// How well a question would test the slips under suspicion: the more answers they give it, the better.
    pub(super) fn merit(&self, working: &Working, parts: &[Part]) -> usize {
        let suspects = self
            .0
            .iter()
            .filter(|evidence| evidence.matches > 0 && 3 * evidence.matches > 2 * evidence.chances);
        let answers =
            |evidence: &Evidence| parts.iter().map(|&part| evidence.slip.predict(part, working)).collect();
        let mut answers: Vec<Vec<Option<i64>>> = suspects.map(answers).collect();
        answers.sort();
        answers.dedup();
        answers.len() + answers.iter().filter(|answers| answers.iter().any(Option::is_some)).count()
    }

    /// Likeliest first, and one for each name.
    fn ranked(&self, is_wanted: impl Fn(&Evidence) -> bool) -> Vec<Evidence> {
        let mut all: Vec<Evidence> = self.0.into_iter().filter(is_wanted).collect();
        all.sort_by(|one, other| one.luck().total_cmp(&other.luck()));
        let is_first_of_its_name = |&(place, evidence): &(usize, &Evidence)| {
            all[..place].iter().all(|earlier| earlier.slip.name() != evidence.slip.name())
        };
        all.iter().enumerate().filter(is_first_of_its_name).map(|(_, &evidence)| evidence).collect()
    }
}
