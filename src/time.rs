//! Decimal times. Engines and checkers count whole ticks; a [`Time`] is how a count reaches the user.

use std::fmt::{self, Display};

use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde_json::{Number, Value as Json};

/// How many decimals an instance's times have. Its tick is one unit in the last of them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Scale(u32);

/// A count of ticks, which is shown and serialised in the user's own units.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Time {
    pub ticks: i64,
    pub scale: Scale,
}

impl Scale {
    pub(crate) const WHOLE: Self = Self(0);
    const FINEST: Self = Self(3);

    /// The coarsest that holds `number`, or the finest if none does.
    pub(crate) fn fitting(number: f64) -> Self {
        (0..Self::FINEST.0).map(Self).find(|scale| scale.ticks(number).is_some()).unwrap_or(Self::FINEST)
    }

    pub(crate) fn decimals(self) -> u32 {
        self.0
    }

    pub(crate) fn ticks_per_unit(self) -> i64 {
        10_i64.pow(self.0)
    }

    /// With room for what a spreadsheet's arithmetic leaves behind, such as 0.30000000000000004.
    fn ticks(self, number: f64) -> Option<i64> {
        let ticks = number * self.ticks_per_unit() as f64;
        ((ticks - ticks.round()).abs() <= 1e-6_f64.max(ticks.abs() * 2.0 * f64::EPSILON))
            .then_some(ticks.round() as i64)
    }

    pub(crate) fn of(self, ticks: i64) -> Time {
        Time { ticks, scale: self }
    }

    /// Ticks that need not be whole, such as a mean, in the user's units.
    pub(crate) fn real(self, ticks: f64) -> f64 {
        ticks / self.ticks_per_unit() as f64
    }
}

impl Time {
    /// To the nearest thousandth.
    pub(crate) fn rounded(number: f64) -> Self {
        Scale::FINEST.of((number * Scale::FINEST.ticks_per_unit() as f64).round() as i64)
    }

    /// `None` if it falls between two ticks of `scale`.
    pub(crate) fn ticks_in(self, scale: Scale) -> Option<i64> {
        let (finer, own) = (
            i128::from(self.ticks) * i128::from(scale.ticks_per_unit()),
            i128::from(self.scale.ticks_per_unit()),
        );
        (finer % own == 0).then(|| (finer / own).clamp(i64::MIN.into(), i64::MAX.into()) as i64)
    }

    pub(crate) fn real(self) -> f64 {
        self.scale.real(self.ticks as f64)
    }

    /// For a sentence: `1.5 h`.
    pub(crate) fn with_unit(self, unit: Option<&str>) -> String {
        unit.map_or_else(|| self.to_string(), |unit| format!("{self} {unit}"))
    }
}

impl From<i64> for Time {
    fn from(whole: i64) -> Self {
        Scale::WHOLE.of(whole)
    }
}

/// A whole time stays a whole number.
impl From<Time> for Number {
    fn from(time: Time) -> Self {
        time.ticks_in(Scale::WHOLE)
            .map_or_else(|| Self::from_f64(time.real()).expect("it is finite"), Self::from)
    }
}

impl From<Time> for Json {
    fn from(time: Time) -> Self {
        Self::Number(time.into())
    }
}

impl Display for Time {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        Number::from(*self).fmt(out)
    }
}

impl Serialize for Time {
    fn serialize<Out: Serializer>(&self, out: Out) -> Result<Out::Ok, Out::Error> {
        Number::from(*self).serialize(out)
    }
}

impl<'de> Deserialize<'de> for Time {
    fn deserialize<In: Deserializer<'de>>(input: In) -> Result<Self, In::Error> {
        let number = Number::deserialize(input)?;
        let decimal = || {
            let scale = Scale::fitting(number.as_f64()?);
            Some(scale.of(scale.ticks(number.as_f64()?)?))
        };
        let refusal =
            || serde::de::Error::custom(format_args!("the time {number} has more than three decimals"));
        number.as_i64().map(Self::from).or_else(decimal).ok_or_else(refusal)
    }
}
