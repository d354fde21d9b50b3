//! The lessons, in the order of a short course.

use crate::engine::{Formula, Working, tsv};
use crate::notation::words;

const EXAMPLES: &str = include_str!("../../assets/examples.tsv");

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Lesson {
    /// The chosen formula, worked for the selected date.
    Selected,
    /// A working that brings its own date and calendar.
    Given(Working),
    Build(Formula),
    Zeller,
    Erratum,
}

pub(crate) struct Topic {
    pub lesson: Lesson,
    pub name: String,
    /// What it is about, in a few words and then in a sentence.
    pub detail: &'static str,
    pub note: String,
}

impl Lesson {
    pub(crate) const fn formula(self) -> Option<Formula> {
        match self {
            Self::Selected => None,
            Self::Given(working) => Some(working.formula()),
            Self::Build(formula) => Some(formula),
            Self::Zeller => Some(Formula::Dw),
            Self::Erratum => Some(Formula::Ny),
        }
    }
}

/// Christmas has the simplest formula, so it comes first.
pub(crate) fn course() -> Vec<Topic> {
    let topic = |lesson: Lesson, name: &str, detail: &'static str, note: &str| Topic {
        lesson,
        name: name.into(),
        detail,
        note: note.into(),
    };
    let build = "Start from one known day, see where the formula fails, and add the term that mends it.";
    let mut course =
        vec![topic(Lesson::Build(Formula::Cd), "Build the Christmas formula", "start here", build)];
    course.extend(examples(Formula::Cd).chain(examples(Formula::Ny)));
    course.push(topic(Lesson::Build(Formula::Dw), "Build dw", "the formula for any date", build));
    course.extend(examples(Formula::Dw));
    course.extend([
        topic(
            Lesson::Zeller,
            "Zeller",
            "an older formula beside dw",
            "Zeller's congruence needs a rule for January and February, which dw does without.",
        ),
        topic(
            Lesson::Erratum,
            "The erratum",
            "a printed formula is a day late",
            "The printed and corrected Julian ny side by side, with the Christmas formula as the witness.",
        ),
        topic(
            Lesson::Selected,
            "Work the selected date",
            "your own example",
            "Then g goes to any date, and f changes the formula.",
        ),
    ]);
    course
}

/// The papers' worked examples.
fn examples(formula: Formula) -> impl Iterator<Item = Topic> {
    tsv::rows::<6>(EXAMPLES).filter(move |[name, ..]| *name == formula.name()).map(
        move |[_, date, _terms, _sum, _weekday, why]| {
            let working = formula.work(tsv::gregorian(date));
            let note = format!("Worked in {}'s {formula} paper, in the Gregorian calendar.", words::AUTHOR);
            Topic { lesson: Lesson::Given(working), name: words::subject(&working), detail: why, note }
        },
    )
}
