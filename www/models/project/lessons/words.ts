import { withWords } from "../../../i18n";
import { lessons } from "../../../lessons/en";
import { words } from "./en";

export const t = withWords({ ...lessons, ...words });
