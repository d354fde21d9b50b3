//! The lessons that build a formula: what each step shows and says.

use std::cell::OnceCell;

use crate::engine::{Date, DayName, Formula, Month, Partial, Reach, Role, Working, YearMonth};
use crate::notation::words;

/// A formula's stages, each measured when it is first shown.
#[derive(Clone, Debug)]
pub(crate) struct Build {
    stages: Vec<(Partial, OnceCell<Reach>)>,
}

/// One step of the lesson.
pub(crate) struct BuildStep<'a> {
    /// Missing at the start, when only the one day is known.
    pub stage: Option<(&'a Partial, Reach)>,
    /// The term that this step adds.
    pub added: Option<Role>,
    pub failure: Option<YearMonth>,
    /// Where the newest term helps, if it does not help around the known day.
    pub elsewhere: Option<Reach>,
    pub text: String,
    pub question: Option<String>,
}

impl Build {
    pub(crate) fn new(working: &Working) -> Self {
        let stages = Partial::each(working.formula(), working.date());
        Self { stages: stages.into_iter().map(|partial| (partial, OnceCell::new())).collect() }
    }

    /// The known day, then for each term its span and its failure, or at the end its success.
    pub(crate) fn steps(&self) -> usize {
        1 + 2 * self.stages.len()
    }

    pub(crate) fn known(&self) -> Date {
        self.partial(0).known
    }

    pub(crate) fn scene(&self, step: usize) -> BuildStep<'_> {
        let blank = BuildStep {
            stage: None,
            added: None,
            failure: None,
            elsewhere: None,
            text: String::new(),
            question: None,
        };
        let Some(step) = step.checked_sub(1) else {
            let (weekday, formula) = (self.known().weekday(), self.partial(0).formula);
            let text = format!(
                "We know one fact: {} is a {weekday}. Numbering the days from 0 for Saturday, that is {}.",
                self.named(self.known().name()),
                weekday.remainder()
            );
            let goal = if formula == Formula::Dw { "day" } else { "Christmas" };
            return BuildStep {
                text,
                question: Some(format!("Can we find every other {goal} from that?")),
                ..blank
            };
        };
        let index = step / 2;
        let shown = BuildStep { stage: Some((self.partial(index), self.reach(index))), ..blank };
        match self.failure(index) {
            _ if step % 2 == 0 => {
                self.with_new_term(index, BuildStep { added: Some(self.partial(index).newest), ..shown })
            }
            Some(month) => self.with_failure(index, month, shown),
            None => BuildStep { text: conclusion(self.partial(index)), ..shown },
        }
    }

    /// `from 1900 to 2099`.
    pub(crate) fn span_in_words(&self, reach: Reach) -> String {
        let Reach { first, last, .. } = reach;
        match self.partial(0).formula {
            _ if reach.is_endless() => "for ever".into(),
            Formula::Dw if first == last => format!("all through {first}"),
            Formula::Dw => format!("from {} to {}", first.day(1).in_words(), self.last_day(last).in_words()),
            _ if first == last => format!("in {} only", first.year),
            _ => format!("from {} to {}", first.year, last.year),
        }
    }

    fn partial(&self, index: usize) -> &Partial {
        let (partial, _) = &self.stages[index];
        partial
    }

    fn reach(&self, index: usize) -> Reach {
        let (partial, reach) = &self.stages[index];
        *reach.get_or_init(|| partial.reach())
    }

    /// The end of the span that the next term mends, and by preference the later.
    fn failure(&self, index: usize) -> Option<YearMonth> {
        let Reach { fails_before, fails_after, .. } = self.reach(index);
        let mut ends = fails_after.into_iter().chain(fails_before);
        ends.clone().find(|&month| self.reach(index + 1).contains(month)).or_else(|| ends.next())
    }

    fn with_new_term<'a>(&self, index: usize, scene: BuildStep<'a>) -> BuildStep<'a> {
        let (partial, reach) = (self.partial(index), self.reach(index));
        let again =
            if index == 1 { " The constant is chosen afresh each time, to keep our day right." } else { "" };
        let idea = format!("{}{again}", idea(partial.newest));
        let Some(failure) = index.checked_sub(1).and_then(|before| self.failure(before)) else {
            let constant = match partial.constant {
                0 => "Our known day happens to come out right with no constant added.".into(),
                constant => format!("Adding a constant {constant} makes our known day come out right."),
            };
            return BuildStep { text: format!("{idea} {} {constant}", super::MOD_MEANING), ..scene };
        };
        if reach.contains(failure) {
            let old = self.reach(index - 1);
            let lost =
                reach.fails_before.into_iter().chain(reach.fails_after).find(|&month| old.contains(month));
            let loss = lost.map(|month| {
                format!(" It spoils {}, which a later term puts right.", self.named(self.nearest_day(month)))
            });
            let text = format!(
                "{idea} That mends {}.{}",
                self.named(self.nearest_day(failure)),
                loss.unwrap_or_default()
            );
            return BuildStep { text, ..scene };
        }
        let elsewhere = self.where_it_helps(index);
        let help = elsewhere.map(|reach| {
            format!(" Started elsewhere, it does: it would be right {}.", self.span_in_words(reach))
        });
        let text = format!("{idea} From our day it does not widen the span.{}", help.unwrap_or_default());
        BuildStep { text, elsewhere, ..scene }
    }

    /// The span around the nearest change of month or year that only the newest term gets across.
    fn where_it_helps(&self, index: usize) -> Option<Reach> {
        let (old, new) = (self.partial(index - 1), self.partial(index));
        let nearest = |direction: i64| {
            let is_crossed = |&(_, (one, other)): &(usize, (YearMonth, YearMonth))| {
                new.error(one) == new.error(other) && old.error(one) != old.error(other)
            };
            new.months(direction).zip(new.months(direction).skip(1)).enumerate().find(is_crossed)
        };
        let (_, (month, _)) = nearest(-1).into_iter().chain(nearest(1)).min()?;
        Some(new.anchored_on(Date::nearest(self.known().calendar(), self.nearest_day(month))).reach())
    }

    fn with_failure<'a>(&self, index: usize, month: YearMonth, scene: BuildStep<'a>) -> BuildStep<'a> {
        let (partial, reach, name) = (self.partial(index), self.reach(index), self.nearest_day(month));
        let (way, earlier, later) = match month > reach.last {
            true => ("Going on", reach.last, month),
            false => ("Going back", month, reach.first),
        };
        let text = format!(
            "{way}, it first fails on {}. It says {}, but counting the days gives {}.",
            self.named(name),
            partial.says(name),
            partial.truth(name)
        );
        let question = match (partial.formula, earlier.month) {
            (Formula::Dw, Month::December) => format!("Why? What happens between {earlier} and {later}?"),
            (Formula::Dw, _) => format!("Why? How many days has {earlier}?"),
            _ => format!("Why? What is different about the year {}?", later.year),
        };
        BuildStep { failure: Some(month), text, question: Some(question), ..scene }
    }

    /// The formula's day in this month that is nearest to the known one.
    fn nearest_day(&self, month: YearMonth) -> DayName {
        let is_earlier = month < self.known().name().year_month();
        self.partial(0).formula.subject(if is_earlier { self.last_day(month) } else { month.day(1) })
    }

    fn last_day(&self, month: YearMonth) -> DayName {
        month.day(self.known().calendar().month_length(month.year, month.month))
    }

    fn named(&self, name: DayName) -> String {
        words::subject(&self.partial(0).formula.work(Date::nearest(self.known().calendar(), name)))
    }
}

const fn idea(role: Role) -> &'static str {
    match role {
        Role::Years => "365 days are 52 weeks and a day, so try adding one for each year, y.",
        Role::LeapDays => "Add a leap day for every fourth year: y/4, which the brackets round down.",
        Role::Centuries => "Most century years have no leap day, so take one off for each century.",
        Role::FourthCenturies => "The years that 400 divides keep their leap day, so give those back.",
        Role::Day => "Each day moves the weekday on by one, so try the day of the month, d.",
        Role::Months => "31 days are four weeks and 3 days, so add 3 for each month, m.",
        Role::ShortMonths => {
            "A short month gives a day back. The brackets round down, so 3m/7 steps up just after each."
        }
        Role::February => {
            "A 28-day February gives 2 more back: (m+7)/10 rounds down to 0 before March, then to 1."
        }
        Role::YearsAndLeapDays => {
            "50y/40 is y + y/4: a day a year, and a leap day every fourth, which m−3 delays to March."
        }
        Role::Constant => "A constant lines the count up with the real week.",
    }
}

fn conclusion(whole: &Partial) -> String {
    let constant = match whole.constant {
        0 => "The constant has come to 0, and the paper has none".into(),
        constant => format!("The constant has come to {constant}, as in the paper"),
    };
    format!(
        "It never fails in a cycle of {} years, and then calendar and formula both repeat. {constant}: we have built Cariño's {} formula.",
        whole.known.calendar().cycle_years(),
        whole.formula
    )
}
