/** Use against capacity over time, for each resource and each skill, and the budgets. */

import { useState } from "preact/hooks";
import { timeTicks } from "../../charts/time";
import { compact, number, t } from "../../i18n";
import { useSize } from "../../ui/hooks";
import { Figure, Fold, Table, useMore } from "../../ui/layout";
import type { Plan } from "./plan";

type Steps = [number, number][];
type Load = Plan["usage"][number];

const SHOWN_AT_FIRST = 8;
const [LEFT, RIGHT, TOP, BOTTOM, HEIGHT] = [34, 14, 8, 72, 90];

const amountAt = (steps: Steps, time: number) => steps.findLast(([from]) => from <= time)?.[1] ?? 0;
const peak = (steps: Steps) => steps.reduce((most, [, amount]) => Math.max(most, amount), 0);
const titleOf = ({ name, is_skill }: Load) => (is_skill ? t("project.usage.skill", { name }) : name);

export function Usage({ plan }: { plan: Plan }) {
  const [ref, width] = useSize<HTMLDivElement>();
  const [most, more] = useMore(plan.usage.length, SHOWN_AT_FIRST);
  const [pointed, setPointed] = useState<number>();
  const hasSkills = plan.usage.some((load) => load.is_skill);
  const rows = () =>
    plan.usage.flatMap((load) =>
      [...new Set([...load.used, ...load.capacity].map(([time]) => time))]
        .filter((time) => time < plan.makespan)
        .sort((a, b) => a - b)
        .map((time) => ({ load, time })),
    );
  return (
    <Figure
      title={t("project.view.usage")}
      about={t(hasSkills ? "project.usage.aboutSkills" : "project.usage.about")}
    >
      <div ref={ref} class="chart project-usage">
        {width > 0 &&
          plan.usage
            .slice(0, most)
            .map((load) => (
              <Chart key={titleOf(load)} {...{ plan, load, width, pointed }} onPoint={setPointed} />
            ))}
      </div>
      {more}
      {plan.budgets.map(({ name, used, budget }) => (
        <label key={name} class="project-meter">
          <span>
            <strong>{name}</strong> {t("project.usage.spent", { used, budget })}
          </span>
          <meter value={used} max={budget} />
        </label>
      ))}
      {plan.usage.length > 0 && (
        <Fold title={t("project.usage.table")}>
          {() => (
            <Table
              label={t("project.usage.table")}
              rows={rows()}
              columns={[
                { title: t("project.usage.what"), cell: ({ load }) => titleOf(load) },
                { title: t("project.usage.from"), numeric: true, cell: ({ time }) => number(time) },
                {
                  title: t("project.usage.used"),
                  numeric: true,
                  cell: ({ load, time }) => amountAt(load.used, time),
                },
                {
                  title: t("project.usage.capacity"),
                  numeric: true,
                  cell: ({ load, time }) => amountAt(load.capacity, time),
                },
              ]}
            />
          )}
        </Fold>
      )}
    </Figure>
  );
}

interface ChartProps {
  plan: Plan;
  load: Load;
  width: number;
  /** The time under the pointer, in any of the charts. */
  pointed: number | undefined;
  onPoint: (time: number | undefined) => void;
}

function Chart({ plan, load, width, pointed, onPoint }: ChartProps) {
  const [end, top, room] = [
    Math.max(plan.frame.tick, plan.makespan),
    Math.max(1, peak(load.capacity)),
    width - LEFT - RIGHT,
  ];
  const x = (time: number) => (LEFT + (room * time) / end).toFixed(1);
  const y = (amount: number) => (BOTTOM - ((BOTTOM - TOP) * amount) / top).toFixed(1);
  const line = (steps: Steps) =>
    `${steps.map(([time, amount]) => (time === 0 ? `M${LEFT} ${y(amount)}` : `H${x(time)}V${y(amount)}`)).join("")}H${x(end)}`;
  const floor = `V${BOTTOM}H${LEFT}z`;
  const ticks = timeTicks(plan.frame, 0, end, Math.max(2, room / 80));
  const point = (event: PointerEvent & { currentTarget: Element }) => {
    const share = (event.clientX - event.currentTarget.getBoundingClientRect().left - LEFT) / room;
    const time = Math.floor((share * end) / plan.frame.tick) * plan.frame.tick;
    onPoint(time >= 0 && time < end ? time : undefined);
  };
  return (
    <div>
      <p>
        <strong>{titleOf(load)}</strong>{" "}
        <span class="about">
          {pointed === undefined
            ? t("project.usage.peak", { used: peak(load.used), capacity: peak(load.capacity) })
            : t("project.usage.at", {
                time: pointed,
                used: amountAt(load.used, pointed),
                capacity: amountAt(load.capacity, pointed),
              })}
        </span>
      </p>
      <svg
        width={width}
        height={HEIGHT}
        aria-hidden="true"
        onPointerMove={point}
        onPointerDown={point}
        onPointerLeave={(event) => event.pointerType === "mouse" && onPoint(undefined)}
      >
        <path class="room" d={line(load.capacity) + floor} />
        <path
          class="grid"
          d={`${ticks.map((time) => `M${x(time)} ${TOP}V${BOTTOM + 3}`).join("")}M${LEFT} ${BOTTOM}H${x(end)}`}
        />
        <path class="used" d={line(load.used) + floor} />
        <path class="capacity" d={line(load.capacity)} />
        {pointed !== undefined && <path class="now" d={`M${x(pointed + plan.frame.tick / 2)} 0V${BOTTOM}`} />}
        {[0, top].map((amount) => (
          <text key={amount} class="tick end" x={LEFT - 6} y={Number(y(amount)) + 4}>
            {compact(amount)}
          </text>
        ))}
        {ticks.map((time) => (
          <text key={time} class="tick" x={x(time)} y={HEIGHT - 3}>
            {time}
          </text>
        ))}
      </svg>
    </div>
  );
}
