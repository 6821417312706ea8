import { useMemo } from "preact/hooks";
import type { GanttLayout, Row } from "../wasm/dandori";
import { BAR, layOut } from "./gantt/lanes";
import { fill } from "./palette";

/** A schedule's bars alone, squeezed into a strip: a path for each colour, however many bars there are. */
export function Sketch({ rows, frame }: { rows: Row[]; frame: GanttLayout }) {
  const { paths, width, height } = useMemo(() => {
    const lanes = layOut(rows, frame, frame.resources.length > 0 ? "resource" : "item", false);
    const paths = new Map<string, string>();
    for (const { row, item, top } of lanes.flatMap(({ bars }) => bars)) {
      const colour = fill(item?.group ?? 0);
      paths.set(colour, `${paths.get(colour) ?? ""}M${row.start} ${top}H${row.end}v${BAR}H${row.start}Z`);
    }
    const width = rows.reduce((most, { end }) => Math.max(most, end), frame.tick);
    return { paths, width, height: lanes.reduce((sum, lane) => sum + lane.height, 0) };
  }, [rows, frame]);
  return (
    <svg class="sketch" viewBox={`0 0 ${width} ${height}`} preserveAspectRatio="none" aria-hidden="true">
      {[...paths].map(([colour, path]) => (
        <path key={colour} d={path} fill={colour} />
      ))}
    </svg>
  );
}
