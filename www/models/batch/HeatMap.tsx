/** A large graph, as a map of a sample of its vertices. */
import { scaleLinear } from "d3-scale";
import { useId } from "preact/hooks";
import { ems } from "../../charts/text";
import { t } from "../../i18n";
import type { BatchCell } from "../../wasm/dandori";
import { type Scene, through, type Vertex, valueSoFar } from "./scene";

const [TOP, RIGHT, FOOT, HEIGHT] = [22, 10, 36, 380];
const SHADES = 8;

/**
 * Values grow with the units, which would drown all else. So each is shaded from 0 to 1 among
 * those of its own column, where 1 is the best.
 */
function shader(cells: BatchCell[], longest: boolean) {
  const ranges = new Map<number, [number, number]>();
  for (const { vertex, value } of cells) {
    const [least, most] = ranges.get(vertex[0]) ?? [Number.POSITIVE_INFINITY, 0];
    if (value !== null) ranges.set(vertex[0], [Math.min(least, value), Math.max(most, value)]);
  }
  return (units: number, value: number) => {
    const [least, most] = ranges.get(units) ?? [0, 0];
    return least === most ? 1 : (longest ? value - least : most - value) / (most - least);
  };
}

export function HeatMap({ scene, width, longest }: { scene: Scene; width: number; longest: boolean }) {
  const { map, step, isPartial, path, onPick } = scene;
  const id = useId();
  const [columns, rows] = map.cell;
  const [left, floor] = [ems(`${map.last_row}`) * 12 + 10, HEIGHT - FOOT];
  const x = scaleLinear([-columns / 2, map.units + columns / 2], [left, Math.max(left + 1, width - RIGHT)]);
  const y = scaleLinear([-rows / 2, map.last_row + rows / 2], [floor, TOP]);
  const place = ([units, batches]: Vertex) => [x(units), y(batches)];

  const shade = shader(map.cells, longest);
  const byShipment = map.removed !== null;
  const shapes = new Map<string, string>();
  const regions = new Map<number, Vertex[]>();
  const [wide, tall] = [x(columns) - x(0), y(0) - y(rows)];
  for (const cell of map.cells) {
    const [units, batches] = cell.vertex;
    const value = valueSoFar(cell, scene);
    const heat = value === null ? "unreached" : `heat ${Math.round(shade(units, value) ** 2 * SHADES)}`;
    const look = byShipment ? `class-${cell.class}` : cell.class === 2 ? "gone" : heat;
    const box = `M${(x(units) - wide / 2).toFixed(1)} ${(y(batches) - tall / 2).toFixed(1)}h${wide + 0.1}v${tall + 0.1}h${-wide - 0.1}z`;
    shapes.set(look, (shapes.get(look) ?? "") + box);
    if (!regions.has(cell.class)) regions.set(cell.class, []);
    regions.get(cell.class)?.push(cell.vertex);
  }
  const middle = (vertices: Vertex[], axis: 0 | 1) =>
    vertices.reduce((sum, vertex) => sum + vertex[axis], 0) / vertices.length;

  const pick = (event: MouseEvent & { currentTarget: Element }) => {
    const box = event.currentTarget.getBoundingClientRect();
    onPick([Math.round(x.invert(event.clientX - box.left)), Math.round(y.invert(event.clientY - box.top))]);
  };
  return (
    <svg width={width} height={HEIGHT} aria-hidden="true" onClick={pick}>
      <pattern id={id} width="6" height="6" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
        <rect width="1.5" height="6" fill="var(--edge)" opacity="0.6" />
      </pattern>
      <g shape-rendering="crispEdges">
        {[...shapes].map(([look, shape]) => {
          const [name, level] = look.split(" ");
          const share = 22 + (Number(level) / SHADES) * 78;
          const style = level && { fill: `color-mix(in srgb, var(--accent) ${share}%, var(--card))` };
          return <path key={look} class={`cells ${name}`} style={style} d={shape} />;
        })}
      </g>
      <path fill={`url(#${id})`} d={shapes.get(byShipment ? "class-2" : "gone")} />
      <path class="edge-halo" d={through(path, place)} />
      <path class="edge-best" d={through(path, place)} />
      {byShipment &&
        [...regions].map(([name, vertices]) => (
          <text key={name} class="region" x={x(middle(vertices, 0))} y={y(middle(vertices, 1)) + 5}>
            {t("batch.class.name", { class: name })}
          </text>
        ))}
      {isPartial && step && step.best !== null && (
        <path class="edge-best" d={through([[step.best, step.vertex[1] - 1], step.vertex], place)} />
      )}
      {step && <circle class="cursor" cx={x(step.vertex[0])} cy={y(step.vertex[1])} r="6" />}
      {x.ticks(width / 90).map((units) => (
        <text key={units} class="tick" x={Math.min(x(units), width - 18)} y={floor + 15}>
          {units}
        </text>
      ))}
      {y.ticks(6).map((batches) => (
        <text key={batches} class="unit end" x={left - 5} y={y(batches) + 4}>
          {batches}
        </text>
      ))}
      <text class="unit" y="11">
        {t("batch.graph.batches")}
      </text>
      <text class="unit end" x={width} y={HEIGHT - 4}>
        {t("batch.graph.units")}
      </text>
    </svg>
  );
}
