import type { Desk, Source } from "../wasm/dandori";

/** What the worker does for this part of the page. */
export const experimentMethods = (_deskFor: (source: Source) => Desk) => ({});
