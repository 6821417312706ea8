// npm run bench -- [FOLDER] [--groups a,b] [--seconds 1] [--peer-seconds 10] [--seeds 3]
import { availableParallelism, cpus } from "node:os";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { instances } from "./instances.js";
import { timeMethods } from "./methods.js";
import { buildDandori, installPeer, mean, ours, peer, printTable, sum } from "./tools.js";

const text = (fallback) => ({ type: "string", default: fallback });
const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: { groups: text(""), seconds: text("1"), "peer-seconds": text("10"), seeds: text("3") },
});
const seeds = Array.from({ length: Number(options.seeds) }, (_, index) => index + 1);

buildDandori();
const version = installPeer();
const folder = positionals[0] && resolve(process.env.INIT_CWD ?? ".", positionals[0]);
const groups = new Map();
for (const { group, name, json, best } of instances(folder)) {
  if (options.groups && !options.groups.split(",").includes(group)) continue;
  const runs = seeds.map((seed) => ours(json, options.seconds, seed));
  const theirs = peer(json, options["peer-seconds"]);
  console.error(
    `${group} ${name}: Dandori ${runs.join(" ")}, CP-SAT ${theirs}, best known ${best ?? "none"}`,
  );
  const least = best ?? Math.min(...[...runs, theirs].filter((value) => value !== null));
  const entry = { name, best: least, ours: runs.includes(null) ? null : mean(runs), theirs };
  // Two or three files that differ tenfold in size are better read one by one.
  const key = best !== undefined && ["crew", "rice"].includes(group) ? name : group;
  groups.set(key, [...(groups.get(key) ?? []), entry]);
}

/** The mean % above the best. Where that says little, because a best is 0 or stands alone, the sum. */
function score(entries, side) {
  const solved = entries.filter((entry) => entry[side] !== null);
  const unsolved = solved.length < entries.length ? `, ${entries.length - solved.length} unsolved` : "";
  if (solved.length === 0) return "unsolved";
  if (entries.length === 1 || entries.some(({ best }) => best === 0)) {
    return `${Math.round(sum(solved.map((entry) => entry[side])))}${unsolved}`;
  }
  return `+${mean(solved.map((entry) => 100 * (entry[side] / entry.best - 1))).toFixed(2)}%${unsolved}`;
}

function tally(entries) {
  const signs = entries.map(({ ours, theirs }) =>
    Math.sign((ours ?? Number.MAX_VALUE) - (theirs ?? Number.MAX_VALUE)),
  );
  return [-1, 0, 1].map((sign) => signs.filter((found) => found === sign).length).join(" / ");
}

console.log(`\nDandori: one thread, ${options.seconds} s, mean of ${seeds.length} seeds.`);
console.log(
  `CP-SAT ${version}: ${availableParallelism()} cores of ${cpus()[0].model}, ${options["peer-seconds"]} s, one run.\n`,
);
printTable(
  ["Group", "Files", "Best known", "Dandori", "CP-SAT", "Won / tied / lost"],
  [...groups].map(([group, entries]) => [
    group,
    entries.length,
    score(entries, "best"),
    score(entries, "ours"),
    score(entries, "theirs"),
    tally(entries),
  ]),
);
if (!options.groups || options.groups.split(",").includes("methods")) timeMethods();
