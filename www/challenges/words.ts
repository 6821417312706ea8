import { withWords } from "../i18n";
import { challenges } from "./en";

export const t = withWords(challenges);

/** A value or a gap. A share has decimals, and a time has none. */
export const amount = (value: number): string => (Number.isInteger(value) ? String(value) : value.toFixed(3));
