//! What an explanation and a worksheet say.

use super::{Examiner, Syllabus};
use crate::engine::{Formula, LocalDate, Reckoning, Weekday, Working};
use crate::notation::{Block, Charset, Form, Markup, Step, Table, latex, words};

/// The working for one day, line by line, with the reason for each term. LaTeX is a fragment.
pub(crate) fn explanation(
    formula: Formula,
    day: LocalDate,
    reckoning: Reckoning,
    markup: Markup,
    charset: Charset,
) -> String {
    let working = reckoning.work(formula, day);
    let mut blocks = vec![Block::Title(words::title(&working, day, reckoning))];
    blocks.extend(words::caveat(&working, day, reckoning).map(|caveat| Block::Paragraph(caveat + ".")));
    blocks.push(Block::Paragraph(format!("With {}:", words::variables(&working))));
    blocks.push(Block::Equations(working, [&[Step::FORMULA], &Step::WORKING[..]].concat()));
    blocks.push(Block::Paragraph(format!(
        "{}, and the remainder counts from 0 for Saturday.",
        words::division(&working)
    )));
    blocks.extend(words::erratum(&working).map(Block::Paragraph));
    let rows = working.terms().map(|term| vec![term.symbols(), words::signed(term.value()), term.meaning()]);
    blocks.push(Block::Table(Table { header: vec!["Term", "Adds", "Why"], rows: rows.collect() }));
    markup.write(&blocks, charset)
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
    /// LaTeX is a whole document.
    pub(crate) fn write(self, markup: Markup, charset: Charset) -> String {
        let mut examiner = Examiner::new(self.seed);
        let questions: Vec<Working> = (0..self.count).map(|_| examiner.ask(self.syllabus)).collect();
        let mut blocks = self.preface();
        if self.is_key {
            blocks.extend((1..).zip(questions).flat_map(|(number, working)| answer(number, working)));
        } else {
            blocks.push(Block::Questions(questions.iter().map(words::subject).collect()));
        }
        let body = markup.write(&blocks, charset);
        if markup == Markup::Latex { latex::standalone(&body) } else { body }
    }

    fn preface(self) -> Vec<Block> {
        let Syllabus { formula, calendar, first, last } = self.syllabus;
        let sample = formula.work_year(calendar, first);
        let kind = if self.is_key { "Worked answers" } else { "Worksheet" };
        let remainders = Weekday::ALL.map(|day| day.remainder().to_string());
        let letters =
            if formula == Formula::Dw { "y is the year, m the month and d the day" } else { "y is the year" };
        let before_christ = if first.get() < 1 { " 1 BC is y = 0, 2 BC is y = −1, and so on." } else { "" };
        let mut blocks = vec![
            Block::Title(format!("{kind}: the weekday of {}", formula.purpose())),
            Block::Paragraph(format!("{calendar} calendar, {first} to {last}. Seed {}.", self.seed)),
            Block::Equations(sample, vec![Step::Terms(Form::Original)]),
            Block::Paragraph(format!(
                "In this formula by {}, {letters}, and ⌊x⌋ rounds down.{before_christ} The remainder names the day:",
                words::AUTHOR,
            )),
            Block::Table(Table {
                header: Weekday::ALL.map(Weekday::name).into(),
                rows: vec![remainders.into()],
            }),
        ];
        blocks.extend(words::erratum_unspoiled(&sample).map(Block::Paragraph));
        blocks
    }
}

fn answer(number: usize, working: Working) -> [Block; 2] {
    let heading = format!("{number}. {}: {}", words::subject(&working), working.weekday());
    [Block::Heading(heading), Block::Equations(working, Step::WORKING.to_vec())]
}
