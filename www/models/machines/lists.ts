import type { Lists } from "../../grid/lists";
import { type Document, entriesOf, valueAt, withValue } from "../../grid/values";

import type { MachinesDocument } from "../../wasm/declarations";
import { MachinesDocumentKeys } from "../../wasm/declarations";

const visitsAll = (shop: unknown) => shop === "flow" || shop === "open";
const timesOf = ({ jobs }: Document) => entriesOf(jobs).map((job) => valueAt(job, ["time"]));

function countMachines(document: Document): number {
  const count = document.machines ?? timesOf(document)[0];
  if (Array.isArray(count)) return count.length;
  return typeof document.machines === "number"
    ? Math.min(document.machines, MachinesDocumentKeys.machines.most)
    : 1;
}

export const lists: Lists = {
  blank: ({ shop }) =>
    ({
      model: "machines",
      ...(shop === "parallel" || visitsAll(shop) ? { shop, machines: 2 } : {}),
      jobs: [{ name: "A", time: visitsAll(shop) ? [1, 1] : 1 }],
    }) satisfies MachinesDocument,
  usual: () => ({ jobs: ["due"] }),
  implied: (document) =>
    Array.isArray(document.machines)
      ? {}
      : { machines: Array.from({ length: countMachines(document) }, (_, at) => `M${at + 1}`) },
  /** A second machine needs a kind of shop, and a job that visits every machine a time for each. */
  settled(document) {
    const [count, times] = [countMachines(document), timesOf(document)];
    const isSingle = (document.shop ?? "single") === "single";
    const shop = isSingle && count > 1 && !times.some(Array.isArray) ? "parallel" : document.shop;
    if (!visitsAll(shop) || times.some(Array.isArray)) return { ...document, shop };
    const spread = (job: unknown, at: number) => withValue(job, ["time"], Array(count).fill(times[at] ?? ""));
    return { ...document, jobs: entriesOf(document.jobs).map(spread) };
  },
  onKnobs: ["preempt"],
};
