/** Everything about one task that can be changed, for those who would rather not drag. */
import { holders } from "../charts/gantt/lanes";
import { showTime } from "../charts/time";
import { about, term } from "../i18n";
import { Choice, NumberBox } from "../ui/controls";
import type { Edit, CheckedPlan, Reading, Row } from "../wasm/dandori";
import { Conditions, Staffing } from "./ProjectTask";
import { t } from "./words";

/** In the order of their numbers in a plan. */
const FLUSHES = ["standard", "base", "direct"];

interface Props {
  reading: Reading;
  attempt: CheckedPlan;
  /** Each task's row. */
  tasks: Row[];
  task: number;
  onSelect: (task: number) => void;
  edit: (edit: Edit) => void;
}

export function TaskPanel({ reading, attempt, tasks, task, onSelect, edit }: Props) {
  const { model } = reading;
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
  const name = ({ item, step, resources }: Row) =>
    model === "jobshop" ? t("challenge.step", { item, step, machine: resources.join() }) : item;
  const flush = attempt.solution.schedule.find(
    ({ item, step }) => item === row.item && step === "flush",
  )?.mode;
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
          label={t(model === "rice" ? "challenge.start.seconds" : "gantt.start")}
          about={t("challenge.span", {
            start: showTime(attempt.frame, row.start),
            end: showTime(attempt.frame, row.end),
          })}
          value={row.start}
          min={0}
          max={Number.MAX_SAFE_INTEGER}
          onChange={(start) => start !== undefined && change({ start })}
        />
        {flush && (
          <Choice
            label={t("challenge.flush")}
            about={about(model, "mode", flush)}
            value={flush}
            options={FLUSHES.map((value) => ({ value, label: term(model, "mode", value) }))}
            onChange={(mode) => change({ mode: FLUSHES.indexOf(mode) })}
          />
        )}
        {model === "project" && <Staffing {...{ reading, row, task, change }} />}
      </div>
      {model === "project" && <Conditions reading={reading} task={task} />}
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
