/** From a schema to the columns of a grid. Whatever has parts is spread out, so that a cell holds one number. */

import { about, lookUp, term } from "../i18n";
import { isRecord } from "../state/found";
import type { Key, Shape } from "../wasm/dandori";
import { namesIn, poolOf } from "./names";
import { alternatives, asKind, type Document, type Path, valueAt } from "./values";
import { t } from "./words";

export interface Column {
  /** From its row. */
  path: Path;
  shape: Shape;
  /** Its titles, from the widest to its own: Step 2, Time. */
  titles: string[];
  /** The schema's key that it comes under. */
  key?: Key;
  about?: string;
  /** It is one of this many, for which a single value may stand. */
  oneOf?: number;
  /** It is in this entry of a list that grows to the right. */
  repeat?: { list: Path; at: number };
}

/** An optional key that has no column yet. */
export interface Offer {
  id: string;
  title: string;
}

/** What the rows hold under each id: keys joined by points, with no places. */
export type Survey = Map<string, { longest: number; keys: Set<string> }>;

export function survey(rows: unknown[]): Survey {
  const found: Survey = new Map();
  const visit = (value: unknown, id: string) => {
    const seen = found.get(id) ?? { longest: 0, keys: new Set() };
    found.set(id, seen);
    if (isRecord(value)) {
      for (const [key, inner] of Object.entries(value)) {
        seen.keys.add(key);
        visit(inner, id ? `${id}.${key}` : key);
      }
    } else if (Array.isArray(value)) {
      seen.longest = Math.max(seen.longest, value.length);
      for (const entry of value) if (isRecord(entry)) visit(entry, id);
    }
  };
  for (const row of rows) visit(row, "");
  return found;
}

export interface Context {
  model: string;
  list: string;
  document: Document;
  held: Survey;
  /** Whether an optional key that no row has should have columns. */
  isWanted: (id: string) => boolean;
  /** Empty entries at the end of a list that grows. */
  spare: number;
}

const hasParts = ({ kind }: Shape) => kind === "tuple" || kind === "record";

export function columnsOf(shape: Shape, context: Context): { columns: Column[]; offers: Offer[] } {
  const { model, list, document, held, isWanted, spare } = context;
  const offers = new Map<string, Offer>();
  const titleOf = ({ name, unit }: Key) => {
    const title = lookUp(`${model}.field.${list}.${name}`) ?? term(model, "field", name);
    return unit ? `${title} (${term(model, "in", unit)})` : title;
  };
  const below = (column: Column, step: string | number, shape: Shape, title: string): Column => ({
    ...column,
    shape,
    path: [...column.path, step],
    titles: [...column.titles, title],
  });

  function keyed(column: Column, id: string, key: Key, step: string | number): Column[] {
    const own = id ? `${id}.${key.name}` : key.name;
    const inner = {
      ...below(column, step, key.shape, titleOf(key)),
      key,
      about: about(model, "field", key.name),
    };
    if (key.required || held.has(own) || isWanted(own)) return spread(inner, own);
    if (key.shape.kind !== "map" || spread(inner, own).length > 0) {
      const outer = column.repeat
        ? column.titles.map((title) => title.replace(/\s*\d+$/, ""))
        : column.titles;
      offers.set(own, { id: own, title: [...outer, titleOf(key)].join(": ") });
    }
    return [];
  }

  function repeated(column: Column, id: string, entry: Shape): Column[] {
    const item = term(model, "item", column.key?.name ?? "");
    return Array.from({ length: (held.get(id)?.longest ?? 0) + spare }, (_, at) => {
      const outer = { ...column, titles: column.titles.slice(0, -1), repeat: { list: column.path, at } };
      return spread(below(outer, at, entry, `${item} ${at + 1}`), id);
    }).flat();
  }

  function spread(column: Column, id: string): Column[] {
    const { shape } = column;
    if (shape.kind === "record") return shape.keys.flatMap((key) => keyed(column, id, key, key.name));
    if (shape.kind === "tuple") return shape.parts.flatMap((key, at) => keyed(column, id, key, at));
    if (shape.kind === "map") {
      const pool = poolOf(shape.key);
      const names = new Set([...(pool ? namesIn(document, pool) : []), ...(held.get(id)?.keys ?? [])]);
      return [...names].map((name) => below(column, name, shape.value, name));
    }
    const many = asKind(shape, "list");
    if (!many || !(many.one_for_each || hasParts(many.entry))) return [column];
    const single = alternatives(shape).flatMap((shape) => (shape === many ? [] : [{ ...column, shape }]));
    const longest = held.get(id)?.longest ?? 0;
    if (many.one_for_each) {
      if (single.length > 0 && longest === 0) return single;
      const names = namesIn(document, { list: many.one_for_each, keys: ["name"] });
      const oneOf = Math.max(names.length, longest);
      return Array.from({ length: oneOf }, (_, at) => ({
        ...below(column, at, many.entry, names[at] ?? "?"),
        oneOf,
      }));
    }
    if (single.length === 0 || longest > 0 || isWanted(`${id}.`))
      return [...single, ...repeated(column, id, many.entry)];
    offers.set(`${id}.`, { id: `${id}.`, title: t("grid.overTime", { title: column.titles.join(": ") }) });
    return single;
  }

  const columns = spread({ path: [], shape, titles: shape.kind === "name" ? [t("field.name")] : [] }, "");
  // What grows comes last, so that the other columns keep their places.
  const ordered = [...columns.filter(({ repeat }) => !repeat), ...columns.filter(({ repeat }) => repeat)];
  return { columns: ordered, offers: [...offers.values()] };
}

/** A row's value in a column. It is locked where writing would wipe out another form of it, or leave a gap. */
export function cellOf(row: unknown, { path, shape, oneOf, repeat }: Column) {
  const holder = valueAt(row, path.slice(0, -1));
  const value = oneOf && !Array.isArray(holder) ? holder : valueAt(row, path);
  if (repeat) {
    const entries = valueAt(row, repeat.list) ?? [];
    return { value, isLocked: !Array.isArray(entries) || repeat.at > entries.length };
  }
  const isSpread = Array.isArray(value) && value.some(Array.isArray) && !asKind(shape, "list");
  return isSpread ? { value: undefined, isLocked: true } : { value, isLocked: false };
}

/** The words for a flag's or a choice's value. */
export function optionName(model: string, { shape, key }: Column, option: string): string {
  if (shape.kind === "flag") return t(option === "true" ? "grid.yes" : "grid.no");
  const kinds = ["option", "metric", key?.name];
  return lookUp(...kinds.flatMap((kind) => [`${model}.${kind}.${option}`, `${kind}.${option}`])) ?? option;
}
