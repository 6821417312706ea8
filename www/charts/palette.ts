/**
 * Fills for bars, under dark text: Paul Tol's light scheme, which stays apart for colour-blind
 * readers, and three more. They repeat after that, so a colour always comes with a name.
 */
const FILLS = [
  "#77aadd",
  "#ee8866",
  "#eedd88",
  "#44bb99",
  "#ffaabb",
  "#99ddff",
  "#bbcc33",
  "#dddddd",
  "#aaaa00",
  "#c3a5e0",
  "#d9b38c",
  "#ccebc5",
];

export const fill = (group: number): string => FILLS[group % FILLS.length] ?? "";
