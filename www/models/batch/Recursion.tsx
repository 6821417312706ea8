/** The paper's graph: what each shipment removes from it, and the recursion over what is left. */

import { useEffect, useState } from "preact/hooks";
import { t } from "../../i18n";
import { remembered, type Shown } from "../../state/workspace";
import { Select } from "../../ui/controls";
import { useSize } from "../../ui/hooks";
import { Figure } from "../../ui/layout";
import type { BatchMap, Source } from "../../wasm/dandori";
import { edge } from "./edge";
import { HeatMap } from "./HeatMap";
import { LineEntry } from "./Staircase";
import type { Scene, Vertex } from "./scene";
import { Vertices } from "./Vertices";
import { WalkBar } from "./WalkBar";
import { Working } from "./Working";
import { go, hasVertex, placeOn } from "./walk";
import "./graph.css";

const MOST_LISTED = 1000;
const ARROWS: Record<string, Vertex> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};
const ORIGIN: Vertex = [0, 0];

/** The shipment that colours the graph, from 0. */
const chosenShipment = remembered("shipment", (found) => (Number.isInteger(found) ? (found as number) : -1));

/** The engine works out a large map a part at each question, so this asks until it is whole. */
function useMap(source: Source, shipment: number | null): BatchMap | undefined {
  const [round, setRound] = useState(0);
  // The engine does not read `round`, which only makes it a new question.
  const question = { map: shipment, round };
  const map = edge.useSteadyAsk(source, "map", question);
  useEffect(() => {
    if (map && map.done < 1) setRound((round) => round + 1);
  }, [map]);
  return map;
}

export function Recursion({ shown: { source, answer } }: { shown: Shown }) {
  const { shipments, idle } = edge.detailsOf(answer);
  const shipment = shipments[chosenShipment.value];
  const map = useMap(source, shipment ? chosenShipment.value : null);
  const longest = answer.outcome.objective === "earliness";
  const options = shipments.slice(0, MOST_LISTED).map(({ due, quantity }, value) => ({
    value,
    label: t("batch.shipment.group", { number: value + 1, quantity, due }),
  }));
  const tools = (
    <Select
      aria-label={t("batch.graph.shipment")}
      value={shipment ? chosenShipment.value : -1}
      options={[{ value: -1, label: t("batch.graph.all") }, ...options]}
      onChange={(index) => (chosenShipment.value = index)}
    />
  );
  const [vertices = 0, edges = 0] = map?.removed ?? [];
  return (
    <Figure title={t("batch.graph")} about={t("batch.graph.about")} tools={tools}>
      {idle && longest && <p class="about">{t("batch.graph.idle")}</p>}
      {shipment && map?.removed && (
        <p>{t("batch.graph.removes", { ...shipment, number: chosenShipment.value + 1, vertices, edges })}</p>
      )}
      {map?.done === 1 ? (
        <Walk {...{ source, map, longest }} />
      ) : (
        <progress aria-label={t("batch.graph.progress")} value={map?.done ?? 0} />
      )}
    </Figure>
  );
}

function Walk({ source, map, longest }: { source: Source; map: BatchMap; longest: boolean }) {
  const [ref, width] = useSize<HTMLElement>();
  const at = placeOn(map);
  const isPartial = Array.isArray(at);
  const path = isPartial ? [] : map.path.slice(at === null ? 0 : -1 - at);
  const vertex = isPartial ? at : at === null ? undefined : path[0];
  const reply = edge.useSteadyAsk(source, "vertex", vertex ? { vertex } : null);
  const step = (vertex && reply) ?? undefined;
  const length =
    edge.useSteadyAsk(source, "vertex", { vertex: map.path.at(-1) ?? ORIGIN })?.value ?? undefined;

  const onPick = (vertex: Vertex) => hasVertex(map, vertex) && go(source, map, vertex);
  const press = (event: KeyboardEvent) => {
    const [arrow, [units, batches]] = [ARROWS[event.key], vertex ?? ORIGIN];
    if (!arrow) return;
    event.preventDefault();
    const row = batches + arrow[1];
    onPick(batches === 0 ? [1, 1] : [row === 0 ? 0 : Math.max(row, units + arrow[0]), row]);
  };
  const scene: Scene = { map, step, isPartial, path, onPick };
  return (
    <>
      <WalkBar source={source} map={map} />
      <div class="recursion">
        <section
          ref={ref}
          class="chart scroller"
          aria-label={t("batch.graph.keys")}
          // biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys move through the graph
          tabIndex={0}
          onKeyDown={press}
        >
          {map.edges ? <Vertices {...{ scene, width }} /> : <HeatMap {...{ scene, width, longest }} />}
        </section>
        <Working {...{ map, at, step, length }} objective={longest ? "earliness" : "flow_time"} />
      </div>
      <Legend map={map} isPartial={isPartial} />
    </>
  );
}

function Legend({
  map: { removed, edges, cell, last_row, units },
  isPartial,
}: {
  map: BatchMap;
  isPartial: boolean;
}) {
  const keys = removed
    ? ([1, 2, 3, 4] as const).map((name) => [`class-${name}`, t(`batch.class.${name}`)])
    : [
        edges ? ["reached", t("batch.key.value")] : ["heat", t("batch.key.heat")],
        ["gone", t("batch.key.removed")],
        ["unreached", t("batch.key.unreached")],
      ];
  return (
    <>
      <ul class="legend graph-legend" aria-label={t("gantt.legend")}>
        {keys.map(([look, text]) => (
          <li key={look}>
            <i class={`key ${look}`} />
            {text}
          </li>
        ))}
        {edges && (removed || isPartial) && <LineEntry look="edge-late">{t("batch.key.lateEdge")}</LineEntry>}
        {edges && removed && <LineEntry look="edge-orphaned">{t("batch.key.orphan")}</LineEntry>}
        <LineEntry look="edge-best">{t(isPartial ? "batch.key.best" : "batch.key.path")}</LineEntry>
      </ul>
      {!edges && (
        <p class="about">
          {cell[0] * cell[1] > 1 && t("batch.graph.sampled", { count: cell[0] * cell[1] })}{" "}
          {last_row < units && t("batch.graph.rows", { row: last_row })}
        </p>
      )}
    </>
  );
}
