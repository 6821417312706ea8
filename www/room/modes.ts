/** How the page is shown: light or dark, for a projector, or inside a course page. */
import { effect, signal } from "@preact/signals";
import { preference } from "../state/preferences";

const root = document.documentElement;
const flags = new URLSearchParams(location.search);

/** With `?embed`, there is no masthead and the instance starts hidden. */
export const embedded = flags.has("embed");
/** Inside another page, whose address is the one in the address bar. */
export const framed = window.top !== window;
/** Large type, and the instance hidden. `?present` starts in it. */
export const presenting = signal(flags.has("present"));
export const instanceHidden = signal(false);

effect(() => {
  root.classList.toggle("presenting", presenting.value);
  instanceHidden.value = presenting.value || embedded;
});

const theme = preference("theme");
root.dataset.theme = theme.get() ?? "";

export function toggleTheme(): void {
  const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  root.dataset.theme = (root.dataset.theme || system) === "dark" ? "light" : "dark";
  theme.set(root.dataset.theme);
}

/** The address of a link, without this page's own modes. */
export const addressOf = (fragment: string): string => location.href.replace(/[?#].*/, "") + fragment;
