// npm run bench:scale: the speed of the paper's GA, and how time and memory grow at ten times the size.
import { spawnSync } from "node:child_process";
import { binary, buildDandori, dandori, printTable } from "./tools.js";

/** A name, the generator's options for each of two sizes, and the options of the solve. */
const CASES = [
  [
    "Job shop, `pga` with workers",
    (k) => `jobshop --jobs ${10 * k} --machines 10 --workforce classes --due-factor 1`,
    "--algorithm pga --evaluations 1000000",
  ],
  ["Job shop, makespan", (k) => `jobshop --jobs ${15 * k} --machines 15`, "--evaluations 100000"],
  [
    "Job shop, tardiness with workers",
    (k) => `jobshop --jobs ${10 * k} --machines 10 --workforce classes --due-factor 1`,
    "--evaluations 200000",
  ],
  [
    "Project, plain resources",
    (k) => `project --kind network --tasks ${60 * k} --supply 0.1`,
    "--evaluations 10000",
  ],
  ["Project, named workers", (k) => `project --tasks ${40 * k} --workers ${12 * k}`, "--evaluations 2000"],
  ["Rice line", (k) => `rice --orders ${60 * k} --due-factor 0.8`, "--evaluations 500000"],
  ["Bakery", (k) => `batch --units ${500 * k} --shipments 5 --setup 1 --unit-time 1 --slack 3`, ""],
  ["Kitchen", (k) => `kitchen --dishes ${212 * k} --hours ${4 * k}`, ""],
];

/** Python can read a child's peak memory wherever `getrusage` exists. */
const PEAK = `import resource, subprocess, sys
subprocess.run(sys.argv[1:])
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss >> (10 if sys.platform == "darwin" else 0), file=sys.stderr)`;

function measure(generator, solve) {
  const input = dandori(["generate", ...generator.split(" ")]);
  const args = ["-c", PEAK, binary, "solve", "-", "--json", ...solve.split(" ").filter(Boolean)];
  const { stdout, stderr } = spawnSync("python3", args, { input, encoding: "utf8", maxBuffer: 1 << 28 });
  const { run, schedule } = JSON.parse(stdout);
  return { ...run, rows: schedule.length, megabytes: Number(stderr.trim().split("\n").at(-1)) / 1024 };
}

buildDandori();
printTable(
  ["Case", "Rows", "Evaluations", "Seconds", "µs an evaluation", "Peak MB"],
  CASES.map(([name, generator, solve]) => {
    // A tenth of the evaluations keeps the larger size about as quick.
    const runs = [measure(generator(1), solve), measure(generator(10), solve.replace(/0$/, ""))];
    const both = (show) => runs.map(show).join(" → ");
    const each = (run) => Number(((run.seconds * 1e6) / run.evaluations).toPrecision(2));
    return [
      name,
      both((run) => run.rows),
      both((run) => run.evaluations),
      both((run) => run.seconds),
      solve ? both(each) : "",
      both((run) => run.megabytes.toFixed(0)),
    ];
  }),
);
