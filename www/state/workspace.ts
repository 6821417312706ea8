/** The open piece of work, what its text reads as, and the answer on show. */

import { batch, computed, signal } from "@preact/signals";
import { desk, Refusal } from "../engine/client";
import { t } from "../i18n";
import { fetchWords } from "../i18n/language";
import { download } from "../ui/download";
import type { Answer, Description, Diagnostic, Draft, Reading, Source } from "../wasm/dandori";
import { notify } from "./notices";
import { digest, isOwn, keyOf, ownId, save, type Work } from "./storage";
import { freshTitle, titleOf } from "./titles";

/** A source that has been read. */
export interface Valid {
  source: Source;
  reading: Reading;
  /** The same for two texts that differ only in comments or layout. */
  fingerprint: string;
}

/** An answer, with the instance that it answers. The text may have changed since. */
export interface Shown extends Valid {
  answer: Answer;
}

const SAVE_DELAY_MS = 300;

export const descriptions = signal<Description[]>([]);
/** Null on the first screen. */
export const work = signal<Work | null>(null);
/** The last text of this work that was valid. */
export const valid = signal<Valid | null>(null);
/** What is wrong with the text, the text that this was found in, and its values if they can be told apart. */
export const faults = signal<{ text: string; diagnostics: Diagnostic[]; draft: Draft | null } | null>(null);
/** Counts the times that other work was put on the desk. */
export const openings = signal(0);
export const shown = signal<Shown | null>(null);

export const modelName = computed(() => work.value?.model);
export const description = computed(() => descriptions.value.find(({ name }) => name === modelName.value));
/** Those of the model that can run on the instance. */
export const algorithms = computed(
  () =>
    description.value?.algorithms.filter(
      ({ name }) => valid.value?.reading.algorithms.includes(name) ?? true,
    ) ?? [],
);
export const isStale = computed(
  () =>
    shown.value !== null && (faults.value !== null || shown.value.fingerprint !== valid.value?.fingerprint),
);

/** A challenge has a screen of its own, and is never solved for the student. */
export const isChallenge = ({ view }: Work) => view.challenge !== undefined;
/** A challenge whose terms name exercises. It need have no instance. */
export const isAssignment = ({ view }: Work) => Object(view.challenge).assignment !== undefined;

let isDescribed = false;

/** At first there is only a preview's description, which is not whole. */
export async function describeModels(): Promise<Description[]> {
  if (!isDescribed) descriptions.value = await desk.call("models");
  isDescribed = true;
  return descriptions.peek();
}

export function newWork(id: string, model: string, source: Source): Work {
  return { id, model, source, settings: {}, view: {}, result: null, kept: [] };
}

let unsaved: Work | undefined;
let saveTimer = 0;
let warned = false;

/** Saves now what was waiting to be saved. Gives whether all the open work is in storage. */
export function flush(): boolean {
  const pending = unsaved;
  unsaved = undefined;
  if (!pending) return !warned;
  const stored = save(pending);
  if (!stored && !warned) {
    const run = () => download("instance.txt", (work.peek() ?? pending).source.text);
    notify({ text: t("storage.failed"), warning: true, action: { label: t("storage.download"), run } });
  }
  warned = !stored;
  return stored;
}
addEventListener("pagehide", flush);
document.addEventListener("visibilitychange", flush);

/** Whether another tab has written to the open work since this one opened it. */
let contested = false;
addEventListener("storage", (event) => {
  const current = work.peek();
  if (current && event.key === keyOf(current.id)) contested = true;
});

/** Has the next change go to a copy, if the work is the user's own. Gives whether it is. */
export function leaveCopy(): boolean {
  const current = work.peek();
  flush();
  contested = current !== null && isOwn(current);
  return contested;
}

/** Changes the open work, and saves it soon. */
export function update(change: Partial<Work>): void {
  const current = work.peek();
  if (!current) return;
  // Examples, links and another tab's work stay as they are: an edit goes to a copy.
  const forks = isOwn(current) ? contested : change.source !== undefined;
  const copy = () => {
    const title = titleOf(current);
    return { id: ownId(), title: freshTitle(isOwn(current) ? title : t("work.edited", { title })) };
  };
  const next = { ...current, ...(forks && copy()), ...change };
  if (forks) contested = false;
  work.value = next;
  unsaved = next;
  clearTimeout(saveTimer);
  saveTimer = setTimeout(flush, SAVE_DELAY_MS);
}

/** Puts other work on the desk, or none. */
export function replaceWork(next: Work | null): void {
  flush();
  contested = false;
  batch(() => {
    openings.value++;
    work.value = next;
    valid.value = null;
    faults.value = null;
    shown.value = null;
  });
}

const view = computed(() => work.value?.view);

/**
 * A value that a model's views remember, in saved work and in links. A link may hold anything,
 * so `accept` must vouch for what is found, or give a default.
 */
export function remembered<Value>(key: string, accept: (found: unknown) => Value) {
  const found = computed(() => view.value?.[key]);
  const accepted = computed(() => accept(found.value));
  return {
    get value(): Value {
      return accepted.value;
    },
    set value(next: Value) {
      update({ view: { ...work.peek()?.view, [key]: next } });
    },
  };
}

export function validated(source: Source, reading: Reading): Valid {
  return { source, reading, fingerprint: digest(JSON.stringify(reading.document)) };
}

/** Reads the text as it is now. Null if it has faults, or was changed in the meantime. */
export async function read(): Promise<Valid | null> {
  const source = work.peek()?.source;
  if (!source) return null;
  if (valid.peek()?.source === source) {
    // Undo may have come back to it from a text with faults.
    faults.value = null;
    return valid.peek();
  }
  const outcome = await desk.call("read", source).catch((error: unknown) => {
    if (error instanceof Refusal) return error;
    throw error;
  });
  const draft = outcome instanceof Refusal ? await desk.call("readDraft", source).catch(() => null) : null;
  // A text with faults may be of any model.
  await Promise.all([describeModels(), fetchWords(outcome instanceof Refusal ? undefined : outcome.model)]);
  if (work.peek()?.source !== source) return null;
  if (outcome instanceof Refusal) {
    // The start was set for a table that another model's has since replaced.
    const isStray = ({ message }: Diagnostic) =>
      message.code.endsWith("_key") && message.arguments.key === "start";
    if (source.start && outcome.diagnostics.some(isStray)) {
      update({ source: { text: source.text } });
      return read();
    }
    faults.value = { text: source.text, diagnostics: outcome.diagnostics, draft };
    return null;
  }
  const found = validated(source, outcome);
  batch(() => {
    if (outcome.model !== modelName.peek()) {
      update({ model: outcome.model, settings: {}, view: {}, result: null });
      shown.value = null;
    }
    const { algorithm, parameters: _, ...others } = work.peek()?.settings ?? {};
    const isKnown = description.peek()?.algorithms.some(({ name }) => name === algorithm);
    if (algorithm && isKnown && !outcome.algorithms.includes(algorithm)) update({ settings: others });
    faults.value = null;
    valid.value = found;
  });
  return found;
}
