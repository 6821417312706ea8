/** A service as the engine describes it, and lookups in it. */

import { useComputed, useSignal } from "@preact/signals";
import type { Shown } from "../../state/workspace";
import type { GanttLayout, KitchenDetails, KitchenScore, KitchenService, Source } from "../../wasm/dandori";
import { tick } from "./clock";
import { edge } from "./edge";
import type { Overrides } from "./rules";

export const STEPS = ["prep", "load", "heat", "unload", "finish"] as const;

/** Views are drawn only when there is a schedule, and so a frame. */
export const serviceOf = ({ answer }: Shown): KitchenService => ({
  rows: answer.outcome.schedule,
  frame: answer.frame as GanttLayout,
  details: edge.detailsOf(answer),
});

export const endOf = ({ decisions }: KitchenDetails) => decisions.at(-1) ?? 0;

/** The chart runs on to the last time limit, unless that would squeeze its bars. */
export function horizonOf(details: KitchenDetails): number {
  const [end, due] = [endOf(details), details.tickets.at(-1)?.due ?? 0];
  return due > end && due < end * 1.5 ? due : end;
}

/** The index of the last of `sorted` whose time is at or before `time`, or else 0. */
function lastAtOrBefore<Entry>(sorted: Entry[], time: number, timeOf: (entry: Entry) => number): number {
  let [low, high] = [0, sorted.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (timeOf(sorted[middle] as Entry) <= time) low = middle;
    else high = middle - 1;
  }
  return low;
}

export const scoreAt = ({ scores }: KitchenDetails, time: number) =>
  scores[lastAtOrBefore(scores, time, ({ at }) => at)] as KitchenScore;

/** What `pick` makes of the running clock. The component is drawn again only when that changes. */
export function useFromClock<Value>(
  details: KitchenDetails,
  pick: (of: KitchenDetails, time: number) => Value,
) {
  const current = useSignal(details);
  current.value = details;
  return useComputed(() => pick(current.value, tick.value)).value;
}

/** When the cook began what they are doing at `time`: a step, or a wait. */
const decisionTick = ({ decisions }: KitchenDetails, time: number) =>
  decisions[lastAtOrBefore(decisions, time, (at) => at)] ?? 0;

/** The decision in force, under `rules`. With null there are none to ask about. */
export function useDecision(source: Source, details: KitchenDetails, rules: Overrides | null) {
  const at = useFromClock(details, decisionTick);
  const decision = edge.useAsk(source, "why", rules && { rules, tick: at });
  return rules ? decision : undefined;
}
