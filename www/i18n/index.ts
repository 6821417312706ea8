/** Every word on the page comes through here. */

import { signal } from "@preact/signals";
import type { ModelKey } from "../models";
import type { Message } from "../wasm/dandori";
import { en } from "./en";

type Key = keyof typeof en | ModelKey;
export type Language = "en" | "ja";
type Values = Record<string, string | number>;

/** Changed by `i18n/language.ts`, once the language's words have arrived. */
export const language = signal<Language>("en");
export const tables: Record<Language, Record<string, string | undefined>> = { en: { ...en }, ja: {} };

const wordsFor = (key: string) => tables[language.value][key] ?? tables.en[key];

function fill(template: string, values: Values): string {
  return template.replace(/\{(\w+)\}/g, (whole, name: string) => {
    const value = values[name];
    return typeof value === "number" ? number(value) : (value ?? whole);
  });
}

/** Adds the English of a part of the page that is fetched on demand, and gives a `t` that knows its keys too. */
export function withWords<More extends Record<string, string>>(more: More) {
  Object.assign(tables.en, more);
  return (key: Key | (keyof More & string), values: Values = {}): string => t(key as Key, values);
}

export const t = (key: Key, values: Values = {}): string => fill(wordsFor(key) ?? key, values);

/** The words for a name that the engines chose, such as a metric. The first of `keys` that has any wins. */
export const lookUp = (...keys: string[]): string | undefined => keys.map(wordsFor).find(Boolean);

/**
 * The words for a model's metric, algorithm, parameter or the like. The model's own key,
 * `jobshop.metric.makespan`, comes before the shared `metric.makespan`.
 */
export const term = (model: string, kind: string, name: string): string =>
  lookUp(`${model}.${kind}.${name}`, `${kind}.${name}`) ?? name;

/** The one-line explanation of a term, under the same key with `.about`. */
export const about = (model: string, kind: string, name: string): string | undefined =>
  lookUp(`${model}.${kind}.${name}.about`, `${kind}.${name}.about`);

/** A resource as it is shown. Those that a model makes up, such as "cook" and "stove 1", have words. */
export const resourceName = (model: string, name: string): string =>
  name.replace(/^[a-z]+(?=( \d+)?$)/, (word) => wordsFor(`${model}.resource.${word}`) ?? word);

/** Words, and then the initials that books use: "Earliest due date (EDD)". */
export function algorithmName(model: string, name: string): string {
  const words = term(model, "algorithm", name);
  return name === "auto" || name.length > 4 || /[)）]$/.test(words)
    ? words
    : t("name.initials", { words, initials: name.toUpperCase() });
}

/** The arguments in which the engines write a length of time with its unit, such as "45 min". */
const TIMES = ["makespan", "tardiness", "duration", "earliness", "flow_time"];

/** A length of time in the reader's words, such as "45 min". */
export const timed = (count: number, unit: string | null): string =>
  fill(wordsFor(`unit.${unit}`) ?? "{count}", { count });

/** The name of a unit of time, for an axis. */
export const unitName = (unit: string | null) => wordsFor(`unit.${unit}`)?.replace(/\{count\} ?/, "");

function withOwnUnits(values: Record<string, string>): Values {
  const times = TIMES.flatMap((name) => {
    const [, count = "", unit] = /^(-?[\d.]+) (\w+)$/.exec(values[name] ?? "") ?? [];
    const words = wordsFor(`unit.${unit}`);
    return words ? [[name, fill(words, { count })]] : [];
  });
  return { ...values, ...Object.fromEntries(times) };
}

/**
 * A message from the engines, which bring their own English. Its translation is under `say.<code>`.
 * Advice ends with any flags, which the page has no use for.
 */
export function say(message: Message): string {
  const translated = wordsFor(`say.${message.code}`);
  return translated
    ? fill(translated, withOwnUnits(message.arguments))
    : `${message.text} ${message.advice.replace(/ On the command line.*/s, "")}`.trim();
}

// Times in schedules read better without a separator, so only five digits and more get one.
const plain = new Intl.NumberFormat("en", { maximumFractionDigits: 3, useGrouping: false });
const grouped = new Intl.NumberFormat("en", { maximumFractionDigits: 3 });
export const number = (value: number): string => (Math.abs(value) < 10_000 ? plain : grouped).format(value);

const brief = {
  en: new Intl.NumberFormat("en", { notation: "compact" }),
  ja: new Intl.NumberFormat("ja", { notation: "compact" }),
};
export const compact = (value: number): string => brief[language.value].format(value);
