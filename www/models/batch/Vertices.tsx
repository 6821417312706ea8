/** A small graph, with every vertex and edge. */
import { t } from "../../i18n";
import type { BatchCell } from "../../wasm/dandori";
import { isSame, type Scene, through, type Vertex, valueSoFar } from "./scene";

const [LEFT, TOP, FOOT, ROW, NODE] = [20, 18, 36, 35, 17];

export function Vertices({ scene, width: room }: { scene: Scene; width: number }) {
  const { map, step, isPartial, path, onPick } = scene;
  const digits = Math.max(2, ...map.cells.map(({ value }) => `${value ?? ""}`.length));
  const nodeWidth = digits * 6.2 + 4;
  const pitch = Math.max(nodeWidth + 1, Math.min(64, (room - LEFT) / (map.units + 1)));
  const [width, floor] = [LEFT + pitch * (map.units + 1), TOP + NODE + map.last_row * ROW];
  const place = ([units, batches]: Vertex): Vertex => [LEFT + (units + 0.5) * pitch, floor - batches * ROW];
  // From the top of one vertex to the foot of the next, so that shallow edges pass between the rows.
  const edge = (from: number, to: Vertex) =>
    through([[from, to[1] - 1], to], (vertex) => {
      const [x, y] = place(vertex);
      return [x, y + (vertex === to ? NODE : -NODE) / 2];
    });

  const byShipment = map.removed !== null;
  const edges = { kept: "", late: "", orphaned: "", oversize: "", unreached: "" };
  for (const { from, to, fate } of map.edges ?? []) edges[fate] += edge(from, to);
  const into = (wanted: (fate: string, from: number) => boolean) =>
    step?.candidates.map(({ from, fate }) => (wanted(fate, from) ? edge(from, step.vertex) : "")).join("");

  const vertex = (cell: BatchCell) => {
    const [x, y] = place(cell.vertex);
    const value = valueSoFar(cell, scene);
    const look = byShipment
      ? `class-${cell.class}`
      : cell.class === 2
        ? "gone"
        : value === null
          ? "unreached"
          : "reached";
    const name = byShipment ? t("batch.class.name", { class: cell.class }) : cell.class === 2 ? "×" : "";
    const isOnPath = path.some((other) => isSame(cell.vertex, other));
    const wide = Math.min(pitch - 1, Math.max(nodeWidth, 26));
    return (
      <g key={`${cell.vertex}`} class={`vertex ${look}${isOnPath ? " on-path" : ""}`}>
        <rect x={x - wide / 2} y={y - NODE / 2} width={wide} height={NODE} rx={cell.class > 2 ? 1 : 8} />
        <text x={x} y={y + 3.6}>
          {byShipment && !step ? name : (value ?? name)}
        </text>
      </g>
    );
  };
  const pick = (event: MouseEvent & { currentTarget: Element }) => {
    const box = event.currentTarget.getBoundingClientRect();
    const units = Math.floor((event.clientX - box.left - LEFT) / pitch);
    onPick([units, Math.round((floor - event.clientY + box.top) / ROW)]);
  };
  const [x, y] = place(step?.vertex ?? [0, 0]);
  return (
    <svg width={width} height={floor + FOOT + 4} aria-hidden="true" onClick={pick}>
      <g opacity={isPartial ? 0.3 : 1}>
        {byShipment && <path class="edge-orphaned" d={edges.orphaned} />}
        <path class="edge-kept" d={edges.kept} />
        {byShipment && <path class="edge-late" d={edges.late} />}
      </g>
      {isPartial && (
        <>
          <path class="edge-late" d={into((fate) => fate === "late")} />
          <path class="edge-candidate" d={into((fate) => fate === "kept")} />
          <path class="edge-best" d={into((_, from) => from === step?.best)} />
        </>
      )}
      <path
        class="edge-best"
        d={path
          .slice(1)
          .map((to, index) => edge(path[index]?.[0] ?? 0, to))
          .join("")}
      />
      {map.cells.map(vertex)}
      {step && (
        <rect
          class="cursor"
          x={x - nodeWidth / 2 - 5}
          y={y - 12}
          width={nodeWidth + 10}
          height="24"
          rx="11"
        />
      )}
      {Array.from({ length: map.units + 1 }, (_, count) => (
        <g key={count}>
          <text class="tick" x={place([count, 0])[0]} y={floor + 22}>
            {count}
          </text>
          <text class="unit end" x={LEFT - 5} y={place([0, count])[1] + 4}>
            {count}
          </text>
        </g>
      ))}
      <text class="unit" y="11">
        {t("batch.graph.batches")}
      </text>
      <text class="unit end" x={width} y={floor + FOOT + 1}>
        {t("batch.graph.units")}
      </text>
    </svg>
  );
}
