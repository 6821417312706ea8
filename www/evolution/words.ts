import { withWords } from "../i18n";
import { evolution } from "./en";

export const t = withWords(evolution);
