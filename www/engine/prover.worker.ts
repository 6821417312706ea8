/** The proof worker. The engine runs the proof, and calls the prover through here. Ending the worker stops it. */

import * as engine from "../wasm/dandori";
import * as prover from "../wasm/dandori_prover";
import { failureOf } from "./failure";

export interface ProofRequest {
  modules: { engine: WebAssembly.Module; prover: WebAssembly.Module };
  source: engine.Source;
  best: engine.Claim;
}

export type ProofReply =
  { answer: engine.Answer; last: boolean } | { failure: engine.Failure } | { crash: string };

const reply = (message: ProofReply) => postMessage(message);

addEventListener("message", ({ data: { modules, source, best } }: MessageEvent<ProofRequest>) => {
  let proving: prover.Proving;
  try {
    engine.initSync({ module: modules.engine });
    prover.initSync({ module: modules.prover });
    const answer = new engine.Desk(source).prove(best, {
      load(model) {
        proving = new prover.Proving(model);
      },
      search: (below) => proving.search(below),
      improved: (answer) => reply({ answer, last: false }),
    });
    reply({ answer, last: true });
  } catch (thrown) {
    reply(failureOf(thrown));
  }
});
