//! One step of a worked method, as data. The player shows it, and `dandori explain` prints it.

use serde::Serialize;
use serde_json::Number;
use tsify::Tsify;

use super::{Exhibit, WorkingSchedule};
use crate::Message;
use crate::sorting::Arrange;
use crate::time::{Scale, Time};

/// A longer table would not be read, so a step lists only the best so many.
const MOST_CANDIDATES: usize = 12;

/// A line of a method's pseudocode.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
#[non_exhaustive]
pub struct PseudocodeLine {
    /// How far it is indented, from 0.
    pub depth: usize,
    pub words: Message,
}

/// What a method does at one line of its pseudocode, and why.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
#[non_exhaustive]
pub struct Step {
    /// Of the pseudocode, from 0.
    pub line: usize,
    pub reason: Message,
    /// The reason in English.
    pub text: String,
    /// The moment of the schedule that it is about, if there is one.
    #[tsify(type = "number | null")]
    pub time: Option<Number>,
    /// The heading of the candidates' names, if they are not the model's items.
    pub subject: Option<Message>,
    /// The heading of each of a candidate's figures.
    pub columns: Vec<Message>,
    /// In the instance's order until there is a choice, and then best first.
    pub candidates: Vec<Candidate>,
    /// How many worse candidates are not listed.
    pub left_out: usize,
    /// Among `candidates`, from 0.
    pub choice: Option<usize>,
    pub(crate) exhibits: Vec<Exhibit>,
    #[serde(skip)]
    pub(crate) draft: Option<WorkingSchedule>,
}

/// Something that a method could choose. It is named as its row would be.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
#[non_exhaustive]
pub struct Candidate {
    pub item: String,
    pub step: String,
    pub figures: Vec<Figure>,
}

/// A number that a candidate is judged by.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
#[non_exhaustive]
pub struct Figure {
    /// None where there is no such number, as for a job with no due date.
    #[tsify(type = "number | null")]
    pub value: Option<Number>,
    /// As people read it.
    pub text: String,
}

impl Step {
    /// One that chooses nothing.
    pub(crate) fn plain(line: usize, reason: Message) -> Self {
        let text = reason.to_string();
        Self {
            line,
            reason,
            text,
            time: None,
            columns: Vec::new(),
            candidates: Vec::new(),
            left_out: 0,
            choice: None,
            subject: None,
            exhibits: Vec::new(),
            draft: None,
        }
    }

    pub(crate) fn at(self, time: Time) -> Self {
        Self { time: Some(time.into()), ..self }
    }

    pub(crate) fn with(self, exhibits: impl IntoIterator<Item = Exhibit>) -> Self {
        Self { exhibits: exhibits.into_iter().collect(), ..self }
    }

    pub(crate) fn showing(self, draft: WorkingSchedule, exhibits: impl IntoIterator<Item = Exhibit>) -> Self {
        Self { draft: Some(draft), ..self.with(exhibits) }
    }

    /// The lists that the method keeps, such as its order so far, each as a line of text.
    pub fn lists(&self) -> Vec<String> {
        self.exhibits.iter().filter_map(Exhibit::line).collect()
    }
}

impl Figure {
    pub(crate) fn whole(value: impl Into<Option<i64>>) -> Self {
        Self::shown(value.into(), |value| value.to_string())
    }

    pub(crate) fn time(scale: Scale, ticks: impl Into<Option<i64>>) -> Self {
        let time = ticks.into().map(|ticks| scale.of(ticks));
        time.map_or_else(
            || Self::whole(None),
            |time| Self { value: Some(time.into()), text: time.to_string() },
        )
    }

    pub(crate) fn flag(is_so: bool) -> Self {
        Self::shown(Some(is_so.into()), |_| if is_so { "✓" } else { "" }.to_owned())
    }

    pub(crate) fn shown(value: Option<i64>, show: impl Fn(i64) -> String) -> Self {
        Self { value: value.map(Number::from), text: value.map_or_else(|| "–".to_owned(), show) }
    }

    /// Shown to three decimals, or to three digits if it is small.
    pub(crate) fn real(value: Option<f64>) -> Self {
        let Some(value) = value.filter(|value| value.is_finite()) else { return Self::whole(None) };
        let text = match value.abs() {
            size if size > 0.0 && size < 0.001 => format!("{value:.2e}"),
            size => {
                let places = 3 + usize::from(size < 0.1) + usize::from(size < 0.01);
                format!("{value:.places$}").trim_end_matches('0').trim_end_matches('.').to_owned()
            }
        };
        Self { value: Number::from_f64(value), text }
    }
}

/// The candidates of one decision, from which its steps are made.
pub(crate) struct Ranking {
    time: Option<Time>,
    subject: Option<Message>,
    columns: Vec<Message>,
    /// Best first, each with its place in the instance.
    best: Vec<(usize, Candidate)>,
    left_out: usize,
}

impl Ranking {
    /// `ranked` has the candidates' places in the instance, best first.
    pub(crate) fn new(
        time: Option<Time>,
        columns: Vec<Message>,
        ranked: &[usize],
        mut describe: impl FnMut(usize) -> Candidate,
    ) -> Self {
        let best: Vec<_> =
            ranked.iter().take(MOST_CANDIDATES).map(|place| (*place, describe(*place))).collect();
        Self { time, subject: None, columns, left_out: ranked.len() - best.len(), best }
    }

    pub(crate) fn at(self, time: Time) -> Self {
        Self { time: Some(time), ..self }
    }

    /// With candidates that are not the model's items.
    pub(crate) fn of(self, subject: Message) -> Self {
        Self { subject: Some(subject), ..self }
    }

    /// As the best of so many.
    pub(crate) fn among(self, count: usize) -> Self {
        Self { left_out: count - self.best.len(), ..self }
    }

    /// The candidates and their figures with no choice yet, so that a class can be asked.
    pub(crate) fn question(&self, line: usize, reason: Message) -> Step {
        let mut listed = self.best.clone();
        listed.arrange_by_key(|(place, _)| *place);
        Step {
            candidates: listed.into_iter().map(|(_, candidate)| candidate).collect(),
            choice: None,
            ..self.answer(line, reason)
        }
    }

    /// The same in the order of their ranks, with the first chosen.
    pub(crate) fn answer(&self, line: usize, reason: Message) -> Step {
        Step {
            time: self.time.map(Number::from),
            subject: self.subject.clone(),
            columns: self.columns.clone(),
            candidates: self.best.iter().map(|(_, candidate)| candidate.clone()).collect(),
            left_out: self.left_out,
            choice: Some(0),
            ..Step::plain(line, reason)
        }
    }
}
