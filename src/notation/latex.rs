//! Elements as LaTeX. The output is ASCII and needs only the amsmath package.

use super::{Body, Element, Equation, Form, Fraction, Table, number};
use crate::engine::Working;

/// About how many characters of mathematics fit across a page or a slide.
const LINE_LENGTH: usize = 52;

/// A body made into a file that compiles by itself.
pub(crate) fn standalone(body: &str) -> String {
    let preamble = [
        r"\documentclass[11pt]{article}",
        r"\usepackage{amsmath}",
        r"\usepackage[margin=2.2cm]{geometry}",
        r"\setlength{\parindent}{0pt}",
        r"\setlength{\parskip}{1ex}",
        r"\raggedbottom",
    ];
    format!("{}\n{}", preamble.join("\n"), environment("document", "", body))
}

pub(super) fn element(element: &Element) -> String {
    match element {
        Element::Title(line) => format!(r"\textbf{{\Large {}}}", prose(line)),
        // The page must not break between a heading and its equations.
        Element::Heading(line) => format!(r"\filbreak\textbf{{{}}}\nopagebreak", prose(line)),
        Element::Paragraph(text) => prose(text),
        Element::Equations(working, equations) => {
            let lines: Vec<String> = equations.iter().map(|&equation| line(working, equation)).collect();
            let body = format!(r"\mathit{{{}}} {}", working.formula(), lines.join(" \\\\\n"));
            environment("align*", "", &body)
        }
        Element::Questions(questions) => {
            let item = |question: &String| format!(r"\item {} \hfill \rule{{5cm}}{{0.4pt}}", prose(question));
            let items: Vec<String> = questions.iter().map(item).collect();
            environment("enumerate", r"\setlength{\itemsep}{3ex}", &items.join("\n"))
        }
        Element::Table(Table { header, rows }) => {
            let row = |cells: Vec<String>| format!(r"{} \\", cells.join(" & "));
            let head = row(header.iter().map(|&title| prose(title)).collect()) + r" \hline";
            let body = rows.iter().map(|cells| row(cells.iter().map(|cell| prose(cell)).collect()));
            let has_prose = rows.iter().flatten().any(|cell| cell.len() > LINE_LENGTH / 2);
            let last = if has_prose { r"p{0.55\linewidth}" } else { "l" };
            let columns = format!("{{{}{last}}}", "l".repeat(header.len() - 1));
            let lines: Vec<String> = [head].into_iter().chain(body).collect();
            environment("center", "", &environment("tabular", &columns, &lines.join("\n")))
        }
    }
}

fn environment(name: &str, arguments: &str, body: &str) -> String {
    format!("\\begin{{{name}}}{arguments}\n{body}\n\\end{{{name}}}")
}

fn line(working: &Working, equation: Equation) -> String {
    match equation {
        Equation::Formula => terms(working, Form::Symbols),
        Equation::Terms(form) => terms(working, form),
        Equation::Sum => format!(r"&= {} \bmod 7", maths(&number(working.sum()))),
        Equation::Remainder | Equation::Answer => format!(r"&= \text{{{}}}", equation.result(working.sum())),
    }
}

fn terms(working: &Working, form: Form) -> String {
    const BREAK: &str = " \\\\\n&\\qquad";
    let has_fractions = matches!(form, Form::Original | Form::Symbols | Form::Substituted);
    let (open, close) = if has_fractions { (r"\biggl(", r"\biggr)") } else { ("(", ")") };
    let (mut line, mut length) = (format!("&= {open}"), 0);
    for (index, term) in working.terms().enumerate() {
        let written = term.text(form);
        let (body, shown) = match &written.body {
            Body::Plain(text) => (maths(text), text),
            Body::Floor(text) => (format!(r"\lfloor {} \rfloor", maths(text)), text),
            Body::FlooredFraction(inner) => {
                (format!(r"\left\lfloor {} \right\rfloor", fraction(inner)), &inner.numerator)
            }
        };
        let is_fraction = matches!(written.body, Body::FlooredFraction(_));
        let width = shown.chars().count() + if is_fraction { 8 } else { 3 };
        length += width;
        if length > LINE_LENGTH {
            line.push_str(BREAK);
            length = width;
        }
        let operator = if index == 0 { String::new() } else { maths(&format!(" {} ", written.operator())) };
        line.push_str(&format!("{operator}{}{body}", written.multiplier));
    }
    line.push_str(&format!(r"{close} \bmod 7"));
    if form == Form::Symbols && working.uses_j() {
        line.push_str(&format!(r"{BREAK} \text{{where }} J = {}", fraction(&Fraction::j())));
    }
    line
}

fn fraction(fraction: &Fraction) -> String {
    format!(r"\frac{{{}}}{{{}}}", maths(&fraction.numerator), fraction.denominator)
}

fn maths(text: &str) -> String {
    text.replace('−', "-").replace('×', r" \times ").replace('…', r"\ldots")
}

fn prose(text: &str) -> String {
    let mut latex = String::new();
    for character in text.chars() {
        match character {
            '−' => latex.push_str(r"\ensuremath{-}"),
            '×' => latex.push_str(r"\ensuremath{\times}"),
            '→' => latex.push_str(r"\ensuremath{\to}"),
            '⌊' => latex.push_str(r"\ensuremath{\lfloor}"),
            '⌋' => latex.push_str(r"\ensuremath{\rfloor}"),
            '…' => latex.push_str(r"\ldots{}"),
            'ñ' => latex.push_str(r"\~n"),
            _ => latex.push(character),
        }
    }
    latex
}
