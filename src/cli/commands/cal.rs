//! `feria cal`: months as text or JSON.

use serde_json::{Value, json};

use crate::cli::args::CalOptions;
use crate::cli::records::calendar_id;
use crate::cli::{Console, Context, Failure, Format, Outcome, notes};
use crate::doubts::Asked;
use crate::engine::{Irregularity, LocalDate, Month, MonthWeeks, Place, Reckoning, Reform, YearMonth};
use crate::notation::Charset;
use crate::notation::words::{self, Wording};
use crate::parse::{Extent, Reading};

const GRID_WIDTH: usize = 20;
/// Other calendar programs' option for one month, which here is a year.
const MINUS_ONE: &str = "-1";
/// Reverse video on and off.
const HIGHLIGHT: [&str; 2] = ["\x1b[7m", "\x1b[27m"];
const GUTTER: &str = "   ";

pub(super) fn run(text: &str, options: CalOptions, context: &Context, console: &mut Console) -> Outcome {
    let by_default = if options.year { &context.reader.today.year().to_string() } else { "today" };
    let reading =
        context.reader.month_or_year(if text.is_empty() { by_default } else { text }).map_err(|error| {
            let is_option = text.split_whitespace().any(|word| word == MINUS_ONE);
            if is_option {
                let error = error.with_options();
                Failure::NoAnswer(format!("{error}; -1 is the year 2 BC here, and one month is the default"))
            } else {
                error.into()
            }
        })?;
    print(reading, options, context, console)?;
    notes::tell(text, &reading, Asked::Days, context, console);
    if text.trim() == MINUS_ONE {
        console.note("-1 was read as the year 2 BC; for one month, leave it out");
    }
    Ok(())
}

pub(super) fn print(
    reading: Reading,
    options: CalOptions,
    context: &Context,
    console: &mut Console,
) -> Outcome {
    let format = context.format(&[Format::Text, Format::Json])?;
    let rows = arrange(reading, options, context)?;
    let pages = || rows.iter().flatten();
    if format == Format::Json {
        console.json_line(&json!({ "months": pages().map(record).collect::<Value>() }))?;
    } else {
        let day = if reading.extent == Extent::Day { reading.day.jdn() } else { context.reader.today.jdn() };
        let printer = Printer {
            has_weeks: options.weeks,
            highlighted: context.has_colour.then_some(day),
            charset: context.charset,
        };
        let mut paragraphs: Vec<String> = rows.iter().map(|row| printer.side_by_side(row)).collect();
        let mut irregularities: Vec<Irregularity> =
            pages().filter_map(|page| page.reckoning.irregularity(page.month)).collect();
        irregularities.dedup();
        paragraphs.extend(irregularities.into_iter().map(words::irregularity_in_full));
        console.line(&paragraphs.join("\n\n"))?;
    }
    if options.weeks && !pages().any(MonthWeeks::has_gregorian_days) {
        console.note("ISO week numbers belong to the Gregorian calendar, so none are shown");
    }
    if let Some(note) = gap_note(reading) {
        console.note(&note);
    }
    Ok(())
}

/// Other calendar programs show a place's reform unasked, so whoever looks at its month may expect to see it.
fn gap_note(reading: Reading) -> Option<String> {
    let month = reading.day.name().year_month();
    if reading.reckoning != Reckoning::Historical
        || reading.extent != Extent::Month
        || Reform::FIRST.has_gap_in(month)
    {
        return None;
    }
    let place = Place::with_gap_in(month).next()?;
    Some(format!("{} skipped days in this month; --reform {} shows the gap", place.name, place.code))
}

/// The months to print, in rows.
fn arrange(
    reading: Reading,
    options: CalOptions,
    context: &Context,
) -> Result<Vec<Vec<MonthWeeks>>, Failure> {
    let (name, is_year) = (reading.day.name(), options.year || reading.extent == Extent::Year);
    let (first, last) = match options.months {
        Some(count) => (0, i64::from(count) - 1),
        None if options.three && is_year => {
            return Err(Failure::Usage("-3 needs a month: give one, like `feria cal -3 10 1582`".into()));
        }
        None if options.three => (-1, 1),
        None if is_year => (0, 11),
        None => (0, 0),
    };
    let start = YearMonth { year: name.year, month: if is_year { Month::January } else { name.month } };
    let offsets = first - options.before.map_or(0, i64::from)..=last + options.after.map_or(0, i64::from);
    let months: Vec<YearMonth> = offsets.filter_map(|offset| start.plus(offset)).collect();
    let page = |&month: &YearMonth| MonthWeeks::new(reading.reckoning, month, context.week_start);
    let twin = |&month: &YearMonth| {
        let other = reading.reckoning.first_day(month).date().calendar().other();
        MonthWeeks::new(Reckoning::Pure(other), month, context.week_start)
    };
    Ok(if options.both {
        months.iter().map(|month| vec![page(month), twin(month)]).collect()
    } else {
        months.chunks(3).map(|row| row.iter().map(page).collect()).collect()
    })
}

struct Printer {
    has_weeks: bool,
    /// The day to highlight: the one that was typed, or else today.
    highlighted: Option<i64>,
    charset: Charset,
}

impl Printer {
    fn side_by_side(&self, pages: &[MonthWeeks]) -> String {
        let blocks: Vec<Vec<String>> = pages.iter().map(|page| self.block(page)).collect();
        let line =
            |row: usize| blocks.iter().map(|block| block[row].as_str()).collect::<Vec<&str>>().join(GUTTER);
        let lines: Vec<String> = (0..blocks[0].len()).map(|row| line(row).trim_end().into()).collect();
        lines.join("\n").trim_end().into()
    }

    /// Nine lines of equal width: two of title, the weekdays and six weeks.
    fn block(&self, page: &MonthWeeks) -> Vec<String> {
        let title = words::month(page.reckoning.first_day(page.month), page.reckoning, Wording::Long);
        let label = self.charset.text(&words::calendars(&page.calendars())).into_owned();
        let has_weeks = self.has_weeks && page.has_gregorian_days();
        let grid_width = GRID_WIDTH + if has_weeks { 4 } else { 0 };
        let width = grid_width.max(title.len());
        let row = |first: String, cells: [String; 7]| {
            let first = if has_weeks { format!("{first:>2}  ") } else { String::new() };
            format!("{first}{}{:2$}", cells.join(" "), "", width - grid_width)
        };
        let mut lines = vec![format!("{title:^width$}"), format!("{label:^width$}")];
        lines.push(row("Wk".into(), page.week_start.week().map(|day| day.name()[..2].into())));
        lines.extend(page.weeks.iter().map(|week| {
            let number = week.number(page.week_start).map(|number| number.to_string());
            row(number.unwrap_or_default(), week.days.map(|day| self.cell(day)))
        }));
        lines.resize(9, " ".repeat(width));
        lines
    }

    fn cell(&self, day: Option<LocalDate>) -> String {
        match day {
            Some(day) if Some(day.jdn()) == self.highlighted => {
                let [on, off] = HIGHLIGHT;
                format!("{on}{:2}{off}", day.name().day)
            }
            Some(day) => format!("{:2}", day.name().day),
            None => "  ".into(),
        }
    }
}

fn record(page: &MonthWeeks) -> Value {
    let weeks = page.weeks.iter().map(|week| {
        let days = week.days.map(|day| day.map(|day| day.name().day));
        json!({ "iso_week": week.number(page.week_start), "days": days })
    });
    json!({
        "year": page.month.year.get(),
        "month": page.month.month.number(),
        "calendars": page.calendars().into_iter().map(calendar_id).collect::<Value>(),
        "week_start": page.week_start.name(),
        "weeks": weeks.collect::<Value>(),
    })
}
