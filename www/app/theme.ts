/** Light or dark: the system's choice, until the user makes their own. */
const KEY = "dandori.theme";
const root = document.documentElement;

try {
  const theme = localStorage.getItem(KEY);
  if (theme) root.dataset.theme = theme;
} catch {
  // Storage is blocked, so the system's choice stands.
}

export function toggleTheme(): void {
  const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  root.dataset.theme = (root.dataset.theme ?? system) === "dark" ? "light" : "dark";
  try {
    localStorage.setItem(KEY, root.dataset.theme);
  } catch {
    // The choice then lasts until the page is closed.
  }
}
