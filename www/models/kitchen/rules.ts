/** The rules that are in force for an instance. */

import type { KitchenRules, Reading } from "../../wasm/dandori";
import { KitchenRulesEntryKeys } from "../../wasm/declarations";
import { edge } from "./edge";

const KEYS = KitchenRulesEntryKeys;
export const DISPATCH = KEYS.dispatch.options;
export const START = KEYS.start.options;
export const RESTRICTION = KEYS.restriction.options;
export const MOST_Q = KEYS.q.most;

/** What replaces the instance's rules in a question to the engine. */
export type Overrides = Record<string, string | number>;

interface Chosen {
  algorithm?: string;
  parameters?: Overrides;
}

/** A run's algorithm is its dispatching rule, and its parameters are the other rules. */
export const overridesOf = (run: Chosen | null | undefined): Overrides => ({
  ...run?.parameters,
  dispatch: run?.algorithm ?? "auto",
});

/** A q of 0 would mean "as the instance has it", so it is asked for as restriction i, which is the same. */
export const asOverrides = ({ dispatch, start, restriction, q }: KitchenRules): Overrides => ({
  dispatch,
  start: start.join(""),
  restriction: q === 0 ? "i" : restriction,
  q,
});

/** `found` may come from a link, so whatever is not a rule is taken from `base`. */
export function overlaid(base: KitchenRules, found: Record<string, unknown>): KitchenRules {
  const among = (names: readonly string[], value: unknown) => names.find((name) => name === value);
  const letters = [found.start].flat().join("");
  const q = Number(found.q);
  return {
    dispatch: among(DISPATCH, found.dispatch) ?? base.dispatch,
    start: /^[abc]{3}$/.test(letters.repeat(letters.length === 1 ? 3 : 1))
      ? [...letters.repeat(3).slice(0, 3)]
      : base.start,
    restriction: among(RESTRICTION, found.restriction) ?? base.restriction,
    q: Number.isInteger(q) && q >= 0 && q <= MOST_Q ? q : base.q,
  };
}

const DEFAULT_RULES: KitchenRules = {
  dispatch: KEYS.dispatch.default,
  start: Array(3).fill(KEYS.start.default),
  restriction: KEYS.restriction.default,
  q: KEYS.q.default,
};

export const writtenRules = (reading: Reading) =>
  overlaid(DEFAULT_RULES, { ...edge.documentOf(reading).rules });

export function rulesInForce(reading: Reading, run: Chosen | null | undefined): KitchenRules {
  const overrides = overridesOf(run);
  return overlaid(writtenRules(reading), { ...overrides, q: overrides.q || undefined });
}

export const isUniform = (start: string[]) => start.every((rule) => rule === start[0]);
