/** Moving a bar of the Gantt chart, by mouse, touch or keyboard. The chart only says where it was dropped. */
import type { RefObject } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { type Bar, GAP, type Lane } from "./lanes";

export interface Editing {
  /** The least that a bar moves. */
  grain: number;
  /** The row being worked on, by index. */
  selected: number | undefined;
  onSelect: (index: number) => void;
  /** Whether a bar may be dropped in another lane than its own. */
  canEnter: (bar: Bar, lane: Lane) => boolean;
  onDrop: (lifted: Lifted) => void;
}

/** A bar on its way, and where it would land. */
export interface Lifted {
  bar: Bar;
  start: number;
  lane: Lane;
}

interface Surface {
  /** What scrolls, and the pixels of it that the lanes' names and the axis take. */
  ref: RefObject<HTMLElement | null>;
  left: number;
  top: number;
  editing: Editing | undefined;
  lanes: Lane[];
  horizon: number;
  /** Pixels to a unit of time. */
  scale: number;
  pointed: Bar | undefined;
  lifted: Lifted | undefined;
  onLift: (lifted: Lifted | undefined) => void;
  barAt: (event: MouseEvent) => Bar | undefined;
  laneAt: (event: MouseEvent) => Lane | undefined;
}

const SLOP_PX = 4;
const MAGNET_PX = 7;
const KEY_PX = 16;
const EDGE_PX = 20;
const CREEP_PX = 6;

/** A bar under a pointer: where it was taken hold of, and the pointer's last move. */
interface Grip {
  bar: Bar;
  x: number;
  y: number;
  scrolled: number;
  last?: PointerEvent;
  at?: Lifted;
}

/** Which way to scroll, for a pointer that has come from `origin` to an edge. */
const creep = (at: number, origin: number, low: number, high: number) =>
  at < Math.min(low + EDGE_PX, origin - EDGE_PX)
    ? -1
    : at > Math.max(high - EDGE_PX, origin + EDGE_PX)
      ? 1
      : 0;

/** The starts at which a bar lines up with another of its lane or its item, or with a band. */
function stops(lanes: Lane[], { bar, lane }: Lifted): number[] {
  const kin = lanes.flatMap(({ bars }) =>
    bars.filter((other) => other.lane === lane || other.item === bar.item),
  );
  const edges = [
    ...kin.filter(({ row }) => row !== bar.row).flatMap(({ row }) => [row.start, row.end]),
    ...lane.bands.flatMap(({ from, to }) => [from, to]),
  ];
  const length = bar.row.end - bar.row.start;
  return [0, bar.row.start, ...edges, ...edges.map((edge) => edge - length)].filter((start) => start >= 0);
}

const nearest = (times: number[], to: number) =>
  times.reduce((best, time) => (Math.abs(time - to) < Math.abs(best - to) ? time : best));

export function useDragging({
  ref,
  left,
  top,
  editing,
  lanes,
  horizon,
  scale,
  pointed,
  lifted,
  onLift,
  barAt,
  laneAt,
}: Surface) {
  const grip = useRef<Grip | undefined>(undefined);
  // A bar that is held at an edge scrolls the chart. Each scroll renders again, and so asks for the next.
  useEffect(() => {
    const [held, element] = [grip.current, ref.current];
    if (!editing || !held?.last || !element) return;
    const { last } = held;
    const box = element.getBoundingClientRect();
    const across = creep(last.clientX, held.x, box.left + left, box.right);
    const down = creep(last.clientY, held.y, box.top + top, box.bottom);
    const frame = requestAnimationFrame(() => {
      if (grip.current !== held) return;
      const { scrollLeft, scrollTop } = element;
      element.scrollBy(across * CREEP_PX, down * CREEP_PX);
      if (scrollLeft !== element.scrollLeft || scrollTop !== element.scrollTop)
        carry(held, held.last ?? last);
    });
    return () => cancelAnimationFrame(frame);
  });
  if (!editing) return undefined;
  const { grain } = editing;
  const within = (start: number) => Math.max(0, Math.min(horizon, start));
  const cancel = () => {
    grip.current = undefined;
    onLift(undefined);
  };
  const drop = (at: Lifted | undefined) => {
    cancel();
    if (at && (at.start !== at.bar.row.start || at.lane !== at.bar.lane)) editing.onDrop(at);
  };
  const mayEnter = (bar: Bar, lane: Lane) => lane === bar.lane || editing.canEnter(bar, lane);
  const nudged = (at: Lifted, { key, shiftKey }: KeyboardEvent): Lifted => {
    const way = key === "ArrowRight" || key === "ArrowDown" ? 1 : -1;
    if (key === "ArrowUp" || key === "ArrowDown") {
      const open = lanes.filter((lane) => mayEnter(at.bar, lane));
      return { ...at, lane: open[open.indexOf(at.lane) + way] ?? at.lane };
    }
    const stride = shiftKey ? grain : Math.ceil(KEY_PX / scale / grain) * grain;
    const ahead = stops(lanes, at).filter((stop) => (stop - at.start) * way > 0);
    return { ...at, start: within(nearest([at.start + way * stride, ...ahead], at.start)) };
  };
  const scrolled = () => ref.current?.scrollLeft ?? 0;
  function carry(held: Grip, event: PointerEvent): void {
    const { bar } = held;
    const over = laneAt(event);
    const at = { bar, lane: over && mayEnter(bar, over) ? over : bar.lane, start: bar.row.start };
    const wanted = at.start + (event.clientX - held.x + scrolled() - held.scrolled) / scale;
    const stop = nearest(stops(lanes, at), wanted);
    const start = Math.abs(stop - wanted) * scale <= MAGNET_PX ? stop : Math.round(wanted / grain) * grain;
    held.last = event;
    held.at = { ...at, start: within(start) };
    onLift(held.at);
  }
  return {
    cancel,
    down(event: PointerEvent & { currentTarget: Element }) {
      const bar = event.button === 0 && event.isPrimary ? barAt(event) : undefined;
      cancel();
      if (!bar) return;
      editing.onSelect(bar.index);
      grip.current = { bar, x: event.clientX, y: event.clientY, scrolled: scrolled() };
      event.currentTarget.setPointerCapture(event.pointerId);
    },
    /** Gives whether a bar is held. */
    move(event: PointerEvent): boolean {
      const held = grip.current;
      if (!held || !event.isPrimary) return false;
      if (held.at || Math.hypot(event.clientX - held.x, event.clientY - held.y) >= SLOP_PX)
        carry(held, event);
      return true;
    },
    up: () => drop(grip.current?.at),
    /** A finger on a bar moves the bar, whichever way it sets off. Anywhere else it scrolls. */
    touch: (event: TouchEvent) => grip.current && event.cancelable && event.preventDefault(),
    /** Gives whether the key was used. */
    press(event: KeyboardEvent): boolean {
      if (event.key === "Enter" || event.key === " ") {
        if (lifted) drop(lifted);
        else if (pointed) {
          editing.onSelect(pointed.index);
          onLift({ bar: pointed, start: pointed.row.start, lane: pointed.lane });
        }
      } else if (lifted && event.key === "Escape") cancel();
      else if (lifted && event.key.startsWith("Arrow")) onLift(nudged(lifted, event));
      else return false;
      return true;
    },
  };
}

/** The bar as it would be if it were dropped now. */
export function landed({ bar, start, lane }: Lifted): Bar {
  const rename = (name: string) => (name === bar.lane.name ? lane.name : name);
  const crew = Object.entries(bar.row.crew ?? {}).map(([skill, names]) => [skill, names.map(rename)]);
  const row = { ...bar.row, start, end: start + bar.row.end - bar.row.start, crew: Object.fromEntries(crew) };
  return { ...bar, row, lane, top: lane === bar.lane ? bar.top : lane.top + lane.head + GAP / 2 };
}
