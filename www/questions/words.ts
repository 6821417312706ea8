import { withWords } from "../i18n";
import { questions } from "./en";

export const t = withWords(questions);
