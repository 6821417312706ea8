/** The clock's buttons, its timeline and its keys. */
import { useLayoutEffect, useMemo } from "preact/hooks";
import { t } from "../../i18n";
import type { KitchenDetails } from "../../wasm/dandori";
import { pause, play, playing, SPEEDS, seek, speed, tick, useEnd } from "./clock";
import { clockText } from "./words";
import "./transport.css";

const ICONS = {
  previous: "M2 2h2v10H2zM12 2v10L5 7z",
  back: "M9 1.5L3.5 7L9 12.5l1.4-1.4L6.3 7l4.1-4.1z",
  play: "M3 1.5v11L12.5 7z",
  pause: "M3 2h3v10H3zM8 2h3v10H8z",
  step: "M5 1.5L10.5 7L5 12.5l-1.4-1.4L7.7 7L3.6 2.9z",
  next: "M10 2h2v10h-2zM2 2v10l7-5z",
};

interface Props {
  /** Every service on show. The timeline marks the tickets of the first. */
  services: KitchenDetails[];
  end: number;
}

/** The button that has the focus only because it was clicked. Space should run the clock, not click it again. */
let clicked: Element | null = null;

function noteClick({ target, detail }: MouseEvent): void {
  clicked = detail > 0 && target instanceof Element ? target.closest(".views button") : null;
}

/** Whether `key` already means something where it was pressed. */
function isTaken({ target, key }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  if (target === clicked || target.closest(".kitchen-transport :is([aria-pressed], input)")) return false;
  if (target.closest("input, select, textarea, dialog, [contenteditable]")) return true;
  return target.closest(key === " " ? "button, summary, a" : ".scroller") !== null;
}

export function Transport({ services, end }: Props) {
  useEnd(end);
  const decisions = () => services.flatMap(({ decisions }) => decisions);
  const actions = {
    previous: () => seek(decisions().reduce((best, at) => (at < tick.peek() && at > best ? at : best), 0)),
    back: () => seek(tick.peek() - 1),
    play,
    pause,
    step: () => seek(tick.peek() + 1),
    next: () => seek(decisions().reduce((best, at) => (at > tick.peek() && at < best ? at : best), end)),
  };
  useLayoutEffect(() => {
    const press = (event: KeyboardEvent) => {
      if (event.key === "Tab") clicked = null;
      const action = {
        " ": playing.peek() ? pause : play,
        ArrowLeft: event.shiftKey ? actions.previous : actions.back,
        ArrowRight: event.shiftKey ? actions.next : actions.step,
      }[event.key];
      if (!action || event.altKey || event.ctrlKey || event.metaKey || isTaken(event)) return;
      // Some browsers click a button when Space comes up, unless that is prevented too.
      event.preventDefault();
      if (event.type === "keydown" && !(event.repeat && event.key === " ")) action();
    };
    addEventListener("keydown", press);
    addEventListener("keyup", press);
    addEventListener("click", noteClick);
    return () => {
      removeEventListener("keydown", press);
      removeEventListener("keyup", press);
      removeEventListener("click", noteClick);
    };
  });
  const button = (name: keyof typeof ICONS, pressed?: boolean) => (
    <button
      type="button"
      class={name}
      aria-label={t(`kitchen.clock.${name}`)}
      title={t(`kitchen.clock.${name}.about`)}
      aria-pressed={pressed}
      onClick={actions[name]}
    >
      <svg viewBox="0 0 14 14" aria-hidden="true">
        <path d={ICONS[name]} />
      </svg>
      <span>{t(`kitchen.clock.${name}`)}</span>
    </button>
  );
  return (
    <section class="kitchen-transport" aria-label={t("kitchen.clock")}>
      <div class="switch">
        {button("play", playing.value)}
        {button("pause", !playing.value)}
      </div>
      <div class="switch">
        {button("previous")}
        {button("back")}
        {button("step")}
        {button("next")}
      </div>
      <select
        aria-label={t("kitchen.clock.speed")}
        title={t("kitchen.clock.speed")}
        value={speed.value}
        onChange={(event) => {
          speed.value = Number(event.currentTarget.value);
        }}
      >
        {SPEEDS.map((times) => (
          <option key={times} value={times}>
            {t("kitchen.clock.times", { times })}
          </option>
        ))}
      </select>
      <Timeline tickets={services[0]?.tickets ?? []} end={end} />
    </section>
  );
}

const MARK_PLACES = 1000;

function Timeline({ tickets, end }: { tickets: KitchenDetails["tickets"]; end: number }) {
  const marks = useMemo(() => {
    const places = new Set(tickets.map(({ at }) => Math.round((at / Math.max(1, end)) * MARK_PLACES)));
    return [...places].map((place) => `M${place} 0v1`).join("");
  }, [tickets, end]);
  const now = Math.min(tick.value, end);
  return (
    <div class="timeline">
      <span class="track" title={t("kitchen.clock.timeline.about")}>
        <svg viewBox={`0 0 ${MARK_PLACES} 1`} preserveAspectRatio="none" aria-hidden="true">
          <path d={marks} />
        </svg>
        <input
          type="range"
          aria-label={t("kitchen.clock.timeline")}
          min={0}
          max={end}
          value={now}
          onInput={(event) => seek(event.currentTarget.valueAsNumber)}
        />
      </span>
      <span class="time" role="timer">
        <strong>{clockText(now)}</strong> <small>{t("kitchen.clock.tick", { tick: String(now) })}</small>
      </span>
    </div>
  );
}
