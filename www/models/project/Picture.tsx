import { fill } from "../../charts/palette";

/** Worker, start, length and task of each bar. A task with a crew of two is in two rows. */
const BARS = [
  [0, 0, 52, 0],
  [0, 52, 60, 1],
  [1, 52, 60, 1],
  [1, 112, 56, 3],
  [2, 0, 72, 2],
  [2, 112, 56, 3],
] as const;

/** Worker, start and length of each time off shift. */
const AWAY = [
  [0, 126, 42],
  [1, 0, 40],
  [2, 80, 24],
] as const;

export function ProjectPicture() {
  const box = (worker: number, start: number, length: number) => ({
    x: 52 + start,
    y: 24 + worker * 34,
    width: length - 2,
    height: 24,
    rx: 4,
  });
  return (
    <>
      {[0, 1, 2].map((worker) => (
        <g key={worker} transform={`translate(28 ${36 + worker * 34})`} fill="var(--muted)">
          <circle cy="-6" r="5.5" />
          <path d="M-10 12a10 10 0 0 1 20 0z" />
        </g>
      ))}
      {AWAY.map(([worker, start, length]) => (
        <rect
          key={worker}
          {...box(worker, start, length)}
          fill="none"
          stroke="var(--edge)"
          stroke-dasharray="3 3"
        />
      ))}
      {BARS.map(([worker, start, length, task]) => (
        <rect key={`${worker} ${start}`} {...box(worker, start, length)} fill={fill(task)} />
      ))}
      <path d="M133 38V68M191 72V102" stroke="var(--on-fill)" stroke-width="2" />
      <path
        d="M133 36h0M133 70h0M191 70h0M191 104h0"
        stroke="var(--on-fill)"
        stroke-width="7"
        stroke-linecap="round"
      />
    </>
  );
}

const NODES = [
  [24, 70],
  [88, 34],
  [88, 106],
  [152, 34],
  [152, 106],
  [216, 70],
] as const;

export function PathPicture() {
  return (
    <>
      <path d="M24 70L88 106H152L216 70M88 34L152 106" fill="none" stroke="var(--muted)" stroke-width="2" />
      <path d="M24 70L88 34H152L216 70" fill="none" stroke="var(--ink)" stroke-width="6" />
      {NODES.map(([x, y]) => (
        <circle key={`${x} ${y}`} cx={x} cy={y} r="16" fill={fill(y > 70 ? 0 : 1)} />
      ))}
    </>
  );
}
