import { challenges } from "../../../challenges/en";
import { withWords } from "../../../i18n";
import { words } from "./en";

export const t = withWords({ ...challenges, ...words });
