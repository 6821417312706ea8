/** Chromosomes drawn one above another, with the cuts through them and lines to where genes went. */
import { useSize } from "../ui/hooks";
import "./strands.css";

export type Cuts = [from: number, to: number];

export interface Cell {
  text: string;
  /** What `text` is short for. */
  name?: string;
  /** A second, smaller line. */
  under?: string;
  fill?: string;
  /** `unused` is struck out, `open` is still to be filled, and `faulty` breaks a rule. */
  look?: "unused" | "open" | "outlined" | "faulty";
}

export interface Strand {
  label: string;
  /** Across from the label. */
  note?: string;
  tone?: "good" | "bad";
  cells: Cell[];
  cuts?: Cuts;
  /** Lines to the next strand, each from a place here to a place there. */
  links?: [number, number][];
}

const [LABEL, LINKS, GAP] = [19, 37, 15];
const WIDEST_CELL = 104;
/** A narrower cell has only its colour. */
const NARROWEST_TEXT = 9;
const EDGE = 3;

/** `isFitted` squeezes them into the height that the style sheet gives. */
export function Strands({ strands, isFitted }: { strands: Strand[]; isFitted?: boolean }) {
  const [ref, room, headroom] = useSize<HTMLDivElement>();
  const count = Math.max(1, ...strands.map(({ cells }) => cells.length));
  const width = Math.max(0.5, Math.min(WIDEST_CELL, (room - 2 * EDGE) / count));
  const full = strands.some(({ cells }) => cells.some(({ under }) => under)) ? 46 : 36;
  const gaps = strands.map(({ links }, row) => (row === strands.length - 1 ? 0 : links ? LINKS : GAP));
  const wanted = gaps.reduce((sum, gap) => sum + gap + full, 0);
  const spare = headroom - strands.length * LABEL - EDGE;
  const squeeze = isFitted ? Math.max(0.1, Math.min(1, spare / wanted)) : 1;
  // The genes matter more than the lines between them.
  const height = Math.min(full, full * squeeze * 1.25);
  const stretch = (wanted * squeeze - height * strands.length) / Math.max(1, wanted - full * strands.length);
  const size = Math.min(17, Math.max(width * 0.46, Math.min(11, width * 0.72)), height * 0.8);
  const inset = Math.min(1.5, width / 28);
  const left = (place: number) => EDGE + place * width;
  const tops = [LABEL];
  for (const gap of gaps) tops.push((tops.at(-1) ?? 0) + height + gap * Math.max(0, stretch) + LABEL);
  const spoken = strands.map(({ label, note, cells }) =>
    [`${label}:`, ...cells.map(({ name, text }) => name ?? text), note ?? ""].join(" ").trim(),
  );

  const strand = ({ label, note, tone, cells, cuts, links }: Strand, row: number) => (
    <g key={row} transform={`translate(0 ${tops[row]})`}>
      {links?.map(([from, to]) => {
        const [x1, x2, y2] = [left(from + 0.5), left(to + 0.5), (tops[row + 1] ?? 0) - (tops[row] ?? 0)];
        const bend = (height + y2) / 2;
        return <path key={to} class="link" d={`M${x1} ${height}C${x1} ${bend} ${x2} ${bend} ${x2} ${y2}`} />;
      })}
      {cells.map(({ text, name, under, fill, look = "" }, place) => (
        <g key={place} class={`cell ${look}`} transform={`translate(${left(place)} 0)`}>
          {name && <title>{name}</title>}
          <rect x={inset} width={width - 2 * inset} height={height} rx={Math.min(5, width / 6)} fill={fill} />
          {width >= NARROWEST_TEXT && (
            <text
              x={width / 2}
              y={under ? 20 : height / 2 + size / 3}
              font-size={Math.min(size, (width * 1.36) / text.length)}
            >
              {text}
            </text>
          )}
          {under && (
            <text class="under" x={width / 2} y={37} font-size={Math.min(12, size * 0.85)}>
              {under}
            </text>
          )}
        </g>
      ))}
      {cuts?.map((cut, side) => (
        <path key={side} class="cut" d={`M${left(cut)} -4V${height + 4}`} />
      ))}
      <text class="label" x={EDGE} y={-5}>
        {label}
      </text>
      {note && (
        <text class={`label note ${tone ?? ""}`} x={room - EDGE} y={-5}>
          {note}
        </text>
      )}
    </g>
  );
  return (
    <div ref={ref} class="strands-box">
      <svg
        class="strands"
        width={Math.max(room, 1)}
        height={(tops.at(-1) ?? 0) - LABEL + (isFitted ? EDGE + 2 : GAP)}
        role="img"
        aria-label={spoken.join(". ")}
      >
        {strands.map(strand)}
      </svg>
    </div>
  );
}
