// The textbook's methods on large instances, beside a command that only reads and rewrites the same file.
import { dandori, printTable } from "./tools.js";

const ONE_MACHINE = "--jobs 20000 --tardiness-factor 0.4";
const CASES = [
  ["neh", "--shop flow --jobs 500 --machines 20"],
  ["johnson", "--shop flow --jobs 20000 --machines 2"],
  ...["spt", "edd", "moore", "atc", "cr"].map((method) => [method, ONE_MACHINE]),
];
const RUNS = 5;

const median = (measure) => Array.from({ length: RUNS }, measure).sort((a, b) => a - b)[RUNS >> 1];

function milliseconds(args, text) {
  return median(() => {
    const began = performance.now();
    dandori(args, text);
    return performance.now() - began;
  });
}

export function timeMethods() {
  const row = ([method, options]) => {
    const text = dandori(["generate", "machines", ...options.split(" ")]);
    const solve = ["solve", "-", "--algorithm", method];
    const own = median(() => 1000 * JSON.parse(dandori([...solve, "--json"], text)).run.seconds);
    const [whole, reading] = [solve, ["convert", "-"]].map((args) => milliseconds(args, text));
    return [method, options, own.toFixed(0), whole.toFixed(0), (whole / reading).toFixed(1)];
  };
  console.log();
  printTable(["Method", "Instance", "Method, ms", "Whole command, ms", "÷ convert"], CASES.map(row));
}
