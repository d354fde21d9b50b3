//! How often a day falls on each weekday, as bars.
//!
//! The bars start at zero, so 56 and 58 look as alike as they are. The differences have their own
//! column: a dot for each one above the least.

use crate::engine::{Calendar, Recurring, Tally, Weekday};
use crate::notation::Charset;
use crate::tui::prelude::*;

/// A heading and seven bars.
pub(crate) const HEIGHT: u16 = 8;
/// The weekday before a bar, and ` +4 ●●●●` after it.
const MARGINS: usize = 4 + 8;

pub(crate) struct Bars {
    pub calendar: Calendar,
    pub recurring: Recurring,
    pub week_start: Weekday,
    pub charset: Charset,
}

impl Widget for Bars {
    fn render(self, area: Rect, buf: &mut Buffer) {
        const EIGHTHS: [&str; 8] = ["", "▏", "▎", "▍", "▌", "▋", "▊", "▉"];
        let Self { calendar, recurring, week_start, charset } = self;
        let (tally, accent) = (Tally::new(calendar, recurring), theme::accent(calendar));
        let [heading, list] = Layout::vertical([Length((area.height >= HEIGHT).into()), Fill(1)]).areas(area);
        let span = Span::styled(format!(" · {} years", calendar.cycle_years()), theme::MUTED);
        let title = Line::from(vec![Span::styled(calendar.name(), accent.bold()), span]);
        let remark = if tally.most() == tally.least() {
            " all equal".into()
        } else {
            format!(" above {}", tally.least())
        };
        if title.width() + remark.len() <= heading.width.into() {
            Line::styled(remark, theme::MUTED).right_aligned().render(heading, buf);
        }
        Fit([title]).render(heading, buf);
        let has_differences = tally.most() > tally.least();
        let longest = usize::from(area.width).saturating_sub(MARGINS).max(6);
        let digits = tally.most().to_string().len();
        let pitch = (list.height + 1) / 7;
        for (row, weekday) in list.rows().step_by(pitch.max(1).into()).zip(week_start.week()) {
            let count = tally.on(weekday);
            let eighths = usize::from(count) * longest * 8 / usize::from(tally.most().max(1));
            let (label, extra) = (format!(" {count:>digits$} "), usize::from(count - tally.least()));
            let is_most = has_differences && count == tally.most();
            // Seven-eighths blocks leave a hairline between one bar and the next.
            let tip = if charset == Charset::Unicode { EIGHTHS[eighths % 8] } else { "" };
            let bar = "▇".repeat((eighths / 8).saturating_sub(label.len())) + tip;
            let name = format!("{} ", weekday.short_name());
            let spans = vec![
                Span::styled(name, if is_most { theme::STRONG } else { theme::MUTED }),
                Span::styled(&label, if count > 0 { accent.patch(theme::SELECTED) } else { theme::MUTED }),
                Span::styled(format!("{bar:0$}", longest - label.len()), accent),
                Span::raw(if extra > 0 {
                    format!(" +{extra} {}", "●".repeat(extra))
                } else {
                    String::new()
                }),
            ];
            Fit([spans]).render(row, buf);
        }
    }
}
