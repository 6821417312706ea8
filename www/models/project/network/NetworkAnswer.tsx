/** A project that is only a network: its drawing is the main picture, and its schedule comes under it. */

import { useMemo } from "preact/hooks";
import { Gantt } from "../../../charts/gantt/Gantt";
import { term } from "../../../i18n";
import type { Shown } from "../../../state/workspace";
import type { NetworkView, Row } from "../../../wasm/dandori";
import { AnswerTabs } from "../../../workspace/AnswerTabs";
import { Measures } from "../../../workspace/Measures";
import { edge } from "../edge";
import { ANALYSES, Analyses, chosenAnalysis } from "./Analyses";
import { analysesOf } from "./facts";
import { t } from "./words";

export function NetworkAnswer({ shown }: { shown: Shown }) {
  const { source, answer } = shown;
  const network = edge.useSteadyAsk(source, "network", {});
  if (!network) return null;
  const tables = analysesOf(shown).map((name) => {
    const { Table } = ANALYSES[name];
    const content = () => (
      <>
        {name === "cpm" && <Floats shown={shown} network={network} />}
        <Table source={source} network={network} />
      </>
    );
    return { name, title: t(`network.tab.${name}`), content };
  });
  const measures = {
    name: "measures",
    title: term("project", "view", "measures"),
    content: () => <Measures model="project" metrics={answer.outcome.metrics} />,
  };
  return (
    <>
      <Analyses shown={shown} network={network} isStepped />
      <AnswerTabs tabs={answer.frame ? [...tables, measures] : tables} usual={chosenAnalysis(shown)} />
    </>
  );
}

/** The same analyses beside a schedule that has resources to respect. */
export function NetworkTab({ shown }: { shown: Shown }) {
  const network = edge.useSteadyAsk(shown.source, "network", {});
  if (!network) return null;
  const { Table } = ANALYSES[chosenAnalysis(shown)];
  const longer = (shown.answer.outcome.metrics.makespan ?? 0) - network.length;
  return (
    <>
      <Analyses shown={shown} network={network} isStepped={false} />
      {longer > 0 && <p>{t("network.longer", { time: longer })}</p>}
      <Table source={shown.source} network={network} />
    </>
  );
}

/** The Gantt chart, with each task's float as a tail. */
function Floats({ shown: { answer }, network }: { shown: Shown; network: NetworkView }) {
  const { schedule } = answer.outcome;
  const tasks = useMemo(() => new Map(network.tasks.map((task) => [task.name, task])), [network]);
  const marked = new Set(
    schedule.flatMap(({ item }, index) => (tasks.get(item)?.total_float === 0 ? [index] : [])),
  );
  const tail = ({ item, end }: Row) => {
    const { earliest_finish = end, free_float = 0, latest_finish = end } = tasks.get(item) ?? {};
    return { free: earliest_finish + free_float, total: latest_finish };
  };
  return (
    answer.frame && (
      <Gantt
        model="project"
        by="item"
        rows={schedule}
        frame={answer.frame}
        {...{ marked, tail }}
        words={{ marked: t("network.critical"), about: t("network.floats.about") }}
      />
    )
  );
}
