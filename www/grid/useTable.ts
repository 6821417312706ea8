/** A list's rows and columns, as they are laid out. */
import { useMemo, useRef, useState } from "preact/hooks";
import { textOf } from "./cells";
import { type Column, cellOf, columnsOf, survey } from "./columns";
import type { Editor } from "./editor";
import { namesIn, poolOf } from "./names";
import { isNameColumn, rowsOf, type Sheet } from "./sheet";
import { asKind, valueAt } from "./values";
import { LETTER } from "./window";

/** A longer list of names is typed, not chosen from. */
const MOST_CHOICES = 30;
/** Boxes with options are slow to build, and a long list is scrolled fast. */
const MOST_ROWS_OF_CHOICES = 200;

/** In rem. */
function widthOf(column: Column, samples: unknown[]): number {
  const { shape, titles } = column;
  const words = titles.flatMap((title) => title.split(" "));
  const texts = samples.map((row) => textOf(cellOf(row, column).value, shape));
  const longest = [...words, ...texts].reduce(
    (most, text) => Math.max(most, text.replace(/[^ -ɏ]/g, "..").length),
    0,
  );
  const least = asKind(shape, "list") ? 7 : /^(time|number|name)$/.test(shape.kind) ? 3.7 : 5.2;
  const arrow = /^(choice|flag|reference)$/.test(shape.kind) ? 1.4 : 0;
  return Math.min(isNameColumn(column) ? 9 : 17, Math.max(least, longest * LETTER + 1 + arrow));
}

export function useTable(editor: Editor, sheet: Sheet) {
  const { model, document } = editor;
  const list = sheet.key.name;
  const [added, setAdded] = useState<string[]>([]);
  const wanted = useRef(new Set<string>()).current;
  const { keys, rows, held } = useMemo(() => {
    const keys = rowsOf(document, sheet);
    const rows = keys.map((key) => valueAt(document, [list, key]));
    return { keys, rows, held: survey(rows) };
  }, [document]);
  const columnsWith = (spare: number) => {
    // A column stays when its last value is cleared.
    for (const id of [...held.keys(), ...(editor.usual[list] ?? [])]) wanted.add(id);
    return columnsOf(sheet.entry, { model, list, document, held, spare, isWanted: (id) => wanted.has(id) });
  };
  const { columns, offers, edges, choices } = useMemo(() => {
    const { columns, offers } = columnsWith(1);
    const edges = [0];
    for (const column of columns) edges.push((edges.at(-1) ?? 0) + widthOf(column, rows.slice(0, 12)));
    const pools = new Map(columns.map(({ shape }) => [shape, shape.kind === "reference" && poolOf(shape)]));
    const choices = new Map([...pools].map(([shape, pool]) => [shape, pool ? namesIn(document, pool) : []]));
    return { columns, offers, edges, choices };
  }, [rows, added]);
  return {
    ...{ keys, rows, columns, offers, edges },
    /** The columns if each list that grows had this many empty entries. */
    columnsWith: (spare: number) => columnsWith(spare).columns,
    /** The names that a column's cells choose from, if they are few. */
    namesFor({ shape }: Column): string[] | undefined {
      const names = choices.get(shape) ?? [];
      return names.length > 0 && names.length <= MOST_CHOICES && rows.length <= MOST_ROWS_OF_CHOICES
        ? names
        : undefined;
    },
    /** Gives the place of the first column that the offer adds. */
    accept(id: string): number {
      const before = new Set(columns.map(({ path }) => path.join()));
      wanted.add(id);
      setAdded([...added, id]);
      return Math.max(
        0,
        columnsWith(1).columns.findIndex(({ path }) => !before.has(path.join())),
      );
    },
  };
}
