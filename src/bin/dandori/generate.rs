//! `dandori generate MODEL`, whose flags are the parameters that the model declares.

use clap::{Arg, ArgMatches, Args, Command, FromArgMatches, Subcommand};
use serde_json::{Map, Value as Json};

use crate::Failure;
use crate::arguments::{Answers, InstanceFile, number_or_text};
use crate::files::Input;

pub(crate) struct Request {
    model: String,
    options: Map<String, Json>,
    from: Option<String>,
    answers: Answers,
}

impl Request {
    pub(crate) fn run(self) -> Result<String, Failure> {
        let base = self
            .from
            .map(|file| Input::open(&InstanceFile { file, answers: self.answers, ..InstanceFile::default() }))
            .transpose()?;
        Ok(dandori::generate(&self.model, &self.options, base.as_ref().map(|base| &base.instance))?)
    }
}

impl FromArgMatches for Request {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let missing = || clap::Error::new(clap::error::ErrorKind::MissingSubcommand);
        let (model, given) = matches.subcommand().ok_or_else(missing)?;
        let names = given
            .ids()
            .map(clap::Id::as_str)
            .filter(|name| !["from", "layout", "columns", "Answers"].contains(name));
        let options =
            names.filter_map(|name| Some((name.to_owned(), number_or_text(given.get_one::<String>(name)?))));
        Ok(Self {
            model: model.to_owned(),
            options: options.collect(),
            from: given.get_one("from").cloned(),
            answers: Answers::from_arg_matches(given)?,
        })
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|request| *self = request)
    }
}

impl Subcommand for Request {
    fn augment_subcommands(command: Command) -> Command {
        command.subcommand_value_name("MODEL").subcommands(dandori::models().into_iter().map(|model| {
            let flags = model.generator.iter().map(|parameter| {
                let default = parameter.default_value().to_string().replace('"', "");
                let help = format!("{} [default: {default}]", parameter.about);
                Arg::new(parameter.name).long(parameter.name.replace('_', "-")).value_name("VALUE").help(help)
            });
            let from = Arg::new("from")
                .long("from")
                .value_name("FILE")
                .help("Add to this instance instead of making a new one");
            Answers::augment_args(Command::new(model.name).args(flags).arg(from))
                .about(format!("A {} instance", model.name))
        }))
    }

    fn augment_subcommands_for_update(command: Command) -> Command {
        Self::augment_subcommands(command)
    }

    fn has_subcommand(name: &str) -> bool {
        dandori::models().iter().any(|model| model.name == name)
    }
}
