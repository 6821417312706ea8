/** The network with a box for each task (activity on node). */

import { curveBumpX, curveBumpY, line } from "d3-shape";
import type { TargetedPointerEvent } from "preact";
import { BOLD, ems, fitted } from "../../../charts/text";
import type { NetworkPicture, NetworkView } from "../../../wasm/dandori";
import { arrowHead, Canvas, type Sheet, turned } from "./Canvas";
import { linkLabel } from "./facts";
import type { Point, Size } from "./layout";
import { t } from "./words";

const EM = 14;
const [ROW, NAME_ROW] = [18, 22];
const LONGEST_NAME = 10;

interface Props {
  tasks: NetworkView["tasks"];
  /** The first half of a node's figures goes above its name, and the rest below. */
  picture: NetworkPicture;
  /** The widest that a figure will be, so that the boxes hold still while it changes. */
  widest?: string;
  /** For each task, how much of its lower row is filled. */
  shares?: number[];
  picked?: number;
  onPress?: (task: number, event: TargetedPointerEvent<SVGGElement>) => void;
}

export function NodeDiagram({ tasks, picture, widest = "00", shares, picked, onPress }: Props) {
  const { nodes, arcs } = picture;
  const figures = nodes.flatMap(({ figures }) => figures);
  const cell = Math.max(ems(widest), ...figures.map((figure) => ems(figure ?? ""))) * 0.92 + 0.45;
  const name = Math.min(LONGEST_NAME, Math.max(...tasks.map(({ name }) => ems(name) * BOLD))) + 0.6;
  const columns = Math.ceil((nodes[0]?.figures.length ?? 0) / 2);
  const box = { width: Math.ceil(Math.max(columns * cell, name) * EM), height: 2 * ROW + NAME_ROW };
  const links = tasks.flatMap(({ after }, to) =>
    after.map((link) => ({ from: link.task, to, words: linkLabel(link) })),
  );
  const skeleton = (isDown: boolean) => ({
    count: tasks.length,
    node: turned(box, isDown),
    links: links.map(({ from, to, words }) => ({
      from,
      to,
      label: words ? turned({ width: (ems(words) + 0.4) * EM, height: ROW }, isDown) : undefined,
    })),
    gaps: { along: (isDown ? 24 : 38) + Math.min(30, links.length / 2), across: 14 },
  });
  const fresh = nodes.findIndex(({ mark }) => mark === "fresh");
  return (
    <Canvas label={t("network.nodes.alt")} skeleton={skeleton} followed={fresh < 0 ? undefined : fresh}>
      {(sheet) => (
        <>
          <Links {...{ sheet, links, arcs }} box={turned(box, sheet.isDown)} />
          {sheet.centres.map((centre, task) => {
            const { x, y } = sheet.at(centre);
            return (
              <g
                key={task}
                class={["task", nodes[task]?.mark, task === picked && "picked", onPress && "held"]
                  .filter(Boolean)
                  .join(" ")}
                transform={`translate(${x - box.width / 2} ${y - box.height / 2})`}
                onPointerDown={onPress && ((event) => onPress(task, event))}
              >
                <Box
                  {...box}
                  name={tasks[task]?.name ?? ""}
                  figures={nodes[task]?.figures ?? []}
                  share={shares?.[task]}
                />
              </g>
            );
          })}
        </>
      )}
    </Canvas>
  );
}

interface BoxProps extends Size {
  name: string;
  figures: (string | null)[];
  share: number | undefined;
}

function Box({ width, height, name, figures, share }: BoxProps) {
  const half = Math.ceil(figures.length / 2);
  const row = (cells: (string | null)[], top: number) =>
    cells.map((figure, place) => (
      <g key={top + place} transform={`translate(${(place * width) / cells.length} ${top})`}>
        {place > 0 && <path class="rule" d={`M0 0v${ROW}`} />}
        <text class="figure" x={width / cells.length / 2} y={ROW - 4.5}>
          {figure}
        </text>
      </g>
    ));
  return (
    <>
      <title>{name}</title>
      <rect class="face" width={width} height={height} rx={4} />
      {share !== undefined && <rect class="share" y={height - ROW} width={share * width} height={ROW} />}
      <path class="rule" d={`M0 ${ROW}h${width}M0 ${height - ROW}h${width}`} />
      {row(figures.slice(0, half), 0)}
      <text class="name" x={width / 2} y={height / 2 + 5}>
        {fitted(name, (width / EM - 0.5) / BOLD)}
      </text>
      {row(figures.slice(half), height - ROW)}
      <rect class="outline" width={width} height={height} rx={4} />
    </>
  );
}

interface LinksProps {
  sheet: Sheet;
  links: { from: number; to: number; words: string }[];
  arcs: NetworkPicture["arcs"];
  /** As the layout sees it. */
  box: Size;
}

function Links({ sheet: { centres, routes, at, isDown }, links, arcs, box }: LinksProps) {
  const centre = (node: number) => centres[node] ?? { x: 0, y: 0 };
  /** A node's links are spread along its side, in the order of where they lead. */
  const port = (index: number, end: "from" | "to"): Point => {
    const [node = 0, other] = [links[index]?.[end], end === "from" ? "to" : "from"] as const;
    const heading = (link: number) =>
      (routes[link]?.stretches.at(end === "from" ? 0 : -1)?.[0] ?? centre(links[link]?.[other] ?? 0)).y;
    const sharing = links.flatMap((link, place) => (link[end] === node ? [place] : []));
    const place = sharing.sort((a, b) => heading(a) - heading(b)).indexOf(index);
    const spacing = Math.min(12, (box.height - 8) / sharing.length);
    const { x, y } = centre(node);
    return {
      x: x + (end === "from" ? box.width : -box.width) / 2,
      y: y + (place - (sharing.length - 1) / 2) * spacing,
    };
  };
  const curve = line<Point>(
    ({ x }) => x,
    ({ y }) => y,
  ).curve(isDown ? curveBumpY : curveBumpX);
  const drawn = links.map(({ words }, index) => {
    const [{ stretches = [], label = undefined } = {}, tip] = [routes[index], port(index, "to")];
    const neck = { x: tip.x - 8, y: tip.y };
    return (
      <g key={index} class={`link ${arcs[index]?.mark}`}>
        <path d={curve([port(index, "from"), ...stretches.flat(), neck].map(at)) ?? ""} />
        <path class="head" d={arrowHead(at(neck), at(tip))} />
        {label && (
          <text x={at(label).x} y={at(label).y + 4}>
            {words}
          </text>
        )}
      </g>
    );
  });
  // The marked ones lie on top.
  const isPlain = (index: number) => arcs[index]?.mark === "plain";
  return (
    <>{[...drawn.filter((_, index) => isPlain(index)), ...drawn.filter((_, index) => !isPlain(index))]}</>
  );
}
