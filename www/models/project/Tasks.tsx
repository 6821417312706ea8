import { number, t } from "../../i18n";
import { Figure, Table } from "../../ui/layout";
import { linksText } from "./network/facts";
import { type Plan, type Task, taskFill } from "./plan";

/** Every task's times and links. It is also the network in words. */
export function Tasks({ plan }: { plan: Plan }) {
  const { tasks } = plan;
  const name = (task: Task, index: number) => (
    <span class="project-name">
      <i class="key" style={{ background: taskFill(plan, index) }} /> {task.name}
    </span>
  );
  const after = (task: Task) => (
    <span class="after" data-title={t("project.after")}>
      {linksText(task.after, tasks) || null}
    </span>
  );
  const mode = {
    title: t("project.mode"),
    cell: ({ mode, modes }: Task) => t("project.modeOf", { mode: mode + 1, modes }),
  };
  const dated = [
    { title: t("project.due"), numeric: true, cell: ({ due }: Task) => (due === null ? "–" : number(due)) },
    {
      title: t("project.lateBy"),
      numeric: true,
      cell: ({ tardiness }: Task) => (tardiness > 0 ? <span class="late">{number(tardiness)}</span> : "–"),
    },
  ];
  const columns = [
    { title: t("project.task"), cell: name },
    ...(tasks.some(({ modes }) => modes > 1) ? [mode] : []),
    { title: t("gantt.start"), numeric: true, cell: (task: Task) => number(task.start) },
    { title: t("gantt.end"), numeric: true, cell: (task: Task) => number(task.end) },
    ...(tasks.some(({ due }) => due !== null) ? dated : []),
    { title: t("project.earliest"), numeric: true, cell: (task: Task) => number(task.earliest) },
    { title: t("project.slack"), numeric: true, cell: (task: Task) => number(task.slack) },
    { title: t("project.after"), cell: after },
  ];
  return (
    <Figure title={t("project.view.tasks")} about={t("project.tasks.about")}>
      <div class="project-tasks">
        <Table label={t("project.view.tasks")} rows={tasks} columns={columns} />
      </div>
    </Figure>
  );
}
