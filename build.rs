//! Tells the tests whether the public benchmark files are at hand, so that those which need them count as
//! skipped without. If the folder comes later, touch this file.

fn main() {
    const REFERENCE: &str = "../shared/data/reference.csv";
    println!("cargo::rustc-check-cfg=cfg(public_data)");
    println!("cargo::rerun-if-changed=build.rs");
    // Cargo would rebuild every time for a path that is missing.
    if std::path::Path::new(REFERENCE).is_file() {
        println!("cargo::rerun-if-changed={REFERENCE}");
        println!("cargo::rustc-cfg=public_data");
    }
}
