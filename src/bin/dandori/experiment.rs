//! `dandori experiment`: shares an experiment's runs among threads, and prints its table.

use std::sync::atomic::{AtomicUsize, Ordering};

use clap::{ArgMatches, Args, Command, FromArgMatches, Subcommand};
use dandori::experiment::{CellSummary, Design, Experiment, Findings, Statistics, Study, TrialRecord};
use dandori::{Error, Settings};
use indicatif::{ProgressBar, ProgressStyle};

use crate::arguments::{Answers, InstanceFile, assignment, values};
use crate::columns::{aligned, rounded};
use crate::files::Input;
use crate::{Failure, Printed};

#[derive(Args)]
pub(crate) struct Request {
    #[command(subcommand)]
    name: Name,
    /// Run every cell with seeds 1 to N [default: 10]
    #[arg(long, global = true, value_name = "N")]
    seeds: Option<u32>,
    /// Set an option of the generator, such as hours=3
    #[arg(long, global = true, value_name = "KEY=VALUE", value_parser = assignment)]
    option: Vec<(String, String)>,
    /// How many runs go side by side. It does not change the numbers [default: one for each core]
    #[arg(long, global = true, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=256))]
    threads: Option<u16>,
    /// Print CSV: the summary of each cell, or all the runs
    #[arg(long, global = true, value_name = "TABLE", num_args = 0..=1, default_missing_value = "summary", value_parser = ["summary", "runs"])]
    csv: Option<String>,
    /// Print the summary as JSON
    #[arg(long, global = true, conflicts_with = "csv")]
    json: bool,
}

#[derive(Subcommand)]
enum Name {
    #[command(flatten)]
    Study(ChosenStudy),
    /// Any model: one setting over a list of values
    Sweep {
        #[command(flatten)]
        subject: Subject,
        /// algorithm, evaluations, a parameter of the algorithm, an option of the generator, or a key
        /// of the instance, with its values: population=10,50,100 or appliances.2.count=1,2,3
        #[arg(long, value_name = "SETTING=VALUES", value_parser = assignment)]
        vary: (String, String),
        /// How to search [default: auto]
        #[arg(long, value_name = "NAME")]
        algorithm: Option<String>,
    },
}

#[derive(Args)]
struct Subject {
    /// An instance, - for standard input, a share link, or a file that holds one
    #[arg(required_unless_present = "generate")]
    file: Option<String>,
    /// Which one, by name or number, in a file of several instances or a workbook of several sheets
    #[arg(long = "instance", value_name = "NAME", requires = "file")]
    part: Option<String>,
    #[command(flatten)]
    answers: Answers,
    /// Instead of a file, generate an instance of this model for each seed
    #[arg(long, value_name = "MODEL", conflicts_with_all = ["file", "objective", "start"])]
    generate: Option<String>,
    /// What to minimise, instead of the instance's own objective
    #[arg(long, value_name = "NAME")]
    objective: Option<String>,
    /// When the day starts, in a model that runs by the clock
    #[arg(long, value_name = "HH:MM")]
    start: Option<String>,
    /// Stop each run after this many evaluations [default: the algorithm's own, or 20000 for a search in a sweep]
    #[arg(long, value_name = "N")]
    evaluations: Option<u64>,
    /// Stop each run after this long. The numbers then depend on the machine
    #[arg(long, value_name = "SECONDS")]
    time_limit: Option<f64>,
    /// Set a parameter of the algorithm, such as population=50
    #[arg(long, value_name = "KEY=VALUE", value_parser = assignment)]
    set: Vec<(String, String)>,
}

/// One of the experiments that the models declare.
struct ChosenStudy {
    name: &'static str,
    subject: Option<Subject>,
}

impl FromArgMatches for ChosenStudy {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let chosen = Study::all().find_map(|study| Some((study, matches.subcommand_matches(study.name)?)));
        let (study, given) =
            chosen.ok_or_else(|| clap::Error::new(clap::error::ErrorKind::MissingSubcommand))?;
        let subject = study.takes_instance().then(|| Subject::from_arg_matches(given)).transpose()?;
        Ok(Self { name: study.name, subject })
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|chosen| *self = chosen)
    }
}

impl Subcommand for ChosenStudy {
    fn augment_subcommands(command: Command) -> Command {
        command.subcommands(Study::all().map(|study| {
            let bare = Command::new(study.name);
            if study.takes_instance() { Subject::augment_args(bare) } else { bare }.about(study.about)
        }))
    }

    fn augment_subcommands_for_update(command: Command) -> Command {
        Self::augment_subcommands(command)
    }

    fn has_subcommand(name: &str) -> bool {
        Study::all().any(|study| study.name == name)
    }
}

impl Subject {
    fn design(self, name: &str, algorithm: Option<String>) -> Result<Design, Failure> {
        let Self { file, part, answers, generate, objective, start, evaluations, time_limit, set } = self;
        let input = file
            .map(|file| Input::open(&InstanceFile { file, part, answers, objective, start }))
            .transpose()?;
        let source = input.map(|input| input.instance.to_json().as_str().into());
        let settings =
            Settings { algorithm, parameters: values(set), evaluations, time_limit, ..Settings::default() };
        Ok(Design { name: name.to_owned(), source, generate, settings, ..Design::default() })
    }
}

impl Request {
    pub(crate) fn run(self) -> Result<Printed, Failure> {
        let design = match self.name {
            Name::Study(ChosenStudy { name, subject: Some(subject) }) => subject.design(name, None)?,
            Name::Study(ChosenStudy { name, subject: None }) => {
                Design { name: name.to_owned(), ..Design::default() }
            }
            Name::Sweep { subject, vary: (vary, values), algorithm } => {
                Design { vary, values, ..subject.design("sweep", algorithm)? }
            }
        };
        let experiment =
            Experiment::new(&Design { seeds: self.seeds, options: values(self.option), ..design })?;
        experiment.rehearse()?;
        let cores = || std::thread::available_parallelism().map_or(1, usize::from);
        let records = conduct(&experiment, self.threads.map_or_else(cores, usize::from))?;
        let findings = experiment.findings(&records);
        let text = match self.csv {
            Some(table) => experiment.csv(&records, &table)?,
            None if self.json => format!("{}\n", serde_json::to_string_pretty(&findings)?),
            None => table(&findings),
        };
        Ok((text, !findings.measures.is_empty()))
    }
}

fn conduct(experiment: &Experiment, threads: usize) -> Result<Vec<TrialRecord>, Failure> {
    let style = ProgressStyle::with_template("{bar:30} {pos} of {len} runs")?;
    let bar = ProgressBar::new(experiment.runs() as u64).with_style(style);
    #[expect(clippy::disallowed_types, reason = "this is the native driver's clock")]
    let began = std::time::Instant::now();
    let next = AtomicUsize::new(0);
    let work = || -> Result<Vec<TrialRecord>, Error> {
        let mut records = Vec::new();
        while let Some(run) =
            Some(next.fetch_add(1, Ordering::Relaxed)).filter(|run| *run < experiment.runs())
        {
            let ended = experiment.trial(run).advance(f64::INFINITY, &|| began.elapsed().as_secs_f64());
            // After a failure no thread starts another run.
            records.extend(ended.inspect_err(|_| next.store(experiment.runs(), Ordering::Relaxed))?);
            bar.inc(1);
        }
        Ok(records)
    };
    let shares: Result<Vec<_>, Error> = std::thread::scope(|scope| {
        let workers: Vec<_> = (0..threads).map(|_| scope.spawn(work)).collect();
        workers.into_iter().map(|worker| worker.join().expect("a run does not panic")).collect()
    });
    bar.finish_and_clear();
    Ok(shares?.concat())
}

/// The answer, and then every measure for a grid, or the objective in more detail for a single factor.
fn table(findings: &Findings) -> String {
    let Findings { factors, measures, seeds, .. } = findings;
    let Some(objective) = measures.first() else { return "No run found a schedule.\n".to_owned() };
    let grid = factors.len() > 1;
    let (title, columns) = if grid {
        (format!("Mean ± standard deviation over seeds 1 to {seeds}."), measures.clone())
    } else {
        let columns = ["solved", "best", "mean", "sd", "worst", "reached 0"];
        (format!("{objective} over seeds 1 to {seeds}."), columns.map(String::from).to_vec())
    };
    let line = |cell: &CellSummary| {
        let each = cell.statistics.iter().map(|found| found.as_ref().map(brief).unwrap_or_default());
        let figures = if grid { each.collect() } else { detail(cell) };
        [cell.levels.clone(), figures].concat()
    };
    let mut rows = vec![[factors.clone(), columns].concat()];
    rows.extend(findings.cells.iter().map(line));
    let answer = findings.conclusions.first().map(|found| format!("{}\n\n", found.text)).unwrap_or_default();
    format!("{answer}{title}\n{}\n", aligned(&rows, 0).join("\n"))
}

fn brief(found: &Statistics) -> String {
    format!("{:.3}{}", found.mean, found.sd.map(|sd| format!(" ± {sd:.3}")).unwrap_or_default())
}

fn detail(cell: &CellSummary) -> Vec<String> {
    let mut figures = vec![format!("{} of {}", cell.solved, cell.runs)];
    if let Some(found) = &cell.statistics[0] {
        let sd = found.sd.map_or_else(|| "-".to_owned(), rounded);
        figures.extend([
            rounded(found.best),
            rounded(found.mean),
            sd,
            rounded(found.worst),
            found.zeros.to_string(),
        ]);
    }
    figures
}
