/** The names that a document declares, and keeping what refers to them in step. */
import { isRecord } from "../state/found";
import type { Shape } from "../wasm/dandori";
import { alternatives, asKind, type Document, entriesOf, keysOf, valueAt } from "./values";

/** Where the names that a shape may hold are declared. */
export interface Pool {
  list: string;
  keys: string[];
}

export function poolOf(shape: Shape): Pool | undefined {
  if (shape.kind === "tag") return shape;
  return shape.kind === "reference" ? { list: shape.list, keys: ["name"] } : undefined;
}

export function namesOfEntry(entry: unknown, keys = ["name"]): string[] {
  const borne = isRecord(entry) ? keys.map((key) => entry[key]).find((found) => found !== undefined) : entry;
  return [borne ?? []].flat().map(String);
}

export const namesIn = (document: Document, { list, keys }: Pool): string[] => [
  ...new Set(entriesOf(document[list]).flatMap((entry) => namesOfEntry(entry, keys))),
];

/** The name after the list's last: B after A, and J6 after J5. */
export function nextName(list: string, taken: Set<string>): string {
  const last = [...taken].at(-1) ?? "";
  const letter = /^[A-Y]$/.test(last) && String.fromCharCode(last.charCodeAt(0) + 1);
  if (letter && !taken.has(letter)) return letter;
  const [, stem = list.charAt(0).toUpperCase(), digits = taken.size] = /^(.*?)(\d{1,9})$/s.exec(last) ?? [];
  let number = Number(digits) + 1;
  while (taken.has(stem + number)) number++;
  return stem + number;
}

/** What a visitor gives for a name that is to go. */
const GONE = Symbol("gone");

interface Visitor {
  name?: (pool: Pool, name: string) => string | typeof GONE;
  /** A list that has an entry for each of another's. */
  parallel?: (list: string, entries: unknown[]) => unknown[];
}

/** A name that is gone takes its place in a list or its optional key with it. Where one is required it stays, as a fault. */
function visited(value: unknown, shape: Shape, visitor: Visitor): unknown {
  const visit = (inner: unknown, innerShape: Shape) => visited(inner, innerShape, visitor);
  const orAsItWas = (inner: unknown, was: unknown) => (inner === GONE ? was : inner);
  if (Array.isArray(value)) {
    const [list, tuple] = [asKind(shape, "list"), asKind(shape, "tuple")];
    if (tuple)
      return value.map((part, at) =>
        tuple.parts[at] ? orAsItWas(visit(part, tuple.parts[at].shape), part) : part,
      );
    if (list?.one_for_each) return visitor.parallel?.(list.one_for_each, value) ?? value;
    return list ? value.map((entry) => visit(entry, list.entry)).filter((entry) => entry !== GONE) : value;
  }
  if (!isRecord(value)) {
    const pool = alternatives(shape).map(poolOf).find(Boolean);
    const name = pool && value !== undefined && visitor.name?.(pool, String(value));
    return name && name !== String(value) ? name : value;
  }
  const map = asKind(shape, "map");
  const entries: [unknown, unknown][] = [];
  for (const [name, was] of Object.entries(value)) {
    const key = keysOf(shape).find((declared) => declared.name === name);
    const inner = map ? visit(was, map.value) : key ? visit(was, key.shape) : was;
    // Such a record is only a longer way to write its name.
    if (inner === GONE && key?.required && shape.kind === "either") return GONE;
    entries.push([map ? visit(name, map.key) : name, key?.required ? orAsItWas(inner, was) : inner]);
  }
  return Object.fromEntries(entries.filter((entry) => !entry.includes(GONE)) as [string, unknown][]);
}

function forEachPool<Found>(list: string, find: (pool: Pool) => Found) {
  const found = new Map<string, Found>();
  return (pool: Pool) => {
    const id = pool.keys.join();
    if (pool.list === list && !found.has(id)) found.set(id, find(pool));
    return pool.list === list ? found.get(id) : undefined;
  };
}

/** `after`, in which cells of `list` were changed, with each reference following the name that it had in `before`. */
export function withRenames(schema: Shape, list: string, before: Document, after: Document): Document {
  const renamesIn = forEachPool(list, (pool) => {
    const [old, now] = [before, after].map((document) => new Set(namesIn(document, pool)));
    const renames = entriesOf(before[list]).flatMap((entry, row): [string, string][] => {
      const [had, has] = [entry, valueAt(after, [list, row])].map((one) => namesOfEntry(one, pool.keys));
      const [from, ...others] = had?.filter((name) => !has?.includes(name)) ?? [];
      const [to, ...more] = has?.filter((name) => !had?.includes(name)) ?? [];
      if (from === undefined || to === undefined || others.length + more.length > 0) return [];
      // Entries may share a tag. It is renamed only when its last bearer takes a new one.
      const isOwnName = pool.keys.join() === "name" && old?.size === entriesOf(before[list]).length;
      return isOwnName || (!now?.has(from) && !old?.has(to)) ? [[from, to]] : [];
    });
    return new Map(renames);
  });
  return visited(after, schema, { name: (pool, name) => renamesIn(pool)?.get(name) ?? name }) as Document;
}

/**
 * `after`, in which rows of `list` were added, removed or moved, with the rest following.
 * `origins` has each row's place in `before`. Also gives how many references went with their rows.
 */
export function withRearrangement(
  schema: Shape,
  list: string,
  [before, after]: [Document, Document],
  origins: (number | undefined)[],
): { document: Document; dropped: number } {
  const goneFrom = forEachPool(list, (pool) => {
    const now = new Set(namesIn(after, pool));
    // A need for a skill outlasts the last worker who had it.
    return new Set(pool.keys.includes("name") ? namesIn(before, pool).filter((name) => !now.has(name)) : []);
  });
  const countGone = (document: unknown) => {
    let count = 0;
    const name = (pool: Pool, name: string) => {
      count += Number(goneFrom(pool)?.has(name) ?? false);
      return name;
    };
    visited(document, schema, { name });
    return count;
  };
  const document = visited(after, schema, {
    name: (pool, name) => (goneFrom(pool)?.has(name) ? GONE : name),
    parallel: (other, entries) =>
      other === list
        ? origins.map((origin) => (origin === undefined ? 1 : (entries[origin] ?? "")))
        : entries,
  }) as Document;
  return { document, dropped: countGone(after) - countGone(document) };
}
