/** Several searches side by side, each with its own seed. What is reported is the leader's run, whole. */
import type { Answer, Progress, Sample, Settings, Source } from "../wasm/dandori";
import { type Manner, type Phase, Search } from "./search";

export interface Standing {
  search: Search | undefined;
  /** The leader's last report. */
  progress: Progress;
  /** All of the leader's history, and its best so far. */
  samples: Sample[];
  answer: Answer | undefined;
}

interface Watcher {
  standing(standing: Standing): void;
  phase(phase: Phase): void;
  failed(error: unknown): void;
}

const MOST_BY_DEFAULT = 8;
/** How long earlier searches get to match a proof, so that an easy instance ends the same on every device. */
const TIE_MS = 1000;

/** All the cores but one, which is left for the page unless there are only two. */
export function spareCores(): number {
  const cores = navigator.hardwareConcurrency || 1;
  return Math.min(cores > 2 ? cores - 1 : cores, MOST_BY_DEFAULT);
}

function isAhead({ progress: ours }: Standing, { progress: theirs }: Standing): boolean {
  const differences = ours.rank.map((part, index) => part - (theirs.rank[index] ?? 0));
  return (differences.find((difference) => difference !== 0) ?? 0) < 0;
}

function extend(before: Standing | undefined, progress: Progress, search: Search | undefined): Standing {
  const samples = [...(before?.samples ?? [])];
  for (const sample of progress.samples) {
    if (sample.evaluations > (samples.at(-1)?.evaluations ?? 0)) samples.push(sample);
  }
  return { search, progress, samples, answer: progress.answer ?? before?.answer };
}

export class Pool {
  readonly #searches: Search[];
  /** Settles when every search has made its last report. */
  readonly finished: Promise<unknown>;

  constructor(size: number, source: Source, settings: Settings, watcher: Watcher, manner: Manner) {
    const standings: Standing[] = [];
    const phases: Phase[] = Array(size).fill("running");
    let leader: Standing | undefined;
    const watch = (index: number) => ({
      progress: (progress: Progress) => {
        const standing = extend(standings[index], progress, this.#searches[index]);
        standings[index] = standing;
        const best = standings.reduce((best, other) => (isAhead(other, best) ? other : best));
        if (best !== leader) watcher.standing(best);
        leader = best;
        if (!progress.proven) return;
        for (const search of this.#searches.slice(index)) search.stop();
        if (!progress.repeatable) setTimeout(() => this.each("stop"), TIE_MS);
      },
      phase: (phase: Phase) => {
        phases[index] = phase;
        watcher.phase(phases.includes("running") ? "running" : phases.includes("paused") ? "paused" : "over");
      },
      failed: (error: unknown) => {
        watcher.failed(error);
        this.each("stop");
      },
    });
    this.#searches = phases.map(
      (_, thread) => new Search(source, settings, watch(thread), { ...manner, thread }),
    );
    this.finished = Promise.all(this.#searches.map((search) => search.finished));
  }

  each(action: "pause" | "resume" | "step" | "stop"): void {
    for (const search of this.#searches) search[action]();
  }
}
