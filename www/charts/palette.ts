import { PALETTE } from "../wasm/declarations";

/** Colours repeat, so one always comes with a name. */
export const fill = (group: number): string => PALETTE[group % PALETTE.length] ?? "";
