//! Reading FILE: a path, standard input or a link.

use std::io::Read;

use dandori::{Error, Instance, Link, Source};

use crate::Failure;
use crate::arguments::InstanceFile;

/// Well over the library's limit, which it reports. This only stops an endless stream.
const MOST_BYTES: u64 = 64 << 20;

pub(crate) struct Input {
    pub instance: Instance,
    pub link: Option<Link>,
}

impl Input {
    pub(crate) fn open(argument: &InstanceFile) -> Result<Self, Failure> {
        let is_link = Link::decode(&argument.file).is_some();
        let name = if is_link { "link" } else { &argument.file };
        let text = if is_link { argument.file.clone() } else { read(name)? };
        let link = Link::decode(&text).transpose().map_err(|error| located(name, &error))?;
        let mut source =
            link.as_ref().map_or_else(|| Source::from(text.as_str()), |link| link.source.clone());
        source.objective = argument.objective.clone().or(source.objective);
        source.start = argument.start.clone().or(source.start);
        let instance = Instance::read(&source).map_err(|error| located(name, &error))?;
        instance.notes().iter().for_each(|note| eprintln!("note: {}: {note}", shown(name)));
        Ok(Self { instance, link })
    }
}

/// The text of a file, or of standard input for `-`.
pub(crate) fn read(name: &str) -> Result<String, Failure> {
    let mut bytes = Vec::new();
    let read = match name {
        "-" => std::io::stdin().take(MOST_BYTES).read_to_end(&mut bytes),
        path => std::fs::File::open(path).and_then(|file| file.take(MOST_BYTES).read_to_end(&mut bytes)),
    };
    read.map_err(|error| format!("{name}: This file cannot be read: {error}. Check its path."))?;
    let (text, note) = dandori::decode_text(&bytes, &|label, bytes| {
        let encoding = encoding_rs::Encoding::for_label(label.as_bytes())?;
        encoding.decode_without_bom_handling_and_without_replacement(bytes).map(Into::into)
    })
    .map_err(|error| located(name, &error))?;
    note.inspect(|note| eprintln!("note: {}: {note}", shown(name)));
    Ok(text)
}

/// Each fault on a line, behind the file's name.
pub(crate) fn located(name: &str, error: &Error) -> String {
    error.diagnostics.iter().map(|found| format!("{}: {found}\n", shown(name))).collect()
}

fn shown(name: &str) -> &str {
    if name == "-" { "standard input" } else { name }
}
