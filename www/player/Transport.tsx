/** The buttons, the speed and the scrubber of anything that can be played and stepped. */

import type { ComponentChildren } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { about, t, term } from "../i18n";
import { Select } from "../ui/controls";
import { type Actions, useKeys } from "./keys";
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
  /** Its words `<model>.transport.<button>` and their `.about` are used where they exist. */
  model: string;
  actions: Actions;
  playing: boolean;
  speed: { value: number };
  speeds: number[];
  /** How a speed reads, if not as a multiple. */
  speedName?: (speed: number) => string;
  /** A `Scrubber`, and any buttons of the caller's own. */
  children: ComponentChildren;
}

export function Transport({ model, actions, playing, speed, speeds, speedName, children }: Props) {
  const ref = useRef<HTMLElement>(null);
  useKeys(ref, actions, playing);
  const button = (name: keyof Actions, pressed?: boolean) => (
    <button
      type="button"
      class={name}
      aria-label={term(model, "transport", name)}
      title={about(model, "transport", name)}
      aria-pressed={pressed}
      onClick={actions[name]}
    >
      <svg viewBox="0 0 14 14" aria-hidden="true">
        <path d={ICONS[name]} />
      </svg>
      <span>{term(model, "transport", name)}</span>
    </button>
  );
  return (
    <section ref={ref} class="transport" aria-label={term(model, "transport", "name")}>
      <div class="switch">
        {button("play", playing)}
        {button("pause", !playing)}
      </div>
      <div class="switch">
        {button("previous")}
        {button("back")}
        {button("step")}
        {button("next")}
      </div>
      <Select
        aria-label={t("transport.speed")}
        title={t("transport.speed")}
        value={speed.value}
        options={speeds.map((times) => ({
          value: times,
          label: speedName?.(times) ?? t("transport.times", { times }),
        }))}
        onChange={(times) => (speed.value = times)}
      />
      {children}
    </section>
  );
}

const MARK_PLACES = 1000;

interface ScrubberProps {
  model: string;
  /** From 0 to `end`. */
  value: number;
  end: number;
  /** Places to mark along it. */
  marks?: number[];
  onSeek: (value: number) => void;
  /** Where it stands, in words. */
  children?: ComponentChildren;
}

export function Scrubber({ model, value, end, marks, onSeek, children }: ScrubberProps) {
  const path = useMemo(() => {
    const places = new Set(marks?.map((at) => Math.round((at / Math.max(1, end)) * MARK_PLACES)));
    return [...places].map((place) => `M${place} 0v1`).join("");
  }, [marks, end]);
  return (
    <div class="timeline">
      <span class="track" title={about(model, "transport", "timeline")}>
        <svg viewBox={`0 0 ${MARK_PLACES} 1`} preserveAspectRatio="none" aria-hidden="true">
          <path d={path} />
        </svg>
        <input
          type="range"
          aria-label={t("transport.timeline")}
          min={0}
          max={end}
          value={value}
          onInput={(event) => onSeek(event.currentTarget.valueAsNumber)}
        />
      </span>
      {children}
    </div>
  );
}
