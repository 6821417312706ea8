import type { ComponentChildren } from "preact";
import { useMemo } from "preact/hooks";
import { Gantt, type GanttLook } from "../../charts/gantt/Gantt";
import { Evolution } from "../../evolution/Evolution";
import { t, term } from "../../i18n";
import { remembered, type Shown } from "../../state/workspace";
import { Tabs } from "../../ui/Tabs";
import type { Answer, GanttLayout, Row } from "../../wasm/dandori";
import { KeptRuns } from "../../workspace/KeptRuns";
import { later } from "../../workspace/later";
import { Measures } from "../../workspace/Measures";
import { Rules } from "../../workspace/Rules";
import type { ModelViews } from "..";
import { Bounds } from "./Bounds";
import { edge } from "./edge";
import { Knobs } from "./Knobs";
import { analysesOf } from "./network/facts";
import type { Plan } from "./plan";
import { Tasks } from "./Tasks";
import { Timetables } from "./Timetables";
import "./project.css";

const Player = later(async () => (await import("../../player/Player")).Player);
const NetworkAnswer = later(async () => (await import("./network/NetworkAnswer")).NetworkAnswer);
const NetworkTab = later(async () => (await import("./network/NetworkAnswer")).NetworkTab);
const CrewModes = later(async () => (await import("./CrewModes")).CrewModes);
const ShiftTable = later(async () => (await import("./ShiftTable")).ShiftTable);
const Usage = later(async () => (await import("./Usage")).Usage);

const wantedView = remembered("view", (found) => found);

/** Whether the answer is that of a project with no resources, and no rule was chosen for it. */
const isNetwork = ({ reading, answer }: Shown) =>
  reading.algorithms.includes("cpm") && ["auto", "cpm"].includes(answer.outcome.run?.algorithm ?? "cpm");

function ScheduleAnswer({ shown }: { shown: Shown }) {
  const { answer, source } = shown;
  const { metrics, objective, value } = answer.outcome;
  const plan = useMemo<Plan>(
    () => ({
      ...edge.detailsOf(answer),
      frame: answer.frame as GanttLayout,
      makespan: metrics.makespan ?? 0,
    }),
    [answer],
  );
  const staffed = plan.workers.length > 0;
  const contents = {
    timetables: staffed && (() => <Timetables plan={plan} />),
    shifts: staffed && (() => <ShiftTable plan={plan} />),
    modes: plan.tasks.some((task) => task.has_crew) && (() => <CrewModes plan={plan} source={source} />),
    usage: plan.usage.length + plan.budgets.length > 0 && (() => <Usage plan={plan} />),
    network: () => <NetworkTab shown={shown} />,
    tasks: () => <Tasks plan={plan} />,
    rules: () => <Rules shown={shown} />,
    measures: () => (
      <div class="pair">
        <Measures model="project" metrics={metrics} />
        <Bounds source={source} value={value} />
      </div>
    ),
    runs: () => <KeptRuns suggested={[objective === "makespan" ? "lft" : "edd", "spt", "auto"]} />,
  };
  const tabs = Object.entries(contents).flatMap(([name, content]) =>
    content ? [{ name, title: term("project", "view", name), content }] : [],
  );
  const view = (tabs.find(({ name }) => name === wantedView.value) ?? tabs[0])?.name;
  // Lanes of resources read well where each does one task at a time.
  const byResource =
    staffed || plan.usage.every(({ capacity }) => capacity.every(([, amount]) => amount <= 1));
  const crew = (row: Row) =>
    Object.values(row.crew ?? {})
      .flat()
      .join(", ");
  const look: GanttLook = {
    model: staffed ? "project.crew" : "project",
    by: byResource ? "resource" : "item",
    label: (row, by) => (by === "resource" ? row.item : crew(row) || row.resources.join(", ")),
  };
  const chart = (answer: Answer, note?: ComponentChildren) => (
    <ProjectChart
      key={`${staffed} ${byResource}`}
      {...{ answer, look, note }}
      isCritical={view === "network"}
    />
  );
  return (
    <>
      <Evolution shown={shown} chart={chart}>
        <Player key={`${staffed} ${byResource}`} shown={shown} look={look}>
          {chart(answer)}
        </Player>
      </Evolution>
      <Tabs
        label={t("answer.tabs")}
        chosen={view}
        onChoose={(name) => (wantedView.value = name)}
        tabs={tabs}
      />
    </>
  );
}

interface ChartProps {
  answer: Answer;
  look: GanttLook;
  note: ComponentChildren;
  /** Beside the network, the chart outlines the same critical tasks. */
  isCritical: boolean;
}

function ProjectChart({ answer, look, note, isCritical }: ChartProps) {
  const { schedule } = answer.outcome;
  const critical = useMemo(() => {
    const { tasks } = edge.detailsOf(answer);
    const names = new Set(tasks.filter(({ slack }) => slack === 0).map(({ name }) => name));
    return new Set(schedule.flatMap((row, index) => (names.has(row.item) ? [index] : [])));
  }, [answer]);
  if (!answer.frame) return null;
  return (
    <Gantt
      {...look}
      rows={schedule}
      frame={answer.frame}
      marked={isCritical ? critical : undefined}
      tools={note}
    />
  );
}

/** A rule that failed can be followed to where it did, and set beside the others. */
function NoSchedule({ shown }: { shown: Shown }) {
  if (isNetwork(shown)) return <NetworkAnswer shown={shown} />;
  if (shown.answer.outcome.status === "infeasible") return null;
  return (
    <>
      <Player shown={shown} look={{ model: "project", by: "item" }} />
      <Rules shown={shown} />
    </>
  );
}

export const views: ModelViews = {
  Knobs,
  Answer: ({ shown }) =>
    isNetwork(shown) ? <NetworkAnswer shown={shown} /> : <ScheduleAnswer shown={shown} />,
  NoSchedule,
  tables: (shown) => [
    "tasks",
    ...(edge.detailsOf(shown.answer).workers.length > 0 ? ["timetables"] : []),
    ...analysesOf(shown).flatMap((name) => (name === "pert" ? [name, "chances"] : name)),
  ],
};
