/** The plans with and without idle time, side by side. The one that is not the answer gets a search of its own. */

import { useEffect, useRef, useState } from "preact/hooks";
import { desk, Refusal } from "../../engine/client";
import { Search } from "../../engine/search";
import { say, t, term } from "../../i18n";
import type { Shown } from "../../state/workspace";
import { Figure } from "../../ui/layout";
import type { Answer, Progress } from "../../wasm/dandori";
import { edge } from "./edge";
import { Staircase } from "./Staircase";

interface Other {
  /** The last one found. It stays while the next is on its way, so that the page does not jump. */
  answer?: Answer;
  /** Set while the search runs. */
  fraction?: number;
  failure?: string;
}

function useOther({ source, reading }: Shown, idle: boolean) {
  const [other, setOther] = useState<Other>({});
  const search = useRef<Search>(undefined);
  useEffect(() => {
    let wanted = true;
    const failed = (error: unknown) => {
      const reason = error instanceof Refusal ? error.diagnostics[0]?.message : undefined;
      if (wanted) setOther({ failure: reason ? say(reason) : t("batch.idle.stopped") });
    };
    const begin = async () => {
      // One at a time, or a moving slider would start a worker for every notch.
      await search.current?.finished;
      const text = wanted && (await desk.call("rewrite", source, { ...reading.document, idle }));
      if (!text || !wanted) return;
      let latest: Answer | undefined;
      const end = () => wanted && setOther((last) => (last.failure && !latest ? last : { answer: latest }));
      const progress = ({ answer, fraction, over }: Progress) => {
        latest = answer ?? latest;
        if (wanted && !over) setOther((last) => ({ answer: last.answer, fraction }));
      };
      search.current = new Search({ text }, {}, { progress, failed, phase() {} }, {});
      search.current.finished.then(end);
    };
    begin().catch(failed);
    return () => {
      wanted = false;
      search.current?.stop();
    };
  }, [source, reading, idle]);
  return { ...other, stop: () => search.current?.stop() };
}

export function Idle({ shown }: { shown: Shown }) {
  const { idle } = edge.detailsOf(shown.answer);
  const other = useOther(shown, !idle);
  const side = (withIdle: boolean) => (
    <section>
      <h3>{t(withIdle ? "batch.idle.with" : "batch.idle.without")}</h3>
      {withIdle === idle ? (
        <Plan answer={shown.answer} />
      ) : other.fraction !== undefined ? (
        <div class="row">
          <progress aria-label={t("batch.idle.progress")} value={other.fraction} />
          <button type="button" onClick={other.stop}>
            {t("batch.idle.stop")}
          </button>
        </div>
      ) : other.answer?.frame ? (
        <Plan answer={other.answer} />
      ) : (
        <p class="about">{other.failure}</p>
      )}
    </section>
  );
  const isFlow = shown.answer.outcome.objective === "flow_time";
  return (
    <Figure title={t("batch.idle")} about={t(isFlow ? "batch.idle.about.flow" : "batch.idle.about")}>
      <div class="pair idle-pair">
        {side(false)}
        {side(true)}
      </div>
    </Figure>
  );
}

function Plan({ answer }: { answer: Answer }) {
  const { objective, value, metrics, status } = answer.outcome;
  const facts = t("batch.idle.facts", {
    objective: term("batch", "metric", objective),
    value: value ?? 0,
    batches: metrics.batches ?? 0,
    idle: metrics.idle_time ?? 0,
  });
  return (
    <>
      <p>
        {facts} {status !== "optimal" && <small>· {t("batch.idle.unproven")}</small>}
      </p>
      <Staircase plan={edge.detailsOf(answer)} height={200} />
    </>
  );
}
