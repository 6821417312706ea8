//! Runs a search on one or more threads.

use std::sync::atomic::{AtomicUsize, Ordering};

use dandori::{Answer, Link, Run, Settings};
use indicatif::{ProgressBar, ProgressStyle};

use crate::Failure;
use crate::arguments::{Search, values};
use crate::files::Input;

const SLICE_SECONDS: f64 = 0.05;

/// The winner's answer, and the settings that it ran with.
pub(crate) fn solve(input: &Input, search: &Search) -> Result<(Answer, Settings), Failure> {
    let settings = settings(input.link.as_ref(), search);
    if search.prove.is_some() {
        input.instance.check_provable()?;
    }
    let start = |index| Run::new(&input.instance, &settings.for_thread(index));
    let mut runs = (0..usize::from(search.threads)).map(start).collect::<Result<Vec<_>, _>>()?;

    let bar = ProgressBar::new(100).with_style(ProgressStyle::with_template("{bar:30} {percent:>3}% {msg}")?);
    #[expect(clippy::disallowed_types, reason = "this is the native driver's clock")]
    let began = std::time::Instant::now();
    let first_proof = AtomicUsize::new(usize::MAX);
    // Without a time limit the winner must not depend on the threads' speeds, so a proof stops
    // only those that would lose a tie with it.
    let repeatable = settings.time_limit.is_none() && settings.evaluations.is_some();
    let drive = |index: usize, run: &mut Run| {
        while !run.is_over()
            && first_proof.load(Ordering::Relaxed) >= if repeatable { index } else { usize::MAX }
        {
            run.advance(SLICE_SECONDS, &|| began.elapsed().as_secs_f64());
            if index == 0 {
                bar.set_position((run.fraction() * 100.0) as u64);
                bar.set_message(run.best().map(|(value, _)| format!("best {value}")).unwrap_or_default());
            }
        }
        if run.is_proven() {
            first_proof.fetch_min(index, Ordering::Relaxed);
        }
    };
    std::thread::scope(|scope| {
        for (index, run) in runs.iter_mut().enumerate() {
            scope.spawn(move || drive(index, run));
        }
    });
    bar.finish_and_clear();

    let rank = |run: &Run| (run.best().is_none(), run.best(), !run.is_proven());
    let (index, winner) = runs.iter().enumerate().min_by_key(|(_, run)| rank(run)).ok_or("No thread ran.")?;
    let mut answer = winner.answer()?;
    if let Some(seconds) = search.prove {
        let deadline = began.elapsed().as_secs_f64() + seconds;
        answer = input.instance.prove(answer, &mut || began.elapsed().as_secs_f64() > deadline)?;
    }
    Ok((answer, settings.for_thread(index)))
}

/// A link is replayed, except as the flags say otherwise.
fn settings(link: Option<&Link>, search: &Search) -> Settings {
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
