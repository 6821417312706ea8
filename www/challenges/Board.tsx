/** A manual mode that any model can use: a Gantt chart whose bars move. */
import type { ComponentChildren } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import type { Editing } from "../charts/gantt/dragging";
import { Gantt, type GanttLook } from "../charts/gantt/Gantt";
import { tidyTime } from "../charts/time";
import { say } from "../i18n";
import type { Valid } from "../state/workspace";
import type { CheckedPlan, Edit, Row, RowName } from "../wasm/dandori";
import { Measures } from "../workspace/Measures";
import { ownPlan, useAttempt, useHistory } from "./attempt";
import { Dues, type ItemTerms, isWeighted } from "./Dues";
import { HistoryButtons } from "./HistoryButtons";
import { Standing } from "./Standing";
import { TaskPanel, type TaskPanelParts } from "./TaskPanel";
import { t } from "./words";

/** What a model adds to the board. */
export interface BoardParts extends TaskPanelParts, ItemTerms {
  look: (attempt: CheckedPlan) => GanttLook;
  /** Whether the other bars make way after each move, until the student says otherwise. */
  tidy?: boolean;
  /** The smallest move. */
  grain?: number;
  /** Whether a row is no task of its own, but goes with its item's. */
  isAttached?: (row: Row) => boolean;
  /** The lanes between which a bar can be handed over, in the order of their numbers in a plan. */
  workers?: string[];
  below?: (attempt: CheckedPlan, edit: (edit: Edit) => void) => ComponentChildren;
}

export function Board({ instance, parts }: { instance: Valid; parts: BoardParts }) {
  const { attempt, refusal } = useAttempt(instance.source, ownPlan.value);
  const history = useHistory(instance.source);
  const [tidy, setTidy] = useState(parts.tidy ?? false);

  const edit = (change: Edit) => history.edit({ tidy, ...change });
  return (
    <>
      <Standing {...{ instance, attempt, refusal }} />
      <div class="row moves">
        <HistoryButtons history={history} />
        <button type="button" disabled={!attempt} onClick={() => edit({ tidy: true })}>
          {t("challenge.tidy")}
        </button>
      </div>
      {attempt && (
        <Bars {...{ instance, parts, attempt, edit }}>
          <p class="row">
            <label>
              <input type="checkbox" checked={tidy} onChange={() => setTidy(!tidy)} />{" "}
              {t("challenge.tidy.always")}
            </label>
            <span class="about">{t("challenge.tidy.about")}</span>
          </p>
        </Bars>
      )}
    </>
  );
}

const keyOf = ({ item, step }: RowName) => JSON.stringify([item, step]);

/** Room to drag into. It holds still unless it must change, so that a move does not rescale the chart. */
function useHorizon(rows: Row[], tick: number): number {
  const horizon = useRef(0);
  const end = rows.reduce((most, row) => Math.max(most, row.end), tick);
  if (end > horizon.current * 0.97 || end < horizon.current * 0.55)
    horizon.current = tidyTime(Math.ceil((end * 1.15) / tick) * tick);
  return horizon.current;
}

interface BarsProps {
  instance: Valid;
  parts: BoardParts;
  attempt: CheckedPlan;
  edit: (edit: Edit) => void;
  /** Shown under the chart. */
  children: ComponentChildren;
}

function Bars({ instance, parts, attempt, edit, children }: BarsProps) {
  const { isAttached, workers = [], grain = attempt.frame.tick } = parts;
  const { solution, frame, faults, fault_count, metrics } = attempt;
  const rows = solution.schedule;
  const tasks = useMemo(() => rows.filter((row) => !isAttached?.(row)), [rows]);
  const taskOf = (row: Row) =>
    isAttached?.(row) ? tasks.findIndex(({ item }) => item === row.item) : tasks.indexOf(row);
  const [task, setTask] = useState<number>();
  const selected = tasks[task ?? -1];
  const marked = useMemo(() => {
    const faulty = new Set(faults.flatMap(({ concerns }) => concerns.map(keyOf)));
    return new Set(rows.flatMap((row, index) => (faulty.has(keyOf(row)) ? [index] : [])));
  }, [attempt]);

  const worker = (name: string) => workers.indexOf(name);
  const editing: Editing = {
    grain,
    selected: selected && rows.indexOf(selected),
    onSelect: (index) => setTask(taskOf(rows[index] as Row)),
    canEnter: (bar, lane) => !lane.item && worker(bar.lane.name) >= 0 && worker(lane.name) >= 0,
    onDrop({ bar, start, lane }) {
      const task = taskOf(bar.row);
      const trade: Edit["workers"] =
        lane === bar.lane ? undefined : [worker(bar.lane.name), worker(lane.name)];
      edit({ task, start: tidyTime((tasks[task]?.start ?? 0) + start - bar.row.start), workers: trade });
    },
  };
  const weightOf = (row: Row) => parts.weights?.[frame.items.findIndex(({ name }) => name === row.item)] ?? 1;
  return (
    <>
      <div class="board">
        <Gantt
          {...parts.look(attempt)}
          {...{ rows, frame, marked, editing }}
          remark={
            isWeighted(parts) ? (row) => t("challenge.barWeight", { weight: weightOf(row) }) : undefined
          }
          horizon={useHorizon(rows, frame.tick)}
          words={{
            marked: t("challenge.key.fault"),
            about: t(workers.length > 0 ? "challenge.drag.crew" : "challenge.drag"),
          }}
        >
          {children}
          <p class="about keys">{t("challenge.keys")}</p>
        </Gantt>
        <Dues {...{ instance, attempt }} terms={parts} />
      </div>
      <div class="pair">
        <TaskPanel {...{ parts, attempt, tasks, edit }} task={task ?? 0} onSelect={setTask} />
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
          <Measures model={instance.reading.model} metrics={metrics} />
        )}
      </div>
      {parts.below?.(attempt, edit)}
    </>
  );
}
