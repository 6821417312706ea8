/** Where the tasks of the precedence network are drawn. */
import type { Task } from "./plan";

/** More bends than this cost more to draw than they help. */
const MOST_BENDS = 3000;
const SWEEPS = 4;
/** A link that passes through a column takes this share of a task's row. */
const BEND_HEIGHT = 0.25;

/** A task, or a point at which a long link passes through a column. */
export interface Spot {
  column: number;
  /** Of its middle, in rows. */
  row: number;
  height: number;
  before: Spot[];
  after: Spot[];
}

/**
 * A column for each depth. Each is sorted by where its neighbours are, which untangles most links.
 * `routes[task][link]` has the spots that a link runs through.
 */
export function layOutNetwork(tasks: Task[]) {
  const columns: Spot[][] = [];
  const add = (column: number, height: number) => {
    const spot: Spot = { column, row: 0, height, before: [], after: [] };
    columns[column] ??= [];
    columns[column].push(spot);
    return spot;
  };
  const spots = tasks.map(({ depth }) => add(depth, 1));
  let bends = 0;
  const routes = tasks.map(({ after, depth }, index) =>
    after.map((link) => {
      const route = [spots[link.task] as Spot];
      const first = (route[0] as Spot).column + 1;
      bends += depth - first;
      for (let column = first; column < depth && bends <= MOST_BENDS; column++)
        route.push(add(column, BEND_HEIGHT));
      route.push(spots[index] as Spot);
      route.slice(1).forEach((spot, at) => {
        spot.before.push(route[at] as Spot);
        route[at]?.after.push(spot);
      });
      return route;
    }),
  );
  const heightOf = (column: Spot[]) => column.reduce((sum, { height }) => sum + height, 0);
  const rows = columns.reduce((most, column) => Math.max(most, heightOf(column)), 1);
  const arrange = (column: Spot[], side: "before" | "after") => {
    for (const spot of column)
      if (spot[side].length > 0)
        spot.row = spot[side].reduce((sum, { row }) => sum + row, 0) / spot[side].length;
    column.sort((a, b) => a.row - b.row);
    // Each goes as near to where it wants to be as leaves room for the others.
    let [top, left] = [0, heightOf(column)];
    for (const spot of column) {
      top = Math.min(Math.max(top, spot.row - spot.height / 2), rows - left);
      spot.row = top + spot.height / 2;
      top += spot.height;
      left -= spot.height;
    }
  };
  for (const spot of spots) spot.row = (rows - heightOf(columns[spot.column] ?? [])) / 2 + 0.5;
  for (let sweep = 0; sweep <= SWEEPS; sweep++) {
    const isForward = sweep % 2 === 0;
    for (const column of isForward ? columns : [...columns].reverse())
      arrange(column, isForward ? "before" : "after");
  }
  return { spots, routes, rows, columns: columns.length };
}
