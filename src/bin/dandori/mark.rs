//! Scores the links that came back from a challenge.

use dandori::Link;
use dandori::marking::{self, Mark};

use crate::arguments::{Answers, InstanceFile, Search};
use crate::files::{self, Input};
use crate::{Failure, Printed, solve};

#[derive(clap::Args)]
pub(crate) struct Request {
    /// The challenge's link, a file that holds it, or the instance itself
    challenge: String,
    /// The students' links, or files of any text with links in it, or - for standard input
    #[arg(required = true)]
    links: Vec<String>,
    /// Print the table as CSV
    #[arg(long)]
    csv: bool,
    #[command(flatten)]
    answers: Answers,
    #[command(flatten, next_help_heading = "How the solver's value is found")]
    search: Search,
}

impl Request {
    pub(crate) fn run(self) -> Result<Printed, Failure> {
        let input = Input::open(&InstanceFile {
            file: self.challenge,
            answers: self.answers,
            ..InstanceFile::default()
        })?;
        let (mut names, mut texts) = (Vec::new(), Vec::new());
        for (argument, number) in self.links.into_iter().zip(1..) {
            if Link::decode(&argument).is_some() {
                names.push(format!("link {number}"));
                texts.push(argument);
            } else {
                texts.push(files::read(&argument)?);
                names.push(if argument == "-" { "standard input".to_owned() } else { argument });
            }
        }
        let outcome = solve::solve(&input, &self.search)?.0.outcome;
        let solver = outcome.value.as_ref().and_then(serde_json::Number::as_f64);
        let marks = marking::mark(&input.instance, &texts, solver)?;
        if marks.is_empty() {
            return Err(
                "No link was found. Give the links that “Hand in” makes, or files that hold them.".into()
            );
        }
        let any_valid = marks.iter().any(|mark| mark.value.is_some());
        if self.csv {
            let reasons: Vec<String> = marks.iter().map(Mark::reason).collect();
            return Ok((marking::csv(&marks, solver, &reasons), any_valid));
        }
        let heading = match (&outcome.value, outcome.status) {
            (Some(value), dandori::Status::Optimal) => {
                format!("The optimal {} is {value}.", outcome.objective)
            }
            (Some(value), _) => format!("The solver's {} is {value}, not proven optimal.", outcome.objective),
            (None, _) => format!("The solver has no schedule. {}", outcome.reason.unwrap_or_default()),
        };
        let rows: String = marks.iter().map(|mark| row(mark, &names[mark.text])).collect();
        Ok((format!("{heading}\n\nvalid      value                gap  name\n{rows}"), any_valid))
    }
}

/// The name comes last, since a terminal's width for it is not known.
fn row(mark: &Mark, file: &str) -> String {
    let valid = if mark.value.is_some() { "yes" } else { "no" };
    let value = match mark.value.as_ref().and_then(serde_json::Number::as_f64) {
        Some(value) if value.fract() == 0.0 => value.to_string(),
        Some(share) => format!("{share:.6}"),
        None => "-".to_owned(),
    };
    let gap = match (mark.gap, mark.gap_percent) {
        (Some(gap), Some(percent)) => format!("{gap:+} ({percent:+}%)"),
        (Some(gap), None) => format!("{gap:+}"),
        _ => "-".to_owned(),
    };
    let name = if mark.name.is_empty() { format!("({file}, line {})", mark.line) } else { mark.name.clone() };
    let tie = mark.makespan.map(|makespan| format!("  (makespan {makespan})")).unwrap_or_default();
    let remarks: String = mark.remarks.iter().map(|remark| format!("       - {remark}\n")).collect();
    format!("{valid:<5} {value:>10} {gap:>18}  {name}{tie}\n{remarks}")
}
