/** Moving a bar of the Gantt chart, by mouse, touch or keyboard. The chart only says where it was dropped. */
import { useRef } from "preact/hooks";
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
  const grip = useRef<{ bar: Bar; x: number; y: number; at?: Lifted } | undefined>(undefined);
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
  return {
    cancel,
    down(event: PointerEvent & { currentTarget: Element }) {
      const bar = event.button === 0 && event.isPrimary ? barAt(event) : undefined;
      cancel();
      if (!bar) return;
      editing.onSelect(bar.index);
      grip.current = { bar, x: event.clientX, y: event.clientY };
      event.currentTarget.setPointerCapture(event.pointerId);
    },
    /** Gives whether a bar is held. */
    move(event: PointerEvent): boolean {
      const held = grip.current;
      if (!held || !event.isPrimary) return false;
      const [across, down] = [event.clientX - held.x, event.clientY - held.y];
      // A finger that sets off up or down is scrolling the page.
      const scrolls = event.pointerType === "touch" && Math.abs(down) > Math.abs(across);
      if (!held.at && (scrolls || Math.hypot(across, down) < SLOP_PX)) return true;
      const { bar } = held;
      const over = laneAt(event);
      const at = { bar, lane: over && mayEnter(bar, over) ? over : bar.lane, start: bar.row.start };
      const wanted = at.start + across / scale;
      const stop = nearest(stops(lanes, at), wanted);
      const start = Math.abs(stop - wanted) * scale <= MAGNET_PX ? stop : Math.round(wanted / grain) * grain;
      held.at = { ...at, start: within(start) };
      onLift(held.at);
      return true;
    },
    up: () => drop(grip.current?.at),
    /** Once a bar is moving, the finger must not scroll as well. */
    touch: (event: TouchEvent) => grip.current?.at && event.cancelable && event.preventDefault(),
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
