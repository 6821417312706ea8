import { fill } from "../../charts/palette";
import { pot, ripples } from "./pot";

/** The colour and the fill of each pot. One without a colour holds water. */
const POTS = [[2, 0.9], [2, 0.55], [], [], [3, 0.9], [3, 0.9]];

export function RicePicture() {
  return (
    <g fill="none" stroke-width="2" stroke-linecap="round" stroke-linejoin="round">
      {POTS.map(([colour, share], index) => {
        const place = [20 + index * 34, 58, 30, 34] as const;
        return (
          <g key={index}>
            {colour === undefined ? (
              <path d={ripples(...place)} stroke="var(--accent)" />
            ) : (
              <>
                <path d={pot(...place, share)} fill={fill(colour)} />
                <path d={`M${place[0] + 11} 50q-5-6 0-12t0-12m9 24q-5-6 0-12`} stroke="var(--edge)" />
              </>
            )}
            <path d={pot(...place)} stroke="var(--ink)" />
          </g>
        );
      })}
      <rect x="12" y="96" width="216" height="18" rx="9" stroke="var(--muted)" />
      <path d="M22 105H220" stroke="var(--muted)" stroke-width="8" stroke-dasharray="0 28" />
    </g>
  );
}
