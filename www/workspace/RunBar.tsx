import { computed } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { ChallengeButtons } from "../challenges/Buttons";
import { desk } from "../engine/client";
import { about, algorithmName, t } from "../i18n";
import type { ModelViews } from "../models";
import { warn } from "../state/notices";
import { attempt } from "../state/proving";
import { MOST_THREADS, pause, phase, resume, solve, step, stop, usualThreads } from "../state/solving";
import { chooseAlgorithm } from "../state/stepping";
import { description, shown, update, algorithms as usable, valid, work } from "../state/workspace";
import { NumberBox, Select } from "../ui/controls";
import { Menu } from "../ui/Menu";
import type { Algorithm, Settings } from "../wasm/dandori";
import { Downloads } from "./Downloads";
import { Parameters } from "./Parameters";
import { ShareButton } from "./Share";

const settings = computed(() => work.value?.settings ?? {});
const change = (part: Settings) => update({ settings: { ...settings.peek(), ...part } });

/** Solve and its companions, the choice of algorithm, and Share. */
export function RunBar({ views, children }: { views: ModelViews | undefined; children: ComponentChildren }) {
  const [tuning, setTuning] = useState(false);
  const model = description.value?.name ?? "";
  const algorithms = usable.value;
  const chosen = settings.value.algorithm ?? valid.value?.reading.usual_algorithm;
  const algorithm = algorithms.find(({ name }) => name === chosen) ?? algorithms[0];
  const steerable = views !== undefined && !views.instant;
  const idle = phase.value === "over";
  const proving = attempt.value?.state === "proving";
  // A rule, or a search that a theorem makes needless, is over before it could be paused.
  const isBrief =
    algorithm?.quick || algorithm?.worked || shown.value?.answer.outcome.guarantee !== undefined;
  // A genetic algorithm has a player of its own.
  const canStep = steerable && !proving && !isBrief && !algorithm?.evolves;
  const canHold = canStep && !idle;
  const paused = phase.value === "paused";
  return (
    <>
      <div class="run-bar row">
        {children}
        <button type="button" class="primary" onClick={() => solve()}>
          {t("run.solve")}
        </button>
        <button type="button" disabled={idle} onClick={stop}>
          {t("run.stop")}
        </button>
        {algorithms.length > 1 && (
          <Select
            aria-label={t("run.algorithm")}
            title={algorithm && about(model, "algorithm", algorithm.name)}
            value={algorithm?.name ?? ""}
            options={algorithms.map(({ name }) => ({ value: name, label: algorithmName(model, name) }))}
            onChange={chooseAlgorithm}
          />
        )}
        {canHold && (
          <button type="button" class="hold" onClick={paused ? resume : pause}>
            {t(paused ? "run.resume" : "run.pause")}
          </button>
        )}
        <span class="row ending">
          <Menu label={t("run.more")} class="roomy">
            {canStep && (
              <button type="button" title={t("run.step.about")} onClick={step}>
                {t("run.step")}
              </button>
            )}
            {steerable && (
              <button type="button" aria-expanded={tuning} onClick={() => setTuning(!tuning)}>
                {t("run.settings")}
              </button>
            )}
            <ChallengeButtons />
            <Downloads views={views} />
          </Menu>
          <ShareButton />
        </span>
      </div>
      {tuning && algorithm && <Tuning model={model} algorithm={algorithm} />}
    </>
  );
}

function Tuning({ model, algorithm }: { model: string; algorithm: Algorithm }) {
  const { seed, time_limit, evaluations, threads, parameters = {} } = settings.value;
  const ownStop = time_limit || evaluations ? "itself" : algorithm.stop;
  return (
    <section class="card" aria-label={t("run.settings")}>
      <p>{about(model, "algorithm", algorithm.name)}</p>
      <div class="fields">
        <div>
          <NumberBox
            label={t("run.seed")}
            about={t("run.seed.about")}
            min={0}
            max={2 ** 32 - 1}
            value={seed ?? 1}
            onChange={(seed) => change({ seed })}
          />
          <button
            type="button"
            class="quiet"
            onClick={() => desk.call("freshSeed").then((seed) => change({ seed }), warn)}
          >
            {t("run.freshSeed")}
          </button>
        </div>
        <NumberBox
          label={t("run.seconds")}
          min={0.01}
          max={86_400}
          step="any"
          value={time_limit ?? undefined}
          placeholder={ownStop === "time" ? "3" : t("run.noLimit")}
          onChange={(time_limit) => change({ time_limit })}
        />
        <NumberBox
          label={t("run.evaluations")}
          about={t("run.evaluations.about")}
          min={1}
          max={1e12}
          value={evaluations ?? undefined}
          placeholder={typeof ownStop === "object" ? String(ownStop.evaluations) : t("run.noLimit")}
          onChange={(evaluations) => change({ evaluations })}
        />
        <NumberBox
          label={t("run.threads")}
          about={t("run.threads.about")}
          min={1}
          max={MOST_THREADS}
          value={threads}
          placeholder={String(usualThreads(settings.value))}
          onChange={(threads) => change({ threads })}
        />
        <Parameters
          model={model}
          declared={algorithm.parameters}
          values={parameters}
          onChange={(parameters) => change({ parameters })}
        />
      </div>
    </section>
  );
}
