//! Runs a search behind a progress bar, and then any proof.

use dandori::{Answer, Link, Run, Settings};
use indicatif::{ProgressBar, ProgressStyle};

use crate::Failure;
use crate::arguments::{Search, values};
use crate::files::Input;

/// The winner's answer, and the settings that it ran with.
pub(crate) fn solve(input: &Input, search: &Search) -> Result<(Answer, Settings), Failure> {
    let settings = settings(input.link.as_ref(), search);
    if search.prove.is_some() {
        input.instance.check_provable()?;
    }
    let bar = ProgressBar::new(100).with_style(ProgressStyle::with_template("{bar:30} {percent:>3}% {msg}")?);
    let show = |run: &Run| {
        bar.set_position((run.fraction() * 100.0) as u64);
        bar.set_message(run.best_value().map(|value| format!("best {value}")).unwrap_or_default());
    };
    let threaded = Settings { threads: Some(search.threads), ..settings.clone() };
    let found = dandori::solve_with_progress(&input.instance, &threaded, &show);
    bar.finish_and_clear();
    let mut answer = found?;
    if let Some(seconds) = search.prove {
        #[expect(clippy::disallowed_types, reason = "this is the native driver's clock")]
        let began = std::time::Instant::now();
        answer = input.instance.prove(answer, &mut || began.elapsed().as_secs_f64() > seconds)?;
    }
    let seed = answer.outcome.run.as_ref().map(|run| run.seed);
    Ok((answer, Settings { seed, ..settings }))
}

/// A link is replayed, except as the flags say otherwise.
pub(crate) fn settings(link: Option<&Link>, search: &Search) -> Settings {
    let same_algorithm =
        |replay: &Settings| search.algorithm.is_none() || search.algorithm == replay.algorithm;
    let mut settings = link.map(Link::replay).filter(same_algorithm).unwrap_or_default();
    if search.time_limit.is_some() || search.evaluations.is_some() {
        (settings.time_limit, settings.evaluations) = (search.time_limit, search.evaluations);
    }
    settings.algorithm = search.algorithm.clone().or(settings.algorithm);
    settings.seed = search.seed.or(settings.seed);
    settings.parameters.extend(values(search.set.clone()));
    settings
}
