/** A spreadsheet's keys. */

export interface Spot {
  row: number;
  column: number;
}

const PAGE = 9;

/** Whether an arrow leaves the box, rather than moving its caret: all of the text is selected, or the caret is at that end. */
function leaves(target: EventTarget | null, direction: number): boolean {
  if (!(target instanceof HTMLInputElement)) return true;
  const { selectionStart: start, selectionEnd: end, value } = target;
  return (
    (start === 0 && end === value.length) || (start === end && start === (direction < 0 ? 0 : value.length))
  );
}

/** Where a key leads. Undefined leaves it to the browser, as Tab in the last cell does. */
export function spotAfter(event: KeyboardEvent, { row, column }: Spot, last: Spot): Spot | undefined {
  const { key, shiftKey, target } = event;
  const far = event.ctrlKey || event.metaKey ? Infinity : 1;
  const by = (down: number, right: number) => ({
    row: Math.max(0, Math.min(last.row, row + down)),
    column: Math.max(0, Math.min(last.column, column + right)),
  });
  if (key === "Tab") {
    const next = row * (last.column + 1) + column + (shiftKey ? -1 : 1);
    const spot = { row: Math.floor(next / (last.column + 1)), column: next % (last.column + 1) };
    return next >= 0 && spot.row <= last.row ? spot : undefined;
  }
  if (key === "Enter") return by(shiftKey ? -1 : 1, 0);
  if (shiftKey || event.altKey) return undefined;
  const down = { ArrowUp: -far, ArrowDown: far, PageUp: -PAGE, PageDown: PAGE }[key];
  if (down) return by(down, 0);
  const right = { ArrowLeft: -far, ArrowRight: far, Home: -Infinity, End: Infinity }[key];
  if (!right || !leaves(target, right)) return undefined;
  return by(far > 1 && /Home|End/.test(key) ? right : 0, right);
}
