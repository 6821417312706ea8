// Fuzzes the readers, the link decoder and the checkers with cargo fuzz: npm run fuzz -- [SECONDS] [TARGET...]
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join, parse } from "node:path";
import { inflateSync } from "node:zlib";
import { output, root, run } from "./shell.js";

const filesIn = (folder, pattern = /\./) =>
  readdirSync(join(root, folder), { recursive: true })
    .filter((name) => pattern.test(basename(name)))
    .map((name) => join(root, folder, name));
const dandori = (...args) => output("cargo", ["run", "--quiet", "--", ...args]);
const examples = filesIn("examples", /\.toml$/);
const fromExamples = (...args) => examples.map((file) => dandori(...args, file));
const samples = [...filesIn("tests/fixtures/layouts"), ...filesIn("examples", /\.csv$/)];
const inflated = (link) => inflateSync(Buffer.from(link.split("#1.")[1], "base64url"));
const SHEET = `<row r="1"><c r="A1" t="inlineStr"><is><t>Task</t></is></c><c t="str"><v>Time</v></c></row>
<row r="2"><c r="A2" s="1"><v>0.25</v></c><c r="B2"><f t="shared" si="0" ref="B2:B3">A2</f><v>2</v></c></row>`;

/** For each target, the inputs that it starts from. A layout's sample is named after it. */
const SEEDS = {
  ...Object.fromEntries(samples.map((file) => [parse(file).name, () => [readFileSync(file)]])),
  toml: () => examples.map((file) => readFileSync(file)),
  json: () => fromExamples("convert", "--json"),
  file: () =>
    [...samples, ...filesIn("tests/fixtures/everyday"), ...filesIn("tests/fixtures/courses")].map((file) =>
      readFileSync(file),
    ),
  workbook: () => [...filesIn("tests/fixtures/workbooks").map((file) => readFileSync(file)), SHEET],
  link: () => fromExamples("link", "--evaluations", "9").flatMap((link) => [link, inflated(link)]),
  check: () => fromExamples("solve", "--json", "--evaluations", "9"),
};

const [seconds = "600", ...chosen] = process.argv.slice(2);
if (!output("cargo", ["fuzz", "--version"])) run("cargo", ["install", "cargo-fuzz"]);
for (const target of chosen.length > 0 ? chosen : Object.keys(SEEDS)) {
  const corpus = join(root, "target/fuzz/corpus", target);
  mkdirSync(corpus, { recursive: true });
  for (const [index, seed] of SEEDS[target]().entries()) writeFileSync(join(corpus, `seed-${index}`), seed);
  // The crate has no unsafe code, so a sanitizer would only cost speed. Overflow checks are on.
  const build = ["--fuzz-dir", ".fuzz", "--target-dir", "target/fuzz", "--sanitizer", "none"];
  const limits = [
    `-max_total_time=${seconds}`,
    "-timeout=10",
    "-max_len=8192",
    `-artifact_prefix=${corpus}-`,
  ];
  run("cargo", ["fuzz", "run", ...build, "--codegen-units", "16", "fuzz", corpus, "--", ...limits], {
    DANDORI_FUZZ: target,
    CARGO_PROFILE_RELEASE_LTO: "off",
    CARGO_PROFILE_RELEASE_CODEGEN_UNITS: "16",
  });
}
