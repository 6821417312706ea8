/** The scrolling window on a Gantt chart, and what the pointer and the arrow keys do in it. */
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { t } from "../../i18n";
import { printing } from "../../room/modes";
import { useSize } from "../../ui/hooks";
import { BOLD, ems } from "../text";
import { type Editing, type Lifted, useDragging } from "./dragging";

import { type Bar, type Lane, neighbour, shortLength } from "./lanes";
import type { Port } from "./Plot";

/** In ems: what a finger can take hold of, and what a mouse can. */
const gripWidth = () => (matchMedia("(pointer: coarse)").matches ? 3.2 : 1.2);
const MOST_OPENING_ZOOM = 8;

interface Props {
  lanes: Lane[];
  horizon: number;
  /** Steps, such as setups, whose bars need no room to be held. */
  minor: string[];
  /** 1 fits the whole horizon. */
  zoom: number;
  /** Whether to leave room under the axis for due marks. */
  pins: boolean;
  /** A time to keep in view. Bars after it cannot be pointed at. */
  now: number | undefined;
  /** A bar to keep in view. */
  followed: Bar | undefined;
  pointed: Bar | undefined;
  editing: Editing | undefined;
  lifted: Lifted | undefined;
  onLift: (lifted: Lifted | undefined) => void;
  onPoint: (bar: Bar | undefined) => void;
  onPick: (bar: Bar | undefined) => void;
  onZoom: (factor: number) => void;
  children: (port: Port) => ComponentChildren;
}

export function Viewport({
  lanes,
  horizon,
  minor,
  zoom,
  pins,
  now,
  followed,
  pointed,
  editing,
  lifted,
  onLift,
  onPoint,
  onPick,
  onZoom,
  children,
}: Props) {
  const [ref, width, seen] = useSize<HTMLDivElement>();
  const [scrolled, setScroll] = useState({ left: 0, top: 0 });
  // Paper has the whole chart.
  const scroll = printing.value ? { left: 0, top: 0 } : scrolled;
  const [em, setEm] = useState(13);
  useLayoutEffect(() => {
    if (ref.current) setEm(Number.parseFloat(getComputedStyle(ref.current).fontSize));
  }, [width]);

  const longest = lanes.reduce((most, lane) => Math.max(most, ems(lane.label) * BOLD), 1.5);
  const left = Math.min((longest + 1) * em, width * 0.28);
  const top = (pins ? 2.3 : 1.5) * em;
  const last = lanes.at(-1);
  const fullHeight = Math.ceil(top + (last ? last.top + last.height : 0) * em);
  const height = printing.value ? fullHeight : Math.min(fullHeight, seen || fullHeight);
  const room = Math.max(1, width - left - 1.4 * em);
  const scale = (room * zoom) / horizon;
  const x = (time: number) => left + time * scale - scroll.left;
  const y = (at: number) => top + at * em - scroll.top;
  const [from, to] = [scroll.left / scale, (scroll.left + width - left) / scale];

  const zoomed = useRef(zoom);
  const isOpening = useRef(false);
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return;
    // Zooming keeps the middle in the middle.
    if (zoomed.current !== zoom && !isOpening.current)
      element.scrollLeft = ((scroll.left + room / 2) * zoom) / zoomed.current - room / 2;
    zoomed.current = zoom;
    isOpening.current = false;
  });
  // A chart to be edited opens at its start, zoomed in until most bars can be read and held.
  useLayoutEffect(() => {
    if (!editing || width === 0) return;
    isOpening.current = true;
    onZoom(Math.min(MOST_OPENING_ZOOM, (gripWidth() * em) / (shortLength(lanes, minor) * scale)));
  }, [width > 0]);
  const bringIntoView = (time: number) => {
    if (ref.current && (time < from || time > to - em / scale))
      ref.current.scrollLeft = time * scale - room / 3;
  };
  useLayoutEffect(() => {
    if (now !== undefined) bringIntoView(now);
  }, [now]);
  const show = (bar: Bar) => {
    bringIntoView(bar.row.start);

    if (ref.current && (y(bar.top) < top || y(bar.top + bar.lane.track) > height))
      ref.current.scrollTop = bar.top * em - (height - top) / 2;
  };
  useLayoutEffect(() => {
    if (followed) show(followed);
  }, [followed]);
  // A task may be chosen or moved from outside the chart.
  useLayoutEffect(() => {
    if (editing && pointed && (pointed.row.end < from || pointed.row.start > to)) show(pointed);
  }, [editing?.selected, lanes]);

  const placeOf = (event: MouseEvent) => {
    const corner = ref.current?.getBoundingClientRect();
    const [across, down] = [event.clientX - (corner?.left ?? 0), event.clientY - (corner?.top ?? 0)];
    return { across, down, lane: lanes.find((lane) => down >= top && down < y(lane.top + lane.height)) };
  };
  const barAt = (event: MouseEvent) => {
    const { across, down, lane } = placeOf(event);
    // Bars that have scrolled under the lanes' names are out of reach.
    if (across < left - 0.6 * em) return undefined;
    const hit = ({ row, top, lane }: Bar, slack: number) =>
      across >= x(row.start) - slack &&
      across <= x(row.end) + slack &&
      down >= y(top) &&
      down <= y(top + lane.track) &&
      row.start <= (now ?? row.start);
    return (
      lane?.bars.find((bar) => bar.row.start === bar.row.end && hit(bar, 5)) ??
      lane?.bars.find((bar) => hit(bar, 1)) ??
      // A thin bar must still be easy to take hold of.
      (editing && lane?.bars.find((bar) => hit(bar, 8)))
    );
  };
  const laneAt = (event: MouseEvent) => placeOf(event).lane;
  const surface = { ref, left, top, lanes, horizon, scale, barAt, laneAt };
  const dragging = useDragging({ ...surface, editing, pointed, lifted, onLift });
  const pick = (bar: Bar | undefined) => {
    onPick(bar);
    // For whatever is around the chart, which may lead to the row's item.
    if (bar) ref.current?.dispatchEvent(new CustomEvent("rowpress", { detail: bar.row, bubbles: true }));
  };
  const press = (event: KeyboardEvent) => {
    if (dragging?.press(event)) bringIntoView(lifted?.start ?? from);
    else if (event.key === "Enter") pick(pointed);
    else if (event.key === "Escape") onPick(undefined);
    else if (event.key.startsWith("Arrow")) {
      const bar = neighbour(lanes, pointed, event.key);
      if (bar && bar.row.start <= (now ?? bar.row.start)) {
        onPoint(bar);
        editing?.onSelect(bar.index);
        show(bar);
      }
    } else return;
    event.preventDefault();
    event.stopPropagation();
  };
  const wheel = (event: WheelEvent) => {
    // A plain wheel scrolls the page. A pinch on a touchpad arrives with Ctrl.
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    onZoom(event.deltaY < 0 ? 1.15 : 1 / 1.15);
  };
  const viewport = (
    <div
      ref={ref}
      class={editing ? "viewport editable" : "viewport"}
      role="application"
      aria-label={t("gantt.bars")}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys move through its bars
      tabIndex={0}
      onScroll={({ currentTarget }) =>
        setScroll({ left: currentTarget.scrollLeft, top: currentTarget.scrollTop })
      }
      onPointerDown={dragging?.down}
      onPointerMove={(event) =>
        dragging?.move(event) || (event.pointerType === "mouse" && onPoint(barAt(event)))
      }
      onPointerUp={dragging?.up}
      onPointerCancel={dragging?.cancel}
      onTouchStart={dragging?.touch}
      onPointerLeave={(event) => event.pointerType === "mouse" && onPoint(undefined)}
      onClick={(event) => {
        if (editing) return;
        onPoint(barAt(event));
        pick(barAt(event));
      }}
      onBlur={() => {
        onPoint(undefined);
        dragging?.cancel();
      }}
      onKeyDown={press}
      onWheel={wheel}
    >
      <div
        style={{ width: zoom > 1 ? `${width + room * (zoom - 1)}px` : undefined, height: `${fullHeight}px` }}
      >
        {width > 0 && children({ em, width, height, left, top, x, y, from, to })}
      </div>
    </div>
  );
  return (
    <>
      {viewport}
      {/* A finger on a bar does not scroll, and a phone shows no scroll bar. */}
      {editing && zoom > 1 && (
        <input
          type="range"
          class="pan"
          aria-label={t("gantt.pan")}
          max={Math.ceil(room * (zoom - 1))}
          value={scroll.left}
          onInput={({ currentTarget }) => ref.current?.scrollTo({ left: currentTarget.valueAsNumber })}
        />
      )}
    </>
  );
}
