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
};

const asJson = (text) => dandori(["convert", "-", "--json"], text);

/** Each has a group, a name, its JSON, and the best value known if there is one. */
export function instances(folder) {
  if (!folder) {
    return Object.entries(GENERATED).flatMap(([group, options]) =>
      [1, 2].map((seed) => ({
        group,
        name: `seed ${seed}`,
        json: asJson(dandori(["generate", ...options.split(" "), "--seed", seed])),
      })),
    );
  }
  const reference = join(folder, "reference.csv");
  return existsSync(reference) ? listed(folder, readFileSync(reference, "utf8")) : found(folder);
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
        return ["jobshop", "project", "rice"].includes(group) ? [{ group, name, json }] : [];
      } catch {
        console.error(`${name}: not an instance, so left out`);
        return [];
      }
    });
}
