import { useMemo } from "preact/hooks";
import { Gantt, type GanttLook } from "../../charts/gantt/Gantt";
import { t } from "../../i18n";
import { Player } from "../../player/Player";
import { remembered, type Shown } from "../../state/workspace";
import { Switch } from "../../ui/controls";
import type { GanttLayout, Row } from "../../wasm/dandori";
import { Measures } from "../../workspace/Measures";
import { Rules } from "../../workspace/Rules";
import { SearchViews } from "../../workspace/SearchViews";
import type { ModelViews } from "..";
import { Bounds } from "./Bounds";
import { CrewModes } from "./CrewModes";
import { edge } from "./edge";
import { Knobs } from "./Knobs";
import { Network } from "./Network";
import type { Plan } from "./plan";
import { ShiftTable } from "./ShiftTable";
import { Tasks } from "./Tasks";
import { Timetables } from "./Timetables";
import { Usage } from "./Usage";
import "./project.css";

const VIEWS = ["timetables", "shifts", "modes", "usage", "network", "tasks"] as const;
type View = (typeof VIEWS)[number];

const wantedView = remembered("view", (found) => VIEWS.find((view) => view === found));

function ProjectAnswer({ shown }: { shown: Shown }) {
  const { answer, source } = shown;
  const { schedule, metrics, objective, value } = answer.outcome;
  const plan = useMemo<Plan>(
    () => ({
      ...edge.detailsOf(answer),
      frame: answer.frame as GanttLayout,
      makespan: metrics.makespan ?? 0,
    }),
    [answer],
  );
  const staffed = plan.workers.length > 0;
  const offered: Record<View, boolean> = {
    timetables: staffed,
    shifts: staffed,
    modes: plan.tasks.some((task) => task.has_crew),
    usage: plan.usage.length + plan.budgets.length > 0,
    network: true,
    tasks: true,
  };
  const views = VIEWS.filter((view) => offered[view]);
  const view = views.find((view) => view === wantedView.value) ?? views[0] ?? "network";
  // Beside the network, the chart outlines the same critical tasks.
  const critical = useMemo(() => {
    const names = new Set(plan.tasks.filter(({ slack }) => slack === 0).map(({ name }) => name));
    return new Set(schedule.flatMap((row, index) => (names.has(row.item) ? [index] : [])));
  }, [plan]);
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
  return (
    <>
      <Player key={`${staffed} ${byResource}`} shown={shown} look={look}>
        <Gantt
          {...look}
          rows={schedule}
          frame={plan.frame}
          marked={view === "network" ? critical : undefined}
        />
      </Player>
      <div class="project-views">
        <Switch
          label={t("project.view")}
          value={view}
          options={views.map((value) => ({ value, label: t(`project.view.${value}`) }))}
          onChange={(view) => {
            wantedView.value = view;
          }}
        />
      </div>
      {view === "timetables" && <Timetables plan={plan} />}
      {view === "shifts" && <ShiftTable plan={plan} />}
      {view === "modes" && <CrewModes plan={plan} source={source} />}
      {view === "usage" && <Usage plan={plan} />}
      {view === "network" && <Network plan={plan} />}
      {view === "tasks" && <Tasks plan={plan} />}
      <SearchViews suggested={[objective === "makespan" ? "lft" : "edd", "spt", "auto"]} />
      <div class="pair">
        <Rules shown={shown} />
        <div class="stack">
          <Bounds source={source} value={value} />
          <Measures model="project" metrics={metrics} />
        </div>
      </div>
    </>
  );
}

/** A rule that failed can be followed to where it did, and set beside the others. */
function NoSchedule({ shown }: { shown: Shown }) {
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
  Answer: ProjectAnswer,
  NoSchedule,
  tables: ({ answer }) =>
    answer.frame && edge.detailsOf(answer).workers.length ? ["tasks", "timetables"] : ["tasks"],
};
