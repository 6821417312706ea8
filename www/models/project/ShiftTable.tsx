/** The paper's Figure 6: the tasks' bars, then each worker's rows of 1s and 0s. */

import { useState } from "preact/hooks";
import { t } from "../../i18n";
import { Figure, Scroller, useMore } from "../../ui/layout";
import { dutiesOf, type Plan, shiftsIn, taskFill } from "./plan";

const COLUMNS = 24;
const WORKERS_AT_FIRST = 12;

/** The edges of the columns: every unit of a short plan in whole units, and otherwise every time that anything changes. */
function edgesOf(plan: Plan): number[] {
  if (plan.frame.tick === 1 && plan.makespan <= COLUMNS)
    return Array.from({ length: plan.makespan + 1 }, (_, time) => time);
  const times = [
    0,
    ...plan.tasks.flatMap(({ start, end }) => [start, end]),
    ...plan.workers.flatMap((worker) => shiftsIn(plan, worker).flat()),
  ];
  return [...new Set(times)].filter((time) => time <= plan.makespan).sort((a, b) => a - b);
}

export function ShiftTable({ plan }: { plan: Plan }) {
  const [wanted, setPage] = useState(0);
  const [most, more] = useMore(plan.workers.length, WORKERS_AT_FIRST);
  const edges = edgesOf(plan);
  const pages = Math.max(1, Math.ceil((edges.length - 1) / COLUMNS));
  const width = Math.ceil((edges.length - 1) / pages);
  const page = Math.min(wanted, pages - 1);
  const shown = edges.slice(page * width, (page + 1) * width + 1);
  const times = shown.slice(0, -1);
  const tasks = plan.tasks
    .map((task, index) => ({ ...task, index }))
    .filter(({ start, end }) => times.some((time) => start <= time && time < end));
  const tools = pages > 1 && (
    <>
      <button type="button" disabled={page === 0} onClick={() => setPage(page - 1)}>
        {t("project.shifts.earlier")}
      </button>
      <button type="button" disabled={page === pages - 1} onClick={() => setPage(page + 1)}>
        {t("project.shifts.later")}
      </button>
    </>
  );
  return (
    <Figure title={t("project.view.shifts")} about={t("project.shifts.about")} tools={tools}>
      <Scroller label={t("project.view.shifts")}>
        <table class="project-shifts">
          <thead>
            <tr>
              <th scope="col" colSpan={2}>
                {t("project.time")}
              </th>
              {times.map((time, index) => (
                <th key={time} scope="col">
                  {time}
                  <small>–{shown[index + 1]}</small>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {tasks.map(({ name, start, end, index }) => (
              <tr key={name}>
                <th scope="row" colSpan={2}>
                  {name}
                </th>
                {times.map((time) =>
                  start <= time && time < end ? (
                    <td key={time} class="filled" style={{ background: taskFill(plan, index) }}>
                      =
                    </td>
                  ) : (
                    <td key={time} />
                  ),
                )}
              </tr>
            ))}
          </tbody>
          {plan.workers.slice(0, most).map((worker) => {
            const [duties, shifts] = [dutiesOf(plan, worker), shiftsIn(plan, worker)];
            const working = (time: number) => {
              const duty = duties.find(({ start, end }) => start <= time && time < end);
              return (
                <td
                  key={time}
                  class={duty && "filled"}
                  title={duty?.name}
                  style={duty && { background: taskFill(plan, duty.index) }}
                >
                  {duty ? 1 : 0}
                </td>
              );
            };
            const present = (time: number) => {
              const isOn = shifts.some(([from, to]) => from <= time && time < to);
              return (
                <td key={time} class={isOn ? "on" : "off"}>
                  {Number(isOn)}
                </td>
              );
            };
            return (
              <tbody key={worker.name}>
                <tr>
                  <th scope="rowgroup" rowSpan={2}>
                    {worker.name}
                  </th>
                  <th scope="row" class="about">
                    {t("project.shifts.working")}
                  </th>
                  {times.map(working)}
                </tr>
                <tr>
                  <th scope="row" class="about">
                    {t("project.shifts.present")}
                  </th>
                  {times.map(present)}
                </tr>
              </tbody>
            );
          })}
        </table>
      </Scroller>
      {more}
    </Figure>
  );
}
