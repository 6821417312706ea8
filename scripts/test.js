// Every check of the project. The site is built while the Rust is checked, since each leaves a core idle at times.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { ensureChromium, ensureLinters, ensurePackages } from "./setup.js";
import { root, run, runBeside } from "./shell.js";

ensurePackages();
ensureLinters();
run("cargo", ["fmt", "--all", "--check"]);
run("npx", ["biome", "ci", "--error-on-warnings"]);

// A first build is quicker without the records that speed up a second.
if (!existsSync(join(root, "target/debug"))) process.env.CARGO_INCREMENTAL = "0";
const site = runBeside(process.execPath, ["scripts/build.js"]);
ensureChromium();
run("cargo", [
  "clippy",
  "--locked",
  "--workspace",
  "--all-targets",
  "--all-features",
  "--",
  "--deny",
  "warnings",
]);
// This also builds the command line, which the browser tests compare the page with.
run("cargo", ["test", "--locked"]);
await site;
run("npx", ["tsc"]);
run("npx", ["playwright", "test"]);
run("npm", ["run", "test:firefox"]);
run("npm", ["run", "test:webkit"]);
