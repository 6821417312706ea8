/** All the units as one bar, with a handle at each boundary between batches. */
import { useRef } from "preact/hooks";
import { fill } from "../../charts/palette";
import { t } from "../../i18n";
import { useSize } from "../../ui/hooks";
import type { BatchPlan } from "../../wasm/dandori";

interface Props {
  plan: Pick<BatchPlan, "units" | "shipments">;
  /** The units made before each boundary, rising. While one is dragged it may lie on its neighbour. */
  cuts: number[];
  onChange: (cuts: number[]) => void;
  /** Tells which boundary was touched last. */
  onFocus: (index: number) => void;
}

export const tidied = (cuts: number[], units: number): number[] =>
  [...new Set(cuts)].filter((cut) => cut > 0 && cut < units).sort((a, b) => a - b);

export function Boundaries({ plan: { units, shipments }, cuts, onChange, onFocus }: Props) {
  const [ref, width] = useSize<HTMLDivElement>();
  const latest = useRef(cuts);
  latest.current = cuts;
  const change = (next: number[]) => {
    latest.current = next;
    onChange(next);
  };
  const x = (count: number) => (count / units) * width;
  const unitAt = (clientX: number) =>
    Math.round(((clientX - (ref.current?.getBoundingClientRect().left ?? 0)) / width) * units);

  const handle = (cut: number, index: number) => {
    const [least, most] = [cuts[index - 1] ?? 0, cuts[index + 1] ?? units];
    const move = (to: number, margin: number) =>
      change(latest.current.with(index, Math.max(least + margin, Math.min(most - margin, to))));
    const press = (event: KeyboardEvent) => {
      const page = Math.ceil(units / 20);
      const steps = {
        ArrowLeft: -1,
        ArrowDown: -1,
        ArrowRight: 1,
        ArrowUp: 1,
        PageDown: -page,
        PageUp: page,
      };
      const by = ({ ...steps, Home: -units, End: units } as Record<string, number>)[event.key];
      if (by) move(cut + by, 1);
      else if (event.key === "Delete" || event.key === "Backspace") change(cuts.toSpliced(index, 1));
      else return;
      event.preventDefault();
    };
    return (
      <div
        key={index}
        class="handle"
        style={{ left: `${x(cut)}px` }}
        role="slider"
        tabIndex={0}
        aria-label={t("batch.try.boundary", { number: index + 1 })}
        aria-valuemin={least + 1}
        aria-valuemax={most - 1}
        aria-valuenow={cut}
        aria-valuetext={t("batch.try.boundary.value", { units: cut })}
        onFocus={() => onFocus(index)}
        onKeyDown={press}
        onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
        onPointerMove={({ currentTarget, pointerId, clientX }) =>
          currentTarget.hasPointerCapture(pointerId) && unitAt(clientX) !== cut && move(unitAt(clientX), 0)
        }
        onLostPointerCapture={() => change(tidied(latest.current, units))}
      />
    );
  };

  const edges = [0, ...cuts, units];
  const marked = shipments.length < width / 8 ? shipments : [];
  return (
    <div ref={ref} class="chart boundaries">
      <svg
        width={width}
        height="58"
        aria-hidden="true"
        onClick={({ clientX }) => change(tidied([...cuts, unitAt(clientX)], units))}
      >
        <rect y="6" width={width} height="34" fill={fill(7)} />
        {marked.map(({ total, quantity }, index) => (
          <rect
            key={total}
            x={x(total - quantity)}
            y="6"
            width={x(quantity)}
            height="34"
            fill={fill(index)}
          />
        ))}
        {units < width / 8 && (
          <path class="units" d={Array.from({ length: units }, (_, unit) => `M${x(unit)} 34v6`).join("")} />
        )}
        <path class="mark" d={marked.map(({ total }) => `M${x(total)} 47l-5 9h10z`).join("")} />
        {edges.slice(1).map((end, index) => {
          const size = end - (edges[index] ?? 0);
          return (
            x(size) > `${size}`.length * 9 + 10 && (
              <text key={index} class="size" x={x(end - size / 2)} y="28">
                {size}
              </text>
            )
          );
        })}
      </svg>
      {cuts.map(handle)}
    </div>
  );
}
