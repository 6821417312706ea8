import { withWords } from "../i18n";
import { experiments } from "./en";

export const t = withWords(experiments);
