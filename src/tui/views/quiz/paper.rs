//! A question on the screen.

use ratatui::layout::{Margin, Rect};
use ratatui::text::{Line, Span};

use crate::classroom::{Entry, Mode, Part, Question, Score};
use crate::notation::{Form, Step, words};
use crate::tui::geometry::{first_visible, row, split_left, split_top};
use crate::tui::surface::{Surface, prose};
use crate::tui::theme;
use crate::tui::widgets::chalk::{self, Chalk};
use crate::tui::widgets::{Banner, Editor};

pub(super) fn draw(
    question: &Question,
    editor: &Editor,
    score: &Score,
    surface: &mut Surface<'_>,
    area: Rect,
) {
    let working = &question.working;
    let accent = theme::accent(working.date().calendar());
    let (subject, calendar) = (words::subject(working), working.date().calendar());
    let titles =
        [format!("Which weekday is {subject} {calendar}?"), format!("{subject} {calendar}"), subject];
    let frame = split_top(area, u16::from(area.height >= 23)).1;
    let inside = surface.pane(frame, titles.map(|title| Line::styled(title, accent.bold())), Some(accent));
    let (right, asked, streak, clock) = (score.right, score.asked, score.streak, score.clock());
    let scores = [
        format!("score {right} of {asked} · streak {streak} · time {clock}"),
        format!("{right} of {asked} · {clock}"),
    ];
    surface.footnote(frame, scores.map(|text| Line::styled(text, theme::STRONG).right_aligned()));

    let inside = inside.inner(Margin::new(u16::from(inside.width > 80) + u16::from(inside.width > 40), 0));
    let inside = draw_banner(question, surface, inside);
    let feedback = feedback(question, editor, inside.width);
    let entries = (question.parts.len() as u16)
        .min(inside.height.saturating_sub(feedback.len().max(3) as u16 + 1).max(1));
    let spare = inside.height.saturating_sub(entries + feedback.len().max(3) as u16 + 2);
    let preface = preface(question, inside.width, spare);
    let air = u16::from(!preface.is_empty());
    let (top, rest) = split_top(inside, preface.len() as u16 + air);
    surface.lines(top, preface);
    let (list, rest) = split_top(rest, entries);
    draw_entries(question, editor, surface, list);
    surface.lines(split_top(rest, u16::from(usize::from(rest.height) > feedback.len())).1, feedback);
}

/// Shows the date in large letters if the rest can spare the room, and returns what is left.
fn draw_banner(question: &Question, surface: &mut Surface<'_>, area: Rect) -> Rect {
    let needed = if question.mode == Mode::Weekday && !question.is_marked() { 14 } else { 24 };
    let date = question.working.date();
    let text = format!("{} {} {}", date.day(), date.month().short_name(), date.year());
    let room = area.height.saturating_sub(needed + 2).min(4);
    let Some(banner) = Banner::fitting(text, area.width, room, surface.charset) else { return area };
    let (top, rest) = split_top(split_top(area, 1).1, banner.height + 1);
    banner.draw(theme::accent(date.calendar()), surface, top);
    rest
}

/// As much as fits of the formula, the values and the week. A wrong weekday gets the whole working.
fn preface(question: &Question, width: u16, height: u16) -> Vec<Line<'static>> {
    let (working, chalk) = (&question.working, Chalk::new(width));
    let values = prose(&words::variables(working), width, theme::STRONG);
    let formula = |is_tall: bool| chalk.write(working, Step::Terms(Form::Original), is_tall, true);
    let rest = match question.mode {
        Mode::Weekday if question.is_marked() => {
            Step::WORKING.into_iter().flat_map(|step| chalk.write(working, step, false, false)).collect()
        }
        Mode::Weekday => chalk::week_strip(None, theme::PLAIN, width),
        Mode::TermByTerm => Vec::new(),
    };
    let erratum =
        words::erratum_unspoiled(working).map(|note| prose(&note, width, theme::NOTE)).unwrap_or_default();
    let layout = |(is_tall, has_gaps): (bool, bool)| {
        chalk::stack(vec![values.clone(), formula(is_tall), rest.clone(), erratum.clone()], has_gaps)
    };
    let layouts = [(true, true), (false, true), (false, false)].into_iter().map(layout);
    chalk::fit(layouts.chain([[values.clone(), erratum.clone()].concat()]), height)
}

fn draw_entries(question: &Question, editor: &Editor, surface: &mut Surface<'_>, area: Rect) {
    let name = |part: Part| match part {
        Part::Term(term) => Line::styled(
            format!("{} {}", term.text(Form::Whole).operator(), part.name()),
            theme::term(term.role()).bold(),
        ),
        _ => Line::styled(format!("  {}", part.name()), theme::STRONG),
    };
    let name_width = question.parts.iter().map(|&part| name(part).width()).max().unwrap_or(0) as u16 + 2;
    let first = first_visible(question.entries.len(), question.parts.len(), area.height);
    for ((index, &part), line) in question.parts.iter().enumerate().skip(first).zip(area.rows()) {
        let (label, field) = split_left(line, name_width);
        surface.line(label, name(part));
        match question.entries.get(index) {
            Some(&entry) => _ = surface.line(field, marked(entry, question)),
            None if index == question.entries.len() => editor.draw(surface, row(field, 0)),
            None => _ = surface.line(field, Line::styled("  …", theme::MUTED)),
        }
    }
}

fn marked(entry: Entry, question: &Question) -> Line<'static> {
    let answer = Span::styled(entry.part.show(entry.part.answer(&question.working)), theme::STRONG);
    if entry.is_right {
        vec![Span::styled("✓ ", theme::RIGHT), answer].into()
    } else {
        vec![
            Span::styled("✗ ", theme::WRONG),
            answer,
            Span::styled(format!(", not {}", entry.part.show(entry.given)), theme::WRONG),
        ]
        .into()
    }
}

/// What there is to say about the last thing that the student did.
fn feedback(question: &Question, editor: &Editor, width: u16) -> Vec<Line<'static>> {
    if let Some(complaint) = &editor.complaint {
        return prose(complaint, width, theme::WRONG);
    }
    if let Some(hint) = question.hint() {
        return prose(&format!("Hint: {hint}"), width, theme::NOTE);
    }
    let working = &question.working;
    let worked = |part: Part, opening: &str| {
        let meaning = if let Part::Term(term) = part {
            prose(&term.meaning(), width, theme::MUTED)
        } else {
            Vec::new()
        };
        [prose(opening, width, theme::WRONG), prose(&part.worked(working), width, theme::PLAIN), meaning]
            .concat()
    };
    let wrong: Vec<String> =
        question.entries.iter().filter(|entry| !entry.is_right).map(|entry| entry.part.name()).collect();
    match (question.last_entry(), question.early_leap_day(), question.current()) {
        (_, Some(term), _) => {
            worked(Part::Term(term), "A day late: was this year's leap day counted before March?")
        }
        (Some(entry), ..) if !entry.is_right && question.mode == Mode::Weekday => {
            prose("Check your terms against the working above.", width, theme::WRONG)
        }
        (Some(entry), ..) if !entry.is_right => {
            worked(entry.part, &format!("The {} went wrong:", describe(entry.part)))
        }
        (.., None) if wrong.is_empty() => prose("Right.", width, theme::RIGHT),
        (.., None) => {
            prose(&format!("The weekday is right, but not {}.", wrong.join(", ")), width, theme::WRONG)
        }
        (.., Some(Part::Weekday)) => prose("Type the weekday, or its number.", width, theme::MUTED),
        (.., Some(part)) => prose(&format!("Type the value of the {}.", describe(part)), width, theme::MUTED),
    }
}

fn describe(part: Part) -> String {
    if let Part::Term(_) = part { format!("term {}", part.name()) } else { part.name() }
}
