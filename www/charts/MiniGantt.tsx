import { fill } from "./palette";

/** Its start and its end, from 0 to 10, and its colour. */
type Bar = [number, number, number];

/** A sketch of a schedule, for a card of the first screen. */
export function MiniGantt({ lanes }: { lanes: Bar[][] }) {
  return (
    <g transform={`translate(10 ${73 - lanes.length * 18})`}>
      {lanes.flatMap((bars, lane) =>
        bars.map(([start, end, group]) => (
          <rect
            key={`${lane} ${start}`}
            x={start * 22}
            y={lane * 36}
            width={(end - start) * 22 - 2}
            height="30"
            rx="4"
            fill={fill(group)}
          />
        )),
      )}
    </g>
  );
}
