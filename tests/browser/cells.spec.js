// The grids' columns and cells, on every example and with no browser: they show all of a document, and lose none of it.
import { readdirSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { textOf, valueOfText } from "../../www/grid/cells.ts";
import { cellOf, columnsOf, survey } from "../../www/grid/columns.ts";
import { isNameColumn, rearranged, rowsOf, sheetsOf, written } from "../../www/grid/sheet.ts";
import { SCHEMAS } from "../../www/wasm/declarations.ts";
import { dandori, MODELS } from "./page.js";

const read = (text) => JSON.parse(dandori(["convert", "-", "--json"], text));

/** Each list of each example, with its cells' texts. */
function* sheets() {
  for (const model of MODELS) {
    for (const file of readdirSync(`examples/${model}`)) {
      const document = JSON.parse(dandori(["convert", `examples/${model}/${file}`, "--json"]));
      for (const sheet of sheetsOf(SCHEMAS[model], {}).filter(
        ({ key }) => typeof document[key.name] === "object",
      )) {
        const list = sheet.key.name;
        const keys = rowsOf(document, sheet);
        const held = survey(keys.map((key) => document[list][key]));
        const { columns } = columnsOf(sheet.entry, {
          model,
          list,
          document,
          held,
          spare: 1,
          isWanted: () => false,
        });
        const cellsOf = (entry) =>
          columns.map((column) => ({ column, text: textOf(cellOf(entry, column).value, column.shape) }));
        const writings = keys.map((row) => ({ row, cells: cellsOf(document[list][row]) }));
        yield { name: `${model}/${file}: ${list}`, document, sheet, writings };
      }
    }
  }
}

const plain = (document) => JSON.parse(JSON.stringify(document));

test("the cells' texts alone make each list again", () => {
  let count = 0;
  for (const { name, document, sheet, writings } of sheets()) {
    const list = sheet.key.name;
    const nameOnly = (entry) =>
      typeof entry === "object" ? (Array.isArray(entry) ? [] : { name: entry.name }) : entry;
    const emptied = plain({ ...document, [list]: sheet.isMatrix ? {} : document[list].map(nameOnly) });
    expect(plain(written(emptied, sheet, writings)), name).toEqual(document);
    count++;
  }
  expect(count).toBeGreaterThan(50);
});

test("renaming every row, or reversing them, leaves a valid instance that can be changed back", () => {
  for (const { name, document, sheet, writings } of sheets()) {
    if (sheet.isMatrix) continue;
    const reversed = (document) => rearranged(document, sheet, rowsOf(document, sheet).reverse()).document;
    const named = (document, prefix) => {
      const rename = ({ column, text }) => (isNameColumn(column) ? [{ column, text: prefix + text }] : []);
      return written(
        document,
        sheet,
        writings.map(({ row, cells }) => ({ row, cells: cells.flatMap(rename) })),
      );
    };
    const changed = read(JSON.stringify(reversed(named(document, '新, "x" '))));
    expect(plain(named(reversed(changed), "")), name).toEqual(document);
  }
});

test("a list of predecessors reads back, whatever their names", () => {
  const { keys } = SCHEMAS.project.keys.find(({ name }) => name === "tasks").shape.entry;
  const { shape } = keys.find(({ name }) => name === "after");
  const names = ["A", "A-1", "B SS", "C +2", 'say "hi"', "Dig, pour", "-", "準備、片付け"];
  const document = { tasks: names.map((name) => ({ name })) };
  const lists = [
    ...names.map((name) => [name]),
    names,
    names.map((task) => ({ task, type: "FF", lag: -1.5 })),
  ];
  for (const after of lists) expect(valueOfText(textOf(after, shape), shape, document)).toEqual(after);
  expect(valueOfText("A-2", shape, document)).toEqual(["A-2"]);
});
