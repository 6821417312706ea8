/** Tightens or loosens all the due dates together. Back at its first notch, they are as they were. */
import { useRef } from "preact/hooks";
import { t } from "../../i18n";
import { Slider } from "../../ui/controls";
import type { ShopDocument, ShopJobEntry } from "../../wasm/declarations";
import { edge } from "./edge";

const STEP = 0.05;

/** The time allowed to the jobs that have a due date, over the time that they need. */
function dueFactor(jobs: ShopJobEntry[]): number {
  let [allowed, needed] = [0, 0];
  for (const { due, release = 0, route } of jobs) {
    if (due === undefined) continue;
    allowed += due - release;
    needed += route.reduce((sum, [, time]) => sum + time, 0);
  }
  return allowed / needed;
}

function scaled(job: ShopJobEntry, ratio: number): ShopJobEntry {
  const { due, release = 0 } = job;
  if (due === undefined || ratio === 1) return job;
  const ticks = [due, release, ...job.route.map(([, time]) => time)].every(Number.isInteger) ? 1 : 1000;
  return { ...job, due: Math.max(0, Math.round((release + (due - release) * ratio) * ticks) / ticks) };
}

export function DueSlider({ shop: { jobs } }: { shop: ShopDocument }) {
  // Every move starts from the user's own dates, so that rounding never adds up.
  const own = useRef<{ jobs: ShopJobEntry[]; made: Map<string, number> }>(undefined);
  const key = JSON.stringify(jobs);
  if (!own.current?.made.has(key)) own.current = { jobs, made: new Map([[key, dueFactor(jobs)]]) };
  const start = own.current;
  const first = dueFactor(start.jobs);
  if (!(first > 0 && Number.isFinite(first))) return null;
  const move = (factor: number) => {
    const moved = start.jobs.map((job) => scaled(job, factor / first));
    start.made.set(JSON.stringify(moved), factor);
    return edge.set({ jobs: moved });
  };
  return (
    <Slider
      label={t("jobshop.parameter.due_factor")}
      min={Math.min(1, Math.floor(first / STEP) * STEP)}
      max={Math.max(3, Math.ceil(first))}
      step={STEP}
      value={start.made.get(key) ?? first}
      show={(factor) => `× ${factor.toFixed(2)}`}
      onChange={move}
    />
  );
}
