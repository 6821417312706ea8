//! A result in a few lines, for people.

use dandori::{Answer, Instance};

use crate::columns::rounded;

pub(crate) fn summary(instance: &Instance, answer: &Answer) -> String {
    let outcome = &answer.outcome;
    let status = format!("{:?}", outcome.status).to_lowercase();
    let mut facts = vec![("instance", format!("{}, read as {}", outcome.model, instance.layout_title()))];

    facts.push(("status", status));
    facts.extend(outcome.guarantee.clone().map(|words| ("method", words)));
    facts.extend(
        outcome.value.as_ref().map(|value| ("objective", format!("{} = {value}", outcome.objective))),
    );
    facts.extend(outcome.lower_bound.as_ref().map(|bound| ("lower bound", bound.to_string())));
    facts.extend(outcome.metrics.iter().map(
        |(key, value)| match value.as_f64().filter(|_| value.is_f64()) {
            Some(ratio) => (key.as_str(), rounded(ratio)),
            None => (key.as_str(), value.to_string()),
        },
    ));
    facts.extend(outcome.run.as_ref().map(|run| {
        (
            "run",
            format!(
                "{}, seed {}, {} evaluations, {:.2} s",
                run.algorithm, run.seed, run.evaluations, run.seconds
            ),
        )
    }));
    facts.extend(outcome.proof.map(|proof| {
        let said = match (proof.proven, proof.improved) {
            (true, true) => "found a better schedule, and nothing better than that exists",
            (true, false) => "nothing better exists",
            (false, true) => "found a better schedule; not known whether it is the best",
            (false, false) => "not known: time ran out",
        };
        ("proof", said.to_owned())
    }));
    let width = facts.iter().map(|(name, _)| name.len()).max().unwrap_or(0);
    let lines: String = facts.iter().map(|(name, value)| format!("  {name:width$}  {value}\n")).collect();
    format!("{}.\n{}\n{lines}", instance.understood(), answer.headline)
}
