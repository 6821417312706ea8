/** The network on its card, on nodes or on arrows, with a key to its figures. */

import type { ComponentChildren, ComponentProps } from "preact";
import { useState } from "preact/hooks";
import { number, say } from "../../../i18n";
import { Switch } from "../../../ui/controls";
import { Figure, Term } from "../../../ui/layout";
import type { NetworkPicture, NetworkView, Source } from "../../../wasm/dandori";
import { edge } from "../edge";
import { ArrowDiagram } from "./ArrowDiagram";
import { linkLabel } from "./facts";
import { NodeDiagram } from "./NodeDiagram";
import { t } from "./words";

export type Notation = "nodes" | "arrows";

/** Tasks and links together. A larger network takes seconds to lay out, so it waits to be asked for. */
const MOST_AT_ONCE = 260;

const TIMES = [
  "earliest_start",
  "duration",
  "earliest_finish",
  "latest_start",
  "total_float",
  "latest_finish",
] as const;

interface Props extends Omit<ComponentProps<typeof NodeDiagram>, "tasks" | "picture"> {
  source: Source;
  network: NetworkView;
  picture: NetworkPicture | null;
  /** With `onChange` there is a switch. */
  notation?: { value: Notation; onChange?: (notation: Notation) => void };
  /** What a box's figures are, if not the usual times. */
  cells?: string[];
  /** What the marked boxes are, if the key is to say. */
  marked?: string;
  children?: ComponentChildren;
}

export function Diagram({ source, network, picture, notation, cells, marked, children, ...boxes }: Props) {
  const { tasks } = network;
  const [wantsAll, setAll] = useState(false);
  const arrows = edge.useSteadyAsk(source, "arrows", notation?.value === "arrows" ? {} : null);
  const onArrows = notation?.value === "arrows" ? arrows : undefined;
  const diagram = onArrows && "found" in onArrows ? onArrows.found : undefined;
  const options = (["nodes", "arrows"] as const).map((value) => ({ value, label: t(`network.${value}`) }));
  const tools = notation?.onChange && picture && (
    <Switch
      label={t("network.notation")}
      value={notation.value}
      options={options}
      onChange={notation.onChange}
    />
  );
  const drawing = () => {
    if (!picture) return <p>{t("network.tooLarge")}</p>;
    if (picture.nodes.length + picture.arcs.length > MOST_AT_ONCE && !wantsAll)
      return (
        <button type="button" onClick={() => setAll(true)}>
          {t("network.draw", { count: tasks.length })}
        </button>
      );
    if (diagram) return <ArrowDiagram {...{ diagram, tasks, picture }} />;
    return <NodeDiagram {...{ tasks, picture }} widest={number(network.length)} {...boxes} />;
  };
  const hasTypes = tasks.some(({ after }) => after.some(linkLabel));
  return (
    <Figure title={t(diagram ? "network.arrows.title" : "network.title")} tools={tools}>
      {onArrows && "refusal" in onArrows && <p role="note">{say(onArrows.refusal)}</p>}
      {drawing()}
      {picture && (
        <div class="legend network-key">
          <div class={diagram ? "cells of-event" : "cells"}>
            {diagram
              ? (["event", "earliest", "latest"] as const).map((name) => (
                  <span key={name}>{t(`network.key.${name}`)}</span>
                ))
              : (cells ?? TIMES.map((name) => t(`network.${name}`))).map((name) => (
                  <span key={name}>{name}</span>
                ))}
          </div>
          <span>
            <i class="key key-critical" />{" "}
            <Term about={t("network.critical.about")}>{t("network.critical")}</Term>
          </span>
          {marked && (
            <span>
              <i class="key key-fresh" /> {marked}
            </span>
          )}
          {diagram?.arrows.some(({ task }) => task === null) && (
            <span>
              <i class="key key-dummy" /> <Term about={t("network.dummy.about")}>{t("network.dummy")}</Term>
            </span>
          )}
          {hasTypes && <Term about={t("network.types.about")}>{t("network.types")}</Term>}
        </div>
      )}
      {children}
    </Figure>
  );
}
