//! The lessons, in the order of a short course.

use std::sync::LazyLock;

use crate::engine::{Calendar, Date, Formula, Working, tsv};
use crate::notation::words;

const EXAMPLES: &str = include_str!("../../assets/examples.tsv");

/// Any common year would do for building. This one's spans end in centuries that a class knows.
const BUILD_FROM: Date = Date::known(Calendar::Gregorian, 2026, 7, 1);
/// Zeller's test moves this date into the year before, and dw has a near miss on it.
const ZELLER_DATE: Date = Date::known(Calendar::Gregorian, 1900, 2, 28);
const ERRATUM_DATE: Date = Date::known(Calendar::Julian, 1582, 1, 1);

/// A kind of lesson, which can be given for any date.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Lesson {
    Worked,
    Build,
    Zeller,
    Erratum,
}

impl Lesson {
    pub(crate) const fn suits(self, formula: Formula) -> bool {
        matches!(
            (self, formula),
            (Self::Worked, _)
                | (Self::Build, Formula::Cd | Formula::Dw)
                | (Self::Zeller, Formula::Dw)
                | (Self::Erratum, Formula::Ny)
        )
    }
}

/// One entry of the course.
pub(crate) struct Topic {
    pub lesson: Lesson,
    /// The formula and date that it opens on. With `None`, dw for today.
    pub example: Option<Working>,
    pub name: String,
    /// What it is about, in a few words and then in a sentence.
    pub detail: &'static str,
    pub note: String,
}

impl Topic {
    pub(crate) fn formula(&self) -> Formula {
        self.example.map_or(Formula::Dw, |example| example.formula())
    }
}

/// Christmas has the simplest formula, so it comes first.
pub(crate) fn course() -> &'static [Topic] {
    static COURSE: LazyLock<Vec<Topic>> = LazyLock::new(|| {
        let mut course = vec![building(Formula::Cd, "Build the Christmas formula", "start here")];
        course.extend(examples(Formula::Cd).chain(examples(Formula::Ny)));
        course.push(building(Formula::Dw, "Build dw", "the formula for any date"));
        course.extend(examples(Formula::Dw).chain(closing_topics()));
        course
    });
    &COURSE
}

fn building(formula: Formula, name: &str, detail: &'static str) -> Topic {
    Topic {
        lesson: Lesson::Build,
        example: Some(formula.work(BUILD_FROM)),
        name: name.into(),
        detail,
        note: "Start from one known day, see where the formula fails, and add the term that mends it.".into(),
    }
}

/// The papers' worked examples.
fn examples(formula: Formula) -> impl Iterator<Item = Topic> {
    let rows = tsv::rows::<6>(EXAMPLES).filter(move |[name, ..]| *name == formula.name());
    rows.map(move |[_, date, _terms, _sum, _weekday, why]| {
        let working = formula.work(tsv::gregorian(date));
        Topic {
            lesson: Lesson::Worked,
            example: Some(working),
            name: words::subject(&working),
            detail: why,
            note: format!("Worked in {}'s {formula} paper, in the Gregorian calendar.", words::AUTHOR),
        }
    })
}

fn closing_topics() -> [Topic; 3] {
    [
        Topic {
            lesson: Lesson::Zeller,
            example: Some(Formula::Dw.work(ZELLER_DATE)),
            name: "Zeller".into(),
            detail: "an older formula beside dw",
            note: "Zeller's congruence needs a test for January and February, which dw does without.".into(),
        },
        Topic {
            lesson: Lesson::Erratum,
            example: Some(Formula::Ny.work(ERRATUM_DATE)),
            name: "The erratum".into(),
            detail: "a printed formula is a day late",
            note: "The printed and corrected Julian ny side by side, with Christmas as the witness.".into(),
        },
        Topic {
            lesson: Lesson::Worked,
            example: None,
            name: "Today".into(),
            detail: "then your own dates",
            note: "Then g goes to any date, and f changes the formula.".into(),
        },
    ]
}
