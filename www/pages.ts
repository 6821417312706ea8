/** The screens besides the first and the workspaces. Each is fetched when it is first opened. */

import type { ComponentType } from "preact";
import { withAllWords } from "./i18n/language";

export interface PageModule {
  /** `path` is what follows the name in the address: `#lessons/kitchen/2` gives `["kitchen", "2"]`. */
  Page: ComponentType<{ path: string[] }>;
}

/** The course, and then what a class may need besides. */
export const PAGES: {
  name: "course" | "exercises" | "assignments" | "marking" | "experiments";
  load: () => Promise<PageModule>;
}[] = [
  { name: "course", load: withAllWords(() => import("./lessons/Page")) },
  { name: "exercises", load: withAllWords(() => import("./exercises/Page")) },
  { name: "assignments", load: withAllWords(() => import("./exercises/Setting")) },
  { name: "marking", load: withAllWords(() => import("./challenges/Marking")) },
  { name: "experiments", load: withAllWords(() => import("./experiments/Page")) },
];

/** The course's steps are under `#lessons`. */
export const findPage = (name: string | undefined) =>
  PAGES.find((page) => page.name === (name === "lessons" ? "course" : name));
