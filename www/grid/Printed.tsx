/** The instance for paper: its settings in a line, and each list as a plain table with all its rows. */

import { term } from "../i18n";
import { printing } from "../room/modes";
import { isExample } from "../state/storage";
import { titleOf } from "../state/titles";
import { valid, work } from "../state/workspace";
import { useLoaded } from "../ui/hooks";
import type { Shape } from "../wasm/dandori";
import { SCHEMAS } from "../wasm/declarations";
import { textOf } from "./cells";
import { type Column, cellOf, columnsOf, optionName, survey } from "./columns";
import { loaderOf } from "./lists";
import { rowsOf, type Sheet, sheetsOf } from "./sheet";
import { type Document, keysOf, valueAt } from "./values";
import { t } from "./words";

/** A wider list is printed in several tables, each with its first column. */
const MOST_COLUMNS = 16;

interface Instance {
  model: string;
  document: Document;
}

export function Printed({ model }: { model: string }) {
  const lists = useLoaded(loaderOf(model));
  const [schema, reading, current] = [SCHEMAS[model], printing.value && valid.value?.reading, work.peek()];
  if (!schema || !reading || !lists || !current) return null;
  const instance = { model, document: { ...reading.document, ...lists.implied?.(reading.document) } };
  const sheets = sheetsOf(schema, lists.blank({}));
  const isSetting = (name: string) =>
    !["model", "format", "objective"].includes(name) && !sheets.some(({ key }) => key.name === name);
  const keys = keysOf(schema).filter(({ name }) => isSetting(name));
  const settings = filledColumns(instance, "", { kind: "record", name: "", keys }, [reading.document]);
  return (
    <section class="printed-problem">
      <h2>{isExample(current) || current.title ? titleOf(current) : t("pane.problem")}</h2>
      <p>
        {[
          `${t("instance.objective")}: ${term(model, "metric", reading.objective)}`,
          ...settings.map((column) => `${column.titles.at(-1)}: ${shown(model, reading.document, column)}`),
        ].join(" · ")}
      </p>
      {sheets
        .filter(({ key }) => reading.document[key.name] !== undefined)
        .map((sheet) => (
          <List key={sheet.key.name} instance={instance} sheet={sheet} />
        ))}
    </section>
  );
}

function shown(model: string, row: unknown, column: Column): string {
  const text = textOf(cellOf(row, column).value, column.shape);
  return text && ["flag", "choice"].includes(column.shape.kind) ? optionName(model, column, text) : text;
}

function filledColumns({ model, document }: Instance, list: string, entry: Shape, rows: unknown[]): Column[] {
  const context = { model, list, document, held: survey(rows), isWanted: () => false, spare: 0 };
  return columnsOf(entry, context).columns.filter((column) => rows.some((row) => shown(model, row, column)));
}

function List({ instance, sheet }: { instance: Instance; sheet: Sheet }) {
  const { model, document } = instance;
  const list = sheet.key.name;
  const keys = rowsOf(document, sheet);
  const rows = keys.map((key) => valueAt(document, [list, key]));
  const columns = filledColumns(instance, list, sheet.entry, rows).map((column) => ({
    titles: column.titles,
    cells: rows.map((row) => shown(model, row, column)),
  }));
  if (sheet.isMatrix) columns.unshift({ titles: [t("grid.fromTo")], cells: keys.map(String) });
  const [first, ...others] = columns;
  if (!first) return null;
  if (others.length === 0) return <p>{`${term(model, "list", list)}: ${first.cells.join(", ")}`}</p>;
  const parts = Array.from({ length: Math.ceil(others.length / MOST_COLUMNS) }, (_, part) => [
    first,
    ...others.slice(part * MOST_COLUMNS, (part + 1) * MOST_COLUMNS),
  ]);
  const table = (part: typeof columns, place: number) => (
    <table key={place}>
      <caption>{term(model, "list", list)}</caption>
      <thead>
        <tr>
          {part.map(({ titles }, at) => (
            <th key={at} scope="col">
              {titles.length > 1 && <small>{titles.slice(0, -1).join(" · ")}</small>}
              {titles.at(-1)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {keys.map((key, row) => (
          <tr key={key}>
            {part.map(({ cells }, at) => (
              <td key={at}>{cells[row]}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
  return <>{parts.map(table)}</>;
}
