//! What an explanation and a worksheet say.

use super::{Examiner, Syllabus};
use crate::engine::{Formula, LocalDate, Reckoning, Weekday, Working};
use crate::notation::words::{self, Wording};
use crate::notation::{Charset, Element, Equation, Form, Markup, Table, latex};

/// Its first decimal is 4 and its remainder 3, which shows that the two are not the same thing.
const BY_CALCULATOR: &str = "On a calculator, 2810 / 7 is 401.4…, so the remainder is 2810 − 7 × 401 = 3.";

/// The working for one day, line by line, with the reason for each term. In LaTeX it is a fragment.
pub(crate) fn explanation(
    working: Working,
    day: LocalDate,
    reckoning: Reckoning,
    markup: Markup,
    charset: Charset,
) -> String {
    let mut elements = vec![Element::Title(words::title(&working, day, reckoning))];
    elements.extend(words::caveat(&working, day, reckoning).map(|caveat| Element::Paragraph(caveat + ".")));
    elements.push(Element::Paragraph(format!("With {}:", words::variables(&working))));
    elements.push(Element::Equations(working, [&[Equation::Formula], &Equation::WORKING[..]].concat()));
    elements.push(Element::Paragraph(format!(
        "{}, and the remainder counts from 0 for Saturday.",
        words::division(working.sum())
    )));
    elements.extend(words::erratum(&working, Wording::Long).map(Element::Paragraph));
    let rows = working.terms().map(|term| vec![term.symbols(), words::signed(term.value()), term.meaning()]);
    elements.push(Element::Table(Table { header: vec!["Term", "Adds", "Why"], rows: rows.collect() }));
    markup.write(&elements, charset)
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Worksheet {
    pub syllabus: Syllabus,
    pub count: usize,
    pub seed: u64,
    /// The worked key, in place of the questions.
    pub is_key: bool,
}

impl Worksheet {
    /// In LaTeX this is a whole document.
    pub(crate) fn write(self, markup: Markup, charset: Charset) -> String {
        let mut examiner = Examiner::new(self.seed);
        let questions: Vec<Working> = (0..self.count).map(|_| examiner.ask(self.syllabus)).collect();
        let mut elements = self.preface();
        if self.is_key {
            elements.extend((1..).zip(questions).flat_map(|(number, working)| answer(number, working)));
        } else {
            elements.push(Element::Questions(questions.iter().map(words::subject).collect()));
        }
        let body = markup.write(&elements, charset);
        if markup == Markup::Latex { latex::standalone(&body) } else { body }
    }

    fn preface(self) -> Vec<Element> {
        let Syllabus { formula, calendar, first, last } = self.syllabus;
        let sample = formula.work_year(calendar, first);
        let kind = if self.is_key { "Worked answers" } else { "Worksheet" };
        let remainders = Weekday::ALL.map(|day| day.remainder().to_string());
        let letters =
            if formula == Formula::Dw { "y is the year, m the month and d the day" } else { "y is the year" };
        let before_christ = if first.get() < 1 { " 1 BC is y = 0, 2 BC is y = −1, and so on." } else { "" };
        let mut elements = vec![
            Element::Title(format!("{kind}: the weekday of {}", formula.purpose())),
            Element::Paragraph(format!("{calendar} calendar, {first} to {last}. Seed {}.", self.seed)),
            Element::Equations(sample, vec![Equation::Terms(Form::Original)]),
            Element::Paragraph(format!(
                "In this formula by {}, {letters}, and ⌊x⌋ rounds down.{before_christ} \
                 A sum mod 7 is the remainder after dividing by 7, and that names the day:",
                words::AUTHOR,
            )),
            Element::Table(Table {
                header: Weekday::ALL.map(Weekday::name).into(),
                rows: vec![remainders.into()],
            }),
            Element::Paragraph(BY_CALCULATOR.into()),
        ];
        elements.extend(words::erratum_unspoiled(&sample, "The paper").map(Element::Paragraph));
        elements
    }
}

fn answer(number: usize, working: Working) -> [Element; 3] {
    let heading = format!("{number}. {}: {}", words::subject(&working), working.weekday());
    let division =
        format!("{}, so the remainder is {}.", words::division(working.sum()), working.remainder());
    [
        Element::Heading(heading),
        Element::Equations(working, Equation::WORKING.to_vec()),
        Element::Paragraph(division),
    ]
}
