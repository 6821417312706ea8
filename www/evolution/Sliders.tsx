/** The genetic algorithm's parameters. Moving one runs it again. */
import { about, number, term } from "../i18n";
import { solve } from "../state/solving";
import { update, work } from "../state/workspace";
import { Slider } from "../ui/controls";
import type { Algorithm, Parameter, RunRecord } from "../wasm/dandori";
import { scaleOf } from "../workspace/Parameters";
import type { Watch } from "./watching";
import { t } from "./words";

/** A slider to the declared limit would leave the useful sizes a few pixels. Settings has the whole range. */
const MOST_WHOLE = 200;

const percent = (share: number) => `${Math.round(share * 100)}%`;

interface Props {
  model: string;
  algorithm: Algorithm;
  run: RunRecord;
  watch: Watch;
}

export function Sliders({ model, algorithm, run, watch }: Props) {
  const settings = work.value?.settings ?? {};
  const isChosen = (settings.algorithm ?? "auto") === run.algorithm;
  const values = { ...run.parameters, ...(isChosen ? settings.parameters : {}) };
  const change = (name: string, value: number) => {
    update({ settings: { ...settings, algorithm: run.algorithm, parameters: { ...values, [name]: value } } });
    if (watch.isWatching) watch.restart(watch.playing);
    solve({ isWatched: true });
  };
  const slider = ({ name, range }: Parameter) => {
    if (range.kind === "choice") return null;
    const [scale, value] = [scaleOf(range), Number(values[name])];
    const most = Math.min(range.most, Math.max(MOST_WHOLE, Math.ceil(value / MOST_WHOLE) * MOST_WHOLE));
    return (
      <div key={name} title={about(model, "parameter", name)}>
        <Slider
          label={term(model, "parameter", name)}
          {...{ min: range.least / scale, max: most / scale, step: 1 / scale, value }}
          show={range.kind === "hundredths" ? percent : number}
          onChange={(value) => change(name, value)}
        />
      </div>
    );
  };
  return (
    <fieldset class="card evolution-sliders" aria-label={t("evolution.sliders")}>
      {algorithm.parameters.map(slider)}
    </fieldset>
  );
}
