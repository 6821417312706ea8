/** Only the cells near the scrolled part of a grid are built. Lengths are in rem. */
import { useState } from "preact/hooks";
import { useSize } from "../ui/hooks";

const isForFingers = matchMedia("(pointer: coarse)").matches;
export const ROW = isForFingers ? 2.5 : 1.875;
export const LETTER = isForFingers ? 0.65 : 0.57;
export const MOST_HEIGHT = 10.5 * ROW;
/** Built beyond each edge, so that a quick scroll shows no gap. */
const MARGIN = 4 * ROW;
/** So few are all built, for a screen reader to read through. */
const FEW_CELLS = 400;

const rem = () => Number.parseFloat(getComputedStyle(document.documentElement).fontSize);

/** `edges` are the columns' left edges, and then the last one's right. The first column is pinned, and always built. */
export function useWindow(rows: number, edges: number[]) {
  const [scroller, width] = useSize<HTMLDivElement>();
  const [top, setTop] = useState(0);
  const [left, setLeft] = useState(0);
  const onScroll = () => {
    const { scrollTop = 0, scrollLeft = 0 } = scroller.current ?? {};
    setTop(Math.floor(scrollTop / rem() / ROW) * ROW);
    setLeft(Math.floor(scrollLeft / rem() / ROW) * ROW);
  };
  const span = (from: number, to: number) =>
    Array.from({ length: Math.max(0, to - from) }, (_, at) => from + at);
  const firstRow = Math.max(0, Math.floor((Math.min(top, rows * ROW - MOST_HEIGHT) - MARGIN) / ROW));
  const columnAt = (offset: number) =>
    Math.max(
      1,
      edges.findLastIndex((edge) => edge <= offset),
    );
  const isSmall = rows * edges.length <= FEW_CELLS;
  const shownRows = isSmall
    ? span(0, rows)
    : span(firstRow, Math.min(rows, firstRow + Math.ceil((MOST_HEIGHT + 2 * MARGIN) / ROW)));
  const shownColumns = isSmall
    ? span(1, edges.length - 1)
    : span(columnAt(left - MARGIN), Math.min(edges.length - 1, columnAt(left + width / rem() + MARGIN) + 1));
  /** Scrolls to a cell that is not built. */
  const reach = (row: number, column: number) => {
    if (!scroller.current) return;
    if (!shownRows.includes(row)) scroller.current.scrollTop = row * ROW * rem();
    if (column > 0 && !shownColumns.includes(column))
      scroller.current.scrollLeft = ((edges[column] ?? 0) - (edges[1] ?? 0)) * rem();
    onScroll();
  };
  return { scroller, onScroll, shownRows, shownColumns, reach };
}
