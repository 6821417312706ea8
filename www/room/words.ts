import { withWords } from "../i18n";
import { room } from "./en";

export const t = withWords(room);
