/** The solver's answer to set an attempt against. It runs beside the open work, and never shows its schedule. */
import { useEffect, useState } from "preact/hooks";
import { desk } from "../engine/client";
import { Pool } from "../engine/pool";
import { warn } from "../state/notices";
import { preference } from "../state/preferences";
import type { Valid } from "../state/workspace";
import type { Answer, Outcome } from "../wasm/dandori";

async function recall({ source, fingerprint }: Valid, stored: string | null): Promise<Outcome | undefined> {
  const kept = JSON.parse(stored ?? "{}");
  if (kept.fingerprint !== fingerprint) return undefined;
  return { ...(await desk.call("unpack", source, kept.solution)).outcome, status: kept.status };
}

/**
 * Undefined until the search is over. With no instance there is none. The last answer for each
 * `purpose` is kept, since a search against the clock may end elsewhere next time.
 */
export function useSolver(instance: Valid | undefined, purpose: "marking" | "practice"): Outcome | undefined {
  const [found, setFound] = useState<{ instance: Valid; outcome: Outcome }>();
  useEffect(() => {
    if (!instance) return;
    const last = preference(`${purpose}.solver`);
    let [wanted, pool, best]: [boolean, Pool?, Answer?] = [true];
    const find = async () => {
      const kept = await recall(instance, last.get()).catch(() => undefined);
      if (kept || !wanted) return kept;
      pool = new Pool(
        1,
        instance.source,
        {},
        { standing: ({ answer }) => (best = answer), phase() {}, failed: warn },
        {},
      );
      await pool.finished;
      const { fingerprint } = instance;
      if (wanted && best?.packed)
        last.set(JSON.stringify({ fingerprint, solution: best.packed, status: best.outcome.status }));
      return best?.outcome;
    };
    find().then((outcome) => wanted && outcome && setFound({ instance, outcome }));
    return () => {
      wanted = false;
      pool?.each("stop");
    };
  }, [instance]);
  return found?.instance === instance ? found?.outcome : undefined;
}
