/** The hand mode of the job shop, the project and the rice line: a Gantt chart whose bars move. */
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Editing } from "../charts/gantt/dragging";
import { Gantt } from "../charts/gantt/Gantt";
import { say } from "../i18n";
import type { Valid } from "../state/workspace";
import type { Edit, CheckedPlan, Message, Row } from "../wasm/dandori";
import { Measures } from "../workspace/Measures";
import { type History, ownPlan, useAttempt, useHistory } from "./attempt";
import { staffOf } from "./documents";
import { Roster } from "./Roster";
import { Standing } from "./Standing";
import { TaskPanel } from "./TaskPanel";
import { t } from "./words";

export function Hand({ instance }: { instance: Valid }) {
  const { attempt, refusal } = useAttempt(instance.source, ownPlan.value);
  const history = useHistory(instance.source);
  // On one line nearly every move lands on another order, so there the rest make way.
  const [tidy, setTidy] = useState(instance.reading.model === "rice");
  useUndoKeys(history);
  const edit = (change: Edit) => history.edit({ tidy, ...change });
  return (
    <>
      <Standing {...{ instance, attempt, refusal }} />
      <div class="row moves">
        <button type="button" disabled={!history.canUndo} onClick={history.undo}>
          {t("challenge.undo")}
        </button>
        <button type="button" disabled={!history.canRedo} onClick={history.redo}>
          {t("challenge.redo")}
        </button>
        <button type="button" disabled={!history.canRestart} onClick={history.restart}>
          {t("challenge.restart")}
        </button>
        <button type="button" disabled={!attempt} onClick={() => edit({ tidy: true })}>
          {t("challenge.tidy")}
        </button>
        <label>
          <input type="checkbox" checked={tidy} onChange={() => setTidy(!tidy)} />{" "}
          {t("challenge.tidy.always")}
        </label>
        <span class="about">{t("challenge.tidy.about")}</span>
      </div>
      {attempt && <Board {...{ instance, attempt, edit }} />}
    </>
  );
}

function useUndoKeys({ undo, redo }: History): void {
  useEffect(() => {
    const press = (event: KeyboardEvent) => {
      const typing = event.target instanceof HTMLInputElement && event.target.type !== "checkbox";
      if (typing || !(event.ctrlKey || event.metaKey)) return;
      const action = { z: event.shiftKey ? redo : undo, y: redo }[event.key.toLowerCase()];
      if (action) event.preventDefault();
      action?.();
    };
    addEventListener("keydown", press);
    return () => removeEventListener("keydown", press);
  }, []);
}

/** Whether a fault names the row. */
function concerns({ arguments: named }: Message, row: Row): boolean {
  const items = [
    named.job,
    named.task,
    named.order,
    named.other,
    named.next,
    ...(named.tasks?.split(", ") ?? []),
  ];
  return (
    items.includes(row.item) &&
    (named.step ?? row.step) === row.step &&
    (named.machine === undefined || row.resources.includes(named.machine))
  );
}

/** Room to drag into. It holds still unless it must change, so that a move does not rescale the chart. */
function useHorizon(rows: Row[]): number {
  const horizon = useRef(0);
  const end = rows.reduce((most, row) => Math.max(most, row.end), 1);
  if (end > horizon.current * 0.97 || end < horizon.current * 0.55) horizon.current = Math.ceil(end * 1.15);
  return horizon.current;
}

interface BoardProps {
  instance: Valid;
  attempt: CheckedPlan;
  edit: (edit: Edit) => void;
}

function Board({ instance: { reading }, attempt, edit }: BoardProps) {
  const { model } = reading;
  const { solution, frame, faults, fault_count, metrics } = attempt;
  const rows = solution.schedule;
  // A flush is no task of its own: it goes with its order.
  const tasks = useMemo(() => rows.filter(({ step }) => step !== "flush"), [rows]);
  const taskOf = (row: Row) =>
    row.step === "flush" ? tasks.findIndex(({ item }) => item === row.item) : tasks.indexOf(row);
  const [task, setTask] = useState<number>();
  const selected = tasks[task ?? -1];
  const marked = useMemo(
    () =>
      new Set(rows.flatMap((row, index) => (faults.some((fault) => concerns(fault, row)) ? [index] : []))),
    [attempt],
  );
  const staff = useMemo(() => (model === "project" ? staffOf(reading) : []), [reading]);
  const worker = (name: string) => staff.findIndex((other) => other.name === name);
  const editing: Editing = {
    grain: model === "rice" ? 10 : 1,
    selected: selected && rows.indexOf(selected),
    onSelect: (index) => setTask(taskOf(rows[index] as Row)),
    canEnter: (bar, lane) => !lane.item && worker(bar.lane.name) >= 0 && worker(lane.name) >= 0,
    onDrop({ bar, start, lane }) {
      const task = taskOf(bar.row);
      const workers: Edit["workers"] =
        lane === bar.lane ? undefined : [worker(bar.lane.name), worker(lane.name)];
      edit({ task, start: (tasks[task]?.start ?? 0) + start - bar.row.start, workers });
    },
  };
  const riceOf = (row: Row) => frame.groups[frame.items[taskOf(row)]?.group ?? 0] ?? "";
  return (
    <>
      <Gantt
        model={staff.length > 0 ? "project.crew" : model}
        {...{ rows, frame, marked, editing }}
        by={model === "jobshop" || staff.length > 0 ? "resource" : "item"}
        horizon={useHorizon(rows)}
        words={{
          marked: t("challenge.key.fault"),
          about: t(staff.length > 0 ? "challenge.drag.crew" : "challenge.drag"),
        }}
        label={
          model === "rice"
            ? (row, by) => (row.step === "flush" ? "" : by === "item" ? riceOf(row) : row.item)
            : undefined
        }
      >
        <p class="about keys">{t("challenge.keys")}</p>
      </Gantt>
      <div class="pair">
        <TaskPanel {...{ reading, attempt, tasks, edit }} task={task ?? 0} onSelect={setTask} />
        {faults.length > 0 ? (
          <section class="card" aria-label={t("challenge.faults")}>
            <h2>{t("challenge.faults")}</h2>
            <ul class="faults">
              {faults.map((fault, index) => (
                <li key={index}>{say(fault)}</li>
              ))}
              {fault_count > faults.length && (
                <li>{t("list.more", { count: fault_count - faults.length })}</li>
              )}
            </ul>
          </section>
        ) : (
          <Measures model={model} metrics={metrics} />
        )}
      </div>
      {solution.roster && <Roster reading={reading} roster={solution.roster} edit={edit} />}
    </>
  );
}
