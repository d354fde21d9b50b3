//! One term of a formula, as data.

use crate::engine::DayName;

/// What a term accounts for. Terms with one role share a row, a colour and an explanation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Months,
    Constant,
    Day,
    ShortMonths,
    February,
    YearsAndLeapDays,
    Years,
    LeapDays,
    Centuries,
    FourthCenturies,
}

/// So many times each of `y`, `m` and `d`, plus a constant.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Linear {
    pub y: i64,
    pub m: i64,
    pub d: i64,
    pub constant: i64,
}

impl Linear {
    pub(crate) const ZERO: Self = Self { y: 0, m: 0, d: 0, constant: 0 };

    pub(crate) const fn at(self, name: DayName) -> i64 {
        self.of(name.numbers())
    }

    pub(crate) const fn of(self, [y, m, d]: [i64; 3]) -> i64 {
        self.y * y + self.m * m + self.d * d + self.constant
    }
}

/// `factor × ⌊numerator / divisor⌋`. Every term of every formula has this shape.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Term {
    pub role: Role,
    pub factor: i64,
    pub numerator: Linear,
    pub divisor: i64,
}

impl Term {
    pub(crate) const fn new(role: Role, factor: i64, numerator: Linear, divisor: i64) -> Self {
        Self { role, factor, numerator, divisor }
    }

    pub(crate) const fn constant(value: i64) -> Self {
        let size = Linear { constant: value.abs(), ..Linear::ZERO };
        Self::new(Role::Constant, value.signum(), size, 1)
    }

    pub(crate) const fn floor(self, name: DayName) -> i64 {
        self.numerator.at(name).div_euclid(self.divisor)
    }

    pub(crate) const fn value(self, name: DayName) -> i64 {
        self.factor * self.floor(name)
    }
}

pub(super) const fn sum(terms: &[Term], name: DayName) -> i64 {
    // A `const fn` cannot use an iterator.
    let mut total = 0;
    let mut index = 0;
    while index < terms.len() {
        total += terms[index].value(name);
        index += 1;
    }
    total
}
