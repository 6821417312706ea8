import type { GanttLook } from "../../charts/gantt/Gantt";
import type { GanttLayout } from "../../wasm/dandori";

/** A lane for each order, with its rice on the bar. */
export function lookOf({ items, groups }: GanttLayout): GanttLook {
  const riceOf = new Map(items.map(({ name, group }) => [name, groups[group]]));
  return {
    model: "rice",
    by: "item",
    label: (row, by) => (row.step === "flush" ? "" : (by === "item" && riceOf.get(row.item)) || row.item),
  };
}
