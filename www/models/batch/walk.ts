/** The reader's place in the recursion, and the ways to move it. */

import { warn } from "../../state/notices";
import { remembered } from "../../state/workspace";
import type { BatchMap, Source } from "../../wasm/dandori";
import { edge } from "./edge";
import type { Vertex } from "./scene";

/** A vertex on the way forwards, the number of batches traced on the way back, or null when all is done. */
export type Place = Vertex | number | null;

const isCount = (found: unknown): found is number =>
  Number.isInteger(found) && (found as number) >= 0 && (found as number) < 1e6;

const place = remembered("step", (found): Place => {
  if (Array.isArray(found) && isCount(found[0]) && isCount(found[1])) return [found[0], found[1]];
  return isCount(found) ? found : null;
});

export const hasVertex = ({ units, last_row }: BatchMap, [i, batches]: Vertex): boolean =>
  batches === 0 ? i === 0 : batches > 0 && batches <= Math.min(i, last_row) && i <= units;

/** The place, unless the instance has changed so that it is gone. */
export function placeOn(map: BatchMap): Place {
  const at = place.value;
  if (Array.isArray(at)) return hasVertex(map, at) ? at : null;
  return at !== null && at < map.path.length ? at : null;
}

/** The places as one scale: each row on the way forwards, each batch on the way back, and the end. */
export function scaleOf(map: BatchMap) {
  const [at, rows] = [placeOn(map), map.last[1] + 1];
  const end = rows + map.path.length;
  return { rows, end, value: at === null ? end : Array.isArray(at) ? Math.min(at[1], rows - 1) : rows + at };
}

/** To a place, by a step, or to a point of that scale. */
export type Move = Place | "previous" | "next" | { to: (value: number) => number };

async function placeAfter(source: Source, map: BatchMap, move: Move): Promise<Place> {
  const stepAt = (vertex: Vertex) => edge.ask(source, "vertex", { vertex });
  if (move === null || typeof move === "number" || Array.isArray(move)) return move;
  if (typeof move === "object") {
    const { rows, end, value } = scaleOf(map);
    const to = move.to(value);
    if (to >= rows) return to < end ? to - rows : null;
    return to > 0 ? ((await stepAt([to - 1, to - 1]))?.next_row ?? 0) : [0, 0];
  }
  const [at, batches] = [placeOn(map), map.path.length - 1];
  if (at === null) return move === "previous" ? batches : [0, 0];
  if (typeof at === "number") {
    if (move === "previous") return at > 0 ? at - 1 : map.last;
    return at < batches ? at + 1 : null;
  }
  return (await stepAt(at))?.[move] ?? (move === "previous" ? at : 0);
}

let moves: Promise<unknown> = Promise.resolve();

/** Moves are made one after another, so that none is lost. Gives whether there is still a way to go. */
export function go(source: Source, map: BatchMap, move: Move): Promise<boolean> {
  const made = moves
    .then(async () => {
      place.value = await placeAfter(source, map, move);
    })
    .catch(warn)
    .then(() => place.value !== null);
  moves = made;
  return made;
}
