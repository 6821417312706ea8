import type { Failure } from "../wasm/dandori";

/** What a worker sends back for something thrown: the engine's own refusal, or else a crash. */
export function failureOf(thrown: unknown): { failure: Failure } | { crash: string } {
  const expected = typeof thrown === "object" && thrown !== null && "diagnostics" in thrown;
  return expected ? { failure: thrown as Failure } : { crash: String(thrown) };
}
