import { withWords } from "../i18n";
import { lessons } from "./en";

export const t = withWords(lessons);

/** One of the texts that every lesson or step has, under `lessons.<lesson>.<step>.<part>`. */
export const textOf = (path: string[], values?: Record<string, string | number>) =>
  t(`lessons.${path.join(".")}` as keyof typeof lessons, values);
