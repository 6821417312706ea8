/** The main picture of a genetic algorithm's run: its player, population, convergence and best schedule. */
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Convergence } from "../charts/Convergence";
import { term } from "../i18n";
import { methodShownBy } from "../models";
import { leader, phase, progress } from "../state/solving";
import { algorithms, type Shown, shown as solved, work } from "../state/workspace";
import { useLatest } from "../ui/hooks";
import type { Algorithm, Answer, RunRecord } from "../wasm/dandori";
import { History } from "../workspace/History";
import { Controls } from "./Controls";
import { type Flock, type Pick, Population } from "./Population";
import { Sliders } from "./Sliders";
import { racing, useWatch, type Watch } from "./watching";
import { t } from "./words";
import "./evolution.css";

interface Props {
  shown: Shown;
  /** The model's Gantt chart of a schedule, with a note on whose it is. */
  chart: (answer: Answer, note?: ComponentChildren) => ComponentChildren;
  /** The main picture of an answer that no genetic algorithm made. */
  children: ComponentChildren;
}

export function Evolution({ children, ...props }: Props) {
  // A scrubbed moment has no run of its own.
  const run = solved.value?.answer.outcome.run;
  const algorithm = algorithms.value.find(({ name, evolves }) => evolves && name === run?.algorithm);
  if (run && algorithm) return <Stage {...props} run={run} algorithm={algorithm} />;
  return (
    <>
      {children}
      <History />
    </>
  );
}

function Stage({
  shown: { source, answer },
  chart,
  run,
  algorithm,
}: Omit<Props, "children"> & { run: RunRecord; algorithm: Algorithm }) {
  const { model } = answer.outcome;
  const rival = algorithms.value.find(({ name, evolves }) => evolves && name !== run.algorithm)?.name;
  const opens = methodShownBy({ model, id: work.peek()?.id ?? "" }) === run.algorithm;
  const watch = useWatch(source, run, racing.value ? rival : undefined, opens);
  const { isWatching, moment } = watch;
  const live = useLiveFlock(source, run.algorithm, !isWatching);
  const racers = moment ? [moment.own, ...(moment.rival ? [moment.rival] : [])] : [];
  const flocks = isWatching
    ? racers.map(({ frame, ...racer }) => ({ ...racer, census: frame.census }))
    : live;

  // A pick is of one moment's population, and lapses when the run moves on.
  const when = isWatching
    ? `${moment?.own.frame.evaluations} ${flocks.length}`
    : JSON.stringify(progress.value?.run);
  const [lastPick, setPick] = useState<Pick & { when: string }>();
  const pick = lastPick?.when === when && !watch.playing ? lastPick : undefined;
  const picked = useLatest(source, pick ? JSON.stringify(pick) : null, async () => ({
    pick,
    answer: pick && (await flocks[pick.flock]?.member(pick.rank)),
  }));
  const choose = (next: Pick | undefined) => {
    watch.actions.pause();
    setPick(next && { ...next, when });
  };

  const member = pick && picked?.pick?.when === when ? picked : undefined;
  const best = moment?.best.frame ? moment.best : undefined;
  const note = member?.pick ? (
    <>
      {member.answer
        ? t("evolution.picked", {
            rank: member.pick.rank + 1,
            algorithm: flocks[member.pick.flock]?.algorithm ?? "",
            value: member.answer.outcome.value ?? "",
          })
        : t("evolution.noSchedule")}{" "}
      <button type="button" class="quiet" onClick={() => choose(undefined)}>
        {t("evolution.unpick")}
      </button>
    </>
  ) : (
    moment && bestNote(moment)
  );
  const stage = useTop();
  return (
    <div class="evolution-player stack">
      <Controls watch={watch} run={run} />
      <div ref={stage} class={isWatching ? "evolution watching" : "evolution"}>
        <div class="evolution-chart">
          {moment && !best ? (
            <p class="card">{t("evolution.noBest")}</p>
          ) : (
            chart(member?.answer ?? best ?? answer, note && <span class="evolution-note">{note}</span>)
          )}
        </div>
        <Population {...{ model, flocks, pick, rival, watch }} layout={answer.frame} onPick={choose} />
        <Sliders {...{ model, algorithm, run, watch }} />
        <div class="evolution-curve">
          {isWatching ? <Curves answer={answer} moment={moment} /> : <History byGeneration />}
        </div>
      </div>
    </div>
  );
}

/** Tells the style sheet where on the page the element begins, so that it can fill the rest of the screen. */
function useTop() {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const measure = () =>
      ref.current?.style.setProperty("--top", `${ref.current.getBoundingClientRect().top + scrollY}px`);
    const observer = new ResizeObserver(() => requestAnimationFrame(measure));
    observer.observe(document.body);
    measure();
    return () => observer.disconnect();
  }, []);
  return ref;
}

/** The population of the search in hand, or of the one that has just ended. A stored answer has none. */
function useLiveFlock(source: Shown["source"], algorithm: string, isWanted: boolean): Flock[] {
  const [search, report] = [leader.value, progress.value];
  const key = isWanted && search && report ? JSON.stringify(report.run) : null;
  // The search reports its own failure.
  const census = useLatest(source, key, async () => search?.census().catch(() => null));
  // The last one stays while the next search is starting, so that nothing jumps.
  if (!census || (!search && phase.value === "over")) return [];
  return [{ algorithm, census, member: async (rank) => search?.member(rank) ?? null }];
}

function bestNote({ own, rival, best }: NonNullable<Watch["moment"]>): string {
  const values = { algorithm: own.algorithm, value: best.outcome.value ?? "" };
  return t(
    rival ? "evolution.best.of" : own.frame.is_over ? "evolution.best.final" : "evolution.best",
    values,
  );
}

function Curves({ answer: { outcome }, moment }: { answer: Answer; moment: Watch["moment"] }) {
  const rival = moment?.rival;
  return (
    <Convergence
      byGeneration
      name={rival && moment.own.algorithm}
      samples={moment?.own.frame.samples ?? []}
      bound={null}
      objective={term(outcome.model, "metric", outcome.objective)}
      others={
        rival
          ? [
              {
                name: `${rival.algorithm} ${rival.frame.samples.at(-1)?.best ?? ""}`,
                samples: rival.frame.samples,
              },
            ]
          : []
      }
      cursor={null}
      onScrub={() => {}}
    />
  );
}
