/**
 * The one clock that every view of the kitchen follows. It lives outside the saved work, which
 * hears of the tick only when someone acts, so a frame redraws only what reads the clock.
 */

import { batch, signal } from "@preact/signals";
import { useLayoutEffect } from "preact/hooks";
import { countOrNull } from "../../state/found";
import { isCalm } from "../../state/preferences";
import { phase } from "../../state/solving";
import { flush, isStale, remembered } from "../../state/workspace";

export const SPEEDS = [1, 5, 10, 30, 100, 500];
const DEFAULT_SPEED = 10;
/** How often the chart follows a running clock. It is the costly thing to draw. */
const CHART_MS = 120;
/** A hidden tab gets no frames, and should come back where it was left. */
const LONGEST_FRAME_MS = 250;
const GLIDE_MS = 700;

export const savedTick = remembered("tick", countOrNull);
export const speed = remembered("speed", (found) => SPEEDS.find((known) => known === found) ?? DEFAULT_SPEED);

export const tick = signal(0);
export const chartTick = signal(0);
export const playing = signal(false);

let end = Number.MAX_SAFE_INTEGER;
let frame = 0;

function show(time: number): void {
  batch(() => {
    tick.value = time;
    chartTick.value = time;
  });
}

function halt(): void {
  cancelAnimationFrame(frame);
  playing.value = false;
}

function remember(time = tick.peek()): void {
  if (savedTick.value !== time) savedTick.value = time;
}

/** Runs the clock at `rate` ticks a second until it reaches the end. */
function run(rate: () => number): void {
  cancelAnimationFrame(frame);
  let [exact, before, charted] = [tick.peek(), performance.now(), 0];
  const advance = () => {
    const now = performance.now();
    exact = Math.min(end, exact + (rate() * Math.min(LONGEST_FRAME_MS, now - before)) / 1000);
    before = now;
    // An edit that is still being solved may move the end.
    if (exact >= end && phase.peek() === "over" && !isStale.peek()) return seek(end);
    tick.value = Math.floor(exact);
    if (now - charted > CHART_MS) [charted, chartTick.value] = [now, tick.peek()];
    frame = requestAnimationFrame(advance);
  };
  frame = requestAnimationFrame(advance);
}

export function seek(time: number): void {
  halt();
  show(Math.max(0, Math.min(end, time)));
  remember();
}

export const pause = () => seek(tick.peek());

export function playOn(): void {
  playing.value = true;
  run(() => speed.value);
}

export function play(): void {
  if (tick.peek() >= end) show(0);
  playOn();
}

/** Moves to the end in a moment, so that the eye can follow what a choice did. */
export function glideToEnd(): void {
  const distance = end - tick.peek();
  if (distance <= 0 || isCalm()) {
    seek(end);
    return;
  }
  halt();
  remember(end);
  run(() => (distance * 1000) / GLIDE_MS);
}

/** The clock stops at `last`. */
export function useEnd(last: number): void {
  useLayoutEffect(() => {
    end = last;
    if (tick.peek() > last) show(last);
  }, [last]);
}

/** Sets the clock to the remembered tick, or else runs it `from` a tick, for as long as the kitchen is on show. */
export function useClock(from: number | null): void {
  useLayoutEffect(() => {
    show(Math.min(end, savedTick.value ?? from ?? 0));
    if (from !== null && savedTick.value === null && !isCalm()) playOn();
    // Any click may be on Share, whose link should hold the tick that is on show.
    const note = () => {
      if (playing.peek()) remember();
    };
    const leave = () => {
      if (savedTick.value !== null) note();
      flush();
    };
    addEventListener("click", note, true);
    addEventListener("pagehide", leave);
    return () => {
      halt();
      end = Number.MAX_SAFE_INTEGER;
      removeEventListener("click", note, true);
      removeEventListener("pagehide", leave);
    };
  }, []);
}
