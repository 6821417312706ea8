//! Writes the JavaScript bindings of a wasm file, and the packed copy that the page fetches. As a member of the workspace it shares
//! `Cargo.lock`, which keeps it at the version of `wasm-bindgen` that the library uses.

use std::io::Write;
use std::path::Path;

use lzma_rust2::{XzOptions, XzWriter};
use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [wasm, folder] = arguments.as_slice() else {
        return Err("usage: dandori-bindgen WASM_FILE OUTPUT_FOLDER".into());
    };
    Bindgen::new()
        .input_path(wasm)
        .web(true)?
        .typescript(true)
        .remove_name_section(true)
        .remove_producers_section(true)
        .omit_default_module_path(true)
        .generate(folder)?;
    let name = Path::new(wasm).file_stem().ok_or("WASM_FILE has no name")?.display();
    pack(&format!("{folder}/{name}_bg.wasm"))
}

/// xz makes it a quarter smaller than a host's gzip would, and many hosts do not compress wasm at all.
fn pack(path: &str) -> Result<(), Box<dyn std::error::Error>> {
    let mut options = XzOptions::with_preset(6);
    // Code is not aligned, so the byte before says more than the position does.
    (options.lzma_options.lc, options.lzma_options.pb) = (4, 0);
    let mut packer = XzWriter::new(std::fs::File::create(format!("{path}.xz"))?, options)?;
    packer.write_all(&std::fs::read(path)?)?;
    packer.finish()?;
    Ok(())
}
