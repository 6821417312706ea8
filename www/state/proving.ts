/** "Prove it": an exhaustive search for something better than the answer on show. */
import { signal } from "@preact/signals";
import { engineUrl, ProverWorker, proverUrl } from "../engine/assets";
import { Crash, compile, Refusal } from "../engine/client";
import type { ProofReply, ProofRequest } from "../engine/prover.worker";
import type { Answer } from "../wasm/dandori";
import { warn } from "./notices";
import { present, result, takeOver } from "./solving";
import { shown } from "./workspace";

const GIVE_UP_MS = 60_000;

export type Attempt = "proving" | "proven" | "improved" | "improvedAndProven" | "unknown";

/** How the last attempt went, and the answer that it left. */
export const attempt = signal<{ state: Attempt; answer: Answer } | null>(null);

function stateOf({ outcome: { proof } }: Answer): Attempt {
  if (proof?.improved) return proof.proven ? "improvedAndProven" : "improved";
  return proof?.proven ? "proven" : "unknown";
}

export async function prove(): Promise<void> {
  const instance = shown.peek();
  if (!instance) return;
  let best = instance.answer;
  let state: Attempt = "unknown";
  const samples = result.peek()?.samples;
  const show = (answer: Answer) => {
    [best, state] = [answer, stateOf(answer)];
    // No run would replay the prover's own schedule, so that has no record and no history.
    if (answer.outcome.proof?.improved) answer.outcome.run = null;
    present(instance, answer, answer.outcome.run ? samples : []);
    attempt.value = { state: "proving", answer };
  };

  const worker = new ProverWorker();
  let end = () => {};
  const ended = new Promise<void>((resolve) => (end = resolve));
  const fail = (error: unknown) => {
    warn(error);
    end();
  };
  const release = takeOver(end);
  const timer = setTimeout(end, GIVE_UP_MS);
  attempt.value = { state: "proving", answer: best };
  worker.onerror = () => fail(new Crash("engine.unavailable"));
  worker.onmessage = ({ data }: MessageEvent<ProofReply>) => {
    if ("crash" in data) return fail(new Crash("engine.crashed"));
    if ("failure" in data) return fail(new Refusal(data.failure.diagnostics));
    show(data.answer);
    if (data.last) end();
  };
  const { status, bound, run } = best.outcome;
  const claim = { solution: best.packed, status, bound, run };
  Promise.all([compile(engineUrl), compile(proverUrl)]).then(([engine, prover]) => {
    worker.postMessage({
      modules: { engine, prover },
      source: instance.source,
      best: claim,
    } satisfies ProofRequest);
  }, fail);

  await ended;
  clearTimeout(timer);
  worker.onmessage = null;
  worker.terminate();
  release();
  attempt.value = { state, answer: best };
}
