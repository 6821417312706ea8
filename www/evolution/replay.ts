/** A run's replay in a worker, alone or in a race with another algorithm. */
import { Client } from "../engine/client";
import type { Answer, ReplayFrame, ReplayTarget, Settings, Source } from "../wasm/dandori";

/** Also the time between two pictures at full speed. */
const SLICE_MS = 80;

/** One for each racer. They are not the search's, so that a run can be watched while it is being solved. */
const clients = [new Client(), new Client()] as const;

export interface Racer {
  algorithm: string;
  frame: ReplayFrame;
  /** The checked schedule of a member at `frame`. */
  member: (rank: number) => Promise<Answer | null>;
}

export interface Moment {
  source: Source;
  own: Racer;
  /** After as many evaluations as `own`. */
  rival: Racer | undefined;
  /** The best so far of `own`, checked. */
  best: Answer;
}

export class Replay {
  #best: { cost: string; answer: Answer } | undefined;

  /** `rival` is an algorithm that takes the same parameters and seed. */
  constructor(
    readonly source: Source,
    readonly settings: Settings,
    readonly rival: string | undefined,
  ) {}

  /** The moments on the way to `target`, a slice apart. It asks nothing more once `isWanted` says no. */
  async *towards(target: ReplayTarget, isWanted: () => boolean): AsyncGenerator<Moment> {
    const { source, settings, rival: algorithm } = this;
    for (let isThere = false; !isThere && isWanted(); ) {
      const own = await this.#slice(clients[0], settings, target);
      const { evaluations, best_cost } = own.frame;
      const cost = String(best_cost);
      if (isWanted() && this.#best?.cost !== cost)
        this.#best = { cost, answer: await clients[0].call("replayAnswer", source, settings) };
      const level: ReplayTarget = { unit: "evaluations", count: evaluations, end: evaluations };
      let rival: typeof own | undefined;
      while (algorithm && !rival?.isThere && isWanted())
        rival = await this.#slice(clients[1], { ...settings, algorithm }, level);
      if (this.#best && isWanted()) yield { source, own, rival, best: this.#best.answer };
      isThere = own.isThere;
    }
  }

  async #slice(client: Client, settings: Settings, target: ReplayTarget) {
    const { isThere, frame } = await client.call("replay", this.source, settings, target, SLICE_MS);
    const member = (rank: number) =>
      client.call("replayMember", this.source, settings, frame.evaluations, rank);
    return { isThere, frame, member, algorithm: settings.algorithm ?? "" };
  }
}

/** A replay holds its saved states, which are large for a large instance. */
export function releaseReplays(): void {
  for (const client of clients) client.replace();
}
