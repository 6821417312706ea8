//! What the tests of every model share.

use std::io::Write;
use std::path::PathBuf;
use std::process::{Command, Stdio};

use dandori::{Answer, Instance, Link, Run, Settings, Verdict};
use proptest::test_runner::{Config, RngSeed};
use serde_json::{Value as Json, json};

pub(crate) fn read(text: &str) -> Instance {
    Instance::read(&text.into()).unwrap_or_else(|error| panic!("{error}\n{text}"))
}

pub(crate) fn document(instance: &Instance) -> Json {
    serde_json::from_str(&instance.to_json()).unwrap()
}

/// What is wrong with a text, a fault to a line.
pub(crate) fn faults(text: &str) -> String {
    Instance::read(&text.into()).err().unwrap_or_else(|| panic!("not refused:\n{text}")).to_string()
}

pub(crate) fn settings(algorithm: &str, seed: u32, evaluations: u64) -> Settings {
    Settings {
        algorithm: Some(algorithm.to_owned()),
        seed: Some(seed),
        evaluations: Some(evaluations),
        ..Settings::default()
    }
}

/// Solves with no clock. A schedule must pass the checker again as JSON, and survive a link.
pub(crate) fn solve(instance: &Instance, settings: &Settings) -> Answer {
    let mut run = Run::new(instance, settings).unwrap();
    run.advance(f64::INFINITY, &|| 0.0);
    let answer = run.answer().unwrap_or_else(|error| panic!("{error}\n{}", instance.to_toml()));
    if answer.outcome.value.is_some() {
        assert_eq!(check(instance, &json!(answer.outcome)).unwrap().outcome.metrics, answer.outcome.metrics);
        let link = Link::decode(&Link::new(instance, settings, &answer).encode()).unwrap().unwrap();
        assert_eq!(link.open().unwrap().answer.unwrap().outcome.solution, answer.outcome.solution);
    }
    answer
}

pub(crate) fn value(answer: &Answer) -> i64 {
    answer.outcome.value.as_ref().and_then(|value| value.as_i64()).expect("a whole value")
}

/// The checker's measures of a result, or the codes of its faults.
pub(crate) fn check(instance: &Instance, result: &Json) -> Result<Answer, Vec<String>> {
    match instance.check(&result.to_string()).unwrap() {
        Verdict::Valid(answer, _) => Ok(*answer),
        Verdict::Invalid(faults) => Err(faults.into_iter().map(|fault| fault.code).collect()),
    }
}

pub(crate) fn generate(model: &str, options: Json) -> String {
    dandori::generate(model, options.as_object().unwrap(), None).unwrap()
}

/// FNV-1a.
pub(crate) fn digest(text: &str) -> u32 {
    text.bytes().fold(0x811c_9dc5, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193))
}

/// The same cases on every run.
pub(crate) fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

/// The path of a benchmark file or folder. A test that uses it is ignored unless `cfg(public_data)`.
pub(crate) fn benchmark_path(name: &str) -> String {
    format!("{}/../shared/data/{name}", env!("CARGO_MANIFEST_DIR"))
}

pub(crate) fn benchmark(name: &str) -> String {
    std::fs::read_to_string(benchmark_path(name)).unwrap()
}

pub(crate) fn files(folder: &str) -> impl Iterator<Item = PathBuf> + use<> {
    std::fs::read_dir(folder).unwrap().map(|file| file.unwrap().path())
}

/// The English ones.
pub(crate) fn templates() -> impl Iterator<Item = PathBuf> {
    let examples = dandori::models().into_iter().flat_map(|model| files(&format!("examples/{}", model.name)));
    examples
        .filter(|path| path.to_str().is_some_and(|path| path.ends_with(".csv") && !path.ends_with(".ja.csv")))
}

/// A small text in each layout but TOML and JSON, with the layout's name. A table's is its template.
pub(crate) fn samples() -> Vec<(String, String)> {
    let sample = |path: PathBuf| {
        (path.file_stem().unwrap().to_string_lossy().into_owned(), std::fs::read_to_string(path).unwrap())
    };
    let mut samples: Vec<_> = files("tests/fixtures/layouts").chain(templates()).map(sample).collect();
    samples.sort();
    samples
}

pub(crate) struct Printed {
    pub status: i32,
    pub out: String,
    pub err: String,
}

/// Runs the command line from the project's folder, with `input` as standard input.
pub(crate) fn dandori(arguments: &[&str], input: impl AsRef<[u8]>) -> Printed {
    let mut command = Command::new(env!("CARGO_BIN_EXE_dandori"));
    command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    // It may exit without reading.
    child.stdin.take().unwrap().write_all(input.as_ref()).ok();
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Printed { status: output.status.code().unwrap(), out: text(output.stdout), err: text(output.stderr) }
}
