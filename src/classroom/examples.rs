//! The papers' worked examples.

use crate::engine::{Formula, Working, tsv};

const TABLE: &str = include_str!("../../assets/examples.tsv");

pub(crate) struct Example {
    pub working: Working,
    /// Why the paper chose this date.
    pub why: &'static str,
}

impl Example {
    pub(crate) fn all() -> impl Iterator<Item = Self> {
        tsv::rows(TABLE).filter_map(|[name, date, _terms, _sum, _weekday, why]| {
            let formula = Formula::ALL.into_iter().find(|formula| formula.name() == name)?;
            Some(Self { working: formula.work(tsv::gregorian(date)), why })
        })
    }
}
