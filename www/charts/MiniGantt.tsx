import { fill } from "./palette";

/** Its lane, its start and its end from 0 to 10, and its colour. */
type Bar = [number, number, number, number];

/** A sketch of a schedule, for a card of the first screen. */
export function MiniGantt({ bars }: { bars: Bar[] }) {
  const top = 55 - Math.max(...bars.map(([lane]) => lane)) * 18;
  const bar = ([lane, start, end, group]: Bar) => {
    const place = { x: 10 + start * 22, y: top + lane * 36, width: (end - start) * 22 - 2 };
    return <rect key={`${lane} ${start}`} {...place} height="30" rx="4" fill={fill(group)} />;
  };
  return <>{bars.map(bar)}</>;
}
