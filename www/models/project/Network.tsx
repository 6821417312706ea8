/** The precedence network, with its critical path. */
import { useMemo, useState } from "preact/hooks";
import { ems, fitted } from "../../charts/text";
import { t } from "../../i18n";
import { useSize } from "../../ui/hooks";
import { Figure, Scroller, Term } from "../../ui/layout";
import { layOutNetwork, type Spot } from "./layers";
import { type Plan, type Task, taskFill, withUnit } from "./plan";

const MOST_TASKS = 600;
const MOST_NAMED = 30;
const [EM, BOX, ROW, GAP, EDGE] = [13, 38, 50, 46, 4];

/** A link's type and lag, unless it is the usual one. */
export const linkLabel = ({ kind, lag }: Task["after"][number]) =>
  `${kind === "FS" ? "" : kind}${lag > 0 ? `+${lag}` : lag < 0 ? `−${-lag}` : ""}`;

export function Network({ plan }: { plan: Plan }) {
  const [wantsAll, setAll] = useState(false);
  const critical = plan.tasks
    .filter(({ slack }) => slack === 0)
    .sort((a, b) => a.earliest - b.earliest || a.depth - b.depth);
  const names = critical.slice(0, MOST_NAMED).map(({ name }) => name);
  if (critical.length > MOST_NAMED) names.push(t("list.more", { count: critical.length - MOST_NAMED }));
  const waiting = plan.makespan - plan.path_length;
  const isLabelled = plan.tasks.some(({ after }) => after.some(linkLabel));
  return (
    <Figure title={t("project.network")} about={t("project.network.about")}>
      <p>
        <Term about={t("project.path.about")}>{t("project.path")}</Term>
        {": "}
        {t("project.path.is", { tasks: names.join(", "), length: withUnit(plan, plan.path_length) })}{" "}
        {waiting > 0 ? t("project.path.longer", { time: withUnit(plan, waiting) }) : t("project.path.equal")}
      </p>
      {plan.tasks.length <= MOST_TASKS || wantsAll ? (
        <Drawing plan={plan} />
      ) : (
        <button type="button" onClick={() => setAll(true)}>
          {t("project.network.draw", { count: plan.tasks.length })}
        </button>
      )}
      {isLabelled && <p class="about">{t("project.network.types")}</p>}
    </Figure>
  );
}

function Drawing({ plan }: { plan: Plan }) {
  const { tasks } = plan;
  const [ref, room] = useSize<HTMLDivElement>();
  const [pointed, setPointed] = useState<number>();
  const { spots, routes, rows, columns } = useMemo(() => layOutNetwork(tasks), [tasks]);
  const caption = ({ start, end, slack }: Task) => t("project.network.box", { duration: end - start, slack });
  const longest = tasks.reduce((most, task) => Math.max(most, ems(task.name), 0.82 * ems(caption(task))), 0);
  const box = (Math.min(longest, 10) + 1.2) * EM;
  const spare = (room - 2 * EDGE - columns * box) / Math.max(1, columns - 1);
  const gap = Math.max(GAP, Math.min(3 * GAP, Math.floor(spare)));
  const left = (spot: Spot) => EDGE + spot.column * (box + gap);
  const middle = (spot: Spot) => EDGE + spot.row * ROW;
  const curve = (route: Spot[]) =>
    route
      .map((spot, at) => {
        const [x, y, from] = [left(spot), middle(spot), route[at - 1]];
        if (!from) return `M${x + box} ${y}`;
        const bend = `C${left(from) + box + gap / 2} ${middle(from)} ${x - gap / 2} ${y} ${x - 6} ${y}`;
        return at < route.length - 1 ? `${bend}H${x + box}` : `${bend}h5m-6 -4l6 4l-6 4`;
      })
      .join("");
  const paths = { plain: "", critical: "", pointed: "" };
  const labels = tasks.flatMap(({ after }, task) =>
    after.flatMap((link, index) => {
      const route = routes[task]?.[index] ?? [];
      paths[task === pointed || link.task === pointed ? "pointed" : link.critical ? "critical" : "plain"] +=
        curve(route);
      const [from, to] = route;
      if (!from || !to || !linkLabel(link)) return [];
      return [
        <text
          key={`${task} ${index}`}
          class="lag"
          x={left(from) + box + gap / 2}
          y={(middle(from) + middle(to)) / 2 - 5}
        >
          {linkLabel(link)}
        </text>,
      ];
    }),
  );
  return (
    <div ref={ref} class="chart project-network">
      <Scroller label={t("project.network")}>
        <svg
          width={2 * EDGE + columns * (box + gap) - gap}
          height={2 * EDGE + rows * ROW}
          role="img"
          aria-label={t("project.network.alt")}
        >
          {Object.entries(paths).map(([look, path]) => (
            <path key={look} class={`link ${look}`} d={path} />
          ))}
          {tasks.map((task, index) => {
            const spot = spots[index] as Spot;
            return (
              <g
                key={task.name}
                class={task.slack === 0 ? "task critical" : "task"}
                transform={`translate(${left(spot)} ${middle(spot) - BOX / 2})`}
                onPointerEnter={() => setPointed(index)}
                onPointerLeave={(event) => event.pointerType === "mouse" && setPointed(undefined)}
              >
                <title>{task.name}</title>
                <rect width={box} height={BOX} rx={6} fill={taskFill(plan, index)} />
                <text x={box / 2} y={16}>
                  {fitted(task.name, box / EM - 0.6)}
                </text>
                <text x={box / 2} y={31} class="small">
                  {fitted(caption(task), box / EM / 0.78)}
                </text>
              </g>
            );
          })}
          {labels}
        </svg>
      </Scroller>
    </div>
  );
}
