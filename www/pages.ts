/** The screens besides the first and the workspaces. Each is fetched when it is first opened. */
import type { ComponentType } from "preact";

export interface PageModule {
  /** `path` is what follows the name in the address: `#lessons/kitchen/2` gives `["kitchen", "2"]`. */
  Page: ComponentType<{ path: string[] }>;
}

export const PAGES: { name: "lessons" | "experiments" | "marking"; load: () => Promise<PageModule> }[] = [
  { name: "lessons", load: () => import("./lessons/Page") },
  { name: "experiments", load: () => import("./experiments/Page") },
  { name: "marking", load: () => import("./challenges/Marking") },
];

export const findPage = (name: string | undefined) => PAGES.find((page) => page.name === name);
