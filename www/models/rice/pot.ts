/** The shape of a pot, as pieces of SVG paths. Its top left corner is at `x`, `y`. */

/** How much narrower each side is at the bottom, as a share of the width. */
const TAPER = 0.14;

/** The pot from its bottom up to `share` of its height. The top is left open. */
export function pot(x: number, y: number, width: number, height: number, share = 1): string {
  const [top, inset, foot] = [y + height * (1 - share), width * TAPER * (1 - share), width * TAPER];
  const at = (across: number, down: number) => `${(x + across).toFixed(1)} ${down.toFixed(1)}`;
  return `M${at(inset, top)}L${at(foot, y + height)}L${at(width - foot, y + height)}L${at(width - inset, top)}`;
}

/** Two ripples, which tell water from rice without colour. */
export function ripples(x: number, y: number, width: number, height: number): string {
  const half = (width * 0.28).toFixed(1);
  const ripple = (depth: number) =>
    `M${(x + width * 0.22).toFixed(1)} ${(y + height * depth).toFixed(1)}q${(width * 0.14).toFixed(1)} -3 ${half} 0t${half} 0`;
  return ripple(0.4) + ripple(0.7);
}
