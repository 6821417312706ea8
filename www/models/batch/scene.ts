/** What the graph and the heat map both draw. */
import type { BatchCell, BatchMap, BatchStep } from "../../wasm/dandori";

/** `[i, B]`: i units done in B batches. */
export type Vertex = [number, number];

export interface Scene {
  map: BatchMap;
  /** The vertex being looked at. */
  step: BatchStep | undefined;
  /** Whether the recursion has come only as far as `step`. */
  isPartial: boolean;
  /** The part of the best path that has been traced. */
  path: Vertex[];
  onPick: (vertex: Vertex) => void;
}

export const isSame = (a: Vertex, b: Vertex | undefined) => a[0] === b?.[0] && a[1] === b[1];

/** The cell's value, if the recursion has found one by now. */
export function valueSoFar(
  { vertex: [units, batches], value }: BatchCell,
  { step, isPartial }: Scene,
): number | null {
  if (!isPartial || !step) return value;
  return (batches - step.vertex[1] || units - step.vertex[0]) <= 0 ? value : null;
}

/** A path through `vertices`, given where each is drawn. */
export const through = (vertices: Vertex[], place: (vertex: Vertex) => number[]): string =>
  vertices.map((vertex, index) => (index ? "L" : "M") + place(vertex).map((at) => at.toFixed(1))).join("");
