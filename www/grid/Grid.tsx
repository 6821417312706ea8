/** One list of the instance, as a spreadsheet. */
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { say, term } from "../i18n";
import { pressedRow } from "../state/panes";
import { Term } from "../ui/layout";
import type { DraftFault } from "../wasm/dandori";
import { Cell } from "./Cell";
import { type Column, cellOf } from "./columns";
import { type Editor, paste, rearrange, write } from "./editor";
import { type Spot, spotAfter } from "./moves";
import { namesOfEntry } from "./names";
import { blockOf } from "./pasting";
import { isNameColumn, type Sheet } from "./sheet";
import { AddingTools, RowTools } from "./Tools";
import { useTable } from "./useTable";
import type { Path } from "./values";
import { MOST_HEIGHT, ROW, useWindow } from "./window";
import { t } from "./words";

const NUMBERS_WIDTH = 2.1;

const startsWith = (path: Path, start: Path) => start.every((step, at) => step === path[at]);

export function Grid({ editor, sheet, faults }: { editor: Editor; sheet: Sheet; faults: DraftFault[] }) {
  const { model } = editor;
  const list = sheet.key.name;
  const title = term(model, "list", list);
  const id = useId();
  const { keys, rows, columns, offers, edges, columnsWith, namesFor, accept } = useTable(editor, sheet);
  const { scroller, onScroll, shownRows, shownColumns, reach } = useWindow(rows.length, edges);

  const [chosen, setChosen] = useState<Spot>();
  const [remark, setRemark] = useState("");
  const last = { row: rows.length - 1, column: columns.length - 1 };
  const spot = chosen && {
    row: Math.min(chosen.row, last.row),
    column: Math.min(chosen.column, last.column),
  };
  const goal = useRef<Spot & { focus: boolean }>(undefined);
  const go = (to: Spot, focus = true) => {
    goal.current = { ...to, focus };
    setChosen({ ...to });
  };
  useLayoutEffect(() => {
    if (!goal.current || !spot) return;
    const box = scroller.current?.querySelector<HTMLElement>(`[data-spot="${spot.row} ${spot.column}"] > *`);
    if (!box) return reach(spot.row, spot.column);
    if (goal.current.focus) box.focus({ preventScroll: true });
    box.scrollIntoView({ block: "nearest", inline: "nearest" });
    goal.current = undefined;
  });
  const pressed = pressedRow.value;
  useLayoutEffect(() => {
    if (pressed?.list === list && pressed.isDue) go({ row: pressed.row, column: 0 }, false);
  }, [pressed]);

  const placed = faults.map(({ path: [, key = -1, ...path], message }) => {
    const isNear = (column: Column) => startsWith(column.path, path) || startsWith(path, column.path);
    return { row: keys.indexOf(key), column: Math.max(0, columns.findIndex(isNear)), message };
  });
  const faultAt = (at?: Spot) => placed.find(({ row, column }) => row === at?.row && column === at.column);
  const told = faultAt(spot) ?? placed[0];
  const nameOf = (row: number) =>
    (sheet.isMatrix ? String(keys[row]) : columns.some(isNameColumn) && namesOfEntry(rows[row])[0]) ||
    t("grid.row", { number: row + 1 });

  const isLeaving = useRef(false);
  const onKeyDown = (event: KeyboardEvent) => {
    const leaves = isLeaving.current && event.key === "Tab";
    if (event.key !== "Shift") isLeaving.current = event.key === "Escape";
    if (!spot || leaves) return;
    if (event.key === "F2" && event.target instanceof HTMLInputElement) event.target.selectionStart = 1e6;
    const swap = event.altKey && !sheet.isMatrix && { ArrowUp: -1, ArrowDown: 1 }[event.key];
    const next = swap ? spot : spotAfter(event, spot, last);
    if (!next) return;
    event.preventDefault();
    if (swap) move(swap, true);
    else go(next);
  };
  const move = (by: number, focus: boolean) => {
    if (!spot) return;
    const to = Math.max(0, Math.min(last.row, spot.row + by));
    if (to !== spot.row) rearrange(editor, sheet, (rows) => rows.with(spot.row, to).with(to, spot.row));
    go({ ...spot, row: to }, focus);
  };
  const onPaste = (event: ClipboardEvent) => {
    const text = event.clipboardData?.getData("text") ?? "";
    const block = blockOf(text) ?? (event.target instanceof HTMLSelectElement ? [[text]] : undefined);
    if (!block || !spot) return;
    event.preventDefault();
    const width = block.reduce((most, row) => Math.max(most, row.length), 0);
    setRemark(
      paste(editor, sheet, {
        text,
        block,
        row: spot.row,
        columns: columnsWith(width).slice(spot.column),
      }),
    );
  };

  const cell = (row: number, at: number) => {
    const column = columns[at];
    if (!column) return null;
    const isFaulty = faultAt({ row, column: at }) !== undefined;
    const isInView =
      spot && shownRows.includes(spot.row) && (spot.column === 0 || shownColumns.includes(spot.column));
    const isStop = isInView ? spot.row === row && spot.column === at : row === shownRows[0] && at === 0;
    return (
      <td
        key={column.path.join("\n")}
        data-spot={`${row} ${at}`}
        class={at === 0 && isPinned ? "pinned" : undefined}
      >
        <Cell
          {...{ model, column, isFaulty }}
          {...cellOf(rows[row], column)}
          names={namesFor(column)}
          box={{
            "aria-label": `${column.titles.join(" ")}, ${nameOf(row)}`,
            "aria-describedby": isFaulty ? id : undefined,
            tabIndex: isStop ? 0 : -1,
          }}
          onCommit={(text) =>
            setRemark(write(editor, sheet, [{ row: keys[row] ?? row, cells: [{ column, text }] }]))
          }
        />
      </td>
    );
  };
  const isPinned = columns[0] !== undefined && isNameColumn(columns[0]);
  const heading = (at: number) => {
    const { titles = [], about } = columns[at] ?? {};
    const width = `${(edges[at + 1] ?? 0) - (edges[at] ?? 0)}rem`;
    return (
      <th key={at} scope="col" class={at === 0 && isPinned ? "pinned" : undefined} style={{ width }}>
        {titles.length > 1 && <small>{titles.slice(0, -1).join(" · ")}</small>}
        <Term about={about}>{titles.at(-1)}</Term>
      </th>
    );
  };
  const skipped = (edges[shownColumns[0] ?? 1] ?? 0) - (edges[1] ?? 0);
  const [above, below] = [shownRows[0] ?? 0, last.row - (shownRows.at(-1) ?? last.row)];
  const numbersWidth = sheet.isMatrix ? 6 : NUMBERS_WIDTH + (rows.length > 999 ? 0.6 : 0);
  const built = shownColumns.reduce((_, at) => edges[at + 1] ?? 0, edges[1] ?? 0);
  return (
    <div class="sheet">
      <div class="tools">
        <h2>{title}</h2>
        {!sheet.isMatrix && (
          <AddingTools
            {...{ editor, sheet, offers }}
            onAdded={() => go({ row: rows.length, column: 0 })}
            onColumn={(id) => go({ row: Math.max(0, spot?.row ?? 0), column: accept(id) }, false)}
          />
        )}
      </div>
      <div
        ref={scroller}
        class="grid-cells"
        onScroll={onScroll}
        style={{
          maxHeight: `${MOST_HEIGHT}rem`,
          "--row": `${ROW}rem`,
          "--numbers": `${numbersWidth}rem`,
          "--pinned": `${isPinned ? edges[1] : 0}rem`,
        }}
      >
        <div
          style={{
            width: `${numbersWidth + (edges.at(-1) ?? 0)}rem`,
            paddingBlock: `${above * ROW}rem ${below * ROW}rem`,
          }}
        >
          <table
            // biome-ignore lint/a11y/noNoninteractiveElementToInteractiveRole: a table whose cells take the arrow keys is a grid
            role="grid"
            aria-label={title}
            aria-rowcount={rows.length + 1}
            style={{ width: `${numbersWidth + built}rem` }}
            onKeyDown={onKeyDown}
            onPaste={onPaste}
            onFocusIn={({ target }) => {
              const [row, column] =
                (target as Element).parentElement?.dataset.spot?.split(" ").map(Number) ?? [];
              if (row !== undefined && column !== undefined) setChosen({ row, column });
            }}
          >
            <thead>
              <tr aria-rowindex={1}>
                <th scope="col" class="numbers">
                  {sheet.isMatrix ? t("grid.fromTo") : "#"}
                </th>
                {heading(0)}
                {skipped > 0 && <td aria-hidden="true" style={{ width: `${skipped}rem` }} />}
                {shownColumns.map(heading)}
              </tr>
            </thead>
            <tbody>
              {shownRows.map((row) => (
                <tr key={row} aria-rowindex={row + 2} aria-selected={row === spot?.row}>
                  <th scope="row" class="numbers" onClick={() => go({ row, column: 0 }, false)}>
                    {sheet.isMatrix ? keys[row] : row + 1}
                  </th>
                  {cell(row, 0)}
                  {skipped > 0 && <td aria-hidden="true" />}
                  {shownColumns.map((at) => cell(row, at))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      </div>
      <div class="grid-foot">
        <div id={id} class="grid-message" aria-live="polite">
          {remark && <p>{remark}</p>}
          {told && (
            <p>
              {told.row >= 0 && (
                <button type="button" class="quiet" onClick={() => go(told)}>
                  {`${nameOf(told.row)}:`}
                </button>
              )}{" "}
              {say(told.message)}
            </p>
          )}
        </div>
        {!sheet.isMatrix && spot && spot.row >= 0 && (
          <RowTools
            {...{ editor, sheet, move }}
            count={rows.length}
            at={spot.row}
            name={nameOf(spot.row)}
            onAdded={(row) => go({ row, column: 0 })}
          />
        )}
      </div>
    </div>
  );
}
