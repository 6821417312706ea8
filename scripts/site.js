// Builds the engines to wasm, and the page around them.
import { ensurePackages, WASM_TARGET, wasmToolchain } from "./setup.js";
import { root, run } from "./shell.js";

/** `--quick` trades a little of the engines' speed for a much faster rebuild. */
const profile = process.argv.includes("--quick") ? "quick" : "release";

/** Writes www/wasm/: the wasm file, its bindings, and the types of all that crosses over. */
export function buildWasm() {
  ensurePackages();
  const { cargo, args, env, target } = wasmToolchain();
  const library = ["--locked", "--lib", "--no-default-features", "--profile", profile];
  run(cargo, ["build", ...library, "--target-dir", target, ...args], env);
  const wasm = `${target}/${WASM_TARGET}/${profile}/dandori.wasm`;
  run("cargo", ["run", "--locked", "--package", "dandori-bindgen", "--", wasm, "www/wasm"]);
}

/** Writes dist/. */
export async function buildSite() {
  buildWasm();
  const vite = await import("vite");
  await vite.build({ root });
}
