import { withWords } from "../i18n";
import { grid } from "./en";

export const t = withWords(grid);
