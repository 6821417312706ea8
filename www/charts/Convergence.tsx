/** The history of a search: its best value, its population, and the runs that it is compared with. */
import { scaleLinear, scaleLog, scaleSymlog } from "d3-scale";

import { compact, number, t } from "../i18n";
import { useSize } from "../ui/hooks";
import { Figure, Term } from "../ui/layout";
import type { Sample } from "../wasm/dandori";

import { ems } from "./text";
import "./charts.css";
import "./convergence.css";

interface Props {
  samples: Sample[];
  bound: number | null;
  /** The name of what is plotted. */
  objective: string;
  /** What to call the run, where it is in a race. */
  name?: string;
  /** Counts generations across, where every sample has one, rather than evaluations. */
  byGeneration?: boolean;
  others: { name: string; samples: Sample[] }[];
  /** The moment being looked at, or null for the latest. */
  cursor: Sample | null;
  onScrub: (sample: Sample | null) => void;
}

const [RIGHT, TOP, GAP] = [14, 8, 8];
/** The diversity's share of the height. */
const STRIP = 0.18;
/** Up to this many, generations are on a linear scale. */
const FEW_GENERATIONS = 30;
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
  const [ref, width, height] = useSize<HTMLDivElement>();
  const at = cursor ?? samples.at(-1);
  const em = ref.current ? Number.parseFloat(getComputedStyle(ref.current).fontSize) : 13;
  const isDrawn = at || others.some((run) => run.samples.length > 0);
  const canScrub = samples.length > 1 && samples.some(({ packed }) => packed !== null);
  const scrubTo = (index: number) => onScrub(index >= samples.length - 1 ? null : (samples[index] ?? null));
  const tools = cursor && (
    <button type="button" class="quiet" onClick={() => onScrub(null)}>
      {t("curve.latest")}
    </button>
  );
  return (
    <Figure title={t("curve.title")} about={t(at ? "curve.about" : "curve.empty")} tools={tools}>
      <div class="curve chart">
        <div ref={ref} class={isDrawn ? "plot" : undefined}>
          {width > 0 && height > 0 && isDrawn && (
            <Curves {...props} {...{ width, height, em }} scrubTo={canScrub ? scrubTo : undefined} />
          )}
        </div>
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
          {at && <Entry name="best" label={props.name} value={number(at.best)} />}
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
  label,
  value,
  about,
}: {
  name: "best" | "mean" | "worst" | "bound" | "diversity";
  label?: string;
  value: string;
  about?: string;
}) {
  return (
    <li>
      <svg class="line-key" viewBox="0 0 26 10" aria-hidden="true">
        <path class={name} d="M0 5H26" />
      </svg>
      <Term about={about}>{label ?? t(`curve.${name}`)}</Term> <strong>{value}</strong>
    </li>
  );
}

/** Where the first values dwarf the last, a logarithmic axis keeps the late gains visible. */
function valueAxis(values: number[], plot: number) {
  const least = values.reduce((a, b) => Math.min(a, b));
  const most = values.reduce((a, b) => Math.max(a, b), least + 1);
  const range = [TOP + plot - 4, TOP];
  const count = plot > 100 ? 4 : 3;
  if (least < 0 || most < 8 * Math.max(least, 5)) {
    const y = scaleLinear([least, most], range).nice(2 * count);
    return {
      y,
      ticks: y.ticks(count).filter((tick) => Number.isInteger(tick) || !values.every(Number.isInteger)),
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

function timeAxis(all: Sample[], byGeneration: boolean | undefined, range: number[]) {
  const inGenerations = byGeneration && all.every(({ generation }) => generation !== undefined);
  const timeOf = ({ evaluations, generation }: Sample) => (inGenerations ? (generation ?? 0) : evaluations);
  const end = all.reduce((most, sample) => Math.max(most, timeOf(sample)), inGenerations ? 3 : 10);
  const decades = Array.from({ length: Math.floor(Math.log10(end)) + 1 }, (_, power) => 10 ** power);
  if (!inGenerations)
    return { timeOf, x: scaleLog([1, end], range).clamp(true), times: decades, title: t("curve.axis") };
  if (end > FEW_GENERATIONS)
    return {
      timeOf,
      x: scaleSymlog([0, end], range),
      times: [0, ...decades],
      title: t("curve.generations.log"),
    };
  const x = scaleLinear([0, Math.ceil(end)], range);
  return { timeOf, x, times: x.ticks(6).filter(Number.isInteger), title: t("curve.generations") };
}

function Curves({
  samples,
  bound,
  objective,
  others,
  cursor,
  byGeneration,
  width,
  height,
  em,
  scrubTo,
}: Props & { width: number; height: number; em: number; scrubTo?: (index: number) => void }) {
  const all = [samples, ...others.map((run) => run.samples)].flat();
  const peopled = samples.flatMap((sample) =>
    sample.population ? [{ ...sample, ...sample.population }] : [],
  );
  const [left, axis] = [4.4 * em, 2.4 * em];
  const { timeOf, x, times, title } = timeAxis(all, byGeneration, [left, width - RIGHT]);
  const floor = Math.max(TOP + 30, height - axis);
  const strip = peopled.length > 0 ? (floor - TOP) * STRIP : 0;
  const plot = floor - TOP - (strip && strip + GAP);
  const { y, ticks } = valueAxis(
    [
      ...all.map(({ best }) => best),
      ...peopled.map(({ worst }) => worst),
      ...(bound === null ? [] : [bound]),
    ],
    plot,
  );
  const mostDiverse = peopled.reduce((most, { diversity }) => Math.max(most, diversity), 0.01);
  const spread = scaleLinear([0, mostDiverse], [floor, floor - strip]);

  type Point = (typeof peopled)[number];
  const across = (sample: Sample) => x(timeOf(sample));
  const places = (value: (point: Point) => number) =>
    peopled.map((point) => `${across(point)} ${value(point)}`);
  const through = (all: string[]) => (all.length > 0 ? `M${all.join("L")}` : "");
  const curve = (value: (point: Point) => number) => through(places(value));
  const band = (low: (point: Point) => number, high: (point: Point) => number) =>
    through([...places(high), ...places(low).reverse()]);
  // A rule answers in one evaluation, so its value is drawn right across.
  const best = (run: Sample[]) =>
    run.map((sample, at) => `${at ? "H" : "M"}${across(sample)}${at ? "V" : " "}${y(sample.best)}`).join("") +
    (run.length === 1 ? `H${width - RIGHT}` : "");
  const drag = (event: PointerEvent) => {
    if (event.buttons !== 1 || (event.type === "pointerdown" && event.pointerType === "touch")) return;
    const time = x.invert(event.clientX - (event.currentTarget as Element).getBoundingClientRect().left);
    scrubTo?.(
      Math.max(
        0,
        samples.findLastIndex((sample) => timeOf(sample) <= time * 1.01),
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
      height={floor + axis}
      viewBox={`0 0 ${width} ${floor + axis}`}
      role="img"
      aria-label={summary}
      onPointerDown={drag}
      onPointerMove={drag}
    >
      <path
        class="grid"
        d={
          ticks.map((tick) => `M${left} ${y(tick)}H${width - RIGHT}`).join("") +
          times.map((count) => `M${x(count)} ${TOP}V${floor}`).join("")
        }
      />
      {ticks.map((tick) => (
        <text key={tick} class="tick end" x={left - 5} y={y(tick) + 4}>
          {tick < 100_000 ? tick : compact(tick)}
        </text>
      ))}
      {times.map((count) => (
        <text key={count} class="tick" x={x(count)} y={floor + 1.1 * em}>
          {compact(count)}
        </text>
      ))}
      <text class="tick" x={(left + width) / 2} y={floor + 2.15 * em}>
        {title}
      </text>
      {plot > em * ems(objective) * 0.88 && (
        <text class="tick" transform={`translate(${0.8 * em} ${TOP + plot / 2}) rotate(-90)`}>
          {objective}
        </text>
      )}
      <path
        class="population"
        d={band(
          ({ best }) => y(best),
          ({ worst }) => y(worst),
        )}
      />
      <path class="worst" d={curve(({ worst }) => y(worst))} />
      <path class="mean" d={curve(({ mean }) => y(mean))} />
      {bound !== null && <path class="bound" d={`M${left} ${y(bound)}H${width - RIGHT}`} />}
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
        <text class="tick end small" x={left - 4} y={floor - 2}>
          {t("curve.diversity")}
        </text>
      )}
      {cursor && <path class="now" d={`M${across(cursor)} ${TOP}V${floor}`} />}
    </svg>
  );
}
