/** The floor plan: stations along a counter, which wraps into more rows where the page is narrow. */
import type { KitchenAppliance, KitchenDetails } from "../../../wasm/dandori";

/** Heights in the drawing's own units. Those within a row count from its top. */
const RAIL = 106;
export const COUNTER = 130;
export const ROW = 220;
/** Several cooks have no room for speech bubbles, so each has a label over the hat. */
export const LABEL = { width: 96, height: 22 };
/** The room that one bowl takes. */
export const BOWL = 35;
/** A unit shows this many of its dishes, and counts the rest. */
export const MOST_INSIDE = 3;

const MOST_UNITS = 40;
/** Room for the prep board and six burners in one row, on a phone too. */
const NARROWEST = 440;
/** The drawing may shrink this far to stay in one row. */
const LEAST_SCALE = 0.8;

export interface Box {
  x: number;
  y: number;
  width: number;
}

export interface Plan {
  width: number;
  height: number;
  /** The top of each row. */
  rows: number[];
  prep: Box;
  finish: Box;
  pass: Box;
  /** For each appliance, the units that are drawn. */
  units: Box[][];
  /** For each appliance, where its dishes wait to be loaded. */
  shelves: Box[];
}

export const middle = ({ x, width }: Box) => x + width / 2;

export const inside = ({ capacity }: KitchenAppliance) => Math.min(capacity, MOST_INSIDE) * BOWL;

export function planKitchen({ appliances, cooks }: KitchenDetails, pixels: number, mostScale: number): Plan {
  const box = (width: number): Box => ({ x: 0, y: 0, width });
  const drawn = Math.max(2, Math.floor(MOST_UNITS / appliances.length));
  const units = appliances.map((appliance) =>
    appliance.units
      .slice(0, drawn)
      .map(() => box(inside(appliance) + (appliance.kind === "stove" ? 19 : 44))),
  );
  const [prep, finish, pass] = [box(116), box(116), box(4 * BOWL + 20)];
  const all = [prep, ...units.flat(), finish, pass];
  const sum = (boxes: Box[]) => boxes.reduce((sum, { width }) => sum + width, 0);
  const fitsOneRow = sum(all) * LEAST_SCALE <= pixels;
  // Where there is room, two cooks can stand at the board without hiding a burner.
  if (cooks > 1 && (sum(all) + LABEL.width) * LEAST_SCALE <= pixels) prep.width += LABEL.width;
  const width = Math.max(NARROWEST, ...(fitsOneRow ? [sum(all), pixels / mostScale] : [pixels]));

  const rows: Box[][] = [[]];
  for (const station of all) {
    if (sum(rows.at(-1) ?? []) + station.width > width) rows.push([]);
    rows.at(-1)?.push(station);
  }
  const headroom = cooks > 1 ? LABEL.height : 0;
  const top = (row: number) => RAIL + row * ROW + (row + 1) * headroom;
  rows.forEach((row, index) => {
    const stretch = width / sum(row);
    let x = 0;
    for (const station of row) {
      Object.assign(station, { x, y: top(index), width: station.width * stretch });
      x += station.width;
    }
  });
  const shelves = units.map((own) => {
    const [first = prep] = own;
    return { ...first, width: sum(own.filter(({ y }) => y === first.y)) };
  });
  const height = top(rows.length - 1) + ROW;
  return { width, height, rows: rows.map((_, row) => top(row)), prep, finish, pass, units, shelves };
}
