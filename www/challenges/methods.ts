import type { Desk, Source } from "../wasm/dandori";

/** What the worker does for this part of the page. */
export const challengeMethods = (_deskFor: (source: Source) => Desk) => ({});
