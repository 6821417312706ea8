/** The history of a search: its best value, its population, and the runs that it is compared with. */
import { scaleLinear, scaleLog, scaleSymlog } from "d3-scale";
import { area, curveStepAfter, line } from "d3-shape";
import { compact, number, t } from "../i18n";
import { useSize } from "../ui/hooks";
import { Figure, Term } from "../ui/layout";
import type { Sample } from "../wasm/dandori";
import "./charts.css";

interface Props {
  samples: Sample[];
  bound: number | null;
  /** The name of what is plotted. */
  objective: string;
  others: { name: string; samples: Sample[] }[];
  /** The moment being looked at, or null for the latest. */
  cursor: Sample | null;
  onScrub: (sample: Sample | null) => void;
}

const [LEFT, RIGHT, TOP, PLOT, GAP, STRIP, AXIS] = [52, 14, 8, 150, 12, 34, 32];
const DASHES = ["none", "7 3", "2 3", "9 3 2 3"];
const lookOf = (index: number) => ({
  class: `series series-${index % 5}`,
  "stroke-dasharray": DASHES[index % DASHES.length],
});

/** A sample of the line of kept run number `index`. */
export function LineKey({ index }: { index: number }) {
  return (
    <svg class="chart line-key" viewBox="0 0 26 10" aria-hidden="true">
      <path {...lookOf(index)} d="M0 5H26" />
    </svg>
  );
}

export function Convergence(props: Props) {
  const { samples, bound, others, cursor, onScrub } = props;
  const [ref, width] = useSize<HTMLDivElement>();
  const at = cursor ?? samples.at(-1);
  const canScrub = samples.length > 1 && samples.some(({ packed }) => packed !== null);
  const scrubTo = (index: number) => onScrub(index >= samples.length - 1 ? null : (samples[index] ?? null));
  const tools = cursor && (
    <button type="button" class="quiet" onClick={() => onScrub(null)}>
      {t("curve.latest")}
    </button>
  );
  return (
    <Figure title={t("curve.title")} about={t(at ? "curve.about" : "curve.empty")} tools={tools}>
      <div ref={ref} class="curve chart">
        {width > 0 && (at || others.some((run) => run.samples.length > 0)) && (
          <Curves {...props} width={width} scrubTo={canScrub ? scrubTo : undefined} />
        )}
        {canScrub && at && (
          <input
            type="range"
            aria-label={t("curve.scrub")}
            aria-valuetext={`${t("curve.moment", { evaluations: at.evaluations })}: ${at.best}`}
            max={samples.length - 1}
            value={samples.indexOf(at)}
            onInput={(event) => scrubTo(event.currentTarget.valueAsNumber)}
          />
        )}
        <ul class="legend">
          {at && <Entry name="best" value={number(at.best)} />}
          {at?.population && (
            <>
              <Entry
                name="mean"
                value={number(
                  Number.isInteger(at.best) && at.best >= 100
                    ? Math.round(at.population.mean)
                    : at.population.mean,
                )}
              />
              <Entry name="worst" value={number(at.population.worst)} />
              <Entry
                name="diversity"
                value={`${(at.population.diversity * 100).toFixed(1)}%`}
                about={t("curve.diversity.about")}
              />
            </>
          )}
          {at && bound !== null && (
            <Entry name="bound" value={number(bound)} about={t("answer.bound.about")} />
          )}
          {others.map(({ name }, index) => (
            <li key={index}>
              <LineKey index={index} />
              {name}
            </li>
          ))}
        </ul>
      </div>
    </Figure>
  );
}

function Entry({
  name,
  value,
  about,
}: {
  name: "best" | "mean" | "worst" | "bound" | "diversity";
  value: string;
  about?: string;
}) {
  return (
    <li>
      <svg class="line-key" viewBox="0 0 26 10" aria-hidden="true">
        <path class={name} d="M0 5H26" />
      </svg>
      <Term about={about}>{t(`curve.${name}`)}</Term> <strong>{value}</strong>
    </li>
  );
}

/** Where the first values dwarf the last, a logarithmic axis keeps the late gains visible. */
function valueAxis(values: number[]) {
  const least = values.reduce((a, b) => Math.min(a, b));
  const most = values.reduce((a, b) => Math.max(a, b), least + 1);
  const range = [TOP + PLOT - 4, TOP];
  if (least < 0 || most < 8 * Math.max(least, 5)) {
    const y = scaleLinear([least, most], range).nice(4);
    return {
      y,
      ticks: y.ticks(4).filter((tick) => Number.isInteger(tick) || !values.every(Number.isInteger)),
    };
  }
  const y = scaleSymlog([least, most], range).constant(most / 100);
  const ticks: number[] = [];
  for (const tick of [
    0,
    ...Array.from({ length: 32 }, (_, index) => (index % 2 ? 3 : 1) * 10 ** (index >> 1)),
  ]) {
    const last = ticks.at(-1);
    if (tick >= least && tick <= most && (last === undefined || y(last) - y(tick) > 18)) ticks.push(tick);
  }
  return { y, ticks };
}

function Curves({
  samples,
  bound,
  objective,
  others,
  cursor,
  width,
  scrubTo,
}: Props & { width: number; scrubTo?: (index: number) => void }) {
  const all = [samples, ...others.map((run) => run.samples)].flat();
  const peopled = samples.flatMap(({ evaluations, best, population }) =>
    population ? [{ evaluations, best, ...population }] : [],
  );
  const end = all.reduce((most, { evaluations }) => Math.max(most, evaluations), 10);
  const x = scaleLog([1, end], [LEFT, width - RIGHT]).clamp(true);
  const { y, ticks } = valueAxis([
    ...all.map(({ best }) => best),
    ...peopled.map(({ worst }) => worst),
    ...(bound === null ? [] : [bound]),
  ]);
  const floor = TOP + PLOT + (peopled.length > 0 ? GAP + STRIP : 0);
  const mostDiverse = peopled.reduce((most, { diversity }) => Math.max(most, diversity), 0.01);
  const spread = scaleLinear([0, mostDiverse], [floor, floor - STRIP]);
  const decades = Array.from({ length: Math.floor(Math.log10(end)) + 1 }, (_, power) => 10 ** power);

  type Point = (typeof peopled)[number];
  const across = ({ evaluations }: { evaluations: number }) => x(evaluations);
  const curve = (value: (point: Point) => number) => line<Point>(across, value)(peopled) ?? "";
  const band = (low: (point: Point) => number, high: (point: Point) => number) =>
    area<Point>(across, low, high)(peopled) ?? "";
  // A rule answers in one evaluation, so its value is drawn right across.
  const best = (run: Sample[]) =>
    (line<Sample>(across, ({ best }) => y(best)).curve(curveStepAfter)(run) ?? "").replace("Z", `H${x(end)}`);
  const drag = (event: PointerEvent) => {
    if (event.buttons !== 1 || (event.type === "pointerdown" && event.pointerType === "touch")) return;
    const evaluations = x.invert(
      event.clientX - (event.currentTarget as Element).getBoundingClientRect().left,
    );
    scrubTo?.(
      Math.max(
        0,
        samples.findLastIndex((sample) => sample.evaluations <= evaluations + 0.5),
      ),
    );
  };
  const [first, last] = [samples[0], samples.at(-1)];
  const summary =
    first && last
      ? t("curve.summary", { first: first.best, last: last.best, evaluations: last.evaluations })
      : objective;
  return (
    <svg
      width={width}
      height={floor + AXIS}
      viewBox={`0 0 ${width} ${floor + AXIS}`}
      role="img"
      aria-label={summary}
      onPointerDown={drag}
      onPointerMove={drag}
    >
      <path
        class="grid"
        d={
          ticks.map((tick) => `M${LEFT} ${y(tick)}H${width - RIGHT}`).join("") +
          decades.map((count) => `M${x(count)} ${TOP}V${floor}`).join("")
        }
      />
      {ticks.map((tick) => (
        <text key={tick} class="tick end" x={LEFT - 5} y={y(tick) + 4}>
          {tick < 100_000 ? tick : compact(tick)}
        </text>
      ))}
      {decades.map((count) => (
        <text key={count} class="tick" x={x(count)} y={floor + 14}>
          {compact(count)}
        </text>
      ))}
      <text class="tick" x={(LEFT + width) / 2} y={floor + 29}>
        {t("curve.axis")}
      </text>
      <text class="tick" transform={`translate(10 ${TOP + PLOT / 2}) rotate(-90)`}>
        {objective}
      </text>
      <path
        class="population"
        d={band(
          ({ best }) => y(best),
          ({ worst }) => y(worst),
        )}
      />
      <path class="worst" d={curve(({ worst }) => y(worst))} />
      <path class="mean" d={curve(({ mean }) => y(mean))} />
      {bound !== null && <path class="bound" d={`M${LEFT} ${y(bound)}H${width - RIGHT}`} />}
      <path class="best" d={best(samples)} />
      {others.map((run, index) => (
        <path key={index} {...lookOf(index)} d={best(run.samples)} />
      ))}
      <path
        class="diversity-area"
        d={band(
          () => floor,
          ({ diversity }) => spread(diversity),
        )}
      />
      <path class="diversity" d={curve(({ diversity }) => spread(diversity))} />
      {peopled.length > 0 && (
        <text class="tick end small" x={LEFT - 4} y={floor - 10}>
          {t("curve.diversity")}
        </text>
      )}
      {cursor && <path class="now" d={`M${across(cursor)} ${TOP}V${floor}`} />}
    </svg>
  );
}
