import { scaleLinear } from "d3-scale";
import type { GanttLayout } from "../wasm/dandori";

type Clock = Pick<GanttLayout, "clock">;

/** A time as people read it: a number, or a clock time in a model that has a clock. */
export function showTime({ clock }: Clock, time: number): string {
  if (clock === null) return String(time);
  const at = clock + time;
  const parts = [Math.floor(at / 3600), Math.floor(at / 60) % 60, ...(at % 60 ? [at % 60] : [])];
  return parts.map((part) => String(part).padStart(2, "0")).join(":");
}

const CLOCK_STEPS = [10, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10_800, 21_600];

/** About `count` round times from `from` to `to`. */
export function timeTicks({ clock }: Clock, from: number, to: number, count: number): number[] {
  const step = clock !== null && CLOCK_STEPS.find((step) => (to - from) / step <= count);
  if (clock === null || !step) return scaleLinear([from, to], [0, 1]).ticks(count).filter(Number.isInteger);
  const first = Math.ceil((clock + from) / step) * step - clock;
  return Array.from(
    { length: Math.max(0, Math.floor((to - first) / step) + 1) },
    (_, index) => first + index * step,
  );
}
