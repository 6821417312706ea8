/** The way back through the edits of the open work, and the answer that the last edit replaced. */
import { batch, effect, signal } from "@preact/signals";
import type { Source } from "../wasm/dandori";
import { openings, type Shown, shown } from "./workspace";

/** Keystrokes, or a slider's moves, that follow each other closely are one edit. */
export type Gesture = "typing" | "sliding" | "alone";

const SAME_GESTURE_MS = 1000;
const MOST_UNDOS = 200;
/** Of all the texts that are kept, so that a large instance cannot fill the memory. */
const MOST_CHARACTERS = 40_000_000;

export const past = signal<Source[]>([]);
export const future = signal<Source[]>([]);
export const earlier = signal<Shown | null>(null);

let last: { gesture: Gesture; at: number } | undefined;

effect(() => {
  openings.value;
  last = undefined;
  batch(() => {
    past.value = [];
    future.value = [];
    earlier.value = null;
  });
});

/** Notes that `source` is about to be replaced. */
export function record(source: Source, gesture: Gesture): void {
  const at = performance.now();
  const goesOn = gesture !== "alone" && last?.gesture === gesture && at - last.at < SAME_GESTURE_MS;
  last = { gesture, at };
  if (goesOn) return;
  const most = Math.min(MOST_UNDOS, Math.ceil(MOST_CHARACTERS / (source.text.length + 1)));
  batch(() => {
    past.value = [...past.peek(), source].slice(-most);
    future.value = [];
    earlier.value = shown.peek();
  });
}

/** Takes the latest source of `from`, if it has one, and puts `current` on `to`. */
export function travel(from: typeof past, to: typeof past, current: Source): Source | undefined {
  const source = from.peek().at(-1);
  if (!source) return undefined;
  last = undefined;
  batch(() => {
    from.value = from.peek().slice(0, -1);
    to.value = [...to.peek(), current];
    earlier.value = shown.peek();
  });
  return source;
}
