/** The network's analyses, one at a time. Each is offered once the tasks have its data. */

import { say } from "../../../i18n";
import { stepOnShow } from "../../../state/stepping";
import { remembered, type Shown } from "../../../state/workspace";
import { Switch } from "../../../ui/controls";
import type { Message, NetworkView } from "../../../wasm/dandori";
import { Crashing } from "./Crashing";
import { CriticalPath } from "./CriticalPath";
import { type Analysis, analysesOf } from "./facts";
import { Pert } from "./Pert";
import { Costs, Estimates, Times } from "./tables";
import { t } from "./words";

export interface AnalysisProps {
  shown: Shown;
  network: NetworkView;
  /** Whether it is the main picture, and so has the player. */
  isStepped: boolean;
}

export const ANALYSES = {
  cpm: { Picture: CriticalPath, Table: Times },
  pert: { Picture: Pert, Table: Estimates },
  crashing: { Picture: Crashing, Table: Costs },
};

const wanted = remembered("analysis", (found) => found);

export function chosenAnalysis(shown: Shown): Analysis {
  const offered = analysesOf(shown);
  return offered.find((name) => name === wanted.value) ?? offered.at(-1) ?? "cpm";
}

export function Analyses(props: AnalysisProps) {
  const [offered, chosen] = [analysesOf(props.shown), chosenAnalysis(props.shown)];
  const { caveat } = props.network;
  const { Picture } = ANALYSES[chosen];
  const choose = (name: Analysis) => {
    if (props.isStepped) stepOnShow.value = null;
    wanted.value = name;
  };
  return (
    <>
      {(offered.length > 1 || caveat) && (
        <div class="row">
          {offered.length > 1 && (
            <Switch
              label={t("network.analysis")}
              value={chosen}
              options={offered.map((value) => ({ value, label: t(`network.analysis.${value}`) }))}
              onChange={choose}
            />
          )}
          {caveat && <p class="about">{say(caveat)}</p>}
        </div>
      )}
      <Picture {...props} />
    </>
  );
}

/** Why an analysis does not apply, over the plain network. */
export function Refused({ why, ...props }: AnalysisProps & { why: Message }) {
  return (
    <>
      <p role="note" class="card">
        {say(why)}
      </p>
      <CriticalPath {...props} isStepped={false} />
    </>
  );
}
