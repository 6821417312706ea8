/** One measure over a grid. Each cell is a button; the arrow keys move between them. */
import { useState } from "preact/hooks";
import type { Grid, Reading } from "./grid";
import { t } from "./words";

interface Props {
  title: string;
  grid: Grid;
  read: (cell: number) => Reading | undefined;
  show: (value: number) => string;
  onOpen: (cell: number) => void;
}

export function HeatTable({ title, grid, read, show, onOpen }: Props) {
  const [focused, setFocused] = useState<number>();
  const cells = grid.rows.flatMap((row) => row.cells);
  const filled = cells.filter(read);
  const values = filled.map((cell) => read(cell)?.value ?? 0);
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const stop = filled.find((cell) => cell === focused) ?? filled[0];
  const across = grid.columns.length;
  const move = (event: KeyboardEvent, cell: number) => {
    const step = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -across, ArrowDown: across }[event.key];
    if (!step || event.altKey) return;
    event.preventDefault();
    const table = (event.currentTarget as HTMLElement).closest("table");
    table?.querySelectorAll("button")[cells.indexOf(cell) + step]?.focus();
  };
  const button = (cell: number) => {
    const found = read(cell);
    if (!found) return "–";
    // Values that read the same must look the same.
    const flat = show(least) === show(most);
    const heat = flat ? 0 : (found.value - least) / (most - least);
    return (
      <button
        type="button"
        style={{ "--heat": `${Math.round(heat * 100)}%` }}
        title={t("experiment.open.about")}
        tabIndex={cell === stop ? 0 : -1}
        onFocus={() => setFocused(cell)}
        onKeyDown={(event) => move(event, cell)}
        onClick={() => onOpen(cell)}
      >
        {!flat && show(found.value) === show(least) ? <b>★{show(found.value)}</b> : show(found.value)}
        {found.sd !== null && <span> ±{show(found.sd)}</span>}
      </button>
    );
  };
  return (
    <table class="heat" aria-label={title}>
      <thead>
        <tr>
          <th scope="col" rowSpan={2}>
            {grid.rowTitle}
          </th>
          <th scope="colgroup" colSpan={across}>
            {grid.columnTitle}
          </th>
        </tr>
        <tr>
          {grid.columns.map((column) => (
            <th key={column} scope="col">
              {column}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {grid.rows.map((row) => (
          <tr key={row.label}>
            <th scope="row">{row.label}</th>
            {row.cells.map((cell) => (
              <td key={cell}>{button(cell)}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
