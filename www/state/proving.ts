/** "Prove it": an exhaustive search for something better than the answer on show. */
import { signal } from "@preact/signals";
import { ProverWorker, proverUrl } from "../engine/assets";
import { Crash, compile, desk } from "../engine/client";
import type { ProofReply, ProofRequest } from "../engine/prover.worker";
import type { Answer } from "../wasm/dandori";
import { warn } from "./notices";
import { present, result, takeOver } from "./solving";
import { shown } from "./workspace";

const GIVE_UP_MS = 60_000;

export type Attempt = "proving" | "proven" | "improved" | "improvedAndProven" | "unknown";

/** How the last attempt went, and the answer that it left. */
export const attempt = signal<{ state: Attempt; answer: Answer } | null>(null);

export async function prove(): Promise<void> {
  const instance = shown.peek();
  if (!instance) return;
  let best = instance.answer;
  let samples = result.peek()?.samples;
  const below = () => best.outcome.value ?? undefined;
  const show = (answer: Answer) => {
    best = answer;
    present(instance, answer, samples);
    attempt.value = { state: "proving", answer };
  };

  const worker = new ProverWorker();
  const stopping = new AbortController();
  const stopped = new Promise<never>((_, reject) => stopping.signal.addEventListener("abort", reject));
  const unlessStopped = <Value>(promise: Promise<Value>) => Promise.race([stopped, promise]);
  const search = (request: ProofRequest) =>
    new Promise<number[] | null>((resolve, reject) => {
      worker.onerror = () => reject(new Crash("engine.unavailable"));
      worker.onmessage = ({ data }: MessageEvent<ProofReply>) =>
        "crash" in data ? reject(new Crash("engine.crashed")) : resolve(data.values);
      worker.postMessage(request);
    });
  const release = takeOver(() => stopping.abort());
  const timer = setTimeout(() => stopping.abort(), GIVE_UP_MS);
  attempt.value = { state: "proving", answer: best };

  let [improved, proven] = [false, false];
  try {
    const { bound } = best.outcome;
    const puzzle = await unlessStopped(desk.call("puzzle", instance.source, below()));
    const module = await unlessStopped(compile(proverUrl));
    let values = await unlessStopped(search({ module, puzzle, below: below() }));
    while (values) {
      const better = await unlessStopped(desk.call("puzzleAnswer", instance.source, values, below()));
      // No run would replay this schedule, so it has no record and no history.
      [improved, samples] = [true, []];
      show({ ...better, outcome: { ...better.outcome, bound, proof: { proven: false, improved } } });
      values = await unlessStopped(search({ below: below() }));
    }
    const final = await unlessStopped(desk.call("proven", instance.source, best.packed));
    show({
      ...final,
      outcome: { ...final.outcome, run: best.outcome.run, proof: { proven: true, improved } },
    });
    proven = true;
  } catch (error) {
    if (!stopping.signal.aborted) warn(error);
  }
  clearTimeout(timer);
  worker.terminate();
  release();
  const state = improved ? (proven ? "improvedAndProven" : "improved") : proven ? "proven" : "unknown";
  attempt.value = { state, answer: best };
}
