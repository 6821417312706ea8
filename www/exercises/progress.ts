/** How practice has gone in this browser. This shape is stored data: see docs/developing/stored-data.md. */
import { signal } from "@preact/signals";
import { preference } from "../state/preferences";

export interface Progress {
  /** Problems that were worked to their end. */
  tried: number;
  /** Those of them that had full marks. */
  solved: number;
}

const stored = preference("exercises.progress");

function load(): Record<string, Partial<Progress> | undefined> {
  try {
    return Object(JSON.parse(stored.get() ?? "{}"));
  } catch {
    return {};
  }
}

const all = signal(load());
addEventListener("storage", () => (all.value = load()));

export function progressOf(topic: string): Progress {
  const found = all.value[topic];
  return { tried: Number(found?.tried) || 0, solved: Number(found?.solved) || 0 };
}

export function recordProblem(topic: string, hasFullMarks: boolean): void {
  const { tried, solved } = progressOf(topic);
  all.value = { ...all.value, [topic]: { tried: tried + 1, solved: solved + Number(hasFullMarks) } };
  stored.set(JSON.stringify(all.value));
}
