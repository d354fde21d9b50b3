//! `feria verify`: the proof that each formula is right for every year.

use serde_json::{Value, json};

use crate::cli::records::calendar_id;
use crate::cli::{Console, Context, Failure, Format, Outcome};
use crate::engine::{Calendar, Claim, Verdict};
use crate::notation::{Charset, Table};

pub(super) fn run(in_use: &[Claim], context: &Context, console: &mut Console) -> Outcome {
    let format = context.format(&[Format::Text, Format::Json])?;
    let report = Report::new(in_use);
    match format {
        Format::Json => console.json_line(&report.record())?,
        _ => console.line(&report.text(context.charset))?,
    }
    report.outcome()
}

struct Report {
    in_use: Vec<Verdict>,
    printed: Verdict,
}

impl Report {
    fn new(in_use: &[Claim]) -> Self {
        let in_use = in_use.iter().map(|claim| claim.check()).collect();
        Self { in_use, printed: Claim::PRINTED_JULIAN_NY.check() }
    }

    fn outcome(&self) -> Outcome {
        let Some(Verdict { claim, .. }) = self.in_use.iter().find(|verdict| !verdict.holds()) else {
            return Ok(());
        };
        Err(Failure::NoAnswer(format!("the {} {} that feria uses is wrong", claim.calendar, claim.formula)))
    }

    fn verdicts(&self) -> impl Iterator<Item = (&Verdict, bool)> {
        self.in_use.iter().map(|verdict| (verdict, true)).chain([(&self.printed, false)])
    }

    fn text(&self, charset: Charset) -> String {
        let row = |(verdict, is_used): (&Verdict, bool)| {
            let Claim { formula, calendar, .. } = verdict.claim;
            vec![
                format!("{formula} {calendar}{}", if is_used { "" } else { ", as printed" }),
                calendar.cycle_years().to_string(),
                verdict.checked.to_string(),
                verdict.wrong.to_string(),
                verdict.gain_per_cycle.map_or("varies".into(), in_weeks),
                if verdict.holds() { "holds" } else { "FAILS" }.into(),
            ]
        };
        let header = vec!["Formula", "Years", "Dates", "Wrong", "A cycle adds", "Result"];
        let mut lines = vec![
            "Each formula against counting day by day from October 1582, for a whole cycle:\n".into(),
            Table { header, rows: self.verdicts().map(row).collect() }.text(charset) + "\n",
        ];
        for calendar in Calendar::BOTH {
            let Some(verdict) = self.in_use.iter().find(|verdict| verdict.claim.calendar == calendar) else {
                continue;
            };
            let days = in_weeks(verdict.days_in_cycle);
            lines.push(format!("{} {calendar} years are {days} days.", calendar.cycle_years()));
        }
        lines.push(
            "A cycle is whole weeks, and adds a multiple of 7 to each sum. The calendar and\n\
             the formula repeat together, so one right cycle proves every year."
                .into(),
        );
        for (verdict, is_used) in self.verdicts() {
            let (Claim { formula, calendar, .. }, Some(first)) = (verdict.claim, verdict.first_mismatch)
            else {
                continue;
            };
            let (which, advice) =
                if is_used { ("in use", "") } else { ("as printed", " feria subtracts 1.") };
            lines.push(format!(
                "\nThe {calendar} {formula} {which} gives {} for {},\nwhich was a {}.{advice}",
                first.claimed,
                first.name.in_words(),
                first.counted
            ));
        }
        lines.join("\n")
    }

    fn record(&self) -> Value {
        let check = |(verdict, is_used): (&Verdict, bool)| {
            json!({
                "formula": verdict.claim.formula.name(),
                "calendar": calendar_id(verdict.claim.calendar),
                "in_use": is_used,
                "cycle_years": verdict.claim.calendar.cycle_years(),
                "cycle_days": verdict.days_in_cycle,
                "cycle_adds": verdict.gain_per_cycle,
                "checked": verdict.checked,
                "wrong": verdict.wrong,
                "holds": verdict.holds(),
            })
        };
        json!({ "holds": self.outcome().is_ok(), "checks": self.verdicts().map(check).collect::<Value>() })
    }
}

/// `497 = 71 × 7`.
fn in_weeks(days: i64) -> String {
    let rest = if days % 7 == 0 { String::new() } else { format!(" + {}", days % 7) };
    format!("{days} = {} × 7{rest}", days / 7)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_wrong_formula_in_use_fails_the_command() {
        let mut claims = Claim::in_use();
        assert!(Report::new(&claims).outcome().is_ok());

        claims[3] = Claim::PRINTED_JULIAN_NY;
        let report = Report::new(&claims);
        let failure = report.outcome().unwrap_err();
        assert_eq!(
            (failure.status(), failure.to_string().as_str()),
            (1, "the Julian ny that feria uses is wrong")
        );
        assert!(
            report.text(Charset::Unicode).contains("The Julian ny in use gives Wednesday for 1 January 1583")
        );
        assert_eq!(report.record()["holds"], false);
    }
}
