//! Elements written as text, Markdown or LaTeX.

use textwrap::{Options, WordSplitter};
use unicode_width::UnicodeWidthStr;

use super::{Charset, Element, Equation, Fractions, Table, Typesetter, latex};
use crate::engine::{WorkedTerm, Working};

const PAGE_WIDTH: usize = 80;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Markup {
    Text,
    Markdown,
    Latex,
}

impl Markup {
    pub(crate) fn write(self, elements: &[Element], charset: Charset) -> String {
        let write = |element: &Element| match self {
            Self::Text => text(element, charset),
            Self::Markdown => markdown(element),
            Self::Latex => latex::element(element),
        };
        elements.iter().map(write).collect::<Vec<String>>().join("\n\n")
    }
}

fn text(element: &Element, charset: Charset) -> String {
    match element {
        Element::Title(line) | Element::Heading(line) => line.clone(),
        Element::Paragraph(prose) => wrap(prose, PAGE_WIDTH).join("\n"),
        Element::Equations(working, equations) => typeset(working, equations),
        Element::Table(table) => table.text(charset),
        Element::Questions(questions) => {
            let digits = questions.len().to_string().len();
            let width = questions.iter().map(|question| question.width()).max().unwrap_or(0);
            let lines = (1..).zip(questions).map(|(n, question): (usize, &String)| {
                format!("{n:>digits$}. {question:width$}  ______________")
            });
            lines.collect::<Vec<String>>().join("\n")
        }
    }
}

fn markdown(element: &Element) -> String {
    let lines: Vec<String> = match element {
        Element::Title(line) => vec![format!("# {line}")],
        Element::Heading(line) => vec![format!("## {line}")],
        Element::Paragraph(prose) => vec![prose.clone()],
        Element::Equations(working, equations) => {
            vec!["```text".into(), typeset(working, equations), "```".into()]
        }
        Element::Questions(questions) => (1..)
            .zip(questions)
            .map(|(n, question): (usize, &String)| format!("{n}. {question}: {}", "\\_".repeat(12)))
            .collect(),
        Element::Table(Table { header, rows }) => {
            [markdown_header(header)].into_iter().chain(rows.iter().map(|row| markdown_row(row))).collect()
        }
    };
    lines.join("\n")
}

/// The titles and the rule under them.
pub(crate) fn markdown_header(titles: &[impl AsRef<str>]) -> String {
    format!("{}\n{}", markdown_row(titles), markdown_row(&vec!["---"; titles.len()]))
}

pub(crate) fn markdown_row(cells: &[impl AsRef<str>]) -> String {
    cells.iter().fold("|".into(), |row, cell| format!("{row} {} |", cell.as_ref()))
}

fn typeset(working: &Working, equations: &[Equation]) -> String {
    let typesetter = Typesetter { width: PAGE_WIDTH, fractions: Fractions::Inline };
    let terms: Vec<WorkedTerm> = working.terms().collect();
    let names = std::iter::once(working.formula().name()).chain(std::iter::repeat(""));
    let rows = names.zip(equations).flat_map(|(name, &equation)| typesetter.set(name, &terms, equation));
    rows.map(|row| row.into_iter().map(|(run, _)| run).collect()).collect::<Vec<String>>().join("\n")
}

/// Breaks only at spaces, so a number or a term stays whole.
pub(crate) fn wrap(prose: &str, width: usize) -> Vec<String> {
    let options = Options::new(width).break_words(false).word_splitter(WordSplitter::NoHyphenation);
    textwrap::wrap(prose, options).into_iter().map(String::from).collect()
}

impl Table {
    /// ASCII stand-ins change a cell's width, so they are put in before the columns are measured.
    pub(crate) fn text(&self, charset: Charset) -> String {
        let header: Vec<String> = self.header.iter().map(|&title| title.into()).collect();
        let rows: Vec<Vec<String>> = [&header]
            .into_iter()
            .chain(&self.rows)
            .map(|row| row.iter().map(|cell| charset.text(cell).into()).collect())
            .collect();
        let last = header.len() - 1;
        let widths: Vec<usize> = (0..last)
            .map(|column| rows.iter().map(|row| row[column].width() + 2).max().unwrap_or(0))
            .collect();
        let indent: usize = widths.iter().sum();
        let line = |row: &Vec<String>| {
            let start: String =
                row.iter().zip(&widths).map(|(cell, &width)| format!("{cell:width$}")).collect();
            let prose = wrap(&row[last], PAGE_WIDTH.saturating_sub(indent).max(30));
            format!("{start}{}", prose.join(&format!("\n{:indent$}", ""))).trim_end().into()
        };
        rows.iter().map(line).collect::<Vec<String>>().join("\n")
    }
}
