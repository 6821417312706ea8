/** Tasks in queues, to be dragged or moved with the arrow keys. */
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { fill } from "../../charts/palette";
import { t } from "../../i18n";
import type { TaskChip } from "../../wasm/dandori";

export type Queues = number[][];

interface Props {
  queues: Queues;
  tasks: TaskChip[];
  /** The machines' names. They head the queues where there are several. */
  machines: string[];
  /** `isFinal` is false while a drag goes on. */
  onChange: (queues: Queues, isFinal: boolean) => void;
}

const KEYS: Record<string, [number, number] | undefined> = {
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  Home: [0, Number.NEGATIVE_INFINITY],
  End: [0, Number.POSITIVE_INFINITY],
};

function moved(queues: Queues, task: number, queue: number, place: number): Queues {
  const next = queues.map((tasks) => tasks.filter((other) => other !== task));
  next[Math.max(0, Math.min(queue, next.length - 1))]?.splice(Math.max(0, place), 0, task);
  return next;
}

export function OrderEditor({ queues: given, tasks, machines, onChange }: Props) {
  const [drag, setDrag] = useState<{ task: number; queues: Queues }>();
  const queues = drag?.queues ?? given;
  const ref = useRef<HTMLDivElement>(null);
  // An element that moves in the page loses the focus.
  const focused = useRef<number>(undefined);
  useLayoutEffect(() => {
    if (document.activeElement !== document.body) return;
    ref.current
      ?.querySelector<HTMLElement>(`[data-task="${focused.current}"]`)
      ?.focus({ preventScroll: true });
  }, [JSON.stringify(queues)]);

  const lift = (event: PointerEvent, task: number) => {
    if (event.button !== 0) return;
    ref.current?.setPointerCapture(event.pointerId);
    focused.current = task;
    setDrag({ task, queues });
  };
  const carry = ({ clientX, clientY }: PointerEvent) => {
    const under = drag && document.elementFromPoint(clientX, clientY);
    const list = under?.closest<HTMLElement>("[data-queue]");
    if (!drag || !list) return;
    const [queue, chip] = [Number(list.dataset.queue), under?.closest<HTMLElement>("[data-place]")];
    // The gaps between the chips of its own queue are no place to go.
    if (!chip && queues[queue]?.includes(drag.task)) return;
    const next = moved(queues, drag.task, queue, Number(chip?.dataset.place ?? Number.POSITIVE_INFINITY));
    if (JSON.stringify(next) === JSON.stringify(queues)) return;
    setDrag({ ...drag, queues: next });
    onChange(next, false);
  };
  const drop = () => {
    if (drag) onChange(drag.queues, true);
    setDrag(undefined);
  };

  const chip = (queue: number) => (task: number, place: number) => {
    const { name = "", job = 0 } = tasks[task] ?? {};
    const press = (event: KeyboardEvent) => {
      const [down, along] = KEYS[event.key] ?? [];
      if (down === undefined || along === undefined) return;
      event.preventDefault();
      focused.current = task;
      onChange(moved(queues, task, queue + down, place + along), true);
    };
    return (
      <li key={task} data-place={place}>
        <button
          type="button"
          class={drag?.task === task ? "lifted" : undefined}
          style={{ background: fill(job) }}
          data-task={task}
          title={name}
          aria-label={t("machines.order.chip", { name, place: place + 1 })}
          onPointerDown={(event) => lift(event, task)}
          onKeyDown={press}
        >
          {name}
        </button>
      </li>
    );
  };
  return (
    <div ref={ref} class="order card" onPointerMove={carry} onPointerUp={drop} onPointerCancel={drop}>
      <p class="about">{t(queues.length > 1 ? "machines.order.about.several" : "machines.order.about")}</p>
      {queues.map((own, queue) => (
        <div key={queue} class="queue" data-queue={queue}>
          {queues.length > 1 && <strong>{machines[queue]}</strong>}
          <ol aria-label={queues.length > 1 ? machines[queue] : t("machines.tab.order")}>
            {own.map(chip(queue))}
          </ol>
        </div>
      ))}
    </div>
  );
}
