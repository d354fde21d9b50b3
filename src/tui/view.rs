//! The five views, by name.

use crate::doubts::Asked;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum View {
    Month,
    Year,
    Lesson,
    Cycle,
    Quiz,
}

impl View {
    pub(crate) const ALL: [Self; 5] = [Self::Month, Self::Year, Self::Lesson, Self::Cycle, Self::Quiz];

    pub(crate) const fn name(self) -> &'static str {
        match self {
            Self::Month => "Month",
            Self::Year => "Year",
            Self::Lesson => "Lesson",
            Self::Cycle => "Cycle",
            Self::Quiz => "Quiz",
        }
    }

    /// What a date that is typed here is wanted for.
    pub(super) fn asked(self) -> Asked {
        if self == Self::Lesson { Asked::Lesson } else { Asked::Screen }
    }
}
