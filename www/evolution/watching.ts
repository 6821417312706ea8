/** Where the watcher of a run stands in it, and how they move. */

import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Actions } from "../player/keys";
import { countOrNull } from "../state/found";
import { warn } from "../state/notices";
import { isCalm } from "../state/preferences";
import { answersAsked, phase } from "../state/solving";
import { isStale, remembered } from "../state/workspace";
import type { ReplayTarget, RunRecord, Source } from "../wasm/dandori";
import { type Moment, Replay, releaseReplays } from "./replay";

export const FULL_SPEED = Number.MAX_SAFE_INTEGER;
/** Matings a second. */
export const SPEEDS = [1, 2, 5, 20, 100, 1000, FULL_SPEED];
const SHORTEST_WAIT_MS = 100;
/** Evaluations for each member. */
const BRIEF = 8;

type Place = Omit<ReplayTarget, "end">;
const after = (count: number): Place => ({ unit: "evaluations", count });
const FIRST_GENERATION: Place = { unit: "generations", count: 1 };

export const speed = remembered("matings", (found) => SPEEDS.find((known) => known === found) ?? 1);
export const racing = remembered("race", (found) => found === true);
/** The evaluations done at the moment on show. Null for the answer, and undefined until someone has chosen. */
const saved = remembered("evolution", (found) => (found === undefined ? undefined : countOrNull(found)));

function remember(evaluations: number | null): void {
  if (saved.value !== evaluations) saved.value = evaluations;
}

export type Watch = ReturnType<typeof useWatch>;

/** `opens` starts it playing, unless a place is remembered. */
export function useWatch(source: Source, run: RunRecord, rival: string | undefined, opens: boolean) {
  const autoplays = opens && saved.value === undefined;
  /** Where it is, or is on its way to. Null for the answer. Playing moves it without drawing anything. */
  const place = useRef(autoplays ? FIRST_GENERATION : saved.value == null ? null : after(saved.value));
  const [playing, setPlaying] = useState(autoplays && !isCalm());
  const [moves, setMoves] = useState(0);
  const [last, setLast] = useState<Moment>();
  const isWatching = place.current !== null;
  const moment = isWatching && last?.source === source ? last : undefined;
  const frame = moment?.own.frame;

  const go = (to: Place | null, play = false) => {
    place.current = to;
    setPlaying(play);
    setMoves((count) => count + 1);
    if (to) return;
    setLast(undefined);
    remember(null);
  };

  const { algorithm, parameters, seed } = run;
  const replay = useMemo(
    () => new Replay(source, { algorithm, parameters, seed }, rival),
    [source, JSON.stringify([algorithm, parameters, seed]), rival],
  );
  const end = phase.value === "over" ? run.evaluations : null;
  const pace = speed.value;
  useLayoutEffect(() => {
    let wanted = true;
    const wait = Math.max(SHORTEST_WAIT_MS, 1000 / pace);
    const follow = async (first: Place) => {
      for (let to = first; wanted; ) {
        const began = performance.now();
        let reached: Moment | undefined;
        for await (reached of replay.towards({ ...to, end }, () => wanted)) {
          if (to !== first) place.current = after(reached.own.frame.evaluations);
          setLast(reached);
        }
        if (!reached || !wanted) return;
        const { evaluations, is_over, census } = reached.own.frame;
        // An example that opens still has not been touched, so there is nothing to save.
        if (!playing) return moves > 0 ? remember(evaluations) : undefined;
        if (is_over) return go(after(evaluations));
        await new Promise((resolve) => setTimeout(resolve, began + wait - performance.now()));
        to = {
          unit: "matings",
          count: Math.min(FULL_SPEED, census.matings + Math.round((pace * wait) / 1000)),
        };
      }
    };
    if (place.current)
      follow(place.current).catch((error) => {
        if (!wanted) return;
        warn(error);
        go(null);
      });
    return () => {
      wanted = false;
    };
  }, [replay, end, pace, moves]);
  useLayoutEffect(() => releaseReplays, []);

  // Solve and an edit both ask for the answer.
  const asked = answersAsked.value;
  const askedBefore = useRef(asked);
  useLayoutEffect(() => {
    if (place.current && (asked !== askedBefore.current || isStale.value)) go(null);
    askedBefore.current = asked;
  }, [asked, isStale.value]);

  // Any click may be on Share, whose link should hold the moment that is on show.
  useLayoutEffect(() => {
    const note = () => playing && frame && remember(frame.evaluations);
    addEventListener("click", note, true);
    return () => removeEventListener("click", note, true);
  });

  // A run that is over about as soon as it has its members is shown from the first of them.
  const isBrief = end !== null && end <= BRIEF * Number(parameters.population);
  const start = isBrief ? after(0) : FIRST_GENERATION;
  const isAtEnd = !isWatching || frame?.is_over === true;
  /** Steps count from where it is going, so that none is lost to a slow worker. */
  const byMatings = (count: number): Place => {
    const from = place.current?.unit === "matings" && !isAtEnd ? place.current.count : frame?.census.matings;
    if (from === undefined) return place.current ?? after(run.evaluations - 1);
    return { unit: "matings", count: Math.max(1, from + count) };
  };
  const generation = (count: number | undefined): Place =>
    count === undefined ? (place.current ?? after(run.evaluations - 1)) : { unit: "generations", count };
  const actions: Actions = {
    play: () => playing || go(isAtEnd ? start : byMatings(1), true),
    pause: () => playing && go(frame ? after(frame.evaluations) : place.current),
    back: () => go(byMatings(-1)),
    step: () => go(isAtEnd ? start : byMatings(1)),
    previous: () => go(generation(frame?.generation_before)),
    next: () => go(isAtEnd ? start : generation(frame && frame.generation + 1)),
  };
  return {
    isWatching,
    moment,
    playing,
    actions,
    /** The evaluations that it is at or on its way to, where it was sent by those. */
    heading: place.current?.unit === "evaluations" ? place.current.count : undefined,
    seek: (evaluations: number) => go(after(evaluations)),
    restart: (play: boolean) => go(start, play),
    leave: () => go(null),
  };
}
