//! Fuzzes the target that `DANDORI_FUZZ` names. One program serves them all, so it is linked once.
#![no_main]

#[path = "../tests/rust/fuzzing/targets.rs"]
mod targets;

use std::sync::LazyLock;

static TARGET: LazyLock<String> =
    LazyLock::new(|| std::env::var("DANDORI_FUZZ").expect("run this with `npm run fuzz`"));

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| targets::run(&TARGET, bytes));
