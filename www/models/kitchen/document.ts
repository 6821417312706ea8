/** The instance as its JSON gives it, and the rules that are in force for it. */
import type { KitchenRules, Reading } from "../../wasm/dandori";

/** The keys that the controls read. A name may be a number. */
export interface KitchenDocument {
  rules?: Partial<Omit<KitchenRules, "start">> & { start?: string | string[] };
  appliances: { name: string | number; count?: number; capacity?: number; kind?: string }[];
  tickets: { at: number; dishes: (string | number)[] }[];
}

export const kitchenOf = (reading: Reading) => reading.document as unknown as KitchenDocument;

export const DISPATCH = ["slack", "fifo", "edd", "spt"];
export const START = ["a", "b", "c"];
export const RESTRICTION = ["i", "ii", "iii"];
export const MOST_Q = 1_000_000;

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
  const among = (names: string[], value: unknown) => names.find((name) => name === value);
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

const DEFAULT_RULES: KitchenRules = { dispatch: "slack", start: ["b", "b", "b"], restriction: "i", q: 5 };

export const writtenRules = (reading: Reading) => overlaid(DEFAULT_RULES, kitchenOf(reading).rules ?? {});

export function rulesInForce(reading: Reading, run: Chosen | null | undefined): KitchenRules {
  const overrides = overridesOf(run);
  return overlaid(writtenRules(reading), { ...overrides, q: overrides.q || undefined });
}

export const isUniform = (start: string[]) => start.every((rule) => rule === start[0]);
