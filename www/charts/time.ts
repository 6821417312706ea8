import { tickStep } from "d3-array";
import type { GanttLayout } from "../wasm/dandori";

type Clock = Pick<GanttLayout, "clock" | "tick">;

/** Without the noise that adding decimals leaves behind. */
export const tidyTime = (time: number) => (Number.isInteger(time) ? time : Number(time.toFixed(3)));

/** A time as people read it: a number, or a clock time in a model that has a clock. */
export function showTime({ clock }: Pick<Clock, "clock">, time: number): string {
  if (clock === null) return String(tidyTime(time));
  const at = clock + time;
  const parts = [Math.floor(at / 3600), Math.floor(at / 60) % 60, ...(at % 60 ? [at % 60] : [])];
  return parts.map((part) => String(part).padStart(2, "0")).join(":");
}

const CLOCK_STEPS = [10, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10_800, 21_600];

/** About `count` round times from `from` to `to`. */
export function timeTicks({ clock, tick }: Clock, from: number, to: number, count: number): number[] {
  const rough = (to - from) / count;
  const onClock = clock !== null && CLOCK_STEPS.find((step) => step >= rough);
  const [step, origin] = onClock ? [onClock, clock] : [Math.max(tick, tickStep(from, to, count)), 0];
  const first = Math.ceil((origin + from) / step) * step - origin;
  const length = Math.floor(tidyTime((to - first) / step)) + 1;
  return Array.from({ length }, (_, index) => tidyTime(first + index * step));
}
