/** Everything about one task that can be changed, for those who would rather not drag. */
import type { ComponentChildren } from "preact";
import { holders } from "../charts/gantt/lanes";
import { showTime } from "../charts/time";
import { Choice, NumberBox } from "../ui/controls";
import type { CheckedPlan, Edit, Row } from "../wasm/dandori";
import { t } from "./words";

/** The task that the panel is open on. */
export interface ChosenTask {
  attempt: CheckedPlan;
  task: number;
  row: Row;
  change: (edit: Edit) => void;
}

/** What a model adds to the panel. */
export interface TaskPanelParts {
  /** By default, its item. */
  taskName?: (row: Row) => string;
  startLabel?: string;
  fields?: (chosen: ChosenTask) => ComponentChildren;
  notes?: (chosen: ChosenTask) => ComponentChildren;
}

interface Props {
  parts: TaskPanelParts;
  attempt: CheckedPlan;
  /** Each task's row. */
  tasks: Row[];
  task: number;
  onSelect: (task: number) => void;
  edit: (edit: Edit) => void;
}

export function TaskPanel({ parts, attempt, tasks, task, onSelect, edit }: Props) {
  const row = tasks[task];
  if (!row) return null;
  const change = (change: Edit) => {
    onSelect(task);
    edit({ task, ...change });
  };
  const held = holders(row);
  const queue = tasks
    .filter((other) => other === row || holders(other).some((name) => held.includes(name)))
    .sort((a, b) => a.start - b.start);
  const [before, after] = [queue[queue.indexOf(row) - 1], queue[queue.indexOf(row) + 1]];
  const name = parts.taskName ?? (({ item }: Row) => item);
  const chosen = { attempt, task, row, change };
  return (
    <section class="card" aria-label={t("challenge.task.title")}>
      <h2>{t("challenge.task.title")}</h2>
      <div class="fields task-fields">
        <Choice
          label={t("challenge.task")}
          value={String(task)}
          options={tasks.map((row, index) => ({ value: String(index), label: name(row) }))}
          onChange={(index) => onSelect(Number(index))}
        />
        <NumberBox
          key={task}
          label={parts.startLabel ?? t("gantt.start")}
          about={t("challenge.span", {
            start: showTime(attempt.frame, row.start),
            end: showTime(attempt.frame, row.end),
          })}
          value={row.start}
          min={0}
          step={attempt.frame.tick}
          max={Number.MAX_SAFE_INTEGER}
          onChange={(start) => start !== undefined && change({ start })}
        />
        {parts.fields?.(chosen)}
      </div>
      {parts.notes?.(chosen)}
      <div class="row">
        <button type="button" disabled={!before} onClick={() => change({ start: before?.start, tidy: true })}>
          {t("challenge.earlier")}
        </button>
        <button
          type="button"
          disabled={!after}
          onClick={() => after && change({ task: tasks.indexOf(after), start: row.start, tidy: true })}
        >
          {t("challenge.later")}
        </button>
        <span class="about">{t("challenge.swap.about")}</span>
      </div>
    </section>
  );
}
