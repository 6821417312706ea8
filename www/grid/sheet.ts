/** One list of a document as a grid shows it, and the edits that a grid makes. No edit changes the document that it is given. */
import { isRecord } from "../state/found";
import type { Key, Shape } from "../wasm/dandori";
import { valueOfText } from "./cells";
import { type Column, cellOf } from "./columns";
import { namesIn, namesOfEntry, nextName, poolOf, withRearrangement, withRenames } from "./names";
import {
  alternatives,
  asKind,
  type Document,
  entriesOf,
  keysOf,
  type Path,
  tidied,
  valueAt,
  withValue,
} from "./values";

export interface Sheet {
  /** The whole document's. */
  schema: Shape;
  key: Key;
  /** A row's. */
  entry: Shape;
  /** Whether its rows are another list's names, as in a matrix, and so cannot be added or moved. */
  isMatrix: boolean;
  /** A new row takes its numbers from this one. */
  sample: unknown;
}

export function sheetsOf(schema: Shape, blank: Document): Sheet[] {
  const sheets = keysOf(schema).flatMap((key) => {
    const map = asKind(key.shape, "map");
    const entry = map?.value ?? asKind(key.shape, "list")?.entry;
    return entry
      ? [{ schema, key, entry, isMatrix: map !== undefined, sample: valueAt(blank, [key.name, 0]) }]
      : [];
  });
  const order = [...Object.keys(blank), ...sheets.map(({ key }) => key.name)];
  return sheets.sort((a, b) => order.indexOf(a.key.name) - order.indexOf(b.key.name));
}

/** Each row's place, or in a matrix its name. */
export function rowsOf(document: Document, { key }: Sheet): (string | number)[] {
  const [held, map] = [document[key.name], asKind(key.shape, "map")];
  const pool = map && poolOf(map.key);
  if (!pool) return [...entriesOf(held).keys()];
  return [...new Set([...namesIn(document, pool), ...Object.keys(isRecord(held) ? held : {})])];
}

export const isNameColumn = ({ path, shape }: Column) =>
  shape.kind === "name" && (path.length === 0 || path.join() === "name");

/** The least that a shape needs. `like` is a row of the user's, whose form it takes. */
function seed(shape: Shape, sample: unknown, like: unknown, document: Document): unknown {
  const list = asKind(shape, "list");
  if (list?.one_for_each && (shape === list || Array.isArray(like)))
    return entriesOf(document[list.one_for_each]).map(() => 1);
  const [first = shape] = alternatives(shape);
  if (list && (shape === list || first.kind === "name"))
    return entriesOf(sample).map((entry) => seed(list.entry, entry, undefined, document));
  const pool = poolOf(first);
  if (pool) return namesIn(document, pool)[0] ?? "";
  if (first.kind === "tuple")
    return first.parts.map((part, at) => seed(part.shape, valueAt(sample, [at]), undefined, document));
  if (first.kind === "time" || first.kind === "number") return typeof sample === "number" ? sample : 1;
  if (first.kind !== "record") return "";
  const keys = first.keys.filter(({ name, required }) => required || valueAt(sample, [name]) !== undefined);
  return Object.fromEntries(
    keys.map(({ name, shape }) => [
      name,
      seed(shape, valueAt(sample, [name]), valueAt(like, [name]), document),
    ]),
  );
}

/** A row to be: an old one by its place, a copy of one, or a new one. */
export type Origin = number | { copy: number } | undefined;

export function rearranged(document: Document, sheet: Sheet, origins: Origin[]) {
  const { schema, key, entry, sample } = sheet;
  const old = entriesOf(document[key.name]);
  const taken = new Set(old.flatMap((row) => namesOfEntry(row)));
  const fresh = seed(
    entry,
    sample,
    old.find((row) => isRecord(row) && Object.values(row).some(Array.isArray)),
    document,
  );
  const namePath = entry.kind === "name" ? [] : valueAt(fresh, ["name"]) !== undefined && ["name"];
  const rows = origins.map((origin) => {
    if (typeof origin === "number") return old[origin];
    const row = origin ? old[origin.copy] : fresh;
    if (!namePath) return row;
    const name = nextName(key.name, taken);
    taken.add(name);
    return withValue(row, namePath, name);
  });
  const after = { ...document, [key.name]: rows.length > 0 || key.required ? rows : undefined };
  const places = origins.map((origin) => (typeof origin === "object" ? origin.copy : origin));
  return withRearrangement(schema, key.name, [document, after], places);
}

/** `holder` with the text's value in the column. */
export function withText(holder: unknown, column: Column, text: string, document: Document) {
  // A pasted blank must not wipe out the value's other form, which is in other columns.
  if (text.trim() === "" && cellOf(holder, column).value === undefined) return holder;
  const { path, shape, oneOf } = column;
  const parent = path.slice(0, -1);
  const all = valueAt(holder, parent);
  const spread =
    oneOf && !Array.isArray(all) ? withValue(holder, parent, Array(oneOf).fill(all ?? "")) : holder;
  return withValue(spread, path, valueOfText(text, shape, document));
}

export const withTidied = (holder: unknown, path: Path) =>
  withValue(holder, path, tidied(valueAt(holder, path)));

export interface Writing {
  /** In a list, it may lie past the end. */
  row: string | number;
  cells: { column: Column; text: string }[];
}

function withCells(
  document: Document,
  sheet: Sheet,
  writings: Writing[],
  takes: (column: Column) => boolean,
) {
  const held = document[sheet.key.name];
  const rows = new Map<string | number, unknown>(
    sheet.isMatrix ? Object.entries(isRecord(held) ? held : {}) : entriesOf(held).entries(),
  );
  for (const { row, cells } of writings) {
    const taken = cells.filter(({ column }) => takes(column));
    const written = taken.reduce(
      (entry, { column, text }) => withText(entry, column, text, document),
      rows.get(row),
    );
    // Only now, since an entry that goes would move those after it.
    const keys = new Set(
      taken.flatMap(({ column: { path } }) => (typeof path[0] === "string" ? [path[0]] : [])),
    );
    rows.set(
      row,
      [...keys].reduce((entry, key) => withTidied(entry, [key]), written),
    );
  }
  const value = sheet.isMatrix
    ? tidied(Object.fromEntries(rows))
    : [...rows.values()].map((row) => row ?? "");
  return { ...document, [sheet.key.name]: value };
}

const declaresNames = ({ shape }: Column) => asKind(shape, "name") !== undefined;

/** Names are written first, so that references follow them before any are written over. */
export function written(document: Document, sheet: Sheet, writings: Writing[]): Document {
  const rows = rowsOf(document, sheet);
  const length = writings.reduce(
    (most, { row }) => (typeof row === "number" ? Math.max(most, row + 1) : most),
    0,
  );
  const origins = Array.from({ length }, (_, at) => (at < rows.length ? at : undefined));
  const grown = length > rows.length ? rearranged(document, sheet, origins).document : document;
  const named = withRenames(
    sheet.schema,
    sheet.key.name,
    grown,
    withCells(grown, sheet, writings, declaresNames),
  );
  return withCells(named, sheet, writings, (column) => !declaresNames(column));
}

/** A name that these writings would leave blank, or give to two rows. References could not follow that. */
export function unusableName(document: Document, { key }: Sheet, writings: Writing[]): string | undefined {
  const names = entriesOf(document[key.name]).map((row) => namesOfEntry(row)[0]);
  const given = writings.flatMap(({ row, cells }) => {
    const name = cells.find(({ column }) => isNameColumn(column))?.text.trim();
    if (name === undefined) return [];
    names[Number(row)] = name;
    return [name];
  });
  const counts = new Map<unknown, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  return given.find((name) => name === "" || counts.get(name) !== 1);
}
