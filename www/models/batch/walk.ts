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

let moves = Promise.resolve();

/** Moves are made one after another, so that none is lost while the engine answers the last. */
export function go(source: Source, map: BatchMap, way: "previous" | "next" | "next_row" | Place): void {
  const after = async (): Promise<Place> => {
    if (typeof way !== "string") return way;
    const [at, batches] = [placeOn(map), map.path.length - 1];
    if (at === null) return way === "previous" ? batches : [0, 0];
    if (typeof at === "number") {
      if (way === "previous") return at > 0 ? at - 1 : map.last;
      return at < batches ? at + 1 : null;
    }
    const step = await edge.ask(source, "vertex", { vertex: at });
    return step?.[way] ?? (way === "previous" ? at : 0);
  };
  moves = moves
    .then(after)
    .then((next) => {
      place.value = next;
    })
    .catch(warn);
}
