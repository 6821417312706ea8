/** Work saved in the browser, one key each. This shape is stored data: see docs/developing/stored-data.md. */

import { signal } from "@preact/signals";
import type { Claim, Sample, Settings, Source } from "../wasm/dandori";
import { isRecord } from "./found";

const PREFIX = "dandori.work.";
const FORMAT = 1;

/** A run's result and history. */
export interface Solved extends Claim {
  /** Identifies the instance that was solved. */
  fingerprint: string;
  samples: Sample[];
  value: number;
  /** From a link, so its status and bound are only claims. */
  claimed?: boolean;
  /** What a kept run solved, so that it can be gone back to after an edit. A long text is left out. */
  of?: { model: string; objective: string; source?: Source };
}

export interface Work {
  /** `example:…` or `link:…` until its text is edited, and then `own:…`. */
  id: string;
  model: string;
  /** The name that the user gave it. */
  title?: string;
  source: Source;
  settings: Settings;
  /** What the model's views remember. It travels in links. */
  view: Record<string, unknown>;
  result: Solved | null;
  kept: Solved[];
}

export interface Saved extends Work {
  format: number;
  /** Milliseconds since 1970. */
  savedAt: number;
}

export const isOwn = (work: Work) => work.id.startsWith("own:");
export const isExample = (work: Work) => work.id.startsWith("example:");
export const ownId = () => `own:${Date.now().toString(36)}${Math.random().toString(36).slice(2, 8)}`;
export const keyOf = (id: string) => PREFIX + id;

function parse(key: string): Saved | undefined {
  try {
    const saved = JSON.parse(localStorage.getItem(key) ?? "null") as Saved | null;
    return typeof saved?.format === "number" ? saved : undefined;
  } catch {
    return undefined;
  }
}

function readAll(): Saved[] {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
    return keys.flatMap((key) => {
      const saved = parse(key);
      return saved ? { ...saved, id: key.slice(PREFIX.length) } : [];
    });
  } catch {
    return [];
  }
}

const canOpen = (saved: Saved) => saved.format <= FORMAT && typeof saved.source?.text === "string";

export const hasNewerWork = () => readAll().some((saved) => saved.format > FORMAT);

/** Everything that this release can open, the latest first. */
export const savedWork = signal<Saved[]>([]);

export function relist(all: Saved[]): void {
  savedWork.value = all.filter(canOpen).sort((a, b) => b.savedAt - a.savedAt);
}
relist(readAll());
addEventListener("storage", () => relist(readAll()));

/** By id, with the work of newer releases, and what this tab has that storage refused. */
export function everything(): Map<string, Saved> {
  const oldestFirst = [...readAll(), ...savedWork.peek()].sort((a, b) => a.savedAt - b.savedAt);
  return new Map(oldestFirst.map((saved) => [saved.id, saved]));
}

/** Whether losing it would lose something that the user made. That of a newer release may hold anything. */
export const isPrecious = (saved: Saved) =>
  saved.format > FORMAT ||
  isOwn(saved) ||
  saved.kept?.length > 0 ||
  (saved.view?.challenge !== undefined && Object.keys(saved.view).length > 1);

const isSolved = (found: Solved) =>
  isRecord(found) &&
  typeof found.value === "number" &&
  (found.run == null || isRecord(found.run.parameters)) &&
  Array.isArray(found.samples) &&
  found.samples.every(isRecord);

/** Whether work that comes from a file has the shape that the page counts on. */
export function isWhole(id: string, found: Saved): boolean {
  if (!isRecord(found) || !/^\w+:./.test(id) || !Number.isInteger(found.format)) return false;
  const { format, savedAt, model, title = "", source, settings, view, result, kept } = found;
  if (typeof savedAt !== "number" || Number.isNaN(new Date(savedAt).getTime())) return false;
  return (
    format > FORMAT ||
    ([model, title, source?.text].every((text) => typeof text === "string") &&
      [settings, view].every(isRecord) &&
      (result === null || isSolved(result)) &&
      Array.isArray(kept) &&
      kept.every(isSolved))
  );
}

export const load = (id: string) => savedWork.peek().find((saved) => saved.id === id);

/** A link or a lesson that was looked at. Old ones make room, so that they cannot fill the storage. */
const isVisit = ({ id, view, kept }: Work) =>
  /^(link|lesson):/.test(id) && view?.challenge === undefined && !kept?.length;
const MOST_VISITS = 40;

/** Gives false if the browser refused. */
export function save(work: Work): boolean {
  const slim = (solved: Solved) => ({
    ...solved,
    samples: solved.samples.map((at) => ({ ...at, packed: null })),
  });
  const bare: Saved = { ...work, result: null, kept: [], format: FORMAT, savedAt: Date.now() };
  const whole: Saved = { ...bare, result: work.result && slim(work.result), kept: work.kept.map(slim) };
  savedWork.value = [whole, ...savedWork.peek().filter((other) => other.id !== work.id)];
  for (const { id } of savedWork.peek().filter(isVisit).slice(MOST_VISITS)) remove(id);
  if (write(whole)) return true;
  // The text matters most, so it is tried alone too.
  write(bare);
  return false;
}

/** Gives false if the browser refused. */
export function write(saved: Saved): boolean {
  try {
    localStorage.setItem(keyOf(saved.id), JSON.stringify(saved));
    return true;
  } catch {
    return false;
  }
}

export function remove(id: string): void {
  savedWork.value = savedWork.peek().filter((saved) => saved.id !== id);
  if (parse(keyOf(id))) localStorage.removeItem(keyOf(id));
}

/** A short digest of a text (FNV-1a, twice over), to tell instances and links apart. */
export function digest(text: string): string {
  let [low, high] = [0x811c9dc5, text.length];
  for (let at = 0; at < text.length; at++) {
    low = Math.imul(low ^ text.charCodeAt(at), 0x01000193);
    high = Math.imul(high ^ low, 0x85ebca6b) ^ (high >>> 13);
  }
  return (low >>> 0).toString(36) + (high >>> 0).toString(36);
}
