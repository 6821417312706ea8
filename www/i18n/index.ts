/** Every word on the page comes through here. */
import type { Message } from "../wasm/dandori";
import { en } from "./en";

export type Key = keyof typeof en;
type Values = Record<string, string | number>;

const table: Record<string, string | undefined> = en;

function fill(template: string, values: Values): string {
  return template.replace(/\{(\w+)\}/g, (whole, name: string) => {
    const value = values[name];
    return typeof value === "number" ? number(value) : (value ?? whole);
  });
}

export const t = (key: Key, values: Values = {}): string => fill(table[key] ?? key, values);

/** The words for a name that the engines chose, such as a metric. The first of `keys` that has any wins. */
export const lookUp = (...keys: string[]): string | undefined => keys.map((key) => table[key]).find(Boolean);

/**
 * The words for a model's metric, algorithm, parameter or the like. The model's own key,
 * `jobshop.metric.makespan`, comes before the shared `metric.makespan`.
 */
export const term = (model: string, kind: string, name: string): string =>
  lookUp(`${model}.${kind}.${name}`, `${kind}.${name}`) ?? name;

/** The one-line explanation of a term, under the same key with `.about`. */
export const about = (model: string, kind: string, name: string): string | undefined =>
  lookUp(`${model}.${kind}.${name}.about`, `${kind}.${name}.about`);

/** A message from the engines, which bring their own English. */
export function say(message: Message): string {
  const translated = table[message.code];
  return translated ? fill(translated, message.arguments) : `${message.text} ${message.advice}`.trim();
}

// Times in schedules read better without a separator, so only five digits and more get one.
const plain = new Intl.NumberFormat("en", { maximumFractionDigits: 3, useGrouping: false });
const grouped = new Intl.NumberFormat("en", { maximumFractionDigits: 3 });
export const number = (value: number): string => (Math.abs(value) < 10_000 ? plain : grouped).format(value);

const brief = new Intl.NumberFormat("en", { notation: "compact" });
export const compact = (value: number): string => brief.format(value);
