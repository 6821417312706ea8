/** Lays a kitchen experiment's cells out in rows and columns. */
import { lookUp } from "../../../i18n";
import type { Findings } from "../../../wasm/dandori";

/** The factors that the user picks one level of. The others make the table. */
export const FILTERS = ["dishes", "menu"];
/** The level of a pair type that a menu does not have. */
const ABSENT = "none";

export interface Grid {
  rowTitle: string;
  columnTitle: string;
  columns: string[];
  /** `cells` has a place among the findings' cells for each column. */
  rows: { label: string; cells: number[] }[];
}

export const factorName = (factor: string) => lookUp(`experiment.factor.${factor}`) ?? factor;

export function levelName(factor: string, level: string): string {
  if (factor === "microwave_share") return `${Math.round(Number(level) * 100)}%`;
  if (factor === "menu") return level.replaceAll("-", " ");
  return lookUp(`experiment.level.${level}`) ?? level;
}

export const levelsOf = ({ cells }: Findings, factor: number) => [
  ...new Set(cells.map(({ levels }) => levels[factor] ?? "")),
];

/** `picked` has a level for each leading factor. The last factor makes the columns. */
export function layOut({ factors, cells }: Findings, picked: string[]): Grid {
  const grid: Grid = { rowTitle: "", columnTitle: "", columns: [], rows: [] };
  cells.forEach(({ levels }, cell) => {
    if (picked.some((level, at) => levels[at] !== level)) return;
    const named = factors.map((factor, at) => ({ factor, level: levels[at] ?? "" }));
    const varied = named.slice(picked.length).filter(({ level }) => level !== ABSENT);
    const [titles, labels] = [
      varied.map(({ factor }) => factorName(factor)),
      varied.map(({ factor, level }) => levelName(factor, level)),
    ];
    grid.columnTitle = titles.pop() ?? "";
    grid.rowTitle = titles.map((title) => title.replace(/ (?=\d)/, "\u00a0")).join(" / ");
    const column = labels.pop() ?? "";
    if (!grid.columns.includes(column)) grid.columns.push(column);
    const label = labels.join("/");
    if (grid.rows.at(-1)?.label !== label) grid.rows.push({ label, cells: [] });
    grid.rows.at(-1)?.cells.push(cell);
  });
  return grid;
}

/** What a cell shows: a mean and its spread, or one run's value. */
export interface Reading {
  value: number;
  sd: number | null;
}
