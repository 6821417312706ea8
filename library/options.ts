/** The options of the package's functions. One that is misspelt is refused, never passed over. */
import { refusal } from "./engine.js";
import type { Outcome, Settings, Source } from "./wasm/types.js";

export interface ReadOptions {
  /** Replaces the text's `objective`. */
  objective?: string;
  /** Replaces the text's `start`, in a model that runs by the clock. */
  start?: string;
}

export interface SolveOptions extends ReadOptions, Omit<Settings, "threads"> {
  /** In seconds. The same as `time_limit`. */
  timeLimit?: number;
  /** Ends the search, which then rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Called as the search starts, about ten times a second, and at its end. */
  onProgress?: (progress: SolveProgress) => void;
}

export interface SolveProgress {
  /** From 0 to 1. */
  fraction: number;
  evaluations: number;
  seconds: number;
  /** The best result so far, checked. Null until there is one. */
  best: Outcome | null;
}

export const READ_KEYS = ["objective", "start"] satisfies (keyof ReadOptions)[];
export const SOLVE_KEYS = [
  ...READ_KEYS,
  "algorithm",
  "parameters",
  "seed",
  "evaluations",
  "timeLimit",
  "time_limit",
  "signal",
  "onProgress",
] satisfies (keyof SolveOptions)[];

export function allowOnly(options: object, keys: string[]): void {
  for (const [key, value] of Object.entries(options)) {
    if (!keys.includes(key))
      throw refusal("unknown_option", `There is no option “${key}”.`, `Use one of: ${keys.join(", ")}.`);
    // JSON would make these null, which means "left out".
    if (typeof value === "number" && !Number.isFinite(value))
      throw refusal("not_finite", `“${key}” cannot be ${value}.`, "Give a finite number.");
  }
}

export function sourceOf(text: string, { objective, start }: ReadOptions): Source {
  if (typeof text !== "string")
    throw refusal(
      "not_text",
      "An instance must be given as text.",
      "Read a file as UTF-8, or pass an object through JSON.stringify.",
    );
  return { text, objective, start };
}

export function settingsOf({
  algorithm,
  parameters,
  seed,
  evaluations,
  timeLimit,
  time_limit,
}: SolveOptions): Settings {
  return { algorithm, parameters, seed, evaluations, time_limit: timeLimit ?? time_limit };
}
