/** Playing something that moves in whole steps. */
import { useEffect, useRef, useState } from "preact/hooks";
import { remembered } from "../state/workspace";

export const PACES = [0.5, 1, 2, 5, 20];
/** At a pace of 1: long enough to read a sentence. */
const STEP_MS = 1500;

export const pace = remembered("pace", (found) => PACES.find((known) => known === found) ?? 1);

/** While it plays, `step` is called at the chosen pace, until it gives false. */
export function usePlaying(step: () => boolean | Promise<boolean>) {
  const [playing, setPlaying] = useState(false);
  const latest = useRef(step);
  latest.current = step;
  const wait = STEP_MS / pace.value;
  useEffect(() => {
    let [wanted, timer] = [playing, 0];
    const later = () => {
      if (wanted)
        timer = setTimeout(async () => ((await latest.current()) ? later() : setPlaying(false)), wait);
    };
    later();
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [playing, wait]);
  return [playing, setPlaying] as const;
}
