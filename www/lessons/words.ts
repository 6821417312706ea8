import { withWords } from "../i18n";
import { lessons } from "./en";
import { steps } from "./steps/en";

export const t = withWords({ ...lessons, ...steps });

/** One of the texts that every lesson or step has, under `lessons.<lesson>.<step>.<part>`. */
export const textOf = (path: string[], values?: Record<string, string | number>) =>
  t(`lessons.${path.join(".")}` as keyof typeof steps, values);
