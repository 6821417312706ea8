import type { RefObject } from "preact";
import { useEffect } from "preact/hooks";

/** Room for a longer sentence at a later step, so that the buttons move under the finger only once. */
const SPARE = 48;

/** At each step, scrolls far enough to have all of the player on the screen, or else its top. */
export function useFit(player: RefObject<Element | null>, step: number | null): void {
  useEffect(() => {
    const box = player.current?.getBoundingClientRect();
    // Someone who has scrolled away from it is left there.
    if (step === null || !box || box.top <= 0 || box.top > innerHeight) return;
    const hidden = box.bottom - innerHeight;
    if (hidden > 0) scrollBy(0, Math.min(hidden + SPARE, box.top));
  }, [step]);
}
