//! The fuzz targets, on what once crashed them and on seeded damage to each sample.

pub(crate) mod targets;

use proptest::prelude::*;

use crate::common::{files, samples, seeded};

/// Each file is named after its target.
#[test]
fn what_once_crashed_is_survived() {
    let paths = Vec::from_iter(files("tests/fixtures/fuzzing"));
    assert!(!paths.is_empty());
    for path in paths {
        targets::run(path.file_stem().unwrap().to_str().unwrap(), &std::fs::read(&path).unwrap());
    }
}

proptest! {
    #![proptest_config(seeded(400))]
    #[test]
    fn a_damaged_sample_is_refused_or_solved(
        (_, text) in prop::sample::select(samples()),
        edits in prop::collection::vec((any::<prop::sample::Index>(), prop::sample::select(&b"\n \",;[(#-019\xe3"[..])), 1..4),
    ) {
        let mut bytes = text.into_bytes();
        edits.iter().for_each(|(at, byte)| *at.get_mut(&mut bytes) = *byte);
        targets::run("file", &bytes);
    }
}
