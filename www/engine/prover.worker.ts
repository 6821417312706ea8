/** The proof worker. The first message brings the puzzle; each asks for a solution under `below`. */
import { initSync, Proving } from "../wasm/dandori_prover";

export interface ProofRequest {
  module?: WebAssembly.Module;
  puzzle?: string;
  below: number | undefined;
}

/** Null values: it is proven that there is no such solution. */
export type ProofReply = { values: number[] | null } | { crash: string };

let proving: Proving | undefined;

async function search({ module, puzzle = "", below }: ProofRequest): Promise<ProofReply> {
  if (!proving) {
    if (module) initSync({ module });
    proving = new Proving(puzzle);
  }
  const values = proving.search(below);
  return { values: values ? [...values] : null };
}

addEventListener("message", async ({ data }: MessageEvent<ProofRequest>) => {
  postMessage(await search(data).catch((error) => ({ crash: String(error) })));
});
