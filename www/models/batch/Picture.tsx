import { fill } from "../../charts/palette";

const MADE = "M20 120H52V102H82V84H122V62H158V44H196V24H216";
const SHIPPED_BACK = "V62H140V84H96V120";
/** The middle and the foot of each loaf, which stands on a stair. */
const LOAVES = [
  [67, 99],
  [102, 81],
  [140, 59],
  [177, 41],
] as const;

export function BatchPicture() {
  return (
    <g fill="none" stroke-linejoin="round" stroke-linecap="round">
      <path d={MADE + SHIPPED_BACK} fill={fill(2)} opacity="0.6" />
      <path d={`M216 24${SHIPPED_BACK}`} stroke="var(--ink)" stroke-dasharray="4 4" stroke-width="1.5" />
      <path d="M20 120H224" stroke="var(--muted)" stroke-width="1.5" />
      <path d={MADE} stroke="var(--accent)" stroke-width="3" />
      {LOAVES.map(([x, y]) => (
        <g key={x} transform={`translate(${x} ${y})`} stroke="#7a5226" stroke-width="1.3">
          <path d="M-12 0c-3-19 27-19 24 0z" fill={fill(10)} />
          <path d="M-6-6l2-4m3 4l2-4m3 4l2-4" />
        </g>
      ))}
    </g>
  );
}
