/** Draws the line as rows of pots that wrap like text. Pots of one look share one path. */
import type { JSX, TargetedMouseEvent } from "preact";
import { fill } from "../../charts/palette";
import { ems, fitted } from "../../charts/text";
import { showTime } from "../../charts/time";
import { t } from "../../i18n";
import { useSize } from "../../ui/hooks";
import type { GanttLayout, RiceDetails } from "../../wasm/dandori";
import { pot, ripples } from "./pot";
import type { Run } from "./words";

const MOST_POTS = 3000;
/** A longer wait is drawn no longer than this many pots. */
const LONGEST_WAIT = 6;
const [GUTTER, LABEL, FONT] = [40, 16, 11.5];

interface Slot {
  /** Of the run that it belongs to. */
  run: number;
  time: number;
  what: "rice" | "idle" | "standard" | "base" | "direct";
  share: number;
}

/** Every place on the line, in time order. It stops one past the most that are drawn. */
function slotsOf(runs: Run[], { pot_sizes, pot_seconds }: RiceDetails): Slot[] {
  const slots: Slot[] = [];
  runs.forEach(({ order, start, end, flush }, run) => {
    const add = (what: Slot["what"], from: number, count: number, share = 0) => {
      for (let index = 0; index < count && slots.length <= MOST_POTS; index++)
        slots.push({ run, what, share, time: from + index * pot_seconds });
      return from + count * pot_seconds;
    };
    const wait = (from: number, to: number) =>
      add("idle", from, Math.min(LONGEST_WAIT, Math.ceil((to - from) / pot_seconds)));
    const share = (size: number) => (pot_sizes[size] ?? 0) / (pot_sizes[0] ?? 1);
    order.mix.reduce((from, count, size) => add("rice", from, count, share(size)), start);
    if (flush) {
      wait(end, flush.start);
      add(flush.mode, flush.start, flush.pots);
    }
    wait(flush?.end ?? end, runs[run + 1]?.start ?? 0);
  });
  return slots;
}

interface Props {
  runs: Run[];
  details: RiceDetails;
  frame: GanttLayout;
  /** An index into `runs`, or -1. */
  chosen: number;
  onChoose: (run: number) => void;
}

export function Pots({ runs, details, frame, chosen, onChoose }: Props) {
  const [ref, width] = useSize<HTMLDivElement>();
  const all = slotsOf(runs, details);
  const slots = all.slice(0, MOST_POTS);
  const room = Math.max(100, width - GUTTER);
  // Large pots for a short day, and smaller ones to keep a long day to a few rows.
  const wanted = Math.max(9, Math.min(width < 500 ? 17 : 30, (room * 3) / slots.length + 5));
  const across = Math.floor(room / wanted);
  const pitch = room / across;
  const height = Math.max(14, pitch * 0.95);
  const rowHeight = height + 2 * LABEL + 3;
  const left = (index: number) => GUTTER + (index % across) * pitch;
  const top = (index: number) => Math.floor(index / across) * rowHeight;

  const fills = new Map<string, string>();
  const paths = { outline: "", water: "", idle: "", brace: "", late: "" };
  const under: JSX.Element[] = [];
  const texts: JSX.Element[] = [];
  let first = 0;
  slots.forEach((slot, index) => {
    const run = runs[slot.run];
    if (!run) return;
    const place = [left(index) + 1, top(index) + LABEL + 3, pitch - 2, height] as const;
    const colour = fill(run.order.kind);
    if (slot.what === "idle") paths.idle += `M${place[0] + 2} ${place[1] + height}h${pitch - 6}`;
    else paths.outline += pot(...place);
    if (slot.what === "rice") fills.set(colour, (fills.get(colour) ?? "") + pot(...place, slot.share * 0.92));
    else if (slot.what !== "idle") paths.water += ripples(...place);
    if (index % across === 0)
      texts.push(
        <text class="unit" y={place[1] + height * 0.75}>
          {showTime(frame, slot.time - (((frame.clock ?? 0) + slot.time) % 60))}
        </text>,
      );

    // The last pot of a stretch in this row labels the whole stretch.
    const next = slots[index + 1];
    if (next?.run === slot.run && next.what === slot.what && (index + 1) % across > 0) return;
    const [x, y, length] = [left(first), top(first), (index + 1 - first) * pitch];
    const before = slots[first - 1];
    const isContinued = before?.run === slot.run && before.what === slot.what;
    first = index + 1;
    if (slot.run === chosen)
      under.push(<rect class="chosen" x={x} y={y} width={length} height={rowHeight - 2} />);
    if (slot.what === "rice") {
      const late = run.tardiness > 0;
      paths[late ? "late" : "brace"] += `M${x + 1} ${y + LABEL}h${length - 2}`;
      // A name may reach over the water after it, and the last over the rest of its row.
      const water = next?.run === slot.run && next.what !== "rice" ? (run.flush?.pots ?? 0) * pitch : 0;
      const space = (Math.min(next ? length + water : width, width - x) - 3) / FONT;
      const name = late ? `! ${run.order.name}` : run.order.name;
      const whole = `${name} · ${run.rice}`;
      texts.push(
        <text class={late ? "name is-late" : "name"} x={x + 1} y={y + LABEL - 4}>
          {ems(whole) <= space ? whole : fitted(name, space)}
        </text>,
      );
    } else if (!isContinued && (slot.what !== "idle" || length > 30)) {
      const word = t(`rice.mode.${slot.what}`);
      const middle = Math.min(x + length / 2, width - (ems(word) * FONT) / 2);
      texts.push(
        <text class="tick" x={middle} y={y + rowHeight - 4}>
          {word}
        </text>,
      );
    }
  });

  const pick = ({ currentTarget, clientX, clientY }: TargetedMouseEvent<SVGSVGElement>) => {
    const box = currentTarget.getBoundingClientRect();
    const column = Math.max(0, Math.floor((clientX - box.left - GUTTER) / pitch));
    const run = slots[Math.floor((clientY - box.top) / rowHeight) * across + column]?.run ?? -1;
    onChoose(run === chosen ? -1 : run);
  };
  return (
    <div ref={ref} class="chart pots">
      <svg width={width} height={top(slots.length - 1) + rowHeight} aria-hidden="true" onClick={pick}>
        {under}
        {[...fills].map(([colour, path]) => (
          <path key={colour} fill={colour} d={path} />
        ))}
        <path class="pot-water" d={paths.water} />
        <path class="pot-outline" d={paths.outline} />
        <path class="idle" d={paths.idle} />
        <path class="brace" d={paths.brace} />
        <path class="brace is-late" d={paths.late} />
        {texts}
      </svg>
      {all.length > MOST_POTS && <p class="about">{t("rice.strip.cut", { count: MOST_POTS })}</p>}
    </div>
  );
}
