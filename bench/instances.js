// What to compare on: a folder with a reference.csv, any folder of instances, or generated ones.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { dandori } from "./tools.js";

const WEIGHTED = "--workforce none --due-factor 1.3 --weights 4-2-1".split(" ");
const GENERATED = {
  makespan: "jobshop --jobs 20 --machines 15",
  twt: `jobshop --jobs 10 --machines 10 ${WEIGHTED.join(" ")}`,
  skills: "jobshop --jobs 10 --machines 10 --workforce classes --due-factor 1.1",
  network: "project --kind network --tasks 60",
  crew: "project --tasks 40",
  rice: "rice --orders 60",
  flow: "machines --shop flow --jobs 50 --machines 10",
  wt: "machines --jobs 100 --tardiness-factor 0.6 --heaviest 10",
};
/** No file has these, so they are generated beside any folder that has a reference.csv. */
const OPEN = Object.fromEntries(
  [7, 10, 20].map((size) => [`open${size}`, `machines --shop open --jobs ${size} --machines ${size}`]),
);

const asJson = (text) => dandori(["convert", "-", "--json"], text);

/** Each has a group, a name, its JSON, and the best value known if there is one. */
export function instances(folder) {
  if (!folder) return generated({ ...GENERATED, ...OPEN }, [1, 2]);
  const reference = join(folder, "reference.csv");
  return existsSync(reference)
    ? [...listed(folder, readFileSync(reference, "utf8")), ...generated(OPEN, [1, 2, 3, 4])]
    : found(folder);
}

function generated(groups, seeds) {
  return Object.entries(groups).flatMap(([group, options]) =>
    seeds.map((seed) => ({
      group,
      name: `seed ${seed}`,
      json: asJson(dandori(["generate", ...options.split(" "), "--seed", seed])),
    })),
  );
}

/** Rows of `group,file,lower,best`. The group `twt` gets Singer and Pinedo's due dates and weights. */
function listed(folder, reference) {
  const rows = reference
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((line) => line.split(","));
  return rows
    .filter(([group]) => group !== "other")
    .map(([group, name, , best]) => {
      const text = readFileSync(join(folder, name));
      const json = asJson(
        group === "twt" ? dandori(["generate", "jobshop", "--from", "-", ...WEIGHTED], text) : text,
      );
      return { group, name, json, best: Number.parseInt(best, 10) };
    });
}

function found(folder) {
  return readdirSync(folder, { recursive: true })
    .sort()
    .flatMap((name) => {
      try {
        const json = asJson(readFileSync(join(folder, name)));
        const group = JSON.parse(json).model;
        return ["jobshop", "machines", "project", "rice"].includes(group) ? [{ group, name, json }] : [];
      } catch {
        console.error(`${name}: not an instance, so left out`);
        return [];
      }
    });
}
