// Every check of the project, the quickest first.
import { ensureChromium, ensureLinters, ensurePackages } from "./setup.js";
import { run } from "./shell.js";
import { buildSite } from "./site.js";

ensurePackages();
ensureLinters();
run("cargo", ["fmt", "--all", "--check"]);
run("npx", ["biome", "ci", "--error-on-warnings"]);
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
await buildSite();
run("npx", ["tsc"]);
ensureChromium();
run("npx", ["playwright", "test"]);
