//! A question on the screen.

use crate::classroom::{Entry, Mode, Part, Question, Score};
use crate::notation::{Charset, Form, Fractions, Step, words};
use crate::tui::prelude::*;
use crate::tui::widgets::{Banner, Editor, Equations, equations};

pub(super) struct QuestionPane<'a> {
    pub question: &'a Question,
    pub editor: &'a Editor,
    pub score: &'a Score,
    pub charset: Charset,
}

impl StatefulWidget for QuestionPane<'_> {
    type State = Regions;

    fn render(self, area: Rect, buf: &mut Buffer, regions: &mut Regions) {
        let Self { question, editor, score, charset } = self;
        let working = &question.working;
        let accent = theme::accent(working.date().calendar());
        let (subject, calendar) = (words::subject(working), working.date().calendar());
        let titles =
            [format!("Which weekday is {subject} {calendar}?"), format!("{subject} {calendar}"), subject];
        let [_, frame] = Layout::vertical([Length((area.height >= 23).into()), Fill(1)]).areas(area);
        let block = pane(frame, titles.map(|title| Line::styled(title, accent.bold())), Some(accent));
        let inside = block.inner(frame);
        let (right, asked, streak, clock) = (score.right, score.asked, score.streak, score.clock());
        let long = format!("score {right} of {asked} · streak {streak} · time {clock}");
        let scores =
            [long, format!("{right} of {asked} · {clock}")].map(|text| Line::from(text).right_aligned());
        block.title_bottom(footnote(frame, scores.map(Stylize::bold))).render(frame, buf);

        let inside =
            inside.inner(Margin::new(u16::from(inside.width > 80) + u16::from(inside.width > 40), 0));
        let inside = render_banner(question, charset, inside, buf);
        let feedback = feedback(question, editor, inside.width);
        let entries = (question.parts.len() as u16)
            .min(inside.height.saturating_sub(feedback.len().max(3) as u16 + 1).max(1));
        let spare = inside.height.saturating_sub(entries + feedback.len().max(3) as u16 + 2);
        let preface = preface(question, inside.width, spare);
        let air = u16::from(!preface.is_empty());
        let above = preface.len() as u16 + air;
        let gap = u16::from(inside.height > above + entries + feedback.len() as u16);
        let heights = [Length(above), Length(entries), Length(gap), Fill(1)];
        let [top, list, _, rest] = Layout::vertical(heights).areas(inside);
        Lines(preface).render(top, buf);
        render_entries(question, editor, list, buf, regions);
        Lines(feedback).render(rest, buf);
    }
}

/// Shows the date in large letters if the rest can spare the room, and returns what is left.
fn render_banner(question: &Question, charset: Charset, area: Rect, buf: &mut Buffer) -> Rect {
    let needed = if question.mode == Mode::Weekday && !question.is_marked() { 14 } else { 24 };
    let date = question.working.date();
    let text = format!("{} {} {}", date.day(), date.month().short_name(), date.year());
    let room = area.height.saturating_sub(needed + 2).min(4);
    let text = Line::styled(text, theme::accent(date.calendar()));
    let Some(banner) = Banner::fitting(text, Size::new(area.width, room), charset) else { return area };
    let [_, top, rest] = Layout::vertical([Length(1), Length(banner.height + 1), Fill(1)]).areas(area);
    banner.render(top, buf);
    rest
}

/// As much as fits of the formula, the values and the week. A wrong weekday gets the whole working.
fn preface(question: &Question, width: u16, height: u16) -> Vec<Line<'static>> {
    let (working, equations) = (&question.working, Equations::new(question.working, width));
    let values = prose(&words::variables(working), width, theme::STRONG);
    let formula = |fractions: Fractions| equations.first(Step::Terms(Form::Original), fractions);
    let rest = match question.mode {
        Mode::Weekday if question.is_marked() => {
            Step::WORKING.into_iter().flat_map(|step| equations.next(step, Fractions::Inline)).collect()
        }
        Mode::Weekday => equations::week_strip(None, theme::PLAIN, width),
        Mode::TermByTerm => Vec::new(),
    };
    let erratum =
        words::erratum_unspoiled(working).map(|note| prose(&note, width, theme::NOTE)).unwrap_or_default();
    let layout = |(fractions, gap): (Fractions, usize)| {
        stack(vec![values.clone(), formula(fractions), rest.clone(), erratum.clone()], gap)
    };
    let layouts =
        [(Fractions::Stacked, 1), (Fractions::Inline, 1), (Fractions::Inline, 0)].into_iter().map(layout);
    fit_height(height, layouts.chain([[values.clone(), erratum.clone()].concat()]))
}

fn render_entries(question: &Question, editor: &Editor, area: Rect, buf: &mut Buffer, regions: &mut Regions) {
    let name = |part: Part| match part {
        Part::Term(term) => Line::styled(
            format!("{} {}", term.text(Form::Whole).operator(), part.name()),
            theme::term(term.role()).bold(),
        ),
        _ => Line::styled(format!("  {}", part.name()), theme::STRONG),
    };
    let name_width = question.parts.iter().map(|&part| name(part).width()).max().unwrap_or(0) as u16 + 2;
    let first = action::first_visible(question.entries.len(), question.parts.len(), area.height);
    for ((index, &part), line) in question.parts.iter().enumerate().skip(first).zip(area.rows()) {
        let [label, field] = Layout::horizontal([Length(name_width), Fill(1)]).areas(line);
        Fit([name(part)]).render(label, buf);
        match question.entries.get(index) {
            Some(&entry) => Fit([marked(entry, question)]).render(field, buf),
            None if index == question.entries.len() => editor.render(field, buf, regions),
            None => Fit([Line::styled("  …", theme::MUTED)]).render(field, buf),
        }
    }
}

fn marked(entry: Entry, question: &Question) -> Line<'static> {
    let answer = Span::styled(entry.part.show(entry.part.answer(&question.working)), theme::STRONG);
    let given = Span::styled(format!(", not {}", entry.part.show(entry.given)), theme::WRONG);
    match entry.is_right {
        true => vec![Span::styled("✓ ", theme::RIGHT), answer].into(),
        false => vec![Span::styled("✗ ", theme::WRONG), answer, given].into(),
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
        let mut lines = prose(opening, width, theme::WRONG);
        lines.extend(prose(&part.worked(working), width, theme::PLAIN));
        if let Part::Term(term) = part {
            lines.extend(prose(&term.meaning(), width, theme::MUTED));
        }
        lines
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
