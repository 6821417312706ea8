/** Starts the engine, and turns its refusals into errors. */
import type { Diagnostic } from "./wasm/types.js";

/** @internal */
type Engine = typeof import("./wasm/dandori.js");

/** Bad input or bad options. Each diagnostic has a message, and its place in the text if it has one. */
export class DandoriError extends Error {
  override name = "DandoriError";
  readonly diagnostics: Diagnostic[];

  constructor(diagnostics: Diagnostic[]) {
    const line = ({ place, message }: Diagnostic) =>
      `${place ? `line ${place.line}, column ${place.column}: ` : ""}${message.text} ${message.advice}`.trim();
    super(diagnostics.map(line).join("\n"));
    this.diagnostics = diagnostics;
  }
}

/** For a fault that the engine never sees. */
export const refusal = (code: string, text: string, advice: string) =>
  new DandoriError([{ message: { code: `library.${code}`, arguments: {}, text, advice }, place: null }]);

let started: Promise<Engine> | undefined;

/** The wasm file is inside a module, so that Node and every bundler find it with no settings. */
async function start(): Promise<Engine> {
  const [engine, { base64 }] = await Promise.all([import("./wasm/dandori.js"), import("./wasm/bytes.js")]);
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  await engine.default({ module_or_path: bytes });
  return engine;
}

/** `own` takes what the engine made, and frees it when the work is over. @internal */
export async function withEngine<Value>(
  work: (engine: Engine, own: <Made extends { free(): void }>(made: Made) => Made) => Value | Promise<Value>,
): Promise<Value> {
  started ??= start().catch((error: unknown) => {
    started = undefined;
    throw error;
  });
  const owned: { free(): void }[] = [];
  try {
    return await work(await started, (made) => {
      owned.push(made);
      return made;
    });
  } catch (thrown) {
    const isRefusal =
      !(thrown instanceof Error) && typeof thrown === "object" && thrown !== null && "diagnostics" in thrown;
    throw isRefusal ? new DandoriError(thrown.diagnostics as Diagnostic[]) : thrown;
  } finally {
    for (const made of owned) made.free();
  }
}

/** Lets the thread's other work run. A timer would be slowed down in a hidden tab. */
export function breathe(): Promise<void> {
  return new Promise((resolve) => {
    const { setImmediate } = globalThis as { setImmediate?: (then: () => void) => void };
    if (setImmediate) return setImmediate(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
}
