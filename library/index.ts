/** Dandori's engines, for Node and for pages. Bad input rejects with a `DandoriError`. */
import { breathe, refusal, withEngine } from "./engine.js";
import {
  allowOnly,
  READ_KEYS,
  type ReadOptions,
  SOLVE_KEYS,
  type SolveOptions,
  settingsOf,
  sourceOf,
} from "./options.js";
import type { Outcome, PseudocodeLine, Row, Solution, Step } from "./wasm/types.js";

export { DandoriError } from "./engine.js";
export type { ReadOptions, SolveOptions, SolveProgress } from "./options.js";
export type {
  Candidate,
  Diagnostic,
  Figure,
  Message,
  Outcome,
  Place,
  PseudocodeLine,
  Row,
  RunRecord,
  Solution,
  Status,
  Step,
} from "./wasm/types.js";

/** How long the thread is held at a time. */
const SLICE_MS = 10;
const PROGRESS_MS = 100;

/**
 * Finds a schedule, and gives what `dandori solve --json` prints. A search with no limit takes three
 * seconds. An instance with no schedule is not an error: see `status`.
 */
export async function solve(text: string, options: SolveOptions = {}): Promise<Outcome> {
  allowOnly(options, SOLVE_KEYS);
  const { signal, onProgress } = options;
  return withEngine(async ({ Desk, Search }, own) => {
    signal?.throwIfAborted();
    const search = own(new Search(own(new Desk(sourceOf(text, options))), settingsOf(options), 0));
    let best: Outcome | null = null;
    const report = (isOver: boolean) => {
      const { fraction, run, answer } = search.report(isOver);
      best = answer?.outcome ?? best;
      onProgress?.({
        fraction: isOver ? 1 : fraction,
        evaluations: run.evaluations,
        seconds: run.seconds,
        best,
      });
      return best;
    };
    let reportedAt = Number.NEGATIVE_INFINITY;
    while (search.advance(SLICE_MS)) {
      if (onProgress && performance.now() - reportedAt > PROGRESS_MS) {
        report(false);
        reportedAt = performance.now();
      }
      await breathe();
      signal?.throwIfAborted();
    }
    // The last report always has an answer.
    return report(true) as Outcome;
  });
}

export type Checked = (Outcome & { valid: true; remarks: string[] }) | { valid: false; faults: string[] };

/**
 * Verifies anyone's result, as an object or as JSON text, and gives its true measures. A valid one is
 * `feasible`, whatever it claims: a check cannot show that it is the best.
 */
export async function check(
  text: string,
  result: Solution | Outcome | string,
  options: ReadOptions = {},
): Promise<Checked> {
  allowOnly(options, READ_KEYS);
  const json = typeof result === "string" ? result : JSON.stringify(result ?? null);
  const { outcome, messages } = await withEngine(({ Desk }, own) =>
    own(new Desk(sourceOf(text, options))).check(json),
  );
  const said = messages.map(({ text, advice }) => `${text} ${advice}`.trim());
  return outcome ? { ...outcome, valid: true, remarks: said } : { valid: false, faults: said };
}

export interface Explanation {
  pseudocode: PseudocodeLine[];
  /** A step's `schedule` has the rows so far. It is made when it is read. */
  steps: (Step & { readonly schedule: Row[] })[];
  result: Outcome;
}

/** The worked solution of `options.algorithm`: what `dandori explain --json` prints. */
export async function explain(
  text: string,
  options: SolveOptions & { algorithm: string },
): Promise<Explanation> {
  const given: SolveOptions = options ?? {};
  allowOnly(given, SOLVE_KEYS);
  return withEngine(async ({ Desk, Steps }, own) => {
    const worked = own(new Steps(own(new Desk(sourceOf(text, given))), settingsOf(given)));
    const { pseudocode, rows, appears } = worked.outline();
    const steps: Explanation["steps"] = [];
    let breathedAt = performance.now();
    for (let drawn = worked.step(0); drawn; drawn = worked.step(steps.length)) {
      const { draft, ...step } = drawn;
      const index = steps.length;
      steps.push({
        ...step,
        get schedule() {
          if (draft) return [...draft.rows].sort((a, b) => a.start - b.start);
          return rows.filter((_, row) => (appears[row] ?? 0) <= index);
        },
      });
      if (performance.now() - breathedAt > SLICE_MS) {
        await breathe();
        given.signal?.throwIfAborted();
        breathedAt = performance.now();
      }
    }
    return { pseudocode, steps, result: await solve(text, given) };
  });
}

/** The instance as TOML, or with `json` as JSON text, whatever layout it is in. */
export async function convert(text: string, options: ReadOptions & { json?: boolean } = {}): Promise<string> {
  allowOnly(options, [...READ_KEYS, "json"]);
  return withEngine(({ Desk }, own) => own(new Desk(sourceOf(text, options))).convert(Boolean(options.json)));
}

/**
 * The text of a seeded instance. The options are the generator's, such as `due_factor`. With the text of
 * an instance under `from`, it adds to that.
 */
export async function generate(
  model: string,
  { from, ...options }: Record<string, number | string> = {},
): Promise<string> {
  if (typeof model !== "string")
    throw refusal("no_model", "The model must be given by its name.", "Put it before the options.");
  return withEngine((engine) =>
    engine.generate(model, options, from === undefined ? null : sourceOf(String(from), {})),
  );
}
