import { withWords } from "../i18n";
import { experiments } from "./en";

export const t = withWords(experiments);

const KITCHENS = ["start-rules", "microwaves", "microwave-size"] as const;
export const NAMES = [...KITCHENS, "ga", "sweep"] as const;
export type KitchenName = (typeof KITCHENS)[number];
export type Name = (typeof NAMES)[number];
