import { MiniGantt } from "../../charts/MiniGantt";
import { fill } from "../../charts/palette";

/** Machine, start, length and job of each bar. */
const BARS = [
  [0, 0, 44, 0],
  [0, 44, 34, 1],
  [0, 96, 56, 2],
  [1, 0, 58, 2],
  [1, 58, 40, 0],
  [1, 124, 44, 1],
  [2, 20, 46, 3],
  [2, 78, 46, 1],
  [2, 124, 36, 0],
] as const;

export function ShopPicture() {
  return (
    <>
      {[0, 1, 2].map((machine) => (
        <g key={machine} transform={`translate(28 ${36 + machine * 34})`} fill="none" stroke="var(--muted)">
          <circle r="10" stroke-width="5" stroke-dasharray="4.2 3.65" />
          <circle r="6" stroke-width="4" />
        </g>
      ))}
      {BARS.map(([machine, start, length, job]) => (
        <rect
          key={`${machine} ${start}`}
          x={52 + start}
          y={24 + machine * 34}
          width={length - 2}
          height="24"
          rx="4"
          fill={fill(job)}
        />
      ))}
      <path d="M196 14V126" stroke="var(--ink)" stroke-dasharray="4 3" stroke-width="1.5" />
      <path d="M196 19l-6-10h12z" fill="var(--ink)" />
    </>
  );
}

export const RoutesPicture = () => (
  <MiniGantt
    bars={[
      [0, 0, 3, 0],
      [0, 3, 5, 1],
      [0, 7, 10, 2],
      [1, 0, 4, 2],
      [1, 4, 6, 0],
      [1, 8, 10, 1],
      [2, 4, 7, 2],
      [2, 7, 9, 0],
    ]}
  />
);
