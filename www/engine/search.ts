/**
 * Drives one search. The page asks the worker for one short slice after another, so pausing is
 * just not asking, and the worker can never flood the page.
 */
import type { Answer, Census, Progress, Settings, Source } from "../wasm/dandori";
import { Client } from "./client";

const SLICE_MS = 25;
/** Drawing takes processor time from the search, so reports thin out once its best changes less. */
const REPORT_MS = { first: 120, last: 400 };
/** How long a worker may keep a stop waiting before it is replaced, unless it is handing over its best. */
const GRACE_MS = 1000;

export type Phase = "running" | "paused" | "over";

export interface Watcher {
  progress(progress: Progress): void;
  phase(phase: Phase): void;
  failed(error: unknown): void;
}

export interface Manner {
  /** Begin with one generation, then wait. */
  stepping?: boolean;
  /** Given only when work opens: whether to begin slowly enough that the first improvements can be seen. */
  gently?: boolean;
  /** It was started by the watcher of a genetic algorithm, who goes on watching. */
  isWatched?: boolean;
  /** Its place among several searches, from which its seed is derived. */
  thread?: number;
}

/** Idle workers, kept because starting one takes longer than many a solve. */
const idle: Client[] = [];

export class Search {
  readonly #client = idle.pop() ?? new Client();
  readonly #watcher: Watcher;
  #phase: Phase = "running";
  /** When stepping, the generation to pause after. */
  #last: number | undefined;
  #generation = 0;
  #wake = () => {};
  #abandoned = false;
  #task: "preparing" | "searching" | "reporting" = "preparing";
  #finishEarly = () => {};
  /** Settles when the worker is free again. */
  readonly #released: Promise<void>;
  /** Settles when the last report has been passed on, or there will be none. */
  readonly finished: Promise<void>;

  constructor(source: Source, settings: Settings, watcher: Watcher, manner: Manner) {
    this.#watcher = watcher;
    this.#last = manner.stepping ? 1 : undefined;
    this.#released = this.#drive(source, settings, manner)
      .catch((error) => this.#abandoned || watcher.failed(error))
      .then(() => {
        this.#enter("over");
        idle.push(this.#client);
      });
    this.finished = Promise.race([this.#released, new Promise<void>((done) => (this.#finishEarly = done))]);
  }

  pause(): void {
    this.#enter("paused");
  }

  resume(): void {
    this.#last = undefined;
    this.#enter("running");
  }

  /** Runs to the end of the next generation. */
  step(): void {
    this.#last = Math.max(this.#last ?? 0, this.#generation) + 1;
    this.#enter("running");
  }

  /** A genetic algorithm's population. Like `member`, it can be asked until another search begins. */
  census(): Promise<Census | null> {
    return this.#client.call("census");
  }

  member(rank: number): Promise<Answer | null> {
    return this.#client.call("member", rank);
  }

  /** Ends the search. The best so far is still reported. One that is still being prepared has none, and ends at once. */
  stop(): void {
    if (this.#isOver()) return;
    this.#enter("over");
    if (this.#task === "preparing") this.#finishEarly();
    const timer = setTimeout(() => {
      if (this.#task === "reporting") return;
      this.#abandoned = true;
      this.#client.replace();
    }, GRACE_MS);
    this.#released.then(() => clearTimeout(timer));
  }

  #isOver(): boolean {
    return this.#phase === "over";
  }

  #enter(phase: Phase): void {
    if (this.#isOver()) return;
    this.#phase = phase;
    this.#watcher.phase(phase);
    this.#wake();
  }

  async #drive(source: Source, settings: Settings, { gently, thread = 0 }: Manner): Promise<void> {
    await this.#client.call("begin", source, settings, thread);
    if (this.#isOver()) return;
    let slice = gently ? 0.02 : SLICE_MS;
    let gap = REPORT_MS.first;
    let reportAt = 0;
    do {
      const last = this.#last;
      this.#task = "searching";
      const more = await this.#client.call("advance", slice, last);
      this.#task = "reporting";
      const resting = !more || this.#phase !== "running";
      if (resting || slice < SLICE_MS || performance.now() > reportAt) {
        if (slice === SLICE_MS) gap = Math.min(REPORT_MS.last, gap * 1.2);
        const askedAt = performance.now();
        const progress = await this.#client.call("report", resting);
        this.#generation = progress.generation;
        this.#watcher.progress(progress);
        if (progress.over) return;
        // A very large schedule takes longer than the gap to check and draw, and the search must still get its half.
        reportAt = askedAt + Math.max(gap, 2 * (performance.now() - askedAt));
        if (!more && last === this.#last) this.#enter("paused");
      }
      if (slice < SLICE_MS) {
        await new Promise((resolve) => setTimeout(resolve, 60));
        slice = Math.min(SLICE_MS, slice * 1.5);
      }
      // A pause or stop that came during the report is owed a resting one.
      if (!resting && this.#phase !== "running")
        this.#watcher.progress(await this.#client.call("report", true));
      while (this.#phase === "paused") await new Promise<void>((resolve) => (this.#wake = resolve));
    } while (this.#phase === "running");
  }
}
