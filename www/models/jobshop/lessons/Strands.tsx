/** Chromosomes drawn one above another, with the cuts through them and lines to where genes went. */
import { useSize } from "../../../ui/hooks";
import { Figure } from "../../../ui/layout";
import type { Cuts } from "./mating";
import "./strands.css";

export interface Cell {
  text: string;
  /** A second, smaller line. */
  under?: string;
  fill?: string;
  /** `unused` is struck out, `open` is still to be filled, and `faulty` breaks a rule. */
  look?: "unused" | "open" | "asked" | "faulty";
}

export interface Strand {
  label: string;
  cells: Cell[];
  cuts?: Cuts;
  /** Lines to the next strand, each from a place here to a place there. */
  links?: [number, number][];
}

const LABEL = 22;
const LINKS = 34;
const WIDEST_CELL = 104;
const EDGE = 3;

export function Strands({ title, about, strands }: { title: string; about: string; strands: Strand[] }) {
  const [ref, room] = useSize<HTMLDivElement>();
  const count = Math.max(...strands.map(({ cells }) => cells.length));
  const width = Math.max(20, Math.min(WIDEST_CELL, (room - 2 * EDGE) / count));
  const size = Math.min(17, width * 0.46);
  const height = strands.some(({ cells }) => cells.some(({ under }) => under)) ? 46 : 36;
  const left = (place: number) => EDGE + place * width;
  const tops = [LABEL];
  for (const { links } of strands) tops.push((tops.at(-1) ?? 0) + height + LABEL + (links ? LINKS : 12));
  const spoken = strands.map(({ label, cells }) => `${label}: ${cells.map(({ text }) => text).join(" ")}`);

  const strand = ({ label, cells, cuts, links }: Strand, row: number) => (
    <g key={label} transform={`translate(0 ${tops[row]})`}>
      {links?.map(([from, to]) => {
        const [x1, x2, y2] = [left(from + 0.5), left(to + 0.5), height + LINKS + LABEL];
        const bend = (height + y2) / 2;
        return (
          <path key={from} class="link" d={`M${x1} ${height}C${x1} ${bend} ${x2} ${bend} ${x2} ${y2}`} />
        );
      })}
      <text class="label" x={EDGE} y={-8}>
        {label}
      </text>
      {cells.map(({ text, under, fill, look = "" }, place) => (
        <g key={place} class={`cell ${look}`} transform={`translate(${left(place)} 0)`}>
          <rect x={1.5} width={width - 3} height={height} rx={5} fill={fill} />
          <text x={width / 2} y={under ? 20 : height / 2 + size / 3} font-size={size}>
            {text}
          </text>
          {under && (
            <text class="under" x={width / 2} y={37} font-size={Math.min(12, size * 0.85)}>
              {under}
            </text>
          )}
        </g>
      ))}
      {cuts?.map((cut) => (
        <path key={cut} class="cut" d={`M${left(cut)} -5V${height + 6}`} />
      ))}
    </g>
  );
  return (
    <Figure title={title} about={about}>
      <div ref={ref}>
        <svg
          class="strands"
          width={Math.max(room, 1)}
          height={(tops.at(-1) ?? 0) - LABEL}
          role="img"
          aria-label={spoken.join(". ")}
        >
          {strands.map(strand)}
        </svg>
      </div>
    </Figure>
  );
}
