/** Which algorithm is chosen, and the step of it that is on show. */

import type { Settings } from "../wasm/dandori";
import { countOrNull } from "./found";
import { solve } from "./solving";
import { remembered, update, work } from "./workspace";

/** From 0, or null for the finished schedule. */
export const stepOnShow = remembered("explain", countOrNull);

/** Solves with another algorithm, and shows its finished schedule. */
export function chooseAlgorithm(algorithm: string, parameters: Settings["parameters"] = {}): void {
  if (stepOnShow.value !== null) stepOnShow.value = null;
  update({ settings: { ...work.peek()?.settings, algorithm, parameters } });
  solve();
}
